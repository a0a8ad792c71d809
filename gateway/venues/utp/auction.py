"""What a change of phase does to one lit book."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gateway.market.auction import pairings, uncrossing
from gateway.venues.utp.entities import Instrument, by_rank
from gateway.venues.utp.order import Order
from gateway.venues.utp.terms import (
    AUCTION_ONLY,
    BUY,
    CALL_PHASES,
    CANCELLED,
    CLOSING_CALL,
    CONTINUOUS,
    EXPIRED,
    FOR_AUCTION,
    MARKET_TO_LIMIT,
    Phase,
)
from gateway.venues.utp.trades import record_trade

if TYPE_CHECKING:
    from gateway.venues.utp.lit import LitModel


def takes_part(order: Order, phase: Phase) -> bool:
    """Whether an order for the auction or for the close belongs in the book in this phase."""
    return phase in CALL_PHASES if order.time_in_force == FOR_AUCTION else phase == CLOSING_CALL


def follow_phase(model: LitModel, instrument: Instrument, old: Phase) -> None:
    phase = instrument.trading_class.phase
    prices = []
    if old in CALL_PHASES:
        model.market.note_missed_auction(instrument, instrument.config.closed)
        if not instrument.config.closed:
            prices = uncross(model, instrument)
        for order in _in_book(instrument):
            if order.time_in_force in AUCTION_ONLY:
                model.withdraw(instrument, order, EXPIRED, "The order's auction is over")
    if phase != CONTINUOUS:
        for peg in sorted(instrument.pegs.values(), key=by_rank):
            model.withdraw(instrument, peg, CANCELLED, "A peg is valid only in continuous trading")
    joining = [order for order in instrument.parked.values() if takes_part(order, phase)]
    for order in joining:
        del instrument.parked[order.id]
    _queue_by_time(instrument, joining)
    model.settle(instrument, prices)


def uncross(model: LitModel, instrument: Instrument) -> list[int]:
    """Holds the auction. Returns its price, or nothing if nothing traded."""
    result = uncrossing(instrument.book, instrument.reference)
    traded: dict[Order, None] = {}
    if result is not None:
        for buy, sell, quantity in pairings(instrument.book, result.volume):
            model.take(instrument, buy, quantity)
            model.take(instrument, sell, quantity)
            record_trade(model.market, instrument, buy, sell, quantity, result.price, taker=False)
            traded[buy] = traded[sell] = None
        instrument.day.static_centre = result.price
        model.store_filled(instrument, traded)
    _price_market_to_limit(model, instrument, traded)
    return [] if result is None else [result.price]


def _price_market_to_limit(model: LitModel, instrument: Instrument, traded: dict[Order, None]) -> None:
    """They become limits at the auction's price, which is now the reference price."""
    waits = instrument.trading_class.config.auction_only
    for side in (instrument.book.bids, instrument.book.asks):
        orders = [order for order in side.unpriced.orders.values() if order.type == MARKET_TO_LIMIT]
        converted = [order for order in orders if order in traded or not waits]
        for order in converted:
            side.remove(order)
            order.price = instrument.reference
            model.register.save(order)
        _queue_by_time(instrument, converted)


def _queue_by_time(instrument: Instrument, orders: list[Order]) -> None:
    """Adds orders to the book, each where its time puts it in its level."""
    for order in orders:
        instrument.book.side(order.side == BUY).add(order)
    for side_name, price in {(order.side, order.price) for order in orders}:
        side = instrument.book.side(side_name == BUY)
        for order in sorted(side.level(price).orders.values(), key=by_rank):
            side.send_to_back(order)


def _in_book(instrument: Instrument) -> list[Order]:
    return [*instrument.book.bids, *instrument.book.asks]
