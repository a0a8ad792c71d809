"""A lit book that SmartPool follows. An order that asks for it goes there first, and takes time on the way."""

from gateway.fix.timestamps import SECOND
from gateway.rejects.rejection import Rejection
from gateway.venues.refusal import Refusal
from gateway.venues.utp import collars
from gateway.venues.utp.checks import amendment
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.hidden.matching import HiddenPlan, Taker, reaches
from gateway.venues.utp.hidden.model import is_trading
from gateway.venues.utp.lit import LitModel
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.planning import Plan
from gateway.venues.utp.request import Check, Request, Shape
from gateway.venues.utp.service import inserted
from gateway.venues.utp.smartpool.model import SmartPoolModel, midpoint
from gateway.venues.utp.terms import BUY, CANCELLED, CROSS, FILLED, FOK, IOC, LIMIT, MARKET, REJECTED
from gateway.venues.utp.trades import record_trade

MODEL = "routing"
EX_DESTINATION, SMARTPOOL = 100, "XSMP"
_LAST_MARKET = f"30={SMARTPOOL}\x01"

# Keys of Order.extra. The first lasts until the order is planned, and the others until it arrives.
_ROUTABLE, _ARRIVES, _LIT_PRICE, _REQUEST = "routable", "arrives", "lit_price", "request"


def routable(request: Request) -> None:
    order = request.order
    is_plain = order.type in (LIMIT, MARKET) and order.side != CROSS and not (order.peak or order.min_qty)
    if request.fields[EX_DESTINATION] == SMARTPOOL and is_plain and order.time_in_force != FOK:
        order.extra = (order.extra or {}) | {_ROUTABLE: request.kind}


def not_routed(request: Request) -> None:
    original = amendment.original_of(request)
    if original.leaves and _is_routed(original):
        raise Refusal("routed_order_not_modifiable")


def _is_routed(order: Order) -> bool:
    return order.extra is not None and _ARRIVES in order.extra


class RoutingModel(LitModel):
    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self._pools = {each.config.midpoint_of: each for each in market.instruments.values() if each.config.midpoint_of}
        self._on_the_way: dict[int, Order] = {}

    def adapt_checks(self, shape: Shape, checks: list[Check]) -> list[Check]:
        if shape.kind == "F":
            return inserted(checks, amendment.still_cancellable, not_routed)
        if shape.kind == "G":
            return inserted(checks, amendment.still_modifiable, not_routed)
        return [*checks, routable] if shape.kind in ("D", "e") and EX_DESTINATION in shape.tags else checks

    def plan(self, instrument: Instrument, order: Order, centre: int | None = None) -> Plan | None:
        """An order is routed if it would trade here at once, and SmartPool has a better price for it."""
        plan = super().plan(instrument, order, centre)
        request = order.extra.pop(_ROUTABLE, None) if order.extra else None
        if request is None or plan is None or not plan.fills:
            return plan
        lit_price = plan.fills[0][2]
        there = self._plan_in_pool(instrument, order)
        if there is None or not _is_better(order, there.fills[0][2], lit_price):
            return plan
        arrives = self.market.now + instrument.trading_class.config.routing_delay_ms * SECOND // 1000
        order.extra = (order.extra or {}) | {_ARRIVES: arrives, _LIT_PRICE: lit_price, _REQUEST: request}
        return None

    def execute(self, instrument: Instrument, order: Order, plan: Plan | None, request: str) -> None:
        super().execute(instrument, order, plan, request)
        if plan is None:
            self._settle_pool(instrument)

    def settle(self, instrument: Instrument, prices: list[int] | None = None) -> None:
        super().settle(instrument, prices)
        self._settle_pool(instrument)

    def place(self, instrument: Instrument, order: Order) -> None:
        if _is_routed(order):
            self._on_the_way[order.id] = order
            self.market.host.wake_at(_arrival(order))
        else:
            super().place(instrument, order)

    def lift(self, instrument: Instrument, order: Order) -> None:
        if self._on_the_way.pop(order.id, None) is None:
            super().lift(instrument, order)

    def deliver(self) -> None:
        """Brings in the routed orders whose time has come."""
        for order in sorted(self._on_the_way.values(), key=_arrival):
            if _arrival(order) > self.market.now:
                self.market.host.wake_at(_arrival(order))
                return
            self._arrive(self.market.instruments[order.symbol], order)

    def _arrive(self, instrument: Instrument, order: Order) -> None:
        self.lift(instrument, order)
        self.register.remove(order)
        extra = order.extra or {}
        del extra[_ARRIVES]
        lit_price, request = int(extra.pop(_LIT_PRICE)), str(extra.pop(_REQUEST))
        if not is_trading(instrument):
            self._cancel(order, "Continuous trading ended while the order was routed")
            return
        pool = self._pools.get(instrument.id)
        price = None if pool is None else midpoint(_model_of(pool).quote(pool))
        if price is not None and not _is_better(order, price, lit_price):
            self._reject(
                order, request, Rejection("midpoint_too_high" if order.side == BUY else "midpoint_too_low", {})
            )
            return
        plan = self._plan_in_pool(instrument, order)
        if pool is not None and plan is not None:
            self._trade_in_pool(pool, order, plan)
        if order.leaves:
            self._come_back(instrument, order, request)
        else:
            self.register.finish(order, FILLED)

    def _plan_in_pool(self, instrument: Instrument, order: Order) -> HiddenPlan | None:
        pool = self._pools.get(instrument.id)
        if pool is None:
            return None
        prevents = order.prevents_self_trade
        taker = Taker(order, order.leaves, order.limit, False, self_trade_policy="skip" if prevents else "off")
        return _model_of(pool).plan_taker(pool, taker)

    def _trade_in_pool(self, pool: Instrument, order: Order, plan: Plan) -> None:
        model, echo = _model_of(pool), order.standard_echo
        order.standard_echo += _LAST_MARKET
        for resting, quantity, price in plan.fills:
            order.leaves -= quantity
            model.take(pool, resting, quantity)
            record_trade(self.market, pool, order, resting, quantity, price)
        order.standard_echo = echo
        model.store_filled(pool, [resting for resting, _, _ in plan.fills])
        model.settle(pool)

    def _come_back(self, instrument: Instrument, order: Order, request: str) -> None:
        """What SmartPool has left enters the lit book as a new order would."""
        self.register.renew_rank(order)
        try:
            plan = self.plan(instrument, order)
        except Refusal as refusal:
            if order.filled and order.time_in_force == IOC:
                self._cancel(order, "The rest of an immediate order is cancelled")
            else:
                self._reject(order, request, refusal.rejection)
            return
        if plan is not None and plan.breach is not None and not plan.fills:
            collars.hold(self.market, order, request, *collars.breach_of(self.market, instrument, order, plan))
        else:
            self.execute(instrument, order, plan, request)

    def _cancel(self, order: Order, why: str) -> None:
        self.register.finish(order, CANCELLED)
        self.reports.ended(order, why)

    def _reject(self, order: Order, request: str, rejection: Rejection) -> None:
        self.register.finish(order, REJECTED)
        self.reports.ended_with(order, request, rejection)

    def _settle_pool(self, instrument: Instrument) -> None:
        pool = self._pools.get(instrument.id)
        if pool is not None:
            _model_of(pool).settle(pool)


def _model_of(pool: Instrument) -> SmartPoolModel:
    model = pool.trading_class.model
    assert isinstance(model, SmartPoolModel)
    return model


def _arrival(order: Order) -> int:
    return int((order.extra or {})[_ARRIVES])


def _is_better(order: Order, price: int, other: int) -> bool:
    return price != other and reaches(order.side, other, price)
