"""Who a request comes from, and whether that member may make it."""

from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Rulebook
from gateway.venues.tcs.config import Right
from gateway.venues.tcs.request import SELL, Request


def declaring_member(rules: Rulebook, session: Member, request: Request) -> str:
    config = rules.config
    member = request.fields.get(115) or session.firm
    if member is None:
        raise Refusal("declaring_member_missing")
    if member == config.unknown_member:
        raise Refusal("declarer_is_unknown_member", member=member)
    if member in config.principals and member not in config.members:
        raise Refusal("declarer_not_a_member", member=member)
    if member != session.firm and member not in session.options.acts_for:
        raise Refusal("declaring_member_invalid", member=member)
    if rules.suspensions.has("member", member):
        sells = request.function == "declare" and [side.code for side in request.sides] == [SELL]
        raise Refusal("selling_member_suspended" if sells else "declaring_member_suspended", member=member)
    check_right(rules, member, request.function)
    return member


def check_right(rules: Rulebook, member: str, right: Right) -> None:
    if right not in rules.config.members[member].functions:
        raise Refusal("declaration_function_forbidden", member=member, function=right)
