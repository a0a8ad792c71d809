"""Why a request can be refused, whatever the venue calls it. Read from dictionaries/causes/."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal, TypeVar

import msgspec
import rtoml

from gateway.rejects.templates import Template
from gateway.resources import DICTIONARIES

Remedy = Literal["mend", "confirm", "retry", "call"]
Shape = TypeVar("Shape")

REMEDIES: dict[Remedy, str] = {
    "mend": "Mend the request",
    "confirm": "Confirm the request",
    "retry": "Retry later",
    "call": "Call the venue",
}


class Cause(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """`detail` is the explanation with the real values. Of several, the first whose values are all known is used."""

    explanation: str
    detail: str | tuple[str, ...] = ()
    remedy: Remedy | None = None
    advice: str | None = None
    standard: str | None = None

    def details(self) -> list[Template]:
        return [Template(each) for each in ((self.detail,) if isinstance(self.detail, str) else self.detail)]


def in_plain_words(explanation: str, details: list[Template], values: Mapping[str, str]) -> str:
    for detail in details:
        if detail.can_fill(values):
            return detail.fill(values)
    return explanation


@cache
def shipped_causes() -> dict[str, Cause]:
    causes: dict[str, Cause] = {}
    for path in sorted((DICTIONARIES / "causes").glob("*.toml")):
        more = read_shipped(path, dict[str, Cause])
        if twice := sorted(causes.keys() & more.keys()):
            raise ValueError(f"{path}: already defined in another file: {', '.join(twice)}")
        causes |= more
    return causes


def read_shipped(path: Path, shape: type[Shape]) -> Shape:
    # tomllib would take a third of the time that `fixgw explain` has for its answer.
    try:
        return msgspec.convert(rtoml.loads(path.read_text(encoding="utf-8")), shape)
    except (msgspec.ValidationError, rtoml.TomlParsingError) as error:
        raise ValueError(f"{path}: {error}") from None
