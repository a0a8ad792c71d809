import bz2
import csv
import gzip
import html
import json
import lzma
import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.captures.escapes import with_plain_equals
from gateway.captures.reader import Capture
from gateway.captures.record import Tally
from gateway.captures.scanner import Scanner
from gateway.errors import UserError
from tests.support.captures import fix, orders, raws, read

MESSAGES = orders(3)
LOG = b"".join(message + b"\n" for message in MESSAGES)


def scan(data, size=None):
    tally = Tally()
    scanner = Scanner(tally)
    size = size or len(data) or 1
    found = [each for at in range(0, len(data), size) for each in scanner.feed(data[at : at + size])]
    return [*found, *scanner.feed(b"", final=True)], tally


def test_public_examples_give_their_published_counts(shared):
    folder = shared / "outside" / "captures"
    rows = list(csv.DictReader((folder / "SOURCES.tsv").read_text().splitlines(), delimiter="\t"))
    assert rows
    for row in rows:
        _, tally = read(folder / row["file"])
        assert (tally.messages, tally.messages - tally.damaged) == (int(row["messages"]), int(row["intact"])), row


@pytest.mark.parametrize(
    "line",
    [
        b"%b",
        b"%b\r\n",
        b"%b\r",
        b"20240102-09:00:00.123456000 : %b\n",
        b"2024/01/02 09:00:00.123456 %b\n",
        b"<20240102-09:00:00, FIX.4.2:CLIENT->VENUE, outgoing> (%b)\r\n",
        b"<20240102-09:00:00, FIX.4.2:CLIENT->VENUE, incoming>\n  (%b)\n",
        b"2024-01-02 09:00:00,123 INFO [main] id=58 size=8 sent %b latency=10=3us\n",
        b"1704186000123%b456\n",
    ],
)
def test_any_prefix_and_suffix_is_passed_over(read_bytes, line):
    found, tally = read_bytes(b"".join(line % message for message in MESSAGES))
    assert raws(found) == MESSAGES
    assert not tally.damaged


@pytest.mark.parametrize(
    "delimiter",
    ["|", ";", "^", ",", "~", "\t", " ", "\n", "^A", "<SOH>", "[SOH]", "\\x01", "\\001", "\\u0001", " | ", "␁"],
)
@pytest.mark.parametrize("last", [True, False])
def test_any_delimiter_reads_as_soh_with_or_without_the_last(read_bytes, delimiter, last):
    text = LOG if last else LOG.replace(b"\x01\n", b"\n")
    found, tally = read_bytes(text.replace(b"\x01", delimiter.encode()))
    assert raws(found) == MESSAGES
    assert not tally.counts


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress, lzma.compress])
def test_encodings_and_compression_need_no_flag(read_bytes, encoding, pack):
    message = fix("35=8|49=V|56=C|58=Société")
    found, tally = read_bytes(pack((LOG + message).decode("latin-1").encode(encoding)))
    assert raws(found) == [*MESSAGES, message]
    assert not tally.counts


def test_versions_and_delimiters_may_change_within_a_file(read_bytes):
    versions = ["FIX.4.0", "FIX.4.3", "FIXT.1.1", "FIX.5.0SP2", "FIX.5.0.SP2", "FIX.Latest"]
    messages = [fix("35=0|49=A|56=B|34=1", version) for version in versions]
    marks = [b"|", b"\x01", b"^A", b";", b"|", b"."]
    found, _ = read_bytes(b"\n".join(each.replace(b"\x01", mark) for each, mark in zip(messages, marks, strict=True)))
    assert raws(found) == messages


def test_a_message_inside_json_is_unescaped(read_bytes):
    message = fix('35=8|49=V|56=C|58=say "no" \\ twice')
    found, tally = read_bytes(json.dumps({"level": "info", "fix": message.decode()}).encode())
    assert raws(found) == [message]
    assert not tally.damaged


def as_json(text):
    return json.dumps({"message": text})


@pytest.mark.parametrize("wire", ["utf-8", "latin-1"])
@pytest.mark.parametrize(
    "logged",
    [
        as_json,
        lambda text: as_json(as_json(text)),
        lambda text: as_json(text).replace("=", "\\u003d"),
        lambda text: as_json(as_json(text).replace("=", "\\u003d")),
        lambda text: json.dumps(text, ensure_ascii=False).replace("\\u0001", "\\x01").replace("\\u0007", "\\a"),
        lambda text: html.escape(text).replace("\x01", "&#x1;"),
        lambda text: '"' + text.replace('"', '""') + '"',
    ],
    ids=["JSON", "JSON in JSON", "Gson", "Gson in JSON", "Go", "XML", "CSV"],
)
def test_a_loggers_escapes_are_undone_whatever_else_the_text_holds(read_bytes, logged, wire):
    text = 'say "no" \\ <é> & \a' + ("\u20ac\U0001f600" if wire == "utf-8" else "")
    message = fix(f"35=8|49=V|56=C|58={text.encode(wire).decode('latin-1')}")
    found, tally = read_bytes(logged(message.decode(wire)).encode())
    assert (raws(found), tally.damaged) == ([message], 0)


@pytest.mark.parametrize("size", range(1, 14))
def test_escaped_equals_signs_are_found_wherever_a_read_ends(size):
    def passed(data):
        return b"".join(with_plain_equals(data[at : at + size] for at in range(0, len(data), size)))

    assert passed(LOG.replace(b"=", b"\\u003d")) == LOG
    assert passed(LOG + b"a\\u003db 8") == LOG + b"a\\u003db 8"


def test_a_value_may_hold_the_printed_delimiter(read_bytes):
    message = fix("35=8|49=V|56=C|58=either¦or|11=A")
    found, tally = read_bytes(message.replace(b"\x01", b"|"))
    assert found[0].message.fields[58] == "either|or"
    assert not tally.damaged


@pytest.mark.parametrize("delimiter", [b"\x01", b"|", b"^A"])
def test_a_data_field_may_hold_a_whole_message(read_bytes, delimiter):
    inner = MESSAGES[0].decode()
    message = fix(f"35=n|49=V|56=C|212={len(inner)}|213={inner}")
    found, _ = read_bytes((message + b"\n" + MESSAGES[1]).replace(b"\x01", delimiter))
    assert raws(found) == [message, MESSAGES[1]]


@pytest.mark.parametrize(
    ("old", "new", "damage"),
    [
        (b"44=9.5", b"44=9.6", ("wrong_checksum",)),
        (b"44=9.5", b"44=9.55555", ("wrong_length", "wrong_checksum")),
        (b"11=A2\x01", b"", ("wrong_length", "wrong_checksum")),
        (b"55=XYZ", b"55=", ("wrong_length", "wrong_checksum", "empty_value")),
        (b"55=XYZ", b"55!XYZ", ("wrong_checksum", "garbled_field")),
    ],
)
def test_an_edited_message_is_read_and_its_damage_counted(read_bytes, old, new, damage):
    found, tally = read_bytes(b"\n".join([MESSAGES[0], MESSAGES[1].replace(old, new), MESSAGES[2]]))
    assert [each.damage for each in found] == [(), damage, ()]
    assert found[1].message.fields[38] == "100"
    assert (tally.damaged, tally.first[damage[0]]) == (1, 2)


@pytest.mark.parametrize("delimiter", [b"\x01", b"|", b"<SOH>"])
def test_a_last_line_cut_anywhere_is_accounted_for(delimiter):
    first, last = (each.replace(b"\x01", delimiter) for each in MESSAGES[:2])
    for length in range(1, len(last) - len(delimiter)):
        found, tally = scan(first + b"\n" + last[:length])
        assert found[0].message.raw == MESSAGES[0]
        assert (len(found) == 2 and found[1].damage) or (len(found) == 1 and tally.counts), length


def test_a_cut_line_does_not_swallow_the_next(read_bytes):
    found, _ = read_bytes(MESSAGES[0][:60] + b"\nsome event\n" + MESSAGES[1])
    assert ["no_trailer" in found[0].damage, found[1].message.raw] == [True, MESSAGES[1]]
    assert b"event" not in found[0].message.raw


def test_messages_logged_without_their_framing_are_read(read_bytes):
    found, _ = read_bytes(b"09:00:00 OUT 35=D|11=A1|55=XYZ|54=1\n")
    assert found[0].message.fields == {35: "D", 11: "A1", 55: "XYZ", 54: "1"}
    assert found[0].damage == ("no_begin_string", "no_trailer")


def test_fields_before_the_msg_type_are_not_lost(read_bytes):
    found, _ = read_bytes(b"8=FIX.4.4|11=A1|35=D|55=XYZ|10=000|\nsent id=7: 49=C|56=V|35=F|41=A1\n")
    assert [each.message.tags for each in found] == [(8, 11, 35, 55, 10), (49, 56, 35, 41)]


def test_lines_of_utf16_appended_to_a_plain_log_are_read(read_bytes):
    assert raws(read_bytes(LOG + LOG.decode().encode("utf-16-le"))[0]) == MESSAGES * 2


def test_junk_is_counted_and_positions_are_line_numbers(read_bytes):
    found, tally = read_bytes(b"started\n\n" + MESSAGES[0] + b"\nlost connection\n" + MESSAGES[1] + b"\nbye")
    assert [each.position for each in found] == [3, 5]
    assert tally.counts == {"junk_line": 3}


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "it is empty"),
        (b"hello\nworld\n", "lines without FIX: 2"),
        (LOG.replace(b"\x01", b""), "often strips SOH"),
        (b"PK\x03\x04" + bytes(40), "zip file"),
    ],
)
def test_a_file_without_fix_says_so(read_bytes, data, words):
    with pytest.raises(UserError, match=words):
        read_bytes(data)


def test_a_cut_gzip_file_is_read_as_far_as_it_goes(read_bytes):
    messages = orders(2000)
    packed = gzip.compress(b"\n".join(messages))
    found, tally = read_bytes(packed[: len(packed) // 2])
    assert len(found) > 500
    assert raws(found)[:-1] == messages[: len(found) - 1]
    assert tally.counts["broken_file"] == 1


@pytest.mark.parametrize("spoil", [b"", b"x"])
@pytest.mark.parametrize("secret", ["554=hunter2", "95=7|96=hunter2", "925=hunter2"])
def test_passwords_are_masked_even_in_a_damaged_message(read_bytes, secret, spoil):
    found, _ = read_bytes(fix(f"35=A|49=C|56=V|{secret}|98=0").replace(b"49=C", b"49=C" + spoil))
    assert b"hunter2" not in found[0].message.raw
    assert "hunter2" not in found[0].message.values


PIECES = st.sampled_from(
    [
        *MESSAGES,
        MESSAGES[0].replace(b"\x01", b"^A"),
        MESSAGES[1].replace(b"9.5", b"10.25"),
        MESSAGES[2][:50],
        b"\n",
        b"junk ",
        b"\r\n",
    ]
)


@given(st.lists(PIECES, max_size=12), st.integers(1, 200))
def test_where_a_read_ends_makes_no_difference(pieces, size):
    data = b"".join(pieces)
    whole, split = scan(data), scan(data, size)
    assert [(each.message.raw, each.position) for each in split[0]] == [
        (each.message.raw, each.position) for each in whole[0]
    ]
    assert split[1].counts == whole[1].counts


@given(st.binary(max_size=30), st.integers(0, len(MESSAGES[0])), st.integers(0, 30))
def test_no_damage_to_one_message_loses_the_next(noise, at, removed):
    spoiled = MESSAGES[0][:at] + noise + MESSAGES[0][at + removed :]
    assert scan(spoiled + b"\n" + MESSAGES[1])[0][-1].message.raw == MESSAGES[1]


@pytest.mark.parametrize("unit", [MESSAGES[0] + b"\n", MESSAGES[0], b"no line end "])
def test_memory_does_not_grow_with_the_file(tmp_path, unit):
    def peak(size):
        path = tmp_path / "log"
        path.write_bytes(unit * (size // len(unit)) + MESSAGES[0])
        tracemalloc.start()
        with Capture(path) as capture:
            assert sum(1 for _ in capture)
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    assert peak(1_000_000) < peak(200_000) + 100_000
