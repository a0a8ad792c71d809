"""The kinds of trade and their rules. The venue's list names the rules; which kind has which is our reading."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

import msgspec

KindName = Literal[
    "off-book", "block", "vwap", "after-hours", "name-change", "deferred-settlement", "publication", "fund"
]
PriceCheck = Literal["none", "spread", "day-range"]


@dataclass(frozen=True, slots=True)
class Kind:
    name: KindName
    trd_type: str | None  # TrdType (828)
    price_check: PriceCheck = "none"
    spread_percent: Decimal = Decimal(1)
    counterparty: Literal["any", "cross", "unknown"] = "any"
    settlement: Literal["optional", "required", "forbidden"] = "optional"
    in_session: bool = True
    when_halted: bool = True
    bonds: bool = True
    foreign: bool = True
    suspended: bool = False


class KindConfig(msgspec.Struct, forbid_unknown_fields=True, frozen=True):
    """[tcs.kinds.NAME]. A key that is left out keeps the kind's own default."""

    price_check: PriceCheck | None = None
    spread_percent: Decimal | None = None
    counterparty: Literal["any", "cross", "unknown"] | None = None
    settlement: Literal["optional", "required", "forbidden"] | None = None
    in_session: bool | None = None
    when_halted: bool | None = None
    bonds: bool | None = None
    foreign: bool | None = None
    suspended: bool | None = None


_DEFAULTS = (
    Kind("off-book", "0", price_check="spread"),
    Kind("block", "1", price_check="spread", spread_percent=Decimal(5)),
    Kind("name-change", "3", settlement="required"),
    Kind("vwap", "6", bonds=False),
    Kind("after-hours", "10", price_check="day-range", in_session=False),
    Kind("deferred-settlement", "48", counterparty="cross", when_halted=False, bonds=False, foreign=False),
    Kind("publication", "54", counterparty="unknown", settlement="forbidden"),
    Kind("fund", None),
)

TRD_TYPE_OF: dict[str, str | None] = {kind.name: kind.trd_type for kind in _DEFAULTS}
# FIX 5.0 added 51, volume weighted average, beside 6.
KIND_OF: dict[str, KindName] = {kind.trd_type: kind.name for kind in _DEFAULTS if kind.trd_type} | {"51": "vwap"}
PRICED_BY_VENUE = ("deferred-settlement", "fund")


def configured_kinds(changes: Mapping[KindName, KindConfig]) -> dict[str, Kind]:
    kinds: dict[str, Kind] = {kind.name: kind for kind in _DEFAULTS}
    for name, change in changes.items():
        given = {key: value for key, value in msgspec.structs.asdict(change).items() if value is not None}
        kinds[name] = replace(kinds[name], **given)
    return kinds
