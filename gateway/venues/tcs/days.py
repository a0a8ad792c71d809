"""Dates and hours in the venue's time zone. Every day is a trading day; settlement skips weekends."""

import re
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from gateway.fix.timestamps import from_datetime, to_datetime

DAY = timedelta(days=1)

_HOURS = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])|(24):(00)")
_SATURDAY = 5


class Calendar:
    def __init__(self, timezone: str) -> None:
        self._zone = ZoneInfo(timezone)

    def day_of(self, moment: int) -> date:
        return to_datetime(moment).astimezone(self._zone).date()

    def at(self, day: date, hours: str) -> int:
        return from_datetime(datetime.combine(day, time(), self._zone) + timedelta(minutes=minutes_of(hours)))

    def next_at(self, hours: str, now: int) -> int:
        today = self.day_of(now)
        moment = self.at(today, hours)
        return moment if moment > now else self.at(today + DAY, hours)

    def end_of_day(self, moment: int) -> int:
        return self.next_at("24:00", moment)


def minutes_of(hours: str) -> int:
    if not _HOURS.fullmatch(hours):
        raise ValueError(hours)
    hour, minute = hours.split(":")
    return int(hour) * 60 + int(minute)


def read_date(text: str) -> date | None:
    if not re.fullmatch(r"[0-9]{8}", text):
        return None
    try:
        return date.fromisoformat(text)
    except ValueError:
        return None


def show_date(day: date) -> str:
    return day.isoformat().replace("-", "")


def add_weekdays(day: date, count: int) -> date:
    for _ in range(count):
        day += DAY
        while day.weekday() >= _SATURDAY:
            day += DAY
    return day
