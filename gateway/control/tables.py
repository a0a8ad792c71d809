"""Any operation's result as text for a terminal."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from gateway.terminal import one_line

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_NOTHING = "-"


def render(result: Any) -> str:
    if isinstance(result, dict) and "bids" in result and "asks" in result:
        return "\n".join(_book(result))
    return "\n".join(_lines(result)) or "done"


def columns(rows: Sequence[Sequence[str]], right: Sequence[bool] = ()) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    pads = [str.rjust if is_right else str.ljust for _, is_right in zip_longest(widths, right)]
    return ["  ".join(pad(c, w) for c, w, pad in zip(row, widths, pads, strict=True)).rstrip() for row in rows]


def _lines(value: Any) -> list[str]:
    if isinstance(value, list):
        if not value:
            return ["(none)"]
        return _table(value) if all(isinstance(row, dict) for row in value) else [_cell(each) for each in value]
    if not isinstance(value, dict):
        return [_cell(value)]
    nested = {key: each for key, each in value.items() if _is_nested(each)}
    lines = columns([[_heading(key), _cell(each)] for key, each in value.items() if key not in nested])
    for key, each in nested.items():
        lines += [*([""] if lines else []), f"{_heading(key)}:", *(f"  {line}".rstrip() for line in _lines(each))]
    return lines


def _is_nested(value: Any) -> bool:
    if isinstance(value, list):
        return any(isinstance(each, dict) for each in value) or len(_cell(value)) > 80
    return isinstance(value, dict) and bool(value)


def _table(rows: list[dict[str, Any]]) -> list[str]:
    """A column with nothing in it is left out."""
    keys = [key for key in dict.fromkeys(key for row in rows for key in row) if any(_has(row, key) for row in rows)]
    return _aligned([_heading(key).upper() for key in keys], [[_cell(row.get(key)) for key in keys] for row in rows])


def _has(row: dict[str, Any], key: str) -> bool:
    return _cell(row.get(key)) != _NOTHING


def _aligned(headings: list[str], cells: list[list[str]]) -> list[str]:
    right = [
        all(row[index] in ("", _NOTHING, "market") or _NUMBER.fullmatch(row[index]) for row in cells)
        for index in range(len(headings))
    ]
    return columns([headings, *cells], right)


def _book(book: dict[str, Any]) -> list[str]:
    """Bids and asks side by side, with the best prices meeting in the middle."""
    head = _lines({key: value for key, value in book.items() if key not in ("bids", "asks") and value is not None})
    head += [""] if head else []
    if not book["bids"] and not book["asks"]:
        return [*head, "The book is empty."]

    def cells(order: dict[str, Any] | None) -> list[str]:
        if order is None:
            return ["", "", ""]
        return [_cell(order.get("price") or "market"), _cell(order.get("leaves")), _cell(order.get("cl_ord_id"))]

    rows = [[*reversed(cells(bid)), "|", *cells(ask)] for bid, ask in zip_longest(book["bids"], book["asks"])]
    return [*head, *_aligned(["CLORDID", "LEAVES", "BID", "|", "ASK", "LEAVES", "CLORDID"], rows)]


def _heading(key: str) -> str:
    return one_line(key.replace("_", " "))


def _cell(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(map(_cell, value)) or _NOTHING
    if isinstance(value, dict):
        return " ".join(f"{one_line(key)}={_cell(each)}" for key, each in value.items()) or _NOTHING
    return _NOTHING if value is None or value == "" else one_line(str(value))
