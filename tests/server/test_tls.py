import dataclasses
import json
import shutil
import ssl
import subprocess
from contextlib import suppress

import pytest

from gateway.errors import UserError
from gateway.settings.server import ServerSettings
from tests.support.echo import echo_settings, shown
from tests.support.server import PATIENCE, ServerProcess, demo_with
from tests.support.wire import TcpClient

SERVER = {"tls_certificate": "localhost.pem", "tls_key": "localhost.key"}
MUTUAL = SERVER | {"tls_client_ca": "ca.pem"}


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("the openssl command makes this test's certificates")
    directory = tmp_path_factory.mktemp("keys")

    def openssl(arguments):
        subprocess.run(["openssl", *arguments.split()], cwd=directory, check=True, capture_output=True)

    new = "req -x509 -days 2 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256"
    for name in ("ca", "stranger"):
        openssl(f"{new} -subj /CN={name} -keyout {name}.key -out {name}.pem -addext keyUsage=keyCertSign")
    for name in ("localhost", "one", "two"):
        signed = f"-CA ca.pem -CAkey ca.key -addext subjectAltName=DNS:{name} -addext basicConstraints=CA:FALSE"
        openssl(f"{new} -subj /CN={name} -keyout {name}.key -out {name}.pem {signed}")
    openssl("pkey -in localhost.key -aes128 -passout pass:secret -out locked.key")
    return directory


def settings_with(keys, tls, **options):
    server = ServerSettings(port=0, http_port=0, **tls)
    return dataclasses.replace(echo_settings(**options), directory=keys, server=server)


def connect(server, keys, certificate=None):
    context = ssl.create_default_context(cafile=keys / "ca.pem")
    if certificate:
        context.load_cert_chain(keys / f"{certificate}.pem", keys / f"{certificate}.key")
    return TcpClient(server.address.port, "ONE", "FIX.4.4", tls=context)


def test_session_runs_over_tls(serve_echo, keys):
    server = serve_echo(settings_with(keys, SERVER))
    assert server.address.tls
    with connect(server, keys) as client:
        client.log_on().send("D", "58=" + "x" * 200_000)
        client.send("5")
        echo, logout = client.read_to_end()
    assert (len(echo[58]), logout[35]) == (200_000, "5")


def test_scenarios_run_against_a_port_that_wants_a_client_certificate(keys, tmp_path, fixgw):
    files = "".join(f"{key} = {json.dumps(str(keys / name))}\n" for key, name in MUTUAL.items())
    scenario = tmp_path / "one.scenario"
    scenario.write_text("scenario one\nMEMBER1 sends D ClOrdID=A Symbol=NOPE\nMEMBER1 expects 8 ExecType=8\n")
    with ServerProcess(tmp_path, *demo_with(tmp_path, f"[server]\n{files}")) as server:
        run = ("scenario", "run", scenario, "--connect", f"localhost:{server.port}", "--data", server.data)
        run += ("--timeout", PATIENCE, "--tls-cert", keys / "one.pem", "--tls-key", keys / "one.key")
        assert "is not trusted" in fixgw(*run).stderr
        assert "1 passed" in fixgw(*run, "--tls-ca", keys / "ca.pem").stdout


def test_plain_client_on_a_tls_port_is_explained(serve_echo, keys):
    server = serve_echo(settings_with(keys, SERVER))
    with TcpClient(server.address.port, "ONE", "FIX.4.4") as client:
        client.send_logon()
        assert client.read() is None
    assert server.disconnections() == ["the client speaks plain FIX, but this port needs TLS"]


def test_tls_client_on_a_plain_port_is_explained(serve_echo, keys):
    server = serve_echo(echo_settings())
    with pytest.raises((ssl.SSLError, ConnectionError)):
        connect(server, keys)
    assert server.disconnections() == ["the client speaks TLS, which this port does not"]


def test_handshake_counts_against_the_time_to_log_on(serve_echo, keys):
    server = serve_echo(settings_with(keys, SERVER, limits={"logon_seconds": 0.05}))
    with TcpClient(server.address.port) as client:
        client.write(b"\x16\x03\x01")
        assert client.read() is None


@pytest.mark.parametrize(
    ("certificate", "why"),
    [(None, "did not return a certificate"), ("stranger", "is not trusted"), ("two", "a client certificate for 'one'")],
)
def test_only_the_sessions_own_certificate_lets_it_log_on(serve_echo, keys, certificate, why):
    server = serve_echo(settings_with(keys, MUTUAL, certificate_name="one"))
    answers = []
    with suppress(ssl.SSLError, ConnectionError), connect(server, keys, certificate) as client:
        client.send_logon()
        answers = client.read_to_end()
    assert answers == []
    with connect(server, keys, "one") as client:
        client.log_on().send("D", "11=A")
        assert shown([client.read()], 34) == ["35=D 34=2"]
    assert why in server.disconnections()[0]


@pytest.mark.parametrize(
    ("tls", "session", "error"),
    [
        ({"tls_certificate": "absent.pem"}, {}, r"server\.tls_certificate: .*absent\.pem: No such file"),
        ({"tls_certificate": "localhost.pem"}, {}, "its private key"),
        (SERVER | {"tls_key": "one.key"}, {}, "its private key"),
        (SERVER | {"tls_key": "locked.key"}, {}, r"server\.tls_key: the key has a passphrase"),
        (SERVER | {"tls_client_ca": "one.key"}, {}, r"server\.tls_client_ca: expected PEM certificates"),
        ({"tls_client_ca": "ca.pem"}, {}, r"server\.tls_certificate: this key is required"),
        (SERVER, {"certificate_name": "one"}, r"sessions\.ONE\.certificate_name: this needs server\.tls_client_ca"),
    ],
)
def test_mistake_in_the_tls_settings_names_its_key(serve_echo, keys, tls, session, error):
    with pytest.raises(UserError, match=error):
        serve_echo(settings_with(keys, tls, **session))
