from pathlib import Path

import pytest

from gateway.api import Rejects, UserError
from gateway.rejects.dialects import Dialects
from gateway.rejects.rejection import Rejection

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "acme-dialect.toml"
HEAD = 'name = "own"\nextends = "utp-2.17"\n'
PLAIN_HEAD = 'name = "own"\nextends = "fix"\n'
ROW = HEAD + "[[reject]]\n"
TICK = ROW + "like = 20380\n"


@pytest.fixture
def file(tmp_path):
    def write(text, encoding="utf-8", name="own.toml"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


def said(dialects, cause, request, dialect="own", version="FIX.4.2", **values):
    wording = dialects.word(Rejection(cause, values), request, dialect, "utp-2.17", version)
    return wording.code, wording.reason, wording.text


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")])
def test_own_rows_replace_the_bases_and_the_rest_is_inherited(file, encoding, line_end):
    dialects = Dialects([file(EXAMPLE.read_text().replace("\n", line_end), encoding)])
    assert said(dialects, "price_off_tick", "D", "acme", price="1.001", tick="0.01") == (
        7001,
        3,
        "Bad tick: 1.001 is no multiple of 0.01",
    )
    assert said(dialects, "unknown_symbol", "D", "acme") == (20217, 1, "Invalid Symbol")
    assert said(dialects, "quantity_off_lot", "G", "acme")[:2] == (20357, 1)


def test_own_codes_texts_and_patterns_are_recognised():
    rejects = Rejects([EXAMPLE])
    assert rejects.translate(7001, source="acme", to="m7-6.8").code == 1125
    assert rejects.translate("E42 TICK VIOLATION at 3.333", to="m7-6.8").text.startswith("Invalid price: 3.333!")
    assert rejects.translate("Security XYZ is not set up, sorry", to="m7-6.8").text == "Contract XYZ not found."
    assert rejects.translate(1125, source="m7-6.8", to="acme").code == 7001


def test_a_new_cause_is_explained_and_falls_back_elsewhere():
    rejects = Rejects([EXAMPLE])
    (found,) = rejects.explain("Credit line of 5000 used up")
    assert (found.remedy, found.values) == ("call", {"limit": "5000"})
    assert (
        rejects.translate("Credit line of 5000 used up", to="tcs").text
        == "UNKNOWN ERROR CODE (acme 7002: Credit line of 5000 used up)"
    )


def test_a_row_for_one_request_leaves_the_others(file):
    dialects = Dialects([file(TICK + 'requests = ["G"]\ncode = 5\nreason = 2')])
    assert [said(dialects, "price_off_tick", request)[:2] for request in "DeG"] == [(20380, 3), (20380, 3), (5, 2)]


def test_a_row_can_word_a_cause_that_the_base_lacks(file):
    dialects = Dialects([file(ROW + 'cause = "request_expired"\ncode = 5\ntext = "Stale"')])
    assert said(dialects, "request_expired", "D") == (5, None, "Stale")


def test_patterns_alone_do_not_make_up_a_code_for_a_cause_that_the_base_lacks(file):
    dialects = Dialects([file(ROW + 'cause = "request_expired"\npatterns = ["*too stale*"]')])
    assert said(dialects, "request_expired", "D")[0] == 20404


def test_a_dialect_can_extend_another_users(file):
    dialects = Dialects([EXAMPLE, file('name = "own"\nextends = "acme"\n[[reject]]\nlike = 7002\ntext = "No credit"')])
    assert said(dialects, "credit_line_used_up", "D") == (7002, 0, "No credit")


def test_a_dialect_on_fix_stays_plain_and_within_the_version(file):
    dialects = Dialects([file(PLAIN_HEAD + '[[reject]]\ncause = "price_off_tick"\ntext = "Tick {tick}"\nreason = 11')])
    assert dialects.is_plain("own")
    assert said(dialects, "price_off_tick", "D", version="FIX.4.4", tick="1") == (None, 11, "Tick 1")
    assert said(dialects, "price_off_tick", "D", version="FIX.4.2", tick="1") == (None, 0, "Tick 1")


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_a_pattern_with_accents_matches_a_message_in_either_encoding(file, encoding):
    rejects = Rejects([file(TICK + 'patterns = ["Prix refus\xe9*"]')])
    message = "35=8|150=8|58=PRIX REFUS\xc9 !".encode(encoding)
    assert rejects.translate_message(message, to="m7-6.8")[1].code == 1125


MISTAKES = [
    ("name = ", "not valid TOML"),
    ('name = "own"', "`extends` is required"),
    ('name = "fix"\nextends = "tcs"', "already is a dialect fix"),
    ('name = "a b"\nextends = "tcs"', "name: expected a letter"),
    ('name = "own"\nextends = "utp"', "extends: expected one of utp-2.17"),
    (HEAD + "[reject]\ncode = 1", "double brackets"),
    (TICK + "cdoe = 1", "number 1: unknown key 'cdoe'; did you mean code?"),
    (TICK + 'code = "7"', "code: expected a whole number"),
    (TICK, "changes nothing"),
    (ROW + "code = 7", "either `cause` or `like`"),
    (ROW + "like = 5\ncode = 7", "has no code 5"),
    (ROW + "like = 21240\ncode = 7", "can mean min_qty_below_instrument_minimum or min_qty_changed_after_fill"),
    (ROW + 'cause = "price_of_tick"\ncode = 7', "did you mean price_off_tick?"),
    (ROW + 'cause = "novel"\nexplanation = "New."', "a new cause needs a text"),
    (TICK + "code = 20217", "20217 already means unknown_symbol"),
    (TICK + "code = 7\n[[reject]]\nlike = 20380\ncode = 8", "number 2: an earlier"),
    (TICK + 'text = "Bad {prise}"', "no value {prise}; it may have {price}, {tick}"),
    (TICK + 'text = "Bad {0}"', "a gap is a value's name in braces"),
    (TICK + 'text = "a\\u0001b"', "cannot go in a FIX text"),
    (TICK + 'text = ""', "expected 1 to 400 characters"),
    (TICK + 'code = 7\nrequests = ["NewOrderSingle"]', "expected message types"),
    (TICK + 'code = 7\nremedy = "call"', "this key is for a new cause"),
    (TICK + 'patterns = "x"', "expected a list"),
    (TICK + "patterns = ['^bad tick .*']", "looks like a regular expression"),
    (TICK + 'patterns = ["*a*"]', "would match too much"),
    (TICK + 'patterns = ["bad tick {price}{tick}"]', "nothing between them"),
    (PLAIN_HEAD + '[[reject]]\ncause = "price_off_tick"\ncode = 7', "standard FIX has no field"),
    (PLAIN_HEAD + '[[reject]]\ncause = "price_off_tick"\nreason = 77', "77 is not among the standard reasons"),
]


@pytest.mark.parametrize(("text", "problem"), MISTAKES, ids=[problem for _, problem in MISTAKES])
def test_a_mistake_is_named_with_its_place(file, text, problem):
    path = file(text)
    with pytest.raises(UserError) as error:
        Dialects([path])
    assert str(error.value).startswith(f"{path}: ")
    assert problem in str(error.value)
