"""What an order would do in the lit book. Nothing here changes the book, so the order can still be refused."""

from itertools import tee

from gateway.market.matching import Band, Sweep, first_price, reachable, survey, sweep
from gateway.venues.refusal import Refusal
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.order import Order
from gateway.venues.utp.terms import BUY, FOK, IOC, TRADING_AT_LAST

Plan = Sweep[Order]


def plan_trades(instrument: Instrument, order: Order, centre: int | None = None) -> Plan | None:
    """None if the order does not reach the other side. `centre` is where a confirmation would move the collars."""
    resting = instrument.book.asks if order.side == BUY else instrument.book.bids
    limit, best = order.price, resting.best
    if not resting.unpriced.orders and (
        best is None or (limit is not None and (limit > best if resting.is_bid else limit < best))
    ):
        return None
    reference = instrument.reference
    levels = reachable(resting, limit, reference)
    band: Band | None = None
    if instrument.trading_class.phase == TRADING_AT_LAST:
        levels = ((level, reference) for level, _ in levels)
    else:
        band = instrument.collars(centre)
    policy = instrument.trading_class.config.self_trade_prevention if order.prevents_self_trade else "off"
    if policy == "cancel-resting":
        return sweep(levels, order.leaves, band, lambda other: _is_own(order, other))
    # A dark iceberg's minimum also counts what its reserve finds, so an iceberg is not judged here.
    if policy == "off" and (order.time_in_force == FOK or (order.min_qty and not order.peak)):
        levels, again = tee(levels)
        check_immediacy(instrument, order, survey(again, order.leaves, band), centre)
    plan = sweep(levels, order.leaves, band)
    if policy == "cancel-incoming":
        _stop_at_own_order(order, plan)
    return plan


def _is_own(order: Order, other: Order) -> bool:
    return other.prevents_self_trade and other.firm == order.firm


def _stop_at_own_order(order: Order, plan: Plan) -> None:
    for index, (other, _, _) in enumerate(plan.fills):
        if _is_own(order, other):
            del plan.fills[index:]
            plan.avoided = [other]
            plan.quantity = sum(quantity for _, quantity, _ in plan.fills)
            plan.breach = None
            return


def check_immediacy(instrument: Instrument, order: Order, plan: Plan | None, centre: int | None) -> None:
    """An IOC, a FOK and an order with a minimum quantity must find enough to trade with at once."""
    if plan is None or not (plan.quantity or plan.breach):
        raise Refusal("no_liquidity")
    if order.time_in_force == FOK and plan.quantity < order.leaves:
        raise Refusal("fok_not_fillable", quantity=order.leaves, available=plan.quantity)
    if plan.quantity < order.min_qty:
        raise Refusal("min_qty_not_fillable", min_qty=order.min_qty, available=plan.quantity)
    if order.time_in_force == IOC and not plan.quantity:
        raise Refusal("ioc_outside_collars", **instrument.bounds(instrument.collars(centre)))


def market_to_limit_price(instrument: Instrument, order: Order) -> int:
    price = first_price(instrument.book.side(order.side != BUY), None, instrument.reference)
    if price is None:
        raise Refusal("market_to_limit_without_price")
    return price


def check_cross(instrument: Instrument, price: int) -> None:
    bids, asks = instrument.book.bids, instrument.book.asks
    given = instrument.text(price)
    # An unpriced order would take any price, so a cross always passes through it.
    if any(side.unpriced.orders or (side.best and side.is_better(side.best, price)) for side in (bids, asks)):
        bid, offer = (
            "market" if side.unpriced.orders else instrument.optional_text(side.best) for side in (bids, asks)
        )
        raise Refusal("cross_outside_spread", price=given, bid=bid or "none", offer=offer or "none")
    for cause, band in (
        ("cross_outside_collars", instrument.dynamic_collars()),
        ("cross_outside_static_collars", instrument.static_collars()),
    ):
        if band is not None and not band.holds(price):
            raise Refusal(cause, price=given, **instrument.bounds(band))
