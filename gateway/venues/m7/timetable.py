"""What the clock does: orders expire, contracts change phase, and limits start and end."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta

from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.engine import Engine
from gateway.venues.m7.market import Market
from gateway.venues.m7.news import About
from gateway.venues.m7.records import State
from gateway.venues.m7.units import DAY
from gateway.venues.refusal import Refusal

# (when, whether it is the close rather than the start of balancing, the contract's id) -> delivery areas
_Changes = dict[tuple[int, bool, str], list[str]]


class Timetable:
    def __init__(self, market: Market, engine: Engine, now: int) -> None:
        self._market = market
        self._engine = engine
        self._tidied_on: date | None = None
        self._is_announcing = False
        self._announced_until = now

    def advance(self, now: int) -> None:
        market = self._market
        for order in market.orders.due(now):
            self._engine.end(order, State.EXPIRED, now)
        today = market.calendar.local(now).date()
        if today != self._tidied_on:
            self._tidied_on = today
            self._tidy(now)
            self.enforce_cash_limits(now)
        self._announce(now)
        if (deadline := market.orders.next_deadline()) is not None:
            market.host.wake_at(deadline)
        if market.limits.cash_limits or market.orders.open:
            market.host.wake_at(market.calendar.moment(today + timedelta(1)))

    def listen(self, now: int) -> None:
        """A trader has logged in. While nobody listens, no alarm is set for announcements."""
        if not self._is_announcing:
            self._announced_until = now
            self._announce(now)

    def _announce(self, now: int) -> None:
        """Tells of the phases that have changed since last time, at most a day's, and wakes for the next."""
        since, self._announced_until = max(min(self._announced_until, now), now - DAY), now
        self._is_announcing = bool(self._market.news.listeners())
        if not self._is_announcing:
            return
        for (moment, closes, contract_id), areas in sorted(self._changes(since, now).items()):
            if moment > now:
                self._market.host.wake_at(moment)
                return
            self._tell(self._market.calendar.by_id(contract_id), areas, moment, closes)

    def enforce_cash_limits(self, now: int) -> None:
        market = self._market
        for member, currency in market.limits.breaches(now):
            contracts = {
                key for key, each in market.orders.listings.items() if each.contract.product.currency == currency
            }
            self._engine.hibernate_where(
                lambda order: order.member == member and order.contract in contracts,  # noqa: B023 - used at once
                now,
                "Cash limit breached.",
            )
            market.news.tell("cash_limit_breached_member", About(member=member), text=currency)
            market.news.tell("cash_limit_breached_admin", text=member)

    def _changes(self, since: int, now: int) -> _Changes:
        switches = self._market.switches
        changes: _Changes = defaultdict(list)
        for contract in self._candidates(since, now):
            for area in contract.product.areas:
                times = switches.times(contract, area)
                if since < times.trading_ends < times.closes:
                    changes[times.trading_ends, False, contract.id].append(area)
                if since < times.closes:
                    changes[times.closes, True, contract.id].append(area)
        return changes

    def _candidates(self, since: int, now: int) -> Iterator[Contract]:
        calendar = self._market.calendar
        first, last = calendar.local(since).date(), calendar.local(now).date() + timedelta(2)
        yield from calendar.between(first, last)
        for contract_id in {key.partition(" ")[0] for key in self._market.switches.moved}:
            with suppress(Refusal):  # its product has left the configuration
                contract = calendar.by_id(contract_id)
                if contract.day > last:
                    yield contract

    def _tell(self, contract: Contract, areas: list[str], moment: int, closes: bool) -> None:
        market = self._market
        about = About(product=contract.product.name, market_areas={market.market_area(area) for area in areas})
        if not closes:
            market.news.tell("x_contract_in_balancing_phase", about, text=contract.name)
            return
        if len(areas) < len(contract.product.areas):
            market.news.tell("x_contract_closed_tsos", about, text=f"{contract.name} closed for {', '.join(areas)}")
        if moment == market.switches.last_close(contract):
            market.news.tell("x_contract_closed", about, contract=contract.name)

    def _tidy(self, now: int) -> None:
        market = self._market
        market.capacity.forget_before(now - DAY)
        market.limits.forget_before(now)
        market.switches.forget_contracts_before(market.calendar.local(now).date() - timedelta(1))
