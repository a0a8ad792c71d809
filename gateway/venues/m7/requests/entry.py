"""NewOrderSingle, and the steps that every way of entering an order shares."""

from typing import NamedTuple

import msgspec

from gateway.venues.m7 import matching, news, tags
from gateway.venues.m7.capacity import Flows
from gateway.venues.m7.config import EIC
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.matching import Fills
from gateway.venues.m7.records import Kind, Order, Restriction, State
from gateway.venues.m7.reference import Group
from gateway.venues.m7.requests import amounts, rights, standing
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.requests.terms import read_terms
from gateway.venues.m7.requests.type_checks import Case, check_type, default_restriction, infer_kind
from gateway.venues.m7.wording import invalid
from gateway.venues.refusal import Refusal, choices


class Checked(NamedTuple):
    order: Order
    contract: Contract


class Planned(NamedTuple):
    order: Order
    contract: Contract
    fills: Fills


def new_order(request: Request) -> None:
    if request.fields.get(tags.POSS_RESEND) == "Y":
        entered = request.market.orders.by_name(request.member.name, request.text(tags.CL_ORD_ID))
        if entered is not None:
            request.market.reports.send_status(request.member, entered, request.now)
            return
    enter(request, plan_entry(request, check_entry(request, fresh_cl_ord_id(request))))


def fresh_cl_ord_id(request: Request) -> str:
    cl_ord_id = request.identifier(tags.CL_ORD_ID, "ClOrdID")
    if request.market.orders.is_in_use(request.member.name, cl_ord_id):
        raise Refusal("duplicate_cl_ord_id", cl_ord_id=cl_ord_id)
    return cl_ord_id


def check_entry(request: Request, cl_ord_id: str, replaces_quote: bool = False) -> Checked:
    """Everything but the book, in the order in which it is checked."""
    market, now = request.market, request.now
    trader = rights.named_trader(request)
    rights.check_can_enter(request, trader)
    symbol = request.required(tags.SYMBOL, "missing_contract")
    area_sent = request.required(tags.AREA, "missing_tso_id")
    account = request.required(tags.ACCOUNT, "missing_balancing_group")
    terms = read_terms(request)

    group, area = known_group(request, account), market.reference.area(area_sent)
    contract = market.contract(symbol, now, area.name, as_block=terms.kind is Kind.BLOCK)
    rights.check_group(request, group, standing.ADD.group_suspended)
    rights.check_assignments(request, trader, group, area, contract)
    standing.check_halts(request, standing.ADD, area.name)
    phase = standing.check_trading(request, standing.ADD, contract, area.name)

    kind = infer_kind(terms, contract)
    restriction = terms.restriction or default_restriction(kind)
    check_type(Case(request, terms, kind, restriction, contract, phase, trader))
    order = Order(
        session=request.member.name,
        cl_ord_id=cl_ord_id,
        trader=trader.name,
        member=trader.member,
        group=group.name,
        area=area.name,
        contract=contract.id,
        symbol=symbol,
        account_sent=account,
        area_sent=area_sent,
        kind=kind,
        restriction=restriction,
        buy=terms.buy,
        price=0,
        quantity=0,
        valid_until=terms.valid_until,
        target=_check_target(request, kind, group, contract),
        account_type=terms.account_type or "",
        text=terms.text,
        state=State.HIBERNATED if terms.hibernated else State.ACTIVE,
    )
    amounts.set_amounts(market, order, terms, contract)
    amounts.check_validity(market, order, contract, now)
    if kind is Kind.QUOTE and not replaces_quote and market.orders.quote(contract.id, group.name, area.name, order.buy):
        raise Refusal("existing_quote_order", contract=contract.name)
    standing.check_stop_price(request, order, contract)
    standing.check_limits(request, order, contract)
    return Checked(order, contract)


def plan_entry(request: Request, checked: Checked, planned: Flows | None = None) -> list[Planned]:
    """One order, except for a market sweep: an IOC block becomes one order in each of its hours."""
    order, contract = checked
    parts = [checked]
    if contract.hours and order.restriction is Restriction.IOC:
        kind = Kind.BALANCE if order.kind is Kind.BALANCE else Kind.REGULAR
        parts = [
            Checked(msgspec.structs.replace(order, contract=hour.id, symbol=hour.name, kind=kind), hour)
            for hour in contract.hours
        ]
    return [Planned(*part, matching.plan(request.market, *part, request.now, planned)) for part in parts]


def enter(request: Request, parts: list[Planned]) -> None:
    for order, contract, fills in parts:
        request.engine.accept(order, request.now)
        tell_entered(request, order, contract)
        request.engine.execute(order, contract, fills, request.now)


def tell_entered(request: Request, order: Order, contract: Contract) -> None:
    talk = request.market.news
    if order.state is not State.ACTIVE:
        talk.of_action(news.HIBERNATED, order, contract, request.user)
    elif order.kind is Kind.OTC:
        talk.of_action(news.OTC_ENTERED, order, contract, request.user)
        talk.of_order("x_order_received_pre", order, contract, order.target)
    else:
        keys = news.INDICATIVE_ENTERED if order.kind is Kind.INDICATIVE else news.ENTERED
        talk.of_action(keys, order, contract, request.user)


def known_group(request: Request, account: str) -> Group:
    group = request.market.reference.find_group(account)
    if group is None:
        cause = "unknown_balancing_group" if EIC.fullmatch(account) else "balancing_group_not_found"
        raise Refusal(cause, account=account, choices=choices(request.user.groups))
    return group


def _check_target(request: Request, kind: Kind, group: Group, contract: Contract) -> str:
    """The name of the group that an OTC order is offered to."""
    reference, product = request.market.reference, contract.product.name
    name = request.optional(tags.TARGET_ACCOUNT, "balancing_group_code_missing")
    if kind is not Kind.OTC:
        if name is not None:
            raise invalid("TargetAccount belongs on OTC orders only, with PowerOrderType P")
        return ""
    if name is None:
        raise Refusal("target_balancing_group_must_be_set")
    if not group.otc:
        raise Refusal("balancing_group_is_not_otc_enabled", account=group.eic)
    target = reference.find_group(name)
    if target is None:
        raise Refusal("unknown_target_balancing_group")
    if reference.config.members[target.member].kind == "admin":
        raise Refusal("target_balancing_group_cannot_be_admin_balancing_group")
    rights.check_group(request, target, "balancing_group_suspended")
    if not target.otc:
        raise Refusal("target_balancing_group_is_not_otc_enabled", account=target.eic)
    if product not in target.products:
        raise Refusal("target_balancing_group_is_not_allowed_to_trade_product", account=target.eic, product=product)
    traders = reference.traders.values()
    if not any(target.name in each.groups and each.may_trade and not each.config.deleted for each in traders):
        raise Refusal("otc_not_possible_no_user_with_trading_role")
    return target.name
