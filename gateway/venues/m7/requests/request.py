"""One request in hand, and the reading of its single fields."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.numbers import parse_decimal
from gateway.fix.timestamps import parse_timestamp
from gateway.venues.contract import Member
from gateway.venues.m7 import tags
from gateway.venues.m7.engine import Engine
from gateway.venues.m7.market import Market
from gateway.venues.m7.reference import Trader
from gateway.venues.m7.wording import invalid
from gateway.venues.refusal import Refusal

MAX_ID_LENGTH = 40


@dataclass(slots=True)
class Request:
    """`fields` are the message's, or those of one order in it. `user` is the session's trader."""

    market: Market
    engine: Engine
    member: Member
    user: Trader
    message: Message
    fields: Mapping[int, str]
    now: int

    def with_fields(self, fields: Mapping[int, str]) -> "Request":
        return replace(self, fields=fields)

    def text(self, tag: int) -> str:
        return self.fields.get(tag, "")

    def required(self, tag: int, cause: str) -> str:
        value = self.fields.get(tag)
        if not value:
            raise Refusal(cause)
        return value

    def optional(self, tag: int, cause: str) -> str | None:
        """A tag may be left out, but not sent without a value."""
        return self.required(tag, cause) if tag in self.fields else None

    def identifier(self, tag: int, name: str) -> str:
        value = self.text(tag)
        if not value:
            raise invalid(f"{name} ({tag}) is missing")
        if len(value) > MAX_ID_LENGTH:
            raise Refusal("value_is_too_long", value=value, field=name)
        return value

    def number(self, tag: int, name: str) -> str | None:
        value = self.fields.get(tag)
        if value and parse_decimal(value) is None:
            raise invalid(f"{name} ({tag}) is not a number")
        return value or None

    def whole_number(self, tag: int, name: str) -> int | None:
        value = self.fields.get(tag)
        if value and as_whole_number(value) is None:
            raise invalid(f"{name} ({tag}) is not a whole number")
        return int(value) if value else None

    def time(self, tag: int, name: str) -> int | None:
        value = self.fields.get(tag)
        moment = parse_timestamp(value) if value else None
        if value and moment is None:
            raise invalid(f"{name} ({tag}) is not a UTC timestamp")
        return moment

    def is_on_behalf(self) -> bool:
        value = self.fields.get(tags.ON_BEHALF, "N")
        if value not in ("Y", "N"):
            raise invalid("OnBehalf is neither Y nor N")
        return value == "Y"

    def answer(self, msg_type: str, *pairs: tuple[int, object]) -> None:
        self.market.host.send(self.member.name, msg_type, join_fields(pairs))

    def acknowledge(self, request_id: str, *pairs: tuple[int, object]) -> None:
        """For the requests that standard FIX gives no answer to."""
        if not self.member.plain:
            self.answer("UMA", (372, self.message.msg_type), (tags.CL_ORD_ID, request_id), *pairs)


def as_whole_number(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) <= 18 else None


def entries(message: Message, opener: int) -> list[dict[int, str]]:
    """A repeating group's entries, however they are nested or counted. Each starts at `opener`."""
    found: list[dict[int, str]] = []
    for tag, value in message.pairs():
        if tag == opener:
            found.append({})
        if found:
            found[-1].setdefault(tag, value)
    return found
