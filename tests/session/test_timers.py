from tests.support.echo import shown


def test_heartbeat_is_sent_after_the_interval_and_not_before(rig):
    peer = rig.log_on(heartbeat=30)
    rig.wait(29.9)
    assert peer.send("0") == []
    rig.wait(0.1)
    assert shown(peer.take()) == ["35=0"]


def test_any_message_of_ours_puts_off_the_heartbeat(rig):
    peer = rig.log_on(heartbeat=30)
    rig.wait(20)
    peer.send("D", "11=A")
    rig.wait(29)
    assert peer.take() == []


def test_silent_client_gets_a_test_request_and_is_then_dropped(rig):
    peer = rig.log_on(heartbeat=10)
    rig.wait(12)
    assert shown(peer.take()) == ["35=0", "35=1"]
    rig.wait(11.9)
    assert not peer.closed
    rig.wait(0.1)
    assert peer.closed


def test_answer_to_the_test_request_keeps_the_line(rig):
    peer = rig.log_on(heartbeat=10)
    rig.wait(12)
    peer.send("0", f"112={peer.take()[-1][112]}")
    rig.wait(20)
    assert not peer.closed


def test_pause_of_the_gateway_itself_drops_nobody(rig):
    peer = rig.log_on(heartbeat=10)
    rig.now += 3600 * 10**9
    rig.wait(0)
    assert shown(peer.take()) == ["35=1"]
    assert not peer.closed


def test_heartbeat_of_zero_means_no_timers(rig):
    rig.log_on(heartbeat=0)
    assert rig.gateway.next_deadline(rig.now) is None


def test_unanswered_logout_closes_after_two_seconds(rig):
    peer = rig.log_on()
    rig.operate("logout", session="ONE", text="Closing time")
    rig.wait(1.9)
    assert (shown(peer.take(), 58), peer.closed) == (["35=5 58=Closing time"], False)
    rig.wait(0.1)
    assert peer.closed
