from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.fix.numbers import format_scaled, parse_decimal, parse_scaled


@pytest.mark.parametrize(
    ("text", "thousandths"),
    [("000100.00", 100_000), ("23.", 23_000), (".5", 500), ("-0.001", -1), ("0", 0), ("1.2300000", 1230)],
)
def test_fix_numbers_may_have_leading_and_trailing_zeros(text, thousandths):
    assert parse_scaled(text, 3) == thousandths


@pytest.mark.parametrize(
    "text", ["", ".", "-", "+1", "1e1", "NaN", "inf", "1_000", "1,5", " 1", "1 ", "1\n", "1.2.3", "--1", "²", "9" * 41]
)
def test_what_only_python_takes_for_a_number_is_invalid(text):
    assert parse_decimal(text) is None


def test_more_decimals_than_the_scale_are_not_rounded():
    assert parse_scaled("1.0005", 3) is None


@settings(derandomize=True)
@given(st.integers(-(10**20), 10**20), st.integers(0, 9))
def test_formatting_is_exact_and_reads_back(value, decimals):
    text = format_scaled(value, decimals)
    assert Decimal(text) == Decimal(value).scaleb(-decimals)
    assert parse_scaled(text, decimals) == value
