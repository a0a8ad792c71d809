"""One short function for each session message. All of them have passed validation."""

from collections.abc import Callable

from loguru import logger

from gateway.fix.message import Message
from gateway.session import problems, recovery
from gateway.session.connection import quoted
from gateway.session.link import Link
from gateway.session.logon import send_logon
from gateway.session.validation import whole_number

Handler = Callable[[Link, Message, int, int], None]


def heartbeat(link: Link, message: Message, seq: int, now: int) -> None:
    """Arriving is all that it has to do."""


def test_request(link: Link, message: Message, seq: int, now: int) -> None:
    if link.faults is None or now >= link.faults.silent_until:
        link.session.send("0", f"112={message.fields[112]}\x01", now)


def resend_request(link: Link, message: Message, seq: int, now: int) -> None:
    first, last, latest = _number(message, 7), _number(message, 16), link.session.next_out - 1
    if not 1 <= first <= latest:
        link.reject(message, seq, problems.out_of_range(7, f"1 to {latest}, the last number sent"), now)
    elif 0 < last < first:
        link.reject(message, seq, problems.out_of_range(16, f"0, or {first} or more"), now)
    else:
        recovery.start_resend(link, first, min(last or latest, latest), now)


def reject(link: Link, message: Message, seq: int, now: int) -> None:
    about, text = _number(message, 45), quoted(message.fields.get(58))
    link.connection.warn(f"the client rejected our message {about}: {text}, tag {quoted(message.fields.get(371))}", now)


def sequence_reset(link: Link, message: Message, seq: int, now: int) -> None:
    """Both modes. A gap fill has used up its own number by now, so it too may only move forwards."""
    session, new_seq = link.session, _number(message, 36)
    if new_seq < session.next_in:
        link.reject(message, seq, problems.out_of_range(36, f"{session.next_in} or more"), now)
        return
    if link.gap is not None:
        link.gap.drop(session.next_in, new_seq)
    session.expect(new_seq)


def logout(link: Link, message: Message, seq: int, now: int) -> None:
    if 58 in message.fields:
        logger.info("{}: the client's Logout says {}", link.session.name, quoted(message.fields[58]))
    link.client_left = True
    link.end("", now)


def logon(link: Link, message: Message, seq: int, now: int) -> None:
    """A copy, from an engine that resends its Logon instead of filling the gap, means nothing."""
    if message.fields.get(43) != "Y":
        link.end("Logon received while logged on; only one with ResetSeqNumFlag=Y may be", now)


def logon_with_reset(link: Link, message: Message, seq: int, now: int) -> None:
    """The client starts the numbers again in mid-session, or confirms that we did."""
    if seq != 1:
        link.end(f"A Logon with ResetSeqNumFlag=Y must have MsgSeqNum 1, not {seq}", now)
        return
    if not link.reset_announced:
        link.stop_resending(now)
        link.session.start_over()
        send_logon(link, now, reset=True)
    link.restart_incoming(2)


def _number(message: Message, tag: int) -> int:
    return whole_number(message.fields[tag]) or 0


HANDLERS: dict[str, Handler] = {
    "0": heartbeat,
    "1": test_request,
    "2": resend_request,
    "3": reject,
    "4": sequence_reset,
    "5": logout,
    "A": logon,
}
