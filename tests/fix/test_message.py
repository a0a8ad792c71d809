import pytest
import simplefix
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.fix import message as parser
from gateway.fix.encode import checksum, frame
from gateway.fix.message import GarbledError, parse

VALUES = st.text("ab=1\xe9|", max_size=6)
FIELDS = st.lists(st.tuples(st.sampled_from([1, 11, 58]), VALUES), min_size=1, max_size=4)


def wire(pairs):
    return "".join(f"{tag}={value}\x01" for tag, value in pairs).encode("latin-1")


@settings(derandomize=True, max_examples=500)
@given(FIELDS)
def test_fields_come_back_in_order_whatever_was_parsed_before(pairs):
    assert list(parse(wire(pairs)).pairs()) == list(parse(wire(pairs)).pairs()) == pairs


@settings(derandomize=True)
@given(st.binary(max_size=40) | st.just(b"\x0110=000\x01"))
def test_a_data_field_holds_any_bytes(data):
    pairs = [(35, "B"), (95, str(len(data))), (96, data.decode("latin-1")), (58, "after")]
    assert list(parse(wire(pairs)).pairs()) == pairs


@pytest.fixture(scope="module")
def busy_layout():
    """Forgets what other tests have made busy, so that this layout gets one of the few patterns."""
    parser._patterns.clear()
    parser._layouts.clear()
    for _ in range(2000):
        parse(b"1=a\x0111=b\x01")
    assert parser._patterns


@settings(derandomize=True, max_examples=500)
@given(FIELDS | st.tuples(st.tuples(st.just(1), VALUES), st.tuples(st.just(11), VALUES)).map(list))
def test_a_busy_layout_changes_no_reading(busy_layout, pairs):
    assert list(parse(wire(pairs)).pairs()) == pairs


@pytest.mark.parametrize("raw", [b"1=a\x0111=b\x01x", b"1=a\x0111=b\x01\n", b"x1=a\x0111=b\x01", b"1=a\x0111\x01"])
def test_a_busy_layout_lets_nothing_garbled_through(busy_layout, raw):
    with pytest.raises(GarbledError):
        parse(raw)


def test_an_equals_sign_in_a_value_does_not_make_a_field():
    parse(b"58=a\x0111=b\x01")
    assert list(parse(b"58=a=11=b\x01").pairs()) == [(58, "a=11=b")]


@pytest.mark.parametrize("raw", [b"35=D", b"35\x01", b"=D\x01", b"x=D\x01", b"95=9\x0196=short\x01"])
def test_garbled_fields_are_refused(raw):
    with pytest.raises(GarbledError):
        parse(raw)


def test_a_group_ends_at_the_first_tag_that_is_no_member():
    message = parse(wire([(78, 2), (79, "A"), (80, 1), (79, "B"), (58, "x"), (80, 9)]))
    assert message.group(78, {79, 80}) == [{79: "A", 80: "1"}, {79: "B"}]


@settings(derandomize=True)
@given(st.binary(max_size=700) | st.integers(250, 1030).map(lambda size: b"\xff" * size))
def test_the_checksum_is_the_sum_of_the_bytes(data):
    assert checksum(data) == sum(data) % 256


def test_a_frame_equals_another_engines():
    other = simplefix.FixMessage()
    for tag, value in ((8, "FIX.4.2"), (35, "0"), (112, b"caf\xe9")):
        other.append_pair(tag, value)
    assert frame("FIX.4.2", "35=0\x01112=caf\xe9\x01") == other.encode()
