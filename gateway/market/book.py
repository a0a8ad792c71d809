"""Price-time queues. They hold any venue's orders and know nothing of how those match."""

from collections import OrderedDict
from collections.abc import Iterator
from itertools import chain
from typing import Generic, Protocol, TypeVar

from sortedcontainers import SortedList


class Queued(Protocol):
    """While an order is queued, its `id` and `price` stay as they are and `leaves` changes only through `resize`."""

    leaves: int

    @property
    def id(self) -> int: ...

    @property
    def price(self) -> int | None:
        """Any integer, negative too. None for an unpriced order."""


Order = TypeVar("Order", bound=Queued)


class Level(Generic[Order]):
    """The orders at one price, oldest first, and the sum of their leaves."""

    __slots__ = ("orders", "price", "quantity")

    def __init__(self, price: int | None) -> None:
        self.price = price
        self.quantity = 0
        # A plain dict finds its first key by stepping over every deleted one; this is a linked list.
        self.orders: OrderedDict[int, Order] = OrderedDict()


class Side(Generic[Order]):
    """Unpriced orders first, then limits from the best price. `best` is the best limit price."""

    __slots__ = ("_count", "_levels", "_prices", "best", "is_bid", "unpriced")

    def __init__(self, is_bid: bool) -> None:
        self.is_bid = is_bid
        self.best: int | None = None
        self.unpriced: Level[Order] = Level(None)
        self._levels: dict[int | None, Level[Order]] = {None: self.unpriced}
        self._prices: SortedList[int] = SortedList()
        self._count = 0

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Order]:
        """In priority order, lazily. Do not add or remove while iterating."""
        return chain.from_iterable(level.orders.values() for level in self.levels())

    def __contains__(self, order: Order) -> bool:
        level = self._levels.get(order.price)
        return level is not None and order.id in level.orders

    def levels(self) -> Iterator[Level[Order]]:
        """The levels that hold orders, in priority order."""
        if self.unpriced.orders:
            yield self.unpriced
        for price in self.prices():
            yield self._levels[price]

    def prices(self) -> Iterator[int]:
        """The limit prices, best first."""
        return reversed(self._prices) if self.is_bid else iter(self._prices)

    def level(self, price: int | None) -> Level[Order]:
        return self._levels[price]

    def first(self) -> Order | None:
        level = self.unpriced if self.unpriced.orders else self._levels[self.best]
        return next(iter(level.orders.values()), None)

    def is_better(self, price: int, other: int) -> bool:
        """Whether `price` ranks strictly ahead of `other` on this side."""
        return price > other if self.is_bid else price < other

    def add(self, order: Order) -> None:
        """Queues the order at the back of its level."""
        price = order.price
        level = self._levels.get(price)
        if level is None:
            assert price is not None
            level = self._levels[price] = Level(price)
            self._prices.add(price)
            if self.best is None or self.is_better(price, self.best):
                self.best = price
        level.orders[order.id] = order
        level.quantity += order.leaves
        self._count += 1

    def remove(self, order: Order) -> None:
        price = order.price
        level = self._levels[price]
        del level.orders[order.id]
        level.quantity -= order.leaves
        self._count -= 1
        if not level.orders and price is not None:
            del self._levels[price]
            self._prices.remove(price)
            if price == self.best:
                self.best = self._prices[-1 if self.is_bid else 0] if self._prices else None

    def resize(self, order: Order, leaves: int) -> None:
        """Sets the order's leaves. It keeps its place, unless nothing is left: then it is removed."""
        if leaves:
            self._levels[order.price].quantity += leaves - order.leaves
        else:
            self.remove(order)
        order.leaves = leaves

    def replace(self, old: Order, new: Order) -> None:
        """Gives the old order's place to one with the same id and price."""
        level = self._levels[old.price]
        level.orders[old.id] = new
        level.quantity += new.leaves - old.leaves

    def send_to_back(self, order: Order) -> None:
        self._levels[order.price].orders.move_to_end(order.id)


class Book(Generic[Order]):
    __slots__ = ("asks", "bids")

    def __init__(self) -> None:
        self.bids: Side[Order] = Side(is_bid=True)
        self.asks: Side[Order] = Side(is_bid=False)

    def __len__(self) -> int:
        return len(self.bids) + len(self.asks)

    def side(self, buy: bool) -> Side[Order]:
        return self.bids if buy else self.asks
