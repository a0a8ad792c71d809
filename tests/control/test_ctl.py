import json
from datetime import date, timedelta

import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.client.operations import describe
from tests.support.market import Market


def ctl(data, *words, **more):
    return CliRunner().invoke(main, ["ctl", "--data", str(data), *words], catch_exceptions=False, **more)


def rows(result):
    assert result.exit_code == 0, result.output
    return [line.split() for line in result.stdout.splitlines()]


def test_sessions_are_a_table(running):
    heading, *table = rows(ctl(running.data, "sessions"))
    assert heading[:3] == ["SESSION", "STATE", "VERSION"]
    assert ["MEMBER1", "disconnected", "FIX.4.2"] in [row[:3] for row in table]


def test_a_book_has_bids_beside_asks_in_priority_order(running):
    running.order(_11="B1", _44="49")
    running.order(_11="B2", _44="49.5", _38="7")
    running.order("MEMBER2", _11="S1", _54="2", _44="51")
    assert rows(ctl(running.data, "book", "ACME"))[-2:] == [
        ["B2", "7", "49.5", "|", "51", "100", "S1"],
        ["B1", "100", "49", "|"],
    ]


@pytest.mark.parametrize(
    "words",
    [
        "inject MEMBER2 20380 count=3",
        "inject code=20380 count=3 MEMBER2",
        "INJECT --session MEMBER2 --code=20380 --count 3",
    ],
)
def test_values_go_by_place_or_by_name(running, words):
    assert ctl(running.data, *words.split()).exit_code == 0
    (injection,) = json.loads(ctl(running.data, "injections", "--json").stdout)
    assert (injection["session"], injection["code"], injection["count"]) == ("MEMBER2", 20380, 3)


def test_a_switch_needs_no_value(running):
    assert ["stopped", "yes"] in rows(ctl(running.data, "set-clock", "--stopped", "2030-01-07T10:00:00Z"))


def test_a_mistake_is_one_line_and_exit_status_2(running):
    for words, says in [
        ("set-fase EQ call", "did you mean set-phase?"),
        ("set-phase EQ", "phase must be given; usage: fixgw ctl set-phase ID PHASE"),
        ("sessions all", "'all' is one value too many"),
        ("book ACME depth=1", "unknown key 'depth'"),
        ("book ACME --limit", "--limit needs a value"),
        ("book symbol=A symbol=B", "given twice"),
        ("book A/B?", "there is no book 'A/B?'"),
        ("logout MEMBER1", "MEMBER1 is not logged on"),
    ]:
        result = ctl(running.data, *words.split())
        assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (2, "", 1)
        assert says in result.stderr


def test_a_wrong_token_is_refused(running):
    result = ctl(running.data, "sessions", env={"FIXGW_TOKEN": "wrong"})
    assert result.exit_code == 2
    assert "token is wrong" in result.stderr


def test_a_clients_text_cannot_steer_the_terminal(running):
    result = ctl(running.data, "submit", "MEMBER1", "35=D|11=\x1b[2J|55=ACME|54=1|38=1|40=2|44=50|47=1", color=True)
    assert "11=" in result.stdout
    assert "\x1b" not in result.stdout


def test_help_works_with_no_gateway_and_an_operation_says_what_is_missing(tmp_path, monkeypatch):
    monkeypatch.delenv("FIXGW_TOKEN", raising=False)
    listed = [row[0] for row in rows(ctl(tmp_path, "--help")) if row]
    assert {"sessions", "book", "set-phase", "reset", "inject"} <= set(listed)
    text = ctl(tmp_path, "set-phase", "--help").stdout
    assert "closing-call" in text
    assert "PUT /api/classes/{id}/phase" in text
    assert "start `fixgw serve`" in ctl(tmp_path, "sessions").stderr


def test_every_argument_of_an_operation_is_described():
    operations = map(describe, Market().gateway.operations.values())
    assert [(each.name, argument.name) for each in operations for argument in each.arguments if not argument.help] == []


def test_a_duration_may_be_a_timedelta(running):
    year = date.today().year + 2
    running.operate("set-clock", time=f"{year}-01-02T10:00:00Z")
    assert f"{year}-01-05T10" in str(running.operate("advance-clock", by=timedelta(days=3, milliseconds=1)))


@pytest.mark.parametrize("delimiter", ["|", "\x01"])
def test_a_password_that_the_operator_submits_is_not_journalled(running, delimiter):
    fields = "35=BE|923=1|924=1|553=TRADER1|554=s3cret|95=6|96=s3cret".replace("|", delimiter)
    running.operate("submit", session="POWER1", fields=fields)
    entries = running.on_loop(lambda: [entry.data for entry in running.server.gateway.journal.reader().entries()])
    assert any(b"554=***" in data and b"95=3" in data for data in entries)
    assert not any(b"s3cret" in data for data in entries)
