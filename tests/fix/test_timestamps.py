import pytest

from gateway.fix.timestamps import format_timestamp, parse_timestamp

MILLENNIUM = 946_684_800 * 10**9


@pytest.mark.parametrize(
    ("fraction", "nanoseconds"), [("", 0), (".123", 123_000_000), (".123456", 123_456_000), (".123456789", 123_456_789)]
)
def test_timestamps_come_in_seconds_up_to_nanoseconds(fraction, nanoseconds):
    assert parse_timestamp(f"20000101-00:00:00{fraction}") == MILLENNIUM + nanoseconds


def test_a_leap_second_is_allowed():
    assert parse_timestamp("19991231-23:59:60") == MILLENNIUM


@pytest.mark.parametrize(
    "text", ["", "20000230-00:00:00", "20000101-24:00:00", "20000101 00:00:00", "20000101-00:00:00.", "20000101-0:0:0"]
)
def test_impossible_timestamps_are_invalid(text):
    assert parse_timestamp(text) is None


def test_we_send_milliseconds():
    assert format_timestamp(MILLENNIUM + 7_999_999) == "20000101-00:00:00.007"
