"""What is stored. A record may only gain fields, at its end and with defaults."""

from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import Struct

Status = Literal["pending", "confirmed", "matched", "withdrawn", "refused", "expired", "cancelled"]


class Terms(Struct, frozen=True):
    """What two declarations must agree on to match."""

    symbol: str
    kind: str
    buyer: str
    seller: str
    quantity: Decimal  # 0 in a fund order for an amount of cash
    cash: Decimal | None
    price: Decimal  # 0 where the venue sets the price
    settlement_days: int | None  # None if the parties settle between themselves
    guaranteed: bool


class Booking(Struct):
    """One side's own details, which the other party is never shown."""

    report_id: str | None = None
    account: str | None = None
    origin: str | None = None
    clearing_mode: str | None = None
    principal: str | None = None
    client: str | None = None
    client_source: str | None = None


class Declaration(Struct, kw_only=True):
    """From its entry to its end. Once matched it is a trade, under the same number."""

    number: int = 0
    status: Status = "pending"
    declarer: str
    terms: Terms
    buy: Booking
    sell: Booking
    quantity: Decimal
    price: Decimal
    trade_date: date
    traded_at: int
    place: str | None = None
    vwap_period: tuple[int, int] | None = None
    other_factors: str | None = None
    publication: str | None = None
    cut_off: int | None = None
    deadline: int | None = None  # of the pending declaration, or of the request to cancel the trade
    cancel_asked_by: str | None = None
    reports: int = 0

    @property
    def is_open(self) -> bool:
        """Whether it waits for something: an answer, a net asset value, or consent to cancel."""
        return self.status in ("pending", "confirmed") or self.cancel_asked_by is not None

    @property
    def is_trade(self) -> bool:
        return self.status in ("confirmed", "matched")

    @property
    def counterparty(self) -> str:
        return self.other_than(self.declarer)

    def other_than(self, member: str) -> str:
        return self.terms.seller if member == self.terms.buyer else self.terms.buyer
