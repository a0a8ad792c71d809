"""The session layer's front: bytes and time in, bytes out. It has no socket, clock or disk."""

from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path

from gateway.fix.framing import Damage
from gateway.fix.message import GarbledError, Message, parse
from gateway.session import inbound, logon, recovery, timers
from gateway.session.connection import Connection, Context
from gateway.session.contract import Application, SessionFlags, SessionStore
from gateway.session.passwords import masked, masked_bytes
from gateway.session.session import Session
from gateway.session.settings import Limits, SessionSettings

# (connection, bytes to write, whether to close it afterwards)
Output = tuple[Connection, bytes, bool]

_TLS_HANDSHAKE = b"\x16\x03"


class Acceptor:
    def __init__(
        self,
        comp_id: str,
        sessions: Mapping[str, SessionSettings],
        limits: Limits,
        store: SessionStore,
        application: Application,
        unannounced_resets: SessionFlags,
        directory: Path,
    ) -> None:
        self.context = Context(comp_id, limits, store, application, unannounced_resets, directory)
        self.sessions = self.context.sessions
        self.sessions.update({name: Session(self.context, name, settings) for name, settings in sessions.items()})
        self.connections: dict[Connection, None] = {}
        self._numbers = count(1)

    def connect(self, peer: str, now: int, certificate_names: Collection[str] = ()) -> Connection:
        connection = Connection(self.context, next(self._numbers), peer, certificate_names, now)
        connection.notify("connected", now, detail=peer)
        self.connections[connection] = None
        if len(self.connections) > self.context.limits.connections:
            self._make_room(now)
        return connection

    def receive(self, connection: Connection, data: bytes, now: int) -> None:
        context = self.context
        if (link := connection.link) is not None:
            context.renumbered[link.session] = None
        for raw in connection.framer.feed(data):
            if connection.closed:
                return
            if not isinstance(raw, bytes):
                self._garbled(connection, raw, now)
                continue
            try:
                message = parse(raw)
            except GarbledError as error:
                self._garbled(connection, Damage(str(error), raw), now)
                continue
            link = connection.link
            if link is None:
                self._first_message(connection, message, now)
                continue
            if context.observers:
                connection.notify("received", now, masked(message))
            link.last_received = now
            link.test_request_at = None
            inbound.receive(link, message, now)

    def tick(self, now: int) -> None:
        for connection in self.connections:
            if not connection.closed:
                timers.tick(connection, now)
                self.check_backlog(connection, now)
        self.continue_resends(now)

    def next_deadline(self) -> int | None:
        """When `tick` next has work. It may lie in the past."""
        if self.busy:
            return 0
        deadlines = (due for each in self.connections if not each.closed for due in timers.deadlines(each))
        return min(deadlines, default=None)

    @property
    def busy(self) -> bool:
        """Whether `continue_resends` has work that it can do now."""
        return bool(self.context.resending) and any(map(recovery.can_resend, self.context.resending))

    def continue_resends(self, now: int) -> None:
        for link in list(self.context.resending):
            recovery.continue_resend(link, now)

    def check_backlog(self, connection: Connection, now: int) -> None:
        link, limit = connection.link, self.context.limits.buffer_bytes
        if link is not None and link.backlog() > limit:
            link.end(f"The client does not read: more than the limit of {limit} bytes are waiting for it", now)

    def log_out_all(self, text: str, now: int) -> None:
        for connection in self.connections:
            if connection.link is None:
                connection.close(text, now)
            else:
                connection.link.log_out(text, now)

    def drop_all(self, text: str, now: int) -> None:
        """Logs everyone out without waiting for their answers."""
        self.log_out_all(text, now)
        for connection in self.connections:
            connection.close(text, now)

    def start_afresh(self, application: Application) -> None:
        """Call when no one is connected and the store has been emptied."""
        self.context.application = application
        for session in self.sessions.values():
            session.next_in = session.next_out = 1
            session.reset_unannounced = False

    def save_numbers(self) -> None:
        """Call before each commit of the store."""
        context = self.context
        for session in context.renumbered:
            context.store.set_sequence_numbers(session.name, session.next_in, session.next_out)
        context.renumbered.clear()

    def take_output(self) -> list[Output]:
        """Call after the commit: nothing may leave before it."""
        output = []
        for connection in self.context.unflushed:
            output.append((connection, b"".join(connection.output), connection.closed))
            connection.output.clear()
            if connection.closed:
                self.connections.pop(connection, None)
        self.context.unflushed.clear()
        return output

    def _first_message(self, connection: Connection, message: Message, now: int) -> None:
        if message.fields.get(49) in self.sessions:
            connection.session_name = message.fields[49]
        connection.notify("received", now, masked(message))
        logon.receive(connection, message, now)

    def _garbled(self, connection: Connection, damage: Damage, now: int) -> None:
        if self.context.observers:
            connection.notify("garbled", now, masked_bytes(damage.data), damage.problem)
        if connection.link is None:
            tls = damage.data.startswith(_TLS_HANDSHAKE)
            why = "the client speaks TLS, which this port does not" if tls else damage.problem
            connection.warn(f"disconnected before Logon: {why}", now)
            connection.close(why, now)
        elif damage.fatal:
            connection.link.end(damage.problem, now)
        else:
            connection.warn(f"garbled message ignored: {damage.problem}", now)

    def _make_room(self, now: int) -> None:
        """The longest wait for a Logon ends, so that idle connections cannot lock members out."""
        limit = self.context.limits.connections
        still_open = [connection for connection in self.connections if not connection.closed]
        if len(still_open) > limit:
            oldest = next(connection for connection in still_open if connection.link is None)
            oldest.warn(f"disconnected: over the limit of {limit} connections", now)
            oldest.close(f"over the limit of {limit} connections", now)
