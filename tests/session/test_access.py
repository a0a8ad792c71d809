import codecs
import tomllib

import msgspec
import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.errors import UserError
from gateway.session.passwords import hash_password
from tests.support.echo import Rig, shown

REFUSED = ["35=5 58=Invalid username or password"]


@pytest.fixture(scope="module")
def hashed():
    return hash_password(b"s3cret")


@pytest.mark.parametrize("given", ["", "553=alice", "553=alice|554=S3CRET", "553=bob|554=s3cret", "554=s3cret"])
def test_wrong_credentials_are_refused_before_and_after_a_right_logon(hashed, given):
    rig = Rig(username="alice", password_hash=hashed)
    assert shown(rig.connect().send_logon(given), 58) == REFUSED
    rig.log_on(more="141=Y|553=alice|554=s3cret").drop()
    assert shown(rig.connect(next_out=2).send_logon(given), 58) == REFUSED


def test_password_comes_from_the_environment(rig, monkeypatch):
    monkeypatch.setenv("ONE_PASSWORD", "s3cret")
    rig = Rig(version=rig.settings.sessions["ONE"].version, password_env="ONE_PASSWORD")
    assert shown(rig.connect().send_logon("554=other"), 58) == REFUSED
    rig.log_on(more="554=s3cret")


def test_unset_variable_stops_the_start_rather_than_opening_the_session(monkeypatch):
    monkeypatch.setenv("ONE_PASSWORD", "")
    with pytest.raises(UserError, match=r"sessions\.ONE\.password_env: .*ONE_PASSWORD is not set"):
        Rig(password_env="ONE_PASSWORD")


def test_plain_password_in_place_of_a_hash_is_refused():
    with pytest.raises(msgspec.ValidationError, match="fixgw password"):
        Rig(password_hash="s3cret")


def test_hashing_is_rationed_so_that_guesses_cannot_stall_the_gateway(hashed, monkeypatch):
    tried = []
    monkeypatch.setattr("gateway.session.access.matches_hash", lambda given, _: tried.append(given))
    rig = Rig(password_hash=hashed)
    answers = [rig.connect().send_logon("554=guess")[0][58] for _ in range(30)]
    assert len(tried) == 10
    assert answers[-1] == "Too many failed logons; try again in a second"


def test_passwords_reach_neither_journal_nor_observers(hashed):
    rig = Rig(password_hash=hashed)
    rig.connect().send_logon("554=s3cret-mistyped")
    rig.connect("NOBODY").send_logon("554=s3cret")
    garbled = rig.connect()
    garbled.write(garbled.encode("A", "554=s3cret")[:-4] + b"999\x01")
    peer = rig.log_on(more="554=s3cret|95=6|96=s3cret")
    peer.send("BE", "923=1|924=3|553=a|554=s3cret|925=s3cret2")
    peer.send("BE", "923=2|924=1|553=a|95=6|96=s3cret")
    peer.send("BE", "554=s3cret", seq=9)
    peer.send_logon("141=Y|554=s3cret", seq=1)
    recorded = b"".join(entry.data for entry in rig.journal.reader().entries())
    assert b"554=***" in recorded
    assert b"s3cret" not in recorded
    assert "s3cret" not in repr(rig.events)


@pytest.mark.parametrize(
    ("address", "allowed"),
    [
        ("192.0.2.9:4000", True),
        ("192.0.2.200:4000", False),
        ("[::ffff:192.0.2.9]:4000", True),
        ("[2001:db8::1]:4000", True),
        ("[2001:db8::2]:4000", False),
        ("127.0.0.1:4000", False),
        ("unknown", False),
    ],
)
def test_only_allowed_addresses_may_log_on(address, allowed):
    peer = Rig(allowed_addresses=["192.0.2.0/25", "2001:db8::1"]).connect(address=address)
    assert shown(peer.send_logon()) == (["35=A"] if allowed else [])
    assert peer.closed != allowed


def test_empty_list_of_addresses_allows_nobody():
    assert Rig(allowed_addresses=[]).connect().send_logon() == []


@pytest.mark.parametrize(
    "saved",
    [b"caf\xe9 1", b"caf\xc3\xa9 1\r\n", codecs.BOM_UTF8 + b"caf\xc3\xa9 1\n", "café 1\r\n".encode("utf-16")],
)
def test_password_command_prints_a_line_that_lets_the_client_in(saved):
    result = CliRunner().invoke(main, ["password"], input=saved)
    Rig(**tomllib.loads(result.stdout)).log_on(more="554=caf\xc3\xa9 1")


@pytest.mark.parametrize("saved", [b"", b"\n", b"two\nlines\n", b"a\x01b", b"echoed \r\n", b"x" * 2000])
def test_password_command_refuses_what_no_logon_could_carry(saved):
    result = CliRunner().invoke(main, ["password"], input=saved)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "expected a password of one line" in result.stderr
