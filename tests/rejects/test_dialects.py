"""What a live session gets."""

import pytest

from gateway.errors import UserError
from gateway.fix.dictionary.standard import standard_dictionary
from gateway.fix.message import parse
from gateway.rejects.catalogue import SHIPPED, VENUE_DIALECTS, shipped_catalogue
from gateway.rejects.causes import shipped_causes
from gateway.rejects.dialects import Dialects
from gateway.rejects.rejection import Rejection
from gateway.rejects.standard import REASON_TAGS, VERSIONS

OFF_TICK = Rejection("price_off_tick", {"price": "49.005", "tick": "0.01"})


def said(dialects, rejection, request, dialect, venue="utp-2.17", version="FIX.4.4"):
    wording = dialects.word(rejection, request, dialect, venue, version)
    return wording.code, wording.reason, wording.text


@pytest.mark.parametrize(
    ("dialect", "expected"),
    [
        ("utp-2.17", (20380, 3, "Price invalid for tick")),
        ("utp-0.7", (20380, 3, "Price invalid for tick")),
        ("m7-6.8", (1125, None, "Invalid price: 49.005! Price must be a multiple of 0.01.")),
        ("tcs", (999, None, "UNKNOWN ERROR CODE (utp-2.17 20380: Price invalid for tick)")),
        ("fix", (None, 99, "Price 49.005 is not a multiple of the tick 0.01.")),
    ],
)
def test_one_cause_is_worded_in_each_dialect(dialects, dialect, expected):
    assert said(dialects, OFF_TICK, "D", dialect) == expected


def test_the_reason_and_the_text_follow_the_request(dialects):
    assert [said(dialects, Rejection("quantity_off_lot"), each, "utp-2.17")[1] for each in "DeGS"] == [3, 3, 1, None]
    texts = [said(dialects, Rejection("technical_error"), each, "utp-2.17")[2] for each in "DG"]
    assert texts == ["technical error", "Technical error"]


def test_a_fallback_fills_the_general_errors_own_gap(dialects):
    expected = (14000, None, "Unknown system error utp-2.17 20428: Rejected for collar")
    assert said(dialects, Rejection("collar_breached"), "D", "m7-6.8") == expected


def test_a_near_match_takes_the_values_under_its_own_names(dialects):
    rejection = Rejection("stop_price_off_tick", {"stop_price": "7.001", "tick": "0.05"})
    assert said(dialects, rejection, "D", "m7-6.8")[2] == "Invalid price: 7.001! Price must be a multiple of 0.05."


@pytest.mark.parametrize(
    ("code", "request_", "reasons"),
    [
        (20217, "D", [1, 1, 1]),
        (20142, "D", [6, 6, 6]),
        (20142, "G", [2, 6, 6]),
        (20141, "D", [2, 2, 2]),
        (20362, "F", [1, 1, 1]),
        (20411, "F", [0, 0, 0]),
        (20357, "D", [0, 13, 13]),
        (20380, "D", [0, 99, 18]),
        (20380, "G", [2, 99, 18]),
    ],
)
def test_the_plain_reason_follows_the_cause_and_the_version(dialects, code, request_, reasons):
    rejection = dialects.rejection_for("utp-2.17", code, request_)
    assert [said(dialects, rejection, request_, "fix", version=version)[1] for version in VERSIONS] == reasons


@pytest.mark.parametrize("version", VERSIONS)
def test_every_plain_reason_is_one_that_the_version_defines(dialects, version):
    fields = standard_dictionary(version).fields
    for cause in dialects.causes():
        for request, tag in REASON_TAGS.items():
            code, reason, _ = said(dialects, Rejection(cause), request, "fix", version=version)
            assert code is None
            assert str(reason) in fields[tag].values if reason is not None else tag not in (102, 103), (cause, request)


@pytest.mark.parametrize("source", VENUE_DIALECTS)
def test_every_code_can_be_injected_as_itself_and_leaves_no_gap_open_in_any_dialect(dialects, source):
    for row in dialects.catalogue(source).rows:
        for request in (row.requests or "D") if row.code is not None else ():
            rejection = dialects.rejection_for(source, row.code, request)
            assert said(dialects, rejection, request, source, source)[0] == row.code
            for dialect in SHIPPED:
                text = said(dialects, rejection, request, dialect, source)[2]
                assert text and "{" not in text and text.isprintable(), (row.code, dialect)


def test_an_injected_text_takes_its_values_from_the_request(dialects):
    rejection = dialects.rejection_for("m7-6.8", 1125, "D", parse(b"35=D\x0144=12.34\x01"))
    assert said(dialects, rejection, "D", "m7-6.8")[2] == "Invalid price: 12.34! Price must be a multiple of n/a."


def test_a_fallback_quotes_the_injected_one_of_two_codes(dialects):
    rejection = dialects.rejection_for("m7-6.8", 12653, "D")
    assert "m7-6.8 12653:" in said(dialects, rejection, "D", "utp-2.17")[2]


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        (("utp-2.17", 20411, "D"), "lists 20411 for F, not for D"),
        (("utp-2.17", 5, None), "has no code 5"),
        (("fix", 1, "D"), "no codes of its own"),
        (("nasdaq", 1, "D"), "no dialect is named 'nasdaq'"),
    ],
)
def test_a_code_that_cannot_be_sent_is_refused(dialects, arguments, problem):
    with pytest.raises(UserError, match=problem):
        dialects.rejection_for(*arguments)


def test_the_general_error_can_be_injected_on_any_request(dialects):
    assert said(dialects, dialects.rejection_for("utp-2.17", 20404, "F"), "F", "utp-2.17")[0] == 20404


@pytest.mark.parametrize("dialect", ["m7-6.8", "fix"])
def test_a_value_cannot_add_a_field_or_a_gap_or_grow_without_bound(dialects, dialect):
    rejection = Rejection("price_off_tick", {"price": "1\x0139=0\n{tick}" + "9" * 100_000, "tick": "0.01"})
    text = said(dialects, rejection, "D", dialect)[2]
    assert "1?39=0?{tick}999" in text
    assert len(text) < 500


def test_only_the_catalogues_in_use_are_read():
    shipped_catalogue.cache_clear()
    shipped_causes.cache_clear()
    dialects = Dialects()
    assert dialects.is_plain("fix") and not dialects.is_plain("m7-6.8") and "tcs" in dialects.names()
    assert shipped_catalogue.cache_info().currsize == 0
    said(dialects, OFF_TICK, "D", "utp-2.17")
    assert (shipped_catalogue.cache_info().currsize, shipped_causes.cache_info().currsize) == (1, 0)
