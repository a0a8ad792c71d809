"""The primary market: clients subscribe to an issue, and its liquidity provider sells it."""

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Annotated, Any

import msgspec

from gateway.errors import OperationError
from gateway.fix.timestamps import SECOND
from gateway.venues.contract import Operation
from gateway.venues.refusal import Refusal
from gateway.venues.utp.checks import access, amendment
from gateway.venues.utp.lit import LitModel
from gateway.venues.utp.operations import Arguments, Symbol, find
from gateway.venues.utp.request import Check, Request, Shape
from gateway.venues.utp.service import Service, inserted
from gateway.venues.utp.terms import BUY, LIQUIDITY_PROVIDER, SELL

MODEL = "primary"
_END_HELP = "Such as 2026-03-02T17:00:00Z; without an offset, in the venue's time zone. By default now"


def subscription_terms(request: Request) -> None:
    order, market, end = request.order, request.market, request.instrument.config.subscription_ends
    if order.capacity == LIQUIDITY_PROVIDER and order.side != SELL:
        raise Refusal("primary_side_must_be_sell")
    if order.capacity != LIQUIDITY_PROVIDER and order.side != BUY:
        raise Refusal("primary_side_must_be_buy")
    if end is not None and _moment(market.now) >= end.replace(tzinfo=end.tzinfo or market.zone):
        raise Refusal("subscription_over", symbol=request.instrument.id)


def cancellation_allowed(request: Request) -> None:
    if request.order.capacity != LIQUIDITY_PROVIDER and not request.instrument.trading_class.config.client_cancels:
        raise Refusal("primary_cancel_disabled")


def not_a_subscription(request: Request) -> None:
    if amendment.original_of(request).side == BUY:
        raise Refusal("primary_buy_modified")


def _moment(now: int) -> datetime:
    return datetime.fromtimestamp(now // SECOND, UTC)


class PrimaryModel(LitModel):
    def adapt_checks(self, shape: Shape, checks: list[Check]) -> list[Check]:
        if shape.kind == "F":
            return [*checks, cancellation_allowed]
        if shape.kind == "G":
            return inserted(checks, access.cl_ord_id_is_new, not_a_subscription)
        return inserted(checks, access.cl_ord_id_is_new, subscription_terms)


class SetSubscriptionEnd(Arguments):
    symbol: Symbol
    time: Annotated[datetime | None, msgspec.Meta(description=_END_HELP)] = None


class PrimaryService(Service):
    def operations(self) -> Sequence[Operation]:
        return [
            Operation(
                "set-subscription-end", "PUT", "/api/instruments/{symbol}/subscription-end", SetSubscriptionEnd,
                self._set_end, "End the subscription period of a primary market instrument, now or at a given time.",
            ),
        ]  # fmt: skip

    def _set_end(self, args: SetSubscriptionEnd, now: int) -> dict[str, Any]:
        instrument = find(self.market.instruments, args.symbol, "instrument")
        model = instrument.trading_class.config.model
        if model != MODEL:
            raise OperationError(f"the class of {args.symbol} has the model {model}; expected {MODEL}", 409)
        end = args.time or _moment(now)
        self.market.switch(instrument, subscription_ends=end)
        return {"symbol": args.symbol, "subscription_ends": end.isoformat()}
