"""`fixgw serve --engine quickfix`, where it goes beyond the order tests."""

import socket
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.client.endpoint import Endpoint
from gateway.client.initiator import Initiator, LogonRefusedError
from gateway.client.participant import Participant
from gateway.errors import UserError
from gateway.server.quickfix_engine.settings import write_settings
from gateway.settings.load import load_settings
from tests.support.quickfix_client import require_quickfix
from tests.support.server import PATIENCE, ServerProcess, demo_with

BUY, SELL = "D 55=ACME|54=1|40=2|47=1", "D 55=ACME|54=2|40=2|47=1"
SECRET = {"GUARDED_PASSWORD": "open-sesame"}
GUARDED = '[sessions.GUARDED]\nversion = "FIX.4.2"\nfirm = "FIRM1"\npassword_env = "GUARDED_PASSWORD"\n'
_TIMES_AND_FRAMING = (9, 10, 52, 60, 122)


def serving(directory, engine="quickfix", *arguments):
    require_quickfix()
    return ServerProcess(directory, *demo_with(directory, GUARDED), "--engine", engine, *arguments, env=SECRET)


def log_on(server, who, *fields):
    participant = Participant(who, "GATEWAY", "FIX.4.2") if isinstance(who, str) else who
    initiator = Initiator(Endpoint(server.host, server.port), participant, PATIENCE)
    initiator.log_on(fields)
    return initiator


def reports(initiator):
    return [message.fields for message in initiator.settle() if message.msg_type not in ("A", "5")]


def ask(initiator, text):
    msg_type, _, fields = text.partition(" ")
    initiator.send(msg_type, [(int(tag), value) for tag, _, value in (f.partition("=") for f in fields.split("|"))])
    return reports(initiator)


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("engine")) as server:
        yield server
        assert "Traceback" not in server.log()


@pytest.fixture
def server(running):
    running.call("POST", "/api/reset", {})
    return running


def test_both_engines_give_the_same_answers(server, tmp_path):
    requests = [
        f"{BUY}|11=A|38=100|44=50|9999=unknown",
        f"{SELL}|11=B|38=30|44=50",
        f"{BUY}|11=A|38=100|44=50",
        f"{BUY}|11=C|38=|44=50",
        f"{BUY}|11=D|38=1_000|44=50",
        f"{BUY}|11=E|38=1|44=49|354=5|355=a\x0110=",
        "D 11=F",
        "D 97=X|11=P",
        "G 11=G|41=A|55=ACME|54=1|38=20|40=2|44=50",
        "F 11=H|41=A|55=ACME",
        "E 66=LIST|394=3|68=0|73=0",
    ]

    def answers(running):
        with log_on(running, "MEMBER1") as member:
            found = [report for request in requests for report in ask(member, request)]
        return [{tag: value for tag, value in each.items() if tag not in _TIMES_AND_FRAMING} for each in found]

    with serving(tmp_path, "builtin") as builtin:
        expected = answers(builtin)
    assert len(expected) == 13
    assert answers(server) == expected


def test_a_byte_that_quickfix_cannot_carry_is_refused_and_the_server_lives(server):
    with log_on(server, "MEMBER1") as member:
        (refusal,) = ask(member, f"{BUY}|11=caf\xe9|38=1|44=49")
        assert (refusal[35], refusal[372]) == ("j", "D")
        assert ask(member, f"{BUY}|11=plain|38=1|44=49")[0][150] == "0"


def test_a_wrong_password_with_a_reset_loses_no_waiting_report(server):
    with log_on(server, "GUARDED", (554, "open-sesame")) as member:
        ask(member, f"{BUY}|11=A|38=10|44=50")
        member.log_out()
    with log_on(server, "MEMBER2") as other:
        ask(other, f"{SELL}|11=B|38=10|44=50")
        other.log_out()
    with pytest.raises(LogonRefusedError, match="Invalid username or password"):
        log_on(server, "GUARDED", (141, "Y"), (554, "guess"))
    with log_on(server, member.participant, (554, "open-sesame")) as member:
        assert [(each[39], each[43]) for each in reports(member)] == [("2", "Y")]
    files = [path for path in server.directory.rglob("*") if path.is_file()]
    assert not [path for path in files if b"open-sesame" in path.read_bytes()]


def test_the_operator_sees_a_session_and_logs_it_out(server):
    with log_on(server, "MEMBER1") as member:
        reports(member)
        row = next(row for row in server.call("GET", "/api/sessions") if row["session"] == "MEMBER1")
        assert (row["state"], row["next_in"], row["next_out"]) == ("logged-on", 3, 3)
        server.call("POST", "/api/sessions/MEMBER1/logout", {"text": "Enough"})
        assert member.wait(lambda: not member.participant.connected)
        assert member.participant.unread[-1].fields[58] == "Enough"
    log_on(server, member.participant).close()


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_it_listens_on_loopback_alone(server):
    own = set()
    for path in Path(f"/proc/{server.process.pid}/fd").iterdir():
        with suppress(FileNotFoundError):  # A connection has closed meanwhile.
            own.add(path.readlink().name)
    rows = [line.split() for line in Path(f"/proc/{server.process.pid}/net/tcp").read_text().splitlines()[1:]]
    listening = {row[1] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in own}
    loopback = socket.inet_aton("127.0.0.1")[::-1].hex().upper()
    assert listening == {f"{loopback}:{port:04X}" for port in (server.port, server.http_port)}


@pytest.mark.parametrize("first_engine", ["quickfix", "builtin"])
def test_orders_numbers_and_waiting_reports_survive_a_kill(tmp_path, first_engine):
    with serving(tmp_path, first_engine) as server:
        with log_on(server, "MEMBER1") as member:
            ask(member, f"{BUY}|11=A|38=100|44=50")
            member.log_out()
        with log_on(server, "MEMBER2") as other:
            ask(other, f"{SELL}|11=B|38=30|44=50")
    with serving(tmp_path) as server, log_on(server, member.participant) as member:
        assert [(each[14], each[43]) for each in reports(member)] == [("30", "Y")]
        assert ask(member, "F 11=C|41=A|55=ACME")[0][150] == "4"
        server.process.terminate()
        assert member.wait(lambda: not member.participant.connected)
        assert member.participant.unread[-1].fields[58] == "The gateway is shutting down"
        assert server.process.wait(PATIENCE) == 0


def test_an_ordinary_cfg_gives_further_settings(tmp_path):
    cfg = tmp_path / "mine.cfg"
    common = "[DEFAULT]\nConnectionType=acceptor\nSocketAcceptPort=5001\nSenderCompID=GATEWAY\n"
    own = "[SESSION]\nBeginString=FIX.4.2\nTargetCompID=MEMBER1\nTimestampPrecision=0\n"
    cfg.write_text(common + own, "utf-16", newline="\r\n")
    with serving(tmp_path, "quickfix", "--quickfix-config", cfg) as server:
        with log_on(server, "MEMBER1") as coarse, log_on(server, "MEMBER2") as usual:
            assert ["." in each.participant.unread[0].fields[52] for each in (coarse, usual)] == [False, True]
        assert "SocketAcceptPort is ignored" in server.log()


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("ResetOnLogon=Y", "mine.cfg:1: expected \\[DEFAULT\\]"),
        ("[SESSION]\nTargetCompID=NOBODY", "mine.cfg:1: expected a TargetCompID among MEMBER1"),
        ("\n[SESSION]\nTargetCompID=MEMBER1\nBeginString=FIX.4.4", "mine.cfg:2: .* of MEMBER1 is FIX.4.2"),
    ],
)
def test_a_cfg_that_does_not_fit_is_refused_with_its_place(tmp_path, text, problem):
    (tmp_path / "mine.cfg").write_text(text)
    with pytest.raises(UserError, match=problem):
        write_settings(load_settings(), tmp_path / "mine.cfg", tmp_path)


def test_a_protection_that_it_cannot_give_is_refused(tmp_path):
    settings = load_settings(overrides=['sessions.MEMBER1.allowed_addresses = ["10.0.0.0/8"]'])
    with pytest.raises(UserError, match="cannot check allowed_addresses"):
        write_settings(settings, None, tmp_path)


def test_without_the_extra_it_says_how_to_install_it(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "quickfix", None)
    arguments = ["serve", "--engine", "quickfix", "--data", tmp_path, "--port", "0", "--http-port", "0"]
    result = CliRunner().invoke(main, arguments)
    assert result.exit_code == 2
    assert "pip install" in result.output


@pytest.mark.parametrize("setting", ["TimestampPrecision=fine", "SocketNodelay=maybe"])
def test_a_value_that_quickfix_refuses_gets_one_line(tmp_path, setting):
    (tmp_path / "mine.cfg").write_text(f"[DEFAULT]\n{setting}\n")
    server = serving(tmp_path, "quickfix", "--quickfix-config", "mine.cfg")
    with pytest.raises(AssertionError, match="did not start"):
        server.start()
    assert (server.process.returncode, server.log().count("\n")) == (2, 1)
    assert "mine.cfg: QuickFIX refuses" in server.log()
