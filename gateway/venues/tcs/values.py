"""Codes and exact numbers, from text and back."""

from decimal import Decimal

from gateway.fix.numbers import MAX_DIGITS, parse_decimal


def is_code(text: str, length: int) -> bool:
    return 0 < len(text) <= length and text.isascii() and text.isprintable() and not text.isspace()


def read_number(text: str, decimals: int = MAX_DIGITS) -> Decimal | None:
    """None unless the text is a FIX number without a sign and with at most so many decimals."""
    number = parse_decimal(text)
    if number is None or text.startswith("-") or number[1] > decimals:
        return None
    return Decimal(f"{number[0]}E-{number[1]}")


def read_positive(text: str, decimals: int, limit: Decimal) -> Decimal | None:
    number = read_number(text, decimals)
    return number if number and number <= limit else None


def show(number: Decimal) -> str:
    """The shortest exact text, never with an exponent."""
    text = f"{number:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
