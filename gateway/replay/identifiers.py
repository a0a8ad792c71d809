"""Learns which new identifier stands for each recorded one, and puts the new ones into later requests."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message
from gateway.replay.kinds import QUOTE_SIDE, REFUSAL, answered_reference, execution_kind, is_identifier
from gateway.replay.recording import Answer, Session
from gateway.venues.registry import VENUES

ORDER_ID, _ORIG_CL_ORD_ID, _SYMBOL = 37, 41, 55

# Identifiers that a venue hands out. The names on one line share their numbers.
_FAMILIES = (
    ("OrderID", "BidOrderID", "OfferOrderID"),
    ("SecondaryOrderID",),
    ("ExecID", "ExecRefID"),
    ("SecondaryExecID",),
    ("TradeID", "OrigTradeID"),
    ("TrdMatchID",),
    ("SecondaryTradeReportID", "SecondaryTradeReportRefID"),
    ("UTPExID",),
    ("MassActionReportID",),
    ("QuoteReqID",),
)
_ARGUMENTS = {"order_id": "OrderID", "trade": "TradeID", "trade_id": "UTPExID"}
# Sent in place of a recorded identifier that has no counterpart but happens to name another order now.
_NO_SUCH_IDENTIFIER = "999999999"
_BULK_QUOTE_ACK = "U7"
_WORD = re.compile(r"[A-Za-z0-9_\-]+")

_Name = tuple[int, str]  # the family's first tag, and the value


def identifier_tags(names: Names) -> dict[int, int]:
    """Each tag that holds a venue's identifier -> the first tag of its family."""
    return {tag: names.tag(family[0]) or tag for family in _FAMILIES for name in family if (tag := names.tag(name))}


class Identifiers:
    """A venue may number each session's orders apart, so a session's own answers count before its market's."""

    def __init__(self, recorded: Sequence[Answer], names: Names) -> None:
        self._names = names
        self._families = identifier_tags(names)
        self._unpaired: dict[tuple[Session, str | None, str], list[Answer]] = defaultdict(list)  # the earliest last
        self._order_ids: dict[tuple[Session, str | None], str] = {}
        self._recorded: dict[Session, set[_Name]] = defaultdict(set)
        self._new: dict[object, dict[_Name, str]] = defaultdict(dict)
        self._old_order_ids: dict[tuple[object, str], str] = {}
        self._handed_out: dict[tuple[str, str], set[_Name]] = defaultdict(set)
        for answer in reversed(recorded):
            message = answer.message
            key = _key(answer.session, message)
            self._unpaired[key].append(answer)
            self._recorded[answer.session].update(self._named_in(message))
            if key[2] != REFUSAL and is_identifier(message.fields.get(ORDER_ID, "")):
                self._order_ids[key[:2]] = message.fields[ORDER_ID]

    def learn(self, session: Session, replayed: Message) -> None:
        key = _key(session, replayed)
        key = (session, key[1] and self.as_recorded(session, key[1]), key[2])
        self._handed_out[session.market].update(self._named_in(replayed))
        if waiting := self._unpaired.get(key):
            new = self._placed(replayed)
            for place, old in self._placed(waiting.pop().message).items():
                if place in new:
                    self._note(session, (self._families[place[0]], old), new[place], key[2] == REFUSAL)
        elif key[1] and key[2] != REFUSAL and key[:2] in self._order_ids:
            # One venue may acknowledge an order that the other only fills.
            name = (ORDER_ID, self._order_ids[key[:2]])
            if name not in self._new[session]:
                self._note(session, name, replayed.fields.get(ORDER_ID, ""))

    def as_recorded(self, session: Session, cl_ord_id: str) -> str:
        """A replayed answer's ClOrdID as the capture has it."""
        if not cl_ord_id.startswith(QUOTE_SIDE):
            return cl_ord_id
        order_id = cl_ord_id.removeprefix(QUOTE_SIDE)
        return QUOTE_SIDE + self._old_order_ids.get((session.market, order_id), order_id)

    def for_request(self, session: Session, tag: int, value: str) -> str:
        if tag == _ORIG_CL_ORD_ID and value.startswith(QUOTE_SIDE):
            order_id = value.removeprefix(QUOTE_SIDE)
            return QUOTE_SIDE + self._new[session.market].get((ORDER_ID, order_id), order_id)
        if tag not in self._families:
            return value
        name = (self._families[tag], value)
        known = self._new[session].get(name) or self._new[session.market].get(name)
        return known or (_NO_SUCH_IDENTIFIER if name in self._handed_out[session.market] else value)

    def is_awaited(self, session: Session, request: Message) -> bool:
        """Whether the request names something whose new identifier has yet to arrive."""
        new = self._new[session.market]
        return any(name in self._recorded[session] and name not in new for name in self._named_in(request))

    def for_operation(self, name: str, args: dict[str, Any]) -> dict[str, Any]:
        """The operations of all venues but the first start with the venue's name."""
        venue = next((each for each in VENUES if name.startswith(f"{each}-")), VENUES[0])
        mapped = dict(args)
        for market in (each for each in self._handed_out if each[1] == venue):
            for key in _ARGUMENTS.keys() & args.keys():
                old = (self._names.tag(_ARGUMENTS[key]) or 0, str(args[key]))
                new = self._new[market].get(old, _NO_SUCH_IDENTIFIER if old in self._handed_out[market] else old[1])
                mapped[key] = int(new) if isinstance(args[key], int) and new.isdecimal() else new
        return mapped

    def same_text(self, session: Session, recorded: str, replayed: str) -> bool:
        """Whether the texts differ at most by the identifiers that they quote."""
        if recorded == replayed or _WORD.split(recorded) != _WORD.split(replayed):
            return recorded == replayed
        new = self._new[session.market]
        return all(
            old == now or now == _NO_SUCH_IDENTIFIER or any(new.get((tag, old)) == now for tag in self._families)
            for old, now in zip(_WORD.findall(recorded), _WORD.findall(replayed), strict=True)
        )

    def _note(self, session: Session, name: _Name, new: str, may_be_echo: bool = False) -> None:
        """A reject may only repeat a wrong identifier, which the venue has yet to give to some other order."""
        if is_identifier(name[1]) and is_identifier(new) and new != _NO_SUCH_IDENTIFIER:
            self._new[session.market][name] = new
            if name[0] == ORDER_ID:
                self._old_order_ids[session.market, new] = name[1]
            if not may_be_echo:
                self._new[session][name] = new

    def _named_in(self, message: Message) -> list[_Name]:
        placed = self._placed(message).items()
        return [(self._families[tag], value) for (tag, _), value in placed if is_identifier(value)]

    def _placed(self, message: Message) -> dict[tuple[int, str], str]:
        """A message's identifiers by tag and, since a bulk quote's answer has a pair for each, by symbol."""
        if message.msg_type != _BULK_QUOTE_ACK:
            fields = message.fields
            return {(tag, ""): fields[tag] for tag in self._families if tag in fields}
        placed, symbol = {}, ""
        for tag, value in message.pairs():
            if tag == _SYMBOL:
                symbol = value
            elif tag in self._families:
                placed[tag, symbol] = value
        return placed


def _key(session: Session, message: Message) -> tuple[Session, str | None, str]:
    return (
        session,
        answered_reference(message),
        execution_kind(message) or (REFUSAL if message.msg_type == "9" else message.msg_type),
    )
