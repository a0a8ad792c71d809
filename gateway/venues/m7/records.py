"""What is stored of orders and trades. Fields may only be added, at the end and with a default."""

from enum import StrEnum

import msgspec


class Kind(StrEnum):
    """The values are those of PowerOrderType."""

    REGULAR = "O"
    ICEBERG = "I"
    STOP = "S"
    BLOCK = "B"
    BALANCE = "L"
    INDICATIVE = "C"
    QUOTE = "Q"
    OTC = "P"


class Restriction(StrEnum):
    NON = "NON"
    IOC = "IOC"
    FOK = "FOK"
    AON = "AON"


IMMEDIATE = (Restriction.IOC, Restriction.FOK)


class State(StrEnum):
    ACTIVE = "ACTI"
    HIBERNATED = "HIBE"
    FILLED = "FILL"
    CANCELLED = "DELE"
    EXPIRED = "EXPI"


OPEN = (State.ACTIVE, State.HIBERNATED)


class Order(msgspec.Struct, array_like=True, gc=False, kw_only=True, eq=False):
    id: int = 0
    session: str
    cl_ord_id: str
    trader: str
    member: str
    group: str
    area: str
    contract: str
    # As the client wrote them, for its reports.
    symbol: str
    account_sent: str
    area_sent: str
    kind: Kind
    restriction: Restriction
    buy: bool
    price: int
    quantity: int
    leaves: int = 0
    shown: int = 0
    filled: int = 0
    turnover: int = 0
    peak: int = 0
    delta: int = 0
    stop: int | None = None
    valid_until: int | None = None
    target: str = ""  # the balancing group that an OTC order is offered to
    account_type: str = ""
    text: str = ""
    list_id: str = ""
    state: State = State.ACTIVE
    revision: int = 1
    rank: int = 0

    @property
    def is_queued(self) -> bool:
        """Whether it stands in a book while it is active."""
        return self.kind not in (Kind.STOP, Kind.INDICATIVE, Kind.OTC)

    def show(self) -> None:
        self.shown = min(self.peak, self.leaves) if self.peak else self.leaves


class TradeState(StrEnum):
    ACTIVE = "ACTI"
    RECALL_REQUESTED = "RREQ"
    RECALL_REFUSED = "RREJ"
    RECALL_GRANTED = "RGRA"
    CANCELLED = "CNCL"


class Party(msgspec.Struct, array_like=True, gc=False):
    order_id: int
    member: str
    group: str
    area: str


class Trade(msgspec.Struct, array_like=True, gc=False):
    id: int
    contract: str
    price: int
    quantity: int
    time: int
    buyer: Party
    seller: Party
    otc: bool = False
    state: TradeState = TradeState.ACTIVE
    revision: int = 1

    def sides(self) -> tuple[tuple[Party, bool], tuple[Party, bool]]:
        return (self.buyer, True), (self.seller, False)
