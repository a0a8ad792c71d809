"""What an order would trade, across delivery areas and within the capacity between them. Nothing here changes state."""

from gateway.market.slices import Fill, Source, first_orders, plan_slices
from gateway.venues.m7.capacity import Flows
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.listing import Books
from gateway.venues.m7.market import Market
from gateway.venues.m7.records import Kind, Order, Restriction, State
from gateway.venues.m7.switches import TRADING, Phase
from gateway.venues.refusal import Refusal

Fills = list[Fill[Order]]


def plan(market: Market, order: Order, contract: Contract, now: int, planned: Flows | None = None) -> Fills:
    """An incoming order's fills. `planned` holds the flows of other orders that must trade together with it."""
    if order.state is not State.ACTIVE or not order.is_queued:
        return []
    fills, lacks_capacity = crossing(market, order, contract, now, planned)
    if lacks_capacity and order.restriction is Restriction.AON:
        raise Refusal("not_enough_capacity_for_aon")
    if order.restriction is Restriction.FOK and sum(fill.quantity for fill in fills) < order.leaves:
        return []
    if any(is_self_trade(market, order, fill.resting) for fill in fills):
        raise Refusal("order_rejected_self_trade_protection")
    if planned is not None:
        for fill in fills:
            source, target = direction(market, order, fill.resting.area)
            if source != target:
                for quarter in contract.quarters:
                    planned[quarter, source, target] = planned.get((quarter, source, target), 0) + fill.quantity
    return fills


def crossing(
    market: Market, order: Order, contract: Contract, now: int, planned: Flows | None = None
) -> tuple[Fills, bool]:
    """The fills, and whether an all-or-none order found its match only beyond the capacity."""
    listing = market.orders.listings.get(contract.id)
    if listing is None:
        return [], False
    sources, allowances = reachable(market, order, contract, listing.books_for(order.leaves), now, planned)
    best_prices = [source.side.best for source in sources if source.side.best is not None]
    if not best_prices or (min(best_prices) > order.price if order.buy else max(best_prices) < order.price):
        return [], False
    if not contract.trades_whole:
        return plan_slices(order, sources, allowances), False
    lacks_capacity = False
    for resting, pool in first_orders(order, sources):
        if pool is None or allowances[pool] >= order.leaves:
            return [Fill(resting, order.leaves, resting.price)], False
        lacks_capacity = True
    return [], lacks_capacity


def reachable(
    market: Market, order: Order, contract: Contract, books: Books, now: int, planned: Flows | None = None
) -> tuple[list[Source[Order]], dict[str, int]]:
    """The opposite sides that the order may trade with, and the capacity to each other market area."""
    sources: list[Source[Order]] = []
    allowances: dict[str, int] = {}
    phases = TRADING if order.kind is Kind.BALANCE else (Phase.CONTINUOUS,)
    if market.switches.phase(contract, order.area, now) not in phases:
        return sources, allowances
    for area, book in books.items():
        side = book.side(not order.buy)
        if not side or market.switches.phase(contract, area, now) not in phases:
            continue
        source, target = direction(market, order, area)
        if source == target:
            sources.append(Source(side))
        elif contract.product.config.cross_border:
            available = market.capacity.available(source, target, contract, now, planned)
            if available:
                pool = market.market_area(area)
                allowances[pool] = available
                sources.append(Source(side, pool))
    return sources, allowances


def direction(market: Market, order: Order, other_area: str) -> tuple[str, str]:
    """Power flows from the seller's market area to the buyer's."""
    own, other = market.market_area(order.area), market.market_area(other_area)
    return (other, own) if order.buy else (own, other)


def is_self_trade(market: Market, order: Order, other: Order) -> bool:
    if order.member != other.member:
        return False
    protection = market.config.members[order.member].self_trade_protection
    return protection == "member" or (protection == "group" and order.group == other.group)
