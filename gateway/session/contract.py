"""What the session layer needs from the application above it and from the journal."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from gateway.fix.message import Message

# (session, MsgType, SOH-terminated body fields, a note that the journal keeps with the message)
Outgoing = tuple[str, str, str, bytes | None]


class Application(Protocol):
    """Each call returns the messages to send, to any session. None of them raises, but for a journal failure."""

    def on_logon(self, session: str, now: int) -> Sequence[Outgoing]: ...

    def on_logout(self, session: str, now: int, lost: bool) -> Sequence[Outgoing]:
        """`lost` unless the client ended the session itself, with a Logout."""

    def on_message(self, session: str, message: Message, now: int) -> Sequence[Outgoing]: ...


class SessionFlags(Protocol):
    """A stored mark on some sessions, committed with the SessionStore."""

    def get(self, key: str) -> bool | None: ...

    def put(self, key: str, record: bool) -> None: ...

    def delete(self, key: str) -> None: ...


class SessionStore(Protocol):
    """Writes are buffered until the owner commits. Reads see them at once."""

    def sequence_numbers(self, session: str) -> tuple[int, int]:
        """The next number expected from the client, and the next to send. (1, 1) for a new session."""

    def set_sequence_numbers(self, session: str, next_in: int, next_out: int) -> None: ...

    def start_over(self, session: str) -> None:
        """Both numbers go back to 1, and earlier messages can no longer be resent."""

    def record_received(self, session: str, seq: int, msg_type: str, raw: bytes, now: int) -> None:
        """The caller has masked any password."""

    def record_turn(self, session: str, seq: int, taken: bool, now: int) -> None:
        """Off the ordinary path, a request is held on arrival, and taken if and when its turn comes. Replay asks."""

    def record_sent(self, session: str, seq: int, msg_type: str, raw: bytes, now: int, note: bytes | None) -> None:
        """A message's first sending, or its place in the queue of a member who is away."""

    def record_resent(self, session: str, seq: int, msg_type: str, raw: bytes, now: int) -> None:
        """A PossDup copy or a gap fill: kept for the record, never resent itself."""

    def sent(self, session: str, first: int, last: int) -> Iterator[tuple[int, bytes]]:
        """The `record_sent` messages numbered `first` to `last`, in order. Archived ones are missing."""
