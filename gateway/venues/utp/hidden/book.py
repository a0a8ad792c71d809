"""The quantity of one instrument that waits outside its lit book."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from sortedcontainers import SortedKeyList

from gateway.venues.utp.order import Order
from gateway.venues.utp.terms import BUY, SELL


class Quote(NamedTuple):
    """The best displayed limits, which pegs follow."""

    bid: int | None = None
    ask: int | None = None


@dataclass(slots=True, eq=False)
class Slot:
    """A hidden order, or the reserve of a dark iceberg. Without a price it is parked."""

    order: Order
    pegged: bool = False
    meets_displayed: bool = False
    minimum_is_per_trade: bool = False
    price: int | None = None

    @property
    def quantity(self) -> int:
        return self.order.hidden if self.order.peak else self.order.leaves

    @property
    def minimum(self) -> int:
        return min(self.order.min_qty, self.quantity)

    @property
    def time(self) -> int:
        # Each new peak renews an iceberg's rank, but its reserve has been waiting since entry.
        return self.order.id if self.order.peak else self.order.rank


def priority(slot: Slot) -> tuple[int, int]:
    price = slot.price or 0
    return -price if slot.order.side == BUY else price, slot.time


def _queues() -> "dict[str, SortedKeyList[Slot, tuple[int, int]]]":
    return {side: SortedKeyList(key=priority) for side in (BUY, SELL)}


class HiddenBook:
    """`sides` hold the slots that have a price, best first, and `willing` those of them that meet displayed orders.

    A peg keeps its time when it moves.
    """

    def __init__(self, price_of: Callable[[Order, Quote], int | None]) -> None:
        self.slots: dict[int, Slot] = {}
        self.sides = _queues()
        self.willing = _queues()
        self.quote = Quote()
        self._pegs: dict[int, Slot] = {}
        self._price_of = price_of

    def add(self, slot: Slot) -> None:
        self.slots[slot.order.id] = slot
        if slot.pegged:
            self._pegs[slot.order.id] = slot
        self._move(slot, self._price_of(slot.order, self.quote))

    def discard(self, order: Order) -> None:
        slot = self.slots.pop(order.id, None)
        if slot is not None:
            self._pegs.pop(order.id, None)
            self._move(slot, None)

    def follow(self, quote: Quote) -> None:
        if quote != self.quote:
            self.quote = quote
            for slot in self._pegs.values():
                self._move(slot, self._price_of(slot.order, quote))

    def _move(self, slot: Slot, price: int | None) -> None:
        if price == slot.price:
            return
        side = slot.order.side
        queues = (self.sides[side], self.willing[side]) if slot.meets_displayed else (self.sides[side],)
        for queue in queues if slot.price is not None else ():
            queue.remove(slot)
        slot.price = price
        for queue in queues if price is not None else ():
            queue.add(slot)
