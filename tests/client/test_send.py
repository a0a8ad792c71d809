import json
import shutil
import socket
import subprocess

import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.client.control import ControlClient
from gateway.client.endpoint import Endpoint
from gateway.client.initiator import Initiator
from gateway.client.participant import Participant
from gateway.client.request import build_request, read_fields
from gateway.fix.dictionary.interface import interface_dictionary
from gateway.fix.dictionary.names import load_names
from tests.support.server import PATIENCE, ServerProcess, demo_with

OFF_TICK = "35=D|55=ACME|54=1|38=100|40=2|44=49.005|47=1"
GUARDED = '[sessions.GUARDED]\nversion = "FIX.5.0SP2"\nfirm = "FIRM1"\npassword_env = "GUARDED_PASSWORD"\n'


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    directory = tmp_path_factory.mktemp("send")
    with ServerProcess(directory, *demo_with(directory, GUARDED), env={"GUARDED_PASSWORD": "sésame"}) as server:
        yield server


@pytest.fixture
def server(running):
    running.call("POST", "/api/reset", {})
    return running


def send(data, *arguments, **env):
    return CliRunner().invoke(main, ["send", "--data", str(data), *map(str, arguments)], env=env, color=True)


def real_client(server, participant=None):
    participant = participant or Participant("MEMBER1", "GATEWAY", "FIX.4.2")
    initiator = Initiator(Endpoint(server.host, server.port), participant, PATIENCE)
    initiator.log_on()
    return initiator


def test_a_reject_is_decoded_and_explained_with_the_real_values(server):
    result = send(server.data, OFF_TICK)
    assert result.exit_code == 0
    rows = [line.split(None, 2) for line in result.output.splitlines()]
    assert ["9955", "ErrorCode", "20380"] in rows
    assert ["103", "OrdRejReason", "3"] in rows
    assert ["58", "Text", "Price invalid for tick"] in rows
    assert "49.01" in next(line for line in result.output.splitlines() if line.startswith("Why:"))


@pytest.mark.parametrize("by_address_file", [True, False])
def test_it_works_again_and_again(server, tmp_path, by_address_file):
    where = [server.data] if by_address_file else [tmp_path, "--connect", f"{server.host}:{server.port}"]
    for _ in range(3):
        (answer,) = map(json.loads, send(*where, "--json", OFF_TICK).output.splitlines())
        assert (answer["msg_type"], answer["rejects"][0]["cause"]) == ("8", "price_off_tick")


def test_a_real_client_finds_its_numbers_and_its_waiting_fill_afterwards(server):
    with real_client(server) as member:
        member.send("D", [(11, "MINE"), (55, "ACME"), (54, "1"), (38, "10"), (40, "2"), (44, "50"), (47, "1")])
        member.settle()
        assert "logged on already" in send(server.data, OFF_TICK).output
        member.log_out()
    send(server.data, "--session", "member2", "35=D|55=ACME|54=2|38=10|40=2|44=50|47=1")
    assert "MINE" not in send(server.data, OFF_TICK).output
    with real_client(server, member.participant) as member:
        assert ("MINE", "2") in [(each.fields.get(11), each.fields.get(39)) for each in member.settle()]


def test_a_reset_is_still_announced_to_the_real_client_afterwards(server):
    with real_client(server) as member:
        member.settle()
        member.log_out()
    ControlClient.find(server.data).operate("reset-numbers", session="MEMBER1")
    for _ in range(2):
        assert "20380" in send(server.data, OFF_TICK).output
    with real_client(server, member.participant) as member:
        assert [each.fields.get(141) for each in member.participant.unread if each.msg_type == "A"][-1] == "Y"


def test_the_password_comes_from_the_environment(server):
    refused = send(server.data, "--session", "GUARDED", OFF_TICK)
    assert refused.exit_code == 2 and "FIXGW_PASSWORD" in refused.output
    accepted = send(server.data, "--session", "GUARDED", OFF_TICK, FIXGW_PASSWORD="sésame")
    assert "20380" in accepted.output and "sésame" not in accepted.output


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the certificate")
def test_it_speaks_tls_to_a_gateway_that_it_trusts(tmp_path):
    make = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem"
    names = "-subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(f"{make} {names}".split(), cwd=tmp_path, check=True, capture_output=True)
    tls = '[server]\ntls_certificate = "cert.pem"\ntls_key = "key.pem"\ntls_client_ca = "cert.pem"\n'
    cert, key = tmp_path / "cert.pem", tmp_path / "key.pem"
    with ServerProcess(tmp_path, *demo_with(tmp_path, tls)) as server:
        assert "--tls-ca" in send(server.data, OFF_TICK).output
        assert send(server.data, OFF_TICK, "--tls-ca", cert).exit_code == 2
        assert "20380" in send(server.data, OFF_TICK, "--tls-ca", cert, "--tls-cert", cert, "--tls-key", key).output


def test_a_test_request_shows_its_heartbeat(server):
    assert "Heartbeat (35=0)" in send(server.data, "35=1|112=PING").output


def test_what_comes_back_cannot_steer_the_terminal(server):
    output = send(server.data, f"{OFF_TICK}|11=\x1b[2J").output
    assert "\x1b" not in output and "\\x1b[2J" in output


def test_a_port_with_no_gateway_gets_one_line(tmp_path):
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        result = send(tmp_path, "--port", silent.getsockname()[1], OFF_TICK)
    assert (result.exit_code, result.output.count("\n")) == (2, 1)
    assert "fixgw serve" in result.output


@pytest.mark.parametrize(
    ("fields", "problem"),
    [
        ("55=ACME", "MsgType (35) is missing"),
        ("35=D|Prise=1", "did you mean Price?"),
        ("35=D|ACME", "cannot read 'ACME'"),
        ("35=A|108=30", "sends no Logon"),
        ("35=D|35=F", "one message at a time"),
        ("35=D|49=NOBODY", "no session 'NOBODY'"),
    ],
)
def test_a_mistake_is_named_before_anything_is_sent(server, fields, problem):
    result = send(server.data, fields)
    assert result.exit_code == 2 and problem in result.output
    assert {row["next_out"] for row in server.call("GET", "/api/sessions")} == {1}


@pytest.mark.parametrize(
    "words",
    [
        ["35=D|11=A|115=FIRM1|54=1|58=two words"],
        ["35=D", "11=A", "115=FIRM1", "54=1", "58=two words"],
        ["35=D 11=A 115=FIRM1 54=1 58=two words"],
        ["MsgType=NewOrderSingle | clordid=A | OnBehalfOfCompID=FIRM1 | Side=Buy | Text=two words |"],
        ["8=FIX.4.2^A9=1^A35=D^A49=X^A56=Y^A34=7^A115=FIRM1^A11=A^A54=1^A58=two words^A10=001^A\n"],
    ],
)
def test_fields_read_the_same_however_they_are_written(words):
    request = build_request(read_fields(words, load_names()), interface_dictionary("FIX.4.2"))
    assert (request.msg_type, request.header) == ("D", [(115, "FIRM1")])
    assert request.body == [(11, "A"), (54, "1"), (58, "two words")]
