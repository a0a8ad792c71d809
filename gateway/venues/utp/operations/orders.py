"""Operations on orders and trades."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from typing import Annotated, Any

import msgspec

from gateway.errors import OperationError
from gateway.fix.timestamps import format_timestamp
from gateway.venues.contract import Operation
from gateway.venues.executions import TRADE_CANCEL
from gateway.venues.utp.day import withdraw_all
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations import Arguments, FirmId, Symbol, find
from gateway.venues.utp.operations.instruments import LAST_PRICE_CHANGED, cancel_stops
from gateway.venues.utp.order import Order, Trade
from gateway.venues.utp.prices import price_text
from gateway.venues.utp.terms import BUY, CANCELLED, FILLED, NEW, PARTLY_FILLED, SELL
from gateway.venues.utp.trades import count_trade
from gateway.venues.utp.view import order_row

Limit = Annotated[int, msgspec.Meta(ge=1, le=100_000, description="The most rows to list")]

_PAGE = 1024
_BY_OPERATOR = "Cancelled by market operations"


class ListOrders(Arguments):
    symbol: Symbol | None = None
    firm: FirmId | None = None
    limit: Limit = 100


class ListTrades(Arguments):
    symbol: Symbol | None = None
    limit: Limit = 100


class CancelOrder(Arguments):
    order_id: Annotated[str, msgspec.Meta(description="As in its reports, and in `fixgw ctl orders`")]


class CancelOrders(Arguments):
    symbol: Symbol | None = None
    firm: FirmId | None = None
    session: Annotated[str, msgspec.Meta(description="A session, such as MEMBER1")] | None = None


class CancelTrade(Arguments):
    trade_id: Annotated[int, msgspec.Meta(description="As in `fixgw ctl trades`")]


class OrderOperations:
    def __init__(self, market: Market) -> None:
        self._market = market

    def operations(self) -> list[Operation]:
        return [
            Operation(
                "orders", "GET", "/api/orders", ListOrders, self._orders,
                "List live orders, newest first, also stops and those that wait for an auction.",
            ),
            Operation("trades", "GET", "/api/trades", ListTrades, self._trades, "List the day's trades, newest first."),
            Operation(
                "cancel-order", "POST", "/api/orders/{order_id}/cancel", CancelOrder, self._cancel_order,
                "Cancel a live order by its OrderID. The member gets a report.",
            ),
            Operation(
                "cancel-orders", "POST", "/api/orders/cancel", CancelOrders, self._cancel_orders,
                "Cancel the live orders of an instrument, a firm or a session. An order must match all that is given.",
            ),
            Operation(
                "cancel-trade", "POST", "/api/trades/{trade_id}/cancel", CancelTrade, self._cancel_trade,
                "Cancel one of the day's trades. Both members get a report; no quantity returns to the book.",
            ),
        ]  # fmt: skip

    def _orders(self, args: ListOrders, now: int) -> list[dict[str, Any]]:
        market = self._market
        if args.symbol is not None:
            find(market.instruments, args.symbol, "instrument")
        orders = market.register.live if args.firm is None else find(market.firms, args.firm, "firm").orders
        chosen = (order for order in reversed(orders.values()) if args.symbol in (None, order.symbol))
        return [order_row(order) for order in islice(chosen, args.limit)]

    def _trades(self, args: ListTrades, now: int) -> list[dict[str, Any]]:
        if args.symbol is not None:
            find(self._market.instruments, args.symbol, "instrument")
        chosen = (each for each in self._newest_trades() if args.symbol in (None, each[1].symbol))
        return [self._trade_row(number, trade) for number, trade in islice(chosen, args.limit)]

    def _newest_trades(self) -> Iterator[tuple[int, Trade]]:
        for stop in range(self._market.counters.trade + 1, 0, -_PAGE):
            page = list(self._market.trades.items(stop - _PAGE, stop))
            if not page:
                return
            yield from reversed(page)

    def _cancel_order(self, args: CancelOrder, now: int) -> dict[str, Any]:
        order = self._market.register.by_order_id(args.order_id)
        if order is None:
            raise OperationError(f"there is no order with the OrderID {args.order_id[:40]!r}", 404)
        if not order.leaves:
            raise OperationError(f"order {args.order_id} is no longer live", 409)
        withdraw_all(self._market, [order], CANCELLED, _BY_OPERATOR)
        return order_row(order)

    def _cancel_orders(self, args: CancelOrders, now: int) -> dict[str, int]:
        market = self._market
        tables: dict[str, Any] = {"symbol": market.instruments, "firm": market.firms, "session": market.host.members}
        wanted = {name: value for name in tables if (value := getattr(args, name)) is not None}
        if not wanted:
            raise OperationError("give a symbol, a firm or a session")
        for name, value in wanted.items():
            find(tables[name], value, name)
        live = market.register.live.values()
        orders = [order for order in live if all(getattr(order, name) == value for name, value in wanted.items())]
        withdraw_all(market, orders, CANCELLED, _BY_OPERATOR)
        return {"cancelled": len(orders)}

    def _cancel_trade(self, args: CancelTrade, now: int) -> dict[str, Any]:
        market, number = self._market, args.trade_id
        trade = market.trades.get(number)
        if trade is None:
            raise OperationError(f"there is no trade {number} today", 404)
        if trade.cancelled:
            raise OperationError(f"trade {number} is already cancelled", 409)
        instrument = market.instruments.get(trade.symbol)
        if instrument is None or instrument.decimals != trade.decimals:
            raise OperationError(f"{trade.symbol} has been configured anew since trade {number}", 409)
        if number < instrument.trading_class.state.first_trade:
            raise OperationError(f"the trading day of trade {number} has ended", 409)
        trade.cancelled = True
        market.trades.put(number, trade)
        market.turnover.forget()
        for order_id in dict.fromkeys((trade.buy_order, trade.sell_order)):
            if (order := market.register.by_id(order_id)) is not None:
                self._unfill(order, trade, number)
        self._recount(instrument)
        return self._trade_row(number, trade)

    def _unfill(self, order: Order, trade: Trade, number: int) -> None:
        order.filled -= trade.quantity
        order.value -= trade.quantity * trade.price
        order.breach = None
        if order.leaves:
            # LeavesQty stays, and must still be OrderQty less CumQty.
            order.quantity -= trade.quantity
            order.status = PARTLY_FILLED if order.filled else NEW
        elif order.status == FILLED:
            order.status = CANCELLED
        self._market.register.save(order)
        member = self._market.host.members.get(order.session)
        sides = ((BUY, trade.buy_order, trade.buy_execution), (SELL, trade.sell_order, trade.sell_execution))
        for side, order_id, execution in sides:
            if member is not None and order_id == order.id:
                extra = f"19={execution}\x0132={trade.quantity}\x0131={price_text(trade.price, trade.decimals)}\x01"
                extra += "" if member.plain else f"9731={number}\x01"
                self._market.reports.send(member, msgspec.structs.replace(order, side=side), TRADE_CANCEL, extra)

    def _recount(self, instrument: Instrument) -> None:
        """The day's prices, from the trades that stand."""
        market, day, before = self._market, instrument.day, instrument.reference
        day.last = day.high = day.low = None
        day.volume, day.turnover = 0, Decimal(0)
        for _, trade in market.trades.items(instrument.trading_class.state.first_trade):
            if trade.symbol == instrument.id and trade.decimals == instrument.decimals and not trade.cancelled:
                count_trade(day, trade.quantity, trade.price)
        market.save_prices(instrument)
        if instrument.reference != before:
            cancel_stops(market, instrument, LAST_PRICE_CHANGED, instrument.reference)
        instrument.trading_class.model.settle(instrument)

    def _trade_row(self, number: int, trade: Trade) -> dict[str, Any]:
        buy, sell = (self._market.register.by_id(each) for each in (trade.buy_order, trade.sell_order))
        return {
            "trade_id": number,
            "time": format_timestamp(trade.time),
            "symbol": trade.symbol,
            "price": price_text(trade.price, trade.decimals),
            "quantity": trade.quantity,
            "buyer": buy and buy.firm,
            "seller": sell and sell.firm,
            "cancelled": trade.cancelled,
        }
