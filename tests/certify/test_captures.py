"""`fixgw certify --capture`, on logs written out here. A line is: second, side, fields."""

import json

import pytest
from click.testing import CliRunner

from gateway.certify.rules import RULES
from gateway.certify.rules.base import Timing
from gateway.certify.transcript import Seen
from gateway.cli import main
from gateway.fix.encode import frame
from gateway.fix.message import parse
from gateway.fix.timestamps import SECOND

LOGON = "0 > 35=A|98=0|108=30\n0 < 35=A|98=0|108=30\n"
TERMS = "55=XYZ|54=1|38=7|40=2|44=3"
ORDER = f"1 > 35=D|11=A|{TERMS}\n1 < 35=8|11=A|37=9|150=0|39=0\n"
REPLACED = f"{ORDER}2 > 35=G|11=B|41=A|{TERMS}\n2 < 35=8|11=B|41=A|37=9|150=5|39=0\n"
NOT_REPLACED = f"{ORDER}2 > 35=G|11=B|41=A|{TERMS}\n2 < 35=9|11=B|41=A|37=9|434=2|39=0\n"
STOPPED = f"1 > 35=D|11=A|{TERMS}\n1 < 35=8|11=A|37=9|150=8|39=8\n"
RESENT = f"35=D|34=2|43=Y|122=20240102-10:00:01|11=A|{TERMS}"


def refused(*seconds):
    return "".join(f"{at} > 35=D|11=R{at}|{TERMS}\n{at} < 35=8|11=R{at}|37=NONE|150=8|39=8\n" for at in seconds)


def confirmed(second):
    return f"{STOPPED}{second} > 35=G|11=B|41=A|37=9|9930=1|{TERMS}\n{second} < 35=8|11=B|37=9|150=2|39=2"


def log_of(lines, client="FIRM"):
    """Each side's numbers go up by themselves, unless a line has its own."""
    numbers, log = {">": 1, "<": 1}, b""
    for line in lines.strip().split("\n"):
        second, side, text = line.split(" ", 2)
        fields = dict(field.split("=") for field in text.split("|"))
        seq = int(fields.pop("34", numbers[side]))
        numbers[side] = max(numbers[side], seq + 1)
        sender, target = (client, "VENUE") if side == ">" else ("VENUE", client)
        time = f"20240102-10:{int(second) // 60:02}:{int(second) % 60:02}"
        header = {"35": fields.pop("35"), "49": sender, "56": target, "34": seq, "52": time}
        log += frame("FIX.4.2", "".join(f"{tag}={value}\x01" for tag, value in (header | fields).items())) + b"\n"
    return log


def judge(tmp_path, log, *options):
    (tmp_path / "fix.log").write_bytes(log)
    return CliRunner().invoke(main, ["certify", "--capture", tmp_path / "fix.log", "--json", *options])


def verdicts(result):
    return {case["id"]: case["verdict"] for case in json.loads(result.stdout)["cases"]}


@pytest.mark.parametrize(
    ("case", "verdict", "lines"),
    [
        ("heartbeats", "passed", "30 > 35=0\n60 > 35=0"),
        ("heartbeats", "passed", "50 > 35=0\n80 > 35=0\n110 > 35=0"),
        ("heartbeats", "failed", "45 > 35=0\n90 > 35=0"),
        ("heartbeats", "not run", "30 > 35=0"),
        ("heartbeats", "not run", "200 > 35=0|34=8\n400 > 35=0|34=15"),  # a filtered log
        ("test-request", "passed", "1 < 35=1|112=T\n1 > 35=0\n2 > 35=0|112=T"),
        ("test-request", "failed", "1 < 35=1|112=T\n2 > 35=0|112=U"),
        ("test-request", "failed", "1 < 35=1|112=T\n30 > 35=0"),
        ("test-request", "not run", "1 < 35=1|112=T"),
        ("sequence-gap", "passed", "1 < 35=0|34=5\n1 > 35=2|7=2|16=0"),
        ("sequence-gap", "passed", "1 < 35=0|34=5\n1 > 35=2|7=2|16=4"),
        ("sequence-gap", "failed", "1 < 35=0|34=5\n1 > 35=2|7=2|16=3"),
        ("sequence-gap", "failed", "1 < 35=0|34=5\n30 > 35=0"),
        ("sequence-gap", "not run", "1 < 35=4|36=9\n2 < 35=0|34=9\n30 > 35=0"),
        ("resend-request", "passed", f"{ORDER}2 < 35=2|7=2|16=0\n2 > {RESENT}"),
        ("resend-request", "passed", f"{ORDER}2 < 35=2|7=1|16=0\n2 > 35=4|34=1|43=Y|123=Y|36=3"),
        ("resend-request", "failed", f"{ORDER}2 < 35=2|7=1|16=0\n2 > {RESENT}"),
        ("resend-request", "failed", f"{ORDER}2 < 35=2|7=2|16=0\n2 > {RESENT.replace('11=A', '11=B')}"),
        ("resend-request", "failed", f"{ORDER}2 < 35=2|7=2|16=0\n2 > 35=4|34=2|36=3"),
        ("resend-request", "failed", f"{ORDER}2 < 35=2|7=2|16=0\n30 > 35=0"),
        ("replace-chain", "passed", f"{REPLACED}9 > 35=F|11=C|41=B"),
        ("replace-chain", "failed", f"{REPLACED}9 > 35=F|11=C|41=A"),
        ("replace-chain", "not run", f"{REPLACED}2 > 35=F|11=C|41=A"),  # it crossed the report
        ("refused-replace", "passed", f"{NOT_REPLACED}9 > 35=F|11=C|41=A"),
        ("refused-replace", "failed", f"{NOT_REPLACED}9 > 35=F|11=C|41=B"),
        ("unique-clordid", "passed", f"{REPLACED}3 > {RESENT}"),
        ("unique-clordid", "failed", f"{ORDER}2 > 35=F|11=A|41=A"),
        ("unique-clordid", "failed", f"{ORDER}5 > 35=A|34=1|141=Y|108=30\n6 > 35=D|34=2|11=A|{TERMS}"),
        ("no-retry-loop", "passed", f"{refused(1, 2)}30 > 35=0"),
        ("no-retry-loop", "passed", f"{refused(1, 20, 40)}"),
        ("no-retry-loop", "failed", refused(1, 2, 3)),
        ("no-retry-loop", "not run", refused(1)),
        ("valid-messages", "failed", f"{ORDER}2 > 35=3|45=2|58=Unknown"),
        ("sequence-numbers", "failed", f"{ORDER}2 > 35=0|34=2\n2 < 35=5|58=MsgSeqNum too low"),
        ("logout", "passed", "1 > 35=5\n1 < 35=5"),
        ("logout", "not run", "1 < 35=5\n1 > 35=5"),
        ("limit-buy", "passed", ORDER),
        ("limit-buy", "not run", refused(1)),
        ("limit-buy", "not run", f"1 > 35=D|11=B|{TERMS}\n1 < 35=8|11=OTHER|37=8|150=0|39=0"),
        ("stop", "not run", ORDER),
        ("collar-confirmation", "passed", confirmed(20)),
        ("collar-confirmation", "not run", confirmed(40)),
        ("garbled-message", "not run", f"{ORDER}1 < 35=0|34=5\n1 > 35=2|7=3|16=0"),
    ],
)
def test_what_a_log_shows(tmp_path, case, verdict, lines):
    result = judge(tmp_path, log_of(LOGON + lines))
    assert verdicts(result)[case] == verdict
    assert result.exit_code == ("failed" in verdicts(result).values())


def test_a_refused_logon_fails_until_one_is_accepted(tmp_path):
    refusal = "0 > 35=A|108=30|554=secret\n0 < 35=5|58=Wrong password\n"
    result = judge(tmp_path, log_of(refusal))
    assert verdicts(result)["logon"] == "failed" and "secret" not in result.output
    assert verdicts(judge(tmp_path, log_of(refusal + LOGON)))["logon"] == "passed"


def test_a_log_that_shows_nothing_does_not_pass(tmp_path):
    result = judge(tmp_path, log_of("0 > 35=A|108=30"))
    assert (result.exit_code, set(verdicts(result).values())) == (1, {"not run"})


def test_one_of_several_clients_is_judged(tmp_path):
    log = log_of(LOGON + ORDER) + log_of(LOGON + ORDER + ORDER, client="OTHER")
    first = judge(tmp_path, log)
    assert first.exit_code == 0 and "also has OTHER" in first.stderr
    assert verdicts(judge(tmp_path, log, "--session", "OTHER"))["unique-clordid"] == "failed"
    unknown = judge(tmp_path, log, "--session", "NOBODY")
    assert unknown.exit_code == 2 and "FIRM, OTHER" in unknown.stderr


def test_the_client_is_the_side_that_sends_orders_whoever_logs_on_first(tmp_path):
    result = judge(tmp_path, log_of("0 < 35=A|108=30\n0 > 35=A|108=30\n" + ORDER))
    assert json.loads(result.stdout)["session"] == "FIRM" and "also has" not in result.stderr


@pytest.mark.parametrize(("forestalled", "verdict"), [(1, "passed"), (2, "passed"), (3, "failed")])
def test_a_test_request_may_forestall_an_engine_whose_timer_ticks_once_a_second(forestalled, verdict):
    rule, now = RULES["heartbeats"](Timing(10 * SECOND, 10 * SECOND)), 0
    for milliseconds, body in [(0, "35=A|108=2|"), *[(2400, "35=0|112=T|")] * forestalled, *[(2000, "35=0|")] * 2]:
        now += milliseconds * SECOND // 1000
        rule.see(Seen(parse(frame("FIX.4.2", body.replace("|", "\x01"))), True, now, 0))
    assert rule.finding.passed == (verdict == "passed")


def test_a_report_never_takes_the_place_of_the_capture(tmp_path):
    result = judge(tmp_path, log_of(LOGON), "--html", tmp_path / "fix.log")
    assert result.exit_code == 2 and (tmp_path / "fix.log").read_bytes() == log_of(LOGON)
