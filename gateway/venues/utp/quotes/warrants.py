"""The warrants market model: a lit book that holds the provider's quote, on which the stops trigger."""

from gateway.market.matching import reachable, sweep
from gateway.venues.refusal import Refusal
from gateway.venues.utp import planning, tags
from gateway.venues.utp.checks import access, amendment, instructions, limits
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.lit import LitModel
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.planning import Plan
from gateway.venues.utp.request import Check, Request, Shape, has, when
from gateway.venues.utp.service import inserted
from gateway.venues.utp.terms import AUCTION_ONLY, BUY, CLOSED, CONTINUOUS, IMMEDIATE, MARKET, SELL

QUOTE = "quote"  # the key in `Order.extra` that marks a quote's side


def is_quote(order: Order) -> bool:
    return order.extra is not None and QUOTE in order.extra


class WarrantModel(LitModel):
    """The list of 2009 has no such model, so under it these classes trade as any other."""

    def __init__(self, market: Market) -> None:
        super().__init__(market)
        # By symbol and side, then by firm. One that has ended stays until the next takes its place.
        self._quotes: dict[tuple[str, str], dict[str, Order]] = {}

    def quotes(self, instrument: Instrument, side: str) -> dict[str, Order]:
        """The live quotes on one side, by firm."""
        return {firm: order for firm, order in self._quotes.get((instrument.id, side), {}).items() if order.leaves}

    def trigger_price(self, instrument: Instrument, side: str) -> int | None:
        """What a stop on this side watches: the best quote that it could trade with."""
        quotes = self.quotes(instrument, SELL if side == BUY else BUY)
        prices = [order.price for order in quotes.values() if order.price]
        return (min if side == BUY else max)(prices, default=None)

    def adapt_checks(self, shape: Shape, checks: list[Check]) -> list[Check]:
        checks = inserted(checks, amendment.still_modifiable, _replaces_no_quote)
        if not shape.modern:
            return checks
        checks = inserted(checks, access.market_open, _not_knocked_out)
        checks = inserted(checks, instructions.self_trade_prevention, _suits_payment, _no_min_qty)
        return [_trigger_ahead_of_quote if check is limits.trigger_ahead_of_market else check for check in checks]

    def place(self, instrument: Instrument, order: Order) -> None:
        super().place(instrument, order)
        if is_quote(order):
            self._quotes.setdefault((instrument.id, order.side), {})[order.firm] = order

    def plan(self, instrument: Instrument, order: Order, centre: int | None = None) -> Plan | None:
        if (
            instrument.config.stage != "payment"
            or not self.market.rulebook.modern
            or instrument.trading_class.in_call
            or order.time_in_force in AUCTION_ONLY
        ):
            return super().plan(instrument, order, centre)
        # The residual value has nothing to do with the last trade, so neither the reference nor a collar counts.
        resting = instrument.book.side(order.side != BUY)
        plan = sweep(reachable(resting, order.price, order.price or instrument.reference), order.leaves)
        if order.time_in_force in IMMEDIATE:
            planning.check_immediacy(instrument, order, plan, centre)
        return plan

    def triggered_stops(self, instrument: Instrument, prices: list[int]) -> list[Order]:
        if not self.market.rulebook.modern:
            return super().triggered_stops(instrument, prices)
        if instrument.trading_class.phase != CONTINUOUS or instrument.config.closed:
            return []
        return [
            order
            for side, stops in instrument.stops.items()
            if stops.waiting and (price := self.trigger_price(instrument, side))
            for order in stops.reached_by(price)
        ]


def warrant_model(instrument: Instrument) -> WarrantModel:
    """Refuses an instrument of any other model."""
    model = instrument.trading_class.model
    if not isinstance(model, WarrantModel):
        raise Refusal("class_takes_no_quotes", symbol=instrument.id)
    return model


def check_open(instrument: Instrument) -> None:
    trading_class = instrument.trading_class
    if trading_class.phase == CLOSED:
        raise Refusal("class_closed", class_=trading_class.id, symbol=instrument.id)
    if instrument.config.closed or instrument.config.stage == "knocked-out":
        raise Refusal("instrument_closed", symbol=instrument.id)


def _not_knocked_out(request: Request) -> None:
    if request.kind != "F":
        check_open(request.instrument)


def _replaces_no_quote(request: Request) -> None:
    original = amendment.original_of(request)
    if is_quote(original):
        raise Refusal("orig_cl_ord_id_not_found", orig_cl_ord_id=original.cl_ord_id, symbol=original.symbol)


@when(lambda shape: (shape.side, shape.type) != (SELL, MARKET))
def _suits_payment(request: Request) -> None:
    if request.instrument.config.stage == "payment":
        raise Refusal("tako_only_market_sells")


@when(has(tags.MIN_QTY))
def _no_min_qty(request: Request) -> None:
    raise Refusal("warrant_min_qty_forbidden")


@when(has(tags.STOP_PX))
def _trigger_ahead_of_quote(request: Request) -> None:
    order, instrument = request.order, request.instrument
    quoted = warrant_model(instrument).trigger_price(instrument, order.side)
    if quoted and not order.triggered and (order.stop <= quoted if order.side == BUY else order.stop >= quoted):
        text = instrument.text
        raise Refusal("stop_triggered_by_quote", quote_price=text(quoted), stop_price=text(order.stop))
