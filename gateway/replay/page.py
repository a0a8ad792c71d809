"""A replay as one self-contained HTML page, with recorded and replayed messages side by side."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gateway.captures.render import printable
from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message
from gateway.pages import render
from gateway.replay.orders import Reading
from gateway.replay.report import HEADINGS, Report, label
from gateway.replay.results import Row

# Past these a browser crawls. The JSON report has everything.
MAX_GROUPS = 100
MAX_ORDERS_A_GROUP = 25
MAX_MESSAGES_AN_ORDER = 30

_ENVELOPE = frozenset({8, 9, 10, 34, 49, 52, 56})
_TELLS_THE_OUTCOME = frozenset({35, 39, 150, 58, 102, 103})


class _Line(NamedTuple):
    tag: int
    name: str
    recorded: str | None
    replayed: str | None
    differs: bool


def render_page(report: Report) -> str:
    names = report.names
    return render(
        Path(__file__).with_name("page.html"),
        report=report,
        headings=HEADINGS,
        label=label,
        fields=lambda message: [(names.name(tag) or tag, value) for (tag, _), value in _shown(message, names).items()],
        side_by_side=lambda row: _side_by_side(row, names),
        max_groups=MAX_GROUPS,
        max_orders=MAX_ORDERS_A_GROUP,
        max_messages=MAX_MESSAGES_AN_ORDER,
    )


def _side_by_side(row: Row, names: Names) -> Iterator[_Line]:
    recorded, replayed = (_shown_answer(reading, names) for reading in (row.recorded, row.replayed))
    marked = {*row.tags, *_TELLS_THE_OUTCOME, names.tag("ErrorCode")} if row.kind == "outcome" else set(row.tags)
    for key in recorded | replayed:
        tag, before, after = key[0], recorded.get(key), replayed.get(key)
        yield _Line(tag, names.name(tag) or "", before, after, tag in marked and before != after)


def _shown_answer(reading: Reading | None, names: Names) -> dict[tuple[int, int], str]:
    if reading is None:
        return {}
    return _shown(reading.message, names, reading.refusals[0].venue_reason_tag if reading.refusals else None)


def _shown(message: Message, names: Names, unnamed: int | None = None) -> dict[tuple[int, int], str]:
    """Each value by its tag and its occurrence, with its name."""
    seen: Counter[int] = Counter()
    shown = {}
    for tag, value in message.pairs():
        if tag not in _ENVELOPE:
            name = None if tag == unnamed else names.value_name(tag, value)
            shown[tag, seen[tag]] = printable(f"{value} ({name})" if name else value)
            seen[tag] += 1
    return shown
