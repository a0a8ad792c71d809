"""Listing contracts, moving their phases, and setting their closing price."""

from datetime import UTC, datetime
from decimal import Decimal
from typing import Annotated, Any

import msgspec

from gateway.errors import OperationError
from gateway.fix.timestamps import from_datetime
from gateway.venues.contract import Operation
from gateway.venues.m7.contracts import Contract, Times
from gateway.venues.m7.news import About
from gateway.venues.m7.operations.desk import (
    AreaName,
    Arguments,
    ContractName,
    Desk,
    ProductName,
    Rows,
    checked_number,
    time_text,
)
from gateway.venues.m7.requests.amounts import read_price
from gateway.venues.m7.units import MINUTE, PRICE_DECIMALS, price_text, spoken_price
from gateway.venues.m7.views import open_contracts, phase_in
from gateway.venues.refusal import Refusal

STEP_MINUTES = 5

Time = Annotated[
    str, msgspec.Meta(max_length=40, description="Such as 2026-03-02T11:30:00Z; UTC unless it has an offset")
]

# Each time ends the phase that M7 calls so.
_PHASES = ("Before trading", "Continuous Trading", "Balancing")


class ListContracts(Arguments):
    product: ProductName | None = None
    limit: Rows = 1000


class SetTimes(Arguments):
    contract: ContractName
    area: AreaName | None = None
    opens: Time | None = None
    trading_ends: Time | None = None
    balancing_ends: Time | None = None


class SetClosingPrice(Arguments):
    contract: ContractName
    price: Annotated[Decimal, msgspec.Meta(description="Such as 45.50")]
    time: Time | None = None


class Contracts(Desk):
    def operations(self) -> list[Operation]:
        times = "Move the phases of an M7 contract, in one area or in all. Times lie on five minutes."
        price = "Set the closing price of an M7 contract, as of now or its close, or of an earlier time."
        path = "contracts/{contract}"
        return [
            Operation("contracts", "GET", "contracts", ListContracts, self._list, "List the open M7 contracts."),
            Operation("set-contract-times", "PUT", f"{path}/times", SetTimes, self._set_times, times),
            Operation("set-closing-price", "PUT", f"{path}/closing-price", SetClosingPrice, self._set_price, price),
        ]

    def _list(self, args: ListContracts, now: int) -> list[dict[str, Any]]:
        product = None if args.product is None else self.market.reference.product(args.product)
        contracts = [each for each in open_contracts(self.market, now) if product in (None, each.product)]
        return [self._row(contract, now) for contract in contracts[: args.limit]]

    def _row(self, contract: Contract, now: int) -> dict[str, Any]:
        phases = {phase_in(self.market, contract, area, now).value for area in contract.product.areas}
        return {
            "contract": contract.id,
            "name": contract.name,
            "product": contract.product.name,
            "phase": ", ".join(sorted(phases)),
            "closes": time_text(self.market.switches.last_close(contract)),
            "delivery_starts": time_text(contract.start),
            "delivery_ends": time_text(contract.end),
        }

    def _set_times(self, args: SetTimes, now: int) -> dict[str, Any]:
        market = self.market
        area = None if args.area is None else market.reference.area(args.area).name
        contract, areas = self.contract_in_areas(args.contract, area, now)
        texts = (args.opens, args.trading_ends, args.balancing_ends)
        wanted = [_phase_end(text, phase) for text, phase in zip(texts, _PHASES, strict=True)]
        before = {each: market.switches.times(contract, each) for each in areas}
        after = {each: _moved(times, wanted, contract, now) for each, times in before.items()}
        if after == before:
            raise Refusal("contract_unchanged")
        for each, times in after.items():
            if times != before[each]:
                market.switches.move(contract, each, times)
                self._tell_moved(contract, each, times)
        if any(after[each].opens != before[each].opens for each in areas):
            self._tell_opening(contract, after[areas[0]].opens)
        for listing in market.orders.listings.values():
            if any(leg.id == contract.id for leg in listing.contract.legs):
                self.engine.reconsider([listing.contract])
                for order in listing.orders.values():
                    market.orders.reschedule(order)
        self.timetable.advance(now)
        return self._row(contract, now)

    def _tell_moved(self, contract: Contract, area: str, times: Times) -> None:
        market = self.market
        about = About(product=contract.product.name, market_areas=(market.market_area(area),))
        values = {
            "text": "Trading",
            "contract": contract.name,
            "area": area,
            "start": market.calendar.spoken(times.opens),
            "end": market.calendar.spoken(times.trading_ends),
        }
        market.news.tell("contract_modified", about, **values)
        market.news.tell("x_contract_modified_private", about, user=self.operator, **values)

    def _tell_opening(self, contract: Contract, opens: int) -> None:
        news, spoken = self.market.news, self.market.calendar.spoken
        expires = self.market.switches.last_close(contract)
        values = {"contract": contract.name, "opens": spoken(opens), "expires": spoken(expires)}
        news.tell("contract_modified_without_phases", **values)
        about = About(product=contract.product.name)
        news.tell("contract_modified_without_phases_private", about, user=self.operator, **values)

    def _set_price(self, args: SetClosingPrice, now: int) -> dict[str, str]:
        market = self.market
        contract, areas = self.contract_in_areas(args.contract, None, now)
        price = read_price(f"{checked_number('price', args.price, PRICE_DECIMALS, signed=True):f}", contract.product)
        opens = min(market.switches.times(contract, area).opens for area in areas)
        closes = market.switches.last_close(contract)
        moment = min(now, closes) if args.time is None else _read_time(args.time)
        if not opens <= moment <= closes:
            raise Refusal("contract_closing_price_date")
        if moment > now:
            raise Refusal("contract_reference_closing_price_date_not_in_past")
        market.closing_prices.put(contract.id, price)
        values = {"contract": contract.name, "price": spoken_price(price, contract.product.currency)}
        market.news.tell("x_contract_closing_price_changed", About(product=contract.product.name), **values)
        return {"contract": contract.id, "closing_price": price_text(price)}


def _read_time(text: str) -> int:
    try:
        moment = datetime.fromisoformat(text.strip().upper())
    except ValueError:
        raise OperationError(f"{text!r} is no time; expected one such as 2026-03-02T11:30:00Z") from None
    if not 1970 <= moment.year <= 2200:
        raise OperationError(f"{text!r} is outside the years 1970 to 2200")
    return from_datetime(moment if moment.tzinfo else moment.replace(tzinfo=UTC))


def _phase_end(text: str | None, phase: str) -> int | None:
    if text is None:
        return None
    if not text.strip():
        raise Refusal("contract_phase_end_time_blank", phase=phase)
    moment = _read_time(text)
    if moment % (STEP_MINUTES * MINUTE):
        raise Refusal("contract_date_off_step", minutes=STEP_MINUTES)
    return moment


def _moved(times: Times, wanted: list[int | None], contract: Contract, now: int) -> Times:
    opens, trading_ends, closes = (old if new is None else new for old, new in zip(times, wanted, strict=True))
    if wanted[2] is None and times.closes == times.trading_ends:
        closes = trading_ends
    moved = Times(opens, trading_ends, closes)
    if times.closes <= now or max(moved) < now:
        raise Refusal("contract_all_phases_end_in_past")
    if opens != times.opens and times.opens <= now:
        raise Refusal("contract_cannot_change_end_time_contract_is_active", phase=_PHASES[0].lower())
    for old, new, phase in zip(times, moved, _PHASES, strict=True):
        if new != old and new < now:
            raise Refusal("contract_phase_end_in_past", phase=phase)
    if opens > trading_ends or trading_ends > closes:
        phase = "Trading" if opens > trading_ends else _PHASES[2]
        raise Refusal("contract_trading_period_start_time_after_end_time", phase=phase)
    if closes > contract.start:
        raise OperationError(f"{contract.name} must close by the start of its delivery, {time_text(contract.start)}")
    return moved
