import pytest

from tests.support.echo import Rig, shown
from tests.support.wire import framed, with_checksum

WHOLE_MESSAGE = framed("35=5|49=ONE|56=GATEWAY|34=3|52=20260302-09:00:00|")


@pytest.mark.parametrize("fraction", ["", ".123", ".123456", ".123456789", ".123456789012"])
def test_timestamps_come_in_seconds_up_to_picoseconds(rig, fraction):
    time = f"20260302-09:00:00{fraction}"
    peer = rig.log_on()
    assert shown(peer.send("D", "11=A", sent=time)) == ["35=D"]
    assert shown(peer.send("D", f"43=Y|122={time}|11=B", sent="20260302-09:00:00")) == ["35=D"]
    assert shown(rig.connect("TWO").send("A", "98=0|108=x", sent=time)) == ["35=5"]


@pytest.mark.parametrize("time", ["20260302", "20260302-09:00:00.", "20260230-09:00:00", "2026-03-02T09:00:00Z"])
def test_malformed_sending_time_is_rejected(rig, time):
    assert shown(rig.log_on().send("D", "11=A", sent=time), 371, 373) == ["35=3 371=52 373=6"]


def test_body_length_and_sequence_number_may_have_leading_zeros(rig):
    peer = rig.log_on()
    message = peer.encode("D", "11=A", seq="000002")
    assert shown(peer.write(with_checksum(message[:-7].replace(b"\x019=", b"\x019=00000", 1)))) == ["35=D"]
    assert rig.numbers() == (3, 3)


@pytest.mark.parametrize("data", [b"\x01", b"a\x0110=000\x01", WHOLE_MESSAGE, bytes(range(256)), b"=\x01=="])
def test_data_field_may_hold_any_bytes_and_a_read_may_end_anywhere(data):
    body = b"11=A\x01354=%d\x01355=%s\x0155=ACME\x01" % (len(data), data)
    peer = Rig().log_on()
    for cut in range(len(peer.encode("D", body, seq=1))):
        message = peer.encode("D", body)
        (echo,) = peer.write(message[:cut]) + peer.write(message[cut:])
        assert echo.raw[:-7].endswith(body)


def test_logon_may_carry_raw_data(rig):
    peer = rig.connect()
    version = b"1137=9\x01" if peer.begin_string == "FIXT.1.1" else b""
    body = b"98=0\x01108=30\x0195=%d\x0196=%s\x01%s" % (len(WHOLE_MESSAGE), WHOLE_MESSAGE, version)
    assert shown(peer.send("A", body)) == ["35=A"]


@pytest.mark.parametrize("body", ["11=A|38=", "11=A|38=abc", "11=A|11=B", "11=A|9999=x", "11=A|50=DESK", "97=X|11=A"])
def test_faults_in_a_requests_body_are_left_to_the_venue(rig, body):
    rig.log_on().send("D", body)
    assert len(rig.gateway.echo.requests) == 1


@pytest.mark.parametrize(("body", "answer"), [("43=X|11=A", "371=43 373=6"), ("50=|11=A", "371=50 373=4")])
def test_faults_in_a_requests_header_get_a_session_reject_and_use_its_number(rig, body, answer):
    peer = rig.log_on()
    assert shown(peer.send("D", body), 45, 371, 373) == [f"35=3 45=2 {answer}"]
    assert shown(peer.send("D", "11=B")) == ["35=D"]


def test_clock_check_can_be_turned_off():
    assert shown(Rig(max_clock_skew=0).log_on().send("D", "11=A", sent="20010101-00:00:00")) == ["35=D"]


def test_nothing_is_read_after_a_logout(rig):
    peer = rig.log_on()
    assert shown(peer.write(peer.encode("5") + peer.encode("D", "11=A"))) == ["35=5"]
    assert rig.gateway.echo.requests == []
