"""Strict validation against a dictionary, with the SessionRejectReason that QuickFIX gives.

Where QuickFIX is lax, this follows the standard: it also checks dates, and the values and order inside groups.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from gateway.fix.dictionary.model import MULTIPLE_VALUE_TYPES, Dictionary, Layout
from gateway.fix.message import Message
from gateway.fix.timestamps import parse_timestamp

INVALID_TAG = 0
REQUIRED_TAG_MISSING = 1
TAG_NOT_IN_MESSAGE = 2
NO_VALUE = 4
WRONG_VALUE = 5
WRONG_FORMAT = 6
INVALID_MSG_TYPE = 11
REPEATED_TAG = 13
TAG_OUT_OF_ORDER = 14
GROUP_OUT_OF_ORDER = 15
WRONG_GROUP_COUNT = 16

_TEXTS = {
    INVALID_TAG: "Invalid tag number",
    REQUIRED_TAG_MISSING: "Required tag missing",
    TAG_NOT_IN_MESSAGE: "Tag not defined for this message type",
    NO_VALUE: "Tag specified without a value",
    WRONG_VALUE: "Value is incorrect (out of range) for this tag",
    WRONG_FORMAT: "Incorrect data format for value",
    INVALID_MSG_TYPE: "Invalid MsgType",
    REPEATED_TAG: "Tag appears more than once",
    TAG_OUT_OF_ORDER: "Tag specified out of required order",
    GROUP_OUT_OF_ORDER: "Repeating group fields out of order",
    WRONG_GROUP_COUNT: "Incorrect NumInGroup count for repeating group",
}

_INTEGER = re.compile(r"-?[0-9]+").fullmatch
_FORMATS: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(["INT", "LENGTH", "NUMINGROUP", "SEQNUM"], _INTEGER),
    **dict.fromkeys(
        ["FLOAT", "PRICE", "PRICEOFFSET", "QTY", "AMT", "PERCENTAGE"],
        re.compile(r"-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)").fullmatch,
    ),
    **dict.fromkeys(["UTCTIMESTAMP", "TIME"], lambda text: parse_timestamp(text) is not None),
    **dict.fromkeys(
        ["LOCALMKTDATE", "UTCDATE", "UTCDATEONLY"], lambda text: parse_timestamp(f"{text}-00:00:00") is not None
    ),
    "UTCTIMEONLY": lambda text: parse_timestamp(f"20000101-{text}") is not None,
    "CHAR": lambda text: len(text) == 1,
    "BOOLEAN": lambda text: text in ("Y", "N"),
}


@dataclass(frozen=True, slots=True)
class Problem:
    reason: int  # SessionRejectReason (373)
    tag: int | None = None

    @property
    def text(self) -> str:
        return _TEXTS[self.reason]

    def __str__(self) -> str:
        return self.text if self.tag is None else f"{self.text}: {self.tag}"


@dataclass(slots=True)
class _Block:
    """The header, the body, the trailer or one entry of a group, as it was sent."""

    layout: Layout
    pairs: list[tuple[int, str]] = field(default_factory=list)
    entries: "dict[int, list[_Block]]" = field(default_factory=dict)


def validate(message: Message, dictionary: Dictionary) -> Problem | None:
    """The first problem of a whole message, or None. BodyLength and CheckSum are the framer's business."""
    layout = dictionary.layout(message.msg_type)
    if layout is None:
        return Problem(INVALID_MSG_TYPE) if 35 in message.fields else Problem(REQUIRED_TAG_MISSING, 35)
    blocks = header, body, trailer = [
        _Block(each) for each in (dictionary.header_layout, layout, dictionary.trailer_layout)
    ]
    pairs = list(message.pairs())
    position = section = 0
    while position < len(pairs):
        tag = pairs[position][0]
        belongs = 0 if tag in header.layout.positions else 2 if tag in trailer.layout.positions else 1
        if belongs < section:
            return Problem(TAG_OUT_OF_ORDER, tag)
        section = belongs
        position = _take(blocks[section], pairs, position)
    return next(_problems([header, trailer, body], dictionary), None)


def _take(block: _Block, pairs: list[tuple[int, str]], position: int) -> int:
    """Moves one field into the block, with its entries if it counts a group. Returns the next position."""
    count_tag = pairs[position][0]
    block.pairs.append(pairs[position])
    position += 1
    layout = block.layout.groups.get(count_tag)
    if layout is None:
        return position
    entries = block.entries[count_tag] = []
    seen: set[int] = set()
    while position < len(pairs) and (tag := pairs[position][0]) in layout.positions:
        if not entries or tag in seen or layout.positions[tag] == 0:
            entries.append(_Block(layout))
            seen.clear()
        seen.add(tag)
        position = _take(entries[-1], pairs, position)
    return position


def _problems(blocks: list[_Block], dictionary: Dictionary) -> Iterator[Problem]:
    for block in blocks:
        present = {tag for tag, _ in block.pairs}
        yield from (Problem(REQUIRED_TAG_MISSING, tag) for tag in sorted(block.layout.required) if tag not in present)
    for block in blocks:
        previous = None
        for tag, value in sorted(block.pairs, key=lambda pair: pair[0]):
            reason = REPEATED_TAG if tag == previous else _field_fault(tag, value, block, dictionary)
            if reason is not None:
                yield Problem(reason, tag)
            previous = tag
        for entries in block.entries.values():
            yield from _problems(entries, dictionary)
            for entry in entries:
                yield from _misplaced_members(entry)


def _field_fault(tag: int, value: str, block: _Block, dictionary: Dictionary) -> int | None:
    if not value:
        return NO_VALUE
    known = dictionary.fields.get(tag)
    if known is None:
        return INVALID_TAG
    if known.type in _FORMATS and not _FORMATS[known.type](value):
        return WRONG_FORMAT
    chosen = value.split(" ") if known.type in MULTIPLE_VALUE_TYPES else [value]
    if known.values and any(each not in known.values for each in chosen):
        return WRONG_VALUE
    if tag not in block.layout.positions:
        return TAG_NOT_IN_MESSAGE
    if tag in block.entries and value.lstrip("0") != str(len(block.entries[tag])).lstrip("0"):
        return WRONG_GROUP_COUNT
    return None


def _misplaced_members(entry: _Block) -> Iterator[Problem]:
    previous = -1
    for tag, _ in entry.pairs:
        place = entry.layout.positions[tag]
        if place < previous or (previous < 0 and place != 0):
            yield Problem(GROUP_OUT_OF_ORDER, tag)
        previous = place
