"""Stop orders that wait for their trigger."""

from typing import Generic, TypeVar

from sortedcontainers import SortedDict

Order = TypeVar("Order")


class Stops(Generic[Order]):
    """One side's stops. `rank` is the order's place in time, and no two share one."""

    __slots__ = ("_sign", "waiting")

    def __init__(self, buy: bool) -> None:
        self._sign = 1 if buy else -1
        self.waiting: SortedDict[tuple[int, int], Order] = SortedDict()

    def add(self, trigger: int, rank: int, order: Order) -> None:
        self.waiting[self._sign * trigger, rank] = order

    def remove(self, trigger: int, rank: int) -> None:
        del self.waiting[self._sign * trigger, rank]

    def reached_by(self, price: int) -> list[Order]:
        """Buy stops at or below the price, or sell stops at or above it: those passed first, then the oldest."""
        keys = self.waiting.irange(maximum=(self._sign * price + 1, -1))
        return [self.waiting[key] for key in keys]
