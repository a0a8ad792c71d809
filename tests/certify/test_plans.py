import subprocess
import sys

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from gateway.certify.plan_file import find_plan, read_plan
from gateway.cli import main
from gateway.errors import UserError


def test_the_utp_plan_has_thirty_cases_or_more_of_both_kinds():
    cases = read_plan(find_plan("utp")).cases
    assert len(cases) >= 30
    assert {case.required for case in cases} == {True, False}


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_a_plan_reads_however_it_was_saved(tmp_path, encoding, newline):
    (tmp_path / "m7.plan").write_text(find_plan("m7").read_text(), encoding, newline=newline)
    assert read_plan(tmp_path / "m7.plan").cases == read_plan(find_plan("m7")).cases


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", "no case in this file"),
        ("case a Waits\ntell Wait.\nclient sends no D", ":1: the case a would pass in silence"),
        ("case a A\nclient sends D\ncase a B", ":3: there is already a case a"),
        ("case a A\nclient sends D Prise=1", ":2: .*did you mean Price"),
        ("case a A\nclient sends D Side=buyy", ":2: Side .* no value named 'buyy'; did you mean buy"),
        ("case a A\nclient sends D\nclient gets 8 ExecType!=Rejcted", ":3: .*did you mean rejected"),
        ("case a A\nclient sends F,NewOrderSingle", ":2: there is no MsgType 'NewOrderSingle'"),
        ("case a A\nbefore FF counterparty sends D\nclient sends F", ":2: there is no MsgType 'FF'"),
        ("case a A\ntell Buy $size.\nclient sends D", r":2: \$size has no value"),
        ("case a A\nclient sends D within=soon", ":2: 'soon' is no duration"),
        ("case a A\ncheck manners", ":2: .*the rules are logon"),
        ("case a A\npick n=9..1", ":2: write `pick"),
        ("client sends D", ":1: only the operator and the counterparty"),
        ("case a A\nMEMBER1 sends D", ":2: cannot read"),
        ("set quiet=0s\ncase a A\nclient sends D", "the setting quiet"),
    ],
)
def test_a_mistake_in_a_plan_names_its_line(tmp_path, text, problem):
    (tmp_path / "bad.plan").write_text(text)
    with pytest.raises(UserError, match=f"bad.plan.*{problem}"):
        read_plan(tmp_path / "bad.plan")


WORDS = (
    "case a client sends gets no D 8 counterparty before F operator tell check logon pick set x=1 $x Price=>x [ \n \n"
)


@given(st.lists(st.sampled_from(WORDS.split(" ")), max_size=25))
def test_any_words_give_a_plan_or_a_clear_error(tmp_path_factory, words):
    path = tmp_path_factory.getbasetemp() / "any.plan"
    path.write_text("case first First\nclient sends D\n" + " ".join(words))
    try:
        assert read_plan(path).cases[0].id == "first"
    except UserError as error:
        assert str(error).startswith(f"{path}:")


@pytest.mark.parametrize(
    ("options", "problem"),
    [
        (["--case", "hartbeats"], "did you mean heartbeats?"),
        (["--set", "simbol=X"], "one of the plan's settings"),
        (["--plan", "m7", "--session", "MEMBER1"], "a plan for m7, but MEMBER1 trades on utp"),
        (["--session", "POWER2"], "--set counterparty=NAME"),
        (["--session", "TCS1"], "no plan is shipped for tcs"),
        (["--resume"], "there is no run to resume"),
    ],
)
def test_wrong_usage_is_refused_before_any_port_opens(tmp_path, options, problem):
    result = CliRunner().invoke(main, ["certify", "--data", tmp_path, "--port", "0", "--http-port", "0", *options])
    assert result.exit_code == 2 and problem in result.output
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("operation", "problem"),
    [
        ("set-fase id=EQ phase=call", "did you mean set-phase?"),
        ("set-phase idd=EQ phase=call", "unknown key 'idd'"),
        ("set-phase id=EQ", "the key phase is required"),
    ],
)
def test_a_mistake_in_an_operation_is_reported_before_the_client_is_awaited(tmp_path, operation, problem):
    (tmp_path / "bad.plan").write_text(f"case a A\noperator {operation}\nclient sends D")
    command = [sys.executable, "-m", "gateway", "certify", "--plan=bad.plan", "--port=0", "--http-port=0"]
    done = subprocess.run(command, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stdout) == (2, "")
    assert "bad.plan:2: " in done.stderr and problem in done.stderr
