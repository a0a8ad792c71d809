"""Past a limit, that client is told which, and the others notice nothing."""

import pytest

from tests.support.echo import Rig, shown

LIMITS = {"message_bytes": 2000, "fields": 100, "group_entries": 10, "gap_messages": 5, "buffer_bytes": 65_536}


@pytest.fixture
def rig():
    rig = Rig(names=("ONE", "TWO", "THREE"), limits=LIMITS | {"connections": 3}, max_requests_per_second=20)
    bystander = rig.log_on("TWO", heartbeat=0)
    yield rig
    assert shown(bystander.send("D", "11=A"), 34) == ["35=D 34=2"]


def test_message_too_large_is_refused_on_its_length_alone(rig):
    peer = rig.log_on()
    assert shown(peer.write(b"8=FIX.4.4\x019=2001\x01"), 58) == ["35=5 58=BodyLength 2001 is over the limit of 2000"]
    assert peer.closed


def test_too_many_fields_are_rejected(rig):
    peer = rig.log_on()
    assert shown(peer.send("D", "|".join(f"{5000 + n}=x" for n in range(92)))) == ["35=D"]
    answers = peer.send("D", "|".join(f"{5000 + n}=x" for n in range(93)))
    assert shown(answers, 58) == ["35=3 58=101 fields are over the limit of 100"]


def test_too_many_group_entries_are_rejected(rig):
    peer = rig.log_on()
    assert shown(peer.send("D", "453=10" + "|448=x" * 10)) == ["35=D"]
    answers = peer.send("D", "453=11" + "|448=x" * 11)
    assert shown(answers, 371, 58) == ["35=3 371=448 58=11 group entries are over the limit of 10"]


def test_logon_that_trickles_in_is_cut_off(rig):
    peer = rig.connect()
    for byte in b"8=FIX.4.4":
        rig.wait(1)
        peer.write(bytes([byte]))
    assert not peer.closed
    rig.wait(1)
    assert peer.closed


def test_idle_connections_give_way_to_a_member(rig):
    oldest, newer = rig.connect(), rig.connect()
    rig.log_on()
    assert (oldest.closed, newer.closed) == (True, False)


def test_connection_beyond_the_limit_cannot_push_out_a_member(rig):
    members = [rig.log_on("ONE"), rig.log_on("THREE")]
    assert rig.connect().closed
    assert not any(member.closed for member in members)


def test_requests_over_the_rate_are_refused_and_not_processed(rig):
    peer = rig.log_on()
    answers = peer.write(b"".join(peer.encode("D", f"11={number}") for number in range(21)))
    assert shown(answers[19:], 45, 379) == ["35=D", "35=j 45=22 379=20"]
    assert "limit of 20 requests a second" in answers[20][58]
    assert len(rig.gateway.echo.requests) == 20
    rig.wait(0.05)
    assert shown(peer.send("D", "11=A") + peer.send("D", "11=B")) == ["35=D", "35=j"]


def test_queue_behind_a_gap_is_bounded(rig):
    peer = rig.log_on()
    answers = peer.write(b"".join(peer.encode("D", "11=A", seq=seq) for seq in range(3, 9)))
    assert shown(answers, 58)[1:] == ["35=5 58=More than the limit of 5 messages arrived while message 2 was missing"]
    assert peer.closed


def test_client_that_does_not_read_is_logged_out(rig):
    peer = rig.log_on()
    peer.connection.unsent = 65_537
    rig.gateway.tick(rig.now)
    rig.settle()
    assert "does not read" in peer.take()[0][58]
    assert peer.closed


def test_resend_requests_cannot_pile_up(rig):
    peer = rig.log_on()
    peer.connection.unsent = 60_000
    answers = peer.write(b"".join(peer.encode("2", "7=1|16=0") for _ in range(101)))
    assert shown(answers, 58) == ["35=5 58=More than the limit of 100 ResendRequests are waiting"]
