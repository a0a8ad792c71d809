"""How a declaration moves from one status to the next. Each step returns its event; `record` makes it count."""

from decimal import Decimal

from gateway.fix.timestamps import SECOND
from gateway.venues.tcs.case import Rulebook
from gateway.venues.tcs.checks.booking import check_principals_differ
from gateway.venues.tcs.records import Booking, Declaration, Status
from gateway.venues.tcs.register import Register
from gateway.venues.tcs.reports import Event, Reports


class Lifecycle:
    def __init__(self, rules: Rulebook, register: Register, reports: Reports) -> None:
        self._rules = rules
        self._register = register
        self._reports = reports
        self._timeout = rules.config.timeout_seconds * SECOND

    def record(self, declaration: Declaration, event: Event, now: int) -> None:
        declaration.reports += 1
        self._register.save(declaration, now)
        self._reports.announce(declaration, event)

    def enter(self, declaration: Declaration, now: int) -> Event:
        declaration.number = self._register.new_number()
        if not self._needs_consent(declaration):
            return _become(declaration, "matched", Event.MATCHED)
        cut_off = declaration.cut_off
        declaration.deadline = now + self._timeout if cut_off is None else self._rules.calendar.end_of_day(cut_off)
        return Event.DECLARED

    def confirm(self, declaration: Declaration, booking: Booking) -> Event:
        """The counterparty's own details replace any that the declarer gave for it."""
        buys = declaration.counterparty == declaration.terms.buyer
        buy, sell = (booking, declaration.sell) if buys else (declaration.buy, booking)
        check_principals_differ(buy, sell)
        declaration.buy, declaration.sell = buy, sell
        if declaration.terms.kind == "fund":
            return _become(declaration, "confirmed", Event.CONFIRMED)
        return _become(declaration, "matched", Event.MATCHED)

    def refuse(self, declaration: Declaration) -> Event:
        if declaration.is_trade:
            return _become(declaration, declaration.status, Event.CANCEL_REFUSED)
        return _become(declaration, "refused", Event.REFUSED)

    def ask_to_cancel(self, declaration: Declaration, member: str, now: int) -> Event:
        if declaration.cancel_asked_by is not None or not self._needs_consent(declaration):
            return self.end(declaration)
        declaration.cancel_asked_by = member
        declaration.deadline = now + self._timeout
        return Event.CANCEL_ASKED

    def end(self, declaration: Declaration) -> Event:
        if declaration.is_trade:
            return _become(declaration, "cancelled", Event.CANCELLED)
        return _become(declaration, "withdrawn", Event.WITHDRAWN)

    def time_out(self, declaration: Declaration) -> Event:
        if declaration.is_trade:
            return _become(declaration, declaration.status, Event.CANCEL_EXPIRED)
        return _become(declaration, "expired", Event.EXPIRED)

    def value(self, order: Declaration, price: Decimal, now: int) -> Event:
        """Trades a confirmed fund order at the net asset value. An amount of cash buys whole lots."""
        if order.terms.cash is not None:
            lot = self._rules.config.instruments[order.terms.symbol].lot
            order.quantity = order.terms.cash // (price * lot) * lot
            if not order.quantity:
                return _become(order, "expired", Event.TOO_SMALL)
        order.price, order.traded_at, order.trade_date = price, now, self._rules.calendar.day_of(now)
        order.status = "matched"  # A request to cancel it stays open.
        return Event.MATCHED

    def _needs_consent(self, declaration: Declaration) -> bool:
        return declaration.counterparty not in (declaration.declarer, self._rules.config.unknown_member)


def _become(declaration: Declaration, status: Status, event: Event) -> Event:
    declaration.status = status
    declaration.deadline = declaration.cancel_asked_by = None
    return event
