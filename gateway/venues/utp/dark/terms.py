"""The extended order's own fields, and what a dark order keeps of them in `Order.extra`."""

from gateway.market.matching import Band
from gateway.venues.utp.entities import Instrument, band_around
from gateway.venues.utp.fields import FieldRule, is_price, one_of
from gateway.venues.utp.hidden.book import Quote
from gateway.venues.utp.order import Order
from gateway.venues.utp.prices import PRICE_LIMIT
from gateway.venues.utp.terms import BUY

MODEL = "dark"

DARK_INDICATOR = 7100
DEF_TRAD_REQ = 7101
MIN_QTY_TYPE = 7102
UNDISCLOSED_EXEC_INST = 7103
DISPLAY_QTY_RDM = 7104
DISPLAYED_ORDER_INTERACTION = 7105
SWEEP_ORDER = 7106
UNDISCLOSED_PRICE = 20004

YES = "1"
MIDPOINT, PRIMARY, MARKET, FIXED = "M", "R", "P", "L"
PEGS = (MIDPOINT, PRIMARY, MARKET)

# Keys of Order.extra. Every dark order has FOLLOWS: one of PEGS, or FIXED.
FOLLOWS, OFFSET, RESERVE_LIMIT = "dark", "offset", "reserve_limit"
MEETS_DISPLAYED, PER_TRADE, SWEEPS = "meets_displayed", "minimum_per_trade", "sweeps"

FIELD_RULES = [
    FieldRule(tag, f"malformed_{name}", "D", test)
    for tag, name, test in (
        (DARK_INDICATOR, "dark_indicator", one_of("01")),
        (DEF_TRAD_REQ, "def_trad_req", one_of("01")),
        (MIN_QTY_TYPE, "min_qty_type", one_of("01")),
        (UNDISCLOSED_PRICE, "undisclosed_price", is_price),
        (UNDISCLOSED_EXEC_INST, "undisclosed_exec_inst", one_of((*PEGS, FIXED))),
        (DISPLAY_QTY_RDM, "display_qty_rdm", one_of("01")),
        (DISPLAYED_ORDER_INTERACTION, "displayed_order_interaction", one_of("01")),
        (SWEEP_ORDER, "sweep_order", one_of("01")),
    )
]


def is_dark(order: Order) -> bool:
    return order.extra is not None and FOLLOWS in order.extra


def dark_collars(instrument: Instrument) -> Band | None:
    return band_around(instrument.reference, instrument.trading_class.config.dark_collar_percent)


def hidden_limit(order: Order) -> int | None:
    """UndisclosedPrice for an iceberg, else Price."""
    if not order.peak:
        return order.limit
    return int((order.extra or {}).get(RESERVE_LIMIT, 0)) or None


def pegged_price(order: Order, quote: Quote) -> int | None:
    """With the offset, and before the limit. None if there is nothing to follow."""
    extra, buys = order.extra or {}, order.side == BUY
    if extra[FOLLOWS] != MIDPOINT:
        followed = quote.bid if buys == (extra[FOLLOWS] == PRIMARY) else quote.ask
    elif quote.bid is None or quote.ask is None:
        followed = None
    else:
        followed = (quote.bid + quote.ask + (not buys)) // 2
    return None if followed is None else followed + int(extra.get(OFFSET, 0))


def hidden_price(order: Order, quote: Quote) -> int | None:
    """The price of the order's hidden quantity."""
    price = limit = hidden_limit(order)
    worse, better = (min, max) if order.side == BUY else (max, min)
    if (order.extra or {})[FOLLOWS] != FIXED:
        price = pegged_price(order, quote)
        if price is not None and limit is not None:
            price = worse(price, limit)
    if price is not None and not 0 < price < PRICE_LIMIT:
        price = None
    if order.peak and order.limit is not None:
        # The reserve is behind the peak in the lit book in any case.
        return better(price or order.limit, order.limit)
    return price
