"""Firms, classes and instruments as they stand now. Each `config` includes the operator's switches."""

from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING, Any

from gateway.market.book import Book
from gateway.market.matching import Band
from gateway.market.stops import Stops
from gateway.venues.utp.config import ClassConfig, FirmConfig, InstrumentConfig
from gateway.venues.utp.order import ClassState, DayPrices, Order
from gateway.venues.utp.pegs import Pegs
from gateway.venues.utp.prices import PRICE_LIMIT, PriceGrid, price_text, scaled
from gateway.venues.utp.rulebook import Rulebook
from gateway.venues.utp.terms import BUY, CALL_PHASES, SELL, Phase

if TYPE_CHECKING:
    from gateway.venues.utp.lit import LitModel


class Firm:
    __slots__ = ("accounts", "config", "id", "orders")

    def __init__(self, name: str, config: FirmConfig) -> None:
        self.id = name
        self.config = config
        self.orders: dict[str, Order] = {}  # live, by ClOrdID
        self.accounts: set[str] = set()  # that its orders have carried today


class TradingClass:
    __slots__ = ("checklists", "config", "id", "instruments", "model", "phase", "rulebook", "state")

    model: LitModel

    def __init__(self, name: str, config: ClassConfig, state: ClassState, rulebook: Rulebook) -> None:
        self.id = name
        self.config = config
        self.state = state
        self.phase: Phase = state.phase
        self.rulebook = rulebook
        self.instruments: list[Instrument] = []
        self.checklists: dict[Any, Any] = {}

    @property
    def in_call(self) -> bool:
        return self.phase in CALL_PHASES


class Instrument:
    __slots__ = (
        "book", "config", "configured_close", "day", "decimals", "grid", "id", "parked", "pegs", "stops",
        "trading_class",
    )  # fmt: skip

    def __init__(self, symbol: str, config: InstrumentConfig, trading_class: TradingClass, grid: PriceGrid) -> None:
        self.id = symbol
        self.config = config
        self.trading_class = trading_class
        self.decimals = config.decimals
        self.grid = grid
        self.configured_close = scaled(config.reference, config.decimals) or 0
        self.day = DayPrices(config.decimals)
        self.book: Book[Order] = Book()
        self.stops: dict[str, Stops[Order]] = {BUY: Stops(buy=True), SELL: Stops(buy=False)}
        self.parked: dict[int, Order] = {}  # waiting for their auction
        self.pegs = Pegs()  # also in the book

    @property
    def previous_close(self) -> int:
        return self.day.previous_close or self.configured_close

    @property
    def reference(self) -> int:
        return self.day.last or self.day.previous_close or self.configured_close

    def text(self, price: int) -> str:
        return price_text(price, self.decimals)

    def optional_text(self, price: int | None) -> str | None:
        return None if price is None else price_text(price, self.decimals)

    def waiting_stops(self) -> list[Order]:
        return sorted((order for side in self.stops.values() for order in side.waiting.values()), key=by_rank)

    def dynamic_collars(self, centre: int | None = None) -> Band | None:
        return band_around(centre or self.day.collar_centre or self.reference, self.trading_class.config.collar_percent)

    def static_collars(self) -> Band | None:
        if not self.trading_class.rulebook.modern:
            return None
        return band_around(
            self.day.static_centre or self.previous_close, self.trading_class.config.static_collar_percent
        )

    def collars(self, centre: int | None = None) -> Band | None:
        """Where trading is allowed: inside both pairs of collars."""
        dynamic, static = self.dynamic_collars(centre), self.static_collars()
        if dynamic is None or static is None:
            return dynamic or static
        return Band(max(dynamic.low, static.low), min(dynamic.high, static.high))

    def bounds(self, band: Band | None) -> dict[str, str]:
        """For an explanation."""
        return {} if band is None else {"low": self.text(band.low), "high": self.text(band.high)}


def by_rank(order: Order) -> int:
    return order.rank


def band_around(centre: int, percent: Decimal | None) -> Band | None:
    if percent is None:
        return None
    numerator, denominator = percent.as_integer_ratio()
    width = centre * numerator // (100 * denominator)
    return Band(max(centre - width, 1), min(centre + width, PRICE_LIMIT - 1))
