"""What a cancel or a replace may do to the order that it names."""

from gateway.fix.numbers import parse_scaled
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.order import Breach, Order
from gateway.venues.utp.request import Request, has, when
from gateway.venues.utp.terms import CANCELLED, EXPIRED, FILLED, PEG, REJECTED

_ENDINGS = {FILLED: "filled", CANCELLED: "cancelled", EXPIRED: "expired", REJECTED: "refused at a collar"}


def original_of(request: Request) -> Order:
    """For the checks that follow `original_exists`."""
    assert request.original is not None
    return request.original


def confirmed_breach(request: Request) -> Breach | None:
    """The collar breach that this replace confirms.

    On an order that is still live, ConfirmFlag may also be meant for the amount, so a stale breach of other terms
    does not count.
    """
    original = original_of(request)
    breach = original.breach
    if breach is None or request.fields.get(tags.CONFIRM_FLAG) != "1":
        return None
    if original.leaves and request.market.now > breach.deadline:
        price = parse_scaled(request.fields.get(tags.PRICE, ""), original.decimals)
        return breach if (price, request.order.quantity) == (breach.price, breach.quantity) else None
    return breach


@when(lambda shape: tags.CL_ORD_ID not in shape.tags)
def has_cl_ord_id(request: Request) -> None:
    raise Refusal("cancel_cl_ord_id_missing" if request.kind == "F" else "cl_ord_id_missing")


def original_exists(request: Request) -> None:
    if request.not_found is not None:
        raise request.not_found


def still_cancellable(request: Request) -> None:
    original = original_of(request)
    if not original.leaves:
        raise Refusal("too_late_to_cancel", status=_ENDINGS[original.status], order_id=original.order_id)


@when(lambda shape: shape.type == PEG)
def peg_outside_call(request: Request) -> None:
    if original_of(request).type == PEG and request.instrument.trading_class.in_call:
        raise Refusal("peg_in_wrong_phase")


def still_modifiable(request: Request) -> None:
    original = original_of(request)
    breach = confirmed_breach(request)
    if breach is None:
        if not original.leaves:
            raise Refusal("too_late_to_modify", status=_ENDINGS[original.status], order_id=original.order_id)
    elif request.fields.get(tags.ORDER_ID) != original.order_id:
        given = request.fields.get(tags.ORDER_ID, "none")
        raise Refusal("confirmation_order_not_found", order_id=given, expected=original.order_id)
    elif request.market.now > breach.deadline:
        raise Refusal("too_late_to_confirm", seconds=request.market.config.confirmation_seconds)


def same_side(request: Request) -> None:
    if request.order.side != original_of(request).side:
        raise Refusal("legacy_side_changed" if request.member.options.origin == "N" else "side_changed")


def peg_stays_peg(request: Request) -> None:
    if (request.order.type == PEG) != (original_of(request).type == PEG):
        raise Refusal("peg_type_changed")


@when(lambda shape: tags.ORDER_QTY not in shape.tags)
def has_quantity(request: Request) -> None:
    if request.member.options.origin != "N":
        raise Refusal("quantity_missing")
    request.order.quantity = original_of(request).quantity


@when(has(tags.CONFIRM_FLAG))
def confirms_same_price(request: Request) -> None:
    breach, limit, text = confirmed_breach(request), request.order.limit, request.instrument.optional_text
    if breach is not None and limit != breach.price:
        raise Refusal("confirmed_price_differs", price=text(limit) or "none", expected=text(breach.price) or "none")


@when(has(tags.CONFIRM_FLAG))
def confirms_same_quantity(request: Request) -> None:
    breach = confirmed_breach(request)
    if breach is None:
        return
    order, original = request.order, original_of(request)
    # The legacy access point confirms what is left, and the others the total.
    expected = breach.quantity - original.filled if original.legacy_id else breach.quantity
    if tags.ORDER_QTY in request.fields and order.quantity != expected:
        raise Refusal("confirmed_quantity_differs", quantity=order.quantity, expected=expected)
    order.quantity = breach.quantity


def quantity_covers_fills(request: Request) -> None:
    order = request.order
    if order.quantity < order.filled:
        raise Refusal("quantity_already_filled", quantity=order.quantity, filled=order.filled)
    order.leaves = order.quantity - order.filled
