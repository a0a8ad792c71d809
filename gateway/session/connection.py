"""One transport connection as the session layer sees it, and the surroundings that all of them share."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from loguru import logger

from gateway.fix.framing import Framer
from gateway.session.contract import Application, Outgoing, SessionFlags, SessionStore
from gateway.session.events import Event, Kind, Observer
from gateway.session.rate import Allowance
from gateway.session.settings import Limits

if TYPE_CHECKING:
    from gateway.session.link import Link
    from gateway.session.session import Session


@dataclass(slots=True)
class Context:
    comp_id: str
    limits: Limits
    store: SessionStore
    application: Application
    unannounced_resets: SessionFlags
    directory: Path  # where the settings' relative paths start
    sessions: dict[str, "Session"] = field(default_factory=dict)
    observers: list[Observer] = field(default_factory=list)
    # Dictionaries serve as sets that keep their order, so that a run can be repeated exactly.
    unflushed: dict["Connection", None] = field(default_factory=dict)
    renumbered: dict["Session", None] = field(default_factory=dict)
    resending: dict["Link", None] = field(default_factory=dict)
    stranger_warnings: Allowance = field(default_factory=lambda: Allowance(per_second=10, burst=200))

    def deliver(self, messages: Sequence[Outgoing], now: int) -> None:
        sessions = self.sessions
        for name, msg_type, body, note in messages:
            sessions[name].send(msg_type, body, now, note)


class Connection:
    """The transport keeps `unsent` up to date: the bytes that it has taken from us and the client has yet to read."""

    __slots__ = (
        "_warnings", "certificate_names", "closed", "context", "framer", "id", "link", "opened", "output", "peer",
        "session_name", "unsent",
    )  # fmt: skip

    def __init__(self, context: Context, number: int, peer: str, certificate_names: Collection[str], now: int) -> None:
        self.context = context
        self.id = number
        self.peer = peer
        self.certificate_names = certificate_names
        self.opened = now
        self.framer = Framer(context.limits.message_bytes)
        self.session_name: str | None = None
        self.link: Link | None = None
        self.output: list[bytes] = []
        self.unsent = 0
        self.closed = False
        self._warnings = Allowance(per_second=1, burst=50)

    def write(self, raw: bytes, now: int) -> None:
        self.output.append(raw)
        context = self.context
        context.unflushed[self] = None
        if context.observers:
            self.notify("sent", now, raw)

    def close(self, reason: str, now: int) -> None:
        """What has been written still goes out."""
        if self.closed:
            return
        self.closed = True
        self.context.unflushed[self] = None
        self.notify("disconnected", now, detail=reason)
        if self.link is not None:
            logger.info("{}: disconnected: {}", self.session_name, reason)
            self.link.detach(now)

    def notify(self, kind: Kind, now: int, raw: bytes = b"", detail: str = "") -> None:
        for observer in self.context.observers:
            observer(Event(kind, now, self.id, self.session_name, raw, detail))

    def warn(self, text: str, now: int) -> None:
        """Tells the operator. Rationed, so that no client can flood the log."""
        if self.link is not None:
            if self._warnings.take(now):
                logger.warning("{}: {}", self.session_name, text)
        elif self.context.stranger_warnings.take(now):
            logger.warning("{}: {}", self.peer, text)


def quoted(value: str | None) -> str:
    """A client's text, made safe and short for a log line or a Text field."""
    if value is None:
        return "none"
    return ascii(value[:64]) + ("..." if len(value) > 64 else "")
