"""Requests that change nothing: orders, trades, the cash limit and the book."""

from collections.abc import Collection, Iterator
from itertools import islice

from gateway.fix.timestamps import format_timestamp
from gateway.venues.m7 import tags
from gateway.venues.m7.contracts import name_in
from gateway.venues.m7.records import Kind, Order, State, Trade
from gateway.venues.m7.requests import rights
from gateway.venues.m7.requests.recalls import named_trade
from gateway.venues.m7.requests.rejects import may_see, named_order
from gateway.venues.m7.requests.request import Request, entries
from gateway.venues.m7.units import money_text, price_text, quantity_text
from gateway.venues.m7.views import visible_from
from gateway.venues.m7.wording import invalid, unsupported
from gateway.venues.refusal import Refusal

MAX_TRADES_SEARCHED = 10_000

_SNAPSHOT = "0"
_NON_FIRM = "I"


def order_status(request: Request) -> None:
    order = named_order(request)
    if order is None or not _is_shown(request, order):
        name = request.text(tags.ORDER_ID) or request.identifier(tags.CL_ORD_ID, "ClOrdID")
        raise Refusal("orig_cl_ord_id_not_found", orig_cl_ord_id=name)
    request.market.reports.send_status(request.member, order, request.now)


def mass_status(request: Request) -> None:
    """The open orders of the user's groups, and the OTC orders offered to them."""
    reference, user = request.market.reference, request.user
    request_id = request.identifier(tags.MASS_STATUS_REQ_ID, "MassStatusReqID")
    if sum(tag in request.fields for tag in (tags.MEMBER, tags.TRADER, tags.ACCOUNT)) > 1:
        raise Refusal("either_member_account_trader_id_may_be_supplied")
    near = request.market.orders.of(reference.groups if user.is_admin else user.groups, request.member.name)
    orders = [order for order in near if _is_shown(request, order)]
    if tags.MEMBER in request.fields:
        member = reference.member(request.text(tags.MEMBER))
        if member != user.member and not user.is_admin:
            raise Refusal("access_to_member_denied", member=member)
        orders = [order for order in orders if order.member == member]
    elif tags.TRADER in request.fields:
        trader = reference.trader(request.text(tags.TRADER))
        orders = [order for order in orders if order.trader == trader.name]
    elif tags.ACCOUNT in request.fields:
        groups = _groups(request)
        orders = [order for order in orders if order.group in groups or order.target in groups]
    for order in orders:
        request.market.reports.send_status(request.member, order, request.now, f"584={request_id}\x01")
    request.acknowledge(request_id, (tags.RESULT_COUNT, len(orders)))


def trades(request: Request) -> None:
    request_id, groups = request.identifier(tags.CL_ORD_ID, "ClOrdID"), _groups(request)
    one = tags.TRADE_ID in request.fields
    sides = [
        (trade, party, bought)
        for trade in ([named_trade(request)] if one else _recent_trades(request))
        for party, bought in trade.sides()
        if party.group in groups
    ]
    if one and not sides:
        raise Refusal("trade_does_not_exist")
    for trade, party, bought in sides:
        request.answer(
            "UMT",
            (tags.CL_ORD_ID, request_id),
            (tags.TRADE_ID, trade.id),
            (tags.TRADE_STATE, trade.state),
            (tags.REVISION, trade.revision),
            (tags.ORDER_ID, party.order_id),
            (tags.SYMBOL, name_in(trade.contract)),
            (48, trade.contract),
            (tags.AREA, party.area),
            (tags.ACCOUNT, party.group),
            (tags.SIDE, 1 if bought else 2),
            (32, quantity_text(trade.quantity)),
            (31, price_text(trade.price)),
            (60, format_timestamp(trade.time)),
        )
    request.acknowledge(request_id, (tags.RESULT_COUNT, len(sides)))


def cash_limit(request: Request) -> None:
    market, user = request.market, request.user
    request_id = request.identifier(tags.CL_ORD_ID, "ClOrdID")
    member = market.reference.member(request.text(tags.MEMBER) or user.member)
    if member != user.member and not user.is_admin:
        raise Refusal("trader_cannot_request_foreign_limit", member=user.member, requested=member)
    if not market.config.cash_limits:
        raise Refusal("limit_disabled")
    currency = market.reference.currency(request.text(15) or None)
    limit = market.limits.cash_limit(member, currency, request.now)
    left = market.limits.cash_left(member, currency, request.now)
    amounts = [
        (tag, money_text(each)) for tag, each in ((tags.CASH_LIMIT, limit), (tags.CASH_LEFT, left)) if each is not None
    ]
    request.acknowledge(request_id, (15, currency), *amounts)


def book_snapshot(request: Request) -> None:
    """What can be traded from one delivery area, order by order, without names."""
    market = request.market
    request_id = request.identifier(tags.MD_REQ_ID, "MDReqID")
    if request.fields.get(tags.SUBSCRIPTION_REQUEST_TYPE, _SNAPSHOT) != _SNAPSHOT:
        raise unsupported("a subscription", "PblcOrdrBooksReq")
    if len(entries(request.message, tags.SYMBOL)) > 1:
        raise invalid("a market data request names one contract")
    depth = request.whole_number(tags.MARKET_DEPTH, "MarketDepth") or None
    area = market.reference.area(request.required(tags.AREA, "missing_tso_id"))
    symbol = request.required(tags.SYMBOL, "missing_contract")
    contract = market.contract(symbol, request.now, area.name)
    rights.check_may_view(request, contract, area)
    rows = [
        [
            (269, 0 if buy else 1),
            (270, price_text(order.price)),
            (271, quantity_text(quantity)),
            (276, _NON_FIRM if order.kind is Kind.INDICATIVE else None),
        ]
        for buy in (True, False)
        for order, quantity in islice(visible_from(market, contract, area.name, buy, request.now), depth)
    ]
    request.answer(
        "W",
        (tags.MD_REQ_ID, request_id),
        (tags.SYMBOL, symbol),
        (48, contract.id),
        (tags.AREA, request.text(tags.AREA)),
        (779, format_timestamp(request.now) if request.member.version == "FIX.5.0SP2" else None),
        (268, len(rows)),
        *(pair for row in rows for pair in row),
    )


def _is_shown(request: Request, order: Order) -> bool:
    return may_see(request, order) or (order.target in request.user.groups and order.state is not State.HIBERNATED)


def _groups(request: Request) -> Collection[str]:
    user, reference = request.user, request.market.reference
    if tags.ACCOUNT not in request.fields:
        return reference.groups if user.is_admin else user.groups
    group = reference.group(request.required(tags.ACCOUNT, "missing_balancing_group"))
    if group.name not in user.groups and not user.is_admin:
        raise Refusal("balancing_group_not_assigned", account=group.eic)
    return (group.name,)


def _recent_trades(request: Request) -> Iterator[Trade]:
    first = request.market.counters.last("trade") - MAX_TRADES_SEARCHED + 1
    return (trade for _, trade in request.market.trades.items(first))
