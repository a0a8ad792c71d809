"""Bulk cancel: a Cancel (F) that names no order, or an Order Mass Cancel Request (q)."""

from collections.abc import Sequence

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.timestamps import format_timestamp
from gateway.rejects.rejection import Rejection, Wording
from gateway.venues.contract import Member
from gateway.venues.executions import FIX42
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.checks import CANCEL
from gateway.venues.utp.checks.access import check_entry, check_room
from gateway.venues.utp.entities import Firm, Instrument
from gateway.venues.utp.fields import FieldReader, FieldRule, Fields, Form
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.rejects import NONE, cancel_reject, reject_message_type, route_back
from gateway.venues.utp.request import Request, acting_firm, named_instrument, run_checks
from gateway.venues.utp.terms import CANCELLED, CLOSED

_FILTERS = {
    tags.SIDE: "side",
    tags.ACCOUNT: "account",
    tags.RULE80A: "capacity",
    tags.TECHNICAL_ORD_TYPE: "technical_type",
    tags.CANCEL_BY_LOCATION_ID: "location",
}
_REQUEST_TYPES = frozenset("1234567")
_ONE_SECURITY, _ALL_ORDERS, _REFUSED = "1", "7", "0"
_UNKNOWN_SECURITY, _OTHER = 1, 99
_UNKNOWN_ORDER = 1


class BulkCancel:
    kind = "F"

    def __init__(self, market: Market, rules: Sequence[FieldRule]) -> None:
        self._market = market
        self._reader = FieldReader("F", rules)

    def handle(self, member: Member, message: Message) -> None:
        market = self._market
        if message.msg_type == "q" and _lacks_report(member):
            reject_message_type(market, member, message)
            return
        fields, form = self._reader.read(message)
        orders = self._select(member, fields, form)
        if message.msg_type == "q" or not (orders or _lacks_report(member)):
            self._report(member, message, f"533={len(orders)}\x01")
        elif not orders:
            cancel_reject(market, member, message, "F", None, f"102={_UNKNOWN_ORDER}\x0158=No order to cancel\x01")
        touched = {}
        for order in orders:
            instrument = touched[order.symbol] = market.instruments[order.symbol]
            instrument.trading_class.model.withdraw(instrument, order, CANCELLED)
            market.reports.answer(member, order, CANCELLED, fields[tags.CL_ORD_ID], order.cl_ord_id)
        for instrument in touched.values():
            instrument.trading_class.model.settle(instrument)

    def refuse(self, member: Member, message: Message, rejection: Rejection) -> None:
        if _lacks_report(member):
            reject_message_type(self._market, member, message)
            return
        wording = self._market.host.word(member, "F", rejection)
        reason = _UNKNOWN_SECURITY if rejection.cause == "unknown_symbol" else _OTHER
        self._report(member, message, f"532={reason}\x01{wording.fields(None)}", (wording,))

    def _select(self, member: Member, fields: Fields, form: Form) -> list[Order]:
        """The orders to cancel. One that could not be cancelled singly stays, unless that is so for all of them."""
        market = self._market
        firm, instruments = self._scope(member, fields)
        wanted = [(name, fields[tag]) for tag, name in _FILTERS.items() if tag in fields]
        orders, refusal = [], None
        in_scope = [order for order in firm.orders.values() if order.symbol in instruments]
        for order in sorted(in_scope, key=lambda order: order.id):
            instrument = instruments[order.symbol]
            if all(getattr(order, name) == value for name, value in wanted):
                try:
                    run_checks(Request("F", market, member, fields, firm, instrument, order, order), form, CANCEL)
                except Refusal as found:
                    refusal = refusal or found
                else:
                    orders.append(order)
        if refusal is not None and not orders:
            raise refusal
        return orders

    def _scope(self, member: Member, fields: Fields) -> tuple[Firm, dict[str, Instrument]]:
        market = self._market
        if tags.ON_BEHALF_OF_COMP_ID in fields:
            acting_firm(market, member, fields, "bulk_cancel_firm_missing")
        instrument = named_instrument(market, fields) if tags.SYMBOL in fields else None
        class_id = fields.get(tags.CLASS_ID)
        if class_id is not None and class_id not in market.classes:
            raise Refusal("unknown_class", class_=class_id)
        firm = acting_firm(market, member, fields, "bulk_cancel_firm_missing")
        if instrument is not None:
            trading_class = instrument.trading_class
        elif class_id is not None:
            trading_class = market.classes[class_id]
        else:
            raise Refusal("bulk_cancel_scope_missing")
        check_room(market)
        check_entry(trading_class, instrument)
        if trading_class.phase == CLOSED:
            raise Refusal("class_closed", class_=trading_class.id)
        if instrument is not None and instrument.config.closed:
            raise Refusal("instrument_closed", symbol=instrument.id)
        if tags.CL_ORD_ID not in fields:
            raise Refusal("cancel_cl_ord_id_missing")
        account = fields.get(tags.ACCOUNT)
        if account is not None and account not in firm.accounts and account not in firm.config.accounts:
            raise Refusal("bulk_cancel_unknown_account", account=account)
        return firm, {each.id: each for each in ([instrument] if instrument else trading_class.instruments)}

    def _report(self, member: Member, message: Message, outcome: str, rejects: tuple[Wording, ...] = ()) -> None:
        market, fields = self._market, message.fields
        request_type = fields.get(tags.MASS_CANCEL_REQUEST_TYPE)
        if request_type not in _REQUEST_TYPES:
            request_type = _ONE_SECURITY if fields.get(tags.SYMBOL) else _ALL_ORDERS
        market.counters.execution += 1
        body = join_fields(
            [
                (11, fields.get(tags.CL_ORD_ID)),
                (37, NONE),
                (1369, market.counters.execution if member.version == "FIX.5.0SP2" else None),
                (530, request_type),
                (531, _REFUSED if rejects else request_type),
                (55, fields.get(tags.SYMBOL)),
                (9945, None if member.plain else fields.get(tags.CLASS_ID)),
                (60, format_timestamp(market.now)),
            ]
        )
        market.host.send(member.name, "r", route_back(member, message) + body + outcome, rejects)


def _lacks_report(member: Member) -> bool:
    """Stock FIX 4.2 has no mass cancel report."""
    return member.plain and member.version == FIX42
