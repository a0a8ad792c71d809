"""OrderMassCancelRequest: cancels, hibernates or activates all the orders of a trader, a group or a member."""

from collections.abc import Callable
from typing import NamedTuple

from gateway.venues.m7 import tags
from gateway.venues.m7.records import Order, State
from gateway.venues.m7.reports import Event
from gateway.venues.m7.requests import changes, rights, standing
from gateway.venues.m7.requests.rejects import mass_answer
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.requests.terms import read_side
from gateway.venues.m7.wording import unsupported, worded
from gateway.venues.refusal import Refusal

_NAME = "ModifyAllOrdrs"
_BY_SYMBOL, _BY_PRODUCT, _ALL = "1", "A", "7"
_SCOPES = {tags.MEMBER: "mbrId", tags.TRADER: "usrId", tags.ACCOUNT: "acctId"}

Filter = Callable[[Order], bool]


class _MassAction(NamedTuple):
    action: standing.Action
    states: tuple[State, ...]
    too_many: str


_HIBERNATE = _MassAction(standing.HIBERNATE, (State.ACTIVE,), "maximum_amount_of_inactivated_orders")
_ACTIVATE = _MassAction(standing.ACTIVATE, (State.HIBERNATED,), "maximum_amount_of_activated_orders")
_DELETE = _MassAction(standing.DELETE, (State.ACTIVE, State.HIBERNATED), "maximum_amount_of_removed_orders")
_ACTIONS = {"1": _HIBERNATE, "2": _ACTIVATE, "3": _DELETE}


def mass_action(request: Request) -> None:
    market = request.market
    request.identifier(tags.CL_ORD_ID, "ClOrdID")
    code = request.fields.get(tags.MASS_ACTION_TYPE, "3")
    if code not in _ACTIONS:
        raise unsupported(f"MassActionType={code}", _NAME)
    mass = _ACTIONS[code]
    rights.check_has_trading_role(request.user)
    rights.check_can_act(request, request.user, "user_is_readonly")
    owned = _owned(request, mass)
    filters = [*_area(request, mass), *_narrowing(request)]
    standing.check_halts(request, mass.action, "")
    orders = [order for order in owned if order.state in mass.states and all(wanted(order) for wanted in filters)]
    if len(orders) > market.config.max_mass_orders:
        raise Refusal(mass.too_many, maximum=market.config.max_mass_orders, count=len(orders))
    _check_all(request, mass, orders)
    answer = mass_answer(request)
    request.answer("r", *answer, (531, answer[-1][1]), (533, len(orders)))
    for order in orders:
        if mass is _DELETE:
            changes.delete(request, order)
        elif mass is _HIBERNATE:
            changes.hibernate(request, order)
        else:
            _activate(request, order)
    if mass is _HIBERNATE and request.user.is_admin and request.text(tags.ACCOUNT) and not filters:
        market.news.of_hibernated_group(market.reference.group(request.text(tags.ACCOUNT)))


def _owned(request: Request, mass: _MassAction) -> list[Order]:
    """With none named, they are the user's own orders."""
    user, reference, orders = request.user, request.market.reference, request.market.orders
    if sum(tag in request.fields for tag in _SCOPES) > 1:
        raise Refusal("only_one_attributes_must_be_supplied", attributes=", ".join(_SCOPES.values()))
    if request.is_on_behalf() and not user.is_admin:
        raise Refusal("given_trader_id_is_null_or_does_not_match_current_trader_id")
    if tags.MEMBER in request.fields:
        member = _check_member(request, mass)
        return [order for order in orders.of(reference.groups_of(member)) if order.member == member]
    if (account := request.optional(tags.ACCOUNT, "missing_balancing_group")) is not None:
        group = reference.group(account)
        if not user.is_admin and group.member != user.member:
            raise Refusal("trader_is_not_allowed_to_modify_orders_of_other_member")
        if not user.is_admin and group.name not in user.groups:
            raise Refusal("trader_is_not_allowed_to_modify_orders_of", account=group.eic)
        rights.check_group(request, group, mass.action.group_suspended)
        return [order for order in orders.of([group.name]) if order.group == group.name]
    name = request.optional(tags.TRADER, "missing_trader")
    if name is None:
        session = request.member.name
        return [each for each in orders.of(user.groups, session) if each.trader == user.name or each.session == session]
    if reference.trader(name) is not user and not user.is_admin:
        raise Refusal("trader_is_not_allowed_to_modify_orders_of_other_trader")
    return [order for order in orders.of(reference.trader(name).groups) if order.trader == name]


def _check_member(request: Request, mass: _MassAction) -> str:
    member = request.market.reference.member(request.identifier(tags.MEMBER, "PowerMemberID"))
    if not request.user.is_admin and member != request.user.member:
        raise Refusal("trader_is_not_allowed_to_modify_orders_of_other_member")
    if mass is _ACTIVATE:
        raise Refusal("operation_not_supported_for_member", operation="ACTIVE")
    if mass is _DELETE:
        raise Refusal("hibernation_possible_only_when_mbrid_provided")
    if not request.user.is_admin:
        raise Refusal("this_request_type_available_only_for_admins")
    return member


def _area(request: Request, mass: _MassAction) -> list[Filter]:
    name = request.optional(tags.AREA, "missing_tso_id")
    if name is None:
        return []
    user, area = request.user, request.market.reference.area(name)
    by_trader = tags.ACCOUNT not in request.fields and tags.MEMBER not in request.fields
    if mass is _ACTIVATE and by_trader:
        raise Refusal("unsupported_order_activation", trader=user.name, areas=f"[{area.eic}]")
    if mass is _ACTIVATE:
        raise Refusal("delivery_area_allowed_only_for_deac_or_dele_modtype")
    if not by_trader:
        raise Refusal("attribute_can_be_supplied_only_with_other_attributes", attribute="dlvryAreaId", others="usrId")
    if area.name not in user.areas:
        raise Refusal("delivery_area_not_assigned_to_user", trader=user.name, areas=area.name)
    standing.check_halts(request, mass.action, area.name)
    return [lambda order: order.area == area.name]


def _narrowing(request: Request) -> list[Filter]:
    market, filters = request.market, list[Filter]()
    scope = request.fields.get(tags.MASS_CANCEL_REQUEST_TYPE, _ALL)
    if scope not in (_BY_SYMBOL, _BY_PRODUCT, _ALL):
        raise unsupported(f"MassCancelRequestType={scope}", _NAME)
    if scope == _BY_SYMBOL or request.text(tags.SYMBOL) not in ("", "[N/A]"):
        contract = market.contract(request.required(tags.SYMBOL, "missing_contract"), request.now)
        filters.append(lambda order: order.contract == contract.id)
    if scope == _BY_PRODUCT or tags.PRODUCT in request.fields:
        product = market.reference.product(request.identifier(tags.PRODUCT, "SecurityGroup"))
        filters.append(lambda order: market.orders.contract(order.contract).product is product)
    if tags.SIDE in request.fields:
        buy = read_side(request)
        filters.append(lambda order: order.buy == buy)
    return filters


def _check_all(request: Request, mass: _MassAction, orders: list[Order]) -> None:
    """One order that may not be touched refuses the whole request."""
    with standing.supposing(request.market) as supposed:
        for order in orders:
            if mass is _ACTIVATE:
                supposed.add(changes.check_activation(request, order), request.market.orders.contract(order.contract))
            else:
                changes.check_action(request, mass.action, order)


def _activate(request: Request, order: Order) -> None:
    """The orders before it have changed the book, which may now refuse this one. It then stays hibernated."""
    try:
        changes.reenter(request, order, changes.check_activation(request, order))
    except Refusal as refusal:
        request.market.reports.send(order, Event.HIBERNATED, request.now, text=worded(refusal).text)
    request.engine.settle(request.now)
