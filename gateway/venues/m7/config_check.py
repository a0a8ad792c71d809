"""Checks the [m7] section. Where M7 has an error for the mistake, the message is M7's, with its code."""

import re
from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal

import msgspec

from gateway.errors import SettingError
from gateway.venues.contract import Member
from gateway.venues.m7.config import EIC, TIME_ZONES, GroupConfig, M7Config, ProductConfig, TraderConfig
from gateway.venues.m7.units import PRICE_DECIMALS, QUANTITY_DECIMALS, fits
from gateway.venues.m7.wording import cited
from gateway.venues.refusal import Refusal

Key = tuple[str, ...]

MAX_SHORT_NAME = 8
MAX_SLICES = 100_000
# Their product, an order's turnover, must fit a stored integer.
MAX_PRICE, MAX_QUANTITY = 10_000_000, 1_000_000

_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,63}")
_MEMBER_ID = re.compile(r"[A-Z0-9]+")
_PRODUCT_TEXTS = {
    "prefix": ("[A-Za-z]{0,8}", "up to 8 letters"),
    "currency": ("[A-Z]{3}", "a code such as EUR"),
    "opens_at": ("([01][0-9]|2[0-3]):[0-5][0-9]", "a time such as 15:00"),
}
_IN_MEGAWATTS = ("quantity", "lot", "min_peak", "capacity", "capacity_back", "commodity_limit")
_RIGHTS_OF_ROLE = {
    "trader": ("on_behalf", "read_only", "balancing", "market_maker"),
    "broker": ("own_trading", "read_only", "market_maker"),
    "admin": ("read_only",),
    "reporting": ("read_only",),
}


def check_config(config: M7Config, members: Mapping[str, Member]) -> None:
    _check_numbers(config, ("m7",))
    _check_names(config)
    if config.time_zone not in TIME_ZONES:
        raise _mistake(("time_zone",), "timezone_not_allowed", zone=config.time_zone, allowed=", ".join(TIME_ZONES))
    _check_areas(config)
    _check_borders(config)
    _check_products(config)
    _check_members(config)
    _refuse_repeats(config.groups, "groups", "balancing_group_eic_is_not_unique", "account")
    for name, group in config.groups.items():
        _check_group(config, name, group)
    for name, trader in config.traders.items():
        _check_trader(config, name, trader)
    for member in members.values():
        _check_session(config, member)


def _mistake(key: Key, cause: str, /, **values: object) -> SettingError:
    return _worded(("m7", *key), Refusal(cause, **values))


def _worded(key: Key, refusal: Refusal) -> SettingError:
    return SettingError(key, cited(refusal))


def _require(names: Iterable[str] | None, known: Collection[str], key: Key, cause: str, value: str) -> None:
    for name in names or ():
        if name not in known:
            raise _mistake(key, cause, **{value: name})


def _check_numbers(value: object, key: Key) -> None:
    if isinstance(value, msgspec.Struct):
        value = msgspec.structs.asdict(value)
    if isinstance(value, dict):
        for name, inner in value.items():
            _check_numbers(inner, (*key, name))
    elif isinstance(value, Decimal):
        decimals = QUANTITY_DECIMALS if key[-1].endswith(_IN_MEGAWATTS) else PRICE_DECIMALS
        if not fits(value, decimals):
            raise SettingError(key, f"expected a number of at most 15 digits and {decimals} decimals, found {value}")
        if value < 0 and not key[-1].endswith("_price"):
            if key[-1] == "volume_limit_amount":
                raise _worded(key, Refusal("product_max_amount_negative"))
            if key[-2] == "cash_limits":
                raise _worded(key, Refusal("cash_limit_min_value", minimum=0))
            raise SettingError(key, f"expected zero or more, found {value}")


def _check_names(config: M7Config) -> None:
    for table in ("market_areas", "areas", "borders", "products", "members", "groups", "traders"):
        for name in getattr(config, table):
            if table == "members" and not name:
                raise _mistake((table, name), "member_id_missing")
            if table == "members" and not _MEMBER_ID.fullmatch(name):
                raise _mistake((table, name), "member_id_invalid", member=name)
            if not _NAME.fullmatch(name):
                raise SettingError(("m7", table, name), "expected a name of 1 to 64 letters, digits, _, . and -")


def _refuse_repeats(entries: Mapping[str, object], table: str, cause: str, value: str) -> None:
    """Requests may use an entry's name or its EIC, so no two of them may be alike."""
    seen = set(entries)
    for name, entry in entries.items():
        eic: str = getattr(entry, "eic")  # noqa: B009 - three kinds of table have one
        if eic and not EIC.fullmatch(eic):
            raise SettingError(("m7", table, name, "eic"), f"expected 16 capitals, digits and -, found {eic!r}")
        if eic and eic != name and eic in seen:
            raise _mistake((table, name, "eic"), cause, **{value: eic})
        seen.add(eic)


def _check_areas(config: M7Config) -> None:
    _refuse_repeats(config.market_areas, "market_areas", "market_area_already_exists", "market_area")
    _refuse_repeats(config.areas, "areas", "delivery_area_already_exists", "area")
    for name in config.market_areas:
        if len(name) > MAX_SHORT_NAME:
            raise _mistake(("market_areas", name), "market_area_short_name_too_long", maximum=MAX_SHORT_NAME)
    for name, area in config.areas.items():
        key = ("areas", name)
        if len(name) > MAX_SHORT_NAME:
            raise _mistake(key, "delivery_area_short_name_too_long", maximum=MAX_SHORT_NAME)
        if not area.eic:
            raise _mistake((*key, "eic"), "delivery_area_missing_eic_code")
        if area.market_area not in config.market_areas:
            cause = "unable_to_update_delivery_area_parent_market_area_does_not_exist"
            raise _mistake((*key, "market_area"), cause, area=name, market_area=area.market_area)
        if area.min_price is not None and area.max_price is not None and area.min_price >= area.max_price:
            raise _mistake((*key, "max_price"), "min_over_max_price")


def _check_borders(config: M7Config) -> None:
    seen: set[frozenset[str]] = set()
    for name, border in config.borders.items():
        key = ("borders", name, "between")
        source, target = border.between
        for market_area in border.between:
            if market_area not in config.market_areas:
                cause = "unable_to_update_border_market_area_does_not_exist"
                raise _mistake(key, cause, source=source, target=target, market_area=market_area)
        if source == target or frozenset(border.between) in seen:
            raise SettingError(("m7", *key), "expected two different market areas that no other border joins")
        seen.add(frozenset(border.between))


def _check_products(config: M7Config) -> None:
    namers: dict[tuple[str, int], str] = {}
    for name, product in config.products.items():
        key = ("products", name)
        for setting, (pattern, expected) in _PRODUCT_TEXTS.items():
            if not re.fullmatch(pattern, text := getattr(product, setting)):
                raise SettingError(("m7", *key, setting), f"expected {expected}, found {text!r}")
        other = namers.setdefault((product.prefix, product.minutes), name)
        if other != name:
            raise SettingError(("m7", *key, "prefix"), f"its contracts would be named like {other}'s; give it a prefix")
        _require(product.areas, config.areas, (*key, "areas"), "delivery_area_not_found", "area")
        if not (config.areas if product.areas is None else product.areas):
            raise _mistake((*key, "areas"), "no_tsos_are_assigned_to_product", product=name)
        _check_product_numbers(key, product)


def _check_product_numbers(key: Key, product: ProductConfig) -> None:
    for step in ("tick", "lot", "min_peak"):
        if not getattr(product, step):
            raise SettingError(("m7", *key, step), "expected a number above zero")
    if product.min_price >= product.max_price:
        raise _mistake((*key, "max_price"), "min_over_max_price")
    for name, most in (("min_price", MAX_PRICE), ("max_price", MAX_PRICE), ("max_quantity", MAX_QUANTITY)):
        if abs(getattr(product, name)) > most:
            raise SettingError(("m7", *key, name), f"expected a number no further from zero than {most}")
    if not 0 < product.min_quantity <= product.max_quantity:
        limits = {"minimum": product.min_quantity, "maximum": product.max_quantity}
        raise _mistake((*key, "min_quantity"), "wrong_min_max_quantity", **limits)
    if "iceberg" in product.features and product.max_peak_delta % product.tick:
        values = {"delta": product.max_peak_delta, "tick": product.tick}
        raise _mistake((*key, "max_peak_delta"), "invalid_ppd_different_from_tick_size", **values)
    if "iceberg" in product.features and product.max_quantity > MAX_SLICES * product.min_peak:
        raise SettingError(("m7", *key, "min_peak"), f"an iceberg would have more than {MAX_SLICES} slices; raise it")
    largest = max(-product.min_price, product.max_price) * product.max_quantity * product.minutes / 60
    if product.volume_limit_amount is not None and product.volume_limit_amount > largest:
        raise _mistake((*key, "volume_limit_amount"), "product_max_amount_exceeded_max_value", maximum=f"{largest:f}")
    if product.balancing_minutes > product.closes_minutes_before:
        raise SettingError(("m7", *key, "balancing_minutes"), "the balancing phase must end by the start of delivery")
    if "block" in product.features and product.minutes != 60:
        raise SettingError(("m7", *key, "features"), "blocks are made of hours, so block needs minutes = 60")


def _check_members(config: M7Config) -> None:
    names: set[str] = set()
    for name, member in config.members.items():
        key = ("members", name)
        if member.name and member.name in names:
            raise _mistake((*key, "name"), "member_already_exists", member=member.name)
        names.add(member.name)
        _require(member.clients, config.members, (*key, "clients"), "member_not_found", "member")
        _require(member.volume_limits, config.products, (*key, "volume_limits"), "product_not_found", "product")
        if member.clients and member.kind != "broker":
            raise _mistake((*key, "clients"), "cannot_assign_member_to_non_broker_bg", account=name)
        for client in member.clients:
            if config.members[client].kind == "broker":
                raise _mistake((*key, "clients"), "cannot_assign_broker_member", member=client)
        for currency in member.cash_limits:
            if all(product.currency != currency for product in config.products.values()):
                raise _mistake((*key, "cash_limits", currency), "cash_limit_incorrect_currency", currency=currency)


def _check_group(config: M7Config, name: str, group: GroupConfig) -> None:
    key = ("groups", name)
    if not group.member:
        raise _mistake((*key, "member"), "assign_member_to_bg")
    _require([group.member], config.members, (*key, "member"), "member_not_found", "member")
    _require(group.areas, config.areas, (*key, "areas"), "delivery_area_not_found", "area")
    _require(group.products, config.products, (*key, "products"), "product_not_found", "product")
    if group.active and config.members[group.member].deleted:
        raise _mistake((*key, "member"), "member_is_deleted", member=group.member)


def _check_trader(config: M7Config, name: str, trader: TraderConfig) -> None:
    key = ("traders", name)
    if not trader.member:
        raise _mistake((*key, "member"), "missing_property", property="member", entity=f"trader {name}")
    _require([trader.member], config.members, (*key, "member"), "member_not_found", "member")
    _require(trader.groups, config.groups, (*key, "groups"), "balancing_group_not_found", "account")
    _require(trader.products, config.products, (*key, "products"), "product_not_found", "product")
    if not trader.groups:
        raise _mistake((*key, "groups"), "user_should_have_one_bg")
    for group in trader.groups:
        if config.groups[group].member != trader.member:
            raise _mistake((*key, "groups"), "bg_doesnt_belong_member", account=group, member=trader.member)
    if trader.default_area is not None:
        _require([trader.default_area], config.areas, (*key, "default_area"), "delivery_area_not_found", "area")
        areas = config.groups[trader.groups[0]].areas
        if areas is not None and trader.default_area not in areas:
            values = {"area": trader.default_area, "account": trader.groups[0]}
            raise _mistake((*key, "default_area"), "default_tso_is_not_assigned_to_default_bg", **values)
    _check_role(config.members[trader.member].kind, name, trader)


def _check_role(member_kind: str, name: str, trader: TraderConfig) -> None:
    key, role = ("traders", name, "role"), trader.role
    if role == "admin" and member_kind != "admin":
        raise _mistake(key, "cannot_create_admin_for_non_admin_member", role=role.upper(), member=trader.member)
    if role in ("trader", "broker") and member_kind == "admin":
        raise _mistake(key, "cannot_create_non_admin_for_admin_member", role=role.upper(), member=trader.member)
    if role == "broker" and member_kind != "broker":
        raise _mistake(key, "trader_cannot_be_broker_if_member_is_regular", trader=name)
    if role == "trader" and member_kind == "broker":
        raise _mistake(key, "trader_must_be_broker_if_member_is_broker", trader=name)
    if not trader.rights <= set(_RIGHTS_OF_ROLE[role]):
        values = {"trader": name, "role": role, "roles": ", ".join(_RIGHTS_OF_ROLE[role])}
        raise _mistake(("traders", name, "rights"), "user_has_invalid_sub_roles", **values)


def _check_session(config: M7Config, member: Member) -> None:
    key, name = ("sessions", member.name), member.options.trader
    if not name:
        raise _worded((*key, "trader"), Refusal("missing_property", property="trader", entity=f"session {member.name}"))
    if name not in config.traders:
        raise _worded((*key, "trader"), Refusal("trader_not_found", trader=name))
    trader = config.traders[name]
    if member.firm not in (None, trader.member):
        raise SettingError((*key, "firm"), f"expected {trader.member}, the member of the trader {name}, or no firm")
    if trader.role == "admin" and member.options.on_disconnect != "none":
        raise _worded((*key, "on_disconnect"), Refusal("access_denied_bad_disconnect_action"))
