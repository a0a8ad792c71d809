"""A lit book that also takes dark orders."""

from collections.abc import Sequence

from gateway.market.matching import Band
from gateway.venues.utp import auction
from gateway.venues.utp.checks import amendment
from gateway.venues.utp.dark import terms
from gateway.venues.utp.dark.checks import not_dark
from gateway.venues.utp.entities import Instrument, by_rank
from gateway.venues.utp.hidden.book import Quote, Slot
from gateway.venues.utp.hidden.model import HiddenModel
from gateway.venues.utp.order import Order
from gateway.venues.utp.request import Check, Shape
from gateway.venues.utp.service import inserted
from gateway.venues.utp.terms import AUCTION_ONLY, BUY, CALL_PHASES, EXPIRED, Phase


class DarkModel(HiddenModel):
    def adapt_checks(self, shape: Shape, checks: list[Check]) -> list[Check]:
        return inserted(checks, amendment.peg_outside_call, not_dark)

    def slot_for(self, order: Order) -> Slot | None:
        extra = order.extra or {}
        if terms.FOLLOWS not in extra:
            return None
        return Slot(
            order, extra[terms.FOLLOWS] != terms.FIXED, terms.MEETS_DISPLAYED in extra, terms.PER_TRADE in extra
        )

    def price_of(self, order: Order, quote: Quote) -> int | None:
        return None if order.time_in_force in AUCTION_ONLY else terms.hidden_price(order, quote)

    def meets_all_hidden(self, order: Order) -> bool:
        return terms.is_dark(order) or terms.SWEEPS in (order.extra or ())

    def is_running(self, instrument: Instrument) -> bool:
        return instrument.trading_class.config.dark_service

    def bands(self, instrument: Instrument, centre: int | None) -> Sequence[Band]:
        return [band for band in (instrument.collars(centre), terms.dark_collars(instrument)) if band is not None]

    def change_phase(self, instrument: Instrument, old: Phase) -> None:
        prices = self._hold_auction(instrument, old) if old in CALL_PHASES else []
        super().change_phase(instrument, old)
        if prices:
            self.settle(instrument, prices)

    def _hold_auction(self, instrument: Instrument, call: Phase) -> list[int]:
        """The hidden limits that meet displayed orders stand in the lit book for as long as it uncrosses."""
        slots = self.book(instrument).slots.values()
        limits = (slot.order for slot in slots if slot.meets_displayed and not slot.pegged and not slot.order.peak)
        joining = [each for each in limits if each.time_in_force not in AUCTION_ONLY or auction.takes_part(each, call)]
        joining.sort(key=by_rank)
        prices = []
        if joining and self.is_running(instrument) and not instrument.config.closed:
            for order in joining:
                instrument.book.side(order.side == BUY).add(order)
            prices = auction.uncross(self, instrument)
            for order in joining:
                if order.leaves:
                    instrument.book.side(order.side == BUY).remove(order)
        for order in joining:
            if order.leaves and order.time_in_force in AUCTION_ONLY:
                self.withdraw(instrument, order, EXPIRED, "The order's auction is over")
        return prices
