"""Deliberate misbehaviour on the way out, to see how a client copes. It lasts no longer than the connection."""

from typing import Literal

from gateway.fix.encode import checksum
from gateway.session.connection import Connection

Harm = Literal["checksum", "length"]


class Faults:
    """The store always has the sound message, so a resend mends whatever is done here."""

    __slots__ = ("_connection", "_held", "damage", "delayed_until", "held_bytes", "silent_until")

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._held: list[bytes] = []
        self.held_bytes = 0
        self.damage: tuple[Harm, str | None] | None = None  # and the MsgType to wait for
        self.delayed_until = 0
        self.silent_until = 0

    def deadlines(self) -> list[int]:
        """The ends of a delay and a silence that `tick` has not yet seen pass."""
        return [until for until in (self.delayed_until, self.silent_until) if until]

    def write(self, raw: bytes, msg_type: str, now: int) -> None:
        if now < self.silent_until:
            return
        if self.damage is not None and self.damage[1] in (None, msg_type):
            raw, self.damage = _damaged(raw, self.damage[0]), None
        self._held.append(raw)
        self.held_bytes += len(raw)
        self.tick(now)

    def tick(self, now: int) -> None:
        if now >= self.silent_until:
            self.silent_until = 0
        if now >= self.delayed_until:
            self.release(now)

    def release(self, now: int) -> None:
        """Ends a delay."""
        for raw in self._held:
            self._connection.write(raw, now)
        self._held.clear()
        self.held_bytes = self.delayed_until = 0


def _damaged(raw: bytes, harm: Harm) -> bytes:
    content = raw[: -len(b"10=000\x01")]
    if harm == "checksum":
        return b"%s10=%03d\x01" % (content, (checksum(content) + 1) % 256)
    # Too short rather than too long, which would take the next message with it.
    begin_string, _, body = content.split(b"\x01", 2)
    content = b"%s\x019=%d\x01%s" % (begin_string, len(body) - 5, body)
    return b"%s10=%03d\x01" % (content, checksum(content))
