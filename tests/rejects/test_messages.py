"""Whole messages, in and out."""

import contextlib

import pytest
import simplefix
from hypothesis import given
from hypothesis import strategies as st

from gateway.api import UserError
from gateway.fix.message import parse
from gateway.rejects.templates import Pattern, Template

REPORT = (
    "8=FIX.4.2|9=1|35=8|49=X|56=Y|34=2|150=8|39=8|55=ACME|44=49.005|9955=20380|103=3|58=Price invalid for tick|10=000|"
)


def fields(data):
    """Checks length and checksum with another library's encoder."""
    data = data.replace(b"|", b"\x01")
    parser = simplefix.FixParser()
    parser.append_buffer(data)
    assert parser.get_message().encode() == data
    return parse(data).fields


def test_a_message_comes_back_whole_with_the_values_that_it_held(rejects):
    data, result = rejects.translate_message(REPORT, to="m7-6.8", values={"tick": "0.01"})
    found = fields(data)
    assert (found[9955], found[58]) == ("1125", "Invalid price: 49.005! Price must be a multiple of 0.01.")
    assert (103 in found, found[55], found[34], result.match) == (False, "ACME", "2", "exact")


@pytest.mark.parametrize(
    ("begin", "reason"), [("FIX.4.0", "0"), ("FIX.4.2", "0"), ("FIX.4.4", "99"), ("FIXT.1.1", "18")]
)
def test_a_plain_message_has_its_versions_reason_and_no_custom_tag(rejects, begin, reason):
    message = REPORT.replace("FIX.4.2", begin).replace("|55=", "|9941=I|55=")
    found = fields(rejects.translate_message(message, to="fix")[0])
    assert (found[8], found[103], max(found)) == (begin, reason, 150)


@pytest.mark.parametrize(("response_to", "reason"), [("1", None), ("2", "1")])
def test_a_cancel_reject_is_worded_for_the_request_that_it_answers(rejects, response_to, reason):
    message = f"35=9|434={response_to}|102=99|58=Invalid quantity: 15! Quantity must be a multiple of 10."
    found = fields(rejects.translate_message(message, to="utp-2.17")[0])
    assert (found[9955], found.get(102)) == ("20357", reason)


def test_a_business_reject_keeps_its_own_reason(rejects):
    found = fields(rejects.translate_message("35=j|372=D|380=2|58=Contract X not found.", to="utp-2.17")[0])
    assert (found[9955], found[380]) == ("20217", "2")


def test_the_encoded_copy_of_the_old_text_is_dropped(rejects):
    found = fields(rejects.translate_message(REPORT.replace("|10=", "|354=3|355=old|10="), to="fix")[0])
    assert 354 not in found and 355 not in found


@pytest.mark.parametrize("delimiter", ["\x01", "|", "^A", "<SOH>", "\\x01", "\u2401", ";", "#001", "%01", " ", "\t"])
@pytest.mark.parametrize(("before", "after"), [("", ""), ("20240102-09:00:00.000 : ", "\r\n"), ("IN <", "> done")])
def test_a_message_is_read_as_logs_print_it(rejects, delimiter, before, after):
    data, _ = rejects.translate_message(before + REPORT.replace("|", delimiter) + after, to="utp-0.7")
    assert f"{delimiter}58=Price invalid for tick{delimiter}".encode() in data
    assert f"{delimiter}9955=20380{delimiter}".encode() in data


def test_bytes_that_are_not_ascii_survive(rejects):
    message = REPORT.replace("|", "\x01").encode().replace(b"49=X", b"49=\xe9\xff")
    assert fields(rejects.translate_message(message, to="tcs")[0])[49] == "\xe9\xff"


def test_a_text_may_hold_the_delimiter(rejects):
    _, result = rejects.translate_message("35=8|150=8|58=odd | text|", to="utp-2.17")
    assert result.text == "technical error (odd | text)"


@pytest.mark.parametrize(
    ("message", "problem"),
    [
        ("35=8|150=0|39=0", "does not refuse"),
        ("35=8|150=0|9955=0", "does not refuse"),
        ("35=3|373=1|58=Required tag missing", "does not refuse"),
        (REPORT + "\n" + REPORT, "more than one message"),
        ("8=FIX.4.2 35=8 150=8", "cannot read the message"),
        ("20380", "expected a FIX message"),
        ("35=8|58=" + "x" * 2**20, "longer than the limit"),
    ],
    ids=range(7),
)
def test_what_is_not_one_reject_is_refused(rejects, message, problem):
    with pytest.raises(UserError, match=problem):
        rejects.translate_message(message, to="fix")


def test_a_foreign_code_does_not_outweigh_a_known_text(translator):
    message = parse(b"35=8\x01150=8\x019955=1034\x0158=Price invalid for tick\x01")
    assert translator.recognise(message).cause == "price_off_tick"
    assert translator.recognise(message, "utp-2.17").cause == "malformed_rule80a"


def test_a_foreign_code_with_a_foreign_text_is_not_taken_for_ours(translator):
    message = parse(b"35=8\x01150=8\x019955=227\x0158=Trader is on holiday\x01")
    assert translator.recognise(message).cause is None


PIECES = st.sampled_from(
    [*REPORT.split("|"), "|", "|", "|", "\x01", "=", "\xe9", "\u20ac", "{0}", "fix: ", "tcs 227: ", "(", "354=9"]
)


@given(st.lists(PIECES, max_size=30).map("".join), st.sampled_from(["fix", "m7-6.8", "tcs"]))
def test_any_text_gives_an_answer_or_a_user_error(rejects, text, to):
    with contextlib.suppress(UserError):
        rejects.explain(text)
    with contextlib.suppress(UserError):
        assert "\x01" not in rejects.translate(text, to=to).text


@given(
    st.lists(
        st.text("abcXYZ019._-", min_size=1, max_size=9).filter(lambda text: text[-1] != "."), min_size=2, max_size=2
    )
)
def test_a_filled_template_gives_its_values_back(pair):
    template, values = (
        Template("Bad size: {size}! Use a multiple of {lot}."),
        dict(zip(("size", "lot"), pair, strict=True)),
    )
    assert Pattern(template).read(template.fill(values)) == values
