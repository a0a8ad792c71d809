"""When the trade was made."""

from datetime import date

from gateway.fix.timestamps import SECOND, format_timestamp, parse_timestamp
from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case
from gateway.venues.tcs.days import DAY, read_date, show_date


def read_trade_date(case: Case) -> date:
    today = case.rules.calendar.day_of(case.now)
    day = date_field(case, 75, "TradeDate")
    if case.kind.name == "publication":
        day = day or case.rules.calendar.day_of(min(read_trade_time(case), case.now))
        earliest = today - case.rules.config.publication_days * DAY
        if not earliest <= day <= today:
            raise Refusal(
                "publication_day_invalid", date=show_date(day), earliest=show_date(earliest), today=show_date(today)
            )
    elif day is not None and day != today:
        raise Refusal("declared_date_invalid", date=show_date(day), today=show_date(today))
    return day or today


def read_trade_time(case: Case) -> int:
    text = case.field(60)
    if text is None:
        return case.now
    moment = read_moment(text, "TransactTime")
    if not 0 <= moment <= case.now + case.rules.config.clock_tolerance_seconds * SECOND:
        raise Refusal("declared_time_invalid", time=text, now=format_timestamp(case.now))
    return moment


def date_field(case: Case, tag: int, name: str) -> date | None:
    text = case.field(tag)
    if text is None:
        return None
    day = read_date(text)
    if day is None:
        raise Refusal("declared_date_malformed", field=name, value=text)
    return day


def read_moment(text: str, name: str) -> int:
    moment = parse_timestamp(text)
    if moment is None:
        raise Refusal("declared_time_malformed", field=name, value=text)
    return moment
