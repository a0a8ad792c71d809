"""Price Input (UI): valuation, indicative and reference prices. The checks run in the order of the list's table."""

from collections.abc import Mapping
from typing import Any

import msgspec

from gateway.fix.message import Message
from gateway.fix.timestamps import format_timestamp
from gateway.venues.contract import Member, Operation
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.checks.access import check_rights
from gateway.venues.utp.config import PriceKind
from gateway.venues.utp.entities import Firm, Instrument
from gateway.venues.utp.fields import Fields, is_price
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations import Arguments
from gateway.venues.utp.operations.instruments import set_reference_price
from gateway.venues.utp.quotes.requests import ServiceRequest, named_firm
from gateway.venues.utp.quotes.tags import PRICE_INPUT_TYPE
from gateway.venues.utp.request import named_instrument
from gateway.venues.utp.service import RequestType, Service
from gateway.venues.utp.terms import CLOSING_CALL, CONTINUOUS, CROSS

_KINDS: dict[str | None, PriceKind] = {"V": "valuation", "A": "indicative", "R": "reference"}


class GivenPrice(msgspec.Struct, array_like=True):
    """An instrument's latest price of one kind."""

    symbol: str
    kind: str
    price: str
    firm: str
    time: int


class PriceInput(ServiceRequest):
    kind = "I"
    single_tags = (
        *ServiceRequest.single_tags,
        (PRICE_INPUT_TYPE, "price_input_type_invalid"),
        (tags.PRICE, "price_input_price_invalid"),
    )

    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self.shelf = market.host.shelf("price_inputs", GivenPrice)

    def apply(self, member: Member, message: Message, fields: Fields) -> None:
        market = self.market
        firm = named_firm(market, member, fields)
        instrument = named_instrument(market, fields)
        check_rights(firm, instrument.trading_class, CROSS)
        kind = _KINDS.get(fields.get(PRICE_INPUT_TYPE))
        if kind is None:
            raise Refusal("price_input_type_invalid")
        price = _CHECKS[kind](firm, instrument, fields.get(tags.PRICE))
        text = instrument.text(price)
        self.shelf.put(f"{instrument.id}\x01{kind}", GivenPrice(instrument.id, kind, text, firm.id, market.now))
        self.accept(member, message, f"{PRICE_INPUT_TYPE}={fields[PRICE_INPUT_TYPE]}\x01{tags.PRICE}={text}\x01")
        if kind == "reference":
            set_reference_price(market, instrument, price)
        elif kind == "valuation":
            instrument.day.last, instrument.day.collar_centre = price, None
            market.save_prices(instrument)
            instrument.trading_class.model.settle(instrument, [price])


class PriceInputs(Service):
    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self._request = PriceInput(market)

    def request_types(self) -> Mapping[str, RequestType]:
        return {"UI": self._request}

    def operations(self) -> list[Operation]:
        about = "List each instrument's latest valuation, indicative and reference price from a member."
        return [Operation("price-inputs", "GET", "/api/price-inputs", Arguments, self._list, about)]

    def _list(self, _: Arguments, now: int) -> list[dict[str, Any]]:
        given = (each for _, each in self._request.shelf.items())
        return [msgspec.structs.asdict(each) | {"time": format_timestamp(each.time)} for each in given]


def _valuation_price(firm: Firm, instrument: Instrument, text: str | None) -> int:
    trading_class = instrument.trading_class
    source = trading_class.config.valuation_price
    _require(source != "off", f"class {trading_class.id} takes no valuation prices")
    if source == "reference" and text is not None:
        raise Refusal("price_input_price_invalid")
    price = instrument.reference if source == "reference" else _read(instrument, text)
    _check_market(firm, instrument, price, "valuation")
    _require(instrument.id in firm.config.market_maker, f"firm {firm.id} is no market maker in {instrument.id}")
    _require(trading_class.phase in (CONTINUOUS, CLOSING_CALL), f"the class is in the {trading_class.phase} phase")
    _require(not instrument.config.closed, f"{instrument.id} is closed")
    return price


def _indicative_price(firm: Firm, instrument: Instrument, text: str | None) -> int:
    trading_class = instrument.trading_class
    if text is not None:
        _require(trading_class.config.indicative_price, f"class {trading_class.id} takes no indicative prices")
    price = _read(instrument, text)
    _check_market(firm, instrument, price, "indicative")
    return price


def _reference_price(firm: Firm, instrument: Instrument, text: str | None) -> int:
    _require("reference" in firm.config.price_input, f"firm {firm.id} may not give reference prices")
    try:
        return _read(instrument, text)
    except Refusal:
        # Here the table has one answer for every fault in the price.
        raise Refusal("price_input_price_invalid") from None


_CHECKS = {"valuation": _valuation_price, "indicative": _indicative_price, "reference": _reference_price}


def _read(instrument: Instrument, text: str | None) -> int:
    if text is None or not is_price(text):
        raise Refusal("price_input_price_invalid")
    return instrument.grid.read(text, instrument.id)


def _check_market(firm: Firm, instrument: Instrument, price: int, kind: PriceKind) -> None:
    for owner in (instrument.trading_class, firm, instrument):
        _require(owner.config.order_entry, f"order entry is off for {owner.id}")
    for cause, band in (
        ("price_input_outside_collars", instrument.dynamic_collars()),
        ("price_input_outside_static_collars", instrument.static_collars()),
    ):
        if band is not None and not band.holds(price):
            raise Refusal(cause, price=instrument.text(price), **instrument.bounds(band))
    _require(kind in firm.config.price_input, f"firm {firm.id} may not give {kind} prices")


def _require(condition: bool, otherwise: str) -> None:
    if not condition:
        raise Refusal("price_input_not_allowed", why=otherwise)
