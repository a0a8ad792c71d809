"""Answers ResendRequests from the store, a page at a time."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

from gateway.fix.encode import frame
from gateway.fix.timestamps import format_timestamp
from gateway.session.session import Session

# Of the session messages, FIX resends only Reject.
NEVER_RESENT = frozenset("01245A")
PAGE_MESSAGES = 500
PAGE_BYTES = 256 * 1024


@dataclass(slots=True)
class _Range:
    unanswered: int  # the first number that has been neither resent nor filled
    unread: int
    last: int


class Resend:
    """The ranges still to serve, and the new messages that wait behind them."""

    __slots__ = ("held", "held_bytes", "ranges")

    def __init__(self) -> None:
        self.ranges: deque[_Range] = deque()
        self.held: list[tuple[bytes, str]] = []
        self.held_bytes = 0

    def add(self, first: int, last: int) -> None:
        self.ranges.append(_Range(first, first, last))

    def hold(self, raw: bytes, msg_type: str) -> None:
        self.held.append((raw, msg_type))
        self.held_bytes += len(raw)

    def page(self, session: Session, now: int) -> Iterator[tuple[int, str, bytes]]:
        """The next copies and gap fills, as (number, MsgType, bytes)."""
        wanted = self.ranges[0]
        stop, size = wanted.last + 1, 0
        for count, (seq, raw) in enumerate(session.context.store.sent(session.name, wanted.unread, wanted.last), 1):
            if (msg_type := msg_type_of(raw)) not in NEVER_RESENT:
                if seq > wanted.unanswered:
                    yield _gap_fill(session, wanted.unanswered, seq, now)
                yield seq, msg_type, possible_duplicate(raw, now)
                wanted.unanswered = seq + 1
                size += len(raw)
            if count >= PAGE_MESSAGES or size >= PAGE_BYTES:
                stop = seq + 1
                break
        wanted.unread = stop
        if stop > wanted.last:
            self.ranges.popleft()
            if wanted.unanswered < stop:
                yield _gap_fill(session, wanted.unanswered, stop, now)


def msg_type_of(raw: bytes) -> str:
    start = raw.index(b"\x0135=") + 4
    return raw[start : raw.index(b"\x01", start)].decode("latin-1")


def body_of(raw: bytes) -> str:
    """The fields of one of our messages between SendingTime and CheckSum."""
    return _split(raw)[3]


def possible_duplicate(raw: bytes, now: int) -> bytes:
    """Only the header changes: the body is the stored one, byte for byte."""
    begin_string, header, sending_time, body = _split(raw)
    return frame(begin_string, f"{header}\x0143=Y\x0152={format_timestamp(now)}\x01122={sending_time}\x01{body}")


def _split(raw: bytes) -> tuple[str, str, str, str]:
    begin_string, _, fields = raw[2 : -len(b"10=000\x01")].decode("latin-1").split("\x01", 2)
    header, _, rest = fields.partition("\x0152=")
    sending_time, _, body = rest.partition("\x01")
    return begin_string, header, sending_time, body


def _gap_fill(session: Session, seq: int, new_seq: int, now: int) -> tuple[int, str, bytes]:
    body = f"43=Y\x01122={format_timestamp(now)}\x01123=Y\x0136={new_seq}\x01"
    return seq, "4", session.encode("4", seq, body, now)
