"""The form of the quantity, the price and the flags that qualify them."""

from decimal import Decimal

from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case
from gateway.venues.tcs.config import MAX_DECIMALS, MAX_QUANTITY
from gateway.venues.tcs.kinds import PRICED_BY_VENUE
from gateway.venues.tcs.request import integer
from gateway.venues.tcs.values import read_number, read_positive, show

OTHER_FACTORS, PUBLICATION, BYPASS = 1134, 1390, 7300

_FLAGS = (
    (OTHER_FACTORS, ("Y", "N"), "other_factors_flag_invalid"),
    (BYPASS, ("Y", "N"), "bypass_flag_invalid"),
    (PUBLICATION, ("0", "1", "2"), "deferred_publication_flag_invalid"),
)
_QUANTITY_CAUSES = {"publication": "publication_quantity_invalid", "fund": "fund_quantity_invalid"}
_PERCENTAGE, _PER_UNIT = "1", "2"


def check_flags(case: Case) -> None:
    for tag, allowed, cause in _FLAGS:
        if case.field(tag) not in (None, *allowed):
            raise Refusal(cause, value=case.field(tag))


def check_notations(case: Case) -> None:
    if integer(case.field(854) or "0") != "0":
        raise Refusal("quantity_notation_invalid", value=case.field(854))
    expected = _PERCENTAGE if case.instrument.type == "bond" else _PER_UNIT
    if integer(case.field(423) or expected) != expected:
        cause = "publication_price_notation_invalid" if case.kind.name == "publication" else "price_notation_invalid"
        raise Refusal(cause, symbol=case.symbol, expected=expected, value=case.field(423))
    if read_number(case.field(231) or "1") != 1:
        raise Refusal("price_multiplier_invalid", value=case.field(231))


def read_cash(case: Case) -> Decimal | None:
    text = case.field(152)
    if text is None:
        return None
    cash = read_positive(text, 2, MAX_QUANTITY)
    if cash is None:
        raise Refusal("fund_cash_amount_invalid", value=text)
    return cash


def read_quantity(case: Case, cash: Decimal | None) -> Decimal:
    text, lot = case.field(32), case.instrument.lot
    cause = _QUANTITY_CAUSES.get(case.kind.name, "declared_quantity_invalid")
    if cash is not None:
        if read_number(text or "0") != 0:
            raise Refusal(cause, quantity=text, expected="0, as it must be beside CashOrderQty")
        return Decimal(0)
    quantity = read_positive(text or "", MAX_DECIMALS, MAX_QUANTITY)
    if quantity is None or quantity % lot:
        raise Refusal(cause, quantity=text, expected=f"a positive multiple of {show(lot)} up to {MAX_QUANTITY}")
    return quantity


def read_price(case: Case) -> Decimal:
    """Zero where the venue sets the price, and for a VWAP trade that gives none."""
    text, kind, instrument = case.field(31), case.kind.name, case.instrument
    if kind == "publication" and not read_number(text or "", instrument.decimals):
        raise Refusal("publication_price_invalid", price=text, decimals=instrument.decimals)
    may_be_zero = kind == "vwap" or kind in PRICED_BY_VENUE
    price = read_number(text or ("0" if may_be_zero else ""))
    if price is None:
        raise Refusal("declared_price_not_numeric", price=text)
    if price and kind in PRICED_BY_VENUE:
        raise Refusal("declared_price_not_zero", kind=kind, price=price)
    if not price and not may_be_zero:
        raise Refusal("declared_price_zero")
    if read_number(show(price), instrument.decimals) is None:
        raise Refusal("declared_price_format_invalid", price=price, decimals=instrument.decimals)
    if price > instrument.max_price:
        raise Refusal("declared_price_above_maximum", price=price, limit=instrument.max_price)
    return price
