"""A reset or a renumbering on our side is announced to the client."""

import pytest

from gateway.errors import OperationError
from tests.support.echo import Rig, shown


def trading(rig):
    peer = rig.log_on()
    peer.send("D", "11=A")
    peer.send("D", "11=B")
    return peer


def test_reset_is_announced_at_once_and_the_confirmation_is_not_answered(rig):
    peer = trading(rig)
    rig.operate("reset-numbers", session="ONE")
    assert shown(peer.take(), 34, 141) == ["35=A 34=1 141=Y"]
    assert shown(peer.send("D", "11=IN-FLIGHT"), 34) == ["35=D 34=2"]
    peer.next_out = 1
    assert peer.send_logon("141=Y") == []
    assert shown(peer.send("D", "11=C"), 34) == ["35=D 34=3"]


def test_client_may_follow_a_reset_without_confirming_it(rig):
    peer = trading(rig)
    rig.operate("reset-numbers", session="ONE")
    assert shown(peer.send("D", "11=C", seq=1), 34) == ["35=A 34=1", "35=D 34=2"]


def test_reset_while_away_is_announced_at_the_next_logon_even_after_a_restart(rig):
    trading(rig).drop()
    rig.operate("reset-numbers", session="ONE")
    rig.gateway.deliver([("ONE", "8", "17=FILL\x01", None)], rig.now)
    rig.settle()
    rig.restart()
    peer = rig.connect(next_out=4)
    assert shown(peer.send_logon(), 34, 141, 17, 97) == ["35=A 34=1 141=Y", "35=8 34=2 17=FILL"]
    peer.next_out = 1
    assert peer.send_logon("141=Y") == []
    peer.drop()
    assert shown(rig.connect(next_out=2).send_logon(), 34, 141) == ["35=A 34=3"]


def test_announcement_that_was_lost_is_made_again_and_reports_are_marked(rig):
    peer = trading(rig)
    rig.operate("reset-numbers", session="ONE")
    peer.send("D", "11=C")
    peer.drop()
    answers = rig.connect(next_out=5).send_logon()
    assert shown(answers, 34, 141, 11, 97) == ["35=A 34=1 141=Y", "35=D 34=2 11=C 97=Y"]


def test_client_that_heard_the_announcement_and_lost_the_line_starts_at_one(rig):
    peer = trading(rig)
    rig.operate("reset-numbers", session="ONE")
    peer.drop()
    assert shown(rig.log_on().send("D", "11=C"), 34) == ["35=D 34=3"]


def test_reset_on_logon_is_announced_to_a_client_that_kept_counting():
    rig = Rig(reset_on_logon=True)
    trading(rig).drop()
    assert shown(rig.connect(next_out=4).send_logon(), 34, 141) == ["35=A 34=1 141=Y"]


def test_raising_our_number_is_announced_by_a_sequence_reset(rig):
    peer = trading(rig)
    rig.operate("set-numbers", session="ONE", next_out=100)
    assert shown(peer.send("D", "11=C"), 34, 36, 123) == ["35=4 34=4 36=100", "35=D 34=100"]


def test_our_number_cannot_be_lowered(rig):
    trading(rig)
    with pytest.raises(OperationError, match="can only rise"):
        rig.operate("set-numbers", session="ONE", next_in=9, next_out=2)
    assert rig.numbers() == (4, 4)


def test_changing_the_expected_number_is_announced(rig):
    peer = trading(rig)
    rig.operate("set-numbers", session="ONE", next_in=3)
    assert shown(peer.take(), 7) == ["35=2 7=3"]
    rig.operate("set-numbers", session="ONE", next_in=50)
    assert shown(peer.take(), 58) == ["35=5 58=The operator has set the next expected MsgSeqNum to 50"]
    rig.log_on(next_out=50)


def test_reset_of_the_gateway_says_so_and_leaves_it_as_new(rig):
    peer, waiting = trading(rig), rig.connect("TWO")
    rig.operate("reset-numbers", session="TWO")
    rig.operate("reset")
    assert shown(peer.take(), 34, 58) == ["35=5 34=4 58=The gateway was reset; both sequence numbers start again at 1"]
    assert peer.closed
    assert waiting.closed
    assert {(row["next_in"], row["next_out"]) for row in rig.operate("sessions")} == {(1, 1)}
    rig.restart()
    assert shown(rig.connect("TWO", next_out=5).send_logon(), 34, 141, 7) == ["35=A 34=1", "35=2 34=2 7=1"]
    assert shown(rig.log_on().send("2", "7=1|16=0"), 36) == ["35=4 36=2"]
