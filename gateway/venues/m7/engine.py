"""Carries out what has been decided: entries, trades, stops, hibernation and endings. It refuses nothing."""

from collections import deque
from collections.abc import Callable, Iterable

import msgspec

from gateway.venues.m7 import matching
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.market import Market
from gateway.venues.m7.matching import Fills
from gateway.venues.m7.records import IMMEDIATE, OPEN, Kind, Order, Party, State, Trade
from gateway.venues.m7.reports import Asked, Event
from gateway.venues.m7.units import spoken_price, spoken_quantity
from gateway.venues.m7.wording import worded
from gateway.venues.refusal import Refusal

_SELF_TRADE = "Cancelled by self trade protection."


class Engine:
    def __init__(self, market: Market) -> None:
        self._market = market
        self._orders = market.orders
        self._reports = market.reports
        self._news = market.news
        self._traded: deque[tuple[Contract, int]] = deque()
        self._freed: list[Contract] = []

    def accept(self, order: Order, now: int) -> None:
        order.id = self._market.counters.next("order")
        self._reports.send(order, Event.NEW, now)

    def execute(self, order: Order, contract: Contract, fills: Fills, now: int) -> None:
        """Trades an order that is in no book, and then stores what is left. Call `settle` afterwards."""
        for fill in fills:
            self.trade(order, fill.resting, contract, fill.quantity, fill.price, now)
        if order.state is State.ACTIVE and order.restriction in IMMEDIATE:
            order.state = State.CANCELLED
            order.revision += 1
            self._reports.send(order, Event.CANCELLED, now)
            if fills:
                self._tell_execution("x_exec_partial_del", order, contract, order.filled, fills[-1].price)
            else:
                self._news.of_order("x_no_exec_order_del", order, contract)
        order.rank = self._market.counters.next("rank")
        self._orders.put(order)

    def trade(self, first: Order, second: Order, contract: Contract, quantity: int, price: int, now: int) -> None:
        market = self._market
        buyer, seller = (first, second) if first.buy else (second, first)
        otc = first.kind is Kind.OTC
        trade = Trade(
            market.counters.next("trade"), contract.id, price, quantity, now, _party(buyer), _party(seller), otc
        )
        market.trades.put(trade.id, trade)
        self._book(trade, contract, 1)
        for order in (first, second):
            self._fill(order, quantity, price)
            self._reports.send_trade(order, trade, now)
            if otc:
                self._news.of_order("x_order_accepted", order, contract)
            elif not order.leaves:
                self._tell_execution("x_exec_completely", order, contract, quantity, price)
            elif order.restriction not in IMMEDIATE:
                self._tell_execution("x_exec_partial_remain", order, contract, quantity, price)
        if otc:
            self._news.of_trade("x_public_trade_pre", trade, contract)
        else:
            buy_area, sell_area = market.market_area(buyer.area), market.market_area(seller.area)
            self._news.of_trade("x_public_trade", trade, contract, buy_area=buy_area, sell_area=sell_area)
            market.last_prices.put(contract.id, price)
            self._traded.append((contract, price))

    def reverse(self, trade: Trade, contract: Contract, now: int) -> None:
        """Takes a trade back. Its quantity does not return to the book."""
        self._book(trade, contract, -1)
        for party, _ in trade.sides():
            order = self._orders.by_id(party.order_id)
            assert order is not None
            order.filled -= trade.quantity
            order.turnover -= trade.quantity * trade.price
            order.revision += 1
            if order.state in OPEN:
                order.quantity -= trade.quantity
            elif order.state is State.FILLED:
                order.state = State.CANCELLED
            self._orders.save(order)
            self._reports.send_trade(order, trade, now, cancelled=True)

    def end(self, order: Order, state: State, now: int, asked: Asked | None = None, text: str = "") -> None:
        self._change_state(order, state)
        self._reports.send(order, Event.EXPIRED if state is State.EXPIRED else Event.CANCELLED, now, asked, text)

    def hibernate(self, order: Order, now: int, asked: Asked | None = None, text: str = "") -> None:
        self._change_state(order, State.HIBERNATED)
        self._reports.send(order, Event.REPLACED, now, asked, text)

    def hibernate_where(self, wanted: Callable[[Order], bool], now: int, text: str) -> int:
        return self.hibernate_all(filter(wanted, self._orders.open.values()), now, text)

    def hibernate_all(self, orders: Iterable[Order], now: int, text: str) -> int:
        chosen = [order for order in orders if order.state is State.ACTIVE]
        for order in sorted(chosen, key=lambda order: order.id):
            self.hibernate(order, now, text=text)
        return len(chosen)

    def reconsider(self, contracts: Iterable[Contract]) -> None:
        """Has `settle` look for orders that cross, and that something no longer keeps apart."""
        self._freed.extend(contracts)

    def settle(self, now: int) -> None:
        """Lets the consequences run: triggered stops, and orders that freed capacity brings together."""
        while self._traded or self._freed:
            if self._freed:
                quarters = {quarter for contract in self._freed for quarter in contract.quarters}
                self._freed.clear()
                listed = (listing.contract for listing in self._orders.listings.values())
                contracts = [contract for contract in listed if not quarters.isdisjoint(contract.quarters)]
                for contract in sorted(contracts, key=lambda contract: (contract.start, contract.id)):
                    while self._uncross_once(contract, now):
                        pass
            else:
                self._trigger_stops(*self._traded.popleft(), now)

    def _change_state(self, order: Order, state: State) -> None:
        self._orders.take_out(order)
        order.state = state
        order.revision += 1
        self._orders.put(order)

    def _book(self, trade: Trade, contract: Contract, sign: int) -> None:
        market = self._market
        market.limits.settle(trade, contract, sign)
        source, target = market.market_area(trade.seller.area), market.market_area(trade.buyer.area)
        if source and target and source != target:
            market.capacity.add_flow(source, target, contract, sign * trade.quantity)
            self._freed.append(contract)

    def _fill(self, order: Order, quantity: int, price: int) -> None:
        is_stored = order.id in self._orders.open
        order.filled += quantity
        order.turnover += quantity * price
        order.revision += 1
        order.shown -= quantity
        if is_stored and order.shown:
            self._orders.resize(order, order.leaves - quantity)
            self._orders.save(order)
            return
        if is_stored:
            self._orders.take_out(order)
        order.leaves -= quantity
        if not order.leaves:
            order.state = State.FILLED
        elif not order.shown:
            order.price += order.delta
            order.rank = self._market.counters.next("rank")
            order.show()
        if is_stored:
            self._orders.put(order)

    def _tell_execution(self, key: str, order: Order, contract: Contract, quantity: int, price: int) -> None:
        self._news.of_order(
            key,
            order,
            contract,
            quantity=spoken_quantity(quantity),
            price=spoken_price(price, contract.product.currency),
            remaining=spoken_quantity(order.leaves),
        )

    def _trigger_stops(self, contract: Contract, price: int, now: int) -> None:
        listing = self._orders.listings.get(contract.id)
        if listing is None:
            return
        triggered = listing.stops[True].reached_by(price) + listing.stops[False].reached_by(price)
        for order in sorted(triggered, key=lambda order: order.rank):
            self._news.of_order("order_triggered", order, contract)
            self._orders.take_out(order)
            order.kind, order.stop = Kind.REGULAR, None
            order.revision += 1
            self._reports.send(order, Event.RESTATED, now, text="Stop order triggered.")
            self._news.of_order("stop_order_converted", order, contract)
            try:
                fills = matching.plan(self._market, order, contract, now)
            except Refusal as refusal:
                order.state = State.CANCELLED
                self._orders.put(order)
                self._reports.send(order, Event.CANCELLED, now, text=worded(refusal).text)
            else:
                self.execute(order, contract, fills, now)

    def _uncross_once(self, contract: Contract, now: int) -> bool:
        """Trades the best bid that can trade, each fill at the price of the older order."""
        listing = self._orders.listings.get(contract.id)
        for bid in listing.leading_bids() if listing else ():
            visible = msgspec.structs.replace(bid, leaves=bid.shown, kind=Kind.REGULAR)
            fills, _ = matching.crossing(self._market, visible, contract, now)
            for ask, quantity, price in fills:
                if matching.is_self_trade(self._market, bid, ask):
                    self.end(max(bid, ask, key=lambda order: order.rank), State.CANCELLED, now, text=_SELF_TRADE)
                    break
                self.trade(bid, ask, contract, quantity, bid.price if bid.rank < ask.rank else price, now)
            if fills:
                return True
        return False


def _party(order: Order) -> Party:
    return Party(order.id, order.member, order.group, order.area)
