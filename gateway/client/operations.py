"""Market operations as their users see them: described as data, with arguments typed as text."""

import enum
from collections.abc import Iterable, Mapping
from datetime import timedelta
from decimal import Decimal
from difflib import get_close_matches
from functools import cache
from typing import TYPE_CHECKING, Any, Literal

import msgspec
from msgspec import inspect

from gateway.errors import OperationError

if TYPE_CHECKING:
    from gateway.venues.contract import Operation

Kind = Literal["text", "integer", "number", "boolean", "list", "object"]

MAX_DEPTH = 16

_TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH}"
_decode_json = msgspec.json.Decoder(float_hook=str).decode
_TRUTH = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(("false", "no", "n", "off", "0"), False)
_KINDS: tuple[tuple[Any, Kind], ...] = (
    (inspect.BoolType, "boolean"),
    (inspect.IntType, "integer"),
    ((inspect.FloatType, inspect.DecimalType), "number"),
    ((inspect.CollectionType, inspect.TupleType), "list"),
    ((inspect.DictType, inspect.StructType), "object"),
)


class UnknownNameError(OperationError):
    """No operation, or no argument of the operation, has this name."""


class Argument(msgspec.Struct, frozen=True):
    name: str
    kind: Kind
    required: bool
    nullable: bool = False
    choices: tuple[str, ...] = ()
    default: Any = None
    help: str = ""


class OperationInfo(msgspec.Struct, frozen=True):
    name: str
    method: str
    path: str
    help: str
    arguments: tuple[Argument, ...]


def describe(operation: "Operation") -> OperationInfo:
    arguments = _describe_struct(operation.args)
    return OperationInfo(operation.name, operation.method, operation.path, operation.help, arguments)


def unknown_operation(name: str, names: Iterable[str]) -> OperationError:
    near = get_close_matches(name, list(names), 1)
    hint = f"did you mean {near[0]}?" if near else "`fixgw ctl --help` lists them"
    return UnknownNameError(f"there is no operation {name[:60]!r}; {hint}", 404)


def find_argument(operation: OperationInfo, key: str) -> Argument:
    """In any letter case, and with - for _."""
    for argument in operation.arguments:
        if argument.name.replace("-", "_").lower() == key.replace("-", "_").lower():
            return argument
    takes = ", ".join(argument.name for argument in operation.arguments) or "no arguments"
    raise UnknownNameError(f"{operation.name}: unknown key {key[:60]!r}; it takes {takes}")


def typed_arguments(operation: OperationInfo, given: Mapping[str, object]) -> dict[str, object]:
    """Checks the keys, and reads each value as its argument's kind: text may stand for a number, and the reverse."""
    typed: dict[str, object] = {}
    for key, value in given.items():
        argument = find_argument(operation, key)
        if argument.kind == "text" and type(value) in (int, float, Decimal):
            value = str(value)
        elif isinstance(value, timedelta):
            value = f"{value.total_seconds():f}s"
        typed[argument.name] = _read(argument, value) if isinstance(value, str) else value
    return typed


def read_json(text: str) -> object:
    """Numbers with decimals stay text, so that no float touches a price. Raises ValueError."""
    try:
        value = _decode_json(text)
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None
    level = [value]
    for _ in range(MAX_DEPTH):
        groups = [item.values() if isinstance(item, dict) else item for item in level if isinstance(item, dict | list)]
        level = [inner for group in groups for inner in group]
    if level:
        raise ValueError(_TOO_DEEP)
    return value


def _read(argument: Argument, text: str) -> object:
    if argument.nullable and text == "null":
        return None
    if argument.kind == "boolean":
        if text.lower() not in _TRUTH:
            raise OperationError(f"{argument.name}: expected true or false, not {text[:60]!r}")
        return _TRUTH[text.lower()]
    if argument.kind == "list" and not text.lstrip().startswith("["):
        return [item.strip() for item in text.split(",") if item.strip()]
    if argument.kind in ("list", "object"):
        try:
            return read_json(text)
        except ValueError as error:
            raise OperationError(f"{argument.name}: expected a JSON {argument.kind}: {error}") from None
    return text


@cache
def _describe_struct(kind: type) -> tuple[Argument, ...]:
    struct = inspect.type_info(kind)
    assert isinstance(struct, inspect.StructType)
    return tuple(_describe_field(field) for field in struct.fields)


def _describe_field(field: inspect.Field) -> Argument:
    members, description = _members(field.type)
    types = [member for member in members if not isinstance(member, inspect.NoneType)]
    kinds: set[Kind] = {next((kind for shape, kind in _KINDS if isinstance(member, shape)), "text") for member in types}
    default = field.default if isinstance(field.default, str | int | Decimal | enum.Enum) else None
    return Argument(
        name=field.encode_name,
        kind=kinds.pop() if len(kinds) == 1 else "text",
        required=field.required,
        nullable=len(types) < len(members),
        choices=_choices(types[0]) if len(types) == 1 else (),
        default=msgspec.to_builtins(default),
        help=description,
    )


def _members(shape: inspect.Type) -> tuple[list[inspect.Type], str]:
    """The alternatives of a type, and the description that an annotation gives it."""
    if isinstance(shape, inspect.Metadata):
        members, description = _members(shape.type)
        return members, (shape.extra_json_schema or {}).get("description", description)
    if isinstance(shape, inspect.UnionType):
        parts = [_members(member) for member in shape.types]
        return [member for members, _ in parts for member in members], max(text for _, text in parts)
    return [shape], ""


def _choices(shape: inspect.Type) -> tuple[str, ...]:
    if isinstance(shape, inspect.LiteralType):
        return tuple(map(str, shape.values))
    if isinstance(shape, inspect.EnumType):
        return tuple(str(member.value) for member in shape.cls)
    return ()
