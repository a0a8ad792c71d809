"""Execution reports on accepted orders, for each FIX version."""

from enum import StrEnum
from typing import NamedTuple

from gateway.fix.encode import join_fields
from gateway.fix.timestamps import format_timestamp
from gateway.venues.contract import Host, Member
from gateway.venues.counters import Counters
from gateway.venues.executions import average_text, execution_fields
from gateway.venues.m7.records import OPEN, Kind, Order, Restriction, State, Trade
from gateway.venues.m7.units import PRICE_DECIMALS, price_text, quantity_text

_TIME_IN_FORCE = {Restriction.IOC: 3, Restriction.FOK: 4}
_STATUS = {State.HIBERNATED: "9", State.FILLED: "2", State.CANCELLED: "4", State.EXPIRED: "C"}


class Event(StrEnum):
    """The values are those of ExecType since FIX 4.4."""

    NEW = "0"
    CANCELLED = "4"
    REPLACED = "5"
    HIBERNATED = "9"
    EXPIRED = "C"
    RESTATED = "D"
    TRADE = "F"
    TRADE_CANCELLED = "H"
    STATUS = "I"


class Asked(NamedTuple):
    """The cancel or replace that a report answers."""

    session: str
    cl_ord_id: str
    orig_cl_ord_id: str


def order_status(order: Order) -> str:
    return _STATUS.get(order.state) or ("1" if order.filled else "0")


class Reports:
    def __init__(self, host: Host, counters: Counters) -> None:
        self._host = host
        self._counters = counters
        self._sessions_of: dict[str, list[str]] = {}
        for member in host.members.values():
            self._sessions_of.setdefault(member.options.trader, []).append(member.name)

    def send(self, order: Order, event: Event, now: int, asked: Asked | None = None, text: str = "") -> None:
        """To whoever asked, it is the answer. To the order's other sessions a replace is news of another kind."""
        exec_id = self.next_id()
        unasked = event
        if event is Event.REPLACED:
            unasked = Event.HIBERNATED if order.state is State.HIBERNATED else Event.RESTATED
        if asked is not None:
            names = f"11={asked.cl_ord_id}\x0141={asked.orig_cl_ord_id}\x01"
            self._send(self._host.members[asked.session], order, event, exec_id, now, names=names, text=text)
        for member in self._followers(order):
            if asked is None or member.name != asked.session:
                self._send(member, order, unasked, exec_id, now, text=text)

    def send_trade(self, order: Order, trade: Trade, now: int, cancelled: bool = False) -> None:
        fill_id = f"T{trade.id}{'B' if order.buy else 'S'}"
        event, exec_id = (Event.TRADE_CANCELLED, self.next_id()) if cancelled else (Event.TRADE, fill_id)
        extra = f"19={fill_id}\x01" if cancelled else ""
        extra += f"32={quantity_text(trade.quantity)}\x0131={price_text(trade.price)}\x01"
        for member in self._followers(order):
            trade_id = "" if member.plain else f"1003={trade.id}\x01"
            self._send(member, order, event, exec_id, now, extra=extra + trade_id)

    def send_status(self, member: Member, order: Order, now: int, extra: str = "") -> None:
        self._send(member, order, Event.STATUS, "0", now, extra=extra)

    def next_id(self) -> str:
        return f"M{self._counters.next('report')}"

    def _followers(self, order: Order) -> list[Member]:
        """The session that entered the order, and if that was on behalf, those of its trader."""
        members, own = self._host.members, self._sessions_of.get(order.trader, [])
        sessions = [order.session] if order.session in own else [order.session, *own]
        return [members[session] for session in sessions if session in members]

    def _send(
        self,
        member: Member,
        order: Order,
        event: Event,
        exec_id: str,
        now: int,
        *,
        names: str = "",
        extra: str = "",
        text: str = "",
    ) -> None:
        if member.name == order.session:
            # A ClOrdID, a ListID and a text mean something only to the session that chose them.
            names = (names or f"11={order.cl_ord_id}\x01") + (f"66={order.list_id}\x01" if order.list_id else "")
            text = text or order.text
        leaves = order.leaves if order.state in OPEN else 0
        execution = execution_fields(event, order_status(order), member.version)
        average = average_text(order.turnover, order.filled, PRICE_DECIMALS) if order.filled else "0"
        body = (
            f"37={order.id}\x01{names}17={exec_id}\x01{execution}"
            f"1={order.account_sent}\x0155={order.symbol}\x0148={order.contract}\x01207={order.area_sent}\x01"
            f"54={1 if order.buy else 2}\x0138={quantity_text(order.quantity)}\x01{_terms(order)}{extra}"
            f"151={quantity_text(leaves)}\x0114={quantity_text(order.filled)}\x016={average}\x01"
            f"60={format_timestamp(now)}\x01"
        )
        if not member.plain:
            body += _own_fields(order)
        self._host.send(member.name, "8", f"{body}58={text}\x01" if text else body)


def _terms(order: Order) -> str:
    terms = f"40={4 if order.kind is Kind.STOP else 2}\x0144={price_text(order.price)}\x01"
    if order.stop is not None:
        terms += f"99={price_text(order.stop)}\x01"
    if order.peak:
        terms += f"111={quantity_text(order.peak)}\x01"
    if order.restriction is Restriction.AON:
        terms += "18=G\x01"
    if order.valid_until is not None:
        return f"{terms}59=6\x01126={format_timestamp(order.valid_until)}\x01"
    return f"{terms}59={_TIME_IN_FORCE.get(order.restriction, 0)}\x01"


def _own_fields(order: Order) -> str:
    fields = f"7401={order.kind}\x017403={order.revision}\x017405={order.trader}\x01"
    if order.delta or order.target or order.account_type:
        delta = price_text(order.delta) if order.delta else None
        fields += join_fields([(7402, delta), (7407, order.target), (528, order.account_type)])
    return fields
