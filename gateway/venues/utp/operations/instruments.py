"""Operations on instruments."""

from typing import Annotated, Any, Literal

import msgspec

from gateway.errors import OperationError
from gateway.fix.numbers import parse_scaled
from gateway.venues.contract import Operation
from gateway.venues.executions import average_text
from gateway.venues.refusal import Refusal
from gateway.venues.utp.config import Halt
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations import Arguments, Enabled, Symbol, find
from gateway.venues.utp.prices import PRICE_LIMIT
from gateway.venues.utp.terms import CANCELLED

LAST_PRICE_CHANGED, CLOSE_CHANGED = "stop_cancelled_by_last_price_change", "stop_cancelled_by_close_change"
_KIND_HELP = "The last price or the previous close; by default the last price, once the instrument has traded"


class SetReferencePrice(Arguments):
    symbol: Symbol
    price: Annotated[str, msgspec.Meta(description="Such as 50.25")]
    kind: Annotated[Literal["last", "close"] | None, msgspec.Meta(description=_KIND_HELP)] = None


class SetInstrumentEntry(Arguments):
    symbol: Symbol
    enabled: Enabled


class SetInstrumentState(Arguments):
    symbol: Symbol
    state: Annotated[Literal["open", "closed"], msgspec.Meta(description="A closed instrument takes no orders")]
    halt: Annotated[Halt, msgspec.Meta(description="Why it is closed, which matters to a knock-in")] = "regulatory"


def set_reference_price(market: Market, instrument: Instrument, price: int, kind: str | None = None) -> None:
    """Sets the last price or the previous close; by default, whichever is the reference price now."""
    day = instrument.day
    if kind == "last" or (kind is None and day.last is not None):
        changed, cause = price != instrument.reference, LAST_PRICE_CHANGED
        day.last = day.static_centre = price
    else:
        changed, cause = price != instrument.previous_close, CLOSE_CHANGED
        day.previous_close, day.static_centre = price, None
    day.collar_centre = None
    market.save_prices(instrument)
    if changed:
        cancel_stops(market, instrument, cause, price)
    instrument.trading_class.model.settle(instrument)


def cancel_stops(market: Market, instrument: Instrument, cause: str, price: int) -> None:
    rejection = Refusal(cause, reference_price=instrument.text(price)).rejection
    for order in instrument.waiting_stops():
        instrument.trading_class.model.withdraw(instrument, order, CANCELLED)
        market.reports.ended_with(order, "D", rejection)


class InstrumentOperations:
    def __init__(self, market: Market) -> None:
        self._market = market

    def operations(self) -> list[Operation]:
        path = "/api/instruments/{symbol}"
        return [
            Operation(
                "instruments", "GET", "/api/instruments", Arguments, self._list,
                "List the instruments with their switches and the day's prices.",
            ),
            Operation(
                "set-reference-price", "PUT", f"{path}/reference-price", SetReferencePrice, self._set_reference,
                "Set an instrument's reference price. Its waiting stops are cancelled.",
            ),
            Operation(
                "set-instrument-entry", "PUT", f"{path}/order-entry", SetInstrumentEntry, self._set_entry,
                "Switch order entry on or off for an instrument.",
            ),
            Operation(
                "set-instrument-state", "PUT", f"{path}/state", SetInstrumentState, self._set_state,
                "Close an instrument, or open it again. Its orders stay in the book.",
            ),
        ]  # fmt: skip

    def _list(self, _: Arguments, now: int) -> list[dict[str, Any]]:
        return [_row(each) for each in self._market.instruments.values()]

    def _set_reference(self, args: SetReferencePrice, now: int) -> dict[str, Any]:
        instrument = self._find(args.symbol)
        price = parse_scaled(args.price, instrument.decimals)
        if price is None or not 0 < price < PRICE_LIMIT:
            raise OperationError(
                f"price: expected a number from {instrument.text(1)} to {instrument.text(PRICE_LIMIT - 1)} "
                f"with at most {instrument.decimals} decimals, found {args.price[:40]!r}"
            )
        set_reference_price(self._market, instrument, price, args.kind)
        return _row(instrument)

    def _set_entry(self, args: SetInstrumentEntry, now: int) -> dict[str, Any]:
        instrument = self._find(args.symbol)
        self._market.switch(instrument, order_entry=args.enabled)
        return _row(instrument)

    def _set_state(self, args: SetInstrumentState, now: int) -> dict[str, Any]:
        instrument = self._find(args.symbol)
        reopens = instrument.config.closed and args.state == "open"
        self._market.switch(instrument, closed=args.state == "closed", halt=args.halt)
        trading_class = instrument.trading_class
        if reopens and not trading_class.in_call:
            # It may have missed its class's auction.
            trading_class.model.change_phase(instrument, "call")
        return _row(instrument)

    def _find(self, symbol: str) -> Instrument:
        return find(self._market.instruments, symbol, "instrument")


def _row(instrument: Instrument) -> dict[str, Any]:
    day, text = instrument.day, instrument.optional_text
    return {
        "symbol": instrument.id,
        "class": instrument.trading_class.id,
        "state": "closed" if instrument.config.closed else "open",
        "order_entry": instrument.config.order_entry,
        "reference_price": text(instrument.reference),
        "previous_close": text(instrument.previous_close),
        "last_price": text(day.last),
        "high": text(day.high),
        "low": text(day.low),
        "vwap": average_text(int(day.turnover), day.volume, instrument.decimals) if day.volume else None,
        "volume": day.volume,
    }
