"""The gateway with QuickFIX as its session layer. QuickFIX is polled from the event loop, so there is one thread."""

import socket
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import quickfix
from loguru import logger

from gateway.core.gateway import Gateway
from gateway.core.injection import find_member
from gateway.errors import OperationError, UserError
from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.timestamps import MILLISECOND, SECOND
from gateway.server.quickfix_engine import callbacks
from gateway.server.quickfix_engine.line import Line
from gateway.server.quickfix_engine.listener import hand_over
from gateway.server.quickfix_engine.settings import write_settings
from gateway.session.acceptor import Output
from gateway.session.contract import Outgoing
from gateway.session.validation import whole_number
from gateway.settings.model import Settings
from gateway.store.journal import Journal
from gateway.store.schema import JournalError
from gateway.terminal import one_line
from gateway.venues.contract import Operation

_LONGEST_TURN = 20 * MILLISECOND
_IDLE_AFTER, _IDLE_PAUSE = SECOND, 10 * MILLISECOND
_NOT_UTF8 = "The QuickFIX engine cannot carry bytes that are not UTF-8; this request was not processed"


class QuickFixGateway(Gateway):
    """Implements callbacks.Handler. As with the builtin engine, a message is committed before it leaves."""

    def __init__(self, settings: Settings, journal: Journal, now: int, directory: Path, user_file: Path | None) -> None:
        self.failure: JournalError | None = None
        self._unsent: list[tuple[str, int, bytes]] = []
        self._heard: dict[Line, None] = {}
        self._last_heard = 0
        self._listening = False
        file, sections = write_settings(settings, user_file, directory)
        super().__init__(settings, journal, now)
        self._settings_file = user_file or file
        with self._refusals_explained():
            own = quickfix.SessionSettings(str(file))
            store = quickfix.FileStoreFactory(own)
            self._engine = quickfix.SocketAcceptor(callbacks.Application(self), store, own)
            self._lines = {
                name: Line(session, self._engine_session(name), sections[name])
                for name, session in self.acceptor.sessions.items()
            }

    def listen(self, listener: socket.socket) -> None:
        self._ready_for_logons()
        with self._refusals_explained():
            hand_over(listener, self._engine.poll)
        self._listening = True

    def stop(self) -> None:
        self._listening = False
        if self.failure is None:
            self.drop_connections("", time.time_ns())
            self.flush()

    @property
    def has_clients(self) -> bool:
        return any(line.logged_on_at is not None for line in self._lines.values())

    def log_out_all(self, text: str) -> None:
        for line in self._lines.values():
            line.log_out(text)

    def tick(self, now: int) -> None:
        self.deliver(self.exchange.tick(now), now)
        while self._listening:
            self.flush()
            self._ready_for_logons()
            self._engine.poll()
            heard, self._heard = self._heard, {}
            for line in heard:
                line.save_numbers()
            if not heard or self._last_heard > now + _LONGEST_TURN:
                return

    def next_deadline(self, now: int) -> int:
        return now + (_IDLE_PAUSE if now > self._last_heard + _IDLE_AFTER else 0)

    def deliver(self, messages: Sequence[Outgoing], now: int) -> None:
        for name, msg_type, body, note in messages:
            session = self.acceptor.sessions[name]
            self._unsent.append((name, session.next_out, session.send(msg_type, body, now, note)))

    def flush(self) -> list[Output]:
        if self.failure is not None:
            raise self.failure
        unsent, self._unsent = self._unsent, []
        super().flush()
        for name, seq, raw in unsent:
            self._lines[name].send(seq, raw)
        return []

    def drop_connections(self, text: str, now: int) -> None:
        self.flush()
        self.log_out_all(text)
        for line in self._lines.values():
            line.disconnect()

    def session_operations(self) -> list[Operation]:
        """Faults need a hand on the bytes, which QuickFIX does not give."""
        builtin = {operation.name: operation for operation in super().session_operations()}

        def rows(_: object, now: int) -> list[dict[str, Any]]:
            listed: Any = builtin["sessions"].run(None, now)
            return [row | self._lines[row["session"]].state() for row in listed]

        def on_session(operation: Operation) -> Operation:
            def run(args: Any, now: int) -> dict[str, Any]:
                name = find_member(self.settings.members, args.session).name
                self._operate_on(self._lines[name], operation, args, now)
                return next(row for row in rows(None, now) if row["session"] == name)

            return replace(operation, run=run)

        offered = [on_session(builtin[name]) for name in ("logout", "disconnect", "set-numbers")]
        return [replace(builtin["sessions"], run=rows), *offered]

    def on_outgoing(self, name: str, message: Message) -> None:
        line = self._lines[name]
        self._heard[line] = None
        line.note_outgoing(message, time.time_ns())
        if message.msg_type in ("3", "5") and 58 in message.fields:
            logger.info("{}: sent 35={}: {}", name, message.msg_type, one_line(message.fields[58]))
        if 43 not in message.fields:
            super().flush()

    def on_admin(self, name: str, message: Message) -> str | None:
        line = self._hear(name, message)
        if message.msg_type == "2":
            line.load_for_resend(whole_number(message.fields.get(7)) or 1)
        line.has_said_goodbye = message.msg_type == "5" and not line.engine.sentLogout()
        if message.msg_type != "A":
            return None
        line.logon = message
        if message.fields.get(141) != "Y" and not line.engine.getResetOnLogon():
            line.load_numbers()
        return line.session.access.credentials_problem(message, self._last_heard)

    def on_logon(self, name: str) -> None:
        line, now = self._lines[name], time.time_ns()
        if line.logged_on_at is None:
            line.logged_on_at = now
            logger.info("{}: logged on", name)
            line.session.set_reset_unannounced(False)
            self._answer(self.exchange.on_logon(name, now), now)

    def on_logout(self, name: str) -> None:
        line, now = self._lines[name], time.time_ns()
        if line.logged_on_at is not None:
            lost = not line.has_said_goodbye
            line.logged_off()
            logger.info("{}: disconnected", name)
            self._answer(self.exchange.on_logout(name, now, lost), now)

    def on_request(self, name: str, request: Message) -> None:
        line, now = self._hear(name, request), self._last_heard
        seq = line.engine.getExpectedTargetNum()
        line.session.expect(seq + 1)
        if _is_utf8(request.raw):
            self._answer(self.exchange.on_message(name, request, now), now)
        else:
            refusal = join_fields([(45, seq), (372, request.msg_type), (380, 0), (58, _NOT_UTF8)])
            self._answer([(name, "j", refusal, None)], now)

    @contextmanager
    def _refusals_explained(self) -> Iterator[None]:
        try:
            yield
        except (quickfix.ConfigError, quickfix.RuntimeError, RuntimeError) as error:
            raise UserError(f"{self._settings_file}: QuickFIX refuses the settings: {error}") from None

    def _ready_for_logons(self) -> None:
        for line in self._lines.values():
            line.empty_store()
            line.load_numbers()

    def _hear(self, name: str, message: Message) -> Line:
        line, self._last_heard = self._lines[name], time.time_ns()
        self._heard[line] = None
        line.note_incoming(message, self._last_heard)
        return line

    def _answer(self, messages: Sequence[Outgoing], now: int) -> None:
        self.deliver(messages, now)
        self.flush()

    def _operate_on(self, line: Line, operation: Operation, args: Any, now: int) -> None:
        self.flush()
        is_on = line.logged_on_at is not None
        if operation.name == "set-numbers":
            if is_on:
                raise OperationError(f"{args.session} is logged on; this engine sets numbers only while it is not", 409)
            operation.run(args, now)
        elif not is_on:
            raise OperationError(f"{args.session} is not logged on", 409)
        elif operation.name == "disconnect":
            line.disconnect()
        elif args.text.isascii() and args.text.isprintable():
            line.log_out(args.text)
        else:
            raise OperationError("text: expected printable ASCII, since it goes into a FIX field")

    def _engine_session(self, name: str) -> Any:
        begin_string = self.settings.sessions[name].begin_string
        return self._engine.getSession(quickfix.SessionID(begin_string, self.settings.comp_id, name))


def _is_utf8(raw: bytes) -> bool:
    return raw.isascii() or raw.decode("utf-8", "replace").encode() == raw
