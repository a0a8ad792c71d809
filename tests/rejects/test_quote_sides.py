"""The answers to UTP's quotes, commands and price inputs. Codes and texts are those of error list 2.17."""

import pytest

from gateway.api import UserError
from gateway.control.console.summary import Summariser
from gateway.fix.dictionary.names import load_names
from gateway.fix.message import parse
from gateway.rejects.translator import Translator

ACK = (
    "8=FIX.4.2|35=U7|11=Q|7200=0|7201=3|55=A|7202=1|9935=20380|7205=Price invalid for tick|55=B|7202=2|7203=3|"
    "55=C|9934=20217|7204=Invalid Symbol|9935=20217|"
)


def message(text):
    return parse(text.encode().replace(b"|", b"\x01"))


def body(data):
    return list(parse(data.replace(b"|", b"\x01")).pairs())[3:-1]


def test_each_refused_side_is_a_reject_with_its_own_symbol(translator):
    found = [(each.request, each.cause, each.values["symbol"]) for each in translator.recognise_all(message(ACK))]
    assert found == [("S", "price_off_tick", "A"), ("S", "unknown_symbol", "C"), ("S", "unknown_symbol", "C")]


@pytest.mark.parametrize(("code", "request_type"), [(20508, "S"), (20509, "S"), (20510, "S"), (20411, "F"), (7, "F")])
def test_a_cancel_reject_with_a_bulk_quotes_code_answers_a_bulk_quote(translator, code, request_type):
    assert translator.recognise(message(f"8=FIX.4.2|35=9|434=1|9955={code}|")).request == request_type


def test_explaining_names_each_cause_once(rejects):
    assert [each.cause for each in rejects.explain(ACK)] == ["price_off_tick", "unknown_symbol"]


@pytest.mark.parametrize("text", ["35=U7|7201=1|55=A|9934=0|9935=0|", "35=U7|7201=1|55=A|7202=1|", "35=W|9934=20380|"])
def test_a_message_that_refuses_no_side_is_no_reject(rejects, text):
    with pytest.raises(UserError, match="does not refuse"):
        rejects.explain(f"8=FIX.4.2|{text}")


def test_every_side_is_translated_in_its_place(rejects):
    data, first = rejects.translate_message(
        ACK.replace("20380", "20500").replace("Price invalid for tick", ""), to="utp-0.7"
    )
    pairs = body(data)
    assert [tag for tag, _ in pairs] == [
        11,
        7200,
        7201,
        55,
        7202,
        9935,
        7205,
        55,
        7202,
        7203,
        55,
        9934,
        7204,
        9935,
        7205,
    ]
    assert (first.match, pairs[5][1]) == ("fallback", "20404")
    assert "utp-2.17 20500: LP Quotes Crossed" in pairs[6][1]
    assert [value for _, value in pairs[-4:]] == ["20217", "Invalid Symbol"] * 2


def test_plain_fix_gets_all_sides_in_one_text(rejects):
    (cl_ord_id, (tag, text)) = body(rejects.translate_message(ACK, to="fix")[0])
    assert (cl_ord_id, tag) == ((11, "Q"), 58)
    assert text.startswith("A offer: ")
    assert " C bid: " in text
    assert " C offer: " in text


def test_renumbered_tags_are_read():
    moved = Translator(side_tags=(6001, 7204, 6002, 7205))
    assert moved.recognise(message(ACK)) is None
    assert len(moved.recognise_all(message(ACK.replace("9934", "6001").replace("9935", "6002")))) == 3


@pytest.mark.parametrize(
    ("text", "request_kind", "cause"),
    [
        ("35=U7|7200=1|9955=20512|", "S", "quote_symbol_repeated"),
        ("35=j|372=US|380=2|9955=30000|", "S", "quote_unroutable"),
        ("35=U6|9955=20503|", "P", "situation_unchanged"),
        ("35=Uy|372=UJ|9955=20528|", "J", "lp_action_invalid"),
        ("35=Uy|372=UI|9955=20436|", "I", "price_input_type_invalid"),
        ("35=Uy|372=Ur|9955=20602|", "r", "rfs_quantity_too_small"),
    ],
)
def test_a_whole_refusal_tells_its_request(translator, text, request_kind, cause):
    reject = translator.recognise(message(text))
    assert (reject.request, reject.cause) == (request_kind, cause)


def test_the_console_shows_the_first_refused_side():
    summariser = Summariser(load_names({}), {})
    assert summariser.is_reject(message(ACK))
    assert summariser.summary(message(ACK)) == "A offer: 20380 Price invalid for tick (and 2 more)"
