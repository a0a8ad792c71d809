"""How a special service joins the venue without touching the path of an ordinary order."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Member, Operation
from gateway.venues.utp.config import UtpConfig
from gateway.venues.utp.entities import TradingClass
from gateway.venues.utp.market import Market
from gateway.venues.utp.request import Check, Shape


class RequestType(Protocol):
    @property
    def kind(self) -> str:
        """The catalogue's name for the request."""

    def handle(self, member: Member, message: Message) -> None:
        """Checks, applies and answers. If it raises Refusal, before any change, `refuse` gets the rejection."""

    def refuse(self, member: Member, message: Message, rejection: Rejection) -> None:
        """Answers the request, however malformed."""


class Service:
    """Override what is needed. A service is built from its shelves, before the live orders return to their books."""

    def __init__(self, market: Market) -> None:
        self.market = market

    @classmethod
    def check_config(cls, config: UtpConfig) -> None:
        """Raises SettingError."""

    def request_types(self) -> Mapping[str, RequestType]:
        """By MsgType."""
        return {}

    def adapt_checks(self, shape: Shape, checks: list[Check]) -> list[Check]:
        """The business checks for requests of one shape, in any class. Called once a shape."""
        return checks

    def operations(self) -> Sequence[Operation]:
        return ()

    def advance(self) -> None:
        """Does what has fallen due by `market.now`, and asks `market.host.wake_at` for the next thing."""

    def logged_off(self, member: Member) -> None:
        """The session's orders that end with it are already cancelled."""

    def end_day(self, trading_class: TradingClass) -> None:
        """The class is closed and its day orders have expired."""


def inserted(checks: list[Check], before: Check, *new: Check) -> list[Check]:
    """For `adapt_checks`. The list is unchanged if it lacks `before`."""
    if before not in checks:
        return checks
    at = checks.index(before)
    return [*checks[:at], *new, *checks[at:]]
