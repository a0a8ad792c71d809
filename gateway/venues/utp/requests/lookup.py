"""Finding the order that a cancel or a replace names. No session finds an order of a firm it may not act for."""

import re

from gateway.fix.message import Message
from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.entities import Firm
from gateway.venues.utp.fields import Fields
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order

_LEGACY_ORDER_ID = re.compile(r"(?:19|20|21)[0-9]{2}(?:0[1-9]|1[0-2])[0-3][0-9][0-9]{6,}")


def find_original(market: Market, member: Member, fields: Fields, firm: Firm, kind: str) -> Order | Refusal:
    """An order from the legacy access point is found by its OrderID, and any other by its ClOrdID."""
    order_id, cl_ord_id = fields.get(tags.ORDER_ID), fields.get(tags.ORIG_CL_ORD_ID)
    symbol = fields.get(tags.SYMBOL)
    order = numbered = by_order_id(market, member, order_id, symbol)
    if numbered is None or not _is_meant(numbered, cl_ord_id):
        if numbered is None and order_id and _LEGACY_ORDER_ID.fullmatch(order_id):
            return Refusal("order_id_not_found", order_id=order_id)
        if not cl_ord_id:
            return Refusal("orig_cl_ord_id_missing")
        order = by_cl_ord_id(market, member, firm, cl_ord_id, symbol)
        if order is not None and order.legacy_id:
            return Refusal("orig_cl_ord_id_not_found", orig_cl_ord_id=cl_ord_id, legacy_id=order.legacy_id)
    if order is not None:
        return order if order.firm == firm.id else Refusal("not_same_firm", firm=firm.id, owner=order.firm)
    if kind == "G" and numbered is not None and member.options.origin == "O":
        return Refusal("order_ids_disagree", order_id=order_id, orig_cl_ord_id=cl_ord_id)
    if kind == "G" and numbered is None and order_id and fields.get(tags.CONFIRM_FLAG) == "1":
        return Refusal("confirmation_order_not_found", order_id=order_id)
    return Refusal("orig_cl_ord_id_not_found", orig_cl_ord_id=cl_ord_id, symbol=symbol)


def named_order(market: Market, member: Member, message: Message, cl_ord_id_tag: int) -> Order | None:
    """The order that a request names, even a malformed one, for the status in its answer."""
    fields = message.fields
    name = fields.get(tags.ON_BEHALF_OF_COMP_ID)
    firm = market.firms[name if name and name in _firms_of(member) else _firms_of(member)[0]]
    numbered = by_order_id(market, member, fields.get(tags.ORDER_ID), None)
    if numbered is not None and _is_meant(numbered, fields.get(cl_ord_id_tag)):
        return numbered
    return by_cl_ord_id(market, member, firm, fields.get(cl_ord_id_tag), None) or numbered


def by_order_id(market: Market, member: Member, order_id: str | None, symbol: str | None) -> Order | None:
    order = market.register.by_order_id(order_id) if order_id else None
    return order if order and order.firm in _firms_of(member) and symbol in (None, order.symbol) else None


def by_cl_ord_id(market: Market, member: Member, firm: Firm, cl_ord_id: str | None, symbol: str | None) -> Order | None:
    """Looks among the firm's orders first, then among those of the session's other firms."""
    if not cl_ord_id:
        return None
    order = market.register.by_cl_ord_id(firm, cl_ord_id)
    if order is not None and symbol in (None, order.symbol):
        return order
    for name in _firms_of(member):
        order = None if name == firm.id else market.register.by_cl_ord_id(market.firms[name], cl_ord_id)
        if order is not None and symbol in (None, order.symbol):
            return order
    return None


def _is_meant(numbered: Order, cl_ord_id: str | None) -> bool:
    """When both identifiers fit it, a later order that has taken over its ClOrdID is not the one."""
    return bool(numbered.legacy_id) or numbered.cl_ord_id == cl_ord_id


def _firms_of(member: Member) -> tuple[str, ...]:
    others: tuple[str, ...] = member.options.acts_for
    return others if member.firm is None else (member.firm, *others)
