"""Learns which new identifier stands for each recorded one, and puts the new ones into later requests."""

import re
from collections import defaultdict, deque
from collections.abc import Iterable
from typing import Any

from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message
from gateway.replay.kinds import REFUSAL, answered_reference, execution_kind, is_identifier
from gateway.replay.recording import Answer, Session

ORDER_ID = 37

# Identifiers that a venue hands out. Each later name refers to the first of its line.
_FAMILIES = (
    ("OrderID",),
    ("SecondaryOrderID",),
    ("ExecID", "ExecRefID"),
    ("SecondaryExecID",),
    ("TradeID", "OrigTradeID"),
    ("TrdMatchID",),
    ("SecondaryTradeReportID", "SecondaryTradeReportRefID"),
    ("UTPExID",),
    ("MassActionReportID",),
)
_ARGUMENTS = {"order_id": ("OrderID",), "trade": ("TradeID",), "trade_id": ("UTPExID", "TradeID")}
# Sent in place of a recorded identifier that has no counterpart but happens to name another order now.
_NO_SUCH_IDENTIFIER = "999999999"
_WORD = re.compile(r"[A-Za-z0-9_\-]+")

_Name = tuple[int, str]  # the family's first tag, and the value


def identifier_tags(names: Names) -> dict[int, int]:
    """Each tag that holds a venue's identifier -> the first tag of its family."""
    return {tag: names.tag(family[0]) or tag for family in _FAMILIES for name in family if (tag := names.tag(name))}


class Identifiers:
    """Two venues may hand out the same number, so a session's own answers count before anyone else's."""

    def __init__(self, recorded: Iterable[Answer], names: Names) -> None:
        self._names = names
        self._families = identifier_tags(names)
        self._unpaired: dict[tuple[Session, str | None, str], deque[Answer]] = defaultdict(deque)
        self._order_ids: dict[tuple[Session, str | None], str] = {}
        self._recorded: set[tuple[Session, _Name]] = set()
        self._new: dict[Session | None, dict[_Name, str]] = defaultdict(dict)
        self._handed_out: set[_Name] = set()
        for answer in recorded:
            message = answer.message
            key = _key(answer.session, message)
            self._unpaired[key].append(answer)
            self._recorded.update((answer.session, name) for name in self._named_in(message))
            if key[2] != REFUSAL and is_identifier(message.fields.get(ORDER_ID, "")):
                self._order_ids.setdefault(key[:2], message.fields[ORDER_ID])

    def learn(self, session: Session, replayed: Message) -> None:
        key = _key(session, replayed)
        self._handed_out.update(self._named_in(replayed))
        if waiting := self._unpaired.get(key):
            recorded = waiting.popleft().message.fields
            for tag, family in self._families.items():
                if tag == family and tag in recorded and tag in replayed.fields:
                    self._note(session, (tag, recorded[tag]), replayed.fields[tag])
        elif key[1] and key[2] != REFUSAL and key[:2] in self._order_ids:
            # One venue may acknowledge an order that the other only fills.
            name = (ORDER_ID, self._order_ids[key[:2]])
            if name not in self._new[session]:
                self._note(session, name, replayed.fields.get(ORDER_ID, ""))

    def for_request(self, session: Session, tag: int, value: str) -> str:
        if tag not in self._families:
            return value
        name = (self._families[tag], value)
        known = self._new[session].get(name)
        if known is None and (session, name) not in self._recorded:
            known = self._new[None].get(name)
        return known or (_NO_SUCH_IDENTIFIER if name in self._handed_out else value)

    def is_awaited(self, session: Session, request: Message) -> bool:
        """Whether the request names something whose new identifier has yet to arrive."""
        new = self._new[session]
        return any((session, name) in self._recorded and name not in new for name in self._named_in(request))

    def for_operation(self, args: dict[str, Any]) -> dict[str, Any]:
        mapped = dict(args)
        for key, families in _ARGUMENTS.items():
            if key in args:
                names = [(self._names.tag(family) or 0, str(args[key])) for family in families]
                new = next((self._new[None][name] for name in names if name in self._new[None]), None)
                new = new or (_NO_SUCH_IDENTIFIER if self._handed_out.intersection(names) else None)
                if new is not None:
                    mapped[key] = int(new) if isinstance(args[key], int) and new.isdecimal() else new
        return mapped

    def same_text(self, session: Session, recorded: str, replayed: str) -> bool:
        """Whether the texts differ at most by the identifiers that they quote."""
        if _WORD.split(recorded) != _WORD.split(replayed):
            return False
        new = self._new[session]
        return all(
            old == now or now == _NO_SUCH_IDENTIFIER or any(new.get((tag, old)) == now for tag in self._families)
            for old, now in zip(_WORD.findall(recorded), _WORD.findall(replayed), strict=True)
        )

    def _note(self, session: Session, name: _Name, new: str) -> None:
        if is_identifier(name[1]) and is_identifier(new):
            self._new[session][name] = self._new[None][name] = new

    def _named_in(self, message: Message) -> list[_Name]:
        fields = message.fields
        return [(family, fields[tag]) for tag, family in self._families.items() if is_identifier(fields.get(tag, ""))]


def _key(session: Session, message: Message) -> tuple[Session, str | None, str]:
    return (
        session,
        answered_reference(message),
        execution_kind(message) or (REFUSAL if message.msg_type == "9" else message.msg_type),
    )
