"""An order that a collar has stopped, and its wait for a confirmation."""

from gateway.fix.timestamps import SECOND
from gateway.rejects.rejection import Rejection
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Breach, Order
from gateway.venues.utp.planning import Plan
from gateway.venues.utp.refusal import Refused
from gateway.venues.utp.terms import REJECTED


def breach_of(market: Market, instrument: Instrument, order: Order, plan: Plan) -> tuple[Breach | None, Rejection]:
    """Call it before the plan's trades move the collars. No breach means that no confirmation is possible.

    `order.breach` is the breach that the order has just confirmed, if any.
    """
    band = instrument.collars()
    assert band is not None and plan.breach is not None
    count = order.breach.count + 1 if order.breach else 1
    limit = market.config.max_collar_breaches
    if count > limit and market.rulebook.modern:
        return None, Refused("too_many_collar_breaches", limit=limit).rejection
    deadline = market.now + market.config.confirmation_seconds * SECOND
    bound = band.high if plan.breach > band.high else band.low
    rejection = Refused("collar_breached", price=instrument.text(plan.breach), **instrument.bounds(band)).rejection
    return Breach(order.limit, order.quantity, deadline, bound, count), rejection


def hold(market: Market, order: Order, request: str, breach: Breach | None, rejection: Rejection) -> None:
    """Refuses what is left of an order that is in no book. The report has the OrderID that a confirmation needs."""
    order.breach = breach
    market.register.finish(order, REJECTED)
    market.reports.ended_with(order, request, rejection)
