"""Who buys and who sells, and whether they may."""

from dataclasses import dataclass

from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case
from gateway.venues.tcs.request import BUY, CONTRA_FIRM, CROSS, EXECUTING_FIRM, SELL, Side


@dataclass(frozen=True, slots=True)
class Sides:
    """A report's sides, whichever way it gave them. One side of code 8 stands for both."""

    buy: Side | None
    sell: Side | None

    @property
    def buyer(self) -> str | None:
        return _named(self.buy, self.sell)

    @property
    def seller(self) -> str | None:
        return _named(self.sell, self.buy)


def read_sides(given: list[Side]) -> Sides:
    by_code = {side.code: side for side in given}
    codes = sorted(side.code for side in given)
    if codes == [CROSS]:
        return Sides(given[0], given[0])
    if codes not in ([BUY], [SELL], [BUY, SELL]):
        raise Refusal("declared_side_invalid", sides=", ".join(codes))
    return Sides(by_code.get(BUY), by_code.get(SELL))


def read_members(case: Case, sides: Sides) -> tuple[str, str]:
    """The buyer and the seller."""
    _check_names_are_known(case, sides)
    if sides.buy is not None and sides.buy is sides.sell:
        return _members_of_cross(case, sides.buy)
    if sides.buy is not None and sides.sell is not None:
        return _members_of_two_sides(case, sides, sides.buy, sides.sell)
    own, other = (sides.buyer, sides.seller) if sides.buy else (sides.seller, sides.buyer)
    if own not in (None, case.member):
        raise Refusal("declarer_on_neither_side", member=case.member, buyer=sides.buyer, seller=sides.seller)
    if case.kind.counterparty == "cross":
        raise Refusal("declaration_must_be_cross", kind=case.kind.name)
    if other is None and case.kind.counterparty == "unknown":
        other = case.rules.config.unknown_member
    if other is None:
        raise Refusal("selling_member_missing" if sides.buy else "buying_member_missing")
    if other == case.member:
        raise Refusal("counterparty_is_declarer", member=other)
    return (case.member, other) if sides.buy else (other, case.member)


def check_members_may_trade(case: Case, counterparty: str) -> None:
    config, suspensions, group = case.rules.config, case.rules.suspensions, case.instrument.group
    if case.kind.counterparty == "unknown" and counterparty != config.unknown_member:
        raise Refusal(
            "counterparty_must_be_outside", kind=case.kind.name, unknown=config.unknown_member, member=counterparty
        )
    if suspensions.has("member", counterparty):
        raise Refusal("counterparty_suspended", member=counterparty)
    for member, when_suspended in (
        (case.member, "declarer_suspended_in_group"),
        (counterparty, "counterparty_suspended_in_group"),
    ):
        firm = config.members.get(member)
        if firm is None:
            continue
        if firm.groups is not None and group not in firm.groups:
            raise Refusal("member_not_in_group", member=member, group=group)
        if suspensions.has("member", member, group):
            raise Refusal(when_suspended, member=member, group=group)
        if firm.type == "fund-agent" and case.kind.name != "fund":
            raise Refusal("member_type_invalid_for_kind", member=member, kind=case.kind.name)


def _named(own: Side | None, opposite: Side | None) -> str | None:
    return (own.firm(EXECUTING_FIRM) if own else None) or (opposite.firm(CONTRA_FIRM) if opposite else None)


def _check_names_are_known(case: Case, sides: Sides) -> None:
    config = case.rules.config
    for side, when_unknown in ((sides.buy, "buying_member_unknown"), (sides.sell, "selling_member_unknown")):
        for role, cause in ((EXECUTING_FIRM, when_unknown), (CONTRA_FIRM, "counterparty_unknown")):
            name = side.firm(role) if side else None
            if name is not None and name != config.unknown_member and name not in config.members:
                raise Refusal(cause, member=name)


def _members_of_cross(case: Case, side: Side) -> tuple[str, str]:
    for role in (EXECUTING_FIRM, CONTRA_FIRM):
        if side.firm(role) not in (None, case.member):
            raise Refusal("cross_with_other_member", member=case.member, named=side.firm(role))
    return case.member, case.member


def _members_of_two_sides(case: Case, sides: Sides, buy: Side, sell: Side) -> tuple[str, str]:
    buyer, seller = sides.buyer, sides.seller
    if buyer is None:
        raise Refusal("buying_member_missing")
    if seller is None:
        raise Refusal("selling_member_missing")
    if buy.firm(CONTRA_FIRM) not in (None, seller) or sell.firm(CONTRA_FIRM) not in (None, buyer):
        raise Refusal("declaration_malformed", problem="a contra firm is not the other side's executing firm")
    if case.member not in (buyer, seller):
        raise Refusal("declarer_on_neither_side", member=case.member, buyer=buyer, seller=seller)
    if case.kind.counterparty == "cross" and buyer != seller:
        raise Refusal("declaration_must_be_cross", kind=case.kind.name)
    return buyer, seller
