"""Execution reports about orders, in each session's FIX version."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from gateway.fix.timestamps import format_timestamp
from gateway.rejects.rejection import Rejection, Wording
from gateway.venues.contract import Member
from gateway.venues.executions import FIX42, STATUS, TRADE, average_text, execution_fields
from gateway.venues.utp import tags
from gateway.venues.utp.order import Order
from gateway.venues.utp.prices import price_text
from gateway.venues.utp.terms import FOR_CLOSE, MARKET_TO_LIMIT, NEW, PEG

if TYPE_CHECKING:
    from gateway.venues.utp.market import Market

ADDED, REMOVED = "A", "R"
_LIQUIDITY = {ADDED: "9730=A\x01", REMOVED: "9730=R\x01", "": ""}
_STOCK_LIQUIDITY = {ADDED: "851=1\x01", REMOVED: "851=2\x01", "": ""}


class Reports:
    def __init__(self, market: Market) -> None:
        self._market = market
        self._counters = market.counters
        self._host = market.host
        self._members = market.host.members

    def accepted(self, order: Order) -> None:
        self.send(self._members[order.session], order, NEW)

    def fill(self, order: Order, quantity: int, price: int, trade: int, liquidity: str) -> int:
        """Returns the report's ExecID."""
        member = self._members[order.session]
        extra = f"32={quantity}\x0131={price_text(price, order.decimals)}\x01"
        if not member.plain:
            extra = f"{extra}{_LIQUIDITY[liquidity]}9731={trade}\x01"
        elif member.version != FIX42:
            extra += _STOCK_LIQUIDITY[liquidity]
        self.send(member, order, TRADE, extra)
        return self._counters.execution

    def answer(self, member: Member, order: Order, exec_type: str, cl_ord_id: str, previous: str) -> None:
        """Confirms a cancel or a replace, also to the order's own session if another one asked."""
        extra = f"41={previous}\x01"
        self.send(member, order, exec_type, extra, cl_ord_id)
        if member.name != order.session:
            self.send(self._members[order.session], order, exec_type, extra, cl_ord_id)

    def ended(self, order: Order, why: str) -> None:
        """The venue has cancelled the order, or it has expired."""
        self.send(self._members[order.session], order, order.status, f"58={why}\x01")

    def ended_with(self, order: Order, request: str, rejection: Rejection, extra: str = "") -> None:
        """The same, where the list has a code for the reason."""
        member = self._members[order.session]
        wording = self._host.word(member, request, rejection)
        # Only a reason that was worded for an order means something in OrdRejReason.
        reason_tag = None if member.plain and request not in ("D", "e") else 103
        self.send(member, order, order.status, extra + wording.fields(reason_tag), rejects=(wording,))

    def send(
        self,
        member: Member,
        order: Order,
        exec_type: str,
        extra: str = "",
        cl_ord_id: str = "",
        rejects: Sequence[Wording] = (),
    ) -> None:
        """Sends a report with the order's state as it is now. `extra` holds further fields."""
        if exec_type == STATUS:
            number = 0
        else:
            number = self._counters.execution = self._counters.execution + 1
        if member.plain:
            terms = _stock_terms(order, member.version == FIX42)
        else:
            terms = f"40={order.type}\x0159={order.time_in_force}\x0147={order.capacity}\x01{order.custom_echo}"
        price = order.limit if order.type == PEG else order.price
        if price is not None:
            terms = f"44={price_text(price, order.decimals)}\x01{terms}"
        if order.account:
            terms = f"{terms}1={order.account}\x01"
        filled = order.filled
        average = average_text(order.value, filled, order.decimals) if filled else "0"
        body = (
            f"37={order.legacy_id or order.id}\x0111={cl_ord_id or order.cl_ord_id}\x0117={number}\x01"
            f"{execution_fields(exec_type, order.status, member.version)}"
            f"55={order.symbol}\x0154={order.side}\x0138={order.quantity}\x01{terms}"
            f"{order.standard_echo}151={order.leaves}\x0114={filled}\x016={average}\x01"
            f"60={format_timestamp(self._market.now)}\x01{extra}"
        )
        if order.firm != member.firm:
            body = f"{tags.DELIVER_TO_COMP_ID}={order.firm}\x01{body}"
        self._host.send(member.name, "8", body, rejects)


def _stock_terms(order: Order, old: bool) -> str:
    """Stock FIX 4.2 has neither market to limit nor at the close."""
    kind = "" if old and order.type == MARKET_TO_LIMIT else f"40={order.type}\x01"
    return kind if old and order.time_in_force == FOR_CLOSE else f"{kind}59={order.time_in_force}\x01"
