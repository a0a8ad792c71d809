"""The help of `fixgw ctl`, written from the operations themselves."""

import json
import re
import textwrap
from collections.abc import Mapping
from pathlib import Path

from gateway.client.control import ControlClient
from gateway.client.operations import Argument, OperationInfo
from gateway.control.ctl import find_operation, in_order, usage
from gateway.control.tables import columns
from gateway.errors import UserError

_HELP_TIMEOUT = 2
_WIDTH = 110


def overview(data_dir: Path, host: str | None, port: int | None) -> str:
    operations, whose = _operations(data_dir, host, port)
    rows = [[name, _first_sentence(operation.help)] for name, operation in operations.items()]
    return "\n".join([f"Operations of {whose}:", *_hanging(rows)])


def summaries(data_dir: Path) -> dict[str, str]:
    """Each operation's name and first sentence, for the shell's completion."""
    return {name: _first_sentence(each.help) for name, each in _operations(data_dir, None, None)[0].items()}


def operation_help(name: str, data_dir: Path, host: str | None, port: int | None) -> str:
    operation = find_operation(name, _operations(data_dir, host, port)[0])
    lines = [
        textwrap.fill(f"Usage: {usage(operation)}", _WIDTH, subsequent_indent="       "),
        "",
        textwrap.fill(operation.help, _WIDTH, initial_indent="  ", subsequent_indent="  "),
    ]
    if operation.arguments:
        lines += ["", "Arguments:", *_hanging([[each.name, _about(each)] for each in in_order(operation)])]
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
