"""Implements gateway.venues.contract.Venue: routes each input to the part that deals with it."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Host, Member, Operation
from gateway.venues.refusal import Refusal
from gateway.venues.utp.class_status import ClassStatus
from gateway.venues.utp.config import UtpConfig
from gateway.venues.utp.day import TradingDay, withdraw_all
from gateway.venues.utp.extensions import MODELS, SERVICES
from gateway.venues.utp.fields import field_rules
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations.classes import ClassOperations
from gateway.venues.utp.operations.firms import FirmOperations
from gateway.venues.utp.operations.instruments import InstrumentOperations
from gateway.venues.utp.operations.orders import OrderOperations
from gateway.venues.utp.requests.bulk_cancel import BulkCancel
from gateway.venues.utp.requests.cancel import Cancel
from gateway.venues.utp.requests.new_order import NewOrder
from gateway.venues.utp.requests.replace import Replace
from gateway.venues.utp.requests.status import StatusRequest
from gateway.venues.utp.restore import restore_orders
from gateway.venues.utp.service import RequestType
from gateway.venues.utp.terms import CANCELLED
from gateway.venues.utp.view import MarketView, book_depth, book_row, market_view


class UtpVenue:
    def __init__(self, config: UtpConfig, host: Host, now: int) -> None:
        self.market = market = Market(config, host, now)
        self.dialect = market.rulebook.dialect
        market.services.extend(service(market) for service in SERVICES)
        models = {name: model(market) for name, model in MODELS.items()}
        for trading_class in market.classes.values():
            trading_class.model = models[trading_class.config.model]
        restore_orders(market)
        self._status = ClassStatus(market)
        self._day = TradingDay(market, self._status)
        rules = field_rules(config.lengths, market.rulebook)
        bulk_cancel = BulkCancel(market, rules)
        self._requests: dict[str, RequestType] = {
            "D": NewOrder(market, rules),
            "F": Cancel(market, rules, bulk_cancel),
            "G": Replace(market, rules),
            "H": StatusRequest(market),
            "g": self._status,
            "q": bulk_cancel,
        }
        for service in market.services:
            self._requests.update(service.request_types())
        self._kinds = {msg_type: request.kind for msg_type, request in self._requests.items()}

    def request_kind(self, message: Message) -> str | None:
        return self._kinds.get(message.msg_type)

    def handle(self, member: Member, message: Message, now: int) -> None:
        self.market.now = now
        request = self._requests[message.msg_type]
        try:
            request.handle(member, message)
        except Refusal as refusal:
            request.refuse(member, message, refusal.rejection)
            # A stored refusal and the frames of its traceback would keep each other alive.
            refusal.__traceback__ = None
        self.market.save_counters()

    def refuse(self, member: Member, message: Message, rejection: Rejection, now: int) -> None:
        self.market.now = now
        self._requests[message.msg_type].refuse(member, message, rejection)
        self.market.save_counters()

    def advance(self, now: int) -> None:
        self.market.now = now
        self._day.advance(now)
        for service in self.market.services:
            service.advance()
        self.market.save_counters()

    def logged_on(self, member: Member, now: int) -> None:
        self._status.logged_on(member)

    def logged_off(self, member: Member, now: int) -> None:
        market = self.market
        market.now = now
        self._status.logged_off(member)
        tied = market.register.tied_to_session.get(member.name, ())
        withdraw_all(market, [market.register.live[number] for number in tied], CANCELLED, "Cancelled on disconnect")
        for service in market.services:
            service.logged_off(member)
        market.save_counters()

    def operations(self) -> Sequence[Operation]:
        market = self.market
        parts: tuple[Any, ...] = (
            ClassOperations(market, self._day, self._status),
            InstrumentOperations(market),
            FirmOperations(market),
            OrderOperations(market),
            *market.services,
        )
        return [self._timed(operation) for part in parts for operation in part.operations()]

    def books(self, now: int) -> list[dict[str, Any]]:
        return [book_row(instrument) for instrument in self.market.instruments.values()]

    def book(self, symbol: str, limit: int | None, now: int) -> dict[str, Any] | None:
        instrument = self.market.instruments.get(symbol)
        return None if instrument is None else book_depth(instrument, limit)

    def market_view(self, symbol: str, now: int) -> MarketView | None:
        """For other venues."""
        instrument = self.market.instruments.get(symbol)
        return None if instrument is None else market_view(instrument, now)

    def traded(self, symbol: str, start: int, end: int) -> tuple[int, Decimal]:
        """For other venues."""
        return self.market.turnover.between(symbol, start, end)

    def _timed(self, operation: Operation) -> Operation:
        def run(args: Any, now: int) -> object:
            self.market.now = now
            result = operation.run(args, now)
            if operation.method != "GET":
                self.market.save_counters()
            return result

        return replace(operation, run=run)
