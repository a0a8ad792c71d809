"""The lit market's model: where an order waits, how it trades, and what follows. Other models subclass it."""

from collections import deque
from collections.abc import Callable, Iterable

from gateway.venues.refusal import Refusal
from gateway.venues.utp import auction, collars, planning
from gateway.venues.utp.entities import Instrument, by_rank
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.peaks import show_next_peak
from gateway.venues.utp.pegs import peg_price
from gateway.venues.utp.planning import Plan
from gateway.venues.utp.request import Check, Shape
from gateway.venues.utp.terms import (
    AUCTION_ONLY,
    BUY,
    CALL_PHASES,
    CANCELLED,
    CONTINUOUS,
    FILLED,
    IMMEDIATE,
    MARKET_TO_LIMIT,
    PEG,
    SELL,
    Phase,
)
from gateway.venues.utp.trades import record_trade

_SELF_TRADE = "Cancelled by self-trade prevention"


class LitModel:
    """One object serves all the classes of its model."""

    def __init__(self, market: Market) -> None:
        self.market = market
        self.register = market.register
        self.reports = market.reports
        self.plan_trades: Callable[[Instrument, Order, int | None], Plan | None] = planning.plan_trades

    def adapt_checks(self, shape: Shape, checks: list[Check]) -> list[Check]:
        """The business checks for requests of one shape. Called once a shape, not once a request."""
        return checks

    def plan(self, instrument: Instrument, order: Order, centre: int | None = None) -> Plan | None:
        """Prices a checked order and works out its trades, or raises Refusal. It changes nothing but the order."""
        if (
            instrument.trading_class.phase in CALL_PHASES
            or order.time_in_force in AUCTION_ONLY
            or (order.stop and not order.triggered)
        ):
            return None
        if order.type == MARKET_TO_LIMIT:
            order.price = planning.market_to_limit_price(instrument, order)
        elif order.type == PEG:
            followed = instrument.pegs.followed(instrument.book.side(order.side == BUY))
            if followed is None:
                raise Refusal("no_price_to_peg_to")
            order.price = peg_price(order, followed)
        plan = self.plan_trades(instrument, order, centre)
        if order.min_qty or order.time_in_force in IMMEDIATE:
            planning.check_immediacy(instrument, order, plan, centre)
        return plan

    def execute(self, instrument: Instrument, order: Order, plan: Plan | None, request: str) -> None:
        """Carries out the plan of an order that has been acknowledged, and all that follows from it."""
        if plan is None:
            self.rest(instrument, order)
            if instrument.pegs:
                self.move_pegs(instrument)
        else:
            self.settle(instrument, self.trade(instrument, order, plan, request))

    def rest(self, instrument: Instrument, order: Order) -> None:
        if order.peak:
            show_next_peak(instrument, order)
        self.place(instrument, order)
        self.register.add(order)

    def place(self, instrument: Instrument, order: Order) -> None:
        """Puts a live order where it waits. After a restart it is called for each, in time order."""
        if order.stop and not order.triggered:
            instrument.stops[order.side].add(order.stop, order.rank, order)
        elif order.time_in_force in AUCTION_ONLY and not auction.takes_part(order, instrument.trading_class.phase):
            instrument.parked[order.id] = order
        else:
            (instrument.book.bids if order.side == BUY else instrument.book.asks).add(order)
            if order.type == PEG:
                instrument.pegs.add(order)

    def lift(self, instrument: Instrument, order: Order) -> None:
        """Undoes `place`."""
        if order.stop and not order.triggered:
            instrument.stops[order.side].remove(order.stop, order.rank)
        elif instrument.parked.pop(order.id, None) is None:
            (instrument.book.bids if order.side == BUY else instrument.book.asks).remove(order)
            if instrument.pegs:
                instrument.pegs.discard(order.id)

    def swap(self, instrument: Instrument, old: Order, new: Order) -> None:
        """Puts a replacement that keeps its priority in the old order's place."""
        side = instrument.book.side(old.side == BUY)
        if old in side:
            side.replace(old, new)
            if old.id in instrument.pegs:
                instrument.pegs.discard(old.id)
                instrument.pegs.add(new)
        else:
            self.lift(instrument, old)
            self.place(instrument, new)

    def withdraw(self, instrument: Instrument, order: Order, status: str, why: str | None = None) -> None:
        """Ends a live order, and reports that if there is a `why`. Call `settle` when all is withdrawn."""
        self.lift(instrument, order)
        order.breach = None
        self.register.finish(order, status)
        if why is not None:
            self.reports.ended(order, why)

    def trade(self, instrument: Instrument, order: Order, plan: Plan, request: str) -> list[int]:
        """Makes the plan's trades and disposes of what is left. Returns the prices traded."""
        market = self.market
        stopped = None
        if plan.breach is not None and order.time_in_force not in IMMEDIATE:
            stopped = collars.breach_of(market, instrument, order, plan)
        order.breach = None
        yields = plan.avoided and instrument.trading_class.config.self_trade_prevention == "cancel-incoming"
        for own in () if yields else plan.avoided:
            self.withdraw(instrument, own, CANCELLED, _SELF_TRADE)
        for resting, quantity, price in plan.fills:
            order.leaves -= quantity
            self.take(instrument, resting, quantity)
            record_trade(market, instrument, order, resting, quantity, price)
        if plan.fills:
            self.store_filled(instrument, [resting for resting, _, _ in plan.fills])
        if not order.leaves:
            self.register.finish(order, FILLED)
        elif yields or order.time_in_force in IMMEDIATE:
            self.register.finish(order, CANCELLED)
            self.reports.ended(order, _SELF_TRADE if yields else "The rest of an immediate order is cancelled")
        elif stopped is not None:
            collars.hold(market, order, request, *stopped)
        else:
            self.rest(instrument, order)
        return [price for _, _, price in plan.fills]

    def take(self, instrument: Instrument, resting: Order, quantity: int) -> None:
        """Takes quantity from an order in the book, from its displayed part first."""
        instrument.book.side(resting.side == BUY).resize(resting, resting.leaves - quantity)
        if resting.hidden > resting.leaves:
            resting.hidden = resting.leaves

    def store_filled(self, instrument: Instrument, orders: Iterable[Order]) -> None:
        """Stores resting orders that have traded, and shows each exhausted iceberg's next peak."""
        for order in dict.fromkeys(orders):
            if not order.leaves:
                if instrument.pegs:
                    instrument.pegs.discard(order.id)
                order.breach = None
                self.register.finish(order, FILLED)
                continue
            if order.hidden == order.leaves:
                show_next_peak(instrument, order)
                self.register.renew_rank(order)
                instrument.book.side(order.side == BUY).send_to_back(order)
            self.register.save(order)
        self.market.save_prices(instrument)

    def settle(self, instrument: Instrument, prices: list[int] | None = None) -> None:
        """Follows any change to the book: pegs move, and the stops that trades at `prices` trigger come in."""
        if not (instrument.pegs or instrument.stops[BUY].waiting or instrument.stops[SELL].waiting):
            return
        queue: deque[Order] = deque()
        while True:
            if instrument.pegs:
                self.move_pegs(instrument)
            for order in self.triggered_stops(instrument, prices or []):
                self.lift(instrument, order)
                self.register.remove(order)
                order.triggered = True
                queue.append(order)
            if not queue:
                return
            order = queue.popleft()
            order.breach = None
            self.register.renew_rank(order)
            plan = self.plan(instrument, order)
            if plan is None:
                self.rest(instrument, order)
            prices = None if plan is None else self.trade(instrument, order, plan, "D")

    def triggered_stops(self, instrument: Instrument, prices: list[int]) -> list[Order]:
        buys, sells = instrument.stops[BUY], instrument.stops[SELL]
        if not (prices and (buys.waiting or sells.waiting)):
            return []
        if instrument.trading_class.phase not in (CONTINUOUS, *CALL_PHASES):
            return []
        return buys.reached_by(max(prices)) + sells.reached_by(min(prices))

    def move_pegs(self, instrument: Instrument) -> None:
        pegs = instrument.pegs
        for side in (instrument.book.bids, instrument.book.asks):
            followed = pegs.followed(side)
            for peg in sorted(pegs.out_of_place(side, followed), key=by_rank):
                if followed is None:
                    self.withdraw(instrument, peg, CANCELLED, "No limit is left for the peg to follow")
                    continue
                side.remove(peg)
                pegs.discard(peg.id)
                peg.price = peg_price(peg, followed)
                self.register.renew_rank(peg)
                side.add(peg)
                pegs.add(peg)
                self.register.save(peg)

    def change_phase(self, instrument: Instrument, old: Phase) -> None:
        """The class has just left `old`, or the instrument has reopened."""
        auction.follow_phase(self, instrument, old)
