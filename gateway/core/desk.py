"""The operator's operations that span venues: looking at books, and trading in a session's name."""

from collections.abc import Callable
from typing import Annotated, Any

import msgspec

from gateway.core.clock import NoArguments
from gateway.core.host import Floor
from gateway.core.injection import find_member
from gateway.errors import OperationError
from gateway.fix.message import SOH, GarbledError, Message, parse
from gateway.venues.contract import Operation

MAX_SUBMITTED_CHARACTERS = 65_536
_ORDER_REQUESTS = ("D", "F", "G")


class ShowBook(msgspec.Struct, forbid_unknown_fields=True):
    symbol: Annotated[str, msgspec.Meta(description="An instrument or a contract")]
    limit: Annotated[int, msgspec.Meta(ge=1, le=1_000_000_000, description="The most orders a side")] | None = None


class Submit(msgspec.Struct, forbid_unknown_fields=True):
    session: Annotated[str, msgspec.Meta(description="A session, such as MEMBER1")]
    fields: Annotated[str, msgspec.Meta(max_length=MAX_SUBMITTED_CHARACTERS, description="Between | signs")]


class Desk:
    def __init__(self, floor: Floor, request: Callable[[str, Message, int], None]) -> None:
        self._floor = floor
        self._request = request
        self._counters = floor.records.shelf("core.counters", int)

    def operations(self) -> list[Operation]:
        return [
            Operation("books", "GET", "/api/books", NoArguments, self._books, "List the books of every venue."),
            Operation("book", "GET", "/api/books/{symbol}", ShowBook, self._book, "Show a book in priority order."),
            Operation(
                "submit",
                "POST",
                "/api/sessions/{session}/requests",
                Submit,
                self._submit,
                "Send a request such as '35=D|55=ACME|54=2|38=100|40=2|44=50|47=1' in a session's name. "
                "The session gets the reports.",
            ),
        ]

    def _books(self, _: object, now: int) -> list[dict[str, Any]]:
        return [{"venue": name, **row} for name, host in self._floor.hosts.items() for row in host.current.books(now)]

    def _book(self, args: ShowBook, now: int) -> dict[str, Any]:
        for host in self._floor.hosts.values():
            book = host.current.book(args.symbol, args.limit, now)
            if book is not None:
                return book
        raise OperationError(f"there is no book {args.symbol!r}", 404)

    def _submit(self, args: Submit, now: int) -> dict[str, list[str]]:
        member = find_member(self._floor.settings.members, args.session)
        message = _parse_request(args.fields)
        if message.msg_type in _ORDER_REQUESTS and 11 not in message.fields:
            number = (self._counters.get("submitted") or 0) + 1
            self._counters.put("submitted", number)
            message = Message((*message.tags, 11), [*message.values, f"OPERATOR-{number}"])
        outbox = self._floor.outbox
        start = len(outbox)
        self._request(member.name, message, now)
        answers = [f"35={kind}|{body.replace(SOH, '|')}" for to, kind, body, _ in outbox[start:] if to == member.name]
        return {"answers": answers}


def _parse_request(text: str) -> Message:
    delimited = text if SOH in text else text.replace("|", SOH)
    try:
        message = parse(f"{delimited.strip().rstrip(SOH)}{SOH}".encode("latin-1"))
    except (GarbledError, UnicodeEncodeError):
        raise OperationError("fields: expected Latin-1 text such as 35=D|55=ACME|54=1, with tag numbers") from None
    if not message.msg_type:
        raise OperationError("fields: MsgType (35) is missing")
    return message
