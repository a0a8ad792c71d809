"""Whether the market, as it stands, takes an action on an order: halts, phases, limits and the book."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from gateway.venues.m7 import matching
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.market import Market
from gateway.venues.m7.records import Order, State
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.switches import TRADING, Phase
from gateway.venues.refusal import Refusal


class Action(NamedTuple):
    """M7 has a cause of its own for each action in each state."""

    service_halted: str
    area_halted: str
    group_suspended: str


ADD = Action("service_in_halt_add_order", "tso_in_halt_add_order", "balancing_group_suspended")
MODIFY = Action("service_in_halt_modify_order", "tso_in_halt_modify_order", "balancing_group_suspended_orders_edit")
ACTIVATE = Action(
    "service_in_halt_activate_order", "tso_in_halt_activate_order", "balancing_group_suspended_orders_activate"
)
HIBERNATE = Action("service_in_halt", "tso_in_halt", "balancing_group_suspended_orders_hibernate_all")
DELETE = Action("service_in_halt", "tso_in_halt", "balancing_group_suspended_orders_delete")


def check_halts(request: Request, action: Action, area: str) -> None:
    switches = request.market.switches
    if switches.stopped("service"):
        raise Refusal(action.service_halted)
    if switches.stopped("area", area):
        raise Refusal(action.area_halted, area=area)


def check_trading(request: Request, action: Action, contract: Contract, area: str) -> Phase:
    switches, now = request.market.switches, request.now
    if switches.stopped("product", contract.product.name):
        raise Refusal("product_in_halt", product=contract.product.name)
    phase = switches.phase(contract, area, now)
    if phase in TRADING:
        return phase
    if action is MODIFY:
        raise Refusal("cannot_modify_order_in_contract_state", state="HIBE" if phase is Phase.HALTED else "IACT")
    if action is ACTIVATE:
        raise Refusal("contract_or_delivery_area_not_active")
    if any(switches.phase(contract, other, now) in TRADING for other in contract.product.areas):
        raise Refusal("contract_not_active_for_tso", contract=contract.name, area=area)
    times, spoken = switches.times(contract, area), request.market.calendar.spoken
    states = {
        Phase.PENDING: f"opens at {spoken(times.opens)} local time",
        Phase.CLOSED: f"closed at {spoken(times.closes)} local time",
    }
    raise Refusal("contract_not_active", contract=contract.name, id=contract.id, state=states.get(phase, "is halted"))


def check_limits(request: Request, order: Order, contract: Contract) -> None:
    limits = request.market.limits
    limits.check_volume(order, contract)
    if order.state is State.ACTIVE:
        limits.check(order, contract, request.now)


def check_stop_price(request: Request, order: Order, contract: Contract) -> None:
    """The market price is the best in the book that the order could trade at. An empty book sets no bound."""
    listing = request.market.orders.listings.get(contract.id)
    if listing is None or order.stop is None or order.state is not State.ACTIVE:
        return
    sources, _ = matching.reachable(request.market, order, contract, listing.books, request.now)
    prices = [source.side.best for source in sources if source.side.best is not None]
    if prices and order.buy and order.stop <= min(prices):
        raise Refusal("invalid_stop_price_under_current_price")
    if prices and not order.buy and order.stop >= max(prices):
        raise Refusal("invalid_stop_price_above_current_price")


class Supposing:
    """Counts orders against the limits, or leaves them out, while others are checked."""

    def __init__(self, market: Market) -> None:
        self._limits = market.limits
        self._changes: list[tuple[Order, Contract, int]] = []

    def add(self, order: Order, contract: Contract, sign: int = 1) -> None:
        if order.state is State.ACTIVE:
            self._limits.hold(order, contract, sign)
            self._changes.append((order, contract, sign))

    def undo(self) -> None:
        for order, contract, sign in self._changes:
            self._limits.hold(order, contract, -sign)


@contextmanager
def supposing(market: Market, without: Iterable[Order] = ()) -> Iterator[Supposing]:
    supposed = Supposing(market)
    try:
        for order in without:
            supposed.add(order, market.orders.contract(order.contract), -1)
        yield supposed
    finally:
        supposed.undo()
