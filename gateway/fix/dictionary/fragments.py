"""What each venue adds to FIX, read from dictionaries/interface/. common.toml there shows the format."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal

import msgspec

from gateway.errors import SettingError, UserError
from gateway.fix.dictionary.standard import standard_fields
from gateway.resources import DICTIONARIES
from gateway.textfile import read_toml

MAX_TAG = 999_999_999

FieldType = Literal[
    "string", "char", "boolean", "int", "float", "price", "priceoffset", "qty", "amt", "percentage", "currency",
    "exchange", "numingroup", "seqnum", "utctimestamp", "utctimeonly", "localmktdate", "multiplevaluestring",
]  # fmt: skip


class CustomField(msgspec.Struct, forbid_unknown_fields=True, frozen=True):
    tag: int
    type: FieldType = "string"
    values: dict[str, str] = {}
    about: str = ""


class MessageChange(msgspec.Struct, forbid_unknown_fields=True, frozen=True):
    name: str = ""
    fields: list[str] = []
    required: list[str] = []
    optional: list[str] = []


class Fragment(msgspec.Struct, forbid_unknown_fields=True, frozen=True):
    any_value: list[str] = []
    fields: dict[str, CustomField] = {}
    values: dict[str, dict[str, str]] = {}
    groups: dict[str, list[str]] = {}
    messages: dict[str, MessageChange] = {}


@cache
def fragments() -> dict[Path, Fragment]:
    found = {}
    for path in sorted((DICTIONARIES / "interface").glob("*.toml")):
        try:
            found[path] = msgspec.convert(read_toml(path), Fragment)
        except msgspec.ValidationError as error:
            raise UserError(f"{path}: {error}") from None
    return found


@cache
def custom_fields() -> dict[str, CustomField]:
    """Our fields by name, under their default numbers. Venues may share one by declaring it alike."""
    fields: dict[str, CustomField] = {}
    owners: dict[int, str] = {}
    for path, fragment in fragments().items():
        for name, field in fragment.fields.items():
            first = fields.get(name, field)
            if owners.setdefault(field.tag, name) != name:
                raise UserError(f"{path}: fields.{name}: tag {field.tag} is already {owners[field.tag]}")
            if (first.tag, first.type) != (field.tag, field.type):
                raise UserError(f"{path}: fields.{name}: already declared as {first.type} {first.tag}")
            fields[name] = msgspec.structs.replace(first, values=first.values | field.values)
    return fields


def renumbering(tags: Mapping[str, int]) -> dict[int, int]:
    """Default number -> configured number, from the configuration's [tags]. Raises SettingError."""
    if not tags:
        return {}
    ours = {name.lower(): field.tag for name, field in custom_fields().items()}
    moves: dict[int, int] = {}
    for name, tag in tags.items():
        if name.lower() not in ours:
            raise SettingError(("tags", name), f"expected one of our own fields: {', '.join(sorted(custom_fields()))}")
        if not 0 < tag <= MAX_TAG:
            raise SettingError(("tags", name), f"expected a tag from 1 to {MAX_TAG}")
        if tag in standard_fields():
            raise SettingError(("tags", name), f"{tag} is FIX's own {standard_fields()[tag].name}; expected a free tag")
        moves[ours[name.lower()]] = tag
    for name, tag in tags.items():
        for other, field in custom_fields().items():
            if other.lower() != name.lower() and moves.get(field.tag, field.tag) == tag:
                raise SettingError(("tags", name), f"{tag} is taken by {other}; expected a free tag")
    return {default: tag for default, tag in moves.items() if default != tag}
