"""Mistakes in the [tcs] section that its types alone do not catch."""

from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from gateway.errors import SettingError
from gateway.venues.contract import Member
from gateway.venues.refusal import choices
from gateway.venues.tcs.config import CODE_LENGTH, MAX_DECIMALS, MAX_PRICE, MAX_QUANTITY, Instrument, TcsConfig
from gateway.venues.tcs.days import minutes_of
from gateway.venues.tcs.kinds import PRICED_BY_VENUE
from gateway.venues.tcs.values import is_code, read_number, show

_Key = tuple[str, ...]
_MAX_AMOUNT = Decimal(10**15)
_HUNDRED = Decimal(100)


def check_config(config: TcsConfig, sessions: Mapping[str, Member]) -> None:
    try:
        ZoneInfo(config.timezone)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise SettingError(
            ("tcs", "timezone"), f"expected a time zone such as Europe/Paris, found {config.timezone!r}"
        ) from None
    _check_names(config)
    _check_kinds(config)
    for name, market in config.markets.items():
        _check_hours(("tcs", "markets", name), market.opens, market.closes)
    for name, group in config.groups.items():
        _check_known(("tcs", "groups", name, "market"), [group.market], config.markets, "in [tcs.markets]")
        _check_hours(("tcs", "groups", name), group.opens, group.closes)
    for symbol, instrument in config.instruments.items():
        _check_instrument(("tcs", "instruments", symbol), instrument, config)
    _check_members(config)
    for session in sessions.values():
        _check_session(session, config)


def _check_names(config: TcsConfig) -> None:
    names: list[tuple[_Key, str]] = [(("tcs", "unknown_member"), config.unknown_member)]
    names += [(("tcs", "off_market_places"), place) for place in config.off_market_places]
    for table in ("markets", "groups", "instruments", "members", "principals"):
        names += [(("tcs", table, name), name) for name in getattr(config, table)]
    for at, name in names:
        if not is_code(name, CODE_LENGTH):
            raise SettingError(at, f"expected a name of 1 to {CODE_LENGTH} printable ASCII characters, found {name!r}")
    if config.unknown_member in config.members:
        raise SettingError(("tcs", "members", config.unknown_member), "this name is taken by tcs.unknown_member")


def _check_kinds(config: TcsConfig) -> None:
    for name, kind in config.kinds.items():
        at = ("tcs", "kinds", name)
        _check_number((*at, "spread_percent"), kind.spread_percent, _HUNDRED)
        if name in ("vwap", *PRICED_BY_VENUE) and kind.price_check not in (None, "none"):
            raise SettingError((*at, "price_check"), 'expected "none", as the venue works out the price of this kind')
        if name == "fund" and kind.counterparty not in (None, "any"):
            raise SettingError((*at, "counterparty"), 'expected "any", as a fund order goes to the agent of the fund')


def _check_instrument(at: _Key, instrument: Instrument, config: TcsConfig) -> None:
    _check_known((*at, "group"), [instrument.group], config.groups, "in [tcs.groups]")
    for key, limit in (
        ("lot", MAX_QUANTITY),
        ("last_price", MAX_PRICE),
        ("max_price", MAX_PRICE),
        ("block_minimum", _MAX_AMOUNT),
        ("capital", _MAX_AMOUNT),
        ("block_capital_percent", _HUNDRED),
    ):
        _check_number((*at, key), getattr(instrument, key), limit)
    if (instrument.capital is None) != (instrument.block_capital_percent is None):
        raise SettingError(at, "expected both capital and block_capital_percent, or neither")
    _check_time((*at, "cut_off"), instrument.cut_off)
    if instrument.type == "fund":
        if instrument.agent is None:
            raise SettingError((*at, "agent"), "a fund needs this key: the member that confirms its orders")
        agents = [name for name, firm in config.members.items() if firm.type == "fund-agent"]
        _check_known((*at, "agent"), [instrument.agent], agents, 'a member of type "fund-agent"')
    elif instrument.agent is not None:
        raise SettingError((*at, "agent"), 'only an instrument of type "fund" has an agent')
    elif instrument.lot % 1:
        raise SettingError((*at, "lot"), "expected a whole number; only a fund has fractions of a unit")


def _check_members(config: TcsConfig) -> None:
    funds = {symbol for symbol, instrument in config.instruments.items() if instrument.type == "fund"}
    for name, firm in config.members.items():
        at = ("tcs", "members", name)
        _check_known((*at, "groups"), firm.groups or (), config.groups, "in [tcs.groups]")
        _check_known((*at, "suspended_in"), firm.suspended_in, config.groups, "in [tcs.groups]")
        _check_known((*at, "principals"), firm.principals, config.principals, "in [tcs.principals]")
        _check_known((*at, "funds"), firm.funds, funds, 'an instrument of type "fund"')


def _check_session(session: Member, config: TcsConfig) -> None:
    at = ("sessions", session.name)
    if session.version == "FIX.4.2":
        raise SettingError((*at, "version"), "expected FIX.4.4 or FIX.5.0SP2 on tcs; FIX 4.2 has no TradeCaptureReport")
    if session.firm is None and not session.options.acts_for:
        raise SettingError((*at, "firm"), "a session on tcs needs a firm, or acts_for")
    _check_known((*at, "firm"), [] if session.firm is None else [session.firm], config.members, "in [tcs.members]")
    _check_known((*at, "acts_for"), session.options.acts_for, config.members, "in [tcs.members]")


def _check_known(at: _Key, names: Iterable[str], known: Collection[str], what: str) -> None:
    for name in names:
        if name not in known:
            raise SettingError(at, f"{name!r} is not {what}; expected one of: {choices(sorted(known))}")


def _check_number(at: _Key, number: Decimal | None, limit: Decimal) -> None:
    if number is None:
        return
    in_range = number.is_finite() and Decimal(1).scaleb(-MAX_DECIMALS) <= number <= limit
    if not in_range or read_number(show(number), MAX_DECIMALS) is None:
        raise SettingError(
            at, f"expected a number above 0 and up to {limit}, with at most {MAX_DECIMALS} decimals, found {number}"
        )


def _check_hours(at: _Key, opens: str, closes: str) -> None:
    if _check_time((*at, "opens"), opens) >= _check_time((*at, "closes"), closes):
        raise SettingError((*at, "closes"), f"expected a time after the opening at {opens}, found {closes}")


def _check_time(at: _Key, text: str) -> int:
    try:
        return minutes_of(text)
    except ValueError:
        raise SettingError(at, f'expected a time from "00:00" to "24:00", found {text!r}') from None
