"""What `fixgw ctl` does: words to an operation and its arguments."""

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from gateway.client.control import ControlClient
from gateway.client.operations import Argument, OperationInfo, find_argument, unknown_operation
from gateway.control.tables import render
from gateway.errors import UserError

_NAMED = re.compile(r"(?:--)?([A-Za-z][\w-]*)=(.*)", re.DOTALL)
_FLAG = re.compile(r"--([A-Za-z][\w-]*)")


def perform(words: Sequence[str], data_dir: Path, host: str | None, port: int | None, as_json: bool) -> str:
    client = ControlClient.find(data_dir, host, port)
    operation = find_operation(words[0], client.operations)
    result = client.operate(operation.name, **read_arguments(operation, words[1:]))
    return json.dumps(result, indent=2) if as_json else render(result)


def read_arguments(operation: OperationInfo, words: Sequence[str]) -> dict[str, str]:
    """Bare values fill the arguments that no word names, the required ones first."""
    given: dict[str, str] = {}
    bare: list[str] = []
    rest = list(reversed(words))
    while rest:
        word = rest.pop()
        if named := _NAMED.fullmatch(word):
            argument, value = find_argument(operation, named[1]), named[2]
        elif flag := _FLAG.fullmatch(word):
            argument = find_argument(operation, flag[1])
            if argument.kind == "boolean" and not (rest and rest[-1].lower() in ("true", "false")):
                value = "true"
            elif rest:
                value = rest.pop()
            else:
                raise UserError(f"{word} needs a value; usage: {usage(operation)}")
        else:
            bare.append(word)
            continue
        if argument.name in given:
            raise UserError(f"{argument.name} is given twice")
        given[argument.name] = value
    free = [argument.name for argument in in_order(operation) if argument.name not in given]
    if len(bare) > len(free):
        raise UserError(f"{bare[len(free)][:60]!r} is one value too many; usage: {usage(operation)}")
    given |= dict(zip(free, bare, strict=False))
    if missing := [
        argument.name for argument in operation.arguments if argument.required and argument.name not in given
    ]:
        raise UserError(f"{' and '.join(missing)} must be given; usage: {usage(operation)}")
    return given


def usage(operation: OperationInfo) -> str:
    parts = (each.name.upper() if each.required else f"[{each.name}=...]" for each in in_order(operation))
    return " ".join(["fixgw ctl", operation.name, *parts])


def find_operation(word: str, operations: Mapping[str, OperationInfo]) -> OperationInfo:
    name = word.lower().replace("_", "-")
    if name not in operations:
        raise unknown_operation(word, operations)
    return operations[name]


def in_order(operation: OperationInfo) -> list[Argument]:
    return sorted(operation.arguments, key=lambda argument: not argument.required)
