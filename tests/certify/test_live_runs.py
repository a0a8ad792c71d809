"""`fixgw certify` as a tester meets it, with a short plan and a client that the test plays by hand."""

import json
import re
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from datetime import datetime, timedelta
from xml.etree import ElementTree

import pytest

from gateway.client.control import ControlClient
from gateway.client.endpoint import Endpoint
from gateway.client.initiator import Initiator
from gateway.client.participant import Participant
from gateway.core.address import read_address
from tests.support.server import PATIENCE, demo_with

PLAN = """
plan Short
set price=49

case first Buys
tell Buy at $price.
client sends D Price=$price
client gets 8 ExecType=0

case second Buys and cancels
tell Buy again.
client sends D
tell Cancel it.
client sends F

case third Sells
optional
tell Sell.
client sends D Side=sell
"""


class Certification:
    def __init__(self, directory, process):
        self.data = directory / "fixgw-data" / "certification"
        self.process = process
        self.said = ""

    def until(self, text):
        for line in self.process.stderr:
            self.said += line
            if text in line:
                return
        raise AssertionError(f"it never said {text!r}:\n{self.said}")

    def log_on(self, reset=False):
        self.until("Log on as MEMBER1")
        address = read_address(self.data)
        client = Initiator(Endpoint(address.host, address.port), Participant("MEMBER1", "GATEWAY", "FIX.4.2"), PATIENCE)
        client.log_on([(141, "Y")] if reset else [])
        return client

    def console(self, method, path=""):
        return ControlClient.find(self.data).request(method, f"/api/certification{path}")

    def end(self, client=None):
        """The exit status, and the report's cases by id."""
        if client is not None:
            client.wait(lambda: False)  # until the gateway has logged it out
        report, _ = self.process.communicate(timeout=PATIENCE)
        self.report = json.loads(report)
        return self.process.returncode, {case["id"]: case for case in self.report["cases"]}


@pytest.fixture
def certify(tmp_path):
    @contextmanager
    def start(*options, plan=PLAN, bare=False):
        (tmp_path / "short.plan").write_text(plan)
        ours = ["--json", "--port", "0", "--http-port", "0"]
        ours += [] if bare else ["--plan", "short.plan", *demo_with(tmp_path, "[limits]\nlogout_seconds = 0.2")]
        pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        command = [sys.executable, "-m", "gateway", "certify", *ours, *options]
        with subprocess.Popen(command, cwd=tmp_path, text=True, **pipes) as process:
            try:
                yield Certification(tmp_path, process)
            finally:
                process.kill()

    return start


def order(client, cl_ord_id, price="49", side="1"):
    client.send("D", [(11, cl_ord_id), (55, "ACME"), (54, side), (38, "10"), (40, "2"), (44, price), (47, "1")])


def verdicts(cases):
    return [case["verdict"] for case in cases.values()]


def test_with_no_client_nothing_passes_and_ci_sees_it(certify, tmp_path):
    with certify("--set", "patience=100ms", "--junit", "junit.xml") as run:
        status, cases = run.end()
    assert (status, run.report["outcome"], verdicts(cases)) == (1, "incomplete", ["not run"] * 3)
    assert [case[0].tag for case in ElementTree.parse(tmp_path / "junit.xml").iter("testcase")] == [
        "error",
        "error",
        "skipped",
    ]


def test_silence_leaves_a_case_not_run_and_fails_one_that_was_begun(certify):
    with certify("--set", "patience=5s", "--skip", "third") as run, run.log_on() as client:
        run.until("Buy again")
        order(client, "A")
        status, cases = run.end(client)
    assert (status, verdicts(cases)) == (1, ["not run", "failed", "not run"])
    assert "OrderCancelRequest" in cases["second"]["reason"]


def test_a_run_is_resumed_and_a_failed_case_retried(certify, tmp_path):
    with certify("--html", "report.html") as run, run.log_on() as client:
        run.until("Buy at 49")
        order(client, "<script>\x1b[2J", price="48")
        run.until("Buy again")
        run.process.send_signal(signal.SIGINT)
        status, cases = run.end(client)
    assert (status, verdicts(cases)) == (1, ["failed", "not run", "not run"])
    assert "Price (44) is 48, expected 49" in cases["first"]["reason"]
    assert [each["sender"] for each in cases["first"]["evidence"]] == ["client", "venue"]
    page = (tmp_path / "report.html").read_text()
    assert "&lt;script&gt;" in page and "<script" not in page and "\x1b" not in page + run.said

    with certify("--resume", "--skip", "third") as run, run.log_on(reset=True) as client:
        run.until("Buy again")
        order(client, "B")
        client.send("F", [(11, "C"), (41, "B"), (55, "ACME")])
        status, cases = run.end(client)
    assert (status, verdicts(cases)) == (1, ["failed", "passed", "not run"])

    with certify("--retry", "first") as run, run.log_on(reset=True) as client:
        run.until("attempt 2: Buy at 49")
        order(client, "D")
        status, cases = run.end(client)
    assert (status, run.report["outcome"], verdicts(cases)) == (0, "passed", ["passed", "passed", "not run"])
    assert cases["first"]["attempts"] == 2

    with certify("--resume", "--set", "patience=100ms", plan=PLAN.replace("Price=$price", "Side=buy")) as run:
        assert verdicts(run.end()[1]) == ["not run", "passed", "not run"]

    with certify("--set", "patience=100ms") as run:
        assert verdicts(run.end()[1]) == ["not run"] * 3


def test_the_console_follows_the_run_and_can_skip_and_retry(certify):
    with certify() as run, run.log_on() as client:
        run.until("Buy at 49")
        checklist = run.console("GET")
        assert [case["verdict"] for case in checklist["cases"]] == ["running", "not run", "not run"]
        assert checklist["instruction"] == "Step 1: Buy at 49."
        run.console("POST", "/cases/first/skip")
        run.until("Buy again")
        run.console("POST", "/cases/first/retry")
        run.until("Buy at 49")
        order(client, "A")
        run.until("Buy again")
        assert len(run.console("GET")["cases"][0]["evidence"]) == 2
        run.console("POST", "/cases/second/skip")
        run.until("Sell")
        order(client, "B", price="51", side="2")
        status, cases = run.end(client)
    assert (status, verdicts(cases)) == (1, ["passed", "not run", "passed"])


def test_a_rule_that_holds_throughout_also_covers_later_cases(certify):
    plan = PLAN.replace("client sends F", "client sends D\ncheck unique-clordid throughout")
    with certify(plan=plan) as run, run.log_on() as client:
        for instruction, cl_ord_id, side in [
            ("Buy at", "A", "1"),
            ("Buy again", "B", "1"),
            ("Cancel", "C", "1"),
            ("Sell", "A", "2"),
        ]:
            run.until(instruction)
            order(client, cl_ord_id, side=side)
        status, cases = run.end(client)
    assert (status, verdicts(cases)) == (1, ["passed", "failed", "passed"])


def test_what_the_venue_cannot_arrange_is_not_held_against_the_client(certify):
    plan = "case only Sells\ncounterparty sends D Symbol=NOSUCH\nclient sends D"
    with certify(plan=plan) as run, run.log_on() as client:
        status, cases = run.end(client)
    assert (status, verdicts(cases)) == (1, ["not run"])
    assert "line 2 of the plan" in cases["only"]["reason"]


def test_a_resumed_run_keeps_its_plan_session_and_settings(certify):
    with certify("--session", "MEMBER2", "--set", "price=48", "--set", "patience=100ms") as run:
        run.end()
    with certify("--retry", "first", "--set", "quiet=3s", bare=True) as run:
        run.end()
    with certify("--resume", bare=True) as run:
        run.end()
    settings = run.report["settings"]
    assert (run.report["plan"], run.report["session"]) == ("Short", "MEMBER2")
    assert (settings["price"], settings["quiet"]) == ("48", "3s")

    with certify("--resume", plan=PLAN.replace("price", "limit")) as run:
        run.end()
    assert run.report["settings"]["limit"] == "49" and "price" not in run.report["settings"]


def test_a_report_that_could_not_be_written_is_refused_before_the_run(certify):
    with certify("--html", "short.plan/report.html") as run:
        run.until("report.html: cannot be written")
        assert run.process.wait(PATIENCE) == 2 and "Log on" not in run.said


def test_the_client_has_the_plans_time_to_answer_a_logout(certify):
    plan = "case bye Answers\noperator logout session=$session\ntell Answer.\nclient sends 5 within=$reaction"
    with certify("--set", "reaction=1m", plan=plan) as run, run.log_on() as client:
        run.until("Answer.")
        time.sleep(1)  # far longer than logout_seconds
        client.send("5")
        assert verdicts(run.end()[1]) == ["passed"]


@pytest.mark.parametrize(("days_off", "verdict"), [(0, "passed"), (1, "failed")])
def test_an_order_must_expire_on_the_date_that_was_asked_for(certify, days_off, verdict):
    with certify("--case", "good-till-date", bare=True) as run, run.log_on() as client:
        run.until("good till the date")
        date = datetime.strptime(re.search(r"the date (\d+)", run.said)[1], "%Y%m%d") + timedelta(days_off)
        terms = [(55, "ACME"), (54, "1"), (38, "100"), (40, "2"), (44, "49"), (47, "1"), (59, "6")]
        client.send("D", [(11, "A"), *terms, (432, f"{date:%Y%m%d}")])
        assert run.end(client)[1]["good-till-date"]["verdict"] == verdict
