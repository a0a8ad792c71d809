from tests.support.echo import Rig, shown
from tests.support.wire import timestamp


def copy_of(rig):
    return f"43=Y|122={timestamp(rig.now)}"


def test_gap_is_asked_for_once_and_requests_are_served_in_order(rig):
    peer = rig.log_on()
    assert shown(peer.send("D", "11=C", seq=4), 7, 16) == ["35=2 7=2 16=0"]
    assert peer.send("D", "11=D", seq=5) == []
    assert shown(peer.send("D", f"{copy_of(rig)}|11=A", seq=2), 11) == ["35=D 11=A"]
    assert shown(peer.send("D", f"{copy_of(rig)}|11=B", seq=3), 11) == ["35=D 11=B", "35=D 11=C", "35=D 11=D"]
    assert peer.send("D", f"{copy_of(rig)}|11=C", seq=4) == []
    assert len(rig.gateway.echo.requests) == 4


def test_resend_request_after_a_gap_is_served_without_a_loop(rig):
    peer = rig.log_on()
    peer.send("D", "11=A")
    answers = peer.send("2", "7=2|16=0", seq=5)
    assert shown(answers, 34, 43, 7) == ["35=D 34=2 43=Y", "35=2 34=3 7=3"]
    assert shown(peer.send("2", "7=2|16=2", seq=6), 34) == ["35=D 34=2"]
    assert peer.send("4", f"{copy_of(rig)}|123=Y|36=5", seq=3) == []
    assert shown(peer.send("D", "11=B", seq=7), 34, 11) == ["35=D 34=4 11=B"]


def test_resend_keeps_field_order_and_nested_groups_byte_for_byte(rig):
    body = (
        b"55=ACME\x01453=2\x01448=B\x01452=1\x01802=2\x01523=y\x01803=2\x01523=x\x01803=1\x01448=A\x01452=3\x01"
        b"354=9\x01355=\x0152=\xff\x00\x0110\x0111=caf\xe9\x0144=049.50\x011=Z\x01"
    )
    peer = rig.log_on()
    (first,) = peer.send("D", body)
    rig.wait(5)
    rig.restart()
    (copy,) = rig.log_on(next_out=3).send("2", "7=2|16=2")
    assert first.raw[:-7].endswith(body)
    assert copy.raw[:-7].endswith(body)
    assert (copy[34], copy[43], copy[122], copy[52]) == ("2", "Y", first[52], timestamp(rig.now))


def test_reports_for_a_member_who_is_away_wait_for_the_resend(rig):
    rig.log_on().drop()
    rig.gateway.deliver([("ONE", "8", "17=FILL\x01", None)], rig.now)
    peer = rig.connect(next_out=2)
    assert shown(peer.send_logon(), 34) == ["35=A 34=3"]
    assert shown(peer.send("2", "7=2|16=0"), 34, 17, 36) == ["35=8 34=2 17=FILL", "35=4 34=3 36=4"]


def test_long_resend_is_paged_and_new_messages_follow_it():
    rig = Rig()
    peer = rig.log_on()
    peer.write(b"".join(peer.encode("D", f"11={number}") for number in range(1000)))
    messages = peer.write(peer.encode("2", "7=2|16=0") + peer.encode("D", "11=NEW"))
    assert 0 < len(messages) < 1000
    rig.wait(0)
    messages += peer.take()
    assert [int(message[34]) for message in messages] == list(range(2, 1003))
    assert messages[-1].show(11, 43) == "11=NEW"


def test_resend_waits_for_a_client_that_reads_slowly():
    rig = Rig()
    peer = rig.log_on()
    peer.send("D", "11=A")
    peer.connection.unsent = 10**6
    assert peer.send("2", "7=2|16=0") == []
    peer.connection.unsent = 0
    rig.wait(0)
    assert shown(peer.take(), 11) == ["35=D 11=A"]


def test_resend_of_a_huge_unused_range_is_one_prompt_gap_fill():
    rig = Rig()
    rig.operate("set-numbers", session="ONE", next_out=2_000_000_000)
    assert shown(rig.log_on().send("2", "7=1|16=0"), 34, 36) == ["35=4 34=1 36=2000000001"]


def test_resend_request_for_numbers_never_sent_is_rejected(rig):
    peer = rig.log_on()
    assert shown(peer.send("2", "7=9|16=0"), 371, 373) == ["35=3 371=7 373=5"]
    assert shown(peer.send("2", "7=2|16=1"), 371, 373) == ["35=3 371=16 373=5"]


def test_fix_41_spelling_of_infinity_is_understood(rig):
    assert shown(rig.log_on().send("2", "7=1|16=999999"), 36) == ["35=4 36=2"]


def test_gap_that_is_never_filled_is_chased_and_then_ends_the_session(rig):
    peer = rig.log_on(heartbeat=0)
    peer.send("D", "11=A", seq=5)
    rig.wait(60)
    assert shown(peer.take(), 7, 58) == ["35=2 7=2", "35=2 7=2", "35=5 58=Message 2 was not resent after 3 requests"]
    assert rig.gateway.echo.requests == []


def test_request_that_crosses_our_logout_is_recovered_at_the_next_logon(rig):
    peer = rig.log_on()
    rig.operate("logout", session="ONE")
    assert shown(peer.send("D", "11=LATE")) == ["35=5"]
    peer.send("5")
    assert peer.closed
    assert shown(rig.connect(next_out=4).send_logon(), 7) == ["35=A", "35=2 7=2"]
