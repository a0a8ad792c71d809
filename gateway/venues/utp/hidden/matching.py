"""What an order would do across the lit book and the hidden one. Nothing here changes either."""

from collections.abc import Iterable, Iterator, Sequence
from heapq import merge
from typing import NamedTuple

from gateway.market.matching import Band, Sweep, offers, reachable
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.hidden.book import Slot
from gateway.venues.utp.order import Order
from gateway.venues.utp.terms import BUY, TRADING_AT_LAST


class Taker(NamedTuple):
    order: Order
    quantity: int
    limit: int | None
    meets_displayed: bool = True
    minimum: int = 0
    minimum_is_per_trade: bool = False
    self_trade_policy: str = "off"  # or a class's policy, or "skip"


class Offer(NamedTuple):
    price: int
    order: Order
    quantity: int
    is_displayed: bool


class HiddenPlan(Sweep[Order]):
    """`reserves` are the fills that come out of an iceberg's reserve and leave its peak as it is."""

    __slots__ = ("reserves",)

    def __init__(self) -> None:
        super().__init__()
        self.reserves: list[tuple[Order, int]] = []


def reaches(side: str, limit: int | None, price: int) -> bool:
    return limit is None or (limit >= price if side == BUY else limit <= price)


def hidden_offers(
    instrument: Instrument, taker: Taker, slots: Iterable[Slot], bands: Sequence[Band]
) -> Iterator[Offer]:
    """A price outside `bands` is passed over: stopping an order there would give the hidden one away."""
    at_last = instrument.trading_class.phase == TRADING_AT_LAST
    for slot in slots:
        assert slot.price is not None
        if not reaches(taker.order.side, taker.limit, slot.price):
            return
        price = instrument.reference if at_last else slot.price
        if all(band.holds(price) for band in bands):
            yield Offer(price, slot.order, slot.quantity, is_displayed=False)


def _displayed_offers(instrument: Instrument, taker: Taker) -> Iterator[Offer]:
    at_last, reference = instrument.trading_class.phase == TRADING_AT_LAST, instrument.reference
    for level, price in reachable(instrument.book.side(taker.order.side != BUY), taker.limit, reference):
        for order, quantity in offers(level):
            yield Offer(reference if at_last else price, order, quantity, is_displayed=True)


def plan_across(
    instrument: Instrument, taker: Taker, hidden: Iterable[Offer], centre: int | None = None
) -> HiddenPlan | None:
    """By price, then the lit book first, then time. None if the taker meets nothing, or less than its minimum."""
    sign = 1 if taker.order.side == BUY else -1
    displayed = _displayed_offers(instrument, taker) if taker.meets_displayed else ()
    band = None if instrument.trading_class.phase == TRADING_AT_LAST else instrument.collars(centre)
    plan, wanted = HiddenPlan(), taker.quantity
    taken: dict[int, int] = {}  # an iceberg's reserve is on offer in both books
    for price, other, offered, is_displayed in merge(displayed, hidden, key=lambda offer: sign * offer.price):
        if is_displayed and band is not None and not band.holds(price):
            plan.breach = price
            break
        quantity = min(offered, other.leaves - taken.get(other.id, 0), wanted)
        if not quantity or (not is_displayed and quantity < min(other.min_qty, offered)):
            continue
        if taker.minimum_is_per_trade and quantity < min(taker.minimum, wanted):
            if is_displayed:
                break  # nobody may trade past a displayed order
            continue
        if taker.self_trade_policy != "off" and other.prevents_self_trade and other.firm == taker.order.firm:
            if taker.self_trade_policy != "skip" and other not in plan.avoided:
                plan.avoided.append(other)
            if taker.self_trade_policy == "cancel-incoming":
                break
            continue
        plan.fills.append((other, quantity, price))
        if other.peak and not is_displayed:
            plan.reserves.append((other, quantity))
        taken[other.id] = taken.get(other.id, 0) + quantity
        wanted -= quantity
        if not wanted:
            break
    plan.quantity = taker.quantity - wanted
    if plan.quantity < min(taker.minimum, taker.quantity):
        return None
    return plan if plan.fills or plan.avoided or plan.breach else None
