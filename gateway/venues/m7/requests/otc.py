"""OtcResponse: the target balancing group accepts or rejects an OTC order."""

import msgspec

from gateway.venues.m7 import matching, news, tags
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.records import Kind, Order, State
from gateway.venues.m7.reference import Area, Group, Trader
from gateway.venues.m7.requests import amounts, rights, standing
from gateway.venues.m7.requests.changes import check_revision
from gateway.venues.m7.requests.entry import fresh_cl_ord_id
from gateway.venues.m7.requests.rejects import named_order
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.requests.terms import read_account_type
from gateway.venues.m7.switches import Phase
from gateway.venues.m7.units import spoken_price
from gateway.venues.m7.wording import invalid
from gateway.venues.refusal import Refusal

_ACCEPT, _REJECT = "A", "R"
_ACCEPTING = standing.ADD._replace(area_halted="cant_accept_otc_tso_in_halt")


def answer_otc(request: Request) -> None:
    cl_ord_id, order_id = fresh_cl_ord_id(request), request.identifier(tags.ORDER_ID, "OrderID")
    action = request.text(tags.OTC_ACTION)
    if action not in (_ACCEPT, _REJECT):
        raise invalid("OtcAction is neither A nor R")
    accepts, trader = action == _ACCEPT, rights.named_trader(request)
    read_only = "readonly_user_cannot_accept_otc_order" if accepts else "readonly_user_cannot_reject_otc_order"
    rights.check_can_enter(request, trader, read_only)
    offer = named_order(request)
    if offer is None or offer.kind is not Kind.OTC:
        raise Refusal("orig_cl_ord_id_not_found", orig_cl_ord_id=order_id)
    group = request.market.reference.group(request.text(tags.ACCOUNT) or offer.target)
    if group.name != offer.target or group.name not in trader.groups:
        raise Refusal(f"cannot_execute_only_target_bg_can_{'accept' if accepts else 'reject'}")
    if accepts and offer.state is State.HIBERNATED:
        standing.check_halts(request, _ACCEPTING, offer.area)
    if offer.state is not State.ACTIVE:
        raise Refusal("cannot_accept_inactive_otc_trade") if accepts else Refusal("order_not_active", order_id=offer.id)
    check_revision(request, offer)
    rights.check_group(request, group, "balancing_group_suspended")
    contract = request.market.orders.contract(offer.contract)
    if accepts:
        _accept(request, offer, contract, _check_acceptance(request, offer, contract, trader, group, cl_ord_id))
    else:
        _reject(request, offer, contract, trader, group)
        request.acknowledge(cl_ord_id)


def _check_acceptance(
    request: Request, offer: Order, contract: Contract, trader: Trader, group: Group, cl_ord_id: str
) -> Order:
    """The order that takes the other side."""
    area_sent = request.required(tags.AREA, "missing_tso_id")
    area = request.market.reference.area(area_sent)
    rights.check_assignments(request, trader, group, area, contract)
    standing.check_halts(request, _ACCEPTING, area.name)
    phases = (standing.check_trading(request, _ACCEPTING, contract, each) for each in (area.name, offer.area))
    if Phase.BALANCING in phases:
        raise Refusal("otc_trades_are_not_supported_for_contracts_in_balance_phase")
    _check_price(offer, contract, area)
    _check_border(request, offer, contract, area)
    order = msgspec.structs.replace(
        offer,
        session=request.member.name,
        cl_ord_id=cl_ord_id,
        trader=trader.name,
        member=trader.member,
        group=group.name,
        area=area.name,
        symbol=contract.name,
        account_sent=request.text(tags.ACCOUNT) or group.name,
        area_sent=area_sent,
        buy=not offer.buy,
        valid_until=None,
        target=offer.group,
        account_type=read_account_type(request) or "",
        text="",
        list_id="",
        revision=1,
    )
    standing.check_limits(request, order, contract)
    return order


def _check_price(offer: Order, contract: Contract, area: Area) -> None:
    currency = contract.product.currency
    low, high = amounts.area_range(area, contract.product)
    values = {"price": spoken_price(offer.price, currency), "area": area.name}
    if offer.price < low:
        raise Refusal("cant_accept_otc_price_lower_than_tso_min_price", minimum=spoken_price(low, currency), **values)
    if offer.price > high:
        raise Refusal("cant_accept_otc_price_higher_than_tso_max_price", maximum=spoken_price(high, currency), **values)


def _check_border(request: Request, offer: Order, contract: Contract, area: Area) -> None:
    market = request.market
    source, target = matching.direction(market, offer, area.name)
    if source == target:
        return
    if (source, target) not in market.capacity.borders:
        raise Refusal("otc_trades_can_be_done_only_within_the_same_market")
    if not market.config.cross_border_otc or not market.capacity.is_enabled(source, target):
        raise Refusal("cross_border_otc_not_available")
    if not contract.product.config.cross_border:
        raise Refusal("cross_border_with_product_not_supported", product=contract.product.name)
    if market.capacity.available(source, target, contract, request.now) < offer.leaves:
        raise Refusal("no_capacity_available_to_accept_cross_border_otc")


def _accept(request: Request, offer: Order, contract: Contract, order: Order) -> None:
    market, user = request.market, request.user
    request.engine.accept(order, request.now)
    request.engine.trade(order, offer, contract, offer.leaves, offer.price, request.now)
    market.orders.put(order)
    if user.name != order.trader:
        offering, accepting = market.reference.group(offer.group).eic, market.reference.group(order.group).eic
        market.news.of_order("x_order_accepted_behalf_user", order, contract, text=offering)
        market.news.of_order("x_order_accepted_behalf_originator", offer, contract, text=accepting)
        if user.is_admin:
            market.news.of_order("x_order_accepted_behalf_admin", order, contract, text=accepting, user=user.name)


def _reject(request: Request, offer: Order, contract: Contract, trader: Trader, group: Group) -> None:
    market, talk, user = request.market, request.market.news, request.user
    if user.role == "trader" and group.name not in user.groups:
        raise Refusal("cannot_execute_only_target_bg_can_reject")
    # The list gives these to the originator, by how the offer was entered.
    enterer = market.host.members.get(offer.session)
    entered_by = market.reference.trader(enterer.options.trader if enterer else offer.trader)
    talk.of_action(news.OTC_REJECTED, offer, contract, entered_by)
    if user is not trader:
        talk.of_order("x_order_rejected_behalf_originator", offer, contract, text=group.eic)
    request.engine.end(offer, State.CANCELLED, request.now, text=f"OTC Trade rejected by {group.eic}.")
