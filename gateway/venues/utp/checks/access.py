"""May this firm send this request, for this instrument, now?"""

from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.entities import Firm, Instrument, TradingClass
from gateway.venues.utp.market import Market
from gateway.venues.utp.request import Request, when
from gateway.venues.utp.terms import BUY, CLOSED, LIQUIDITY_PROVIDER, SELL


def room_in_system(request: Request) -> None:
    if request.market.config.capacity is not None:
        check_room(request.market)


def check_room(market: Market) -> None:
    capacity = market.config.capacity
    if capacity is not None and market.counters.used >= capacity:
        raise Refusal("system_full", capacity=capacity)


def rights(request: Request) -> None:
    config = request.firm.config
    if config.rights or config.default_rights != "both":
        check_rights(request.firm, request.instrument.trading_class, request.order.side)


def check_rights(firm: Firm, trading_class: TradingClass, side: str) -> None:
    """A cross needs the rights of both sides."""
    granted = firm.config.rights.get(trading_class.id, firm.config.default_rights)
    if granted == "none":
        raise Refusal("class_not_authorized", firm=firm.id, class_=trading_class.id)
    if granted == "sell" and side != SELL:
        raise Refusal("buy_not_authorized", firm=firm.id, class_=trading_class.id)
    if granted == "buy" and side != BUY:
        raise Refusal("sell_not_authorized", firm=firm.id, class_=trading_class.id)


@when(
    lambda shape: shape.capacity == LIQUIDITY_PROVIDER or shape.kind == "G" or tags.second(tags.RULE80A) in shape.tags
)
def market_maker_link(request: Request) -> None:
    fields, symbol = request.fields, request.instrument.id
    claimed = (request.order.capacity, fields.get(tags.RULE80A), fields.get(tags.second(tags.RULE80A)))
    if LIQUIDITY_PROVIDER in claimed and symbol not in request.firm.config.market_maker:
        raise Refusal("not_market_maker", firm=request.firm.id, symbol=symbol)


def entry_enabled(request: Request) -> None:
    check_entry(request.instrument.trading_class, request.instrument)
    # A firm that is switched off may still take its orders out.
    if not request.firm.config.order_entry and request.kind != "F":
        raise Refusal("firm_entry_disabled", firm=request.firm.id)


def check_entry(trading_class: TradingClass, instrument: Instrument | None) -> None:
    config = trading_class.config
    if not config.order_entry:
        raise Refusal("class_entry_disabled", class_=trading_class.id)
    if instrument is not None and not instrument.config.order_entry:
        raise Refusal("instrument_entry_disabled", symbol=instrument.id)
    if trading_class.phase in config.phases_without_entry:
        raise Refusal("phase_entry_disabled", phase=trading_class.phase)


def market_open(request: Request) -> None:
    instrument = request.instrument
    if instrument.trading_class.phase == CLOSED:
        raise Refusal("class_closed", class_=instrument.trading_class.id, symbol=instrument.id)
    if instrument.config.closed:
        raise Refusal("instrument_closed", symbol=instrument.id)


def cl_ord_id_is_new(request: Request) -> None:
    cl_ord_id = request.order.cl_ord_id
    if not cl_ord_id:
        raise Refusal("cl_ord_id_missing")
    if cl_ord_id in request.firm.orders:
        raise Refusal("duplicate_cl_ord_id", cl_ord_id=cl_ord_id)


@when(lambda shape: shape.legacy and tags.ORDER_ID in shape.tags)
def legacy_order_id_is_new(request: Request) -> None:
    order = request.market.register.by_order_id(request.fields[tags.ORDER_ID])
    if order is not None and order.firm == request.firm.id:
        raise Refusal("technical_error", order_id=order.order_id)
