"""M7's numbers as integers: prices in cents, quantities in kW, money in cents x kW x minutes."""

from decimal import Decimal
from functools import lru_cache

from gateway.fix.numbers import format_scaled
from gateway.fix.timestamps import SECOND

PRICE_DECIMALS = 2
QUANTITY_DECIMALS = 3
MINUTE = 60 * SECOND
QUARTER = 15 * MINUTE
DAY = 24 * 60 * MINUTE

MONEY_PER_CENT: int = 10**QUANTITY_DECIMALS * 60


def cents(price: Decimal) -> int:
    return int(price.scaleb(PRICE_DECIMALS))


def kilowatts(megawatts: Decimal) -> int:
    return int(megawatts.scaleb(QUANTITY_DECIMALS))


def money(amount: Decimal) -> int:
    return cents(amount) * MONEY_PER_CENT


def fits(number: Decimal, decimals: int) -> bool:
    """Whether it is a number of a sensible size with no more decimals than these."""
    return number.is_finite() and number.copy_abs() < 10**15 and number == round(number, decimals)


@lru_cache(maxsize=4096)
def price_text(price: int) -> str:
    return format_scaled(price, PRICE_DECIMALS)


@lru_cache(maxsize=4096)
def quantity_text(quantity: int) -> str:
    return format_scaled(quantity, QUANTITY_DECIMALS)


def money_text(amount: int) -> str:
    return price_text(amount // MONEY_PER_CENT)


def _padded(value: int, decimals: int) -> str:
    whole, fraction = divmod(abs(value), 10**decimals)
    return f"{'-' if value < 0 else ''}{whole}.{fraction:0{decimals}d}"


def spoken_price(price: int, currency: str) -> str:
    """As M7 writes it in a sentence: `0.20 EUR`."""
    return f"{_padded(price, PRICE_DECIMALS)} {currency}"


def spoken_quantity(quantity: int) -> str:
    """As M7 writes it in a sentence: `7.000`."""
    return _padded(quantity, QUANTITY_DECIMALS)
