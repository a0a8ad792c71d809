"""A member's end of a FIX session, with no socket and no clock. It keeps the session in step by itself."""

from collections import deque
from collections.abc import Iterable

import simplefix

from gateway.fix.message import Message
from gateway.fix.timestamps import format_timestamp

Pairs = Iterable[tuple[int, str]]

HEARTBEAT, TEST_REQUEST, RESEND_REQUEST, SEQUENCE_RESET, LOGOUT, LOGON = "0", "1", "2", "4", "5", "A"
HOUSEKEEPING = (HEARTBEAT, TEST_REQUEST, RESEND_REQUEST, SEQUENCE_RESET)

_FIX50 = "FIX.5.0SP2"


class Participant:
    """`unread` holds what has arrived, in order. `take_output` returns what is to be sent."""

    def __init__(self, name: str, target: str, version: str) -> None:
        self.name = name
        self.version = version
        self.unread: deque[Message] = deque()
        self.connected = False
        self.logged_on = False
        self.next_in = 1  # or 0, to go on from whatever number the acceptor's Logon has
        self.next_out = 1
        self.gap_fills = 0  # sent and received
        self._target = target
        self._output = bytearray()
        self._gap_until = 0
        self._jumped_to = 0
        self._logging_out = False

    def opened(self) -> None:
        self.connected = True
        self._logging_out = False
        self._gap_until = 0

    def closed(self) -> None:
        self.connected = self.logged_on = False
        self._output.clear()

    def take_output(self) -> bytes:
        output = bytes(self._output)
        self._output.clear()
        return output

    def logon_fields(self, given: Pairs) -> list[tuple[int, str]]:
        """No heartbeats, so that the clock may jump."""
        given = list(given)
        usual = {98: "0", 108: "0"} | ({1137: "9"} if self.version == _FIX50 else {})
        return [*((tag, value) for tag, value in usual.items() if tag not in dict(given)), *given]

    def send(self, msg_type: str, header: Pairs, body: Pairs, now: int) -> None:
        """A header field that is given takes the place of the usual one."""
        body = list(body)
        if msg_type == LOGON and (141, "Y") in body:
            self.next_in = self.next_out = 1
        given = dict(header)
        seq = _number(given.get(34, "")) or self.next_out
        if seq > self.next_out:
            self._jumped_to = seq
        self.next_out = max(self.next_out, seq + 1)
        self._logging_out |= msg_type == LOGOUT
        self._write(msg_type, {34: str(seq)} | given, body, now)

    def receive(self, message: Message, now: int) -> None:
        kind, fields = message.msg_type, message.fields
        seq = _number(fields.get(34, ""))
        if kind == LOGON:
            self.logged_on = True
            self.next_in = self.next_in or seq
        elif kind == RESEND_REQUEST:
            self._fill_gap(_number(fields.get(7, "")), now)
        elif kind == LOGOUT and self.logged_on and not self._logging_out:
            self.send(LOGOUT, (), (), now)
        if kind == SEQUENCE_RESET and (seq <= self.next_in or fields.get(123) != "Y"):
            self.next_in = max(self.next_in, _number(fields.get(36, "")))
            self.gap_fills += 1
        elif seq == self.next_in and self.logged_on:
            self.next_in += 1
        elif seq > self.next_in and kind != LOGOUT:
            if self.next_in > self._gap_until:
                self._gap_until = seq
                self.send(RESEND_REQUEST, (), [(7, str(self.next_in)), (16, "0")], now)
            if kind != LOGON:
                return  # It comes again, in its place.
        if kind == TEST_REQUEST:
            self.send(HEARTBEAT, (), [(112, fields.get(112, "?"))], now)
        self.unread.append(message)

    def _fill_gap(self, first: int, now: int) -> None:
        """Nothing that we sent was lost, so the gateway can only miss numbers that we left out."""
        resume = self._jumped_to if self._jumped_to > first else self.next_out
        self.gap_fills += 1
        header = {34: str(first), 43: "Y", 122: format_timestamp(now)}
        self._write(SEQUENCE_RESET, header, [(123, "Y"), (36, str(resume))], now)

    def _write(self, msg_type: str, header: dict[int, str], body: Pairs, now: int) -> None:
        begin_string = "FIXT.1.1" if self.version == _FIX50 else self.version
        usual = {8: begin_string, 35: msg_type, 49: self.name, 56: self._target, 34: "", 52: format_timestamp(now)}
        message = simplefix.FixMessage()
        for tag, value in [*(usual | header).items(), *body]:
            message.append_pair(tag, wire_bytes(value))
        self._output += message.encode()


def wire_bytes(value: str) -> bytes:
    """Latin-1 where that is possible, as the gateway reads it."""
    try:
        return value.encode("latin-1")
    except UnicodeEncodeError:
        return value.encode("utf-8", "replace")


def _number(text: str) -> int:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 19 else 0
