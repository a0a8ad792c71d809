"""A Participant on a blocking TCP or TLS socket."""

import selectors
import socket
import ssl
import time
from collections.abc import Callable, Collection
from itertools import count
from typing import Self

from gateway.client.endpoint import Endpoint
from gateway.client.participant import HEARTBEAT, HOUSEKEEPING, LOGON, LOGOUT, TEST_REQUEST, Pairs, Participant
from gateway.errors import UserError
from gateway.fix.framing import Damage, Framer
from gateway.fix.message import GarbledError, Message, parse

MAX_MESSAGE_BYTES = 16 * 1024 * 1024
_READ_SIZE = 64 * 1024
_MARKER = "SETTLE-"
_NOT_READY = (BlockingIOError, ssl.SSLWantReadError, ssl.SSLWantWriteError)


class LogonRefusedError(UserError):
    """`text` is that of the acceptor's Logout, or None if it hung up or kept silent."""

    def __init__(self, message: str, text: str | None) -> None:
        super().__init__(message)
        self.text = text


class Initiator:
    """Nothing happens between calls: the socket is read only while one of them waits.

    What arrives goes to `participant.unread`, and what is no message to `damaged`. A line that drops is no error in
    itself: `participant.connected` turns false.
    """

    def __init__(self, endpoint: Endpoint, participant: Participant, timeout: float = 10) -> None:
        self.endpoint = endpoint
        self.participant = participant
        self.timeout = timeout
        self.damaged: list[Damage] = []
        self._socket: socket.socket | None = None
        self._framer = Framer(MAX_MESSAGE_BYTES)
        self._unsent = bytearray()
        self._test_requests = count(1)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def connect(self) -> None:
        self.close()
        self._socket = self.endpoint.open(self.timeout)
        self._socket.setblocking(False)
        self._framer = Framer(MAX_MESSAGE_BYTES)
        self.participant.opened()

    def close(self) -> None:
        if self._socket is not None:
            self._socket.close()
            self._socket = None
        self._unsent.clear()
        self.participant.closed()

    def log_on(self, body: Pairs = (), header: Pairs = ()) -> None:
        """Connects, and waits for the acceptor's Logon. `[(141, "Y")]` resets the numbers."""
        participant = self.participant
        seen = len(participant.unread)
        self.connect()
        self.send(LOGON, participant.logon_fields(body), header)
        if self.wait(lambda: participant.logged_on):
            return
        texts = [each.fields.get(58, "") for each in list(participant.unread)[seen:] if each.msg_type == LOGOUT]
        silence = f"no answer in {self.timeout:g} s" if participant.connected else "it hung up; its log says why"
        why = repr(texts[-1]) if texts else silence
        self.close()
        message = f"{self.endpoint} refused the Logon of {participant.name}: {why}"
        raise LogonRefusedError(message, texts[-1] if texts else None)

    def log_out(self) -> None:
        """Waits for the acceptor's Logout, so that the session is free again on return."""
        unread = self.participant.unread
        if self.participant.logged_on:
            seen = len(unread)
            self.send(LOGOUT)
            self.wait(lambda: len(unread) > seen and unread[-1].msg_type == LOGOUT)
        self.close()

    def send(self, msg_type: str, body: Pairs = (), header: Pairs = ()) -> None:
        self.participant.send(msg_type, header, body, time.time_ns())
        self.flush()

    def flush(self) -> None:
        """Sends what the participant has ready. What the socket cannot take yet leaves during the next wait."""
        self._unsent += self.participant.take_output()
        if self._socket is None or not self._unsent:
            return
        try:
            del self._unsent[: self._socket.send(self._unsent)]
        except _NOT_READY:
            pass
        except OSError:
            self._unsent.clear()  # The next read finds the line closed, after whatever the acceptor said last.

    def settle(self, hidden: Collection[str] = HOUSEKEEPING) -> list[Message]:
        """Takes everything that the acceptor has had cause to send so far, but for the `hidden` message types.

        An acceptor answers in order, so all of that precedes its answer to a TestRequest.
        """
        unread = self.participant.unread
        arrived: list[Message] = []
        marker, resends = "", -1

        def is_answered() -> bool:
            nonlocal marker, resends
            answered = False
            while unread:
                message = unread.popleft()
                if message.msg_type == HEARTBEAT and message.fields.get(112, "").startswith(_MARKER):
                    answered |= message.fields[112] == marker
                elif message.msg_type not in hidden:
                    arrived.append(message)
            # A gap fill, in either direction, may have swallowed the question or its answer.
            if not answered and resends != self.participant.gap_fills:
                marker, resends = f"{_MARKER}{next(self._test_requests)}", self.participant.gap_fills
                self.send(TEST_REQUEST, [(112, marker)])
            return answered

        if not self.wait(is_answered) and self.participant.connected:
            unread.extendleft(reversed(arrived))
            raise UserError(f"{self.endpoint} did not answer {self.participant.name} within {self.timeout:g} s")
        return arrived

    def wait(self, done: Callable[[], object], timeout: float | None = None) -> bool:
        """Reads and writes until `done()` holds. False if the time is up or the line drops first."""
        deadline = time.monotonic() + (self.timeout if timeout is None else timeout)
        while not done():
            left = deadline - time.monotonic()
            if self._socket is None or left < 0:
                return False
            self.poll(left)
        return True

    def poll(self, timeout: float = 0) -> None:
        """One round of reading and writing, which waits at most this long for something to happen."""
        self.flush()
        line = self._socket
        if line is None:
            return
        if timeout and not (isinstance(line, ssl.SSLSocket) and line.pending()):
            with selectors.DefaultSelector() as selector:
                selector.register(line, selectors.EVENT_READ | (selectors.EVENT_WRITE if self._unsent else 0))
                selector.select(timeout)
        try:
            data = line.recv(_READ_SIZE)
        except _NOT_READY:
            return
        except OSError:
            data = b""
        if data:
            self._take(data)
            self.flush()
        else:
            self.close()

    def _take(self, data: bytes) -> None:
        for raw in self._framer.feed(data):
            if isinstance(raw, Damage):
                self.damaged.append(raw)
                continue
            try:
                self.participant.receive(parse(raw), time.time_ns())
            except GarbledError as error:
                self.damaged.append(Damage(str(error), raw))
