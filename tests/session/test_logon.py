import pytest

from gateway.fix.dictionary.standard import standard_dictionary
from gateway.fix.message import parse
from gateway.fix.validation import validate
from gateway.session.layouts import LAYOUTS, REQUIRED_BODY
from tests.support.echo import SECOND, Rig, shown
from tests.support.wire import framed, timestamp


def used_session(rig):
    """ONE has sent and received three messages, and is away."""
    peer = rig.log_on()
    peer.send("D", "11=A")
    peer.send("5")
    assert rig.numbers() == (4, 4)


def test_logon_is_answered_with_the_clients_heartbeat(rig):
    (answer,) = rig.connect().send_logon(heartbeat=17)
    assert answer.show(35, 34, 49, 56, 98, 108, 141) == "35=A 34=1 49=GATEWAY 56=ONE 98=0 108=17"


def test_numbers_go_on_across_logons_and_restarts(rig):
    used_session(rig)
    rig.restart()
    assert shown(rig.connect(next_out=4).send_logon(), 34) == ["35=A 34=4"]


def test_logon_with_reset_starts_both_numbers_again(rig):
    used_session(rig)
    peer = rig.connect()
    assert shown(peer.send_logon("141=Y"), 34, 141) == ["35=A 34=1 141=Y"]
    assert shown(peer.send("2", "7=1|16=0"), 34, 36) == ["35=4 34=1 36=2"]


def test_logon_that_is_too_low_is_told_the_number(rig):
    used_session(rig)
    peer = rig.connect()
    assert shown(peer.send_logon(), 58) == ["35=5 58=MsgSeqNum too low, expecting 4 but received 1"]
    assert peer.closed


@pytest.mark.parametrize(
    "refused",
    [
        lambda peer: peer.send_logon("141=Y|554=wrong"),
        lambda peer: peer.send_logon("141=Y"),
        lambda peer: peer.send_logon("141=Y|554=secret", seq=7),
        lambda peer: peer.send_logon("141=Y|554=secret", heartbeat=-1),
        lambda peer: peer.send_logon("141=Y|554=secret|55=ACME"),
        lambda peer: peer.send("A", "98=1|108=30|141=Y|554=secret"),
        lambda peer: peer.send("A", "98=0|108=30|141=Y|554=secret", sent="20010101-00:00:00"),
    ],
)
def test_refused_logon_with_reset_leaves_the_numbers_alone(refused, monkeypatch):
    monkeypatch.setenv("PASSWORD", "secret")
    rig = Rig(password_env="PASSWORD")
    peer = rig.log_on(more="554=secret")
    peer.send("D", "11=KEPT")
    peer.drop()
    intruder = rig.connect()
    assert shown(refused(intruder)) in ([], ["35=5"])
    assert intruder.closed
    assert rig.numbers() == (3, 3)
    peer = rig.log_on(next_out=3, more="554=secret")
    assert shown(peer.send("2", "7=2|16=2"), 11) == ["35=D 11=KEPT"]


def test_second_logon_with_reset_does_not_disturb_the_first(rig):
    first = rig.log_on()
    first.send("D", "11=A")
    second = rig.connect()
    assert second.send_logon("141=Y") == []
    assert second.closed
    assert shown(first.send("D", "11=B"), 34) == ["35=D 34=3"]


@pytest.mark.parametrize(
    ("header", "logged"),
    [
        ("35=A|49=NOBODY|56=GATEWAY", "no session has SenderCompID 'NOBODY' (configured: ONE, TWO)"),
        ("35=A|49=GATEWAY|56=ONE", "look swapped"),
        ("35=A|49=ONE|56=ELSEWHERE", "TargetCompID is 'ELSEWHERE', but the gateway is GATEWAY"),
        ("35=D|49=ONE|56=GATEWAY", "must be a Logon"),
    ],
)
def test_stranger_gets_no_answer_and_the_operator_gets_the_reason(header, logged):
    rig = Rig()
    peer = rig.connect()
    assert peer.write(framed(f"{header}|34=1|52={timestamp(rig.now)}|98=0|108=30|")) == []
    assert peer.closed
    assert logged in rig.events[-1].detail


def test_client_may_reset_in_mid_session(rig):
    peer = rig.log_on()
    peer.send("D", "11=A")
    peer.next_out = 1
    assert shown(peer.send_logon("141=Y"), 34, 141) == ["35=A 34=1 141=Y"]
    assert shown(peer.send("D", "11=B"), 34) == ["35=D 34=2"]


def test_resent_copy_of_a_logon_resets_nothing(rig):
    peer = rig.log_on(more="141=Y")
    peer.send("D", "11=A")
    assert peer.send("A", f"43=Y|122={timestamp(rig.now - SECOND)}|98=0|108=30|141=Y", seq=1) == []
    assert shown(peer.send("D", "11=B"), 34) == ["35=D 34=3"]


def test_next_expected_number_brings_the_missed_messages_unasked():
    rig = Rig()
    used_session(rig)
    answers = rig.connect(next_out=4).send_logon("789=2")
    assert shown(answers, 34, 789, 43, 36) == ["35=A 34=4 789=5", "35=D 34=2 43=Y", "35=4 34=3 43=Y 36=5"]


def test_next_expected_number_beyond_ours_is_refused():
    assert "789" in Rig().connect().send_logon("789=9")[0][58]


@pytest.mark.parametrize("version", ["", "|1137=7"])
def test_fixt_logon_must_choose_fix_50_sp2(version):
    (answer,) = Rig(version="FIX.5.0SP2").connect().send("A", f"98=0|108=30{version}")
    assert answer[35] == "5"
    assert "1137" in answer[58]


def test_fixt_names_its_version_and_refuses_a_request_in_another():
    peer = Rig(version="FIX.5.0SP2").connect()
    assert shown(peer.send_logon(), 8, 1137) == ["35=A 8=FIXT.1.1 1137=9"]
    assert shown(peer.send("D", "1128=9|11=A")) == ["35=D"]
    assert shown(peer.send("D", "1128=6|11=B"), 371, 373) == ["35=3 371=1128 373=18"]


@pytest.mark.parametrize(("ending", "lost"), [(lambda peer: peer.send("5"), False), (lambda peer: peer.drop(), True)])
def test_venue_learns_once_how_the_session_ended(rig, ending, lost):
    ending(rig.log_on())
    assert rig.gateway.echo.logouts == [("ONE", lost)]


def test_session_layouts_take_every_field_of_the_standard(rig):
    session = rig.settings.sessions["ONE"]
    dictionary, layout = standard_dictionary(session.version), LAYOUTS[session.begin_string]
    assert set(dictionary.header_layout.positions) <= layout.header
    for msg_type, required in REQUIRED_BODY.items():
        assert set(dictionary.layout(msg_type).positions) <= layout.bodies[msg_type]
        assert set(dictionary.layout(msg_type).required) - {1137} == set(required)


def test_every_session_message_of_ours_passes_the_stock_dictionary(rig):
    peer = rig.log_on()
    messages = [*peer.send("1", "112=X"), *peer.send("0", "55=X"), *peer.send("0", "112=a|112=b"), *peer.send("*")]
    messages += [*peer.send("2", "7=1|16=0"), *peer.send("0", seq=20)]
    for name, arguments in [("test-request", {}), ("set-numbers", {"next_out": 50}), ("reset-numbers", {})]:
        rig.operate(name, session="ONE", **arguments)
    rig.operate("logout", session="ONE")
    messages += peer.take()
    assert {message[35] for message in messages} == set("012345A")
    dictionary = standard_dictionary(rig.settings.sessions["ONE"].version)
    assert [validate(parse(message.raw), dictionary) for message in messages] == [None] * len(messages)
