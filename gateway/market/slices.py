"""Continuous matching across several books, where icebergs trade slice by slice. It only plans, and changes no book."""

from collections.abc import Iterable, Iterator, MutableMapping
from heapq import heappop, heappush
from itertools import count
from typing import Generic, NamedTuple, Protocol, TypeVar

from gateway.market.book import Side


class Sliced(Protocol):
    """An order shows `shown` of its `leaves`. Each next slice is `peak`, at a price that has moved by `delta`."""

    id: int
    rank: int
    buy: bool
    price: int
    leaves: int
    shown: int
    peak: int
    delta: int


Order = TypeVar("Order", bound=Sliced)


class Fill(NamedTuple, Generic[Order]):
    resting: Order
    quantity: int
    price: int


class Source(NamedTuple, Generic[Order]):
    """A book's side. What trades from it is drawn from the allowance named `pool`, if it names one."""

    side: Side[Order]
    pool: str | None = None


class _Slice(Generic[Order]):
    """An order as the plan has left it."""

    __slots__ = ("followers", "leaves", "order", "pool", "price", "shown")

    def __init__(self, order: Order, pool: str | None = None, followers: Iterator[Order] | None = None) -> None:
        self.order = order
        self.pool = pool
        self.followers = followers
        self.price = order.price
        self.leaves = order.leaves
        self.shown = order.shown

    def take(self, quantity: int) -> bool:
        """Whether that used the slice up and brought on another."""
        self.leaves -= quantity
        self.shown -= quantity
        if self.shown or not self.leaves:
            return False
        self.shown = min(self.order.peak, self.leaves)
        self.price += self.order.delta
        return True


class _Queue(Generic[Order]):
    """The sources merged by price, then time. It holds only each one's first order, and the new slices."""

    def __init__(self, sources: Iterable[Source[Order]], taker_buys: bool) -> None:
        self._sign = 1 if taker_buys else -1
        self._heap: list[tuple[int, bool, int, _Slice[Order]]] = []
        self._refills = count()
        for side, pool in sources:
            self._draw(iter(side), pool)

    def first(self, limit: int) -> _Slice[Order] | None:
        return self._heap[0][3] if self._heap and self._heap[0][0] <= self._sign * limit else None

    def drop_source(self) -> None:
        heappop(self._heap)

    def drop_first(self, refilled: bool = False) -> None:
        first = heappop(self._heap)[3]
        if first.followers is not None:
            self._draw(first.followers, first.pool)
            first.followers = None
        if refilled:
            heappush(self._heap, (self._sign * first.price, True, next(self._refills), first))

    def _draw(self, orders: Iterator[Order], pool: str | None) -> None:
        order = next(orders, None)
        if order is not None:
            heappush(self._heap, (self._sign * order.price, False, order.rank, _Slice(order, pool, orders)))


def plan_slices(
    incoming: Order, sources: Iterable[Source[Order]], allowances: MutableMapping[str, int]
) -> list[Fill[Order]]:
    """The fills in order, each at the resting slice's price. What they use is taken off `allowances`."""
    queue = _Queue(sources, incoming.buy)
    taker = _Slice(incoming)
    fills: list[Fill[Order]] = []
    while taker.leaves and (maker := queue.first(taker.price)) is not None:
        quantity = min(taker.shown, maker.shown)
        if maker.pool is not None:
            quantity = min(quantity, allowances[maker.pool])
            if quantity <= 0:
                queue.drop_source()
                continue
            allowances[maker.pool] -= quantity
        fills.append(Fill(maker.order, quantity, maker.price))
        taker.take(quantity)
        refilled = maker.take(quantity)
        if refilled or not maker.leaves:
            queue.drop_first(refilled)
    return fills


def first_orders(incoming: Order, sources: Iterable[Source[Order]]) -> Iterator[tuple[Order, str | None]]:
    """Each source's first order if it is within the limit, best first, each with its pool."""
    queue = _Queue(sources, incoming.buy)
    while (maker := queue.first(incoming.price)) is not None:
        yield maker.order, maker.pool
        queue.drop_source()
