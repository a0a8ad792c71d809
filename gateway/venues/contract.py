"""What a venue is given, and what it must offer. All times are the market's clock, in nanoseconds."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeVar

import msgspec

from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection, Wording

Record = TypeVar("Record")
Key = int | str


@dataclass(frozen=True, slots=True)
class Member:
    """A session as its venue sees it."""

    name: str
    version: str  # FIX.4.2, FIX.4.4 or FIX.5.0SP2
    firm: str | None
    dialect: str
    plain: bool  # a stock client: no custom tag, value or message type may be sent to it
    options: Any  # the venue's own `VenueKind.options`


class Shelf(Protocol[Record]):
    """Stored records of one type. What is put here commits together with the replies that report it."""

    def put(self, key: Key, record: Record) -> None:
        """Stores the record as it is now. Put it again after changing it."""

    def get(self, key: Key) -> Record | None: ...

    def delete(self, key: Key) -> None: ...

    def items(self, start: Key | None = None, stop: Key | None = None) -> Iterator[tuple[Any, Record]]:
        """In key order, from `start` up to but not including `stop`."""

    def clear(self) -> None: ...


class Host(Protocol):
    """A venue's only way to the outside."""

    @property
    def members(self) -> Mapping[str, Member]:
        """The sessions that trade on this venue."""

    def shelf(self, name: str, record_type: type[Record]) -> Shelf[Record]:
        """This venue's records of one name. A record's type may only gain fields, at its end and with defaults."""

    def send(self, session: str, msg_type: str, body: str, rejects: Sequence[Wording] = ()) -> None:
        """Sends SOH-terminated fields. `rejects` are those that the message carries, for the log and the journal."""

    def word(self, member: Member, request: str, rejection: Rejection) -> Wording:
        """The rejection in the member's dialect. `request` is the catalogue's name for the request, such as D."""

    def is_logged_on(self, session: str) -> bool: ...

    def connection_was_lost(self, session: str) -> bool:
        """Whether the session last ended without a Logout from its client, as it does when the server is killed."""

    def wake_at(self, deadline: int) -> None:
        """Asks for `Venue.advance` once the deadline is reached. Ask again in `advance` for whatever is due next."""

    def venue(self, name: str) -> Any:
        """Another configured venue, or None. For reading only; ask each time, as it may have been rebuilt."""


@dataclass(frozen=True, slots=True)
class Operation:
    """Something the operator can do or see. It becomes an HTTP route, a `fixgw ctl` command and a scenario step.

    `args` holds the path's parameters and the body's keys. `run(args, now)` returns what JSON can encode,
    or raises OperationError before it has changed anything. A GET changes nothing and is not journalled.
    """

    name: str
    method: str
    path: str
    args: type[msgspec.Struct]
    run: Callable[[Any, int], object]
    help: str


class Venue(Protocol):
    """Built from its shelves alone: after a restart, and again after an unexpected exception."""

    dialect: str  # the catalogue of the venue's own list

    def request_kind(self, message: Message) -> str | None:
        """The catalogue's name for this request, or None if the venue has no such message type."""

    def handle(self, member: Member, message: Message, now: int) -> None:
        """Checks, applies and answers a request for which `request_kind` has a name."""

    def refuse(self, member: Member, message: Message, rejection: Rejection, now: int) -> None:
        """Answers such a request, however malformed, with this rejection. Only an identifier may be used up."""

    def advance(self, now: int) -> None:
        """Does what has fallen due, in order. Also called once after the venue is built."""

    def logged_on(self, member: Member, now: int) -> None: ...

    def logged_off(self, member: Member, now: int) -> None:
        """Also called after a restart for each session that was logged on when the server stopped."""

    def operations(self) -> Sequence[Operation]: ...

    def books(self, now: int) -> list[dict[str, Any]]:
        """One row a book, with `symbol`, `phase`, and whichever of these it has, prices as text:

        `class`, `reference_price`, `last_price`, `indicative_price`, `collar_low`, `collar_high`, `best_bid`,
        `best_ask`, `orders`.
        """

    def book(self, symbol: str, limit: int | None, now: int) -> dict[str, Any] | None:
        """`indicative_price`, `bids` and `asks`, at most `limit` a side. None if the symbol is not this venue's."""


@dataclass(frozen=True, slots=True)
class VenueKind:
    """What the package gateway.venues.NAME exports as KIND. Its section of the configuration is [NAME]."""

    config: type[msgspec.Struct]
    options: type[msgspec.Struct]  # the keys that a session on this venue may have beside the common ones
    default_dialect: Callable[[Any], str]
    check: Callable[[Any, Mapping[str, Member]], None]  # raises SettingError, with the key from the file's root
    build: Callable[[Any, Host, int], Venue]  # raises UserError if stored live state does not fit the configuration
    live_shelves: tuple[str, ...] = ("orders",)  # while one has records, the venue cannot leave the configuration
    # What a plain order of this member needs beyond symbol, side, size and price. The console's ticket starts with it.
    order_fields: Callable[[Any, Member], Mapping[int, str]] = lambda config, member: {}
