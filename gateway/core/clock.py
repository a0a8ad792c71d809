"""The market's clock. It follows the wall clock until the operator moves or stops it."""

import re
from datetime import UTC, datetime
from decimal import Decimal
from typing import Annotated

import msgspec

from gateway.errors import OperationError
from gateway.fix.timestamps import MILLISECOND, SECOND, from_datetime, parse_timestamp, to_datetime
from gateway.venues.contract import Operation, Shelf

_UNITS = {"ms": MILLISECOND, "s": SECOND, "m": 60 * SECOND, "h": 3600 * SECOND, "d": 86_400 * SECOND}
_PART = r"([0-9]{1,9}(?:\.[0-9]{1,9})?)\s*(ms|s|m|h|d)"
_EARLIEST, _LATEST = (from_datetime(datetime(year, 1, 1, tzinfo=UTC)) for year in (1990, 2200))
MAX_JUMP_DAYS = 3660


class ClockPosition(msgspec.Struct, array_like=True):
    offset: int = 0
    stopped_at: int | None = None


class NoArguments(msgspec.Struct, forbid_unknown_fields=True):
    pass


class SetClock(msgspec.Struct, forbid_unknown_fields=True):
    time: Annotated[str, msgspec.Meta(description="In UTC, unless it has an offset")] | None = None
    stopped: Annotated[bool, msgspec.Meta(description="Keep the clock at that time")] = False


class AdvanceClock(msgspec.Struct, forbid_unknown_fields=True):
    by: Annotated[str | int | float, msgspec.Meta(description="Such as 31s, 5m or 1d2h")]


class MarketClock:
    """Sessions keep the wall clock, so moving this one upsets no heartbeat and no SendingTime check."""

    def __init__(self, shelf: Shelf[ClockPosition]) -> None:
        self._shelf = shelf
        self._position = shelf.get("position") or ClockPosition()

    def read(self, wall: int) -> int:
        position = self._position
        return wall + position.offset if position.stopped_at is None else position.stopped_at

    def to_wall(self, market: int, wall: int) -> int | None:
        """When the clock will show this time. None if it is stopped short of it."""
        if self._position.stopped_at is None:
            return market - self._position.offset
        return wall if market <= self._position.stopped_at else None

    def operations(self) -> list[Operation]:
        """These take the wall clock as `now`."""
        return [
            Operation("clock", "GET", "/api/clock", NoArguments, self._show, "Show the market's clock."),
            Operation(
                "set-clock",
                "PUT",
                "/api/clock",
                SetClock,
                self._set,
                "Set the market's clock to a time such as 2026-03-02T09:00:00Z, running or stopped.",
            ),
            Operation(
                "advance-clock",
                "POST",
                "/api/clock/advance",
                AdvanceClock,
                self._advance,
                "Move the market's clock forward by a duration such as 31s, 5m or 1d2h.",
            ),
        ]

    def _show(self, _: object, wall: int) -> dict[str, object]:
        time = to_datetime(self.read(wall)).isoformat(timespec="milliseconds").replace("+00:00", "Z")
        return {"time": time, "stopped": self._position.stopped_at is not None}

    def _set(self, args: SetClock, wall: int) -> dict[str, object]:
        return self._move(self.read(wall) if args.time is None else parse_time(args.time), args.stopped, wall)

    def _advance(self, args: AdvanceClock, wall: int) -> dict[str, object]:
        return self._move(self.read(wall) + parse_duration(str(args.by)), self._position.stopped_at is not None, wall)

    def _move(self, time: int, stopped: bool, wall: int) -> dict[str, object]:
        if not _EARLIEST <= time < _LATEST:
            raise OperationError("the clock must stay within the years 1990 to 2199")
        if time - self.read(wall) > MAX_JUMP_DAYS * _UNITS["d"]:
            raise OperationError(f"the clock moves forward by at most {MAX_JUMP_DAYS} days at a time")
        self._position = ClockPosition(time - wall, time if stopped else None)
        self._shelf.put("position", self._position)
        return self._show(None, wall)


def parse_duration(text: str) -> int:
    """Nanoseconds from `31s`, `1h30m` or a bare number of seconds."""
    spelled = text.strip().lower()
    if spelled[-1:].isdigit() and not re.search("[a-z]", spelled):
        spelled += "s"
    if not re.fullmatch(rf"(?:{_PART}\s*)+", spelled):
        raise OperationError(f"{text!r} is no duration; expected a number with ms, s, m, h or d, such as 31s or 1h30m")
    return sum(int(Decimal(number) * _UNITS[unit]) for number, unit in re.findall(_PART, spelled))


def parse_time(text: str) -> int:
    """Nanoseconds from ISO 8601 or a FIX timestamp. A time without a zone is UTC."""
    if (time := parse_timestamp(text)) is not None:
        return time
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise OperationError(f"{text!r} is no time; expected one such as 2026-03-02T09:00:00Z") from None
    return from_datetime(moment if moment.tzinfo else moment.replace(tzinfo=UTC))
