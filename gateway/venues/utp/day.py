"""The trading day: phases, the schedule, expiry and the close."""

from collections.abc import Iterable

from gateway.venues.utp.class_status import ClassStatus
from gateway.venues.utp.entities import TradingClass
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import DayPrices, Order
from gateway.venues.utp.schedule import end_of, local_date
from gateway.venues.utp.terms import CALL, CLOSED, CONTINUOUS, EXPIRED, TILL_CANCELLED, TILL_EXPIRY, Phase


def withdraw_all(market: Market, orders: Iterable[Order], status: str, why: str) -> None:
    """Ends live orders. The books settle only afterwards, so that no peg among them ends for another reason."""
    touched = {}
    # By id, because the order in which they are held in memory changes at a restart.
    for order in sorted(orders, key=lambda order: order.id):
        instrument = touched[order.symbol] = market.instruments[order.symbol]
        instrument.trading_class.model.withdraw(instrument, order, status, why)
    for instrument in touched.values():
        instrument.trading_class.model.settle(instrument)


def hold_missed_auctions(market: Market) -> None:
    """For the instruments that were closed at their class's auction, and are open now."""
    for symbol in sorted(market.instruments.keys() & market.missed_auctions):
        instrument = market.instruments[symbol]
        if not instrument.config.closed and not instrument.trading_class.in_call:
            instrument.trading_class.model.change_phase(instrument, CALL)


class TradingDay:
    def __init__(self, market: Market, status: ClassStatus) -> None:
        self._market = market
        self._status = status

    def set_phase(self, trading_class: TradingClass, phase: Phase) -> None:
        """A class traded by auction only has no continuous phase: it uncrosses, and its next call begins."""
        market, old = self._market, trading_class.phase
        if phase == old:
            return
        if self._opens_new_day(trading_class):
            market.register.begin_day()
            market.trades.clear()
            market.turnover.forget()
        trading_class.state.day_ended = False
        trading_class.phase = CALL if trading_class.config.auction_only and phase == CONTINUOUS else phase
        market.save_class(trading_class)
        for instrument in trading_class.instruments:
            trading_class.model.change_phase(instrument, old)
        self._status.announce(trading_class)

    def end(self, classes: list[TradingClass]) -> None:
        """Closes the classes, expires their orders for the day, and makes each last price the previous close."""
        market = self._market
        for trading_class in classes:
            self.set_phase(trading_class, CLOSED)
        instruments = {each.id: each for trading_class in classes for each in trading_class.instruments}
        midnight = end_of(local_date(market.now, market.zone), market.zone)
        due = [each for each in market.register.live.values() if each.symbol in instruments and _ends(each, midnight)]
        withdraw_all(market, due, EXPIRED, "The trading day has ended")
        for instrument in instruments.values():
            day = instrument.day
            fresh = DayPrices(instrument.decimals, day.last or day.previous_close)
            fresh.closed_range = (day.low, day.high, midnight) if day.low and day.high else day.closed_range
            if fresh != day:
                instrument.day = fresh
                market.save_prices(instrument)
        for trading_class in classes:
            trading_class.state.first_trade = market.counters.trade + 1
            trading_class.state.day_ended = True
            market.save_class(trading_class)
            for service in market.services:
                service.end_day(trading_class)

    def advance(self, now: int) -> None:
        """Does what has fallen due, each thing at its own time, and asks to be woken for the next."""
        market = self._market
        for each in market.classes.values():
            self._follow_configuration(each, now)
        hold_missed_auctions(market)
        expiries = market.register.expiries
        while True:
            change = self._next_change()
            time = min([event[0] for event in (change, expiries[0] if expiries else None) if event], default=None)
            if time is None or time > now:
                break
            market.now = time
            if expiries and expiries[0][0] == time:
                due = [market.register.live[number] for _, number in expiries.irange(maximum=(time + 1, 0))]
                withdraw_all(market, due, EXPIRED, "The order has expired")
            elif change is not None:
                self._follow_schedule(*change)
        market.now = now
        if time is not None:
            market.host.wake_at(time)

    def _opens_new_day(self, opening: TradingClass) -> bool:
        """Beside scheduled classes, one without a schedule may never end its day, so it is not waited for."""
        classes = self._market.classes.values()
        scheduled = [each for each in classes if each.config.schedule]
        return all(each.state.day_ended for each in (scheduled if opening in scheduled else classes))

    def _follow_configuration(self, trading_class: TradingClass, now: int) -> None:
        """After the configuration's phase or schedule was edited, or the clock was put back."""
        state, config = trading_class.state, trading_class.config
        plan = self._market.phase_plan(config)
        if state.plan != plan or (config.schedule and now < state.scheduled_until):
            state.plan, state.scheduled_until = plan, now
            self._market.save_class(trading_class)
            self.set_phase(trading_class, self._market.configured_phase(config))

    def _next_change(self) -> tuple[int, Phase, bool, TradingClass] | None:
        changes = [
            (*self._market.schedules[each.config.schedule].next_after(each.state.scheduled_until), each)
            for each in self._market.classes.values()
            if each.config.schedule
        ]
        return min(changes, key=lambda change: change[0], default=None)

    def _follow_schedule(self, time: int, phase: Phase, ends_day: bool, trading_class: TradingClass) -> None:
        trading_class.state.scheduled_until = time
        self._market.save_class(trading_class)
        if ends_day:
            self.end([trading_class])
        else:
            self.set_phase(trading_class, phase)


def _ends(order: Order, midnight: int) -> bool:
    if order.time_in_force == TILL_EXPIRY:
        return order.expires <= midnight
    return order.time_in_force != TILL_CANCELLED
