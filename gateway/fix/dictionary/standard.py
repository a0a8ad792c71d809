"""The FIX standard's facts, read from dictionaries/fix/. The README there describes the files."""

import re
from functools import cache
from typing import NamedTuple

from gateway.errors import UserError
from gateway.fix.dictionary.model import Dictionary, Field, MessageType, Part
from gateway.resources import DICTIONARIES

VERSIONS = ("FIX.4.2", "FIX.4.4", "FIX.5.0SP2")

# Later tags come from extension packs. We can name them, but they are in no layout unless a venue adds them.
LAST_SP2_TAG = 1621

_TOKEN = re.compile(r"(\w+)(!?)(\[?)|\]")


class StandardField(NamedTuple):
    """A field as the newest version that has it defines it, with the values of all versions."""

    name: str
    type: str
    older_names: str
    value_list: str

    @property
    def values(self) -> dict[str, str]:
        return dict(pair.rsplit("=", 1) for pair in self.value_list.split("|") if pair)


@cache
def standard_fields() -> dict[int, StandardField]:
    """Every field from FIX 4.0 to 5.0 SP2."""
    return {int(tag): StandardField(*rest) for tag, *rest in _rows("fields.tsv")}


@cache
def standard_tags() -> dict[str, int]:
    """Each name that a field has had, in lower case."""
    tags: dict[str, int] = {}
    for tag, known in standard_fields().items():
        for name in known.older_names.split():
            tags.setdefault(name.lower(), tag)
        # An extension pack may reuse a name that FIX 4 users know as another field's, such as QuoteAckStatus.
        if tag <= LAST_SP2_TAG or known.name.lower() not in tags:
            tags[known.name.lower()] = tag
    return tags


@cache
def standard_dictionary(version: str) -> Dictionary:
    """The version as the standard has it, with nothing of ours."""
    if version not in VERSIONS:
        raise UserError(f"no dictionary for {version}; there are {', '.join(VERSIONS)}")
    fields: dict[int, Field] = {}
    blocks: dict[str, tuple[Part, ...]] = {}
    messages: dict[str, MessageType] = {}
    for kind, key, name, detail, values in _rows(f"{version}.tsv"):
        if kind == "field":
            known = standard_fields()[int(key)]
            names = known.values
            allowed = {value: names[value] for value in values.split("|") if value}
            fields[int(key)] = Field(int(key), name or known.name, detail or known.type, allowed)
        elif kind == "message":
            messages[key] = MessageType(name, _parts(detail))
        else:
            blocks[key] = _parts(detail)
    return Dictionary(version, fields, blocks.pop("header"), blocks.pop("trailer"), messages, blocks)


def _rows(name: str) -> list[list[str]]:
    header, *lines = (DICTIONARIES / "fix" / name).read_text(encoding="utf-8").splitlines()
    width = header.count("\t") + 1
    return [(line.split("\t") + [""] * width)[:width] for line in lines]


def _parts(text: str) -> tuple[Part, ...]:
    """Reads `11! 78[79 80] Instrument!`: a required field, a group and a required component."""
    levels: list[list[Part]] = [[]]
    for key, required, opens in _TOKEN.findall(text):
        if key:
            levels[-1].append(Part(int(key) if key.isdigit() else key, bool(required)))
            if opens:
                levels.append([])
        else:
            members = tuple(levels.pop())
            count = levels[-1].pop()
            levels[-1].append(Part(count.key, count.required, members))
    return tuple(levels[0])
