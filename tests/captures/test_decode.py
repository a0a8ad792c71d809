import json

import pytest
from click.testing import CliRunner

from gateway.cli import main
from tests.support.captures import Dialogue, fix

OFF_TICK = "35=8|37=NONE|11={}|150=8|39=8|55=XYZ|9955=20380|103=3|58=Price invalid for tick"


@pytest.fixture
def log(tmp_path):
    one = Dialogue()
    one.client("35=D|11=A1|55=XYZ|54=1|38=100|40=2|44=9.5").venue("35=8|37=7|11=A1|150=0|39=0")
    one.client("35=D|11=B1|55=XYZ|54=2|38=100|40=2|44=9.501").venue(OFF_TICK.format("B1"))
    one.client("35=G|11=A2|41=A1|44=9.6").venue("35=8|37=7|11=A2|41=A1|150=5|39=0")
    one.client("35=F|11=A3|41=A2").venue("35=3|45=4|373=1|371=54|58=Required tag missing")
    one.client("35=F|11=A4|37=7").venue("35=8|37=7|11=A4|150=4|39=4")
    one.client("35=D|11=C1|55=XYZ|54=2|38=100|40=2|44=9.502").venue(OFF_TICK.format("C1"))
    one.venue(OFF_TICK.format("C1").replace("|", "|43=Y|", 1), seq=6)
    Dialogue("OTHER", lines=one.lines).client("35=D|11=A1|55=XYZ")
    return one.save(tmp_path / "day.log")


def decode(*arguments, **options):
    return CliRunner().invoke(main, ["decode", *map(str, arguments)], catch_exceptions=False, **options)


def objects(*arguments, **options):
    return [json.loads(line) for line in decode(*arguments, "--json", **options).stdout.splitlines()]


def test_fields_and_values_are_named(log):
    result = decode(log)
    assert "CLIENT > VENUE  seq 1  NewOrderSingle (D)" in result.stdout
    assert "Side=1 (Buy)" in result.stdout
    assert "14 messages" in result.stderr


def test_json_has_an_object_a_message_with_its_fields_in_order(log):
    first, *rest = objects(log)
    assert len(rest) == 13
    assert (first["msg_type"], first["seq"], first["position"]) == ("D", 1, 1)
    assert [field["tag"] for field in first["fields"]] == [8, 9, 35, 34, 49, 52, 56, 11, 55, 54, 38, 40, 44, 10]
    assert first["fields"][9] == {"tag": 54, "name": "Side", "value": "1", "meaning": "Buy"}


@pytest.mark.parametrize("entry", ["A2", "A3", "A4", "7"])
def test_an_order_is_followed_both_ways_from_any_of_its_names(log, entry):
    assert [each["position"] for each in objects(log, "--order", entry)] == [1, 2, 5, 6, 7, 8, 9, 10]


def test_refused_orders_are_not_joined_by_their_placeholder_order_id(log):
    assert [each["position"] for each in objects("-", "--order", "B1", input=log.read_bytes())] == [3, 4]


def test_filters_combine(log):
    assert [each["position"] for each in objects(log, "--session", "OTHER")] == [14]
    assert [each["position"] for each in objects(log, "--type", "F,ordercancelreplacerequest")] == [5, 7, 9]
    assert [each["position"] for each in objects(log, "--order", "A1", "--type", "D")] == [1, 14]
    assert [each["position"] for each in objects(log, "--rejects")] == [4, 8, 12, 13]


def test_a_reject_is_explained_and_translated(log):
    (reject,) = objects(log, "--order", "B1", "--dialect", "fix")[1]["rejects"]
    assert (reject["code"], reject["cause"], reject["remedy"]) == (20380, "price_off_tick", "mend")
    assert (reject["translation"]["dialect"], reject["translation"]["code"]) == ("fix", None)


def test_a_venues_own_reason_number_is_not_given_the_standard_meaning(log):
    assert "OrdRejReason=3 |" in decode(log, "--order", "B1").stdout


def test_the_summary_counts_a_resent_reject_once(log):
    (summary,) = objects(log, "--summary")
    assert [(each["cause"], each["count"]) for each in summary["rejects"]] == [("price_off_tick", 2), (None, 1)]
    assert summary["msg_types"]["D"] == 4


def test_text_from_the_capture_stays_text():
    text = 'a"b\\c %s \x1b[2J\nnext é'
    message = fix(f"35=8|49=V\x1b|56=C|34=²|58={text}")
    assert objects(input=message)[0]["fields"][-2]["value"] == text
    for flags in ([], ["--long"], ["--summary"]):
        assert "\x1b" not in decode(*flags, input=message, color=True).stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--dialect", "klingon"], "no dialect"),
        (["--type", "Nonsense"], "no message is named"),
        (["gone.log"], "gone.log"),
    ],
)
def test_a_mistake_is_one_line_and_exit_status_two(log, arguments, words):
    result = decode(*arguments, log)
    assert result.exit_code == 2
    assert words in result.stderr
