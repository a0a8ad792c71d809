import pytest

from gateway.api import UserError
from gateway.rejects.catalogue import SHIPPED, VENUE_DIALECTS

UTP, OLD, M7 = "utp-2.17", "utp-0.7", "m7-6.8"


@pytest.mark.parametrize(
    ("utp", "m7"), [(20380, 1125), (20357, 1126), (20229, 1046), (20393, 1058), (20296, 1052), (20217, 2022)]
)
def test_true_pairs_are_exact_both_ways(rejects, utp, m7):
    there = rejects.translate(utp, source=UTP, to=M7, request="D")
    back = rejects.translate(m7, source=M7, to=UTP, request="D")
    assert [(there.code, there.match), (back.code, back.match)] == [(m7, "exact"), (utp, "exact")]


@pytest.mark.parametrize(
    ("source", "code", "request_", "to", "expected"),
    [
        (OLD, 20144, "D", UTP, (20149, "exact")),
        (UTP, 20149, "G", OLD, (20144, "exact")),
        (UTP, 20388, "G", OLD, (20388, "exact")),
        ("tcs", 227, None, UTP, (20357, "exact")),
        ("tcs", 227, "AE", M7, (1126, "exact")),
        ("tcs", 813, None, UTP, (20142, "near")),
        (UTP, 20358, "F", M7, (2014, "near")),
        (UTP, 20109, "D", M7, (14000, "fallback")),
        (M7, 1056, "D", UTP, (20109, "near")),
        (M7, 1155, "F", UTP, (20411, "near")),
        (M7, 1155, "G", UTP, (20413, "near")),
        (M7, 1155, "D", UTP, (20404, "fallback")),
        (M7, 1114, "D", UTP, (20512, "near")),
        (M7, 1114, None, UTP, (20512, "exact")),
        (UTP, 20225, "D", M7, (14000, "fallback")),
        (UTP, 20428, "D", M7, (14000, "fallback")),
        (UTP, 23000, "D", OLD, (20404, "fallback")),
        (UTP, 20217, "D", "fix", (None, "exact")),
        (UTP, 20262, "D", "fix", (None, "near")),
        ("fix", 1, "D", UTP, (20217, "near")),
        ("fix", 1, "F", UTP, (20362, "near")),
        ("fix", 0, "G", UTP, (20413, "near")),
        ("fix", 0, "D", UTP, (20404, "fallback")),
    ],
)
def test_a_translation_says_how_good_it_is(rejects, source, code, request_, to, expected):
    result = rejects.translate(code, source=source, to=to, request=request_)
    assert (result.code, result.match) == expected


def test_an_ambiguous_code_is_not_guessed(rejects):
    result = rejects.translate(20144, source=OLD, to=UTP, request="G")
    assert (result.match, result.text) == ("fallback", "Technical error (utp-0.7 20144)")
    assert {each.code for each in result.candidates} == {20144, 20149}


@pytest.mark.parametrize(
    ("text", "code"), [("Confirmed price should be the same", 20144), ("Dated/timed only on GTD/GTT orders", 20149)]
)
def test_its_text_settles_an_ambiguous_code(rejects, text, code):
    result = rejects.translate(20144, text=text, source=OLD, to=UTP, request="G")
    assert (result.code, result.match) == (code, "exact")


def test_a_text_that_three_codes_share_is_ambiguous(rejects):
    result = rejects.translate("Class not authorized for this Firm", to=OLD, request="D")
    assert (result.match, [each.code for each in result.candidates]) == ("fallback", [11009, 19010, 19011])


def test_a_code_that_two_venues_use_needs_its_dialect(rejects):
    assert rejects.translate(1058, to=OLD, request="D").match == "fallback"
    assert rejects.translate(1058, source=M7, to=OLD, request="D").code == 20393


@pytest.mark.parametrize(
    "text",
    [
        "Invalid price: 49.005! Price must be a multiple of 0.01.",
        "INVALID PRICE:  49.005! price must be a multiple of 0.01",
        "1125 Invalid price: 49.005! Price must be a multiple of 0.01.",
        "Error 1125: Invalid price: 49.005! Price must be a multiple of 0.01.",
        "Order rejected: Invalid price: 49.005! Price must be a multiple of 0.01.",
        "Invalid price: 49.005! Price must be a multiple of 0.01. (1125)",
    ],
)
def test_a_text_alone_gives_the_cause_and_the_values(rejects, text):
    assert rejects.translate(text, to="fix").text == "Price 49.005 is not a multiple of the tick 0.01."


def test_plain_words_are_understood_too(rejects):
    result = rejects.translate("Price 1.234 is not a multiple of the tick 0.05.", to=M7)
    assert (result.text, result.match) == ("Invalid price: 1.234! Price must be a multiple of 0.05.", "exact")


@pytest.mark.parametrize(
    "text", ["Rejected", "Price", "No", "Not an Invalid Symbol", "Risk limit breached for account 7"]
)
def test_an_unknown_text_is_kept_in_a_fallback(rejects, text):
    result = rejects.translate(text, to=UTP, request="D")
    assert (result.code, result.text, result.match) == (20404, f"technical error ({text})", "fallback")


def test_an_unknown_code_alone_is_an_error(rejects):
    with pytest.raises(UserError, match=r"utp-2\.17 has no code 99999"):
        rejects.translate(99999, source=UTP, to=M7)


@pytest.mark.parametrize("dialect", VENUE_DIALECTS)
def test_every_text_is_recognised_alone_with_its_values(translator, dialect):
    for row in translator.dialects.catalogue(dialect).rows:
        template = row.wire_text()
        values = {name: f"V{index}" for index, name in enumerate(template.names)}
        reject = translator.identify(text=template.fill(values))
        found = [
            meaning.values for meaning in reject.meanings if (meaning.dialect, meaning.code) == (dialect, row.code)
        ]
        if "}{" in row.text:
            values = {"member": "V2"}
        assert values in found, row.text


@pytest.mark.parametrize("source", VENUE_DIALECTS)
def test_an_exact_match_or_a_fallback_comes_back_as_it_went(translator, source):
    for row in translator.dialects.catalogue(source).rows:
        request = next(iter(row.requests), None)
        template = row.wire_text()
        reject = translator.identify(row.code, template.fill(dict.fromkeys(template.names, "7")), source, request)
        assert row.cause in reject.causes
        for to in SHIPPED if reject.cause else ():
            there = translator.translate(reject, to)
            if there.match != "near":
                back = translator.identify(there.code, there.text, to, request)
                assert row.cause in back.causes, (row.code, to, there.text)


def test_a_fallback_of_a_fallback_quotes_the_original_once(rejects):
    result = rejects.translate(14000, text="Unknown system error utp-2.17 20428: Rejected for collar", to="tcs")
    assert result.text == "UNKNOWN ERROR CODE (utp-2.17 20428: Rejected for collar)"
