"""Answers to refused requests. They pass strict validation even when the field to echo is the bad one."""

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.numbers import parse_decimal
from gateway.fix.timestamps import format_timestamp
from gateway.rejects.rejection import Rejection, Wording
from gateway.venues.contract import Member
from gateway.venues.executions import STATUS, execution_fields
from gateway.venues.utp import tags
from gateway.venues.utp.fields import Fields, is_price
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.terms import REJECTED

NONE = "NONE"
_SIDES = frozenset("123456789")
_UNDISCLOSED_SIDE = "7"
_ORD_TYPES = frozenset("1234P")
_UNSUPPORTED_MESSAGE_TYPE = 3


def route_back(member: Member, message: Message) -> str:
    """DeliverToCompID for the answer to a request made for another firm. As a header field, it must come first."""
    firm = message.fields.get(tags.ON_BEHALF_OF_COMP_ID)
    return f"{tags.DELIVER_TO_COMP_ID}={firm}\x01" if firm != member.firm and firm in member.options.acts_for else ""


def reject_order(market: Market, member: Member, message: Message, rejection: Rejection, request: str = "D") -> None:
    wording = market.host.word(member, request, rejection)
    report_without_order(market, member, message, REJECTED, wording.fields(103), (wording,))


def report_without_order(
    market: Market, member: Member, message: Message, exec_type: str, extra: str, rejects: tuple[Wording, ...] = ()
) -> None:
    fields = message.fields
    is_status = exec_type == STATUS
    if not is_status:
        market.counters.execution += 1
    side, ord_type = fields.get(tags.SIDE), fields.get(tags.ORD_TYPE)
    number = 0 if is_status else market.counters.execution
    cl_ord_id = f"11={fields[tags.CL_ORD_ID]}\x01" if fields.get(tags.CL_ORD_ID) else ""
    kind = f"40={ord_type}\x01" if ord_type in _ORD_TYPES else ""
    body = (
        f"{route_back(member, message)}37={NONE}\x01{cl_ord_id}17={number}\x01"
        f"{execution_fields(exec_type, REJECTED, member.version)}"
        f"55={fields.get(tags.SYMBOL) or '[N/A]'}\x0154={side if side in _SIDES else _UNDISCLOSED_SIDE}\x01"
        f"{_echoed_number(fields, tags.ORDER_QTY)}{_echoed_number(fields, tags.PRICE)}{kind}"
        f"151=0\x0114=0\x016=0\x0160={format_timestamp(market.now)}\x01{extra}"
    )
    market.host.send(member.name, "8", body, rejects)


def reject_cancel(
    market: Market,
    member: Member,
    message: Message,
    rejection: Rejection,
    request: str,
    order: Order | None,
    extra: str = "",
) -> None:
    """Refuses a cancel (F) or a replace (G). `order` is the one that it names, if there is one."""
    wording = market.host.word(member, request, rejection)
    cancel_reject(market, member, message, request, order, extra + wording.fields(102), (wording,))


def cancel_reject(
    market: Market,
    member: Member,
    message: Message,
    request: str,
    order: Order | None,
    extra: str,
    rejects: tuple[Wording, ...] = (),
) -> None:
    fields = message.fields
    body = join_fields(
        [
            (37, order.order_id if order else NONE),
            (11, fields.get(tags.CL_ORD_ID) or NONE),
            (41, fields.get(tags.ORIG_CL_ORD_ID) or (order.cl_ord_id if order else NONE)),
            (39, order.status if order else REJECTED),
            (434, 2 if request == "G" else 1),
            (60, format_timestamp(market.now)),
        ]
    )
    market.host.send(member.name, "9", route_back(member, message) + body + extra, rejects)


def business_reject(
    market: Market, member: Member, message: Message, reason: int, text: str, rejects: tuple[Wording, ...] = ()
) -> None:
    fields = [(45, message.fields.get(34)), (372, message.msg_type), (380, reason), (58, text)]
    market.host.send(member.name, "j", route_back(member, message) + join_fields(fields), rejects)


def reject_message_type(market: Market, member: Member, message: Message) -> None:
    """For a plain member whose FIX version has no way to say the answer."""
    business_reject(market, member, message, _UNSUPPORTED_MESSAGE_TYPE, "Unsupported Message Type")


def _echoed_number(fields: Fields, tag: int) -> str:
    text = fields.get(tag)
    return f"{tag}={text}\x01" if text and (is_price(text) or parse_decimal(text) is not None) else ""
