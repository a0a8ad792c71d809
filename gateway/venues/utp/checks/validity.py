"""Until when an order is valid."""

from datetime import date, time

from gateway.fix.timestamps import format_timestamp, parse_timestamp
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.market import Market
from gateway.venues.utp.request import Request, has, when
from gateway.venues.utp.schedule import end_of, local_date, moment
from gateway.venues.utp.terms import TILL_EXPIRY

_NEVER = 2**63 - 1  # in 2262; a later expiry counts as this
_LAST_YEAR = 2261
_has_expiry = has(tags.EXPIRE_DATE, tags.EXPIRE_TIME, tags.EXPIRE_TIME_FLAG)


@when(lambda shape: shape.time_in_force == TILL_EXPIRY or _has_expiry(shape))
def expiry(request: Request) -> None:
    fields, order, market = request.fields, request.order, request.market
    flag, day, at = fields.get(tags.EXPIRE_TIME_FLAG), fields.get(tags.EXPIRE_DATE), fields.get(tags.EXPIRE_TIME)
    if order.time_in_force != TILL_EXPIRY:
        causes = {"D": "date_flag_on_undated_order", "T": "time_flag_on_untimed_order"}
        raise Refusal(causes.get(flag or "", "expiry_on_undated_order"))
    if flag == "D":
        day, at = day or (at and at[:8]), None
    elif flag == "T":
        day = None
    if not day and not at:
        raise Refusal({"D": "expire_date_missing", "T": "expire_time_missing"}.get(flag or "", "expiry_kind_missing"))
    expiries = []
    if day:
        last = _last_day(day, local_date(market.now, market.zone))
        expiries.append((end_of(last, market.zone) if last.year <= _LAST_YEAR else _NEVER, f"432={last:%Y%m%d}\x01"))
    if at:
        timed = _expiry_time(at, market)
        expiries.append((min(timed, _NEVER), f"126={format_timestamp(min(timed, _NEVER))}\x01"))
    order.expires, echo = min(expiries)
    order.standard_echo += echo


def _last_day(text: str, today: date) -> date:
    """From YYYYMMDD, or from MMDD, which means the next such day."""
    for year in (today.year, today.year + 1) if len(text) == 4 else (int(text[:4]),):
        try:
            day = date(year, int(text[-4:-2]), int(text[-2:]))
        except ValueError:
            continue
        if day >= today:
            return day
    raise Refusal("expire_date_invalid", value=text)


def _expiry_time(text: str, market: Market) -> int:
    """From a UTC timestamp, or from HHMMSS, which is today in the venue's time zone."""
    if text.isdigit():
        try:
            at = time(int(text[:2]), int(text[2:4]), int(text[4:]))
        except ValueError:
            raise Refusal("expire_time_invalid", value=text) from None
        expires: int | None = moment(local_date(market.now, market.zone), at, market.zone)
    else:
        expires = parse_timestamp(text)
    if expires is None:
        raise Refusal("expire_time_invalid", value=text)
    if expires <= market.now:
        raise Refusal("expire_time_in_past", value=text, now=format_timestamp(market.now))
    return expires
