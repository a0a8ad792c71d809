"""Request For Size (Ur): a member asks an instrument's market makers for a large quantity, without giving its name."""

from collections.abc import Mapping
from typing import Any

import msgspec

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.timestamps import format_timestamp
from gateway.venues.contract import Member, Operation
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.checks.access import check_entry
from gateway.venues.utp.entities import Firm, Instrument, TradingClass
from gateway.venues.utp.fields import Fields, quantity
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations import Arguments
from gateway.venues.utp.quotes.entries import check_quantity
from gateway.venues.utp.quotes.requests import ServiceRequest, check_class_rights, check_firm_entry, named_firm
from gateway.venues.utp.request import named_instrument
from gateway.venues.utp.service import RequestType, Service
from gateway.venues.utp.terms import BUY, CONTINUOUS, CROSS, SELL, TRADING_AT_LAST

_QUOTE_REQ_ID, _NO_RELATED_SYM = 131, 146
_SIDE_NAMES = {BUY: "buy", SELL: "sell"}


class WantedSize(msgspec.Struct, array_like=True):
    """A firm's latest request in an instrument."""

    id: int
    symbol: str
    firm: str
    side: str | None
    quantity: int
    time: int


class RequestForSize(ServiceRequest):
    kind = "r"
    order_tags = (tags.CL_ORD_ID, tags.SIDE, tags.ORDER_QTY)

    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self.shelf = market.host.shelf("size_requests", WantedSize)

    def apply(self, member: Member, message: Message, fields: Fields) -> None:
        market, side = self.market, fields.get(tags.SIDE)
        if tags.ORDER_QTY not in fields:
            raise Refusal("malformed_order_qty", missing=tags.ORDER_QTY)
        size = quantity(fields[tags.ORDER_QTY])
        firm = named_firm(market, member, fields)
        instrument = named_instrument(market, fields)
        _check_access(firm, instrument)
        if side == CROSS:
            raise Refusal("cross_type_unsupported")
        check_quantity(market, instrument, size)
        if size <= instrument.config.rfs_minimum:
            raise Refusal("rfs_quantity_too_small", quantity=size, minimum=instrument.config.rfs_minimum)
        market.counters.order += 1
        wanted = WantedSize(market.counters.order, instrument.id, firm.id, side, size, market.now)
        self.shelf.put(f"{instrument.id}\x01{firm.id}", wanted)
        self.accept(member, message, f"{_QUOTE_REQ_ID}={wanted.id}\x01")
        self._tell_market_makers(wanted)

    def _tell_market_makers(self, wanted: WantedSize) -> None:
        market = self.market
        makers = {firm.id for firm in market.firms.values() if wanted.symbol in firm.config.market_maker}
        makers.discard(wanted.firm)
        body = join_fields(
            [
                (_QUOTE_REQ_ID, wanted.id),
                (_NO_RELATED_SYM, 1),
                (tags.SYMBOL, wanted.symbol),
                (tags.SIDE, wanted.side),
                (tags.ORDER_QTY, wanted.quantity),
            ]
        )
        for name, member in market.host.members.items():
            if not makers.isdisjoint((member.firm, *member.options.acts_for)) and market.host.is_logged_on(name):
                market.host.send(name, "R", body)


def _check_access(firm: Firm, instrument: Instrument) -> None:
    trading_class = instrument.trading_class
    check_class_rights(firm, instrument)
    if not trading_class.config.request_for_size:
        raise Refusal("rfs_unavailable")
    if not instrument.config.rfs_minimum:
        raise Refusal("rfs_instrument_ineligible")
    check_entry(trading_class, instrument)
    check_firm_entry(firm)
    if trading_class.phase not in (CONTINUOUS, TRADING_AT_LAST):
        raise Refusal("type_wrong_for_phase", phase=trading_class.phase)
    if instrument.config.closed:
        raise Refusal("instrument_closed", symbol=instrument.id)


class SizeRequests(Service):
    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self._request = RequestForSize(market)

    def request_types(self) -> Mapping[str, RequestType]:
        return {"Ur": self._request} if self.market.rulebook.modern else {}

    def operations(self) -> list[Operation]:
        about = "List the day's requests for size: each firm's latest in each instrument."
        return [Operation("size-requests", "GET", "/api/size-requests", Arguments, self._list, about)]

    def end_day(self, trading_class: TradingClass) -> None:
        shelf = self._request.shelf
        for key, wanted in list(shelf.items()):
            instrument = self.market.instruments.get(wanted.symbol)
            if instrument is None or instrument.trading_class is trading_class:
                shelf.delete(key)

    def _list(self, _: Arguments, now: int) -> list[dict[str, Any]]:
        return [
            msgspec.structs.asdict(each)
            | {"side": _SIDE_NAMES.get(each.side or ""), "time": format_timestamp(each.time)}
            for _, each in self._request.shelf.items()
        ]
