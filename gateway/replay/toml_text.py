"""Writes settings as TOML, which the standard library can only read."""

import json
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")


def document(data: Mapping[str, Any]) -> str:
    """A file, with a heading for each table that has values."""
    blocks = []
    for path, table in _tables(data, ()):
        heading = [f"[{_dotted(path)}]"] if path else []
        blocks.append("\n".join([*heading, *(f"{_dotted((key,))} = {_value(each)}" for key, each in table.items())]))
    return "\n\n".join(blocks) + "\n"


def single_lines(data: Mapping[str, Any]) -> Iterator[str]:
    """The same as settings that each stand alone on a line."""
    for path, table in _tables(data, ()):
        if path:
            yield f"{_dotted(path)} = {_value(table)}"
        else:
            yield from (f"{_dotted((key,))} = {_value(each)}" for key, each in table.items())


def _tables(table: Mapping[str, Any], path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], dict[str, Any]]]:
    values = {key: each for key, each in table.items() if not isinstance(each, dict)}
    if values or (path and not table):
        yield path, values
    for key, each in table.items():
        if key not in values:
            yield from _tables(each, (*path, key))


def _dotted(path: tuple[str, ...]) -> str:
    return ".".join(key if _BARE_KEY.fullmatch(key) else _value(key) for key in path)


def _value(value: object) -> str:
    if isinstance(value, dict):
        return (
            f"{{ {', '.join(f'{_dotted((key,))} = {_value(each)}' for key, each in value.items())} }}"
            if value
            else "{}"
        )
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    if isinstance(value, str | bool):
        return json.dumps(value, ensure_ascii=False)
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
