"""Puts the stored live orders back into their books, or refuses a configuration that would lose one."""

from collections import Counter

from gateway.errors import UserError
from gateway.venues.utp.entities import by_rank
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Listing, Order


def restore_orders(market: Market) -> None:
    shelf = market.host.shelf("listings", Listing)
    stored = dict(shelf.items())
    listings = {
        symbol: Listing(each.decimals, each.trading_class.id, each.trading_class.config.model)
        for symbol, each in market.instruments.items()
    }
    orders = sorted((order for _, order in market.register.shelf.items()), key=by_rank)
    misfits = Counter(filter(None, (_misfit(market, order, stored, listings) for order in orders)))
    if misfits:
        problem, count = misfits.most_common(1)[0]
        raise UserError(
            f"the journal holds {count} live UTP order(s) {problem}. "
            "Put the setting back and cancel them first, or use another --data directory."
        )
    for symbol, listing in listings.items():
        if stored.get(symbol) != listing:
            shelf.put(symbol, listing)
    for order in orders:
        instrument = market.instruments[order.symbol]
        # Each decoded order has its own copy of these texts.
        order.symbol, order.firm = instrument.id, market.firms[order.firm].id
        order.session = market.host.members[order.session].name
        market.register.index(order)
        instrument.trading_class.model.place(instrument, order)


def _misfit(market: Market, order: Order, stored: dict[str, Listing], listings: dict[str, Listing]) -> str | None:
    if order.symbol not in listings:
        return f"in {order.symbol}, which is no longer in [utp.instruments]"
    if order.firm not in market.firms:
        return f"of the firm {order.firm}, which is no longer in [utp.firms]"
    member = market.host.members.get(order.session)
    if member is None:
        return f"of the session {order.session}, which no longer trades on this venue"
    if order.firm != member.firm and order.firm not in member.options.acts_for:
        return f"that the session {order.session} entered for {order.firm}, for which it may no longer act"
    was = stored.get(order.symbol)
    if was is not None and was != listings[order.symbol]:
        return (
            f"in {order.symbol}, entered when it had {was.decimals} decimals and the class {was.class_id} "
            f"with the model {was.model}"
        )
    return None
