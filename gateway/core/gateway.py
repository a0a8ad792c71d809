"""The whole gateway without sockets or a clock. Live traffic, scenarios, replay and certification all drive it."""

from collections.abc import Collection, Sequence
from typing import Any

from loguru import logger

from gateway.core.clock import NoArguments
from gateway.core.exchange import Exchange, operation_arguments
from gateway.core.session_operations import SessionOperations
from gateway.session.acceptor import Acceptor, Output
from gateway.session.connection import Connection
from gateway.session.contract import Outgoing
from gateway.settings.model import Settings
from gateway.store.journal import Journal
from gateway.venues.contract import Operation

_RESET_TEXT = "The gateway was reset; both sequence numbers start again at 1"
_RESET_HELP = (
    "Drop every connection, and put books, orders, switches and sequence numbers back to the configured start. "
    "The old journal is kept."
)


class Gateway:
    """`now` is the wall clock in nanoseconds. After any input, call `flush`: nothing is stored or sent without it.

    Any method may raise JournalError. Once `flush` has, memory is ahead of the disk and the gateway must be dropped.
    """

    def __init__(self, settings: Settings, journal: Journal, now: int) -> None:
        self.settings = settings
        self.journal = journal
        self.exchange = Exchange(settings, journal, now)
        self.acceptor = Acceptor(
            settings.comp_id,
            settings.sessions,
            settings.limits,
            journal,
            self.exchange,
            journal.records.shelf("core.unannounced_resets", bool),
            settings.directory,
        )
        self.observers = self.acceptor.context.observers
        reset = Operation("reset", "POST", "/api/reset", NoArguments, self._reset, _RESET_HELP)
        self._own_operations = {each.name: each for each in (*self.session_operations(), reset)}
        self.deliver(self.exchange.tick(now), now)

    def connect(self, peer: str, now: int, certificate_names: Collection[str] = ()) -> Connection:
        """`peer` is HOST:PORT, which a session's allowed_addresses are checked against."""
        return self.acceptor.connect(peer, now, certificate_names)

    def receive(self, connection: Connection, data: bytes, now: int) -> None:
        self.acceptor.receive(connection, data, now)

    def disconnect(self, connection: Connection, now: int, reason: str = "the client closed the connection") -> None:
        connection.close(reason, now)

    def tick(self, now: int) -> None:
        self.deliver(self.exchange.tick(now), now)
        self.acceptor.tick(now)

    def next_deadline(self, now: int) -> int | None:
        """When `tick` next has work, never before `now`. Ask after `flush`."""
        deadlines = [
            due for due in (self.exchange.next_deadline(now), self.acceptor.next_deadline()) if due is not None
        ]
        return max(now, min(deadlines)) if deadlines else None

    @property
    def operations(self) -> dict[str, Operation]:
        return self._own_operations | self.exchange.operations

    def operate(self, name: str, args: dict[str, Any], now: int) -> Any:
        """Raises OperationError if the operation is refused. Flush in either case."""
        self.deliver(self.exchange.tick(now), now)
        operation = self._own_operations.get(name)
        if operation is None:
            result, outgoing = self.exchange.operate(name, args, now)
            self.deliver(outgoing, now)
            return result
        result = operation.run(operation_arguments(operation, args), now)
        if operation.method != "GET":
            self.journal.record_operation(name, args, now)
        return result

    def flush(self) -> list[Output]:
        """Commits, and returns (connection, bytes to write, whether to close it afterwards)."""
        self.acceptor.save_numbers()
        self.journal.commit()
        return self.acceptor.take_output()

    # Another session engine overrides these three.

    def deliver(self, messages: Sequence[Outgoing], now: int) -> None:
        self.acceptor.context.deliver(messages, now)

    def session_operations(self) -> list[Operation]:
        return SessionOperations(self.acceptor, self.settings).operations()

    def drop_connections(self, text: str, now: int) -> None:
        self.acceptor.drop_all(text, now)

    def _reset(self, _: object, now: int) -> dict[str, str | None]:
        self.drop_connections(_RESET_TEXT, now)
        self.acceptor.save_numbers()
        kept = self.journal.start_afresh(now)
        self.exchange = Exchange(self.settings, self.journal, now)
        self.acceptor.start_afresh(self.exchange)
        self.deliver(self.exchange.tick(now), now)
        logger.info("Reset to the configured start{}", f"; the old journal is {kept}" if kept else "")
        return {"old_journal": str(kept) if kept else None}
