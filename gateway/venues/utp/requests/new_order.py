"""New Order (D)."""

from collections.abc import Sequence

import msgspec

from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Member
from gateway.venues.utp import collars, tags
from gateway.venues.utp.checks import NEW_ORDER
from gateway.venues.utp.checks.details import sell_side_echo
from gateway.venues.utp.entities import Firm, Instrument
from gateway.venues.utp.fields import FieldReader, FieldRule, Fields, Form, quantity
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.planning import check_cross
from gateway.venues.utp.rejects import reject_order
from gateway.venues.utp.request import Request, acting_firm, named_instrument, run_checks
from gateway.venues.utp.schedule import local_date
from gateway.venues.utp.terms import BUY, CROSS, DAY, FILLED, SELL
from gateway.venues.utp.trades import record_trade

_REQUIRED = (tags.SYMBOL, tags.SIDE, tags.ORDER_QTY, tags.ORD_TYPE)


def draft(member: Member, fields: Fields, firm: Firm, instrument: Instrument, capacity: str) -> Order:
    """The order as far as it can be known before the business checks."""
    size = quantity(fields.get(tags.ORDER_QTY, "0"))
    order = Order(
        member.name,
        firm.id,
        instrument.id,
        instrument.decimals,
        fields.get(tags.CL_ORD_ID, ""),
        fields.get(tags.SIDE, ""),
        fields.get(tags.ORD_TYPE, ""),
        fields.get(tags.TIME_IN_FORCE, DAY),
        capacity,
        size,
        size,
    )
    order.cancel_on_disconnect = member.options.cancel_on_disconnect
    return order


class NewOrder:
    kind = "D"

    def __init__(self, market: Market, rules: Sequence[FieldRule]) -> None:
        self.market = market
        self._reader = FieldReader("D", rules, (*_REQUIRED, tags.RULE80A))
        self._reader_with_default = FieldReader("D", rules, _REQUIRED)

    def handle(self, member: Member, message: Message) -> None:
        request, form = self.read(member, message)
        run_checks(request, form, NEW_ORDER)
        self.enter(request)

    def read(self, member: Member, message: Message) -> tuple[Request, Form]:
        market, default = self.market, member.options.rule80a
        fields, form = (self._reader if default is None else self._reader_with_default).read(message)
        firm = acting_firm(market, member, fields, "malformed_on_behalf_of_comp_id")
        instrument = named_instrument(market, fields)
        order = draft(member, fields, firm, instrument, fields.get(tags.RULE80A) or str(default))
        return Request(self.kind, market, member, fields, firm, instrument, order), form

    def enter(self, request: Request) -> None:
        """Puts an order that has passed its checks to the book, which may still refuse it."""
        market, instrument, order = self.market, request.instrument, request.order
        if order.side == CROSS:
            self._cross(request)
            return
        model = instrument.trading_class.model
        plan = model.plan(instrument, order)
        self._admit(request)
        if plan is not None and plan.breach is not None and not plan.fills:
            collars.hold(market, order, self.kind, *collars.breach_of(market, instrument, order, plan))
        else:
            market.reports.accepted(order)
            model.execute(instrument, order, plan, self.kind)

    def refuse(self, member: Member, message: Message, rejection: Rejection) -> None:
        reject_order(self.market, member, message, rejection, self.kind)

    def _admit(self, request: Request) -> None:
        market, order = self.market, request.order
        market.register.admit(order)
        if request.member.options.origin == "N":
            order.legacy_id = f"{local_date(market.now, market.zone):%Y%m%d}{order.id:06d}"
        if order.account:
            market.register.note_account(request.firm, order.account)

    def _cross(self, request: Request) -> None:
        """One acknowledgement, then a fill for each side with that side's clearing fields."""
        market, instrument, order, fields = self.market, request.instrument, request.order, request.fields
        price = order.limit or 0
        check_cross(instrument, price)
        self._admit(request)
        market.reports.accepted(order)
        buy = msgspec.structs.replace(order, side=BUY, leaves=0)
        sell = msgspec.structs.replace(
            buy,
            side=SELL,
            capacity=fields[tags.second(tags.RULE80A)],
            account=fields.get(tags.second(tags.ACCOUNT), ""),
            custom_echo=sell_side_echo(fields),
        )
        record_trade(market, instrument, buy, sell, order.quantity, price, taker=False)
        market.save_prices(instrument)
        order.filled, order.value = buy.filled, buy.value
        market.register.finish(order, FILLED)
        instrument.trading_class.model.settle(instrument, [price])
