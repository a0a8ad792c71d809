"""Continuous matching, as a plan: nothing here changes a book, so a venue can still refuse the order."""

from collections.abc import Callable, Iterator
from typing import Generic, NamedTuple, Protocol, TypeVar

from gateway.market.book import Level, Queued, Side


class Matchable(Queued, Protocol):
    @property
    def hidden(self) -> int:
        """The part of `leaves` that an iceberg does not display."""


Order = TypeVar("Order", bound=Matchable)


class Band(NamedTuple):
    """The prices at which trading is allowed, bounds included."""

    low: int
    high: int

    def holds(self, price: int) -> bool:
        return self.low <= price <= self.high


class Sweep(Generic[Order]):
    """What an incoming order would do.

    `fills` are (resting order, quantity, price), in order. `breach` is the price outside the band at which the
    rest would have traded next. `avoided` are the resting orders that it met and may not trade with.
    """

    __slots__ = ("avoided", "breach", "fills", "quantity")

    def __init__(self) -> None:
        self.fills: list[tuple[Order, int, int]] = []
        self.avoided: list[Order] = []
        self.quantity = 0
        self.breach: int | None = None


def offers(level: Level[Order]) -> Iterator[tuple[Order, int]]:
    """A level's quantity in the order it trades: all that is displayed, then each iceberg's whole reserve."""
    icebergs = []
    for order in level.orders.values():
        if order.hidden:
            icebergs.append(order)
        yield order, order.leaves - order.hidden
    for order in icebergs:
        yield order, order.hidden


def first_price(resting: Side[Order], limit: int | None, reference: int) -> int | None:
    """The price at which an incoming order would first meet this side, whether or not its limit allows it.

    Against an unpriced order that is the best, for the incoming order, of the reference price,
    the best resting limit and its own limit.
    """
    if not resting.unpriced.orders:
        return resting.best
    prices = [price for price in (reference, resting.best, limit) if price is not None]
    return max(prices) if resting.is_bid else min(prices)


def reachable(resting: Side[Order], limit: int | None, reference: int) -> Iterator[tuple[Level[Order], int]]:
    """The levels that an incoming order's limit reaches, each with the price it would trade at."""
    for level in resting.levels():
        price = first_price(resting, limit, reference) if level.price is None else level.price
        assert price is not None
        if limit is not None and resting.is_better(limit, price):
            return
        yield level, price


def sweep(
    levels: Iterator[tuple[Level[Order], int]],
    quantity: int,
    band: Band | None = None,
    avoid: Callable[[Order], bool] | None = None,
) -> Sweep[Order]:
    """Plans an incoming order's way through `reachable` levels."""
    plan: Sweep[Order] = Sweep()
    wanted = quantity
    for level, price in levels:
        if band is not None and not band.low <= price <= band.high:
            plan.breach = price
            break
        avoided: dict[int, Order] = {}
        for order, offered in offers(level):
            if avoid is not None and avoid(order):
                avoided[order.id] = order
                continue
            taken = offered if offered < wanted else wanted
            plan.fills.append((order, taken, price))
            wanted -= taken
            if not wanted:
                break
        plan.avoided += avoided.values()
        if not wanted:
            break
    plan.quantity = quantity - wanted
    return plan


def survey(levels: Iterator[tuple[Level[Order], int]], quantity: int, band: Band | None = None) -> Sweep[Order]:
    """The quantity and the breach that `sweep` would find, without its fills. It reads only the levels' totals."""
    plan: Sweep[Order] = Sweep()
    for level, price in levels:
        if band is not None and not band.holds(price):
            plan.breach = price
            break
        plan.quantity = min(plan.quantity + level.quantity, quantity)
        if plan.quantity == quantity:
            break
    return plan
