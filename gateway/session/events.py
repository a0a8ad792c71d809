"""What an observer of the session layer sees."""

from collections.abc import Callable
from typing import Literal, NamedTuple

Kind = Literal[
    "connected",
    "received",  # every well-framed message as it arrives, whatever then becomes of it
    "garbled",  # bytes that were dropped because they are no message
    "ignored",  # follows `received`: a duplicate, or a message that came after our Logout
    "refused",  # follows `received`: a Logon that was turned down, or a message answered by a session-level reject
    "logged_on",
    "sent",  # every message that goes to the connection, as it goes; not those stored for a member who is away
    "disconnected",
]


class Event(NamedTuple):
    kind: Kind
    time: int
    connection: int
    session: str | None  # None until a Logon has named a configured session
    raw: bytes  # passwords are masked
    detail: str


# Called in the middle of the session layer's work: it must not raise, nor call back into the gateway.
Observer = Callable[[Event], None]
