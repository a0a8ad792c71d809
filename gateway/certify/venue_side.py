"""The exchange's side of a live run: what it sees of the client's session, and what it can do to the market."""

import asyncio
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from gateway.captures.fields import read_any
from gateway.certify.transcript import Seen
from gateway.client.operations import describe, typed_arguments
from gateway.errors import OperationError
from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.server.server import Server
from gateway.session.contract import Application, Outgoing
from gateway.session.events import Event
from gateway.store import schema

_PAGE = 1000
_LONGEST_SLEEP = 0.1
_MOST_DAMAGED = 100


class VenueSide:
    """Messages come from the journal, so a report's evidence is what the console and `fixgw export` show."""

    def __init__(self, server: Server, session: str, reaction: int) -> None:
        self.server = server
        self.session = session
        self.disconnections = 0
        self._reaction = reaction
        self._damaged: list[Seen] = []
        self._last_id = 0
        self._stirred = asyncio.Event()
        server.gateway.observers.append(self._observe)

    @property
    def is_logged_on(self) -> bool:
        link = self.server.gateway.acceptor.sessions[self.session].link
        return link is not None and link.active

    def position(self) -> int:
        """The latest entry of the journal."""
        self._last_id = self.server.gateway.journal.reader().id_range()[1]
        return self._last_id

    def market_time(self) -> int:
        return self.server.gateway.exchange.clock.read(time.time_ns())

    def follow(self, after: int) -> Callable[[], list[Seen]]:
        """Each call of the result gives the session's messages since the call before."""
        damaged_read = sum(seen.place <= after for seen in self._damaged)

        def more() -> list[Seen]:
            nonlocal after, damaged_read
            found, reader = [], self.server.gateway.journal.reader()
            while page := reader.select(limit=_PAGE, after=after, kinds=schema.MESSAGE_KINDS, sessions=[self.session]):
                found += [Seen(read_any(e.data), e.kind == schema.RECEIVED, e.time, e.id) for e in page]
                after = page[-1].id
            after = self.position()
            found += self._damaged[damaged_read:]
            damaged_read = len(self._damaged)
            return found

        return more

    async def stir(self) -> None:
        """Returns when something has happened on a connection, and in any case soon."""
        with suppress(TimeoutError):
            async with asyncio.timeout(_LONGEST_SLEEP):
                await self._stirred.wait()
        self._stirred.clear()

    def explain(self, refusal: Seen) -> str:
        entries = self.server.gateway.journal.reader().select(limit=1, after=refusal.place - 1)
        dialects = self.server.settings.dialects
        why = [dialects.explain(Rejection(note.cause, note.values)) for each in entries for note in each.rejects()]
        return " ".join([f'"{refusal.get(58) or "no reason given"}".', *why])

    def operate(self, name: str, arguments: dict[str, Any]) -> Any:
        result = self.server.operate(name, typed_arguments(describe(self.server.operations[name]), arguments))
        link = self.server.gateway.acceptor.sessions[self.session].link
        if name == "logout" and link is not None and not link.active:
            # The plan, not `logout_seconds`, says how long the client has for its answer.
            link.logout_deadline = max(link.logout_deadline, time.time_ns() + self._reaction)
        return result

    def lie_in_wait(self, msg_type: str, request: dict[str, Any]) -> None:
        """Submits the request just before the venue gets the client's next message of this type."""
        context = self.server.gateway.acceptor.context
        context.application = _Ambush(context.application, self, msg_type, request)

    def stand_down(self) -> None:
        """Ends whatever a case has left armed."""
        gateway = self.server.gateway
        gateway.acceptor.context.application = gateway.exchange
        link = gateway.acceptor.sessions[self.session].link
        if link is not None and link.faults is not None:
            link.faults.damage = None
            for fault in ("silence", "delay"):
                with suppress(OperationError):
                    self.operate(fault, {"session": self.session, "duration": 0})

    def _observe(self, event: Event) -> None:
        if event.session == self.session:
            self.disconnections += event.kind == "disconnected"
            if event.kind == "garbled" and len(self._damaged) < _MOST_DAMAGED:
                self._damaged.append(Seen(read_any(event.raw), True, event.time, self._last_id + 1, event.detail))
        self._stirred.set()


class _Ambush:
    def __init__(self, inner: Application, side: VenueSide, msg_type: str, request: dict[str, Any]) -> None:
        self.on_logon, self.on_logout = inner.on_logon, inner.on_logout
        self._inner = inner
        self._side = side
        self._awaited: tuple[str, str] | None = (side.session, msg_type)
        self._request = request

    def on_message(self, session: str, message: Message, now: int) -> Sequence[Outgoing]:
        first: Sequence[Outgoing] = ()
        if self._awaited == (session, message.msg_type):
            self._awaited = None
            with suppress(OperationError):  # The case then misses the report that it expects.
                first = self._side.server.gateway.exchange.operate("submit", self._request, now)[1]
        return [*first, *self._inner.on_message(session, message, now)]
