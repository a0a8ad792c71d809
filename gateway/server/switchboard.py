"""Drives the gateway from the event loop, in turns: read a little from every line, commit once, then write."""

import asyncio
import time
from collections.abc import Callable
from typing import TYPE_CHECKING

from loguru import logger

from gateway.core.gateway import Gateway
from gateway.fix.timestamps import SECOND
from gateway.server.line import Line
from gateway.session.connection import Connection
from gateway.store.schema import JournalError

if TYPE_CHECKING:
    from gateway.server.tls import TlsStream

# A line's share of a turn is about two hundred orders, and less when many lines are busy.
_LINE_BYTES, _LEAST_LINE_BYTES, _TURN_BYTES = 32 * 1024, 2048, 64 * 1024
# Inputs bring deadlines forward. Looking this often is cheaper than asking after each of them.
_LONGEST_SLEEP = SECOND // 10


class Switchboard:
    def __init__(self, gateway: Gateway, on_failure: Callable[[str], None]) -> None:
        self.failure: str | None = None
        self._gateway = gateway
        self._on_failure = on_failure
        self._loop = asyncio.get_running_loop()
        self._lines: dict[Connection, Line] = {}
        self._sockets: set[Line] = set()  # these include the lines that are closing
        self._waiting: dict[Line, None] = {}
        self._turn_due = False
        self._stopped = False
        self._timer = self._loop.call_later(0, self._tick)

    def new_line(self, tls: "TlsStream | None") -> Line:
        return Line(self._opened, self._wants_turn, tls)

    def flush(self) -> None:
        """Commits and sends. If the journal fails, nothing is sent, then or later, and `failure` says why."""
        if self._stopped:
            return
        try:
            output = self._gateway.flush()
        except JournalError as error:
            self._fail(str(error))
            return
        for connection, data, last in output:
            line = self._lines.pop(connection, None) if last else self._lines.get(connection)
            if line is not None:
                line.write(data, last)
        if self._waiting or self._gateway.acceptor.busy:
            self._ask_for_turn()

    async def log_out_all(self, text: str) -> None:
        """Returns when the clients have answered, or have had their time to."""
        if self._stopped:
            return
        self._guarded(lambda: self._gateway.acceptor.log_out_all(text, time.time_ns()))
        if self._sockets:
            patience = self._gateway.settings.limits.logout_seconds
            await asyncio.wait([line.gone for line in self._sockets], timeout=patience)

    def stop(self) -> None:
        self._stopped = True
        self._timer.cancel()
        for line in list(self._sockets):
            line.transport.abort()

    def _opened(self, line: Line, peer: str) -> None:
        line.connection = self._gateway.connect(peer, time.time_ns())
        if self._stopped:
            line.transport.abort()
            return
        self._lines[line.connection] = line
        self._sockets.add(line)
        line.gone.add_done_callback(lambda _: self._sockets.discard(line))
        self._ask_for_turn()

    def _wants_turn(self, line: Line) -> None:
        self._waiting[line] = None
        self._ask_for_turn()

    def _ask_for_turn(self) -> None:
        if not self._turn_due:
            self._turn_due = True
            self._loop.call_soon(self._turn)

    def _turn(self) -> None:
        self._turn_due = False
        self._guarded(self._read_lines)

    def _read_lines(self) -> None:
        lines, self._waiting = self._waiting, {}
        share = min(_LINE_BYTES, max(_LEAST_LINE_BYTES, _TURN_BYTES // (len(lines) or 1)))
        for line in lines:
            if not line.connection.closed:
                self._read(line, share)
        self._gateway.acceptor.continue_resends(time.time_ns())

    def _read(self, line: Line, share: int) -> None:
        gateway, now = self._gateway, time.time_ns()
        try:
            gateway.receive(line.connection, line.take(share), now)
        except JournalError:
            raise
        except Exception:
            logger.exception("Technical error in the session layer; closing {}", line.connection.peer)
            gateway.disconnect(line.connection, now, "technical error")
        if line.inbox:
            self._waiting[line] = None
        elif line.ended:
            gateway.disconnect(line.connection, now, line.ended)

    def _tick(self) -> None:
        sleep = _LONGEST_SLEEP
        try:
            self._guarded(lambda: self._gateway.tick(time.time_ns()))
            now = time.time_ns()
            if (deadline := self._gateway.next_deadline(now)) is not None:
                sleep = min(sleep, deadline - now)
        finally:
            if not self._stopped:
                # The loop's timers count whole milliseconds, and must not wake us just short of the deadline.
                self._timer = self._loop.call_later(sleep / SECOND + 0.001, self._tick)

    def _guarded(self, work: Callable[[], None]) -> None:
        if self._stopped:
            return
        try:
            work()
        except JournalError as error:
            self._fail(str(error))
        else:
            self.flush()

    def _fail(self, why: str) -> None:
        # Not even a Logout goes out: its number could not be stored, and would be used again after the restart.
        self.failure = why
        self.stop()
        self._on_failure(why)
