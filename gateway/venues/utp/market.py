"""The venue's whole state, built from its configuration and its shelves."""

from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeVar
from zoneinfo import ZoneInfo

import msgspec

from gateway.venues.contract import Host
from gateway.venues.utp.config import ClassConfig, InstrumentConfig, UtpConfig
from gateway.venues.utp.entities import Firm, Instrument, TradingClass
from gateway.venues.utp.order import ClassState, Counters, DayPrices, Trade
from gateway.venues.utp.prices import PRICE_LIMIT, PriceGrid, scaled
from gateway.venues.utp.register import Register
from gateway.venues.utp.reports import Reports
from gateway.venues.utp.rulebook import RULEBOOKS
from gateway.venues.utp.schedule import Schedule
from gateway.venues.utp.terms import CALL, CONTINUOUS, Phase
from gateway.venues.utp.turnover import Turnover

if TYPE_CHECKING:
    from gateway.venues.utp.service import Service

Config = TypeVar("Config", bound=msgspec.Struct)
Wanted = TypeVar("Wanted", bound="Service")


class Market:
    """`now` is the time of the input in hand."""

    def __init__(self, config: UtpConfig, host: Host, now: int) -> None:
        self.host = host
        self.now = now
        self._switches = host.shelf("switches", dict[str, Any])
        self._switched = dict(self._switches.items())
        self._counters_shelf = host.shelf("counters", Counters)
        self._class_shelf = host.shelf("classes", ClassState)
        self._prices_shelf = host.shelf("prices", DayPrices)
        self._missed_shelf = host.shelf("missed_auctions", bool)
        self.missed_auctions = {symbol for symbol, _ in self._missed_shelf.items()}
        self.trades = host.shelf("trades", Trade)
        self.turnover = Turnover(self.trades)
        self.config = config = self._with_switches("Market/", config)
        self.rulebook = RULEBOOKS[config.rulebook]
        self.zone = ZoneInfo(config.time_zone)
        self.counters = self._counters_shelf.get("counters") or Counters()
        self.schedules = {name: Schedule(each, self.zone) for name, each in config.schedules.items()}
        self.firms = {
            name: Firm(name, self._with_switches(f"Firm/{name}", each)) for name, each in config.firms.items()
        }
        self.classes = {name: self._class(name, each) for name, each in config.classes.items()}
        self._grids: dict[object, PriceGrid] = {}
        self.instruments = {symbol: self._instrument(symbol, each) for symbol, each in config.instruments.items()}
        for symbol, day in self._prices_shelf.items():
            if symbol in self.instruments:
                self.instruments[symbol].day = _rescaled(day, self.instruments[symbol].decimals)
        self.register = Register(host, self.firms, self.counters)
        self.reports = Reports(self)
        self.services: list[Service] = []

    def service(self, kind: type[Wanted]) -> Wanted:
        return next(each for each in self.services if isinstance(each, kind))

    def switch(self, owner: Market | Firm | TradingClass | Instrument, **changes: object) -> None:
        """Overrides keys of the owner's configuration, until the gateway is reset."""
        key = f"{type(owner).__name__}/{getattr(owner, 'id', '')}"
        config: Any = owner.config
        owner.config = msgspec.structs.replace(config, **changes)
        self._switched[key] = self._switched.get(key, {}) | msgspec.to_builtins(changes, order="deterministic")
        self._switches.put(key, self._switched[key])
        for trading_class in self.classes.values():
            trading_class.checklists.clear()

    def save_counters(self) -> None:
        self._counters_shelf.put("counters", self.counters)

    def save_class(self, trading_class: TradingClass) -> None:
        trading_class.state.phase = trading_class.phase
        self._class_shelf.put(trading_class.id, trading_class.state)

    def save_prices(self, instrument: Instrument) -> None:
        self._prices_shelf.put(instrument.id, instrument.day)

    def note_missed_auction(self, instrument: Instrument, missed: bool) -> None:
        if missed:
            self.missed_auctions.add(instrument.id)
            self._missed_shelf.put(instrument.id, True)
        elif instrument.id in self.missed_auctions:
            self.missed_auctions.remove(instrument.id)
            self._missed_shelf.delete(instrument.id)

    def configured_phase(self, config: ClassConfig) -> Phase:
        phase = self.schedules[config.schedule].phase_at(self.now) if config.schedule else config.phase or CONTINUOUS
        return CALL if config.auction_only and phase == CONTINUOUS else phase

    def phase_plan(self, config: ClassConfig) -> str:
        """All that the configuration says about a class's phases."""
        schedule = config.schedule and (self.config.schedules[config.schedule], self.config.time_zone)
        return msgspec.json.encode((config.phase, config.auction_only, schedule), order="deterministic").decode()

    def _class(self, name: str, config: ClassConfig) -> TradingClass:
        state = self._class_shelf.get(name)
        if state is None:
            state = ClassState(self.configured_phase(config), self.phase_plan(config), self.now)
            self._class_shelf.put(name, state)
        return TradingClass(name, self._with_switches(f"TradingClass/{name}", config), state, self.rulebook)

    def _instrument(self, symbol: str, config: InstrumentConfig) -> Instrument:
        decimals = config.decimals
        key = (decimals, config.tick, config.tick_table)
        if key not in self._grids:
            table = self.config.tick_tables.get(config.tick_table or "", [])
            bands = [(scaled(band.start, decimals) or 0, scaled(band.tick, decimals) or 0) for band in table]
            if config.tick is not None:
                bands = [(0, scaled(config.tick, decimals) or 0)]
            self._grids[key] = PriceGrid(decimals, tuple(bands))
        trading_class = self.classes[config.class_id]
        config = self._with_switches(f"Instrument/{symbol}", config)
        instrument = Instrument(symbol, config, trading_class, self._grids[key])
        trading_class.instruments.append(instrument)
        return instrument

    def _with_switches(self, key: str, config: Config) -> Config:
        if key not in self._switched:
            return config
        types = {field.name: field.type for field in msgspec.structs.fields(config)}
        changes = {name: msgspec.convert(value, types[name]) for name, value in self._switched[key].items()}
        return msgspec.structs.replace(config, **changes)


def _rescaled(day: DayPrices, decimals: int) -> DayPrices:
    """The stored prices, for an instrument whose decimals the configuration may have changed."""
    if day.decimals == decimals:
        return day
    up, down = 10**decimals, 10**day.decimals
    names = ("previous_close", "last", "high", "low", "collar_centre", "static_centre")
    prices = {name: min(max(old * up // down, 1), PRICE_LIMIT - 1) for name in names if (old := getattr(day, name))}
    turnover = Decimal(int(day.turnover) * up // down)
    return msgspec.structs.replace(day, decimals=decimals, turnover=turnover, closed_range=None, **prices)
