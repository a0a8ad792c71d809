"""Recording a trade: both orders, both reports, and the day's prices."""

from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import DayPrices, Order, Trade
from gateway.venues.utp.reports import ADDED, REMOVED
from gateway.venues.utp.terms import BUY, FILLED, PARTLY_FILLED


def record_trade(
    market: Market, instrument: Instrument, first: Order, second: Order, quantity: int, price: int, taker: bool = True
) -> None:
    """Call it once both orders' leaves are reduced; then store them and call `market.save_prices`.

    With `taker`, the first order took the second one's liquidity. An auction and a cross have no taker.
    """
    counters = market.counters
    number = counters.trade = counters.trade + 1
    counters.used += 1
    one = _fill(market, first, quantity, price, number, REMOVED if taker else "")
    other = _fill(market, second, quantity, price, number, ADDED if taker else "")
    sides = (first.id, second.id, one, other) if first.side == BUY else (second.id, first.id, other, one)
    market.trades.put(number, Trade(instrument.id, instrument.decimals, price, quantity, market.now, *sides))
    count_trade(instrument.day, quantity, price)


def count_trade(day: DayPrices, quantity: int, price: int) -> None:
    day.last = price
    day.collar_centre = None
    if day.high is None or price > day.high:
        day.high = price
    if day.low is None or price < day.low:
        day.low = price
    day.volume += quantity
    day.turnover += quantity * price


def _fill(market: Market, order: Order, quantity: int, price: int, trade: int, liquidity: str) -> int:
    order.filled += quantity
    order.value += quantity * price
    order.status = PARTLY_FILLED if order.leaves else FILLED
    return market.reports.fill(order, quantity, price, trade, liquidity)
