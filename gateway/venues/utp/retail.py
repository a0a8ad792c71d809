"""The retail matching facility: providers' orders that only retail orders can take."""

from collections.abc import Iterator, Sequence
from typing import Any

from gateway.venues.contract import Operation
from gateway.venues.refusal import Refusal
from gateway.venues.utp import planning, tags
from gateway.venues.utp.checks import access, amendment
from gateway.venues.utp.entities import Firm, Instrument
from gateway.venues.utp.hidden.book import Quote, Slot
from gateway.venues.utp.hidden.model import HiddenModel
from gateway.venues.utp.hidden.operations import SetService, switch_service
from gateway.venues.utp.order import Order
from gateway.venues.utp.planning import Plan
from gateway.venues.utp.request import Check, Request, Shape
from gateway.venues.utp.service import Service, inserted
from gateway.venues.utp.terms import AUCTION_ONLY, IMMEDIATE, LIMIT, RETAIL, RETAIL_LIQUIDITY_PROVIDER

MODEL = "retail"
_CAPACITIES = (RETAIL, RETAIL_LIQUIDITY_PROVIDER)
_SELL_CAPACITY = tags.second(tags.RULE80A)


def check_retail_member(firm: Firm, capacity: str | None) -> None:
    if capacity == RETAIL and not firm.config.retail_member:
        raise Refusal("not_retail_member", firm=firm.id)


def retail_member(request: Request) -> None:
    """A cancel or a replace is judged by the Rule80A that it carries itself."""
    own = request.fields.get(tags.RULE80A) if request.kind in ("F", "G") else request.order.capacity
    for capacity in (own, request.fields.get(_SELL_CAPACITY)):
        check_retail_member(request.firm, capacity)


def facility_open(request: Request) -> None:
    if request.order.capacity in _CAPACITIES or request.fields.get(_SELL_CAPACITY) in _CAPACITIES:
        config = request.instrument.trading_class.config
        if config.model != MODEL and request.kind != "F":
            raise Refusal("retail_service_unavailable")
        if config.model == MODEL and not config.retail_service:
            raise Refusal("retail_service_interrupted")


class RetailService(Service):
    def adapt_checks(self, shape: Shape, checks: list[Check]) -> list[Check]:
        if not shape.modern:
            return checks
        if shape.kind in ("F", "G"):
            own: list[Check] = [retail_member] if tags.RULE80A in shape.tags else []
            if shape.kind == "F" and shape.capacity in _CAPACITIES:
                own.append(facility_open)
            return inserted(checks, amendment.has_cl_ord_id, *own)
        if shape.capacity in _CAPACITIES or _SELL_CAPACITY in shape.tags:
            return inserted(checks, access.cl_ord_id_is_new, retail_member, facility_open)
        return checks

    def operations(self) -> Sequence[Operation]:
        return [
            Operation(
                "set-retail-service", "PUT", "/api/classes/{id}/retail-service", SetService, self._set_service,
                "Interrupt or resume a class's retail matching facility.",
            ),
        ]  # fmt: skip

    def _set_service(self, args: SetService, now: int) -> dict[str, Any]:
        return switch_service(self.market, args, MODEL, "retail_service")


class RetailModel(HiddenModel):
    """A provider's plain limit order waits apart, and never takes."""

    def slot_for(self, order: Order) -> Slot | None:
        provides = order.capacity == RETAIL_LIQUIDITY_PROVIDER and self.market.rulebook.modern
        is_plain = order.type == LIMIT and not order.peak and order.time_in_force not in AUCTION_ONLY
        return Slot(order) if provides and is_plain else None

    def price_of(self, order: Order, quote: Quote) -> int | None:
        return order.limit

    def is_running(self, instrument: Instrument) -> bool:
        return instrument.trading_class.config.retail_service

    def plan(self, instrument: Instrument, order: Order, centre: int | None = None) -> Plan | None:
        if self.slot_for(order) is None:
            return super().plan(instrument, order, centre)
        if order.min_qty or order.time_in_force in IMMEDIATE:
            raise Refusal("no_liquidity")
        return None

    def plan_displayed(self, instrument: Instrument, order: Order, centre: int | None) -> Plan | None:
        return (super().plan_displayed if order.capacity == RETAIL else planning.plan_trades)(instrument, order, centre)

    def takers(self, instrument: Instrument) -> Iterator[Slot]:
        return iter(())
