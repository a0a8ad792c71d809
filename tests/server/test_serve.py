"""`fixgw serve` as a process."""

import shlex
import signal
import socket
import subprocess
import sys

import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.core.address import read_address
from tests.support.echo import shown
from tests.support.server import PATIENCE, ServerProcess, demo_with
from tests.support.wire import TcpClient


def order(name, side, quantity=100):
    return f"11={name}|55=ACME|54={side}|38={quantity}|40=2|44=50|47=1"


def refusal(*arguments):
    """The one line with which a server refuses to start."""
    command = [sys.executable, "-m", "gateway", "serve", "--port", "0", "--http-port", "0", *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    assert (result.returncode, result.stdout) == (2, "")
    (line,) = result.stderr.splitlines()
    return line


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with ServerProcess(tmp_path_factory.mktemp("serve"), env={"FIXGW_COMMAND": "./run.sh"}) as server:
        server.wait_for_log("try:")
        yield server


@pytest.fixture
def server(running):
    running.call("POST", "/api/reset")
    return running


def test_banner_has_what_a_newcomer_needs_and_its_command_works(server, monkeypatch):
    banner = server.log()
    token = (server.data / "admin.token").read_text().strip()
    for wanted in (f"127.0.0.1:{server.port}", "GATEWAY", "MEMBER1", f":{server.http_port}/#token={token}"):
        assert wanted in banner
    assert "WARNING" not in banner
    program, *arguments = shlex.split(banner.partition("try:\n")[2].splitlines()[0])
    monkeypatch.chdir(server.directory)
    assert program == "./run.sh"
    assert "Price invalid for tick" in CliRunner().invoke(main, arguments).stdout


def test_second_server_on_the_same_data_is_refused_and_the_first_goes_on(server):
    assert "another fixgw is using this data directory" in refusal("--data", server.data)
    assert read_address(server.data).port == server.port
    with TcpClient(server.port) as client:
        client.log_on()


@pytest.mark.parametrize(("flag", "what"), [("--port", "FIX"), ("--http-port", "HTTP")])
def test_busy_port_gets_one_line_that_names_the_flag(tmp_path, flag, what):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        line = refusal("--data", tmp_path, flag, port)
    assert f"the {what} port 127.0.0.1:{port} is already in use" in line
    assert line.endswith(f"{flag}.")


def test_setting_that_fails_at_the_start_names_file_and_key(tmp_path):
    line = refusal("--data", tmp_path, *demo_with(tmp_path, 'sessions.MEMBER1.password_env = "FIXGW_TEST_UNSET"'))
    assert "gateway.toml: sessions.MEMBER1.password_env: " in line


def test_reset_drops_clients_and_empties_the_books_but_keeps_the_old_journal(server):
    with TcpClient(server.port) as client:
        client.log_on().send("D", order("A", 1))
        assert client.read()[150] == "0"
        kept = server.call("POST", "/api/reset")["old_journal"]
        assert shown(client.read_to_end()) == ["35=5"]
    assert b"11=A\x01" in (server.directory / kept).read_bytes()
    assert server.call("GET", "/api/books/ACME")["bids"] == []
    with TcpClient(server.port) as client:
        client.log_on().send("D", order("A", 1))
        assert client.read().show(34, 150) == "34=2 150=0"


def test_cancel_that_meets_a_fill_is_rejected_and_the_fill_keeps_the_orders_id(server):
    with TcpClient(server.port) as buyer, TcpClient(server.port, "MEMBER2") as seller:
        buyer.log_on().send("D", order("ORDER", 1))
        assert buyer.read()[150] == "0"
        server.call("POST", "/api/sessions/MEMBER1/delay", {"duration": "1h"})
        seller.log_on().send("D", order("SELL", 2))
        seller.ping()
        buyer.send("F", "11=CANCEL|41=ORDER|55=ACME|54=1")
        server.call("POST", "/api/sessions/MEMBER1/delay", {"duration": 0})
        assert shown(buyer.ping(), 11, 41, 39, 434) == ["35=8 11=ORDER 39=2", "35=9 11=CANCEL 41=ORDER 39=2 434=1"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send these signals")
def test_ctrl_c_and_sigterm_log_clients_out_and_a_restart_carries_on(tmp_path):
    next_out, patient = 1, demo_with(tmp_path, f"limits.logout_seconds = {PATIENCE}")
    for number, stop in enumerate([signal.SIGINT, signal.SIGTERM], 1):
        with ServerProcess(tmp_path, *patient) as server, TcpClient(server.port, next_out=next_out) as client:
            client.log_on().send("D", order(f"A{number}", 1))
            assert client.read().show(34, 150) == f"34={3 * number - 1} 150=0"
            assert len(server.call("GET", "/api/books/ACME")["bids"]) == number
            server.process.send_signal(stop)
            assert client.read().show(35, 58) == "35=5 58=The gateway is shutting down"
            client.send("5")
            assert client.read() is None
            client.socket.close()
            assert server.process.wait(PATIENCE) == 0
            next_out = client.next_out
    assert read_address(server.data) is None
    assert "Traceback" not in server.log()


def test_log_holds_no_password_and_no_line_that_a_client_wrote(tmp_path):
    configuration = demo_with(tmp_path, 'sessions.MEMBER1.password_env = "PASSWORD"')
    with ServerProcess(tmp_path, *configuration, env={"PASSWORD": "s3cret", "FIXGW_COMMAND": ""}) as server:
        for name, password in [("MEMBER1", "s3cret-typo"), ("X\n\x1b[2JFORGED", "s3cret")]:
            with TcpClient(server.port, name) as client:
                client.send_logon(f"554={password}")
                client.read_to_end()
        with TcpClient(server.port) as client:
            client.log_on("554=s3cret").send("5", "58=bye\n\x1b[2JFORGED")
            client.read_to_end()
        assert server.stop() == 0
    assert sum(r"\n\x1b[2JFORGED" in line for line in server.log().splitlines()) == 2
    assert "fixgw ctl sessions" in server.log(), "`send` would need the password"
    assert "\x1b" not in server.log()
    assert not any(b"s3cret" in path.read_bytes() for path in [*server.data.iterdir(), tmp_path / "serve.log"])
