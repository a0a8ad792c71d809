"""What the groups of operations share."""

from abc import ABC, abstractmethod
from decimal import Decimal
from typing import Annotated

import msgspec

from gateway.errors import OperationError
from gateway.fix.timestamps import to_datetime
from gateway.venues.contract import Operation
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.engine import Engine
from gateway.venues.m7.market import Market
from gateway.venues.m7.timetable import Timetable
from gateway.venues.m7.units import fits
from gateway.venues.refusal import Refusal

Name = Annotated[str, msgspec.Meta(min_length=1, max_length=100)]
AreaName = Annotated[Name, msgspec.Meta(description="A delivery area's name or EIC")]
MarketAreaName = Annotated[Name, msgspec.Meta(description="A market area's name")]
ProductName = Annotated[Name, msgspec.Meta(description="A product's name")]
MemberName = Annotated[Name, msgspec.Meta(description="A member's name")]
ContractName = Annotated[Name, msgspec.Meta(description="Such as 13-14, 16Q2 or 13-14_20260302")]
Id = Annotated[int, msgspec.Meta(ge=0, le=2**62)]
Rows = Annotated[int, msgspec.Meta(ge=1, le=100_000, description="The most rows to list")]


class Arguments(msgspec.Struct, forbid_unknown_fields=True):
    pass


class Desk(ABC):
    def __init__(self, market: Market, engine: Engine, timetable: Timetable) -> None:
        self.market = market
        self.engine = engine
        self.timetable = timetable
        self.operator = market.config.operator

    @abstractmethod
    def operations(self) -> list[Operation]:
        """Named without `m7-`, and with paths under /api/m7/."""

    def contract_in_areas(self, symbol: str, area: str | None, now: int) -> tuple[Contract, list[str]]:
        """One of a product's own contracts, and the named area or else all of the product's."""
        contract = self.market.contract(symbol, now, area)
        if contract.hours:
            raise OperationError(f"{symbol} is a block, which follows its hours; name one of those")
        if area is not None and area not in contract.product.areas:
            raise Refusal("contract_tso_state_not_found", contract=contract.name, area=area)
        return contract, list(contract.product.areas) if area is None else [area]


def checked_number(name: str, number: Decimal, decimals: int, signed: bool = False) -> Decimal:
    if not fits(number, decimals) or (number < 0 and not signed):
        least = "" if signed else ", zero or more"
        raise OperationError(f"{name}: expected a number of at most 15 digits and {decimals} decimals{least}")
    return number


def time_text(moment: int) -> str:
    return to_datetime(moment).isoformat(timespec="seconds").replace("+00:00", "Z")
