"""The size of a block, and the price against the central market's. A member with the right may bypass both."""

from decimal import Decimal

from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case
from gateway.venues.tcs.checks.numbers import BYPASS
from gateway.venues.tcs.checks.sender import check_right


def check_controls(case: Case, quantity: Decimal, price: Decimal) -> None:
    if case.field(BYPASS) == "Y":
        check_right(case.rules, case.member, "bypass")
        return
    if case.kind.name == "block":
        _check_block_size(case, quantity * price)
    if case.kind.price_check == "spread":
        _check_spread(case, price)
    elif case.kind.price_check == "day-range":
        _check_day_range(case, price)


def check_not_halted(case: Case) -> None:
    if case.rules.central.state(case.symbol, case.now).halted:
        raise Refusal("declared_instrument_halted", symbol=case.symbol)


def last_price(case: Case) -> Decimal:
    price = case.rules.central.state(case.symbol, case.now).last_price or case.instrument.last_price
    if price is None:
        raise Refusal("no_central_last_price", symbol=case.symbol)
    return price


def _check_block_size(case: Case, amount: Decimal) -> None:
    instrument = case.instrument
    minimum = instrument.block_minimum or 0
    if instrument.type == "bond":
        amount /= 100  # The quantity is a nominal amount, and the price a percentage of it.
        if amount < minimum:
            raise Refusal("block_below_bond_minimum", amount=amount, minimum=minimum)
        return
    percent = instrument.block_capital_percent or 0
    share = (instrument.capital or Decimal(0)) * percent / 100
    if amount < minimum and amount < share:
        raise Refusal("block_below_both_minimums", amount=amount, minimum=minimum, share=share, percent=percent)
    if amount < minimum:
        raise Refusal("block_below_share_minimum", amount=amount, minimum=minimum)
    if amount < share:
        raise Refusal("block_below_capital_share", amount=amount, share=share, percent=percent)


def _check_spread(case: Case, price: Decimal) -> None:
    check_not_halted(case)
    reference = last_price(case)
    width = reference * case.kind.spread_percent / 100
    low, high = reference - width, reference + width
    if not low <= price <= high:
        raise Refusal("price_outside_declaration_spread", price=price, low=low, high=high, reference=reference)


def _check_day_range(case: Case, price: Decimal) -> None:
    check_not_halted(case)
    state = case.rules.central.state(case.symbol, case.now)
    if state.high is None or state.low is None:
        raise Refusal("no_central_last_price", symbol=case.symbol)
    if price > state.high:
        raise Refusal("price_above_day_high", price=price, limit=state.high)
    if price < state.low:
        raise Refusal("price_below_day_low", price=price, limit=state.low)
