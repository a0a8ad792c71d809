"""Picks one client's session out of a capture."""

from collections.abc import Iterator

from gateway.captures.reader import PACKETS, Capture
from gateway.captures.record import DAMAGE, Captured
from gateway.certify.transcript import ORDER_REQUESTS, Seen

_MOST_UNATTRIBUTED = 10_000
_MOST_NAMES = 100


class CapturedSession:
    """With no name given, the client is the first to send an order.

    Only if none does is it the first to log on, since a log may hold the venue's Logon before the client's.
    """

    def __init__(self, capture: Capture, name: str | None) -> None:
        self.name = name
        self._capture = capture
        self._clients: dict[str, None] = {}
        self._venues: set[str] = set()
        self._logons: dict[str, str] = {}
        self._time = 0

    @property
    def others(self) -> list[str]:
        venues = set(self._venues)
        clients = dict(self._clients)
        for sender, target in self._logons.items():
            if sender not in venues:
                clients[sender] = None
                venues.add(target)
        return [name[:64] for name in clients if name != self.name]

    def messages(self) -> Iterator[Seen]:
        waiting: list[Captured] = []
        for captured in self._capture:
            self._note_roles(captured)
            waiting.append(captured)
            if self.name is not None or len(waiting) > _MOST_UNATTRIBUTED:
                yield from self._released(waiting)
        yield from self._released(waiting)

    def _note_roles(self, captured: Captured) -> None:
        fields, msg_type = captured.message.fields, captured.message.msg_type
        sender, target = fields.get(49), fields.get(56, "")
        if not sender or max(len(self._clients), len(self._venues), len(self._logons)) > _MOST_NAMES:
            return
        if captured.from_client or msg_type in ORDER_REQUESTS:
            self._clients[sender] = None
            self._venues.add(target)
            self.name = self.name or sender
        elif msg_type == "A" and captured.from_client is None:
            self._logons.setdefault(sender, target)

    def _released(self, waiting: list[Captured]) -> Iterator[Seen]:
        name = self.name = self.name or next(iter(self._logons), None)
        for captured in waiting:
            fields = captured.message.fields
            if name is not None and name in (fields.get(49), fields.get(56)):
                self._time = captured.time or self._time
                # Any tool that edits a log spoils its lengths and checksums, so only damage in packets counts.
                kinds = captured.damage if self._capture.kind == PACKETS else ()
                damage = ", ".join(DAMAGE[kind] for kind in kinds)
                yield Seen(captured.message, fields.get(49) == name, self._time, captured.position, damage)
        waiting.clear()
