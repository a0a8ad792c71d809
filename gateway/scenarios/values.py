"""Durations, moments, and the $variables inside a scenario's values."""

import re
from collections.abc import Mapping

from gateway.core.clock import MAX_JUMP_DAYS, parse_duration, parse_time
from gateway.errors import UserError
from gateway.fix.timestamps import SECOND, format_timestamp, to_datetime

DAY = 86_400 * SECOND
DEFAULT_CLOCK = parse_time("2026-03-02T09:00:00Z")  # a Monday, 10:00 in Paris

_REFERENCE = re.compile(r"\$(?:(\$)|([A-Za-z_][A-Za-z0-9_]*)|\{([^{}]*)\})")
_TIME = re.compile(r"(now|today)(?:([+-])([^:]+))?(?::(.+))?")


def parse_span(text: str) -> int:
    span = parse_duration(text[:60])
    if span > MAX_JUMP_DAYS * DAY:
        raise UserError(f"{text[:60]} is longer than the limit of {MAX_JUMP_DAYS} days")
    return span


def format_span(span: int) -> str:
    return f"{span // SECOND}.{span % SECOND:09d}s"


def parse_moment(text: str) -> int:
    moment = parse_time(text[:60].upper())
    if not parse_time("1990-01-01") <= moment < parse_time("2200-01-01"):
        raise UserError(f"{text} is outside the years 1990 to 2199")
    return moment


def format_moment(moment: int) -> str:
    return to_datetime(moment).isoformat().replace("+00:00", "Z")


def substitute(value: str, variables: Mapping[str, str], now: int) -> str:
    """Fills in `$name`, `${name}`, `$$`, and times such as `$today`, `${now+30s}` and `${now+1h:%H%M%S}`."""
    if "$" not in value:
        return value
    return _REFERENCE.sub(lambda hit: hit[1] or _look_up(hit[2] or hit[3], variables, now), value)


def _look_up(name: str, variables: Mapping[str, str], now: int) -> str:
    if name in variables:
        return variables[name]
    time = _TIME.fullmatch(name)
    if time is None:
        raise UserError(f"${name} has no value yet; remember one with Field=>{name}, or write $$ for a dollar sign")
    base, sign, offset, layout = time.groups()
    moment = now if base == "now" else now - now % DAY
    if sign:
        moment += parse_span(offset) * (1 if sign == "+" else -1)
    if layout or base == "today":
        return to_datetime(moment).strftime(layout or "%Y%m%d")
    return format_timestamp(moment)
