import pytest

from gateway.errors import OperationError
from tests.support.echo import Rig, shown
from tests.support.wire import with_checksum


@pytest.fixture
def rig():
    return Rig()


def test_sessions_shows_state_and_numbers(rig):
    def row():
        found = rig.operate("sessions")[0]
        return found["state"], found["next_in"], found["next_out"], found["peer"], found["heartbeat"]

    assert row() == ("disconnected", 1, 1, None, None)
    peer = rig.log_on()
    assert row() == ("logged-on", 2, 2, "127.0.0.1:50000", 30)
    peer.send("0", seq=5)
    assert row()[:3] == ("recovering", 2, 3)
    rig.operate("logout", session="ONE")
    assert row()[0] == "logging-out"


def test_disconnect_sends_no_logout(rig):
    peer = rig.log_on()
    rig.operate("disconnect", session="ONE")
    assert (peer.take(), peer.closed) == ([], True)


def test_skipped_numbers_show_as_a_gap_that_a_resend_fills(rig):
    peer = rig.log_on()
    rig.operate("skip-numbers", session="ONE", count=3)
    assert shown(peer.send("D", "11=A"), 34) == ["35=D 34=5"]
    assert shown(peer.send("2", "7=2|16=0"), 34, 36) == ["35=4 34=2 36=5", "35=D 34=5"]


@pytest.mark.parametrize("part", ["checksum", "length"])
def test_damage_spoils_one_message_and_a_resend_mends_it(rig, part):
    peer = rig.log_on()
    rig.operate("damage", session="ONE", part=part, msg_type="D")
    assert shown(peer.send("1", "112=X")) == ["35=0"]
    rig.gateway.receive(peer.connection, peer.encode("D", "11=A"), rig.now)
    ((_, raw, _),) = rig.gateway.flush()
    _, length, body = raw[:-7].split(b"\x01", 2)
    sound = {"checksum": raw == with_checksum(raw[:-7]), "length": length == b"9=%d" % len(body)}
    assert [name for name, is_sound in sound.items() if not is_sound] == [part]
    assert shown(peer.send("2", "7=3|16=0"), 11) == ["35=D 11=A"]


def test_duplicate_repeats_the_latest_report_or_a_chosen_one(rig):
    peer = rig.log_on()
    with pytest.raises(OperationError, match="no report"):
        rig.operate("duplicate", session="ONE")
    peer.write(peer.encode("D", "11=A") + peer.encode("D", "11=B") + peer.encode("1", "112=X"))
    assert rig.operate("duplicate", session="ONE")["seq"] == 3
    rig.operate("duplicate", session="ONE", seq=2)
    assert shown(peer.take(), 34, 43, 11) == ["35=D 34=3 43=Y 11=B", "35=D 34=2 43=Y 11=A"]
    assert rig.numbers() == (5, 5)


def test_delay_holds_messages_back_and_keeps_their_order(rig):
    peer = rig.log_on()
    rig.operate("delay", session="ONE", duration="5s")
    assert peer.send("D", "11=A") + peer.send("D", "11=B") == []
    rig.wait(4.9)
    assert peer.take() == []
    rig.wait(0.1)
    assert shown(peer.take(), 11) == ["35=D 11=A", "35=D 11=B"]


def test_silence_loses_everything_but_drops_nobody_and_reports_can_be_resent(rig):
    peer = rig.log_on(heartbeat=5)
    rig.operate("silence", session="ONE", duration=60)
    assert peer.send("D", "11=A") + peer.send("1", "112=X") == []
    rig.wait(59)
    assert (peer.take(), peer.closed) == ([], False)
    rig.wait(1)
    assert shown(peer.take(), 34) == ["35=1 34=3"]
    assert shown(peer.send("2", "7=2|16=2"), 11) == ["35=D 11=A"]


def test_faults_end_with_the_connection(rig):
    peer = rig.log_on()
    rig.operate("silence", session="ONE", duration="1h")
    peer.drop()
    rig.log_on(next_out=2)


def test_test_request_and_resend_request_go_out_as_asked(rig):
    peer = rig.log_on()
    rig.operate("test-request", session="ONE", id="HELLO")
    rig.operate("ask-resend", session="ONE", first=1, last=1)
    assert shown(peer.take(), 112, 7, 16) == ["35=1 112=HELLO", "35=2 7=1 16=1"]


@pytest.mark.parametrize(
    ("name", "arguments", "status"),
    [
        ("logout", {"session": "NOBODY"}, 404),
        ("logout", {"session": "TWO"}, 409),
        ("logout", {"session": "ONE", "text": "a\x0135=D"}, 400),
        ("test-request", {"session": "ONE", "id": "a\x01b"}, 400),
        ("delay", {"session": "ONE", "duration": "2d"}, 400),
        ("silence", {"session": "ONE", "duration": "soon"}, 400),
        ("ask-resend", {"session": "ONE", "first": 5, "last": 2}, 400),
        ("set-numbers", {"session": "ONE"}, 400),
        ("skip-numbers", {"session": "ONE", "count": 0}, 400),
    ],
)
def test_refused_operation_changes_nothing(rig, name, arguments, status):
    peer = rig.log_on()
    with pytest.raises(OperationError) as refusal:
        rig.operate(name, **arguments)
    assert refusal.value.status == status
    assert shown(peer.send("D", "11=A"), 34) == ["35=D 34=2"]
    assert list(rig.journal.reader().entries(kinds=["operation"])) == []


def test_operations_are_journalled_but_not_the_listing(rig):
    rig.operate("sessions")
    rig.operate("skip-numbers", session="ONE")
    entries = rig.journal.reader().entries(kinds=["operation"])
    assert [entry.operation() for entry in entries] == [("skip-numbers", {"session": "ONE"})]


def test_observers_see_each_step_in_order(rig):
    peer = rig.log_on()
    peer.write(b"junk" + peer.encode("0", "55=X"))
    peer.drop()
    kinds = "connected received sent logged_on garbled received refused sent disconnected"
    assert [event.kind for event in rig.events] == kinds.split()
