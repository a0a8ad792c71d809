import dataclasses
from unittest.mock import Mock

import pytest

from gateway.server import process
from gateway.server.banner import exposure_warnings
from gateway.server.server import Server
from gateway.settings.server import ServerSettings
from tests.support.echo import echo_settings

EVERYWHERE = {"host": "0.0.0.0"}
TLS = {"tls_certificate": "server.pem"}


@pytest.mark.parametrize(
    ("server", "session", "warning"),
    [
        ({}, {}, None),
        ({"host": "localhost", "http_host": "::1"}, {}, None),
        (EVERYWHERE, {}, "anyone who reaches it can log on as ONE, TWO"),
        ({"host": ""}, {}, "anyone who reaches it"),
        (EVERYWHERE | TLS, {}, "anyone who reaches it"),
        (EVERYWHERE, {"allowed_addresses": ["0.0.0.0/0"]}, "anyone who reaches it"),
        (EVERYWHERE, {"allowed_addresses": ["192.0.2.0/24"]}, None),
        (EVERYWHERE | TLS | {"tls_client_ca": "ca.pem"}, {}, None),
        (EVERYWHERE, {"password_env": "PASSWORD"}, "Passwords cross the network unencrypted"),
        (EVERYWHERE | TLS, {"password_env": "PASSWORD"}, None),
        ({"http_host": "0.0.0.0"}, {}, "HTTP port is open"),
    ],
)
def test_listening_beyond_loopback_without_protection_is_warned_of(server, session, warning):
    warnings = exposure_warnings(dataclasses.replace(echo_settings(**session), server=ServerSettings(**server)))
    assert [warning in each for each in warnings] == ([True] if warning else [])


def test_serve_logs_the_warnings_under_its_banner(tmp_path, monkeypatch, capsys):
    """The tests bind to loopback only, so here it is made to count as the outside."""
    monkeypatch.setattr("gateway.server.banner.is_loopback", lambda host: False)
    monkeypatch.setattr(process, "gc", Mock())
    monkeypatch.setattr(process, "on_stop_signal", lambda stop: stop())
    monkeypatch.setattr(process, "logger", log := Mock())
    process.serve(Server(echo_settings(), tmp_path))
    assert "TargetCompID  GATEWAY" in capsys.readouterr().out
    assert "anyone who reaches it" in log.warning.call_args_list[0].args[1]
