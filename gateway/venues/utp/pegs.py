"""The pegs in one lit book, indexed so that following a price costs no more than the pegs that move."""

from collections import Counter
from itertools import takewhile

from gateway.market.book import Side
from gateway.venues.utp.order import Order
from gateway.venues.utp.terms import BUY


class Pegs(dict[int, Order]):
    """By id. Change it only through `add` and `discard`, and discard a peg before its price changes."""

    __slots__ = ("_counts", "_following")

    def __init__(self) -> None:
        self._counts: Counter[tuple[bool, int | None]] = Counter()  # by side and price
        # By side, those that their own limit does not hold back. They all stand at the price last followed.
        self._following: dict[bool, dict[int, Order]] = {True: {}, False: {}}

    def add(self, peg: Order) -> None:
        self[peg.id] = peg
        self._counts[peg.side == BUY, peg.price] += 1
        if peg.price != peg.limit:
            self._following[peg.side == BUY][peg.id] = peg

    def discard(self, order_id: int) -> None:
        peg = self.pop(order_id, None)
        if peg is None:
            return
        self._following[peg.side == BUY].pop(order_id, None)
        level = peg.side == BUY, peg.price
        self._counts[level] -= 1
        if not self._counts[level]:
            del self._counts[level]

    def followed(self, side: Side[Order]) -> int | None:
        """The best price that has an ordinary limit."""
        for price in side.prices():
            if len(side.level(price).orders) > self._counts[side.is_bid, price]:
                return price
        return None

    def out_of_place(self, side: Side[Order], followed: int | None) -> set[Order]:
        """Those ahead of the followed price, and those behind it that are free to catch up."""
        ahead = takewhile(lambda price: price != followed, side.prices())
        pegs = {peg for price in ahead for peg in side.level(price).orders.values()}
        following = self._following[side.is_bid].values()
        if following and next(reversed(following)).price != followed:
            pegs.update(following)
        return pegs


def peg_price(peg: Order, followed: int) -> int:
    if peg.limit is None:
        return followed
    return min(followed, peg.limit) if peg.side == BUY else max(followed, peg.limit)
