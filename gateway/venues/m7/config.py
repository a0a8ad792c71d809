"""The [m7] section of the configuration. Prices are per MWh and quantities in MW."""

import re
from decimal import Decimal
from typing import Annotated, Literal

import msgspec

Count = Annotated[int, msgspec.Meta(ge=1, le=1_000_000_000)]
Minutes = Annotated[int, msgspec.Meta(ge=0, le=1440)]
DisconnectAction = Literal["none", "trader", "groups"]
Feature = Literal["iceberg", "stop", "block", "balance", "indicative", "quote", "otc", "linked"]
Role = Literal["trader", "broker", "admin", "reporting"]
Right = Literal["on_behalf", "read_only", "balancing", "market_maker", "own_trading"]

EIC = re.compile(r"[0-9A-Z-]{16}")
TIME_ZONES = {"CET": "Europe/Berlin", "GMT": "Europe/London"}


class Table(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    pass


class SessionOptions(Table, frozen=True):
    trader: str = ""
    on_disconnect: DisconnectAction = "none"
    news: bool = True


class MarketArea(Table, frozen=True):
    eic: str = ""


class DeliveryArea(Table, frozen=True):
    market_area: str
    eic: str = ""
    min_price: Decimal | None = None
    max_price: Decimal | None = None


class Border(Table, frozen=True):
    """Capacity in MW for each quarter of an hour, from the first market area to the second, and back."""

    between: tuple[str, str]
    capacity: Decimal
    capacity_back: Decimal | None = None
    closes_minutes_before: Minutes = 0


class ProductConfig(Table, frozen=True):
    minutes: Literal[15, 60] = 60
    prefix: str = ""
    areas: tuple[str, ...] | None = None  # all of them
    currency: str = "EUR"
    min_price: Decimal = Decimal(-9999)
    max_price: Decimal = Decimal(9999)
    tick: Decimal = Decimal("0.01")
    min_quantity: Decimal = Decimal("0.1")
    max_quantity: Decimal = Decimal(999)
    lot: Decimal = Decimal("0.1")
    min_peak: Decimal = Decimal(5)
    max_peak_delta: Decimal = Decimal(5)
    volume_limit_quantity: Decimal | None = None
    volume_limit_amount: Decimal | None = None
    features: frozenset[Feature] = frozenset()
    all_or_none: bool = False
    otc_only: bool = False
    cross_border: bool = True
    opens_days_before: Annotated[int, msgspec.Meta(ge=0, le=7)] = 1
    opens_at: str = "15:00"
    closes_minutes_before: Minutes = 30
    balancing_minutes: Minutes = 0
    recall_within_minutes: Minutes = 5
    recall_minutes_before_close: Minutes = 15
    recall_minutes_before_delivery: Minutes = 30
    recall_min_amount: Decimal = Decimal(0)


class VolumeLimitConfig(Table, frozen=True):
    quantity: Decimal | None = None
    amount: Decimal | None = None


class MemberConfig(Table, frozen=True):
    name: str = ""
    kind: Literal["regular", "broker", "admin"] = "regular"
    deleted: bool = False
    clients: tuple[str, ...] = ()  # the members that a broker may act for
    self_trade_protection: Literal["none", "group", "member"] = "none"
    cash_limits: dict[str, Decimal] = {}
    commodity_limit: Decimal | None = None
    volume_limits: dict[str, VolumeLimitConfig] = {}  # by product


class GroupConfig(Table, frozen=True):
    member: str = ""
    eic: str = ""
    areas: tuple[str, ...] | None = None  # all of them
    products: tuple[str, ...] | None = None  # all of them
    otc: bool = True
    active: bool = True


class TraderConfig(Table, frozen=True):
    member: str = ""
    groups: tuple[str, ...] = ()
    role: Role = "trader"
    rights: frozenset[Right] = frozenset()
    products: tuple[str, ...] | None = None  # those of the groups
    default_area: str | None = None
    api_access: bool = True
    deleted: bool = False


class RequestLimit(Table, frozen=True):
    count: Count
    milliseconds: Count = 1000


class M7Config(Table, frozen=True):
    time_zone: str = "CET"
    operator: Annotated[str, msgspec.Meta(min_length=1, max_length=64)] = "OPERATOR"
    market_areas: dict[str, MarketArea] = {}
    areas: dict[str, DeliveryArea] = {}
    borders: dict[str, Border] = {}
    products: dict[str, ProductConfig] = {}
    members: dict[str, MemberConfig] = {}
    groups: dict[str, GroupConfig] = {}
    traders: dict[str, TraderConfig] = {}
    linked_orders: bool = True
    agent_accounts: bool = True
    cross_border_otc: bool = True
    cash_limits: bool = True
    request_limit: RequestLimit | None = None
    max_message_bytes: Count = 65_536
    max_basket_orders: Count = 100
    max_mass_orders: Count = 10_000
