"""Who may act, for whom, and on which balancing group, area and product."""

from gateway.venues.m7 import tags
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.records import Order
from gateway.venues.m7.reference import Area, Group, Trader
from gateway.venues.m7.requests.request import Request
from gateway.venues.refusal import Refusal


def named_trader(request: Request) -> Trader:
    """The trader whom the request is for: the session's own, unless it is made on behalf."""
    user, on_behalf = request.user, request.is_on_behalf()
    name = request.optional(tags.TRADER, "missing_trader")
    if not on_behalf:
        if name not in (None, user.name):
            raise Refusal("current_logged_user_does_not_match_passed_trader_id", trader=user.name, named=name)
        return user
    _check_may_act_on_behalf(user)
    if name is None:
        raise Refusal("no_trader_selected_for_on_behalf_order")
    trader = request.market.reference.trader(name)
    _check_client(request, trader)
    return trader


def check_can_act(request: Request, trader: Trader, read_only: str) -> None:
    """Both the user and the trader they act for must be in good standing. `read_only` is this action's cause."""
    market = request.market
    for each in dict.fromkeys((request.user, trader)):
        if each.config.deleted or market.switches.stopped("trader", each.name):
            raise Refusal("user_is_not_active", trader=each.name)
        if each.is_read_only:
            raise Refusal(read_only)
        if market.config.members[each.member].deleted or market.switches.stopped("member", each.member):
            raise Refusal("member_is_suspended", member=each.member)


def check_can_enter(request: Request, trader: Trader, read_only: str = "readonly_user_cannot_enter_orders") -> None:
    check_can_act(request, trader, read_only)
    if not trader.may_trade:
        raise Refusal("user_does_not_have_trader_role", trader=trader.name)
    if trader.role == "broker" and "own_trading" not in trader.rights:
        raise Refusal("broker_own_trading_not_allowed")


def check_has_trading_role(user: Trader) -> None:
    if user.role == "reporting":
        raise Refusal("user_does_not_have_required_role")


def check_group(request: Request, group: Group, suspended: str) -> None:
    if not group.active:
        raise Refusal("balancing_group_not_active", account=group.eic)
    if request.market.switches.stopped("group", group.name):
        raise Refusal(suspended, account=group.eic)


def check_assignments(request: Request, trader: Trader, group: Group, area: Area, contract: Contract) -> None:
    user, product = request.user, contract.product
    if group.name not in trader.groups:
        cause = "trader_is_not_allowed_to_trade_any_product_for_balancing_group"
        raise Refusal(cause, trader=trader.name, account=group.eic)
    if product.name not in group.products:
        raise Refusal("balancing_group_not_assigned_to_product", account=group.eic, product=product.name)
    if product.name not in trader.products:
        cause = "trader_is_not_allowed_to_trade_for_balancing_group"
        raise Refusal(cause, trader=trader.name, product=product.name, account=group.eic)
    if user.role == "trader" and (group.name not in user.groups or product.name not in user.products):
        cause = "trader_is_not_allowed_to_trade_the_product_for_the_bg"
        raise Refusal(cause, trader=user.name, product=product.name, account=group.eic)
    if area.name not in group.areas:
        raise Refusal("bg_is_not_assigned_to_tso", account=group.eic, area=area.name)
    if area.name not in product.areas:
        raise Refusal("tso_not_assigned_to_product", area=area.name, product=product.name)


def check_may_change(request: Request, order: Order) -> Trader:
    """Returns the order's trader."""
    user, reference = request.user, request.market.reference
    check_has_trading_role(user)
    owner = reference.trader(order.trader)
    name = request.optional(tags.TRADER, "missing_trader")
    # A session that entered an order on behalf goes on acting for its trader.
    on_behalf = request.is_on_behalf() or (order.session == request.member.name and owner is not user)
    if user.is_admin and not on_behalf:
        raise Refusal("access_denied")
    if not user.is_admin and order.member != user.member and not (on_behalf and user.role == "broker"):
        raise Refusal("trader_is_not_allowed_to_modify_orders_of_other_member")
    if user.role not in ("admin", "broker") and order.group not in user.groups:
        raise Refusal("trader_is_not_allowed_to_modify_orders_of", account=reference.group(order.group).eic)
    if owner is not user:
        if not on_behalf:
            raise Refusal("trader_is_not_allowed_to_modify_orders_of_other_trader")
        _check_may_act_on_behalf(user)
        _check_client(request, owner)
    if name not in (None, owner.name):
        if on_behalf:
            raise Refusal("trader_is_not_allowed_to_modify_orders_of_other_trader")
        raise Refusal("current_logged_user_does_not_match_passed_trader_id", trader=user.name, named=name)
    account = request.optional(tags.ACCOUNT, "missing_balancing_group")
    if account is not None and reference.group(account).name not in (order.group, *owner.groups):
        raise Refusal("access_to_account_denied")
    return owner


def _check_may_act_on_behalf(user: Trader) -> None:
    if user.role not in ("admin", "broker") and "on_behalf" not in user.rights:
        raise Refusal("on_behalf_actions_not_allowed")


def _check_client(request: Request, trader: Trader) -> None:
    user = request.user
    if user.role != "broker" or trader.member == user.member:
        return
    if trader.role == "broker":
        raise Refusal("broker_on_behalf_of_broker_from_the_same_member")
    if trader.member not in request.market.config.members[user.member].clients:
        raise Refusal("access_to_member_denied", member=trader.member)


def check_may_view(request: Request, contract: Contract, area: Area) -> None:
    user, product, market = request.user, contract.product, request.market
    if product.name not in user.products:
        raise Refusal("trader_is_not_allowed_to_access_product", product=product.name)
    if area.name not in user.areas:
        raise Refusal("trader_is_not_allowed_to_access_delivery_area", area=area.name)
    groups = [market.reference.groups[name] for name in user.groups if not market.switches.stopped("group", name)]
    if not any(product.name in group.products and area.name in group.areas for group in groups):
        raise Refusal("trader_is_not_allowed_to_access_product_with_da", product=product.name, areas=area.name)
    if area.name not in product.areas:
        raise Refusal("no_orderbook_found_for_contract_and_tso", contract=contract.name, area=area.name)
