"""SmartPool's book. Every order is hidden, and trades at the midpoint of the lit instrument that it follows."""

from collections.abc import Sequence

from gateway.market.matching import Band
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.hidden.book import Quote, Slot
from gateway.venues.utp.hidden.matching import reaches
from gateway.venues.utp.hidden.model import HiddenModel, displayed_quote, is_trading
from gateway.venues.utp.order import Order
from gateway.venues.utp.request import Check, Shape
from gateway.venues.utp.smartpool.checks import adapted

MODEL = "smartpool"


def midpoint(quote: Quote) -> int | None:
    return None if quote.bid is None or quote.ask is None else (quote.bid + quote.ask) // 2


class SmartPoolModel(HiddenModel):
    def adapt_checks(self, shape: Shape, checks: list[Check]) -> list[Check]:
        return adapted(checks)

    def slot_for(self, order: Order) -> Slot | None:
        return Slot(order, pegged=True)

    def price_of(self, order: Order, quote: Quote) -> int | None:
        price = midpoint(quote)
        return price if price is not None and reaches(order.side, order.limit, price) else None

    def bands(self, instrument: Instrument, centre: int | None) -> Sequence[Band]:
        return ()

    def quote(self, instrument: Instrument) -> Quote:
        followed = self.market.instruments[instrument.config.midpoint_of or ""]
        return displayed_quote(followed) if is_trading(instrument) else Quote()
