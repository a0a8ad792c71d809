"""NewOrderList: a basket of independent orders, of orders that must all be valid, or of linked ones."""

from gateway.venues.m7 import tags
from gateway.venues.m7.capacity import Flows
from gateway.venues.m7.records import Restriction
from gateway.venues.m7.requests import standing
from gateway.venues.m7.requests.entry import Checked, check_entry, enter, fresh_cl_ord_id, plan_entry
from gateway.venues.m7.requests.rejects import refuse_order
from gateway.venues.m7.requests.request import Request, entries
from gateway.venues.m7.wording import invalid, unsupported
from gateway.venues.refusal import Refusal

_INDEPENDENT, _ALL_VALID, _LINKED = "NONE", "VALID", "LNKD"


def new_basket(request: Request) -> None:
    config = request.market.config
    list_id = request.identifier(tags.LIST_ID, "ListID")
    orders = [request.with_fields({**each, tags.LIST_ID: list_id}) for each in entries(request.message, tags.CL_ORD_ID)]
    if not orders:
        raise Refusal("no_orders_submitted")
    if len(orders) > config.max_basket_orders:
        raise Refusal("maximum_import_order_amount", maximum=config.max_basket_orders)
    if request.whole_number(tags.NO_ORDERS, "NoOrders") != len(orders):
        raise invalid("NoOrders (73) is not the number of orders, each of which starts with its ClOrdID")
    instruction = request.text(tags.LIST_EXEC_INST)
    if instruction == _LINKED:
        if not config.linked_orders:
            raise Refusal("linked_orders_disabled")
        _enter_linked(request, _check_all(request, orders))
    elif instruction in (_INDEPENDENT, _ALL_VALID):
        if instruction == _ALL_VALID:
            _check_all(request, orders)
        for order in orders:
            _enter_alone(order)
    else:
        raise Refusal("list_execution_restriction_is_invalid")


def _check(request: Request) -> Checked:
    checked = check_entry(request, fresh_cl_ord_id(request))
    checked.order.list_id = request.text(tags.LIST_ID)
    return checked


def _check_all(request: Request, orders: list[Request]) -> list[Checked]:
    """The limits must hold for the orders together."""
    basket: dict[str, Checked] = {}
    with standing.supposing(request.market) as supposed:
        for order in orders:
            checked = _check(order)
            if basket.setdefault(checked.order.cl_ord_id, checked) is not checked:
                raise Refusal("duplicate_cl_ord_id", cl_ord_id=checked.order.cl_ord_id)
            supposed.add(*checked)
    return list(basket.values())


def _enter_alone(request: Request) -> None:
    try:
        parts = plan_entry(request, _check(request))
    except Refusal as refusal:
        refuse_order(request, refusal.rejection)
    else:
        enter(request, parts)
        request.engine.settle(request.now)


def _enter_linked(request: Request, basket: list[Checked]) -> None:
    """All are filled whole, or all are killed."""
    for order, contract in basket:
        if "linked" not in contract.product.features:
            raise Refusal("linked_orders_not_supported_for_product", product=contract.product.name)
        if order.restriction is not Restriction.FOK:
            raise Refusal("linked_orders_must_have_fill_or_kill_restriction")
    if len({(order.contract, order.buy) for order, _ in basket}) < len(basket):
        raise unsupported("two linked orders on one side of one contract")
    planned: Flows = {}
    parts = [part for checked in basket for part in plan_entry(request, checked, planned)]
    if not all(part.fills for part in parts):
        parts = [part._replace(fills=[]) for part in parts]
    enter(request, parts)
