"""The runner must be able to fail: each kind of line is shown passing, and failing for its own reason."""

import pytest

from gateway.core.host import VenueHost
from gateway.scenarios.parser import parse_scenarios
from gateway.scenarios.runner import run_in_process

DEFAULTS = "defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=50 Rule80A=1"
ORDER = "MEMBER1 sends D ClOrdID=A1"
OFF_TICK = f"{ORDER} Price=49.005"
TRADE = f"{ORDER}; MEMBER2 sends D ClOrdID=S1 Side=sell OrderQty=40"


def run(lines):
    (scenario,) = parse_scenarios("\n".join([DEFAULTS, "scenario under test", *lines.split("; ")]))
    return run_in_process(scenario)


@pytest.mark.parametrize(
    "lines",
    [
        f"{ORDER}; MEMBER1 expects 8 exectype=New 44=50.00 Side=buy OrderID OrderID!=NONE !ErrorCode ClOrdID~A",
        f"{TRADE}; MEMBER1 expects 8 OrderID=>id; MEMBER1 expects 8 OrderID=$id LastQty=40; MEMBER1 expects nothing",
        f"{TRADE}; MEMBER1 finds 8 LastQty=40; MEMBER1 expects 8 ExecType=0",
        f"{TRADE}; MEMBER1 expects no 8 ExecType=8; MEMBER1 skips 1; MEMBER1 expects 8 LastQty=40",
        "MEMBER1 sends D ClOrdID=Дé; MEMBER1 expects 8 ClOrdID=Дé; MEMBER1 sends D ClOrdID=é; MEMBER1 expects 8 11=é",
        f"{ORDER}; restart; MEMBER2 sends D ClOrdID=S Side=2; MEMBER1 finds 8 LastQty=100 PossDupFlag=Y",
        f"{ORDER} !Rule80A; MEMBER1 expects 8 ErrorCode=1034",
        f"{ORDER}; operator book symbol=ACME returns bids.count=1 bids.0.price=50.0 bids.-1.cl_ord_id=>c !asks.0",
        "operator book symbol=NOPE fails status=404 error~NOPE",
        f"proves utp-2.17 price_off_tick D; {OFF_TICK}",
        f"config utp.instruments.ACME.lot = 7; {ORDER}; MEMBER1 expects 8 ExecType=8",
        "clock 2030-01-07T10:00:00Z; wait 90s; operator clock returns time=2030-01-07T10:01:30.000Z",
        "operator set-clock stopped=true; wait until 2026-03-02T09:10:00Z; operator clock returns time~T09:10:00",
        "MEMBER1 logs on HeartBtInt=30; wait 29s; MEMBER1 expects no 0; wait 1s; MEMBER1 expects 0",
        f"{ORDER}; restart; operator book symbol=ACME returns bids.count=1; MEMBER1 skips; MEMBER1 expects nothing",
        f"{ORDER}; MEMBER1 skips; MEMBER1 disconnects; MEMBER2 sends D ClOrdID=S Side=2; "
        "MEMBER1 expects 8 LastQty=100 PossDupFlag=Y",
        f"{ORDER}; MEMBER1 logs out; MEMBER1 sends D ClOrdID=A2; MEMBER1 skips 1; MEMBER1 expects 8 ClOrdID=A2",
        f"{ORDER}; operator reset; {ORDER}; MEMBER1 expects 8 ExecType=0 MsgSeqNum=2",
        "MEMBER1 sends A EncryptMethod=1; MEMBER1 expects 5 Text~EncryptMethod; MEMBER1 expects disconnect",
        f"MEMBER1 logs on; operator damage session=MEMBER1; {ORDER}; MEMBER1 expects nothing; "
        "operator test-request session=MEMBER1; MEMBER1 expects 8 ClOrdID=A1 PossDupFlag=Y",
        "MEMBER1 sends 8=FIX.4.2|9=1|35=D|34=99|11=P 1|55=ACME|54=1|38=1|40=2|44=50|47=1|10=000|; "
        'MEMBER1 expects 8 ClOrdID="P 1"',
    ],
)
def test_a_true_scenario_passes(lines):
    outcome = run(lines)
    assert outcome.verdict == "passed", outcome.explanation()


@pytest.mark.parametrize(
    ("lines", "says"),
    [
        (f"{ORDER}; MEMBER1 expects 8 Price=51", "differs in Price (44)"),
        (f"{ORDER}; MEMBER1 expects 9", "differs in MsgType (35)"),
        (f"{ORDER}; MEMBER1 expects 8 !Price", "differs in Price (44)"),
        (f"{ORDER}; MEMBER1 expects 8 ErrorCode", "differs in ErrorCode (9955)"),
        (f"{ORDER}; MEMBER1 expects 8 ErrorCode!=1", "differs in ErrorCode (9955)"),
        (f"{ORDER}; MEMBER1 expects 8 ErrorCode=>code", "differs in ErrorCode (9955)"),
        (f"{ORDER}; MEMBER1 expects 8 ClOrdID~B", "differs in ClOrdID (11)"),
        (f"{ORDER}; MEMBER1 expects 8 [PartyID=X]", "differs in PartyID (448)"),
        ("MEMBER1 sends D ClOrdID=01; MEMBER1 expects 8 ClOrdID=1", "differs in ClOrdID (11)"),
        (f"{TRADE}; MEMBER1 expects 8 LastQty=40", "the next message differs"),
        (f"{TRADE}; MEMBER1 finds 8 LastQty=41", "none of 2 unread matches"),
        (f"{ORDER}; MEMBER1 expects 8; MEMBER1 expects 8", "no unread message"),
        (f"{ORDER}; MEMBER1 expects nothing", "should not have"),
        (f"{TRADE}; MEMBER1 expects no 8 LastQty=40", "should not have"),
        (f"{ORDER}; MEMBER1 skips 2", "only 1 unread"),
        (f"{ORDER}; MEMBER1 expects disconnect", "still connected"),
        (f"MEMBER1 logs on; operator disconnect session=MEMBER1; {ORDER}", "has closed the connection"),
        ("MEMBER1 logs on; operator disconnect session=MEMBER1; MEMBER1 expects nothing", "has closed the connection"),
        ("MEMBER1 logs on EncryptMethod=1", "could not log on"),
        ("operator book symbol=NOPE", "was refused"),
        ("operator book symbol=ACME fails", "was not refused"),
        ("operator book symbol=ACME returns bids.count=1", "differs in bids.count"),
        (f"proves utp-2.17 price_off_tick D; {ORDER}", "was refused with price_off_tick on D"),
        (f"proves utp-2.17 price_off_tick D G; {OFF_TICK}", "price_off_tick on G"),
        (f"proves utp-0.7 price_off_tick D; {OFF_TICK}", "no utp-0.7 session"),
        (f"proves utp-2.17 price_off_tick; operator inject session=MEMBER1 code=20380; {ORDER}", "price_off_tick"),
    ],
)
def test_a_false_scenario_fails_for_its_own_reason(lines, says):
    outcome = run(lines)
    assert outcome.verdict == "failure"
    assert says in outcome.summary


@pytest.mark.parametrize(
    ("lines", "says"),
    [
        ("MEMBR1 sends D", "did you mean MEMBER1?"),
        (f"{ORDER} Prise=1", "did you mean Price?"),
        ("MEMBER1 expects no 8 Prise=1", "did you mean Price?"),
        ("MEMBER1 expects 8 Prise=1", "did you mean Price?"),
        (f"{ORDER} Account=$account", "$account has no value yet"),
        ("operator set-fase id=EQ fails", "did you mean set-phase?"),
        ("operator book simbol=ACME fails", "unknown key 'simbol'"),
        ("wait until 2020-01-01", "already shows"),
        ("MEMBER1 expects disconnect", "has not connected"),
        (f"config utp.no_such_key = 1; {ORDER}", "no_such_key"),
    ],
)
def test_a_slip_in_the_scenario_is_an_error_and_never_a_pass(lines, says):
    outcome = run(lines)
    assert outcome.verdict == "error"
    assert says in outcome.summary


def test_a_failure_shows_the_line_and_expected_beside_actual():
    lines = run(f"{OFF_TICK}; MEMBER1 expects 8 ClOrdID=A1 ExecType=0").explanation().splitlines()
    assert lines[:2] == ["<text>:4: under test", "  MEMBER1 expects 8 ClOrdID=A1 ExecType=0"]
    rows = [" ".join(line.split()) for line in lines]
    assert "ClOrdID (11) A1 A1" in rows
    assert "> ExecType (150) 0 (New) 8 (Rejected)" in rows


@pytest.mark.parametrize(
    "line", ['MEMBER1 logs on Password="open sesame" EncryptMethod=1', "MEMBER1 sends D 554=sesame Prise=1"]
)
def test_a_failure_shows_no_password(line):
    outcome = run(line)
    assert outcome.verdict != "passed"
    assert "sesame" not in outcome.explanation()


def test_a_failure_cannot_steer_the_terminal():
    assert "\x1b" not in run("MEMBER1 expects 8 Text=\x1b[2J").explanation()


def spoil_replies(monkeypatch, change):
    send = VenueHost.send
    monkeypatch.setattr(
        VenueHost, "send", lambda host, to, kind, body, *more: send(host, to, kind, change(body), *more)
    )


def test_a_reply_that_breaks_our_dictionary_fails_the_scenario(monkeypatch):
    spoil_replies(monkeypatch, lambda body: f"{body}108=30\x01")
    assert "Tag not defined for this message type: HeartBtInt (108)" in run(ORDER).summary


def test_a_custom_tag_fails_the_scenario_only_for_a_plain_member(monkeypatch):
    spoil_replies(monkeypatch, lambda body: f"{body}9955=1\x01")
    assert run("MEMBER44 sends D ClOrdID=A1").verdict == "passed"
    assert "stock FIX.4.4 dictionary" in run("PLAIN sends D ClOrdID=A1 !Rule80A").summary


def test_a_technical_error_fails_the_scenario_even_if_it_is_expected(monkeypatch):
    spoil_replies(monkeypatch, lambda body: body if "150=8" in body else 1 / 0)
    assert "technical error" in run(f"{ORDER}; MEMBER1 expects 8 ExecType=8").summary
