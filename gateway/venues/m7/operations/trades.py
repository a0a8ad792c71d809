"""Listing trades, deciding on recalls, and cancelling trades."""

from typing import Annotated, Any

import msgspec

from gateway.venues.contract import Operation
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.operations.desk import Arguments, Desk, Id, Rows, time_text
from gateway.venues.m7.records import Trade, TradeState
from gateway.venues.m7.units import price_text, quantity_text, spoken_quantity
from gateway.venues.refusal import Refusal


class ListTrades(Arguments):
    limit: Rows = 100


class Decision(Arguments):
    trade: Annotated[Id, msgspec.Meta(description="The trade's id")]
    revision: Annotated[Id, msgspec.Meta(description="Refuse if the trade has changed since")] | None = None


class Reversal(Decision):
    force: Annotated[bool, msgspec.Meta(description="Go ahead though a limit or a capacity is then exceeded")] = False


class Trades(Desk):
    def operations(self) -> list[Operation]:
        path = "trades/{trade}"
        return [
            Operation("trades", "GET", "trades", ListTrades, self._list, "List the latest M7 trades, oldest first."),
            Operation("grant-recall", "POST", f"{path}/grant-recall", Reversal, self._grant, "Grant an M7 recall."),
            Operation("refuse-recall", "POST", f"{path}/refuse-recall", Decision, self._refuse, "Refuse an M7 recall."),
            Operation("cancel-trade", "POST", f"{path}/cancel", Reversal, self._cancel, "Cancel an M7 trade."),
        ]

    def _list(self, args: ListTrades, now: int) -> list[dict[str, Any]]:
        first = self.market.counters.last("trade") - args.limit + 1
        return [_row(trade) for _, trade in self.market.trades.items(first)]

    def _grant(self, args: Reversal, now: int) -> dict[str, Any]:
        trade, contract = self._find_recall(args)
        self._reverse(trade, contract, TradeState.RECALL_GRANTED, args.force, now)
        self.market.news.of_trade("recall_trade_acc", trade, contract)
        self.market.news.of_trade("x_pub_recall_trade_acc", trade, contract)
        return _row(trade)

    def _refuse(self, args: Decision, now: int) -> dict[str, Any]:
        trade, contract = self._find_recall(args)
        self._store(trade, TradeState.RECALL_REFUSED)
        self.market.news.of_trade("recall_trade_rej", trade, contract)
        self.market.news.of_trade("x_pub_recall_trade_rej", trade, contract)
        return _row(trade)

    def _cancel(self, args: Reversal, now: int) -> dict[str, Any]:
        trade, contract = self._find(args)
        if trade.state is TradeState.RECALL_GRANTED:
            raise Refusal("cancellation_of_trade_in_state_not_possible", state=trade.state)
        if now >= contract.start:
            raise Refusal("trading_time_exceeded")
        self._reverse(trade, contract, TradeState.CANCELLED, args.force, now)
        for key in ("trade_cancelled_private_trader", "trade_cancelled_private_admin", "trade_cancelled_public"):
            self.market.news.of_trade(key, trade, contract, user=self.operator)
        return _row(trade)

    def _find(self, args: Decision) -> tuple[Trade, Contract]:
        trade = self.market.trades.get(args.trade)
        if trade is None:
            raise Refusal("trade_does_not_exist")
        if args.revision not in (None, trade.revision):
            raise Refusal("trade_is_concurrently_updated_by_another_user")
        if trade.state is TradeState.CANCELLED:
            raise Refusal("trade_is_already_cancelled")
        return trade, self.market.calendar.by_id(trade.contract)

    def _find_recall(self, args: Decision) -> tuple[Trade, Contract]:
        trade, contract = self._find(args)
        if trade.state is TradeState.RECALL_GRANTED:
            raise Refusal("trade_is_already_recalled")
        if trade.state is not TradeState.RECALL_REQUESTED:
            raise Refusal("recall_resolution_impossible_if_recall_not_requested")
        return trade, contract

    def _reverse(self, trade: Trade, contract: Contract, state: TradeState, force: bool, now: int) -> None:
        market = self.market
        # Taking a flow back is a flow the other way, which later trades may have used up.
        source, target = market.market_area(trade.buyer.area), market.market_area(trade.seller.area)
        shortfall = 0
        if source != target:
            if now >= market.capacity.gate_closure(source, target, contract):
                raise Refusal("capacity_recall_not_possible_gate_closure_time", trade_id=trade.id)
            shortfall = trade.quantity - market.capacity.headroom(source, target, contract)
        if shortfall > 0 and not force:
            problem = f"missing capacity of {quantity_text(shortfall)} MW from {source} to {target}"
            raise Refusal("capacity_recall_for_trade_failed_because_of", trade_id=trade.id, problem=problem)
        if not force and market.limits.reversal_breaks_limit(trade, contract, now):
            raise Refusal("trade_cancel_negative_limit")
        self._store(trade, state)
        self.engine.reverse(trade, contract, now)
        self.timetable.enforce_cash_limits(now)
        if shortfall > 0:
            values = {"text": f"{source}/{target}", "quantity": spoken_quantity(shortfall)}
            market.news.of_trade("capacity_recall_failed", trade, contract, **values)

    def _store(self, trade: Trade, state: TradeState) -> None:
        trade.state = state
        trade.revision += 1
        self.market.trades.put(trade.id, trade)


def _row(trade: Trade) -> dict[str, Any]:
    return {
        "trade": trade.id,
        "contract": trade.contract,
        "price": price_text(trade.price),
        "quantity": quantity_text(trade.quantity),
        "buyer": trade.buyer.group,
        "buy_area": trade.buyer.area,
        "seller": trade.seller.group,
        "sell_area": trade.seller.area,
        "otc": trade.otc,
        "state": trade.state.name.lower(),
        "revision": trade.revision,
        "time": time_text(trade.time),
    }
