"""Cancel/Replace (G), which also confirms an order that a collar has stopped."""

from collections.abc import Sequence

from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Member
from gateway.venues.executions import REPLACED
from gateway.venues.refusal import Refusal
from gateway.venues.utp import collars, tags
from gateway.venues.utp.checks import REPLACE
from gateway.venues.utp.checks.amendment import confirmed_breach, original_of
from gateway.venues.utp.checks.instructions import CROSSING
from gateway.venues.utp.fields import FieldReader, FieldRule
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.rejects import reject_cancel
from gateway.venues.utp.request import Request, acting_firm, named_instrument, run_checks
from gateway.venues.utp.requests.lookup import find_original, named_order
from gateway.venues.utp.requests.new_order import draft
from gateway.venues.utp.terms import CROSS, FILLED, NEW, PARTLY_FILLED, PEG


class Replace:
    kind = "G"

    def __init__(self, market: Market, rules: Sequence[FieldRule]) -> None:
        self._market = market
        self._reader = FieldReader("G", rules, (tags.SYMBOL, tags.SIDE, tags.ORD_TYPE))

    def handle(self, member: Member, message: Message) -> None:
        market = self._market
        if message.fields.get(tags.SIDE) == CROSS and message.fields.get(tags.EXEC_INST) == CROSSING:
            raise Refusal("malformed_exec_inst", cross=CROSSING)
        fields, form = self._reader.read(message)
        firm = acting_firm(market, member, fields, "malformed_on_behalf_of_comp_id")
        instrument = named_instrument(market, fields)
        order = draft(member, fields, firm, instrument, fields.get(tags.RULE80A, ""))
        request = Request("G", market, member, fields, firm, instrument, order)
        found = find_original(market, member, fields, firm, "G")
        if isinstance(found, Refusal):
            request.not_found = found
        else:
            request.original = found
            _inherit(order, found)
        run_checks(request, form, REPLACE)
        self._apply(request, message)

    def refuse(self, member: Member, message: Message, rejection: Rejection) -> None:
        order = named_order(self._market, member, message, tags.ORIG_CL_ORD_ID)
        if order is not None and order.leaves and rejection.cause == "too_late_to_confirm" and not rejection.injected:
            # Said once: the same request, sent again, is a fresh attempt.
            order.breach = None
            self._market.register.save(order)
        reject_cancel(self._market, member, message, rejection, "G", order)

    def _apply(self, request: Request, message: Message) -> None:
        market, instrument, order, original = self._market, request.instrument, request.order, original_of(request)
        model, register = instrument.trading_class.model, market.register
        order.status = PARTLY_FILLED if order.filled else NEW
        order.breach = confirmed = confirmed_breach(request)
        plan = model.plan(instrument, order, confirmed.bound if confirmed else None) if order.leaves else None
        if confirmed is not None:
            instrument.day.collar_centre = confirmed.bound
            market.save_prices(instrument)
        if plan is not None and plan.breach is not None and not plan.fills:
            original.breach, rejection = collars.breach_of(market, instrument, order, plan)
            register.save(original)
            collar = collars.breach_fields(request.member, original)
            reject_cancel(market, request.member, message, rejection, "G", original, collar)
            return
        if order.account:
            register.note_account(request.firm, order.account)
        stays = plan is None and _keeps_priority(original, order)
        if plan is None:
            order.breach = None
        if not original.leaves:
            register.revive(original)
        else:
            register.remove(original)
            if not stays:
                model.lift(instrument, original)
        if not order.leaves:
            register.finish(order, FILLED)
        market.reports.answer(request.member, order, REPLACED, order.cl_ord_id, original.cl_ord_id)
        if stays:
            order.hidden = max(order.leaves - (original.leaves - original.hidden), 0)
            model.swap(instrument, original, order)
            register.add(order)
        elif order.leaves:
            register.renew_rank(order)
            model.execute(instrument, order, plan, "G")
        model.settle(instrument)


def _inherit(new: Order, old: Order) -> None:
    """What a replacement takes over from the order, whatever the request says or until a check reads it anew."""
    new.id, new.rank, new.legacy_id = old.id, old.rank, old.legacy_id
    new.session, new.capacity, new.extra = old.session, old.capacity, old.extra
    new.filled, new.value = old.filled, old.value
    new.account, new.location = old.account, old.location
    new.technical_type, new.custom_echo = old.technical_type, old.custom_echo
    new.prevents_self_trade, new.cancel_on_disconnect = old.prevents_self_trade, old.cancel_on_disconnect


def _keeps_priority(old: Order, new: Order) -> bool:
    """It does if it only lowers the quantity, or only changes an iceberg's total."""
    if old.price != new.price or not (old.leaves and new.leaves):
        return False
    return bool(new.peak or new.quantity <= old.quantity) and _terms(old) == _terms(new)


def _terms(order: Order) -> tuple[object, ...]:
    trigger = 0 if order.triggered else order.stop
    cap = order.limit if order.type == PEG else None
    unpriced_type = order.type if order.price is None and not order.triggered else None
    return cap, unpriced_type, trigger, order.peak, order.time_in_force, order.expires
