"""A market model with a hidden book beside the lit one. Subclasses say what is hidden, and who meets it."""

from collections.abc import Iterator, Sequence

from gateway.market.matching import Band
from gateway.venues.refusal import Refusal
from gateway.venues.utp import planning
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.hidden.book import HiddenBook, Quote, Slot
from gateway.venues.utp.hidden.matching import HiddenPlan, Taker, hidden_offers, plan_across
from gateway.venues.utp.hidden.takers import resting_takers
from gateway.venues.utp.lit import LitModel
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.planning import Plan
from gateway.venues.utp.terms import AUCTION_ONLY, BUY, CONTINUOUS, IMMEDIATE, PEG, SELL
from gateway.venues.utp.trades import record_trade


def is_trading(instrument: Instrument) -> bool:
    return instrument.trading_class.phase == CONTINUOUS and not instrument.config.closed


def displayed_quote(instrument: Instrument) -> Quote:
    return Quote(instrument.book.bids.best, instrument.book.asks.best) if is_trading(instrument) else Quote()


class HiddenModel(LitModel):
    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self._books: dict[str, HiddenBook] = {}
        self.plan_trades = self.plan_displayed

    def slot_for(self, order: Order) -> Slot | None:
        """A new slot for the order, or None if all of it belongs in the lit book."""
        raise NotImplementedError

    def price_of(self, order: Order, quote: Quote) -> int | None:
        """Where the order's slot stands. None parks it."""
        raise NotImplementedError

    def meets_all_hidden(self, order: Order) -> bool:
        """Whether an incoming order also meets the hidden orders that keep away from displayed ones."""
        return True

    def is_running(self, instrument: Instrument) -> bool:
        """While it is not, the hidden book does not trade."""
        return True

    def bands(self, instrument: Instrument, centre: int | None) -> Sequence[Band]:
        """A trade at a hidden order's price must lie in each."""
        band = instrument.collars(centre)
        return [] if band is None else [band]

    def quote(self, instrument: Instrument) -> Quote:
        return displayed_quote(instrument)

    def book(self, instrument: Instrument) -> HiddenBook:
        """With its pegs at their present prices."""
        book = self._stale_book(instrument)
        book.follow(self.quote(instrument))
        return book

    def plan(self, instrument: Instrument, order: Order, centre: int | None = None) -> Plan | None:
        slot = self.slot_for(order)
        if slot is None:
            return super().plan(instrument, order, centre)
        if order.type == PEG:
            order.price = None
        if instrument.trading_class.in_call or order.time_in_force in AUCTION_ONLY:
            return None
        if order.peak:
            # The reserve looks for its own price once the order rests.
            return self.plan_trades(instrument, order, centre)
        return self._plan_hidden(instrument, slot)

    def plan_displayed(self, instrument: Instrument, order: Order, centre: int | None) -> Plan | None:
        """The trades of an order that is bound for the lit book."""
        if not self._stale_book(instrument).slots:
            return planning.plan_trades(instrument, order, centre)
        taker = Taker(order, order.leaves, order.price, self_trade_policy=_self_trade_policy(instrument, order))
        return self.plan_taker(instrument, taker, centre)

    def plan_taker(self, instrument: Instrument, taker: Taker, centre: int | None = None) -> HiddenPlan | None:
        book = self.book(instrument)
        queues = book.sides if self.meets_all_hidden(taker.order) else book.willing
        slots = queues[_opposite(taker.order.side)] if self.is_running(instrument) else ()
        hidden = hidden_offers(instrument, taker, slots, self.bands(instrument, centre))
        return plan_across(instrument, taker, hidden, centre)

    def execute(self, instrument: Instrument, order: Order, plan: Plan | None, request: str) -> None:
        super().execute(instrument, order, plan, request)
        if plan is None:
            self.settle(instrument)

    def place(self, instrument: Instrument, order: Order) -> None:
        slot = self.slot_for(order)
        if slot is not None:
            self._stale_book(instrument).add(slot)
        if slot is None or order.peak:
            super().place(instrument, order)

    def lift(self, instrument: Instrument, order: Order) -> None:
        book = self._stale_book(instrument)
        if order.peak or order.id not in book.slots:
            super().lift(instrument, order)
        book.discard(order)

    def swap(self, instrument: Instrument, old: Order, new: Order) -> None:
        if self.slot_for(new) is None:
            super().swap(instrument, old, new)
        else:
            self.lift(instrument, old)
            self.place(instrument, new)

    def trade(self, instrument: Instrument, order: Order, plan: Plan, request: str) -> list[int]:
        _draw_on_reserves(plan)
        return super().trade(instrument, order, plan, request)

    def take(self, instrument: Instrument, resting: Order, quantity: int) -> None:
        if resting in instrument.book.side(resting.side == BUY):
            super().take(instrument, resting, quantity)
        else:
            resting.leaves -= quantity
        if not resting.leaves:
            self._stale_book(instrument).discard(resting)

    def settle(self, instrument: Instrument, prices: list[int] | None = None) -> None:
        """Resting hidden orders may now reach each other, or the lit book."""
        super().settle(instrument, prices)
        while prices := self._match_resting(instrument):
            super().settle(instrument, prices)

    def takers(self, instrument: Instrument) -> Iterator[Slot]:
        return resting_takers(instrument, self.book(instrument))

    def _stale_book(self, instrument: Instrument) -> HiddenBook:
        book = self._books.get(instrument.id)
        if book is None:
            book = self._books[instrument.id] = HiddenBook(self.price_of)
        return book

    def _plan_hidden(self, instrument: Instrument, slot: Slot) -> Plan | None:
        order, plan = slot.order, None
        slot.price = self.price_of(order, self.quote(instrument))
        if slot.price is not None:
            taker = _as_taker(slot, _self_trade_policy(instrument, order))
            plan = self.plan_taker(instrument, taker)
            if plan is None and order.min_qty and order.time_in_force in IMMEDIATE:
                without_minimum = self.plan_taker(instrument, taker._replace(minimum=0))
                if without_minimum is not None:
                    raise Refusal("min_qty_not_fillable", min_qty=order.min_qty, available=without_minimum.quantity)
        if order.time_in_force in IMMEDIATE:
            planning.check_immediacy(instrument, order, plan, None)
        return plan

    def _match_resting(self, instrument: Instrument) -> list[int]:
        """Lets one slot take what it can, and returns the prices traded."""
        if not (self._stale_book(instrument).slots and is_trading(instrument) and self.is_running(instrument)):
            return []
        for slot in self.takers(instrument):
            order = slot.order
            policy = "off" if _self_trade_policy(instrument, order) == "off" else "skip"
            plan = self.plan_taker(instrument, _as_taker(slot, policy)) if slot.quantity else None
            if plan is not None and plan.fills:
                break
        else:
            return []
        _draw_on_reserves(plan)
        if order.peak:
            order.hidden -= plan.quantity
        for other, quantity, price in plan.fills:
            self.take(instrument, order, quantity)
            self.take(instrument, other, quantity)
            record_trade(self.market, instrument, order, other, quantity, price)
        self.store_filled(instrument, [order, *(other for other, _, _ in plan.fills)])
        return [price for _, _, price in plan.fills]


def _as_taker(slot: Slot, policy: str) -> Taker:
    order = slot.order
    return Taker(
        order, slot.quantity, slot.price, slot.meets_displayed, order.min_qty, slot.minimum_is_per_trade, policy
    )


def _draw_on_reserves(plan: Plan) -> None:
    """`take` uses the displayed part first, unless the reserve has already shrunk by as much."""
    for order, quantity in plan.reserves if isinstance(plan, HiddenPlan) else ():
        order.hidden -= quantity


def _self_trade_policy(instrument: Instrument, order: Order) -> str:
    return instrument.trading_class.config.self_trade_prevention if order.prevents_self_trade else "off"


def _opposite(side: str) -> str:
    return SELL if side == BUY else BUY
