"""Whether the trade settles through the venue, when, and whether the clearing house guarantees it."""

import re
from datetime import date

from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case
from gateway.venues.tcs.checks.dates import date_field
from gateway.venues.tcs.config import MAX_SETTLEMENT_DAYS
from gateway.venues.tcs.days import add_weekdays, show_date

# ClearingInstruction (577)
NOT_SETTLED, GUARANTEED, NOT_GUARANTEED = "3", "6", "7"
SETTLEMENT_INSTRUCTIONS = (NOT_SETTLED, GUARANTEED, NOT_GUARANTEED)

# SettlType (63)
_REGULAR, _ON_DATE = "0", "6"
_DAYS = {"1": 0, "2": 1, "3": 2, "4": 3, "5": 4, "9": 5}


def instructions(case: Case) -> set[str]:
    return {value for side in case.request.sides for value in side.instructions}


def read_settlement(case: Case, counterparty: str, trade_date: date) -> int | None:
    """The days to settlement, or None if the parties settle between themselves."""
    days = asked_days(case, trade_date)
    is_outside = counterparty == case.rules.config.unknown_member
    is_required = case.kind.settlement == "required"
    if NOT_SETTLED in instructions(case):
        if is_required:
            raise Refusal("settlement_choice_invalid", problem=f"a trade of kind {case.kind.name} must be settled")
        return None
    if days is None and not is_required and GUARANTEED not in instructions(case):
        if case.kind.settlement == "forbidden" or not case.group.settlement or is_outside:
            return None
    elif case.kind.settlement == "forbidden":
        raise Refusal("settlement_forbidden_for_kind", kind=case.kind.name)
    elif not case.group.settlement:
        raise Refusal("settlement_forbidden_for_group", group=case.instrument.group)
    elif is_outside:
        raise Refusal("settlement_choice_invalid", problem="a trade with an outside party cannot be settled")
    for member in (case.member, counterparty):
        if not case.rules.config.members[member].settlement:
            raise Refusal("member_without_settlement_system", member=member)
    return case.group.settlement_days if days is None else days


def read_guarantee(case: Case) -> bool:
    given = instructions(case)
    if GUARANTEED not in given:
        return False
    if NOT_GUARANTEED in given:
        raise Refusal("guarantee_invalid", problem="it is both asked for and declined")
    if NOT_SETTLED in given:
        raise Refusal("guarantee_invalid", problem="the trade is not settled through the venue")
    if not case.group.guarantee:
        raise Refusal("guarantee_invalid", problem=f"group {case.instrument.group} has none")
    return True


def asked_days(case: Case, trade_date: date) -> int | None:
    """As in FIX, SettlDate overrides SettlType."""
    settl_type, day = case.field(63), date_field(case, 64, "SettlDate")
    days = None if settl_type in (None, _ON_DATE) else _days_of_type(case, settl_type or "")
    if day is not None:
        for count in range(MAX_SETTLEMENT_DAYS + 1):
            if add_weekdays(trade_date, count) == day:
                return count
        problem = f"SettlDate {show_date(day)} is not one of the {MAX_SETTLEMENT_DAYS} weekdays after the trade"
        raise Refusal("settlement_value_invalid", problem=problem)
    if settl_type == _ON_DATE:
        raise Refusal("settlement_value_invalid", problem="SettlType 6 needs a SettlDate")
    return days


def _days_of_type(case: Case, settl_type: str) -> int:
    if settl_type == _REGULAR:
        return case.group.settlement_days
    if settl_type in _DAYS:
        return _DAYS[settl_type]
    if not settl_type.startswith("D"):
        raise Refusal("settlement_value_invalid", problem=f"SettlType {settl_type} is not offered")
    if not re.fullmatch(r"D[0-9]{1,9}", settl_type):
        raise Refusal("settlement_period_not_numeric", value=settl_type)
    if int(settl_type[1:]) > MAX_SETTLEMENT_DAYS:
        raise Refusal("settlement_value_invalid", problem=f"the longest period is {MAX_SETTLEMENT_DAYS} days")
    return int(settl_type[1:])
