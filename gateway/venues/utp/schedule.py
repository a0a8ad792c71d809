"""Dates and the daily schedule, in the venue's time zone."""

import re
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from itertools import count
from zoneinfo import ZoneInfo

from gateway.fix.timestamps import from_datetime, to_datetime
from gateway.venues.utp.config import ScheduleConfig
from gateway.venues.utp.terms import CLOSED, Phase

_TIME = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9]))?")
_WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


def time_of_day(text: str) -> time | None:
    match = _TIME.fullmatch(text)
    return None if match is None else time(int(match[1]), int(match[2]), int(match[3] or 0))


def local_date(now: int, zone: ZoneInfo) -> date:
    return to_datetime(now).astimezone(zone).date()


def moment(day: date, at: time, zone: ZoneInfo) -> int:
    return from_datetime(datetime.combine(day, at, zone))


def end_of(day: date, zone: ZoneInfo) -> int:
    return moment(day + timedelta(days=1), time(), zone)


class Schedule:
    def __init__(self, config: ScheduleConfig, zone: ZoneInfo) -> None:
        self._config = config
        self._zone = zone
        self._phases = sorted((time_of_day(text) or time(), phase) for text, phase in config.phases.items())

    def phase_at(self, now: int) -> Phase:
        begun = [phase for start, phase, _ in self._events(local_date(now, self._zone)) if start <= now]
        return begun[-1] if begun else CLOSED

    def next_after(self, now: int) -> tuple[int, Phase, bool]:
        """The next change: its time, its phase, and whether it ends the day."""
        today = local_date(now, self._zone)
        return next(event for days in count() for event in self._events(today + timedelta(days)) if event[0] > now)

    def _events(self, day: date) -> Iterator[tuple[int, Phase, bool]]:
        if _WEEKDAYS[day.weekday()] in self._config.days and day not in self._config.holidays:
            for at, phase in self._phases:
                yield moment(day, at, self._zone), phase, at == self._phases[-1][0]
