"""One entry of a bulk quote: the checks of its two sides. Nothing here changes the market."""

from dataclasses import dataclass

from gateway.fix.numbers import parse_decimal, parse_scaled
from gateway.rejects.rejection import Rejection
from gateway.venues.refusal import Refusal
from gateway.venues.utp.checks.access import check_entry, check_rights, check_room
from gateway.venues.utp.entities import Firm, Instrument
from gateway.venues.utp.fields import Fields
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.quotes.requests import check_class_rights, check_firm_entry, check_provider
from gateway.venues.utp.quotes.tags import BID_PX, BID_SIZE, OFFER_PX, OFFER_SIZE
from gateway.venues.utp.quotes.warrants import check_open, warrant_model
from gateway.venues.utp.request import named_instrument
from gateway.venues.utp.terms import BUY, SELL, TRADING_AT_LAST

_TAGS = {BUY: (BID_PX, BID_SIZE), SELL: (OFFER_PX, OFFER_SIZE)}
_EXCLUDED_BY = {BUY: "offer-only", SELL: "bid-only"}


@dataclass(slots=True)
class QuoteSide:
    """A size of 0 cancels. `order` is what an accepted side becomes."""

    price: int = 0
    size: int = 0
    rejection: Rejection | None = None
    order: Order | None = None


def check_sides(market: Market, firm: Firm, entry: Fields) -> dict[str, QuoteSide]:
    """The sides that the entry names. One that names neither hears of a fault in its instrument on both."""
    named = [side for side, wanted in _TAGS.items() if not entry.keys().isdisjoint(wanted)]
    try:
        instrument = named_instrument(market, entry)
        warrant_model(instrument)
        check_class_rights(firm, instrument)
        check_provider(firm, instrument)
        check_entry(instrument.trading_class, instrument)
        check_open(instrument)
    except Refusal as refusal:
        return {side: QuoteSide(rejection=refusal.rejection) for side in named or _TAGS}
    sides = {}
    for side in named:
        try:
            sides[side] = _check_side(market, firm, instrument, side, entry)
        except Refusal as refusal:
            sides[side] = QuoteSide(rejection=refusal.rejection)
    _refuse_if_crossed(firm, instrument, sides)
    return sides


def _check_side(market: Market, firm: Firm, instrument: Instrument, side: str, entry: Fields) -> QuoteSide:
    price_text, size_text = (entry.get(tag) for tag in _TAGS[side])
    if size_text is not None and parse_scaled(size_text, 0) == 0:
        return QuoteSide()
    check_room(market)
    check_rights(firm, instrument.trading_class, side)
    check_firm_entry(firm)
    config = instrument.config
    if side == SELL and config.stage == "payment":
        raise Refusal("tako_only_bid_quotes")
    if config.situation == _EXCLUDED_BY[side]:
        raise Refusal("quote_side_conflicts")
    size = _size(market, instrument, size_text)
    price = _price(instrument, price_text)
    ticks = instrument.trading_class.config.offer_only_ticks
    if config.situation == "offer-only" and ticks and price > (limit := ticks * instrument.grid.ticks.tick_at(price)):
        raise Refusal("offer_only_price_too_high", price=instrument.text(price), limit=instrument.text(limit))
    return QuoteSide(price, size)


def _size(market: Market, instrument: Instrument, text: str | None) -> int:
    size = parse_scaled(text or "", 0)
    if size is None or size < 0:
        raise Refusal("quantity_out_of_range", quantity=text or "(none)")
    check_quantity(market, instrument, size)
    return size


def check_quantity(market: Market, instrument: Instrument, size: int) -> None:
    limit, lot = market.rulebook.quantity_limit, instrument.config.lot
    if size >= limit:
        raise Refusal("quantity_out_of_range", quantity=size, limit=limit, least=lot, most=limit - 1)
    if size % lot:
        raise Refusal("quantity_off_lot", quantity=size, lot=lot)


def _price(instrument: Instrument, text: str | None) -> int:
    number = parse_decimal(text or "")
    if text is None or number is None or number[0] <= 0:
        raise Refusal("price_missing")
    price = instrument.grid.read(text, instrument.id)
    if instrument.trading_class.phase == TRADING_AT_LAST and price != instrument.reference:
        raise Refusal("tal_price_invalid", reference_price=instrument.text(instrument.reference))
    return price


def _refuse_if_crossed(firm: Firm, instrument: Instrument, sides: dict[str, QuoteSide]) -> None:
    """Compares the quote as it would stand: a side that is left out or refused keeps its last price."""
    valid = {side: each for side, each in sides.items() if each.rejection is None}
    bid, offer = (valid[side].price if side in valid else quoted_price(firm, instrument, side) for side in _TAGS)
    if 0 < offer <= bid:
        rejection = Refusal("quote_crossed", bid=instrument.text(bid), offer=instrument.text(offer)).rejection
        for each in valid.values():
            each.rejection = rejection


def quoted_price(firm: Firm, instrument: Instrument, side: str) -> int:
    """0 if the firm has no quote on this side."""
    order = warrant_model(instrument).quotes(instrument, side).get(firm.id)
    return (order and order.price) or 0
