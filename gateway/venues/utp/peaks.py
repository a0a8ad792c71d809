"""How much of an iceberg is displayed."""

from random import Random

from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.order import Order

RANDOM_PEAK = "random_peak"  # in Order.extra
_MOST_ADDED_PERCENT = 20


def show_next_peak(instrument: Instrument, order: Order) -> None:
    peak = order.peak
    if order.extra and RANDOM_PEAK in order.extra:
        lot = instrument.config.lot
        # Seeded by the order, so that a replay gets the same fills.
        peak += lot * Random(f"{order.id}/{order.leaves}").randint(0, peak * _MOST_ADDED_PERCENT // (100 * lot))
    order.hidden = max(order.leaves - peak, 0)
