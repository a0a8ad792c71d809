"""Read-only pictures of the market, for the operator and for other venues."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import Any

from gateway.market.auction import Uncrossing, uncrossing
from gateway.venues.executions import average_text
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.order import Order
from gateway.venues.utp.prices import price_text
from gateway.venues.utp.terms import CLOSED


@dataclass(frozen=True, slots=True)
class MarketView:
    """An instrument as another venue sees it. `last`, `high` and `low` are None before the day's first trade."""

    last: Decimal | None
    high: Decimal | None
    low: Decimal | None
    reference: Decimal | None
    halted: bool
    in_session: bool


def market_view(instrument: Instrument, now: int) -> MarketView:
    day = instrument.day
    extremes = (day.low, day.high)
    if day.high is None and day.closed_range is not None and now < day.closed_range[2]:
        extremes = day.closed_range[:2]
    last, low, high, reference = (
        None if price is None else Decimal(instrument.text(price))
        for price in (day.last, *extremes, instrument.reference)
    )
    return MarketView(last, high, low, reference, instrument.config.closed, instrument.trading_class.phase != CLOSED)


def book_row(instrument: Instrument) -> dict[str, Any]:
    text, band, auction = instrument.optional_text, instrument.collars(), _indicative(instrument)
    return {
        "symbol": instrument.id,
        "class": instrument.trading_class.id,
        "phase": "closed" if instrument.config.closed else instrument.trading_class.phase,
        "reference_price": text(instrument.reference),
        "last_price": text(instrument.day.last),
        "indicative_price": text(auction.price if auction else None),
        "collar_low": text(band.low if band else None),
        "collar_high": text(band.high if band else None),
        "best_bid": text(instrument.book.bids.best),
        "best_ask": text(instrument.book.asks.best),
        "orders": len(instrument.book),
    }


def book_depth(instrument: Instrument, limit: int | None) -> dict[str, Any]:
    def entry(order: Order) -> dict[str, Any]:
        return {"cl_ord_id": order.cl_ord_id, "price": instrument.optional_text(order.price), "leaves": order.leaves}

    auction = _indicative(instrument)
    return {
        "indicative_price": instrument.optional_text(auction.price if auction else None),
        "bids": [entry(order) for order in islice(instrument.book.bids, limit)],
        "asks": [entry(order) for order in islice(instrument.book.asks, limit)],
    }


def order_row(order: Order) -> dict[str, Any]:
    return {
        "order_id": order.order_id,
        "cl_ord_id": order.cl_ord_id,
        "session": order.session,
        "firm": order.firm,
        "symbol": order.symbol,
        "side": {"1": "buy", "2": "sell"}.get(order.side, "cross"),
        "ord_type": order.type,
        "time_in_force": order.time_in_force,
        "price": None if order.price is None else price_text(order.price, order.decimals),
        "stop_price": price_text(order.stop, order.decimals) if order.stop and not order.triggered else None,
        "quantity": order.quantity,
        "leaves": order.leaves,
        "hidden": order.hidden,
        "average_price": average_text(order.value, order.filled, order.decimals) if order.filled else None,
    }


def _indicative(instrument: Instrument) -> Uncrossing | None:
    return uncrossing(instrument.book, instrument.reference) if instrument.trading_class.in_call else None
