"""A new declaration's checks, in their order."""

from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case, Rulebook
from gateway.venues.tcs.checks import booking, controls, dates, fund, instrument, numbers, parties, settlement, vwap
from gateway.venues.tcs.records import Declaration, Terms
from gateway.venues.tcs.request import Request


def read_declaration(rules: Rulebook, request: Request, member: str, now: int) -> Declaration:
    symbol = request.fields.get(55, "")
    listed = instrument.open_instrument(rules, symbol, now)
    kind = instrument.read_kind(rules, request, symbol, listed)
    case = Case(rules, request, member, now, symbol, listed, rules.config.groups[listed.group], kind)
    instrument.check_kind_is_offered(case)
    instrument.check_instrument_takes_kind(case)
    instrument.check_central_state(case)
    place = instrument.read_place(case)

    sides = parties.read_sides(request.sides)
    buyer, seller = parties.read_members(case, sides)
    counterparty = seller if buyer == member else buyer
    parties.check_members_may_trade(case, counterparty)
    if kind.name == "fund":
        fund.check_fund_parties(case, counterparty)
    buy, sell = booking.read_bookings(case, sides, buyer, seller)
    booking.check_principals_differ(buy, sell)

    trade_date, traded_at = dates.read_trade_date(case), dates.read_trade_time(case)
    settlement_days = settlement.read_settlement(case, counterparty, trade_date)
    guaranteed = settlement.read_guarantee(case)

    numbers.check_flags(case)
    numbers.check_notations(case)
    cash = numbers.read_cash(case)
    quantity = numbers.read_quantity(case, cash)
    price = numbers.read_price(case)
    controls.check_controls(case, quantity, price)
    period = vwap.check_vwap(case, price) if kind.name == "vwap" else None

    return Declaration(
        declarer=member,
        terms=Terms(symbol, kind.name, buyer, seller, quantity, cash, price, settlement_days, guaranteed),
        buy=buy,
        sell=sell,
        quantity=quantity,
        price=controls.last_price(case) if kind.name == "deferred-settlement" else price,
        trade_date=trade_date,
        traded_at=traded_at,
        place=place,
        vwap_period=period,
        other_factors=case.field(numbers.OTHER_FACTORS),
        publication=case.field(numbers.PUBLICATION),
        cut_off=rules.calendar.next_at(listed.cut_off, now) if kind.name == "fund" else None,
    )


def check_may_be_first(rules: Rulebook, declaration: Declaration) -> None:
    """What holds for a declaration that opens a trade, but not for one that confirms it."""
    terms, member = declaration.terms, declaration.declarer
    if rules.config.members[member].type == "fund-agent":
        raise Refusal("member_type_invalid_for_kind", member=member, kind=terms.kind)
