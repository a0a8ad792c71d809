"""Cancel (F)."""

from collections.abc import Sequence

from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.checks import CANCEL
from gateway.venues.utp.fields import FieldReader, FieldRule
from gateway.venues.utp.market import Market
from gateway.venues.utp.rejects import reject_cancel
from gateway.venues.utp.request import Request, acting_firm, named_instrument, run_checks
from gateway.venues.utp.requests.bulk_cancel import BulkCancel
from gateway.venues.utp.requests.lookup import find_original, named_order
from gateway.venues.utp.requests.new_order import draft
from gateway.venues.utp.terms import CANCELLED


class Cancel:
    kind = "F"

    def __init__(self, market: Market, rules: Sequence[FieldRule], bulk: BulkCancel) -> None:
        self._market = market
        self._reader = FieldReader("F", rules)
        self._bulk = bulk

    def handle(self, member: Member, message: Message) -> None:
        market = self._market
        fields, form = self._reader.read(message)
        names_order = tags.ORIG_CL_ORD_ID in fields or tags.ORDER_ID in fields
        if not names_order and (tags.CLASS_ID in fields or tags.SYMBOL not in fields):
            self._bulk.handle(member, message)
            return
        firm = acting_firm(market, member, fields, "firm_missing")
        instrument = named_instrument(market, fields)
        order = find_original(market, member, fields, firm, "F")
        if isinstance(order, Refusal):
            stand_in = draft(member, fields, firm, instrument, fields.get(tags.RULE80A, ""))
            run_checks(Request("F", market, member, fields, firm, instrument, stand_in, None, order), form, CANCEL)
            raise order
        run_checks(Request("F", market, member, fields, firm, instrument, order, order), form, CANCEL)
        model = instrument.trading_class.model
        model.withdraw(instrument, order, CANCELLED)
        market.register.alias(order, fields[tags.CL_ORD_ID])
        market.reports.answer(member, order, CANCELLED, fields[tags.CL_ORD_ID], order.cl_ord_id)
        model.settle(instrument)

    def refuse(self, member: Member, message: Message, rejection: Rejection) -> None:
        order = named_order(self._market, member, message, tags.ORIG_CL_ORD_ID)
        reject_cancel(self._market, member, message, rejection, "F", order)
