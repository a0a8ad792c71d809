"""The [utp] section of the configuration. docs/utp-configuration.md describes each key."""

import datetime
from decimal import Decimal
from typing import Annotated, Literal

import msgspec

from gateway.venues.utp.terms import Phase

Positive = Annotated[int, msgspec.Meta(ge=1, le=10**12)]
Amount = Annotated[int, msgspec.Meta(ge=0, le=10**12)]
Length = Annotated[int, msgspec.Meta(ge=1, le=1024)]
Rights = Literal["both", "buy", "sell", "none"]
SelfTradePrevention = Literal["off", "cancel-resting", "cancel-incoming"]
Halt = Literal["regulatory", "technical"]
Stage = Literal["issued", "knocked-in", "knocked-out", "payment"]
Situation = Literal["two-sided", "bid-only", "offer-only"]
PriceKind = Literal["valuation", "indicative", "reference"]
Weekday = Literal["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]


class Table(msgspec.Struct, frozen=True, forbid_unknown_fields=True, kw_only=True):
    """A table of the configuration."""


class SessionOptions(Table, frozen=True, kw_only=True):
    """The keys of [sessions.NAME] that concern this venue."""

    acts_for: tuple[str, ...] = ()
    origin: Literal["O", "N"] = "O"
    rule80a: Literal[1, 2, 3, 4, 6, 7, 8] | None = None
    cancel_on_disconnect: bool = False
    class_status: bool = False


class FirmConfig(Table, frozen=True, kw_only=True):
    order_entry: bool = True
    default_rights: Rights = "both"
    rights: dict[str, Rights] = {}
    market_maker: frozenset[str] = frozenset()
    price_input: frozenset[PriceKind] = frozenset()
    accounts: frozenset[str] = frozenset()
    retail_member: bool = False
    smartpool_account_types: dict[str, frozenset[Literal[1, 2, 3, 4, 6, 7, 8]]] = {}


class ClassConfig(Table, frozen=True, kw_only=True):
    model: str = "lit"
    kind: Literal["equity", "bond"] = "equity"
    phase: Phase | None = None
    schedule: str | None = None
    auction_only: bool = False
    introduction: bool = False
    order_entry: bool = True
    phases_without_entry: frozenset[Phase] = frozenset()
    collar_percent: Decimal | None = None
    static_collar_percent: Decimal | None = None
    confirm_above: Positive | None = None
    refuse_above: Positive | None = None
    product: Literal["plain", "leverage", "investment"] = "plain"
    offer_only_ticks: Positive | None = None
    valuation_price: Literal["off", "free", "reference"] = "off"
    indicative_price: bool = False
    request_for_size: bool = True
    self_trade_prevention: SelfTradePrevention = "off"
    dark_service: bool = True
    dark_collar_percent: Decimal | None = None
    routing_delay_ms: Annotated[int, msgspec.Meta(ge=1, le=60_000)] = 1
    retail_service: bool = True
    client_cancels: bool = True


class InstrumentConfig(Table, frozen=True, kw_only=True):
    class_id: str = msgspec.field(name="class")
    reference: Decimal
    decimals: Annotated[int, msgspec.Meta(ge=0, le=8)] = 3
    tick: Decimal | None = None
    tick_table: str | None = None
    lot: Positive = 1
    rfs_minimum: Annotated[int, msgspec.Meta(ge=0, le=10**12)] = 0
    barrier: bool = False
    underlying: str | None = None
    issuer_knock_out: bool = True
    payment_after_knock_out: bool = False
    stage: Stage = "issued"
    situation: Situation = "two-sided"
    halt: Halt = "regulatory"  # why it is closed, when it is
    currency: Annotated[str, msgspec.Meta(pattern="^[A-Za-z]{3}$")] = "EUR"
    order_entry: bool = True
    closed: bool = False
    large_in_scale: Amount = 0
    dark_min_quantity: Amount = 0
    midpoint_of: str | None = None
    smartpool_min_qty: Amount = 0
    subscription_ends: datetime.datetime | None = None


class TickBand(Table, frozen=True, kw_only=True):
    start: Decimal = msgspec.field(name="from")
    tick: Decimal


class ScheduleConfig(Table, frozen=True, kw_only=True):
    phases: dict[str, Phase]
    days: frozenset[Weekday] = frozenset(("Mon", "Tue", "Wed", "Thu", "Fri"))
    holidays: frozenset[datetime.date] = frozenset()


class Lengths(Table, frozen=True, kw_only=True):
    """The most characters that each text field may have."""

    cl_ord_id: Length = 40
    order_id: Annotated[int, msgspec.Meta(ge=20, le=1024)] = 24
    symbol: Length = 12
    class_id: Length = 2
    account: Length = 12
    client_id: Length = 8
    free_text: Length = 18
    clearing_firm: Length = 8
    comp_id: Length = 11
    sub_id: Length = 32
    location_id: Length = 11
    party_id: Length = 32


class UtpConfig(Table, frozen=True, kw_only=True):
    rulebook: Literal["2.17", "0.7"] = "2.17"
    time_zone: str = "Europe/Paris"
    capacity: Annotated[int, msgspec.Meta(ge=0, le=10**12)] | None = None
    confirmation_seconds: Annotated[int, msgspec.Meta(ge=1, le=86_400)] = 30
    max_collar_breaches: Positive = 3
    lengths: Lengths = Lengths()
    tick_tables: dict[str, list[TickBand]] = {}
    schedules: dict[str, ScheduleConfig] = {}
    firms: dict[str, FirmConfig] = {}
    classes: dict[str, ClassConfig] = {}
    instruments: dict[str, InstrumentConfig] = {}
