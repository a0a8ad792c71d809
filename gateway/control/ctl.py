"""What `fixgw ctl` does: words to an operation's arguments, and help written from the operations themselves."""

import json
import re
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path

from gateway.client.control import ControlClient
from gateway.client.operations import Argument, OperationInfo, find_argument, unknown_operation
from gateway.control.tables import columns, render
from gateway.errors import UserError

_NAMED = re.compile(r"(?:--)?([A-Za-z][\w-]*)=(.*)", re.DOTALL)
_FLAG = re.compile(r"--([A-Za-z][\w-]*)")
_HELP_TIMEOUT = 2
_WIDTH = 110


def perform(words: Sequence[str], data_dir: Path, host: str | None, port: int | None, as_json: bool) -> str:
    client = ControlClient.find(data_dir, host, port)
    operation = _named(words[0], client.operations)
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
    free = [argument.name for argument in _in_order(operation) if argument.name not in given]
    if len(bare) > len(free):
        raise UserError(f"{bare[len(free)][:60]!r} is one value too many; usage: {usage(operation)}")
    given |= dict(zip(free, bare, strict=False))
    if missing := [
        argument.name for argument in operation.arguments if argument.required and argument.name not in given
    ]:
        raise UserError(f"{' and '.join(missing)} must be given; usage: {usage(operation)}")
    return given


def usage(operation: OperationInfo) -> str:
    parts = (each.name.upper() if each.required else f"[{each.name}=...]" for each in _in_order(operation))
    return " ".join(["fixgw ctl", operation.name, *parts])


def overview(data_dir: Path, host: str | None, port: int | None) -> str:
    operations, whose = _operations(data_dir, host, port)
    rows = [[name, _first_sentence(operation.help)] for name, operation in operations.items()]
    return "\n".join([f"Operations of {whose}:", *_hanging(rows)])


def summaries(data_dir: Path) -> dict[str, str]:
    """Each operation's name and first sentence, for the shell's completion."""
    return {name: _first_sentence(each.help) for name, each in _operations(data_dir, None, None)[0].items()}


def operation_help(name: str, data_dir: Path, host: str | None, port: int | None) -> str:
    operation = _named(name, _operations(data_dir, host, port)[0])
    lines = [
        textwrap.fill(f"Usage: {usage(operation)}", _WIDTH, subsequent_indent="       "),
        "",
        textwrap.fill(operation.help, _WIDTH, initial_indent="  ", subsequent_indent="  "),
    ]
    if operation.arguments:
        lines += ["", "Arguments:", *_hanging([[each.name, _about(each)] for each in _in_order(operation)])]
    return "\n".join([*lines, "", f"HTTP: {operation.method} {operation.path}"])


def _operations(data_dir: Path, host: str | None, port: int | None) -> tuple[Mapping[str, OperationInfo], str]:
    try:
        return ControlClient.find(data_dir, host, port, _HELP_TIMEOUT).operations, "the running gateway"
    except UserError:
        return _demo_operations(), "the demo market, since no running gateway answered"


def _demo_operations() -> dict[str, OperationInfo]:
    # These take longer to import than a whole operation takes to run.
    import time

    from gateway.client.operations import describe
    from gateway.core.gateway import Gateway
    from gateway.settings.load import load_settings
    from gateway.store.journal import Journal

    journal = Journal.in_memory()
    try:
        return {
            name: describe(each) for name, each in Gateway(load_settings(), journal, time.time_ns()).operations.items()
        }
    finally:
        journal.close()


def _named(word: str, operations: Mapping[str, OperationInfo]) -> OperationInfo:
    name = word.lower().replace("_", "-")
    if name not in operations:
        raise unknown_operation(word, operations)
    return operations[name]


def _in_order(operation: OperationInfo) -> list[Argument]:
    return sorted(operation.arguments, key=lambda argument: not argument.required)


def _about(argument: Argument) -> str:
    kinds = {"boolean": "true or false", "list": "a list, with commas", "object": "a JSON object", "text": ""}
    notes = [
        " | ".join(argument.choices) or kinds.get(argument.kind, argument.kind),
        "required" if argument.required else "",
        "" if argument.default is None else f"default: {json.dumps(argument.default)}",
    ]
    return f"{argument.help} [{'; '.join(filter(None, notes)) or 'optional'}]".strip()


def _first_sentence(text: str) -> str:
    return re.split(r"(?<=\.) (?=[A-Z])", text, maxsplit=1)[0]


def _hanging(rows: list[list[str]]) -> list[str]:
    indent = " " * (max(len(name) for name, _ in rows) + 4)
    return [textwrap.fill(f"  {line}", _WIDTH, subsequent_indent=indent) for line in columns(rows)]
