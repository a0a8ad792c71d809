"""SmartPool's own rules, which stand in for the lit book's table of combinations."""

from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.checks import amendment, amounts, combinations, instructions
from gateway.venues.utp.request import Check, Request, has, when
from gateway.venues.utp.terms import AUCTION_ONLY, CROSS, IMMEDIATE, PEG, TRADING_AT_LAST

_MIDPOINT = "M"


def account_type_cleared(request: Request) -> None:
    symbol = request.instrument.id
    cleared = request.firm.config.smartpool_account_types.get(symbol)
    for capacity in (request.order.capacity, request.fields.get(tags.RULE80A)):
        if cleared is not None and capacity and int(capacity) not in cleared:
            raise Refusal("account_type_not_authorized", firm=request.firm.id, symbol=symbol, capacity=capacity)


def midpoint_peg(request: Request) -> None:
    order, fields, phase = request.order, request.fields, request.instrument.trading_class.phase
    is_midpoint = fields.get(tags.EXEC_INST) == _MIDPOINT
    if is_midpoint and order.type != PEG:
        raise Refusal("midpoint_needs_peg_type")
    if order.type != PEG or order.side == CROSS or phase == TRADING_AT_LAST:
        raise Refusal("type_wrong_for_phase", phase=phase)
    if not is_midpoint:
        raise Refusal("exec_inst_invalid_for_peg")
    if tags.PEG_DIFFERENCE in fields:
        raise Refusal("peg_difference_not_zero")
    if tags.MAX_FLOOR in fields:
        raise Refusal("smartpool_max_floor_forbidden")


def validity_suits_phase(request: Request) -> None:
    """SmartPool holds no auction. The list has 21234 for new orders only, so a replace gets the lit book's codes."""
    order, trading_class = request.order, request.instrument.trading_class
    if order.time_in_force in AUCTION_ONLY:
        on_replace = "time_in_force_invalid_for_type"
    elif order.time_in_force in IMMEDIATE and trading_class.in_call:
        on_replace = "immediate_order_in_call"
    else:
        return
    cause = on_replace if request.kind == "G" else "time_in_force_wrong_for_phase"
    raise Refusal(cause, phase=trading_class.phase, ord_type=order.type, time_in_force=order.time_in_force)


@when(has(tags.MIN_QTY))
def instrument_minimum(request: Request) -> None:
    order, original, least = request.order, request.original, request.instrument.config.smartpool_min_qty
    if original is not None and original.filled and order.min_qty != original.min_qty:
        raise Refusal("min_qty_changed_after_fill")
    if order.min_qty < least:
        raise Refusal("min_qty_below_instrument_minimum", min_qty=order.min_qty, minimum=least)


@when(lambda shape: shape.kind == "G" and tags.MIN_QTY not in shape.tags)
def keeps_minimum(request: Request) -> None:
    order = request.order
    order.min_qty = amendment.original_of(request).min_qty
    if order.min_qty > order.quantity:
        raise Refusal("min_qty_above_quantity", min_qty=order.min_qty, quantity=order.quantity)


def adapted(checks: list[Check]) -> list[Check]:
    instead: dict[Check, tuple[Check, ...]] = {
        amendment.peg_outside_call: (),
        instructions.self_trade_prevention: (account_type_cleared, instructions.self_trade_prevention, midpoint_peg),
        instructions.peg_instruction: (),
        combinations.combination_table: (validity_suits_phase,),
        amounts.min_qty: (amounts.min_qty, instrument_minimum, keeps_minimum),
    }
    return [each for check in checks for each in instead.get(check, (check,))]
