"""What only real sockets can show."""

import socket
import threading
from contextlib import suppress

from gateway.store.schema import JournalError
from tests.support.echo import echo_settings, shown
from tests.support.server import eventually
from tests.support.wire import TcpClient


def connect(server, name="ONE", **options):
    return TcpClient(server.address.port, name, "FIX.4.4", **options)


def test_timers_run_on_the_real_clock(serve_echo):
    with connect(serve_echo(echo_settings())) as client:
        assert client.log_on(heartbeat=1).read()[35] in ("0", "1")


def test_connection_without_a_logon_is_closed(serve_echo):
    server = serve_echo(echo_settings(limits={"logon_seconds": 0.05}))
    with connect(server) as client:
        assert client.read() is None
    assert server.disconnections() == ["no complete Logon within 0.05 s"]


def test_client_that_stops_sending_still_gets_every_answer(serve_echo):
    with connect(serve_echo(echo_settings())) as client:
        client.log_on().write(b"".join(client.encode("D", f"11={number}") for number in range(600)))
        client.socket.shutdown(socket.SHUT_WR)
        assert [int(message[11]) for message in client.read_to_end()] == list(range(600))


def test_logout_arrives_though_the_client_goes_on_sending(serve_echo):
    with connect(serve_echo(echo_settings())) as client:
        client.log_on().send("B", "58=" + "x" * 4_000_000)
        (logout,) = client.read_to_end()
        assert "over the limit of 262144" in logout[58]


def test_member_can_log_on_again_at_once_after_dropping_the_line(serve_echo):
    server = serve_echo(echo_settings())
    for number in range(1, 30):
        with connect(server, next_out=number) as client:
            client.log_on()


def test_client_that_does_not_read_is_cut_off_and_can_recover_everything(serve_echo):
    server = serve_echo(echo_settings(limits={"buffer_bytes": 100_000}))
    with connect(server) as deaf, connect(server, "TWO") as bystander:
        deaf.log_on(), bystander.log_on()
        with suppress(ConnectionError):
            while not server.disconnections():
                deaf.send("D", "58=" + "x" * 50_000)
        assert bystander.ping() == []
        assert "does not read" in server.disconnections()[0]
    served = len(server.gateway.echo.requests)
    with connect(server, next_out=served + 2) as client:
        client.log_on().send("2", "7=1|16=0")
        assert sum(message[35] == "D" for message in client.ping()) == served


def test_busy_session_does_not_starve_another(serve_echo):
    """Counted in requests, not seconds: how many of the flood are served while another's request waits."""
    server = serve_echo(echo_settings())
    echo, places = server.gateway.echo, []
    with connect(server) as busy, connect(server, "TWO") as modest:
        busy.log_on(), modest.log_on()
        flood = b"".join(busy.encode("D", "11=FLOOD") for _ in range(10_000))
        answer = echo.on_message

        def answer_and_interrupt(session, message, now):
            if len(echo.requests) == 1000:
                modest.send("D", "11=MODEST")
            if session == "TWO":
                places.append(len(echo.requests))
            return answer(session, message, now)

        echo.on_message = answer_and_interrupt
        writer = threading.Thread(target=busy.write, args=[flood])
        writer.start()
        assert modest.read()[11] == "MODEST"
        writer.join()
        assert len(busy.ping()) == 10_000
    assert places[0] - 1000 < 600


def test_nothing_leaves_before_the_commit(serve_echo):
    server = serve_echo(echo_settings())

    def fail():
        raise JournalError("journal.sqlite: disk I/O error")

    with connect(server) as client:
        client.log_on()
        commit = server.gateway.journal.commit
        server.gateway.journal.commit = lambda: fail() if server.gateway.echo.requests else commit()
        client.send("D", "11=A")
        assert client.read_to_end() == []
    assert server.failure == "journal.sqlite: disk I/O error"


def test_fault_of_ours_on_one_line_spares_the_others(serve_echo):
    server = serve_echo(echo_settings())
    with connect(server) as unlucky, connect(server, "TWO") as bystander:
        unlucky.log_on(), bystander.log_on()
        server.gateway.echo.on_message = lambda *_: 1 / 0
        unlucky.send("D", "11=A")
        assert unlucky.read_to_end() == []
        assert bystander.ping() == []


def test_many_sessions_share_the_port(serve_echo):
    names = [f"FIRM{number}" for number in range(100)]
    server = serve_echo(echo_settings(names))
    clients = [connect(server, name) for name in names]
    for client in clients:
        client.send_logon()
        client.send("D", f"11={client.name}")
        client.send("5")
    for client in clients:
        with client:
            assert shown(client.read_to_end(), 11) == ["35=A", f"35=D 11={client.name}", "35=5"]
    eventually(lambda: not server.gateway.acceptor.connections)
