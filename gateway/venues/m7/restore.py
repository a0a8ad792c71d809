"""Whether the stored open orders fit the configuration. M7 too refuses to change reference data under open orders."""

from gateway.errors import UserError
from gateway.venues.m7.contracts import Calendar, Contract
from gateway.venues.m7.records import Kind, Order, Restriction
from gateway.venues.m7.reference import Reference
from gateway.venues.m7.switches import Switches
from gateway.venues.m7.wording import cited
from gateway.venues.refusal import Refusal


def check_fits(order: Order, reference: Reference, calendar: Calendar, switches: Switches, now: int) -> None:
    try:
        contract = calendar.by_id(order.contract)
        _check_names(order, reference, contract)
        closes = switches.times(contract, order.area).closes
        # An order whose time ran out while the gateway was down only has to expire.
        if now < min(closes, order.valid_until or closes):
            _check_rights(order, reference, contract)
            _check_restriction(order, contract)
    except Refusal as refusal:
        raise UserError(
            f"the journal holds the open M7 order {order.id}, which the configuration no longer fits: "
            f"{cited(refusal)}. Undo the change and cancel the order, or use another --data directory."
        ) from None


def _check_names(order: Order, reference: Reference, contract: Contract) -> None:
    reference.trader(order.trader)
    reference.member(order.member)
    reference.group(order.group)
    reference.group(order.target or order.group)
    if reference.area(order.area).name not in contract.product.areas:
        raise Refusal("tso_not_assigned_to_product", area=order.area, product=contract.product.name)


def _check_rights(order: Order, reference: Reference, contract: Contract) -> None:
    """Otherwise the order would go on trading for someone who may not, and who could not cancel it."""
    trader, group, product = reference.traders[order.trader], reference.groups[order.group], contract.product.name
    if group.member != order.member:
        raise Refusal("bg_member_cannot_be_changed")
    if not group.active or group.name not in trader.groups or trader.config.deleted or not trader.may_trade:
        raise Refusal("exist_open_orders_for_bg_and_trader", account=group.eic, trader=trader.name)
    if trader.is_read_only:
        raise Refusal("cannot_assign_readonly_role_user_hasopen_orders", trader=trader.name)
    if product not in group.products or product not in trader.products:
        raise Refusal("exist_open_orders_for_bg", account=group.eic, product=product)
    if order.area not in group.areas:
        raise Refusal("open_orders_in_bg_and_tso", account=group.eic, area=order.area)


def _check_restriction(order: Order, contract: Contract) -> None:
    """A contract's orders must all trade whole, or none of them."""
    is_matched = order.kind not in (Kind.INDICATIVE, Kind.OTC)
    if is_matched and (order.restriction is Restriction.AON) != contract.trades_whole:
        raise Refusal("active_product_not_modifiable")
