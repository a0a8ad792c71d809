"""A VWAP trade's period, and its price against the central market's average over it."""

from decimal import ROUND_HALF_UP, Decimal

from gateway.fix.timestamps import SECOND, format_timestamp
from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case
from gateway.venues.tcs.checks.controls import check_not_halted
from gateway.venues.tcs.checks.dates import read_moment
from gateway.venues.tcs.request import TIME_IN, TIME_OUT


def check_vwap(case: Case, price: Decimal) -> tuple[int, int]:
    """Returns the period's first and last second."""
    start, end = _read_period(case)
    check_not_halted(case)
    quantity, amount = case.rules.central.traded(case.symbol, start, end + SECOND, case.now)
    if end > case.now or not quantity:
        raise Refusal("vwap_unavailable", symbol=case.symbol, start=format_timestamp(start), end=format_timestamp(end))
    vwap = (amount / quantity).quantize(Decimal(1).scaleb(-case.instrument.decimals), ROUND_HALF_UP)
    if price != vwap or not price:
        raise Refusal("vwap_price_wrong", vwap=vwap)
    return start, end


def _read_period(case: Case) -> tuple[int, int]:
    calendar, group, given = case.rules.calendar, case.group, case.request.timestamps
    today = calendar.day_of(case.now)
    opening, closing = calendar.at(today, group.opens), calendar.at(today, group.closes)
    start = read_moment(given[TIME_IN], "TrdRegTimestamp") if TIME_IN in given else opening
    end = read_moment(given[TIME_OUT], "TrdRegTimestamp") if TIME_OUT in given else min(case.now, closing)
    start, end = start - start % SECOND, end - end % SECOND
    if start < opening:
        raise Refusal("vwap_start_before_opening", time=given[TIME_IN], limit=format_timestamp(opening))
    if end > closing:
        raise Refusal("vwap_end_after_closing", time=given[TIME_OUT], limit=format_timestamp(closing))
    if start > end:
        first, last = given.get(TIME_IN) or format_timestamp(start), given.get(TIME_OUT) or format_timestamp(end)
        raise Refusal("vwap_period_reversed", start=first, end=last)
    seconds = (end - start) // SECOND
    if seconds < group.vwap_minimum_seconds:
        raise Refusal("vwap_period_too_short", seconds=seconds, minimum=group.vwap_minimum_seconds)
    return start, end
