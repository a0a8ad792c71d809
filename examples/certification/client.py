"""A small trading client on QuickFIX. It keeps each order's state as the venue reports it."""

import time
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import count

import quickfix

ACCOUNT, CL_ORD_ID, CUM_QTY, MSG_TYPE, ORDER_ID, ORDER_QTY, ORD_STATUS = 1, 11, 14, 35, 37, 38, 39
ORD_TYPE, ORIG_CL_ORD_ID, PRICE, SIDE, SYMBOL, EXEC_TYPE = 40, 41, 44, 54, 55, 150
RULE_80A, TEST_REQ_ID, CONFIRM_FLAG, NO_CLEARING_ENTRIES = 47, 112, 9930, 9933

ENDED = ("2", "4", "8", "C")  # OrdStatus: filled, cancelled, rejected, expired
NEW, CANCELLED, REPLACED, REJECTED = "0", "4", "5", "8"  # ExecType
CROSS = "8"  # Side


@dataclass
class Order:
    """`cl_ord_id` and `terms` are those that the venue last accepted."""

    cl_ord_id: str
    terms: dict[int, str]
    order_id: str = ""
    status: str = ""
    filled: Decimal = Decimal(0)
    asked: dict[str, dict[int, str]] = field(default_factory=dict)  # unanswered requests, by ClOrdID

    @property
    def is_open(self):
        return self.status not in ENDED


class Client(quickfix.Application):
    """QuickFIX runs the session: heartbeats, gaps, resends and duplicates."""

    def __init__(self):
        super().__init__()
        self.session = None
        self.orders = []
        self.echoes = set()  # the TestReqIDs that the venue has answered
        self._by_cl_ord_id = {}
        self._ids = (f"{int(time.time()):X}-{number}" for number in count(1))

    def configure(self, settings):
        """A last word on the session's settings."""

    def new_order(self, terms):
        order = Order(self.next_id(), terms)
        self.orders.append(order)
        self.request("D", order, order.cl_ord_id, terms)

    def replace(self, order, changes):
        self.request("G", order, self.next_id(), order.terms | changes | self.naming(order))

    def cancel(self, order):
        terms = {tag: order.terms[tag] for tag in (SYMBOL, SIDE)}
        self.request("F", order, self.next_id(), terms | self.naming(order))

    def cancel_all(self, symbol):
        self.send("q", {CL_ORD_ID: self.next_id(), 530: "1", SYMBOL: symbol})

    def confirm(self, order):
        """An order that a collar stopped is confirmed by a replace, and one that was too large by sending it again."""
        if order.order_id in ("", "NONE"):
            self.new_order(order.terms | {CONFIRM_FLAG: "1"})
        else:
            self.replace(order, {ORDER_ID: order.order_id, CONFIRM_FLAG: "1"})

    def filled(self, order):
        return order.filled

    def log_out(self):
        self.session.logout()

    def ping(self, name):
        message = quickfix.Message()
        message.getHeader().setField(MSG_TYPE, "1")
        message.setField(TEST_REQ_ID, name)
        self.session.send(message)

    def next_id(self):
        return next(self._ids)

    def naming(self, order):
        return {ORIG_CL_ORD_ID: order.cl_ord_id}

    def request(self, msg_type, order, cl_ord_id, terms):
        order.asked[cl_ord_id] = terms
        self._by_cl_ord_id[cl_ord_id] = order
        self.send(msg_type, terms | {CL_ORD_ID: cl_ord_id})

    def send(self, msg_type, fields):
        message = quickfix.Message()
        message.getHeader().setField(MSG_TYPE, msg_type)
        message.setField(quickfix.TransactTime())
        for tag, value in fields.items():
            message.setField(tag, value)
        if fields.get(SIDE) == CROSS:  # Each side has a clearing entry of its own.
            message.removeField(RULE_80A)
            entry = quickfix.Group(NO_CLEARING_ENTRIES, RULE_80A)
            entry.setField(RULE_80A, fields[RULE_80A])
            message.addGroup(entry)
            message.addGroup(entry)
        self.session.send(message)

    def on_report(self, order, report):
        asked = order.asked.pop(report[CL_ORD_ID], None)
        if report[EXEC_TYPE] in (NEW, REPLACED) and asked is not None:
            order.cl_ord_id = report[CL_ORD_ID]
            order.terms = {tag: value for tag, value in asked.items() if tag not in (ORDER_ID, CONFIRM_FLAG)}
        order.order_id, order.status, order.filled = report[ORDER_ID], report[ORD_STATUS], Decimal(report[CUM_QTY])

    def on_cancel_reject(self, order, reject):
        """The order stays as it was, under its old ClOrdID."""
        order.asked.pop(reject[CL_ORD_ID], None)

    def order_of(self, fields):
        return self._by_cl_ord_id.get(fields.get(CL_ORD_ID)) or self._by_cl_ord_id.get(fields.get(ORIG_CL_ORD_ID))

    def fromApp(self, message, session_id):
        fields = fields_of(message.toString())
        order = self.order_of(fields)
        if order is not None and fields[MSG_TYPE] == "8":
            self.on_report(order, fields)
        elif order is not None and fields[MSG_TYPE] == "9":
            self.on_cancel_reject(order, fields)

    def onCreate(self, session_id):
        self.session = quickfix.Session.lookupSession(session_id)

    def onLogon(self, session_id):
        pass

    def onLogout(self, session_id):
        pass

    def toAdmin(self, message, session_id):
        pass

    def toApp(self, message, session_id):
        pass

    def fromAdmin(self, message, session_id):
        if message.isSetField(TEST_REQ_ID):
            self.echoes.add(message.getField(TEST_REQ_ID))


def fields_of(text):
    return {int(tag): value for tag, _, value in (each.partition("=") for each in text.split("\x01")) if tag.isdigit()}
