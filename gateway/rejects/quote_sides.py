"""A bulk quote's acknowledgement, which can refuse each side of each entry: reading those out, and rewriting them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from gateway.fix.message import Message
from gateway.rejects.messages import TEXT, number
from gateway.rejects.recognition import Reject

ACKNOWLEDGEMENTS = ("U7", "7")
DEFAULT_TAGS = {"BidErrorCode": 9934, "BidText": 7204, "OfferErrorCode": 9935, "OfferText": 7205}

_SYMBOL = 55


class RefusedSide(NamedTuple):
    """`code_at` and `text_at` are places among the message's fields."""

    side: str
    reject: Reject
    code_at: int
    text_at: int | None


def side_tags(renumbering: Mapping[int, int]) -> list[int]:
    """The four tags as configured, in the order of DEFAULT_TAGS."""
    return [renumbering.get(tag, tag) for tag in DEFAULT_TAGS.values()]


def read_sides(message: Message, tags: Sequence[int]) -> list[RefusedSide]:
    """Not yet identified. A code of 0 refuses nothing."""
    if message.msg_type not in ACKNOWLEDGEMENTS:
        return []
    sides = {tags[0]: ("bid", tags[1]), tags[2]: ("offer", tags[3])}
    found, values = [], {}
    for at, (tag, value) in enumerate(message.pairs()):
        if tag == _SYMBOL:
            values = {"symbol": value, "contract": value}
        elif tag in sides and (code := number(value)):
            side, text_tag = sides[tag]
            text_at = at + 1 if message.tags[at + 1 : at + 2] == (text_tag,) else None
            text = "" if text_at is None else message.values[text_at]
            found.append(RefusedSide(side, Reject("S", code, None, text, values=values), at, text_at))
    return found


def with_words(message: Message, tags: Sequence[int], worded: Sequence[tuple[RefusedSide, int | None, str]]) -> Message:
    """The message with each side's new code and text."""
    changes: dict[int | None, list[tuple[int, str]]] = {}
    for each, code, text in worded:
        code_tag, text_tag = tags[:2] if each.side == "bid" else tags[2:]
        changes[each.code_at] = [(tag, str(value)) for tag, value in ((code_tag, code), (text_tag, text)) if value]
        changes[each.text_at] = []
    return _message([new for at, pair in enumerate(message.pairs()) for new in changes.get(at, [pair])])


def in_one_text(message: Message, worded: Sequence[tuple[RefusedSide, int | None, str]]) -> Message:
    """For a dialect without custom tags, which cannot have the group of results."""
    text = " ".join(f"{each.reject.values.get('symbol', '')} {each.side}: {text}".strip() for each, _, text in worded)
    return _message([*(pair for pair in message.pairs() if pair[0] not in (_SYMBOL, TEXT)), (TEXT, text)])


def _message(pairs: list[tuple[int, str]]) -> Message:
    return Message(tuple(tag for tag, _ in pairs), [value for _, value in pairs])
