"""UTCTimestamp text to and from our one measure of time: integer nanoseconds since 1970, UTC."""

import re
import time
from datetime import UTC, datetime, timedelta
from functools import lru_cache

MILLISECOND = 1_000_000
SECOND = 1_000_000_000

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_SECONDS = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})-([0-9]{2}):([0-9]{2}):([0-5][0-9]|60)")


@lru_cache(maxsize=16)
def format_timestamp(now: int) -> str:
    """With milliseconds, the finest that FIX 4.2 and 4.4 define."""
    return f"{_format_second(now // SECOND)}.{now // MILLISECOND % 1000:03d}"


@lru_cache(maxsize=16)
def _format_second(second: int) -> str:
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(second))


def parse_timestamp(text: str) -> int | None:
    """Takes whole seconds, or a fraction of up to twelve digits. None if invalid."""
    second = _parse_second(text[:17])
    if second is None or len(text) == 17:
        return second
    fraction = text[18:]
    if text[17] != "." or len(fraction) > 12 or not (fraction.isdigit() and fraction.isascii()):
        return None
    return second + int(fraction[:9].ljust(9, "0"))


@lru_cache(maxsize=256)
def _parse_second(text: str) -> int | None:
    match = _SECONDS.fullmatch(text)
    if match is None:
        return None
    year, month, day, hour, minute, second = map(int, match.groups())
    try:
        return from_datetime(datetime(year, month, day, hour, minute, tzinfo=UTC)) + second * SECOND
    except ValueError:
        return None


def from_datetime(moment: datetime) -> int:
    return (moment - _EPOCH) // timedelta(microseconds=1) * 1000


def to_datetime(now: int) -> datetime:
    return _EPOCH + timedelta(microseconds=now // 1000)
