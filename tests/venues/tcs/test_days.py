from datetime import date

from gateway.fix.timestamps import parse_timestamp
from gateway.venues.tcs.days import Calendar, add_weekdays


def test_hours_follow_the_change_to_summer_time():
    paris = Calendar("Europe/Paris")
    assert paris.at(date(2026, 3, 28), "17:00") == parse_timestamp("20260328-16:00:00")
    assert paris.at(date(2026, 3, 29), "17:00") == parse_timestamp("20260329-15:00:00")
    assert paris.end_of_day(parse_timestamp("20260328-23:00:00")) == parse_timestamp("20260329-22:00:00")


def test_settlement_skips_the_weekend():
    friday = date(2026, 3, 6)
    assert [add_weekdays(friday, days).day for days in (0, 1, 2, 6)] == [6, 9, 10, 16]
