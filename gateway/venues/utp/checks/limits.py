"""The order's limit and its trigger price."""

from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.request import Request, has, when
from gateway.venues.utp.terms import BUY, LIMIT, PEG, STOP_LIMIT, STOP_TYPES, TRADING_AT_LAST


@when(lambda shape: shape.type != PEG and (tags.PRICE in shape.tags) != (shape.type in (LIMIT, STOP_LIMIT)))
def price_presence(request: Request) -> None:
    raise Refusal("price_on_market_order" if tags.PRICE in request.fields else "price_missing")


@when(lambda shape: (tags.STOP_PX in shape.tags) != (shape.type in STOP_TYPES))
def stop_price_presence(request: Request) -> None:
    raise Refusal("stop_price_on_other_order" if tags.STOP_PX in request.fields else "stop_price_missing")


@when(has(tags.PRICE))
def price(request: Request) -> None:
    instrument, order, text = request.instrument, request.order, request.fields[tags.PRICE]
    order.price = order.limit = instrument.grid.known.get(text) or instrument.grid.read(text, instrument.id)
    if instrument.trading_class.phase == TRADING_AT_LAST and order.limit != instrument.reference:
        raise Refusal("tal_price_invalid", reference_price=instrument.text(instrument.reference))


@when(has(tags.STOP_PX))
def stop_price(request: Request) -> None:
    instrument, order, original = request.instrument, request.order, request.original
    text = request.fields[tags.STOP_PX]
    try:
        order.stop = instrument.grid.read(text, instrument.id, "stop_price")
    except Refusal as refusal:
        # Only the replace has a code of its own for this.
        if refusal.rejection.cause == "stop_price_no_tick" and request.kind != "G":
            raise Refusal("no_tick", symbol=instrument.id, price=text) from None
        raise
    order.triggered = original is not None and original.triggered and original.stop == order.stop


@when(has(tags.STOP_PX))
def trigger_ahead_of_market(request: Request) -> None:
    order, instrument = request.order, request.instrument
    reference = instrument.reference
    if not order.triggered and (order.stop <= reference if order.side == BUY else order.stop >= reference):
        raise Refusal(
            "stop_already_triggered", reference_price=instrument.text(reference), stop_price=instrument.text(order.stop)
        )


@when(lambda shape: shape.type == STOP_LIMIT)
def limit_beyond_trigger(request: Request) -> None:
    order, text = request.order, request.instrument.text
    limit = order.limit or 0
    if not order.triggered and (limit < order.stop if order.side == BUY else limit > order.stop):
        raise Refusal("stop_limit_worse_than_trigger", price=text(limit), stop_price=text(order.stop))
