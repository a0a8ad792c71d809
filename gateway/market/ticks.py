"""Which prices are valid."""

from bisect import bisect_right
from collections.abc import Iterable


class TickTable:
    """Bands of (lowest price, tick). A band's prices are the multiples of its tick, up to the next band."""

    __slots__ = ("_starts", "_ticks")

    def __init__(self, bands: Iterable[tuple[int, int]]) -> None:
        ordered = sorted(bands)
        self._starts = [start for start, _ in ordered]
        self._ticks = [0, *(tick for _, tick in ordered)]

    def tick_at(self, price: int) -> int:
        """0 where no band applies."""
        return self._ticks[bisect_right(self._starts, price)]

    def neighbours(self, price: int) -> tuple[int, int]:
        """The nearest valid prices below and above an invalid one that lies in a band."""
        band = bisect_right(self._starts, price)
        tick = self._ticks[band]
        below = price - price % tick
        above = below + tick
        return below, min(above, self._starts[band]) if band < len(self._starts) else above
