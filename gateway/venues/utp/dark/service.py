"""The Extended New Order (Ue), and the operations on dark books."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

import msgspec

from gateway.errors import OperationError
from gateway.fix.message import Message
from gateway.venues.contract import Member, Operation
from gateway.venues.utp.dark import terms
from gateway.venues.utp.dark.checks import DARK_ORDER, LIT_ORDER
from gateway.venues.utp.fields import FieldRule, field_rules
from gateway.venues.utp.hidden.model import HiddenModel
from gateway.venues.utp.hidden.operations import SetService, hidden_depth, switch_service
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations import Arguments, Symbol, find
from gateway.venues.utp.request import run_checks
from gateway.venues.utp.requests.new_order import NewOrder
from gateway.venues.utp.service import RequestType, Service


class ShowHiddenBook(Arguments):
    symbol: Symbol
    limit: Annotated[int, msgspec.Meta(ge=1, le=100_000, description="The most orders to list on each side")] = 100


class ExtendedOrder(NewOrder):
    kind = "e"

    def __init__(self, market: Market, rules: Sequence[FieldRule]) -> None:
        super().__init__(market, rules)
        # Checks are remembered by form, and each reader has forms of its own.
        self._dark_reader = NewOrder(market, rules)
        self._dark_reader.kind = self.kind

    def handle(self, member: Member, message: Message) -> None:
        is_dark = message.fields.get(terms.DARK_INDICATOR) == terms.YES
        request, form = (self._dark_reader if is_dark else self).read(member, message)
        run_checks(request, form, DARK_ORDER if is_dark else LIT_ORDER)
        self.enter(request)


class DarkService(Service):
    def request_types(self) -> Mapping[str, RequestType]:
        market = self.market
        if not market.rulebook.modern:
            return {}
        return {"Ue": ExtendedOrder(market, field_rules(market.config.lengths, market.rulebook) + terms.FIELD_RULES)}

    def operations(self) -> Sequence[Operation]:
        return [
            Operation(
                "set-dark-service", "PUT", "/api/classes/{id}/dark-service", SetService, self._set_service,
                "Interrupt or resume a class's dark service. Its hidden orders stay, and can be cancelled.",
            ),
            Operation(
                "hidden-book", "GET", "/api/books/{symbol}/hidden", ShowHiddenBook, self._hidden_book,
                "Show an instrument's dark, SmartPool or retail liquidity orders, in priority order.",
            ),
        ]  # fmt: skip

    def _set_service(self, args: SetService, now: int) -> dict[str, Any]:
        return switch_service(self.market, args, terms.MODEL, "dark_service")

    def _hidden_book(self, args: ShowHiddenBook, now: int) -> dict[str, Any]:
        instrument = find(self.market.instruments, args.symbol, "instrument")
        model = instrument.trading_class.model
        if not isinstance(model, HiddenModel):
            name = instrument.trading_class.config.model
            raise OperationError(f"{instrument.id} has no hidden book: its class has the model {name}", 409)
        return hidden_depth(instrument, model.book(instrument), args.limit)
