"""Books as a trader in one area sees them, and as the operator does."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from datetime import timedelta
from heapq import merge
from itertools import islice
from typing import Any

from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.listing import best_prices
from gateway.venues.m7.market import Market
from gateway.venues.m7.records import Order, Restriction
from gateway.venues.m7.switches import TRADING, Phase
from gateway.venues.m7.units import price_text, quantity_text

MAX_BOOKS_WITHOUT_ORDERS = 4


def displayed(
    market: Market, contract: Contract, buy: bool, areas: Iterable[str], firm: bool = False
) -> Iterator[Order]:
    """One side of these areas, in priority order. Indicative orders never trade, so they are not `firm`."""
    listing = market.orders.listings.get(contract.id)
    if listing is None:
        return iter(())
    kinds = (listing.books,) if firm else (listing.books, listing.indicative)
    return merge(*(books[area].side(buy) for area in areas for books in kinds if area in books), key=_priority)


def visible_from(market: Market, contract: Contract, area: str, buy: bool, now: int) -> Iterator[tuple[Order, int]]:
    """Orders of other market areas are shown as far as the capacity would carry them."""
    here, areas = market.market_area(area), defaultdict[str, list[str]](list)
    for each in contract.product.areas:
        areas[market.market_area(each)].append(each)
    rows: list[Iterator[tuple[Order, int]]] = [
        ((order, order.shown) for order in displayed(market, contract, buy, areas.pop(here, ())))
    ]
    for there, foreign in areas.items() if contract.product.config.cross_border else ():
        source, target = (here, there) if buy else (there, here)
        room = market.capacity.available(source, target, contract, now)
        rows.append(_within(room, displayed(market, contract, buy, foreign, firm=True)))
    return merge(*rows, key=lambda row: _priority(row[0]))


def _within(room: int, orders: Iterable[Order]) -> Iterator[tuple[Order, int]]:
    for order in orders:
        if room <= 0:
            return
        if order.shown <= room or order.restriction is not Restriction.AON:
            yield order, min(order.shown, room)
            room -= order.shown


def _priority(order: Order) -> tuple[int, int]:
    return -order.price if order.buy else order.price, order.rank


def phase_in(market: Market, contract: Contract, area: str, now: int) -> Phase:
    """The contract's phase, with the halts that lie over it."""
    stopped = market.switches.stopped
    phase = market.switches.phase(contract, area, now)
    is_halted = stopped("service") or stopped("area", area) or stopped("product", contract.product.name)
    return Phase.HALTED if is_halted and phase in TRADING else phase


def open_contracts(market: Market, now: int) -> list[Contract]:
    today = market.calendar.local(now).date()
    days = max((product.config.opens_days_before for product in market.reference.products.values()), default=0)
    contracts = [
        contract
        for contract in market.calendar.between(today, today + timedelta(days + 1))
        if any(
            market.switches.phase(contract, area, now) not in (Phase.PENDING, Phase.CLOSED)
            for area in contract.product.areas
        )
    ]
    return _by_delivery(contracts)


def book_rows(market: Market, now: int) -> list[dict[str, Any]]:
    """The contracts that have orders, and each product's next few."""
    contracts = {key: listing.contract for key, listing in market.orders.listings.items()}
    listed = Counter[str]()
    for contract in open_contracts(market, now):
        listed[contract.product.name] += 1
        if listed[contract.product.name] <= MAX_BOOKS_WITHOUT_ORDERS:
            contracts[contract.id] = contract
    return [_book_row(market, contract, now) for contract in _by_delivery(contracts.values())]


def book(market: Market, contract: Contract, limit: int | None) -> dict[str, Any]:
    return {"contract": contract.id, "indicative_price": None} | {
        name: [order_row(order) for order in islice(displayed(market, contract, buy, contract.product.areas), limit)]
        for name, buy in (("bids", True), ("asks", False))
    }


def order_row(order: Order) -> dict[str, Any]:
    return {
        "cl_ord_id": order.cl_ord_id,
        "price": price_text(order.price),
        "leaves": quantity_text(order.leaves),
        "shown": quantity_text(order.shown),
        "order_id": str(order.id),
        "session": order.session,
        "area": order.area,
        "group": order.group,
        "type": order.kind.name.lower(),
    }


def _by_delivery(contracts: Iterable[Contract]) -> list[Contract]:
    return sorted(contracts, key=lambda contract: (contract.start, contract.id))


def _book_row(market: Market, contract: Contract, now: int) -> dict[str, Any]:
    listing = market.orders.listings.get(contract.id)
    best_bid, best_ask = best_prices(listing.books) if listing else (None, None)
    phases = {phase_in(market, contract, area, now) for area in contract.product.areas}
    prices = {
        "reference_price": market.closing_prices.get(contract.id),
        "last_price": market.last_prices.get(contract.id),
        "best_bid": best_bid,
        "best_ask": best_ask,
    }
    return {
        "symbol": contract.id,
        "class": contract.product.name,
        "phase": next(phase for phase in (*TRADING, *Phase) if phase in phases).value,
        **{name: None if price is None else price_text(price) for name, price in prices.items()},
        "orders": sum(map(len, listing.books.values())) if listing else 0,
    }
