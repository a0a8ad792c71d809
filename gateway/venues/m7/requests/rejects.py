"""The answer to each kind of refused request. It holds only what a strict client accepts, whatever was sent."""

from collections.abc import Mapping

from gateway.fix.encode import join_fields
from gateway.fix.numbers import parse_decimal
from gateway.fix.timestamps import format_timestamp
from gateway.rejects.rejection import Rejection
from gateway.venues.executions import FIX42
from gateway.venues.m7 import tags
from gateway.venues.m7.records import Order
from gateway.venues.m7.reports import order_status
from gateway.venues.m7.requests.request import Request, as_whole_number, entries

_NONE = "NONE"
_REQUEST_IDS = (tags.CL_ORD_ID, tags.LIST_ID, tags.QUOTE_REQ_ID, tags.MASS_STATUS_REQ_ID)
_OTHER, UNSUPPORTED_MESSAGE_TYPE = 0, 3

Pairs = list[tuple[int, object]]


def refuse(request: Request, rejection: Rejection) -> None:
    fields = request.fields
    match request.message.msg_type:
        case "D":
            refuse_order(request, rejection)
        case "E" if orders := entries(request.message, tags.CL_ORD_ID):
            for order in orders:
                refuse_order(request.with_fields({**order, tags.LIST_ID: request.text(tags.LIST_ID)}), rejection)
        case "F" | "G":
            _refuse_change(request, rejection)
        case "q":
            _send(request, "r", [*mass_answer(request), (531, 0), (532, 99)], rejection)
        case "i" | "Z":
            _send(request, "b", [(tags.QUOTE_ID, fields.get(tags.QUOTE_ID)), (297, 5)], rejection)
        case "V":
            _send(request, "Y", [(tags.MD_REQ_ID, fields.get(tags.MD_REQ_ID) or _NONE)], rejection)
        case "BE":
            _send(request, "BF", [*user_answer(request), (926, 6)], rejection)
        case _:
            _send(request, "j", business_reject(request, _OTHER), rejection)


def refuse_order(request: Request, rejection: Rejection) -> None:
    fields = request.fields
    side = fields.get(tags.SIDE)
    pairs: Pairs = [
        (tags.ORDER_ID, _NONE),
        *_echo(fields, tags.CL_ORD_ID, tags.LIST_ID),
        (17, request.market.reports.next_id()),
        (20, 0 if request.member.version == FIX42 else None),
        (150, 8),
        (39, 8),
        *_echo(fields, tags.ACCOUNT),
        (tags.SYMBOL, fields.get(tags.SYMBOL) or "[N/A]"),
        *_echo(fields, tags.AREA),
        (tags.SIDE, side if side in ("1", "2") else 7),
        *((tag, fields[tag]) for tag in (tags.ORDER_QTY, tags.PRICE) if parse_decimal(fields.get(tag, ""))),
        (151, 0),
        (14, 0),
        (6, 0),
        (60, format_timestamp(request.now)),
    ]
    _send(request, "8", pairs, rejection, "D", 103)


def named_order(request: Request) -> Order | None:
    """By OrderID if there is one, else by one of the session's own ClOrdIDs."""
    orders = request.market.orders
    if request.text(tags.ORDER_ID):
        order_id = as_whole_number(request.text(tags.ORDER_ID))
        return None if order_id is None else orders.by_id(order_id)
    name = request.text(tags.CL_ORD_ID if request.message.msg_type == "H" else tags.ORIG_CL_ORD_ID)
    return orders.by_name(request.member.name, name)


def may_see(request: Request, order: Order) -> bool:
    user = request.user
    return user.is_admin or order.session == request.member.name or order.group in user.groups


def business_reject(request: Request, reason: int) -> Pairs:
    fields = request.message.fields
    request_id = next((fields[tag] for tag in _REQUEST_IDS if fields.get(tag)), None)
    return [(45, fields.get(34)), (372, request.message.msg_type), (379, request_id), (380, reason)]


def mass_answer(request: Request) -> Pairs:
    scope, number = request.text(tags.MASS_CANCEL_REQUEST_TYPE), request.market.reports.next_id()
    return [
        *_echo(request.fields, tags.CL_ORD_ID),
        (tags.ORDER_ID, number),
        (1369, number if request.member.version == "FIX.5.0SP2" else None),
        (tags.MASS_CANCEL_REQUEST_TYPE, scope if len(scope) == 1 and "1" <= scope <= "7" else 7),
    ]


def user_answer(request: Request) -> Pairs:
    return [
        (tags.USER_REQUEST_ID, request.text(tags.USER_REQUEST_ID) or _NONE),
        (tags.USERNAME, request.text(tags.USERNAME) or request.user.name),
    ]


def _refuse_change(request: Request, rejection: Rejection) -> None:
    order, msg_type = named_order(request), request.message.msg_type
    if order is not None and not may_see(request, order):
        order = None
    own_name = order.cl_ord_id if order is not None and order.session == request.member.name else _NONE
    pairs: Pairs = [
        (tags.ORDER_ID, order.id if order else _NONE),
        (tags.CL_ORD_ID, request.text(tags.CL_ORD_ID) or _NONE),
        (tags.ORIG_CL_ORD_ID, request.text(tags.ORIG_CL_ORD_ID) or own_name),
        (39, order_status(order) if order else 8),
        (434, 1 if msg_type == "F" else 2),
    ]
    _send(request, "9", pairs, rejection, msg_type, 102)


def _echo(fields: Mapping[int, str], *wanted: int) -> Pairs:
    return [(tag, fields.get(tag)) for tag in wanted]


def _send(
    request: Request, msg_type: str, pairs: Pairs, rejection: Rejection, kind: str = "", reason_tag: int | None = None
) -> None:
    host, member = request.market.host, request.member
    wording = host.word(member, kind or request.message.msg_type, rejection)
    words = wording.fields(reason_tag)
    if msg_type == "BF" and member.plain:
        words = f"927={wording.text}\x01"
    host.send(member.name, msg_type, join_fields(pairs) + words, (wording,))
