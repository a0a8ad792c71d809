from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.fix.framing import Damage, Framer
from tests.support.wire import framed, with_checksum

FIRST, SECOND = framed("35=0|34=1|"), framed("35=0|34=2|")

PIECES = st.sampled_from([b"8=FIX", b"8=FIX.4.4\x019=", b"\x01", b"10=", b"\x0110=000\x01", b"35=", b"9=5", b"\r\n"])
NOISE = st.lists(PIECES | st.binary(max_size=6), max_size=8).map(b"".join)
MESSAGES = (NOISE | st.just(FIRST)).map(lambda data: framed(b"35=B\x01354=%d\x01355=%s\x01" % (len(data), data)))
CUTS = st.lists(st.integers(0, 400), max_size=12)


def feed_in_pieces(data, cuts):
    framer, edges = Framer(1000), [0, *sorted(cuts), 10**6]
    return [item for start, stop in pairwise(edges) for item in framer.feed(data[start:stop])]


def messages_of(items):
    return [item for item in items if not isinstance(item, Damage)]


@given(st.lists(MESSAGES, max_size=5), CUTS)
def test_sound_messages_come_out_whole_wherever_the_reads_end(messages, cuts):
    assert feed_in_pieces(b"".join(messages), cuts) == messages


@given(st.lists(MESSAGES | NOISE | MESSAGES.map(lambda raw: raw[:-9]), max_size=6).map(b"".join), CUTS)
def test_what_survives_damage_is_sound_and_does_not_depend_on_the_reads(stream, cuts):
    found = messages_of(feed_in_pieces(stream, []))
    assert messages_of(feed_in_pieces(stream, cuts)) == found
    assert messages_of(feed_in_pieces(stream, range(len(stream)))) == found
    assert all(raw in stream and raw == with_checksum(raw[:-7]) for raw in found)


@pytest.mark.parametrize(
    ("damaged", "problem"),
    [
        (FIRST[:-4] + b"999\x01", f"CheckSum (10) should be {FIRST[-4:-1].decode()}"),
        (FIRST.replace(b"9=10", b"9=7"), "CheckSum (10) is not where BodyLength 7 puts it"),
        (framed("34=1|35=0|"), "MsgType (35) is not the third field"),
        (FIRST.replace(b"9=10", b"9=-1"), "the bytes do not start with BeginString (8) and BodyLength (9)"),
        (b"GET / HTTP/1.1\r\n", "the bytes do not start with BeginString (8) and BodyLength (9)"),
    ],
)
def test_damage_is_reported_once_and_the_next_message_is_read(damaged, problem):
    damage, message = Framer(1000).feed(damaged + SECOND)
    assert (damage.problem, damage.fatal, message) == (problem, False, SECOND)


def test_message_inside_a_damaged_ones_data_field_is_not_taken_for_real():
    outer = framed(b"35=B\x01354=%d\x01355=%s\x01" % (len(FIRST), FIRST))
    assert messages_of(Framer(1000).feed(outer[:-4] + b"999\x01" + SECOND)) == [SECOND]


def test_line_ends_between_messages_are_passed_over():
    assert Framer(1000).feed(FIRST + b"\r\n" + SECOND) == [FIRST, SECOND]


def test_length_over_the_limit_is_fatal_before_the_body_arrives():
    framer = Framer(10)
    message, damage = framer.feed(FIRST + b"8=FIX.4.4\x019=11\x01")
    assert (message, damage.fatal) == (FIRST, True)
    assert framer.feed(SECOND) == []


@pytest.mark.parametrize("start", [b"", b"8=FIX", b"8=FIX.4.4\x019=", FIRST[:-4] + b"999\x01"])
def test_endless_junk_is_not_kept(start):
    framer = Framer(1000)
    framer.feed(start)
    for _ in range(100):
        framer.feed(b"0" * 1000)
    assert len(framer._buffer) < 100
