"""The parts of one M7 market, built from the configuration and the shelves."""

from gateway.venues.contract import Host
from gateway.venues.counters import Counters
from gateway.venues.m7.capacity import Capacity
from gateway.venues.m7.config import TIME_ZONES, M7Config
from gateway.venues.m7.contracts import Calendar, Contract
from gateway.venues.m7.limits import Limits
from gateway.venues.m7.logins import Logins
from gateway.venues.m7.news import News
from gateway.venues.m7.orders import Orders
from gateway.venues.m7.records import Trade
from gateway.venues.m7.reference import Reference
from gateway.venues.m7.reports import Reports
from gateway.venues.m7.restore import check_fits
from gateway.venues.m7.switches import Switches
from gateway.venues.m7.units import MINUTE

_MAX_MEANINGS = 4096


class Market:
    def __init__(self, config: M7Config, host: Host, now: int) -> None:
        self.config = config
        self.host = host
        self.reference = Reference(config)
        self.calendar = Calendar(self.reference.products.values(), TIME_ZONES[config.time_zone])
        self.counters = Counters(host)
        self.switches = Switches(host)
        self.capacity = Capacity(config, host, self.switches)
        self.limits = Limits(config, host, self.calendar)
        self.logins = Logins(host)
        self.news = News(host, self.reference, self.logins)
        self.reports = Reports(host, self.counters)
        self.trades = host.shelf("trades", Trade)
        self.last_prices = host.shelf("last_prices", int)
        self.closing_prices = host.shelf("closing_prices", int)
        self.quote_requests = host.shelf("quote_requests", int)
        self.orders = Orders(host, self.calendar, self.switches, self.limits)
        self._minute = 0
        self._meanings: dict[str, Contract] = {}
        stored = [order for _, order in self.orders.shelf.items()]
        for order in stored:
            check_fits(order, self.reference, self.calendar, self.switches, now)
        self.orders.restore(stored)

    def contract(self, symbol: str, now: int, area: str | None = None, as_block: bool = False) -> Contract:
        """What a symbol means now, in one delivery area or else in any."""

        def closes(contract: Contract) -> int:
            return self.switches.times(contract, area).closes if area else self.switches.last_close(contract)

        if self.switches.moved:
            return self.calendar.find(symbol, now, closes, as_block)
        # Unless the operator has moved a phase, a symbol means the same in every area and for a whole minute.
        if now // MINUTE != self._minute or len(self._meanings) >= _MAX_MEANINGS:
            self._minute, self._meanings = now // MINUTE, {}
        if symbol not in self._meanings:
            self._meanings[symbol] = self.calendar.find(symbol, now, closes, as_block)
        return self._meanings[symbol]

    def market_area(self, area: str) -> str:
        known = self.reference.areas.get(area)
        return known.market_area if known else ""
