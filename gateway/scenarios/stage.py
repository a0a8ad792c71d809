"""What a scenario plays on: a gateway in this process, or an acceptor across a socket."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

from gateway.client.participant import Participant
from gateway.settings.model import Settings


class Failure(AssertionError):
    """The gateway did not do what the scenario says. `details` are lines to show under the summary."""

    def __init__(self, summary: str, details: Sequence[str] = ()) -> None:
        super().__init__("\n".join([summary, *details]))
        self.summary = summary
        self.details = list(details)


class Stage(Protocol):
    settings: Settings

    def wall_time(self) -> int: ...

    def market_time(self) -> int: ...

    def logon_defaults(self, member: Participant) -> list[tuple[int, str]]: ...

    def open(self, member: Participant) -> None: ...

    def close(self, member: Participant) -> None: ...

    def deliver(self, member: Participant) -> None:
        """Sends what the member has to send, and lets the acceptor act on it."""

    def receive(self, until: Callable[[], object] | None = None) -> None:
        """Takes in messages until the condition holds or patience ends; with no condition, until all is quiet."""

    def operate(self, name: str, arguments: Mapping[str, object]) -> Any:
        """The result as plain JSON data. Raises OperationError."""

    def wait(self, duration: int) -> None: ...

    def restart(self) -> None: ...
