"""`fixgw scenario run`, in process and against a running gateway."""

import json
import socket
import subprocess
import sys
from xml.etree import ElementTree

import pytest

DEFAULTS = "defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=50 Rule80A=1\n"
ORDER = "scenario order\nMEMBER1 sends D ClOrdID=A1\nMEMBER1 expects 8 ExecType=0\n"
WRONG = 'scenario wrong <&>\nMEMBER1 sends D ClOrdID=W1\nMEMBER1 expects 8 Text="\\x01"\n'
AUCTION = """scenario auction
operator set-phase id=EQ phase=call
MEMBER1 sends D ClOrdID=A1
MEMBER1 expects 8 ExecType=0 OrderID=>id
MEMBER1 disconnects
MEMBER2 sends D ClOrdID=S1 Side=2
wait 1h
operator clock returns time=2026-03-02T10:00:00.000Z
operator set-phase id=EQ phase=continuous
MEMBER2 finds 8 LastQty=100
MEMBER1 expects 8 OrderID=$id LastQty=100 PossDupFlag=Y
MEMBER1 expects nothing
"""


@pytest.fixture
def run(tmp_path):
    def run(text, *options, directory=tmp_path):
        (tmp_path / "my.scenario").write_text(DEFAULTS + text)
        command = [sys.executable, "-m", "gateway", "scenario", "run", str(tmp_path / "my.scenario"), *options]
        return subprocess.run(command, cwd=directory, capture_output=True, text=True)

    return run


def verdicts(result):
    return [each["verdict"] for each in json.loads(result.stdout)]


def test_a_failure_exits_with_1_and_reaches_the_junit_report(run, tmp_path):
    result = run(ORDER + WRONG, "--junit", "out/report.xml")
    assert result.returncode == 1
    assert "my.scenario:7: wrong <&>" in result.stdout
    report = ElementTree.parse(tmp_path / "out/report.xml").getroot()
    assert (report.get("tests"), report.get("failures")) == ("2", "1")
    assert "Text (58)" in report.find(".//testcase[@name='wrong <&>']/failure").text


def test_a_title_chooses_scenarios(run):
    result = run(ORDER + WRONG, "-k", "ORDER", "--json")
    assert (result.returncode, verdicts(result)) == (0, ["passed"])


def test_a_mistake_in_the_file_exits_with_2_before_anything_runs(run):
    result = run(f"{ORDER}MEMBER1 snds D")
    assert (result.returncode, result.stdout) == (2, "")
    assert "my.scenario:5: cannot read" in result.stderr


def test_with_reset_a_running_gateway_gives_the_same_verdicts(run, running):
    text = ORDER + AUCTION + ORDER + WRONG + "scenario other market\nconfig comp_id = 'X'\nMEMBER1 logs on"
    result = run(text, "--connect", running.connect, "--reset", "--json", "--timeout", "30")
    assert verdicts(result) == ["passed", "passed", "passed", "failure", "skipped"], result.stdout
    assert running.operate("clock")["stopped"] is False


def test_without_reset_the_market_is_left_as_it_stands(run, running, tmp_path):
    running.order("MEMBER2", _11="EARLIER", _44="49")
    (elsewhere := tmp_path / "elsewhere").mkdir()
    result = run(ORDER + AUCTION, "--connect", running.connect, "--json", "--timeout", "30", directory=elsewhere)
    assert verdicts(result) == ["passed", "skipped"]
    assert [order["cl_ord_id"] for order in running.operate("book", symbol="ACME")["bids"]] == ["A1", "EARLIER"]


def test_an_acceptor_that_is_not_there_is_reported_once(run):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        result = run(ORDER + ORDER, "--connect", f"127.0.0.1:{reserved.getsockname()[1]}")
    assert (result.returncode, result.stderr.count("nothing answers")) == (2, 1)
