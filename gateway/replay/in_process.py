"""Plays a recording to a gateway in this process, on the recording's own clock."""

from collections.abc import Iterable
from dataclasses import replace

import msgspec
from loguru import logger

from gateway.captures.fields import read_any
from gateway.core.gateway import Gateway
from gateway.errors import OperationError, UserError
from gateway.fix.message import parse
from gateway.fix.timestamps import SECOND
from gateway.replay.playback import Playback
from gateway.replay.recording import Recording, Session, Step
from gateway.replay.rewriting import Rewriter
from gateway.replay.turns import ADMIN
from gateway.session.connection import Connection
from gateway.settings.model import Settings
from gateway.store.entry import RejectNote
from gateway.store.journal import Journal

_NO_CREDENTIALS = dict.fromkeys(("username", "password_hash", "password_env", "allowed_addresses", "certificate_name"))
# A live gateway wakes a little after each deadline. Where its journal shows that moment, we wake then too.
_WAKING_DELAY = SECOND
_LOGON = parse(b"35=A\x0198=0\x01108=0\x01141=Y\x01")
_FIXT_LOGON = parse(_LOGON.raw + b"1137=9\x01")
_LOGOUT = parse(b"35=5\x01")
_decode_notes = msgspec.json.Decoder(tuple[RejectNote, ...]).decode


class _StateOnlyJournal(Journal):
    """Keeps the market's state for a restart, but hands the messages over instead of storing them."""

    outbox: list[tuple[str, bytes, bytes | None]]

    def record_received(self, session: str, seq: int, msg_type: str, raw: bytes, now: int) -> None:
        pass

    def record_sent(self, session: str, seq: int, msg_type: str, raw: bytes, now: int, note: bytes | None) -> None:
        if msg_type not in ADMIN or msg_type == "3":
            self.outbox.append((session, raw, note))


class InProcess:
    def __init__(self, recording: Recording, settings: Settings, rewriter: Rewriter, playback: Playback) -> None:
        logger.disable("gateway")
        # A capture holds no passwords, and nobody but us can reach this gateway.
        open_sessions = {
            name: msgspec.structs.replace(each, **_NO_CREDENTIALS) for name, each in settings.sessions.items()
        }
        self._settings = replace(settings, sessions=open_sessions)
        self._recording = recording
        self._rewriter = rewriter
        self._playback = playback
        self._sessions = {session.name: session for session in recording.sessions}
        self._connections: dict[Session, Connection] = {}
        self._journal = _StateOnlyJournal.in_memory()
        self._journal.outbox = []
        self._now = recording.steps[0].time
        self._gateway = Gateway(self._settings, self._journal, self._now)

    def play(self, steps: Iterable[Step]) -> None:
        try:
            for step in steps:
                self._playback.step = step
                if step.kind != "restart":
                    self._pass_time(step.time)
                self._now = step.time
                self._act(step)
                self._collect()
        finally:
            self._journal.close()

    def _pass_time(self, until: int) -> None:
        gateway = self._gateway
        while (due := gateway.next_deadline(self._now)) is not None and due < until - _WAKING_DELAY:
            self._now = max(due, self._now + 1)
            gateway.tick(self._now)
            self._collect()

    def _act(self, step: Step) -> None:
        session = step.session
        if session is not None:
            if step.kind == "request":
                self._request(session, step)
                return
            self._leave(session, politely=step.kind == "logout")
            if step.kind == "logon":
                self._log_on(session)
        elif step.operation is not None:
            self._operate(step, *step.operation)
        elif step.kind == "tick":
            self._gateway.tick(self._now)
        elif step is not self._recording.steps[0]:
            self._connections.clear()
            self._gateway = Gateway(self._settings, self._journal, self._now)

    def _request(self, session: Session, step: Step) -> None:
        if session not in self._connections or self._connections[session].closed:
            self._log_on(session)
        seq = self._gateway.acceptor.sessions[session.name].next_in
        self._playback.sent[session][seq] = step
        raw = self._rewriter.request(session, step.message, seq, self._now)
        self._gateway.receive(self._connections[session], raw, self._now)

    def _log_on(self, session: Session) -> None:
        now, logon = self._now, _FIXT_LOGON if session.version.startswith("FIX.5") else _LOGON
        connection = self._connections[session] = self._gateway.connect("127.0.0.1:0", now)
        self._playback.sent[session].clear()
        self._gateway.receive(connection, self._rewriter.request(session, logon, 1, now), now)
        if connection.closed:
            raise UserError(f"the gateway refuses the Logon of {session.name}; see its strict_dictionary")

    def _leave(self, session: Session, politely: bool) -> None:
        """A venue may treat a lost connection otherwise than a Logout."""
        if (connection := self._connections.pop(session, None)) and not connection.closed:
            if politely:
                seq = self._gateway.acceptor.sessions[session.name].next_in
                self._gateway.receive(connection, self._rewriter.request(session, _LOGOUT, seq, self._now), self._now)
            self._gateway.disconnect(connection, self._now)

    def _operate(self, step: Step, name: str, args: dict[str, object]) -> None:
        """What the operator did to a session's line or numbers shows in the recorded logons and logouts."""
        gateway = self._gateway
        if name in gateway.exchange.operations or name not in gateway.operations:
            try:
                gateway.operate(name, self._playback.identifiers.for_operation(name, args), self._now)
            except OperationError as error:
                difference = None if step.was_refused else f"{name} is refused now: {error}"
            else:
                difference = f"{name} was refused then, but is carried out now" if step.was_refused else None
            self._playback.operations.add(step)
            if difference:
                self._playback.differing_operations.append((step, difference))

    def _collect(self) -> None:
        """A journal has the reports for a client that is away. A log need not, if the client never comes back."""
        self._gateway.flush()
        for name, raw, note in self._journal.outbox:
            session = self._sessions.get(name)
            if session is None:
                continue
            if self._recording.is_journal or session in self._connections or session.last_answer_time >= self._now:
                self._playback.receive(session, read_any(raw), self._now, _decode_notes(note) if note else ())
        self._journal.outbox.clear()
