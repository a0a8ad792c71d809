"""TradeRecallRequest: a party asks the operator to take a trade back."""

from gateway.venues.m7 import tags
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.market import Market
from gateway.venues.m7.records import Trade, TradeState
from gateway.venues.m7.requests import rights
from gateway.venues.m7.requests.request import Request, as_whole_number
from gateway.venues.m7.units import MINUTE, QUANTITY_DECIMALS, cents
from gateway.venues.refusal import Refusal

_NOT_AGAIN = {
    TradeState.RECALL_REQUESTED: "recall_already_requested",
    TradeState.RECALL_REFUSED: "recall_already_rejected",
    TradeState.RECALL_GRANTED: "recall_already_granted",
    TradeState.CANCELLED: "trade_is_already_cancelled",
}


def request_recall(request: Request) -> None:
    market, user = request.market, request.user
    request_id = request.identifier(tags.CL_ORD_ID, "ClOrdID")
    trader = rights.named_trader(request)
    if trader.config.deleted:
        raise Refusal("recall_requested_by_unknown_party")
    rights.check_can_act(request, user, "readonly_user_cannot_request_recall")
    trade = named_trade(request)
    acts_for = set(trader.groups) & set(user.groups if user.role == "trader" else trader.groups)
    groups = [party.group for party, _ in trade.sides() if party.group in acts_for]
    if not groups:
        # To anyone but its parties a trade has no number.
        raise Refusal("trade_does_not_exist")
    if market.switches.stopped("member", trader.member) or all(market.switches.stopped("group", g) for g in groups):
        raise Refusal("balancing_group_suspended_recall_request")
    rights.check_can_enter(request, trader, "readonly_user_cannot_request_recall")
    if trade.state in _NOT_AGAIN:
        raise Refusal(_NOT_AGAIN[trade.state])
    if request.whole_number(tags.REVISION, "Revision") not in (None, trade.revision):
        raise Refusal("trade_is_concurrently_updated_by_another_user")
    contract = market.calendar.by_id(trade.contract)
    try:
        _check_recallable(request, trade, contract)
    except Refusal:
        market.news.of_trade("recall_not_possible", trade, contract, groups[:1])
        raise
    trade.state = TradeState.RECALL_REQUESTED
    trade.revision += 1
    market.trades.put(trade.id, trade)
    request.acknowledge(request_id)
    on_behalf = user is not trader
    market.news.of_trade("recall_trade_behalf" if on_behalf else "recall_trade", trade, contract)
    admin_key = "admin_recall_trade_onbehalf" if on_behalf and user.is_admin else "admin_recall_trade"
    market.news.of_trade(admin_key, trade, contract, user=user.name)
    market.news.of_trade("x_recall_trade_public", trade, contract)
    _tell_of_capacity(market, trade, contract, request.now)


def _tell_of_capacity(market: Market, trade: Trade, contract: Contract, now: int) -> None:
    """Whether the border would let the operator grant the recall."""
    source, target = market.market_area(trade.buyer.area), market.market_area(trade.seller.area)
    if source == target:
        return
    closure = market.capacity.gate_closure(source, target, contract)
    if now >= closure:
        key = "capacity_recall_not_possible_gtc"
    elif market.capacity.headroom(source, target, contract) < trade.quantity:
        key = "capacity_recall_not_possible"
    else:
        key = "capacity_recall_possible"
    market.news.of_trade(key, trade, contract, start=market.calendar.spoken(closure))


def named_trade(request: Request) -> Trade:
    trade_id = as_whole_number(request.identifier(tags.TRADE_ID, "TradeID"))
    trade = None if trade_id is None else request.market.trades.get(trade_id)
    if trade is None:
        raise Refusal("trade_does_not_exist")
    return trade


def _check_recallable(request: Request, trade: Trade, contract: Contract) -> None:
    rules, now = contract.product.config, request.now
    closes = request.market.switches.last_close(contract)
    if trade.otc:
        raise Refusal("otc_cannot_be_recalled")
    if now >= closes:
        raise Refusal("contract_already_expired")
    if now > contract.start - rules.recall_minutes_before_delivery * MINUTE:
        raise Refusal("recall_not_possible_trade_execution_too_close_to_delivery")
    if now > closes - rules.recall_minutes_before_close * MINUTE:
        raise Refusal("trade_delivery_too_close")
    if now > trade.time + rules.recall_within_minutes * MINUTE:
        raise Refusal("trade_execution_too_long_ago")
    if abs(trade.price) * trade.quantity < cents(rules.recall_min_amount) * 10**QUANTITY_DECIMALS:
        raise Refusal("recall_not_possible_insufficient_quantity")
