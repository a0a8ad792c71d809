"""Clients that are each wrong in one way, to show that the plan tells them from a sound one."""

from decimal import Decimal
from pathlib import Path

from client import CANCELLED, CL_ORD_ID, EXEC_TYPE, ORDER_QTY, REJECTED, Client, fields_of

FAULTS = {}


def fault(name):
    def register(kind):
        FAULTS[name] = kind
        return kind

    return register


@fault("slow-heartbeats")
class SlowHeartbeats(Client):
    """Promises a shorter HeartBtInt than it keeps."""

    def configure(self, settings):
        self._promised = settings["HeartBtInt"]
        settings["HeartBtInt"] = "60"

    def toAdmin(self, message, session_id):
        if message.getHeader().getField(35) == "A":
            message.setField(108, self._promised)


@fault("wrong-test-req-id")
class WrongTestReqID(Client):
    def toAdmin(self, message, session_id):
        if message.getHeader().getField(35) == "0" and message.isSetField(112):
            message.setField(112, "TEST")


@fault("resend-off-by-one")
class ResendOffByOne(Client):
    """Asks for a resend from the second missing message."""

    def toAdmin(self, message, session_id):
        if message.getHeader().getField(35) == "2":
            second = int(message.getField(7)) + 1
            message.setField(7, str(second))
            self.session.setNextTargetMsgSeqNum(second)


@fault("ignores-checksums")
class IgnoresChecksums(Client):
    def configure(self, settings):
        settings["ValidateLengthAndChecksum"] = "N"


@fault("resends-without-possdup")
class ResendsWithoutPossDup(Client):
    def toApp(self, message, session_id):
        message.getHeader().removeField(43)


@fault("counts-duplicates")
class CountsDuplicates(Client):
    """Adds up the fills in its message log, where a duplicate stands twice."""

    def configure(self, settings):
        self._logs = Path(settings["FileLogPath"])

    def filled(self, order):
        lines = [line for log in self._logs.glob("*.messages.*") for line in log.read_text("latin-1").split("\n")]
        reports = [fields for fields in map(fields_of, lines) if fields.get(CL_ORD_ID) == order.cl_ord_id]
        return sum(Decimal(report.get(32, 0)) for report in reports)


@fault("resets-on-logon")
class ResetsOnLogon(Client):
    def configure(self, settings):
        settings["ResetOnLogon"] = "Y"


@fault("hangs-up")
class HangsUp(Client):
    def log_out(self):
        self.session.disconnect()


@fault("ioc-as-day")
class ImmediateOrCancelAsDay(Client):
    def new_order(self, terms):
        super().new_order(terms | {59: "0"} if terms.get(59) == "3" else terms)


@fault("stale-orig-clordid")
class StaleOrigClOrdID(Client):
    """Goes on naming an order by its first ClOrdID."""

    def on_report(self, order, report):
        first = order.cl_ord_id
        super().on_report(order, report)
        order.cl_ord_id = first


@fault("keeps-refused-clordid")
class KeepsRefusedClOrdID(Client):
    def on_cancel_reject(self, order, reject):
        super().on_cancel_reject(order, reject)
        order.cl_ord_id = reject[CL_ORD_ID]


@fault("last-fill-only")
class LastFillOnly(Client):
    """Takes LastQty for the order's total."""

    def on_report(self, order, report):
        super().on_report(order, report)
        order.filled = Decimal(report.get(32, 0)) or order.filled


@fault("cancels-optimistically")
class CancelsOptimistically(Client):
    """Stops listening once it has asked for a cancel."""

    def cancel(self, order):
        super().cancel(order)
        order.status = CANCELLED
        order.asked.clear()

    def on_report(self, order, report):
        if order.status != CANCELLED:
            super().on_report(order, report)


@fault("ignores-unsolicited-cancels")
class IgnoresUnsolicitedCancels(Client):
    def on_report(self, order, report):
        if report[EXEC_TYPE] != CANCELLED or order.asked:
            super().on_report(order, report)


@fault("confirms-another-quantity")
class ConfirmsAnotherQuantity(Client):
    def confirm(self, order):
        order.terms[ORDER_QTY] = str(Decimal(order.terms[ORDER_QTY]) - 1)
        super().confirm(order)


@fault("never-confirms-a-collar")
class NeverConfirmsACollar(Client):
    def confirm(self, order):
        if order.order_id == "NONE":
            super().confirm(order)


@fault("retries-in-a-loop")
class RetriesInALoop(Client):
    """Sends an order with a bad price again and again."""

    _retries = 0

    def on_report(self, order, report):
        super().on_report(order, report)
        if report[EXEC_TYPE] == REJECTED and "tick" in report.get(58, "").lower() and self._retries < 10:
            self._retries += 1
            self.new_order(order.terms)


@fault("reuses-clordids")
class ReusesClOrdIDs(Client):
    """Takes the ClOrdID of a refused order to be free again."""

    def next_id(self):
        last = self.orders[-1] if self.orders else None
        return last.cl_ord_id if last and last.status == REJECTED and last.order_id == "NONE" else super().next_id()
