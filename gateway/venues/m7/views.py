"""Books as a trader in one area sees them, and as the operator does."""

from collections import Counter
from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.market import Market
from gateway.venues.m7.records import Kind, Order, Restriction, State
from gateway.venues.m7.switches import TRADING, Phase
from gateway.venues.m7.units import price_text, quantity_text

MAX_BOOKS_WITHOUT_ORDERS = 4


def displayed(market: Market, contract: Contract, buy: bool) -> list[Order]:
    """One side of every area, in priority order. Indicative orders are shown, though they never trade."""
    listing = market.orders.listings.get(contract.id)
    orders = [
        order
        for order in (listing.orders.values() if listing else ())
        if order.buy == buy and order.state is State.ACTIVE and (order.is_queued or order.kind is Kind.INDICATIVE)
    ]
    return sorted(orders, key=lambda order: (-order.price if buy else order.price, order.rank))


def visible_from(market: Market, contract: Contract, area: str, buy: bool, now: int) -> list[tuple[Order, int]]:
    """Orders of other market areas are shown as far as the capacity would carry them."""
    here, used = market.market_area(area), Counter[str]()
    rows = []
    for order in displayed(market, contract, buy):
        there, quantity = market.market_area(order.area), order.shown
        if there != here:
            source, target = (here, there) if buy else (there, here)
            crosses = contract.product.config.cross_border and order.kind is not Kind.INDICATIVE
            room = market.capacity.available(source, target, contract, now) - used[there] if crosses else 0
            if room <= 0 or (room < quantity and order.restriction is Restriction.AON):
                continue
            quantity = min(quantity, room)
            used[there] += quantity
        rows.append((order, quantity))
    return rows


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
    sides = {name: displayed(market, contract, buy)[:limit] for name, buy in (("bids", True), ("asks", False))}
    return {"contract": contract.id, "indicative_price": None} | {
        name: [order_row(order) for order in orders] for name, orders in sides.items()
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
    books = listing.books.values() if listing else ()
    phases = {phase_in(market, contract, area, now) for area in contract.product.areas}
    prices = {
        "reference_price": market.closing_prices.get(contract.id),
        "last_price": market.last_prices.get(contract.id),
        "best_bid": max((each.bids.best for each in books if each.bids.best is not None), default=None),
        "best_ask": min((each.asks.best for each in books if each.asks.best is not None), default=None),
    }
    return {
        "symbol": contract.id,
        "class": contract.product.name,
        "phase": next(phase for phase in (*TRADING, *Phase) if phase in phases).value,
        **{name: None if price is None else price_text(price) for name, price in prices.items()},
        "orders": sum(len(each) for each in books),
    }
