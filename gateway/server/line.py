"""One client's socket. It only buffers: the switchboard decides when its bytes are read."""

import asyncio
import time
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, cast

from gateway.core.address import host_and_port
from gateway.session.connection import Connection

if TYPE_CHECKING:
    from gateway.server.tls import TlsStream

_MOST_WAITING_BYTES = 64 * 1024
_LINGER_SECONDS = 5


class Line(asyncio.Protocol):
    transport: asyncio.Transport
    connection: Connection

    def __init__(
        self, opened: Callable[["Line", str], None], wants_turn: Callable[["Line"], None], tls: "TlsStream | None"
    ) -> None:
        self.inbox = bytearray()
        self.ended: str | None = None  # why nothing more will arrive
        self.gone: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        self._opened = opened
        self._wants_turn = wants_turn
        self._tls = tls
        self._reading = True
        self._congested = False
        self._answered = False
        self._closing: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        peer = transport.get_extra_info("peername")
        self._opened(self, host_and_port(*peer[:2]) if peer else "unknown")
        if self._tls is not None:
            self.connection.certificate_names = self._tls.certificate_names

    def data_received(self, data: bytes) -> None:
        if self._closing is not None or self.ended:
            return
        self.inbox += data if self._tls is None else self._decrypted(self._tls, data)
        if len(self.inbox) > _MOST_WAITING_BYTES and self._reading:
            self._reading = False
            self.transport.pause_reading()
        self._wants_turn(self)

    def eof_received(self) -> bool:
        """Stays open, to answer what came before the end."""
        self._end("the client closed the connection")
        return self._closing is None

    def connection_lost(self, exc: Exception | None) -> None:
        if self._closing is not None:
            self._closing.cancel()
        self._end(f"the connection was lost ({getattr(exc, 'strerror', None) or 'closed'})")
        self.gone.set_result(None)

    def pause_writing(self) -> None:
        self._congested = True

    def resume_writing(self) -> None:
        self._congested = False
        self.connection.unsent = 0
        self._wants_turn(self)

    def take(self, most: int) -> bytes:
        data = bytes(self.inbox[:most])
        del self.inbox[:most]
        if not self.inbox:
            self._read_again()
        return data

    def write(self, data: bytes, last: bool) -> None:
        transport = self.transport
        if transport.is_closing():
            return
        if self._tls is not None:
            data = self._tls.encrypt(data, last)
        if data:
            self._answered = True
            transport.write(data)
            if self._congested:
                self.connection.unsent = transport.get_write_buffer_size()
        if last:
            self._close()

    def _close(self) -> None:
        """Closing over unread bytes resets the connection, and the client could lose the Logout that says why."""
        self.inbox.clear()
        self._closing = asyncio.get_running_loop().call_later(_LINGER_SECONDS, self.transport.abort)
        if self.ended or not self._answered:
            self.transport.close()
            return
        self._read_again()
        with suppress(OSError, RuntimeError):
            self.transport.write_eof()

    def _read_again(self) -> None:
        if not self._reading and not self.transport.is_closing():
            self._reading = True
            self.transport.resume_reading()

    def _end(self, why: str) -> None:
        if self.ended is None:
            self.ended = why
            self._wants_turn(self)

    def _decrypted(self, tls: "TlsStream", data: bytes) -> bytes:
        try:
            plain = tls.decrypt(data)
        except ConnectionError as error:
            plain, self.ended = b"", str(error)
            self.connection.warn(f"disconnected: {error}", time.time_ns())
        if tls.ended:
            self.ended = "the client closed the connection"
        if handshake := tls.take_output():
            self.transport.write(handshake)
        return plain
