"""Mistakes in the configuration that the types alone do not catch."""

import re
from collections.abc import Collection, Mapping
from decimal import Decimal
from zoneinfo import ZoneInfo

from gateway.errors import SettingError
from gateway.venues.contract import Member
from gateway.venues.utp.config import ClassConfig, InstrumentConfig, ScheduleConfig, TickBand, UtpConfig
from gateway.venues.utp.extensions import MODELS, SERVICES
from gateway.venues.utp.prices import PRICE_DIGITS, scaled
from gateway.venues.utp.schedule import time_of_day
from gateway.venues.utp.terms import CLOSED, CONTINUOUS

KeyPath = tuple[str | int, ...]

_IDENTIFIER = re.compile(r"[!-~](?:[ -~]*[!-~])?")
_MAX_LISTED = 12


def check_config(config: UtpConfig, members: Mapping[str, Member]) -> None:
    try:
        ZoneInfo(config.time_zone)
    except (KeyError, ValueError, OSError):
        problem = f"expected a zone such as Europe/Paris or UTC, found {config.time_zone!r}"
        raise SettingError(("utp", "time_zone"), problem) from None
    for name, bands in config.tick_tables.items():
        _check_tick_table(bands, ("utp", "tick_tables", name))
    for name, schedule in config.schedules.items():
        _check_schedule(schedule, ("utp", "schedules", name))
    for name, trading_class in config.classes.items():
        _check_identifier(name, config.lengths.class_id, "class_id", ("utp", "classes", name))
        _check_class(trading_class, config, ("utp", "classes", name))
    for symbol, instrument in config.instruments.items():
        _check_identifier(symbol, config.lengths.symbol, "symbol", ("utp", "instruments", symbol))
        _check_instrument(instrument, config, ("utp", "instruments", symbol))
    for name, firm in config.firms.items():
        _check_identifier(name, config.lengths.comp_id, "comp_id", ("utp", "firms", name))
        for class_id in firm.rights:
            check_known(class_id, config.classes, "classes", ("utp", "firms", name, "rights", class_id))
        for symbol in sorted(firm.market_maker):
            check_known(symbol, config.instruments, "instruments", ("utp", "firms", name, "market_maker"))
    for name, member in members.items():
        if member.firm is not None:
            check_known(member.firm, config.firms, "firms", ("sessions", name, "firm"))
        elif not member.options.acts_for:
            raise SettingError(("sessions", name, "firm"), "expected the session's firm, or a list in acts_for")
        for other in member.options.acts_for:
            check_known(other, config.firms, "firms", ("sessions", name, "acts_for"))
    for service in SERVICES:
        service.check_config(config)


def check_known(name: str, known: Collection[str], table: str, at: KeyPath) -> None:
    if name not in known:
        listed = ", ".join(list(known)[:_MAX_LISTED]) + (", ..." if len(known) > _MAX_LISTED else "")
        raise SettingError(at, f"expected one of [utp.{table}] ({listed or 'there are none'}), found {name!r}")


def check_price(price: Decimal, decimals: int, at: KeyPath) -> None:
    if scaled(price, decimals) is None:
        limit = 10 ** (PRICE_DIGITS - decimals)
        problem = f"expected a number above 0 and below {limit}, with at most {decimals} decimals, found {price}"
        raise SettingError(at, problem)


def _check_identifier(name: str, length: int, length_key: str, at: KeyPath) -> None:
    if not _IDENTIFIER.fullmatch(name) or len(name) > length:
        raise SettingError(at, f"expected a name of 1 to {length} ASCII characters (see utp.lengths.{length_key})")


def _check_tick_table(bands: list[TickBand], at: KeyPath) -> None:
    if not bands:
        raise SettingError(at, "expected at least one band, such as { from = 0, tick = 0.01 }")
    for index, band in enumerate(bands):
        if not (band.tick.is_finite() and band.tick > 0):
            raise SettingError((*at, index, "tick"), f"expected a number above 0, found {band.tick}")
        if not (band.start.is_finite() and band.start >= 0) or (index and band.start <= bands[index - 1].start):
            raise SettingError((*at, index, "from"), f"expected prices that rise from 0 or more, found {band.start}")


def _check_schedule(schedule: ScheduleConfig, at: KeyPath) -> None:
    phases = {}
    for text, phase in schedule.phases.items():
        time = time_of_day(text)
        if time is None or time in phases:
            raise SettingError((*at, "phases", text), 'expected each time of day once, written "09:00" or "09:00:30"')
        phases[time] = phase
    if len(phases) < 2 or phases[max(phases)] != CLOSED:
        raise SettingError((*at, "phases"), 'expected two phases or more, of which the latest is "closed"')
    if not schedule.days:
        raise SettingError((*at, "days"), "expected at least one day")


def _check_class(trading_class: ClassConfig, config: UtpConfig, at: KeyPath) -> None:
    if trading_class.model not in MODELS:
        raise SettingError((*at, "model"), f"expected one of {', '.join(MODELS)}, found {trading_class.model!r}")
    if trading_class.schedule is not None:
        check_known(trading_class.schedule, config.schedules, "schedules", (*at, "schedule"))
        if trading_class.phase is not None:
            raise SettingError((*at, "phase"), "expected phase or schedule, not both")
    if trading_class.auction_only and trading_class.phase == CONTINUOUS:
        raise SettingError((*at, "phase"), "expected another phase, as the class is traded by auction only")
    for key in ("collar_percent", "static_collar_percent", "dark_collar_percent"):
        percent = getattr(trading_class, key)
        if percent is not None and not is_collar(percent):
            raise SettingError((*at, key), f"expected a percentage from 0.0001 to 100, found {percent}")
    confirm, refuse = trading_class.confirm_above, trading_class.refuse_above
    if confirm and refuse and confirm > refuse:
        raise SettingError((*at, "confirm_above"), f"expected at most refuse_above ({refuse}), found {confirm}")


def is_collar(percent: Decimal) -> bool:
    return percent.is_finite() and Decimal("0.0001") <= percent <= 100


def _check_instrument(instrument: InstrumentConfig, config: UtpConfig, at: KeyPath) -> None:
    check_known(instrument.class_id, config.classes, "classes", (*at, "class"))
    check_price(instrument.reference, instrument.decimals, (*at, "reference"))
    if instrument.tick is not None:
        check_price(instrument.tick, instrument.decimals, (*at, "tick"))
        if instrument.tick_table is not None:
            raise SettingError((*at, "tick_table"), "expected tick or tick_table, not both")
    if instrument.tick_table is not None:
        check_known(instrument.tick_table, config.tick_tables, "tick_tables", (*at, "tick_table"))
        for band in config.tick_tables[instrument.tick_table]:
            if any(price and scaled(price, instrument.decimals) is None for price in (band.start, band.tick)):
                problem = f"the band from {band.start}, tick {band.tick}, does not fit {instrument.decimals} decimals"
                raise SettingError((*at, "tick_table"), problem)
