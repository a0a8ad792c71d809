"""Contracts, generated from the products and the calendar. None is stored: its id says all there is to it."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from gateway.fix.timestamps import from_datetime, to_datetime
from gateway.venues.m7.reference import Product
from gateway.venues.m7.units import MINUTE, QUARTER
from gateway.venues.refusal import Refusal, choices

_SYMBOL = re.compile(r"([A-Za-z]{0,8})([0-9]{2})(?:-([0-9]{2})|Q([1-4]))([AB]?)(?:_(.*))?", re.DOTALL)
_FIRST_YEAR, _LAST_YEAR = 1970, 2200
_MAX_CACHED_DAYS = 256


class Times(NamedTuple):
    """A contract's phases in one delivery area. It has no balancing phase if the last two are equal."""

    opens: int
    trading_ends: int
    closes: int


@dataclass(frozen=True, slots=True, eq=False)
class Contract:
    id: str  # the name and the local day of delivery: 13-14_20260302
    name: str
    product: Product
    day: date
    hour: int
    start: int
    end: int
    times: Times
    hours: tuple["Contract", ...] = ()  # of a user-defined block

    @property
    def minutes(self) -> int:
        return (self.end - self.start) // MINUTE

    @property
    def legs(self) -> tuple["Contract", ...]:
        return self.hours or (self,)

    @property
    def trades_whole(self) -> bool:
        """Whether its orders trade only with others of the same quantity."""
        return bool(self.hours) or self.product.config.all_or_none

    @property
    def quarters(self) -> range:
        return range(self.start, self.end, QUARTER)


class _Name(NamedTuple):
    product: Product
    text: str
    first_hour: int
    end_hour: int


class Calendar:
    def __init__(self, products: Iterable[Product], zone: str) -> None:
        self.zone = ZoneInfo(zone)
        self._products = {(product.config.prefix, product.config.minutes): product for product in products}
        self._examples = choices(prefix + ("09-10" if minutes == 60 else "16Q2") for prefix, minutes in self._products)
        self._days: dict[tuple[str, date], dict[str, Contract]] = {}

    def local(self, moment: int) -> datetime:
        return to_datetime(moment).astimezone(self.zone)

    def spoken(self, moment: int) -> str:
        return f"{self.local(moment):%Y-%m-%d %H:%M}"

    def moment(self, day: date, clock: time = time()) -> int:
        return from_datetime(datetime.combine(day, clock, self.zone))

    def between(self, first: date, last: date) -> Iterator[Contract]:
        """Every product's contracts that deliver on these days."""
        for offset in range((last - first).days + 1):
            for product in self._products.values():
                yield from self._day(product, first + timedelta(offset)).values()

    def by_id(self, contract_id: str) -> Contract:
        return self.find(contract_id, 0, lambda contract: 0)

    def find(self, symbol: str, now: int, closes: Callable[[Contract], int], as_block: bool = False) -> Contract:
        """A name without a day means its next delivery that has not closed."""
        name, day = self._read(symbol, as_block)
        if day is not None:
            return self._on(name, day) or _missing(name, day, symbol)
        day = self.local(now).date()
        if name.text.endswith(("A", "B")):
            day = next((each for ahead in range(8) if self._on(name, each := day + timedelta(ahead))), day)
            return self._on(name, day) or _missing(name, day, symbol)
        while True:
            # A name that a clock change removes must not slip to the day after, so an hour that is still to
            # come settles the day, whether or not it has this contract.
            if self.moment(day, time(name.first_hour, 45, fold=1)) > now or self.moment(day) > now:
                contract = self._on(name, day) or _missing(name, day, symbol)
                if now < closes(contract):
                    return contract
            day += timedelta(1)

    def _read(self, symbol: str, as_block: bool) -> tuple[_Name, date | None]:
        match = _SYMBOL.fullmatch(symbol)
        product = match and self._products.get((match[1], 60 if match[3] else 15))
        if match is None or not product or int(match[2]) > 23 or int(match[3] or 0) > 24:
            raise Refusal("unknown_symbol", symbol=symbol, examples=self._examples)
        prefix, first, end, quarter, fold, day = match.groups()
        end_hour = (int(end) or 24) if end else int(first) + 1
        if end_hour <= int(first):
            raise Refusal("invalid_contract_times") if as_block else Refusal("unknown_contract", contract=symbol)
        text = f"{prefix}{first}Q{quarter}{fold}" if quarter else f"{prefix}{first}-{end_hour:02d}{fold}"
        if fold and end_hour - int(first) > 1:
            raise Refusal("unknown_symbol", symbol=symbol)
        return _Name(product, text, int(first), end_hour), None if day is None else _read_day(day, symbol)

    def _on(self, name: _Name, day: date) -> Contract | None:
        contracts = self._day(name.product, day)
        if name.end_hour - name.first_hour == 1:
            return contracts.get(name.text)
        hours = tuple(each for each in contracts.values() if name.first_hour <= each.hour < name.end_hour)
        if len(hours) < 2 or hours[0].hour != name.first_hour:
            return None
        if hours[1].hour == name.first_hour:
            raise Refusal("block_contracts_which_start_at2_are_not_allowed_on_dst_end_day")
        first = hours[0]
        identity = f"{name.text}_{day:%Y%m%d}"
        return Contract(
            identity, name.text, name.product, day, first.hour, first.start, hours[-1].end, first.times, hours
        )

    def _day(self, product: Product, day: date) -> dict[str, Contract]:
        contracts = self._days.get((product.name, day))
        if contracts is None:
            if len(self._days) >= _MAX_CACHED_DAYS:
                self._days.clear()
            contracts = self._days[product.name, day] = {each.name: each for each in self._generate(product, day)}
        return contracts

    def _generate(self, product: Product, day: date) -> Iterator[Contract]:
        """Steps through the day in real time, so it has 23 or 25 hours when the clocks change."""
        config = product.config
        opens = self.moment(day - timedelta(config.opens_days_before), time.fromisoformat(config.opens_at))
        length, suffix = config.minutes * MINUTE, f"_{day:%Y%m%d}"
        for start in range(self.moment(day), self.moment(day + timedelta(1)), length):
            local = self.local(start)
            period = f"-{local.hour + 1:02d}" if config.minutes == 60 else f"Q{local.minute // 15 + 1}"
            repeats = local.utcoffset() != local.replace(fold=1 - local.fold).utcoffset()
            name = f"{config.prefix}{local.hour:02d}{period}{'AB'[local.fold] if repeats else ''}"
            trading_ends = start - config.closes_minutes_before * MINUTE
            times = Times(opens, trading_ends, trading_ends + config.balancing_minutes * MINUTE)
            yield Contract(name + suffix, name, product, day, local.hour, start, start + length, times)


def name_in(contract_id: str) -> str:
    return contract_id.partition("_")[0]


def _missing(name: _Name, day: date, symbol: str) -> Contract:
    is_block = name.end_hour - name.first_hour > 1
    raise Refusal("invalid_contract_times") if is_block else Refusal("unknown_symbol", symbol=symbol, day=day)


def _read_day(text: str, symbol: str) -> date:
    try:
        if len(text) == 8 and text.isascii() and text.isdigit() and _FIRST_YEAR <= int(text[:4]) <= _LAST_YEAR:
            return date.fromisoformat(text)
    except ValueError:
        pass
    raise Refusal("invalid_contract_id", contract=symbol)
