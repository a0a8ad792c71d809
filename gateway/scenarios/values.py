"""Durations, moments, and the $variables inside a scenario's values."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime

from gateway.errors import UserError
from gateway.fix.numbers import parse_scaled
from gateway.fix.timestamps import MILLISECOND, SECOND, format_timestamp, from_datetime, parse_timestamp, to_datetime

DAY = 86_400 * SECOND
MAX_DURATION = 3660 * DAY

_UNITS = {"ms": MILLISECOND, "s": SECOND, "m": 60 * SECOND, "h": 3600 * SECOND, "d": DAY}
_SPAN = re.compile(r"([0-9]{1,12}(?:\.[0-9]{1,3})?) ?(ms|s|m|h|d) ?")
_REFERENCE = re.compile(r"\$(?:(\$)|([A-Za-z_][A-Za-z0-9_]*)|\{([^{}]*)\})")
_TIME = re.compile(r"(now|today)(?:([+-])([^:]+))?(?::(.+))?")


def parse_duration(text: str) -> int:
    spans = text.lower()
    if not spans or _SPAN.sub("", spans):
        raise UserError(f"{text[:40]!r} is not a duration; write one like 500ms, 31s, 5m, 1h30m or 2d")
    total = sum((parse_scaled(number, 3) or 0) * _UNITS[unit] // 1000 for number, unit in _SPAN.findall(spans))
    if total > MAX_DURATION:
        raise UserError(f"{text[:40]} is longer than the limit of {MAX_DURATION // DAY} days")
    return total


def parse_moment(text: str) -> int:
    """An ISO 8601 time, UTC unless it has an offset, or a FIX timestamp."""
    moment = parse_timestamp(text)
    if moment is None:
        try:
            parsed = datetime.fromisoformat(text.upper())
        except ValueError:
            raise UserError(f"{text[:40]!r} is not a time; write one like 2026-03-02T09:00:00Z") from None
        moment = from_datetime(parsed if parsed.tzinfo else parsed.replace(tzinfo=UTC))
    if not 0 <= moment < 84_000 * DAY:
        raise UserError(f"{text} is outside the years 1970 to 2199")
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
        moment += parse_duration(offset) * (1 if sign == "+" else -1)
    if layout or base == "today":
        return to_datetime(moment).strftime(layout or "%Y%m%d")
    return format_timestamp(moment)
