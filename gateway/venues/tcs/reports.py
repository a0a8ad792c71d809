"""What TCS sends: an acknowledgement (AR) for each request, and a report (AE) to the parties for each event."""

import re
from enum import Enum
from typing import NamedTuple

import msgspec

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.timestamps import format_timestamp
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Host, Member
from gateway.venues.tcs.checks.settlement import GUARANTEED, NOT_GUARANTEED, NOT_SETTLED
from gateway.venues.tcs.days import add_weekdays, show_date
from gateway.venues.tcs.kinds import TRD_TYPE_OF
from gateway.venues.tcs.records import Booking, Declaration
from gateway.venues.tcs.request import BUY, CLIENT, CONTRA_FIRM, EXECUTING_FIRM, PRINCIPAL, SELL, TIME_IN, TIME_OUT
from gateway.venues.tcs.values import show

REQUEST = "AE"

_Fields = list[tuple[int, object]]
_REPORT_ID = re.compile(r"TCS-([0-9]{1,18})-[0-9]+[BSX]")
_VWAP_BLANK = "-----,---"
_TRD_TYPES_SINCE_FIX5 = ("48", "54")


class _Codes(NamedTuple):
    trans_type: str  # 487
    report_type: str  # 856
    exec_type: str  # 150
    text: str


class Event(Enum):
    DECLARED = _Codes("0", "1", "0", "Declared; awaiting the counterparty")
    CONFIRMED = _Codes("2", "2", "0", "Confirmed; awaiting the net asset value")
    MATCHED = _Codes("2", "2", "F", "Matched")
    REFUSED = _Codes("1", "3", "4", "Refused by the counterparty")
    WITHDRAWN = _Codes("1", "6", "4", "Withdrawn")
    EXPIRED = _Codes("1", "6", "C", "Timed out")
    TOO_SMALL = _Codes("1", "6", "C", "The cash amount is less than one lot at the net asset value")
    CANCEL_ASKED = _Codes("2", "7", "6", "Cancellation asked for; awaiting the other party")
    CANCEL_REFUSED = _Codes("2", "3", "D", "Cancellation refused; the trade stands")
    CANCEL_EXPIRED = _Codes("2", "2", "D", "Cancellation timed out; the trade stands")
    CANCELLED = _Codes("1", "7", "H", "Trade cancelled")


def number_in_report_id(report_id: str) -> int | None:
    match = _REPORT_ID.fullmatch(report_id)
    return int(match[1]) if match else None


class Reports:
    def __init__(self, host: Host) -> None:
        self._host = host
        self._sessions: dict[str, list[Member]] = {}
        for session in host.members.values():
            for firm in filter(None, {session.firm, *session.options.acts_for}):
                self._sessions.setdefault(firm, []).append(session)

    def acknowledge(self, session: Member, message: Message, declaration: Declaration, event: Event, now: int) -> None:
        fields = [*_echo(message), (150, event.value.exec_type), (939, 0), *_trade_number(session, declaration)]
        fields += [(55, declaration.terms.symbol), (60, format_timestamp(now))]
        self._host.send(session.name, "AR", join_fields(fields))

    def refuse(self, session: Member, message: Message, rejection: Rejection, now: int) -> None:
        wording = self._host.word(session, REQUEST, rejection)
        if "vwap" in rejection.values:
            whole, _, fraction = rejection.values["vwap"].partition(".")
            text = wording.text.replace(_VWAP_BLANK, f"{whole},{fraction:0<3}")
            wording = msgspec.structs.replace(wording, text=text)
        fields = [*_echo(message), (150, 8), (939, 1), (55, message.fields.get(55) or "[N/A]")]
        fields.append((60, format_timestamp(now)))
        self._host.send(session.name, "AR", join_fields(fields) + wording.fields(751), [wording])

    def announce(self, declaration: Declaration, event: Event) -> None:
        """The declarer of a pending declaration has its acknowledgement, and is told no more."""
        terms = declaration.terms
        for firm in dict.fromkeys((terms.buyer, terms.seller)):
            if event is not Event.DECLARED or firm != declaration.declarer:
                for session in self._sessions.get(firm, ()):
                    self._host.send(session.name, "AE", join_fields(_report(session, firm, declaration, event)))


def _echo(message: Message) -> _Fields:
    """The request's identifiers, and its function where that is a value of every FIX version."""
    given = message.fields
    fields: _Fields = [(571, given.get(571) or "NONE")]
    for tag, valid in ((487, ("0", "1", "2")), (856, ("0", "1", "2", "3", "4", "5", "6", "7"))):
        if given.get(tag) in valid:
            fields.append((tag, given[tag]))
    return [*fields, (572, given.get(572)), (881, given.get(881))]


def _trade_number(session: Member, declaration: Declaration) -> _Fields:
    return [(818, declaration.number), (1003, None if session.version == "FIX.4.4" else declaration.number)]


def _report(session: Member, firm: str, declaration: Declaration, event: Event) -> _Fields:
    terms, codes = declaration.terms, event.value
    sides = [(BUY, declaration.buy)] * (firm == terms.buyer) + [(SELL, declaration.sell)] * (firm == terms.seller)
    letter = "X" if len(sides) == 2 else "B" if firm == terms.buyer else "S"
    is_stock_44 = session.plain and session.version == "FIX.4.4"
    trd_type = TRD_TYPE_OF[terms.kind]
    fields: _Fields = [
        (571, f"TCS-{declaration.number}-{declaration.reports}{letter}"),
        (487, codes.trans_type),
        (856, codes.report_type),
        (828, None if is_stock_44 and trd_type in _TRD_TYPES_SINCE_FIX5 else trd_type),
        (150, codes.exec_type),
        (572, sides[0][1].report_id),
        *_trade_number(session, declaration),
        (570, "N"),
        (55, terms.symbol),
        (152, _cash(declaration) if session.version == "FIX.4.4" else None),
        (32, show(declaration.quantity)),
        (31, show(declaration.price)),
        (30, declaration.place),
        (75, show_date(declaration.trade_date)),
        (60, format_timestamp(declaration.traded_at)),
    ]
    if declaration.vwap_period is not None:
        start, end = map(format_timestamp, declaration.vwap_period)
        fields += [(768, 2), (769, start), (770, TIME_IN), (769, end), (770, TIME_OUT)]
    if terms.settlement_days is not None and (declaration.price or terms.kind != "fund"):
        fields.append((64, show_date(add_weekdays(declaration.trade_date, terms.settlement_days))))
    fields.append((573, 0 if declaration.is_trade or declaration.status == "cancelled" else 1))
    if not is_stock_44:
        fields += [(1134, declaration.other_factors), (1390, declaration.publication)]
    fields.append((552, len(sides)))
    for code, booking in sides:
        fields += _side(session, firm, declaration, code, booking, codes.text)
    return fields


def _side(session: Member, firm: str, declaration: Declaration, code: str, booking: Booking, text: str) -> _Fields:
    """FIX 4.4 and 5.0 order a side's fields differently."""
    terms, is_44 = declaration.terms, session.version == "FIX.4.4"
    client_source = "C" if is_44 and session.plain and booking.client_source == "N" else booking.client_source
    parties = [
        (firm, "D", EXECUTING_FIRM),
        (declaration.other_than(firm), "D", CONTRA_FIRM),
        (booking.principal, "D", PRINCIPAL),
        (booking.client, client_source, CLIENT),
    ]
    parties = [party for party in parties if party[0] is not None]
    settlement = NOT_SETTLED if terms.settlement_days is None else GUARANTEED if terms.guaranteed else NOT_GUARANTEED
    instructions = [each for each in (settlement, booking.clearing_mode) if each is not None]
    fields: _Fields = [(54, code), (37, "NONE" if is_44 else None), (453, len(parties))]
    for name, source, role in parties:
        fields += [(448, name), (447, source), (452, role)]
    fields += [(1, booking.account), (581, booking.origin), (576, len(instructions))]
    fields += [(577, each) for each in instructions]
    order_type = (40, "M" if terms.kind == "fund" else None)
    return [*fields, order_type, (58, text)] if is_44 else [*fields, (58, text), order_type, (152, _cash(declaration))]


def _cash(declaration: Declaration) -> str | None:
    return None if declaration.terms.cash is None else show(declaration.terms.cash)
