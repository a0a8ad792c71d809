"""The order's quantities, and what it is worth."""

from gateway.fix.numbers import format_scaled
from gateway.venues.refusal import Refusal
from gateway.venues.utp import fields, tags
from gateway.venues.utp.request import Request, has, when
from gateway.venues.utp.rulebook import ICEBERG_CURRENCY, ICEBERG_MINIMUM


def quantity(request: Request) -> None:
    size, limit, lot = request.order.quantity, request.market.rulebook.quantity_limit, request.instrument.config.lot
    if size >= limit:
        raise Refusal("quantity_out_of_range", quantity=size, limit=limit, least=lot, most=limit - 1)
    if size % lot:
        raise Refusal("quantity_off_lot", quantity=size, lot=lot)


@when(has(tags.MIN_QTY))
def min_qty(request: Request) -> None:
    order, lot = request.order, request.instrument.config.lot
    order.min_qty = fields.quantity(request.fields[tags.MIN_QTY])
    if order.min_qty % lot:
        raise Refusal("min_qty_off_lot", min_qty=order.min_qty, lot=lot)
    if order.min_qty > order.quantity:
        raise Refusal("min_qty_above_quantity", min_qty=order.min_qty, quantity=order.quantity)


@when(has(tags.MAX_FLOOR))
def max_floor(request: Request) -> None:
    order, lot = request.order, request.instrument.config.lot
    order.peak = fields.quantity(request.fields[tags.MAX_FLOOR])
    if order.peak > order.quantity:
        raise Refusal("max_floor_above_quantity", max_floor=order.peak, quantity=order.quantity)
    if order.peak < lot:
        raise Refusal("max_floor_below_lot", max_floor=order.peak, lot=lot)
    if order.peak % lot:
        raise Refusal("max_floor_off_lot", max_floor=order.peak, lot=lot)


@when(lambda shape: shape.modern and tags.MAX_FLOOR in shape.tags)
def iceberg_worth(request: Request) -> None:
    instrument, order = request.instrument, request.order
    if instrument.config.currency.upper() != ICEBERG_CURRENCY:
        raise Refusal("quantity_out_of_range", quantity=order.quantity, currency=instrument.config.currency)
    # A bond's price is a percentage of its nominal quantity.
    decimals = instrument.decimals + (2 if instrument.trading_class.config.kind == "bond" else 0)
    amount = order.quantity * (order.limit or instrument.reference)
    if amount < ICEBERG_MINIMUM * 10**decimals:
        worth = format_scaled(amount, decimals)
        raise Refusal("quantity_out_of_range", quantity=order.quantity, minimum=ICEBERG_MINIMUM, amount=worth)


@when(lambda shape: shape.trading_class.config.confirm_above or shape.trading_class.config.refuse_above)
def class_limits(request: Request) -> None:
    """An equity's limits are on the amount, and a bond's on the quantity."""
    instrument, order = request.instrument, request.order
    config = instrument.trading_class.config
    if config.kind == "bond":
        what, name, size, decimals = "bond_quantity", "quantity", order.quantity, 0
    else:
        what = name = "amount"
        size, decimals = order.quantity * (order.limit or order.stop or instrument.reference), order.decimals
    unit = 10**decimals
    if config.refuse_above and size > config.refuse_above * unit and request.market.rulebook.modern:
        raise Refusal(f"{what}_above_maximum", limit=config.refuse_above, **{name: format_scaled(size, decimals)})
    if config.confirm_above and size > config.confirm_above * unit and request.fields.get(tags.CONFIRM_FLAG) != "1":
        raise Refusal(f"{what}_needs_confirmation", limit=config.confirm_above, **{name: format_scaled(size, decimals)})
