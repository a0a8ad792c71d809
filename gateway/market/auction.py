"""Uncrossing a book at one price, as a plan: nothing here changes the book."""

from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from gateway.market.book import Book, Side
from gateway.market.matching import Order, offers


class Uncrossing(NamedTuple):
    price: int
    volume: int


def uncrossing(book: Book[Order], reference: int) -> Uncrossing | None:
    """The auction's price and volume, or None if nothing would trade.

    Of the prices with the largest volume, those that leave no better-priced limit unfilled;
    of these, the nearest to the reference price, which may itself be the answer.
    """
    prices = sorted({reference, *_crossing_prices(book.bids, book.asks), *_crossing_prices(book.asks, book.bids)})
    demand = _depth(book.bids, prices[::-1])
    supply = _depth(book.asks, prices)
    volume = max(min(demand[price][0], supply[price][0]) for price in prices)
    if not volume:
        return None
    fair = [
        price
        for price in prices
        if min(demand[price][0], supply[price][0]) == volume and max(demand[price][1], supply[price][1]) <= volume
    ]
    return Uncrossing(min(fair, key=lambda price: abs(price - reference)), volume)


def pairings(book: Book[Order], volume: int) -> list[tuple[Order, Order, int]]:
    """The auction's trades as (buy, sell, quantity), each side in priority order."""
    trades = []
    buys, sells = _queue(book.bids), _queue(book.asks)
    bid = asked = 0
    while volume:
        if not bid:
            buy, bid = next(buys)
        if not asked:
            sell, asked = next(sells)
        quantity = min(bid, asked, volume)
        trades.append((buy, sell, quantity))
        bid, asked, volume = bid - quantity, asked - quantity, volume - quantity
    return trades


def _queue(side: Side[Order]) -> Iterator[tuple[Order, int]]:
    for level in side.levels():
        yield from offers(level)


def _crossing_prices(side: Side[Order], opposite: Side[Order]) -> Iterator[int]:
    if opposite.unpriced.orders:
        return side.prices()
    best = opposite.best
    return takewhile(lambda price: best is not None and not side.is_better(best, price), side.prices())


def _depth(side: Side[Order], prices: list[int]) -> dict[int, tuple[int, int]]:
    """For each price, best first: the quantity willing to trade there, and the volume that fills every better limit."""
    depth = {}
    limits = side.prices()
    limit = next(limits, None)
    willing = side.unpriced.quantity
    needed = 0
    for price in prices:
        while limit is not None and side.is_better(limit, price):
            needed = willing = willing + side.level(limit).quantity
            limit = next(limits, None)
        depth[price] = (willing + (side.level(limit).quantity if limit == price else 0), needed)
    return depth
