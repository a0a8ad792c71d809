"""The [tcs] section of the configuration. docs/tcs.md describes each key."""

from decimal import Decimal
from typing import Annotated, Literal

from msgspec import Meta, Struct

from gateway.venues.tcs.kinds import KindConfig, KindName

# With these limits, a price times a quantity is exact in Decimal's 28 digits.
MAX_DECIMALS = 6
MAX_PRICE = Decimal(999_999_999)
MAX_QUANTITY = Decimal(999_999_999_999)
MAX_SETTLEMENT_DAYS = 30
CODE_LENGTH = 12  # of a symbol, member, principal or account

Function = Literal["declare", "accept", "refuse", "withdraw", "cancel"]
Right = Literal["declare", "accept", "refuse", "withdraw", "cancel", "bypass"]
Seconds = Annotated[int, Meta(ge=0, le=86_400)]


class SessionOptions(Struct, forbid_unknown_fields=True, frozen=True):
    acts_for: tuple[str, ...] = ()


class Market(Struct, forbid_unknown_fields=True, frozen=True):
    opens: str = "00:00"
    closes: str = "24:00"
    kinds: tuple[KindName, ...] | None = None
    suspended: bool = False


class Group(Struct, forbid_unknown_fields=True, frozen=True):
    market: str
    opens: str = "00:00"
    closes: str = "24:00"
    vwap_minimum_seconds: Seconds = 60
    settlement: bool = True
    settlement_days: Annotated[int, Meta(ge=0, le=MAX_SETTLEMENT_DAYS)] = 2
    guarantee: bool = True
    suspended: bool = False


class Instrument(Struct, forbid_unknown_fields=True, frozen=True):
    group: str
    type: Literal["share", "bond", "fund", "derivative"] = "share"
    decimals: Annotated[int, Meta(ge=0, le=MAX_DECIMALS)] = 3
    lot: Decimal = Decimal(1)
    last_price: Decimal | None = None
    max_price: Decimal = MAX_PRICE
    block_minimum: Decimal | None = None
    capital: Decimal | None = None
    block_capital_percent: Decimal | None = None
    vwap: bool = True
    deferred_settlement: bool = False
    publication: bool = True
    foreign: bool = False
    suspended: bool = False
    agent: str | None = None
    cut_off: str = "17:00"
    settles_in: Literal["eses", "fundsettle", "agent"] = "eses"


class Firm(Struct, forbid_unknown_fields=True, frozen=True):
    type: Literal["trader", "fund-agent"] = "trader"
    functions: tuple[Right, ...] = ("declare", "accept", "refuse", "withdraw", "cancel")
    kinds: tuple[KindName, ...] | None = None
    groups: tuple[str, ...] | None = None
    principals: tuple[str, ...] = ()
    funds: tuple[str, ...] = ()
    settlement: bool = True
    eses_code: str = ""
    fundsettle_code: str = ""
    settlement_agent: str = ""
    suspended: bool = False
    suspended_in: tuple[str, ...] = ()


class Principal(Struct, forbid_unknown_fields=True, frozen=True):
    suspended: bool = False


class TcsConfig(Struct, forbid_unknown_fields=True, frozen=True):
    timezone: str = "Europe/Paris"
    open: bool = True
    timeout_seconds: Annotated[int, Meta(ge=1, le=86_400)] = 900
    clock_tolerance_seconds: Seconds = 120
    publication_days: Annotated[int, Meta(ge=0, le=366)] = 3
    unknown_member: str = "UNKNOWN"
    off_market_places: tuple[str, ...] = ("XOFF", "SINT")
    kinds: dict[KindName, KindConfig] = {}
    markets: dict[str, Market] = {}
    groups: dict[str, Group] = {}
    instruments: dict[str, Instrument] = {}
    members: dict[str, Firm] = {}
    principals: dict[str, Principal] = {}
