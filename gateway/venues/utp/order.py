"""The stored records. Each may only gain fields, at its end and with defaults."""

from decimal import Decimal

import msgspec

from gateway.venues.utp.terms import NEW, Phase


class Breach(msgspec.Struct, array_like=True, gc=False):
    """A collar has stopped the order. A confirmation must repeat `price` and `quantity` by the `deadline`."""

    price: int | None
    quantity: int
    deadline: int
    bound: int
    count: int
    above: bool = False  # the bound is the high collar


class Order(msgspec.Struct, array_like=True, gc=False, eq=False):
    """Prices are in units of 10**-decimals."""

    session: str
    firm: str
    symbol: str
    decimals: int
    cl_ord_id: str
    side: str
    type: str  # as entered: a triggered stop and a priced market-to-limit order keep theirs
    time_in_force: str
    capacity: str
    quantity: int
    leaves: int
    id: int = 0
    rank: int = 0  # its place in time; it is renewed when the order loses priority
    status: str = NEW
    limit: int | None = None  # the member's Price
    price: int | None = None  # where it stands in the book
    filled: int = 0
    value: int = 0  # the sum of price times quantity over its fills
    peak: int = 0
    hidden: int = 0
    min_qty: int = 0
    stop: int = 0
    triggered: bool = False
    expires: int = 0
    prevents_self_trade: bool = False
    cancel_on_disconnect: bool = False
    legacy_id: str = ""  # the OrderID of an order from the legacy access point
    account: str = ""
    location: str = ""
    technical_type: str = ""
    standard_echo: str = ""  # further fields for its reports, ready to send
    custom_echo: str = ""  # the same, of those that a plain member must not get
    breach: Breach | None = None
    extra: dict[str, int | str] | None = None  # for the special services

    @property
    def order_id(self) -> str:
        return self.legacy_id or str(self.id)


class Trade(msgspec.Struct, array_like=True, gc=False):
    symbol: str
    decimals: int
    price: int
    quantity: int
    time: int
    buy_order: int
    sell_order: int
    buy_execution: int
    sell_execution: int
    cancelled: bool = False


class Counters(msgspec.Struct, array_like=True, gc=False):
    """The last number given out of each kind."""

    order: int = 0  # identifiers and ranks share it, so that most orders hold one number for both
    execution: int = 0
    trade: int = 0
    used: int = 0  # orders and trades that count against the capacity


class DayPrices(msgspec.Struct, array_like=True, gc=False):
    decimals: int
    previous_close: int | None = None  # None: the configured reference price
    last: int | None = None
    high: int | None = None
    low: int | None = None
    volume: int = 0
    turnover: Decimal = Decimal(0)  # a day's sum can pass 64 bits
    collar_centre: int | None = None  # where a confirmation has moved the collars, until the next trade
    static_centre: int | None = None
    closed_range: tuple[int, int, int] | None = None  # the ended day's low and high, and the midnight that voids them


class ClassState(msgspec.Struct, array_like=True):
    phase: Phase
    plan: str  # what the configuration said of phases; when that changes, the class follows it afresh
    scheduled_until: int = 0  # the schedule has been followed up to this time
    first_trade: int = 1  # no earlier trade belongs to the class's current day
    day_ended: bool = False


class Listing(msgspec.Struct, array_like=True):
    """What an instrument's live orders rely on."""

    decimals: int
    class_id: str
    model: str
