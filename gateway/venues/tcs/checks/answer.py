"""The checks of a request that acts on an earlier declaration."""

import re

from gateway.fix.timestamps import format_timestamp
from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case, Rulebook
from gateway.venues.tcs.checks import booking, instrument, parties, settlement
from gateway.venues.tcs.kinds import KIND_OF
from gateway.venues.tcs.records import Booking, Declaration
from gateway.venues.tcs.register import Register
from gateway.venues.tcs.reports import number_in_report_id
from gateway.venues.tcs.request import Request, integer
from gateway.venues.tcs.values import read_number

_NUMBER_TAGS = (881, 1003, 818)

# By function and status. Whatever else the status does not allow gets one of the two general causes.
_TOO_LATE = {
    ("withdraw", "withdrawn"): "withdrawal_of_withdrawn_declaration",
    ("refuse", "withdrawn"): "refusal_of_withdrawn_declaration",
    ("withdraw", "matched"): "withdrawal_of_matched_declaration",
    ("withdraw", "confirmed"): "withdrawal_of_matched_declaration",
    ("refuse", "matched"): "refusal_of_matched_declaration",
    ("refuse", "confirmed"): "refusal_of_matched_declaration",
}


def find_declaration(register: Register, request: Request, member: str) -> Declaration:
    fields = request.fields
    reference = next((fields[tag] for tag in _NUMBER_TAGS if tag in fields), None)
    if reference is not None:
        number = int(reference) if re.fullmatch(r"[0-9]{1,18}", reference) else None
    elif 572 in fields:
        reference = fields[572]
        number = register.number_of(member, reference) or number_in_report_id(reference)
    else:
        raise Refusal("declaration_reference_missing")
    if number is None or not register.has_given(number):
        raise Refusal("declaration_unknown", reference=reference)
    declaration = register.get(number)
    if declaration is None:
        raise Refusal("declaration_not_current", reference=reference)
    if member not in (declaration.terms.buyer, declaration.terms.seller):
        raise Refusal("declaration_of_other_members", member=member, reference=reference)
    return declaration


def check_same_trade(request: Request, declaration: Declaration, member: str) -> None:
    """An answer need not repeat the instrument and the members, but those that it gives must be right."""
    terms = declaration.terms
    _check_term(declaration, "instrument", terms.symbol, request.fields.get(55, terms.symbol))
    if not request.sides:
        return
    sides = parties.read_sides(request.sides)
    is_own = len(request.sides) == 1
    for cause, original, named, side in (
        ("buyer_differs_from_declaration", terms.buyer, sides.buyer, sides.buy),
        ("seller_differs_from_declaration", terms.seller, sides.seller, sides.sell),
    ):
        named = named or (member if is_own and side else original)
        if named != original:
            raise Refusal(cause, number=declaration.number, original=original, member=named)


def check_status(request: Request, declaration: Declaration, member: str, now: int) -> None:
    function, status, number = request.function, declaration.status, declaration.number
    cut_off = declaration.cut_off
    is_withdrawing = function == "withdraw" and member == declaration.declarer
    if is_withdrawing and status in ("pending", "confirmed") and cut_off is not None and now >= cut_off:
        raise Refusal("withdrawal_during_confirmation", number=number, cut_off=format_timestamp(cut_off))
    if _is_allowed(function, declaration, member):
        return
    if (function, status) in _TOO_LATE:
        raise Refusal(_TOO_LATE[function, status], number=number)
    was_matched = declaration.is_trade or status == "cancelled"
    raise Refusal(
        "function_invalid_for_trade" if was_matched else "function_invalid_for_declaration",
        number=number,
        status="awaiting consent to its cancellation" if declaration.cancel_asked_by else status,
        member=member,
        function=function,
    )


def read_acceptance(rules: Rulebook, request: Request, declaration: Declaration, member: str, now: int) -> Booking:
    """The accepting side's details. Rights are checked as they are now; the price was checked when declared."""
    terms = declaration.terms
    listed = instrument.open_instrument(rules, terms.symbol, now)
    group, kind = rules.config.groups[listed.group], rules.kinds[terms.kind]
    case = Case(rules, request, member, now, terms.symbol, listed, group, kind)
    instrument.check_kind_is_offered(case)
    parties.check_members_may_trade(case, declaration.declarer)
    _check_same_terms(case, declaration)
    sides = parties.read_sides(request.sides) if request.sides else parties.Sides(None, None)
    buy, sell = booking.read_bookings(case, sides, terms.buyer, terms.seller)
    return buy if member == terms.buyer else sell


def _is_allowed(function: str, declaration: Declaration, member: str) -> bool:
    if declaration.status == "pending":
        return function == "withdraw" if member == declaration.declarer else function in ("accept", "refuse")
    if not declaration.is_trade or declaration.cancel_asked_by == member:
        return False
    return function == "cancel" or (function == "refuse" and declaration.cancel_asked_by is not None)


def _check_same_terms(case: Case, declaration: Declaration) -> None:
    terms = declaration.terms
    for tag, term, original in (
        (32, "quantity", terms.quantity),
        (31, "price", terms.price),
        (152, "cash", terms.cash),
    ):
        if (text := case.field(tag)) is not None:
            number = read_number(text)
            # The notification of a trade that the venue prices shows that price, so it may come back.
            if not (tag == 31 and number == declaration.price):
                _check_term(declaration, term, original, text if number is None else number)
    if (trd_type := case.field(828)) is not None:
        kind = "off-book" if terms.kind == "fund" else terms.kind
        _check_term(declaration, "kind", kind, KIND_OF.get(integer(trd_type), trd_type))
    given = settlement.instructions(case)
    days = settlement.asked_days(case, declaration.trade_date)
    if settlement.NOT_SETTLED in given:
        _check_term(declaration, "settlement period", terms.settlement_days, None)
    elif days is not None:
        _check_term(declaration, "settlement period", terms.settlement_days, days)
    for instruction, value in ((settlement.GUARANTEED, "given"), (settlement.NOT_GUARANTEED, "declined")):
        if instruction in given:
            _check_term(declaration, "guarantee", "given" if terms.guaranteed else "declined", value)


def _check_term(declaration: Declaration, term: str, original: object, value: object) -> None:
    if value != original:
        raise Refusal("declaration_entry_invalid", term=term, number=declaration.number, original=original, value=value)
