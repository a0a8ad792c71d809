"""Plain TOML data to typed structs, with errors that name the key and what is expected."""

import difflib
import re
import types
from collections.abc import Collection
from enum import Enum
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

import msgspec

from gateway.errors import SettingError
from gateway.settings.document import KeyPath

Converted = TypeVar("Converted")

_PLAIN_WORDS = {
    "int": "a whole number", "float": "a number", "decimal": "a number", "str": "text in quotes",
    "bool": "true or false", "object": "a table", "array": "a list",
}  # fmt: skip


def convert(data: object, kind: type[Converted], at: KeyPath, strict: bool = True) -> Converted:
    try:
        return msgspec.convert(data, kind, strict=strict, str_keys=True)
    except msgspec.ValidationError:
        # msgspec does not say which key of a table holds the mistake, so look for it.
        raise _find_mistake(data, kind, at, strict) or SettingError(at, "is not valid") from None


def unknown_key(at: KeyPath, name: str, known: Collection[str]) -> SettingError:
    close = difflib.get_close_matches(name.lower(), known, n=1)
    hint = f"did you mean {close[0]}? Expected" if close else "expected"
    return SettingError((*at, name), f"unknown key; {hint} one of: {', '.join(sorted(known)) or '(none)'}")


def keys_of(kind: type[msgspec.Struct]) -> tuple[str, ...]:
    return kind.__struct_encode_fields__


def _find_mistake(data: object, kind: Any, at: KeyPath, strict: bool) -> SettingError | None:
    try:
        msgspec.convert(data, kind, strict=strict, str_keys=True)
    except msgspec.ValidationError as error:
        bare = _bare(kind)
        return _mistake_inside(data, bare, at, strict) or SettingError(at, _reword(str(error), data, bare))
    return None


def _mistake_inside(data: object, kind: Any, at: KeyPath, strict: bool) -> SettingError | None:
    parts: list[tuple[Any, object, Any]] = []
    origin, arguments = get_origin(kind), get_args(kind)
    if isinstance(data, dict) and isinstance(kind, type) and issubclass(kind, msgspec.Struct):
        fields = {field.encode_name: field for field in msgspec.structs.fields(kind)}
        if unknown := [name for name in data if name not in fields]:
            return unknown_key(at, unknown[0], fields)
        if missing := [name for name, field in fields.items() if field.required and name not in data]:
            return SettingError((*at, missing[0]), "this key is required")
        parts = [(name, value, fields[name].type) for name, value in data.items()]
    elif isinstance(data, dict) and len(arguments) == 2:
        if get_origin(arguments[0]) is Literal:
            parts = [(name, name, arguments[0]) for name in data]
        parts += [(name, value, arguments[1]) for name, value in data.items()]
    elif isinstance(data, list) and (origin in (list, set, frozenset) or Ellipsis in arguments):
        parts = [(index, value, arguments[0]) for index, value in enumerate(data)]
    return next(filter(None, (_find_mistake(value, inner, (*at, key), strict) for key, value, inner in parts)), None)


def _bare(kind: Any) -> Any:
    """The type without its constraints and without `| None`."""
    if get_origin(kind) is Annotated:
        return _bare(get_args(kind)[0])
    if get_origin(kind) in (Union, types.UnionType):
        choices = [choice for choice in get_args(kind) if choice is not type(None)]
        if len(choices) == 1:
            return _bare(choices[0])
    return kind


def _reword(message: str, data: object, kind: Any) -> str:
    found = "" if isinstance(data, dict | list) else f", found {msgspec.json.encode(data).decode()[:80]}"
    if get_origin(kind) is Literal:
        return f"expected one of {', '.join(msgspec.json.encode(choice).decode() for choice in get_args(kind))}{found}"
    if isinstance(kind, type) and issubclass(kind, Enum):
        return f"expected one of {', '.join(str(choice.value) for choice in kind)}{found}"
    if message.startswith("Invalid decimal"):
        return f"expected a number, such as 0.01{found}"
    if not message.startswith("Expected"):
        return message
    expected = re.sub(r", got `.*?`", "", message).replace(" | null", "")
    expected = re.sub(r"`([a-z| ]+)`", lambda match: " or ".join(map(_plain, match[1].split(" | "))), expected)
    return f"e{expected[1:]}{found}"


def _plain(type_name: str) -> str:
    return _PLAIN_WORDS.get(type_name, type_name)
