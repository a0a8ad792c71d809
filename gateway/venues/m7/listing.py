"""One contract's open orders, and the books in which the active ones stand."""

from collections import defaultdict

from gateway.market.book import Book
from gateway.market.stops import Stops
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.records import Kind, Order

Books = defaultdict[str, Book[Order]]  # by delivery area


def best_prices(books: Books) -> tuple[int | None, int | None]:
    """The best bid and the best ask of all the areas."""
    return (
        max((book.bids.best for book in books.values() if book.bids.best is not None), default=None),
        min((book.asks.best for book in books.values() if book.asks.best is not None), default=None),
    )


class Listing:
    def __init__(self, contract: Contract) -> None:
        self.contract = contract
        self.orders: dict[int, Order] = {}
        self.books: Books = defaultdict(Book)
        self.indicative: Books = defaultdict(Book)
        self.stops: dict[bool, Stops[Order]] = {True: Stops(buy=True), False: Stops(buy=False)}
        self.quotes: dict[tuple[str, str, bool], Order] = {}
        # An all-or-none order meets only those of its own size, so it also stands in books of that size.
        self._by_size: dict[int, Books] = {}
        self._crossed_sizes: set[int] = set()

    def books_for(self, quantity: int) -> Books:
        """Those in which an order of this quantity finds its matches."""
        return self._by_size.get(quantity, defaultdict(Book)) if self.contract.trades_whole else self.books

    def leading_bids(self) -> list[Order]:
        """Each book's first bid, if it crosses an ask in any area. The best comes first."""
        candidates = [self._by_size[size] for size in self._crossed_sizes]
        bids = []
        for books in candidates if self.contract.trades_whole else [self.books]:
            _, ask = best_prices(books)
            firsts = (book.bids.first() for book in books.values())
            bids += [bid for bid in firsts if bid is not None and ask is not None and bid.price >= ask]
        return sorted(bids, key=lambda order: (-order.price, order.rank))

    def activate(self, order: Order) -> None:
        if order.stop is not None:
            self.stops[order.buy].add(order.stop, order.rank, order)
        elif order.kind is Kind.INDICATIVE:
            self.indicative[order.area].side(order.buy).add(order)
        elif order.is_queued:
            self.books[order.area].side(order.buy).add(order)
            if self.contract.trades_whole:
                self._by_size.setdefault(order.leaves, defaultdict(Book))[order.area].side(order.buy).add(order)
                self._review(order.leaves)

    def deactivate(self, order: Order) -> None:
        if order.stop is not None:
            self.stops[order.buy].remove(order.stop, order.rank)
        elif order.kind is Kind.INDICATIVE:
            self.indicative[order.area].side(order.buy).remove(order)
        elif order.is_queued:
            self.books[order.area].side(order.buy).remove(order)
            if self.contract.trades_whole:
                self._by_size[order.leaves][order.area].side(order.buy).remove(order)
                self._review(order.leaves)

    def resize(self, order: Order, leaves: int) -> None:
        """The order keeps its place. An all-or-none order in a book keeps its size too."""
        if order.is_queued or order.kind is Kind.INDICATIVE:
            books = self.books if order.is_queued else self.indicative
            books[order.area].side(order.buy).resize(order, leaves)
        order.leaves = leaves

    def _review(self, size: int) -> None:
        bid, ask = best_prices(self._by_size[size])
        if bid is not None and ask is not None and bid >= ask:
            self._crossed_sizes.add(size)
        else:
            self._crossed_sizes.discard(size)
        if bid is None and ask is None:
            del self._by_size[size]
