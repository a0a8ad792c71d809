"""What each instrument traded in a period, for the VWAP trades of TCS."""

from bisect import bisect_left
from collections import defaultdict
from decimal import Decimal

from gateway.venues.contract import Shelf
from gateway.venues.utp.order import Trade

_DECIMALS = 8  # the most that an instrument can have


class _Totals:
    """Entry n of the sums covers the first n trades."""

    def __init__(self) -> None:
        self.times: list[int] = []
        self.quantities = [0]
        self.amounts = [0]


class Turnover:
    """Running totals that catch up when they are asked for. Trading pays nothing, and each trade is read once."""

    def __init__(self, trades: Shelf[Trade]) -> None:
        self._trades = trades
        self._totals: defaultdict[str, _Totals] = defaultdict(_Totals)
        self._unread = 0

    def forget(self) -> None:
        """Call it when a stored trade changes or goes."""
        self._totals.clear()
        self._unread = 0

    def between(self, symbol: str, start: int, end: int) -> tuple[int, Decimal]:
        """The quantity and the amount of the day's trades from `start` up to but not including `end`."""
        self._catch_up()
        totals = self._totals[symbol]
        first = bisect_left(totals.times, start)
        last = bisect_left(totals.times, end, first)
        amount = totals.amounts[last] - totals.amounts[first]
        return totals.quantities[last] - totals.quantities[first], Decimal(amount).scaleb(-_DECIMALS)

    def _catch_up(self) -> None:
        for number, trade in self._trades.items(self._unread):
            self._unread = number + 1
            if not trade.cancelled:
                totals = self._totals[trade.symbol]
                amount = trade.quantity * trade.price * 10 ** (_DECIMALS - trade.decimals)
                totals.times.append(trade.time)
                totals.quantities.append(totals.quantities[-1] + trade.quantity)
                totals.amounts.append(totals.amounts[-1] + amount)
