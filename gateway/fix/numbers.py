"""Numbers by FIX's grammar, to and from scaled integers. No float is involved."""

import re

MAX_DIGITS = 40

_DECIMAL = re.compile(r"(-?)(?=\.?[0-9])0*([0-9]*)(?:\.([0-9]*))?")


def parse_decimal(text: str) -> tuple[int, int] | None:
    """The digits as one integer, and how many are decimals that count: `049.50` is (495, 1). None if invalid."""
    if text.isdigit() and text.isascii() and len(text) <= MAX_DIGITS:
        return int(text), 0
    match = _DECIMAL.fullmatch(text) if len(text) <= 4 * MAX_DIGITS else None
    if match is None:
        return None
    sign, whole, fraction = match.groups("")
    fraction = fraction.rstrip("0")
    if len(whole) + len(fraction) > MAX_DIGITS:
        return None
    return int(f"{sign}0{whole}{fraction}"), len(fraction)


def parse_scaled(text: str, decimals: int) -> int | None:
    """The number in units of 10**-decimals. None if it is invalid or has more decimals."""
    number = parse_decimal(text)
    if number is None or number[1] > decimals:
        return None
    scaled: int = number[0] * 10 ** (decimals - number[1])
    return scaled


def format_scaled(value: int, decimals: int) -> str:
    """The shortest exact text: 49500 with three decimals is `49.5`."""
    if value < 0:
        return "-" + format_scaled(-value, decimals)
    if not decimals:
        return str(value)
    digits = str(value).zfill(decimals + 1)
    fraction = digits[-decimals:].rstrip("0")
    return f"{digits[:-decimals]}.{fraction}" if fraction else digits[:-decimals]
