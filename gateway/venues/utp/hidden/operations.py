"""What the operations on hidden books share."""

from itertools import chain, islice
from typing import Any

from gateway.errors import OperationError
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.hidden.book import HiddenBook
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations import Arguments, ClassId, Enabled, find
from gateway.venues.utp.terms import BUY, SELL


class SetService(Arguments):
    id: ClassId
    enabled: Enabled


def switch_service(market: Market, args: SetService, model: str, key: str) -> dict[str, Any]:
    trading_class = find(market.classes, args.id, "class")
    if trading_class.config.model != model:
        raise OperationError(f"class {args.id} has the model {trading_class.config.model}; expected {model}", 409)
    market.switch(trading_class, **{key: args.enabled})
    for instrument in trading_class.instruments:
        trading_class.model.settle(instrument)
    return {"id": args.id, key: args.enabled}


def hidden_depth(instrument: Instrument, book: HiddenBook, limit: int) -> dict[str, Any]:
    """Parked orders come last, with no price."""

    def rows(side: str) -> list[dict[str, Any]]:
        parked = (slot for slot in book.slots.values() if slot.price is None and slot.order.side == side)
        slots = (slot for slot in chain(book.sides[side], sorted(parked, key=lambda slot: slot.time)) if slot.quantity)
        return [
            {"cl_ord_id": slot.order.cl_ord_id, "price": instrument.optional_text(slot.price), "leaves": slot.quantity}
            for slot in islice(slots, limit)
        ]

    return {"bids": rows(BUY), "asks": rows(SELL)}
