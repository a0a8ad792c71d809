"""A message as someone types or pastes it, to the fields that are sent."""

import re
import secrets
from collections.abc import Sequence
from dataclasses import dataclass

from gateway.errors import UserError
from gateway.fix.dictionary.model import Dictionary
from gateway.fix.dictionary.names import Names

_DELIMITER = re.compile(r"[|\x01\r\n]|\^A")
_SPACE_BEFORE_FIELD = re.compile(r"[\s;,]+(?=\w+=)")
_SET_BY_THE_SESSION = frozenset({8, 9, 10, 34, 35, 49, 52, 56})
_OUR_BUSINESS = {"A": "Logon", "4": "SequenceReset", "5": "Logout"}
_NAMES_AN_EARLIER_ORDER = ("H", "8", "9")
_ID_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789"
_EXAMPLE = "'35=D|55=ACME|54=1|38=100|40=2|44=50|47=1'"


@dataclass(frozen=True)
class Request:
    msg_type: str
    header: list[tuple[int, str]]
    body: list[tuple[int, str]]


def read_fields(words: Sequence[str], names: Names) -> list[tuple[int, str]]:
    """A value under a tag number goes as typed, right or wrong. Under a name it may be a name too: Side=Buy."""
    fields = []
    for word in words:
        pieces = _DELIMITER.split(word) if _DELIMITER.search(word) else _SPACE_BEFORE_FIELD.split(word)
        for piece in filter(str.strip, pieces):
            name, equals, value = piece.partition("=")
            name = name.strip()
            if not (name and equals):
                raise UserError(f"cannot read {piece[:60]!r}; write tag=value or Name=value, as in {_EXAMPLE}")
            tag = names.require_tag(name)
            fields.append((tag, value if name.isdigit() else names.value(tag, value.strip())))
    return fields


def build_request(fields: list[tuple[int, str]], dictionary: Dictionary) -> Request:
    """Drops the framing and addressing of a pasted message, and adds a ClOrdID where one is missing."""
    msg_types = [value.strip() for tag, value in fields if tag == 35]
    if len(msg_types) > 1:
        raise UserError("MsgType (35) is given twice; send one message at a time")
    if not any(msg_types):
        raise UserError(f"MsgType (35) is missing, as in {_EXAMPLE}")
    (msg_type,) = msg_types
    if msg_type in _OUR_BUSINESS:
        raise UserError(f"`send` runs the session itself, so it sends no {_OUR_BUSINESS[msg_type]}; a scenario can")
    own = [(tag, value) for tag, value in fields if tag not in _SET_BY_THE_SESSION]
    in_header = dictionary.header_layout.positions
    body = [(tag, value) for tag, value in own if tag not in in_header]
    layout = dictionary.layout(msg_type)
    if layout and 11 in layout.positions and 11 not in dict(body) and msg_type not in _NAMES_AN_EARLIER_ORDER:
        body.insert(0, (11, "".join(secrets.choice(_ID_LETTERS) for _ in range(8))))
    return Request(msg_type, [(tag, value) for tag, value in own if tag in in_header], body)
