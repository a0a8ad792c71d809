"""An order that a collar has stopped, and its wait for a confirmation."""

from gateway.fix.timestamps import SECOND
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Breach, Order
from gateway.venues.utp.planning import Plan
from gateway.venues.utp.prices import price_text
from gateway.venues.utp.terms import REJECTED

_LOW, _HIGH = 1, 2


def breach_of(market: Market, instrument: Instrument, order: Order, plan: Plan) -> tuple[Breach | None, Rejection]:
    """Call it before the plan's trades move the collars. No breach means that no confirmation is possible.

    `order.breach` is the breach that the order has just confirmed, if any.
    """
    band = instrument.collars()
    assert band is not None and plan.breach is not None
    count = order.breach.count + 1 if order.breach else 1
    limit = market.config.max_collar_breaches
    if count > limit and market.rulebook.modern:
        return None, Refusal("too_many_collar_breaches", limit=limit).rejection
    deadline = market.now + market.config.confirmation_seconds * SECOND
    above = plan.breach > band.high
    rejection = Refusal("collar_breached", price=instrument.text(plan.breach), **instrument.bounds(band)).rejection
    return Breach(order.limit, order.quantity, deadline, band.high if above else band.low, count, above), rejection


def hold(market: Market, order: Order, request: str, breach: Breach | None, rejection: Rejection) -> None:
    """Refuses what is left of an order that is in no book. The report has the OrderID that a confirmation needs."""
    order.breach = breach
    market.register.finish(order, REJECTED)
    market.reports.ended_with(order, request, rejection, breach_fields(market.host.members[order.session], order))


def breach_fields(member: Member, order: Order) -> str:
    """CollarRejType and CollarPrice: which collar has stopped the order, and where it lies."""
    breach = order.breach
    if breach is None or member.plain:
        return ""
    return f"9962={_HIGH if breach.above else _LOW}\x0121001={price_text(breach.bound, order.decimals)}\x01"
