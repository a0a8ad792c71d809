"""Cancelling, modifying, hibernating and activating one order."""

import msgspec

from gateway.fix.numbers import parse_scaled
from gateway.venues.m7 import matching, news, tags
from gateway.venues.m7.contracts import Contract, name_in
from gateway.venues.m7.records import OPEN, Kind, Order, Restriction, State
from gateway.venues.m7.reports import Asked, Event
from gateway.venues.m7.requests import amounts, rights, standing
from gateway.venues.m7.requests.entry import fresh_cl_ord_id, tell_entered
from gateway.venues.m7.requests.rejects import named_order
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.requests.terms import RELEASE, SUSPEND, Terms, is_zero, read_instructions, read_side, read_terms
from gateway.venues.m7.requests.type_checks import Case, check_type, default_restriction
from gateway.venues.m7.units import PRICE_DECIMALS, QUANTITY_DECIMALS
from gateway.venues.m7.wording import invalid, unsupported
from gateway.venues.refusal import Refusal

_MODIFY = "OrdrModify"


def cancel(request: Request) -> None:
    order, cl_ord_id = _find(request)
    if order.state is State.CANCELLED:
        raise Refusal("order_already_deleted", order_id=order.id)
    if order.state not in OPEN:
        cause = "order_should_be_active_or_hibernated_current_state_is"
        raise Refusal(cause, order_id=order.id, contract=name_in(order.contract), state="IACT")
    _check_is_current(request, order)
    check_action(request, standing.DELETE, order)
    delete(request, order, _rename(request, order, cl_ord_id))


def replace(request: Request) -> None:
    order, cl_ord_id = _find(request)
    instructions = read_instructions(request)
    if order.state not in OPEN:
        contract = request.market.orders.contract(order.contract)
        request.market.news.of_order("x_order_modify_already_executed", order, contract)
        raise Refusal("order_not_active", order_id=order.id)
    _check_is_current(request, order)
    if SUSPEND in instructions:
        _check_only_state_changes(request, order)
        check_action(request, standing.HIBERNATE, order)
        if order.state is not State.ACTIVE:
            raise Refusal("order_not_active", order_id=order.id)
        hibernate(request, order, _rename(request, order, cl_ord_id))
    elif RELEASE in instructions:
        _check_only_state_changes(request, order)
        if order.state is State.ACTIVE:
            raise Refusal("order_is_already_in_active_status", order_id=order.id)
        reenter(request, order, check_activation(request, order), cl_ord_id)
    else:
        _modify(request, order, cl_ord_id)


def check_action(request: Request, action: standing.Action, order: Order) -> None:
    rights.check_group(request, request.market.reference.group(order.group), action.group_suspended)
    standing.check_halts(request, action, order.area)


def check_activation(request: Request, order: Order) -> Order:
    """The order as it would be once active."""
    market = request.market
    contract, owner = market.orders.contract(order.contract), market.reference.trader(order.trader)
    rights.check_can_act(request, owner, "readonly_user_cannot_modify_orders")
    check_action(request, standing.ACTIVATE, order)
    standing.check_trading(request, standing.ACTIVATE, contract, order.area)
    active = msgspec.structs.replace(order, state=State.ACTIVE)
    standing.check_stop_price(request, active, contract)
    standing.check_limits(request, active, contract)
    return active


def delete(request: Request, order: Order, asked: Asked | None = None) -> None:
    talk, contract = request.market.news, request.market.orders.contract(order.contract)
    talk.of_action(news.OTC_DELETED if order.kind is Kind.OTC else news.DELETED, order, contract, request.user)
    _tell_revoked(request, order, contract)
    request.engine.end(order, State.CANCELLED, request.now, asked)


def hibernate(request: Request, order: Order, asked: Asked | None = None) -> None:
    contract = request.market.orders.contract(order.contract)
    request.market.news.of_action(news.HIBERNATED, order, contract, request.user)
    _tell_revoked(request, order, contract)
    request.engine.hibernate(order, request.now, asked)


def reenter(request: Request, order: Order, changed: Order, cl_ord_id: str | None = None) -> None:
    """Puts `changed` in the order's stead, at the back of its price. The book may still refuse it."""
    market, contract = request.market, request.market.orders.contract(order.contract)
    fills = matching.plan(market, changed, contract, request.now)
    asked = None if cl_ord_id is None else _rename(request, order, cl_ord_id)
    market.orders.take_out(order)
    changed.cl_ord_id = order.cl_ord_id
    changed.revision += 1
    market.reports.send(changed, Event.REPLACED, request.now, asked)
    _tell_changed(request, changed, contract, was=order.state)
    request.engine.execute(changed, contract, fills, request.now)


def _find(request: Request) -> tuple[Order, str]:
    cl_ord_id = fresh_cl_ord_id(request)
    name = request.text(tags.ORDER_ID) or request.text(tags.ORIG_CL_ORD_ID)
    if not name:
        raise invalid("neither OrderID (37) nor OrigClOrdID (41) names an order")
    order = named_order(request)
    if order is None:
        raise Refusal("orig_cl_ord_id_not_found", orig_cl_ord_id=name)
    owner = rights.check_may_change(request, order)
    rights.check_can_act(request, owner, "readonly_user_cannot_modify_orders")
    return order, cl_ord_id


def check_revision(request: Request, order: Order) -> None:
    revision = request.whole_number(tags.REVISION, "Revision")
    if revision not in (None, order.revision):
        raise Refusal("concurrent_update", order_id=order.id, current=order.revision, revision=revision)


def _check_is_current(request: Request, order: Order) -> None:
    """The request must describe the order as it is now."""
    original = request.text(tags.ORIG_CL_ORD_ID)
    if original and order.session == request.member.name and original != order.cl_ord_id:
        raise Refusal("concurrent_order_access")
    check_revision(request, order)
    contract = request.market.orders.contract(order.contract)
    if request.text(tags.SYMBOL) not in ("", order.symbol, contract.name, contract.id):
        raise unsupported("another contract", _MODIFY)
    if request.text(tags.SIDE) and read_side(request) != order.buy:
        raise unsupported("another side", _MODIFY)
    area = request.optional(tags.AREA, "missing_tso_id")
    if area is not None and request.market.reference.area(area).name != order.area:
        raise unsupported("another delivery area", _MODIFY)
    if request.text(tags.ACCOUNT) and request.market.reference.group(request.text(tags.ACCOUNT)).name != order.group:
        raise unsupported("another balancing group", _MODIFY)


def _check_only_state_changes(request: Request, order: Order) -> None:
    for tag, name, decimals, value in (
        (tags.PRICE, "Price", PRICE_DECIMALS, order.price),
        (tags.ORDER_QTY, "OrderQty", QUANTITY_DECIMALS, order.quantity),
    ):
        text = request.number(tag, name)
        if text is not None and parse_scaled(text, decimals) != value:
            raise unsupported(f"another {name} together with hibernation or activation", _MODIFY)


def _modify(request: Request, order: Order, cl_ord_id: str) -> None:
    market, contract = request.market, request.market.orders.contract(order.contract)
    request.required(tags.SYMBOL, "missing_contract")
    terms = read_terms(request)
    check_action(request, standing.MODIFY, order)
    phase = standing.check_trading(request, standing.MODIFY, contract, order.area)
    kind = _kind_after(order, terms)
    restriction = terms.restriction or default_restriction(kind)
    if kind is Kind.BLOCK and restriction is not order.restriction:
        raise Refusal("not_allowed_to_change_restriction_for_block_orders")
    target = request.text(tags.TARGET_ACCOUNT)
    if target and market.reference.group(target).name != order.target:
        raise unsupported("another target balancing group", _MODIFY)
    terms.hibernated = order.state is State.HIBERNATED
    check_type(Case(request, terms, kind, restriction, contract, phase, market.reference.trader(order.trader)))
    changed = msgspec.structs.replace(
        order,
        kind=kind,
        restriction=restriction,
        valid_until=terms.valid_until,
        account_type=terms.account_type or order.account_type,
        text=terms.text,
    )
    amounts.set_amounts(market, changed, terms, contract)
    amounts.check_validity(market, changed, contract, request.now)
    if _keeps_priority(order, changed):
        _reduce(request, order, changed, contract, cl_ord_id)
        return
    if changed.stop != order.stop:
        standing.check_stop_price(request, changed, contract)
    with standing.supposing(market, without=[order]):
        standing.check_limits(request, changed, contract)
    reenter(request, order, changed, cl_ord_id)


def _kind_after(order: Order, terms: Terms) -> Kind:
    """A regular order may become an iceberg and back. No other type changes."""
    interchangeable = (Kind.REGULAR, Kind.ICEBERG)
    kind = terms.kind
    if kind is None and order.kind in (*interchangeable, Kind.STOP):
        kind = Kind.REGULAR if is_zero(terms.peak) else Kind.ICEBERG
    if kind not in (None, order.kind) and not (kind in interchangeable and order.kind in interchangeable):
        raise unsupported("another order type", _MODIFY)
    return kind or order.kind


def _keeps_priority(order: Order, changed: Order) -> bool:
    terms = ["price", "kind", "restriction", "peak", "delta", "stop"]
    if order.restriction is Restriction.AON:
        terms.append("quantity")  # it has other matches at another size
    return (
        order.state is State.ACTIVE
        and changed.quantity <= order.quantity
        and all(getattr(order, term) == getattr(changed, term) for term in terms)
    )


def _reduce(request: Request, order: Order, changed: Order, contract: Contract, cl_ord_id: str) -> None:
    orders, asked = request.market.orders, _rename(request, order, cl_ord_id)
    orders.resize(order, changed.leaves)
    order.quantity, order.shown = changed.quantity, min(order.shown, changed.leaves)
    order.valid_until, order.account_type, order.text = changed.valid_until, changed.account_type, changed.text
    order.revision += 1
    orders.reschedule(order)
    orders.save(order)
    request.market.reports.send(order, Event.REPLACED, request.now, asked)
    _tell_changed(request, order, contract, was=State.ACTIVE)


def _rename(request: Request, order: Order, cl_ord_id: str) -> Asked:
    """Another session's request leaves the order its ClOrdID."""
    if order.session != request.member.name:
        return Asked(request.member.name, cl_ord_id, request.text(tags.ORIG_CL_ORD_ID) or "NONE")
    asked = Asked(order.session, cl_ord_id, order.cl_ord_id)
    request.market.orders.rename(order, cl_ord_id)
    return asked


def _tell_changed(request: Request, order: Order, contract: Contract, was: State) -> None:
    talk = request.market.news
    if order.kind is Kind.OTC and order.state is was:
        talk.of_action(news.OTC_MODIFIED, order, contract, request.user)
        if order.state is State.ACTIVE:
            talk.of_order(news.OTC_MODIFIED.own, order, contract, order.target)
    elif order.state is State.ACTIVE:
        tell_entered(request, order, contract)
    else:
        talk.of_action(news.MODIFIED, order, contract, request.user)


def _tell_revoked(request: Request, order: Order, contract: Contract) -> None:
    if order.kind is Kind.OTC and order.state is State.ACTIVE:
        request.market.news.of_order("x_order_revoked_pre", order, contract, order.target)
