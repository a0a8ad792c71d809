"""Which resting hidden orders may have something to trade with, now that prices or quantities have changed."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import takewhile

from gateway.market.book import Side
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.hidden.book import HiddenBook, Slot
from gateway.venues.utp.hidden.matching import reaches
from gateway.venues.utp.order import Order
from gateway.venues.utp.terms import BUY, SELL


def resting_takers(instrument: Instrument, book: HiddenBook) -> Iterator[Slot]:
    """In priority order. The side whose best slot came last goes first."""
    sides = book.sides
    for side in sorted((side for side in sides if sides[side]), key=lambda side: -sides[side][0].time):
        own, other = sides[side], sides[SELL if side == BUY else BUY]
        displayed = instrument.book.side(side != BUY)
        if other:
            yield from _of_fitting_size(_reaching(own, other[0]), _reaching(other, own[0]), displayed)
        yield from takewhile(partial(_reaches_displayed, displayed=displayed), book.willing[side])


def _reaching(slots: Iterable[Slot], best: Slot) -> Iterator[Slot]:
    return takewhile(lambda slot: reaches(slot.order.side, slot.price, best.price or 0), slots)


def _reaches_displayed(slot: Slot, displayed: Side[Order]) -> bool:
    if displayed.unpriced.orders:
        return True
    return displayed.best is not None and reaches(slot.order.side, slot.price, displayed.best)


def _of_fitting_size(takers: Iterator[Slot], others: Iterator[Slot], displayed: Side[Order]) -> Iterator[Slot]:
    """Spares trying every pair when minimums keep the two sides apart. The first usually trades, and goes at once."""
    first = next(takers, None)
    if first is None:
        return
    yield first
    sizes = [(slot.quantity, slot.minimum) for slot in others]
    total, largest = sum(size for size, _ in sizes), max(size for size, _ in sizes)
    least_wanted = min(minimum for _, minimum in sizes)
    for slot in takers:
        fits = slot.quantity >= least_wanted and slot.minimum <= (largest if slot.minimum_is_per_trade else total)
        if fits or (slot.meets_displayed and _reaches_displayed(slot, displayed)):
            yield slot
