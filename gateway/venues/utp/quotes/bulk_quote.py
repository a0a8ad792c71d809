"""Bulk Quote (US): the checks of the whole message, its acknowledgement (U7), and the quotes' way into the books."""

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.numbers import parse_scaled
from gateway.rejects.rejection import Wording
from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.entities import Firm, Instrument
from gateway.venues.utp.fields import FieldRule, Fields, shaped
from gateway.venues.utp.market import Market
from gateway.venues.utp.order import Order
from gateway.venues.utp.quotes import tags as own
from gateway.venues.utp.quotes.entries import QuoteSide, check_sides, quoted_price
from gateway.venues.utp.quotes.requests import ServiceRequest
from gateway.venues.utp.quotes.warrants import QUOTE, warrant_model
from gateway.venues.utp.rejects import cancel_reject, route_back
from gateway.venues.utp.request import acting_firm
from gateway.venues.utp.retail import check_retail_member
from gateway.venues.utp.terms import (
    BUY,
    CANCELLED,
    DAY,
    LIMIT,
    LIQUIDITY_PROVIDER,
    RETAIL,
    RETAIL_LIQUIDITY_PROVIDER,
    SELL,
)

MAX_ENTRIES = 150

_ENTRY = frozenset((tags.SYMBOL, own.BID_PX, own.OFFER_PX, own.BID_SIZE, own.OFFER_SIZE))
_RESULT_TAGS = {
    BUY: (own.BID_ORDER_ID, own.BID_ERROR_CODE, own.BID_TEXT),
    SELL: (own.OFFER_ORDER_ID, own.OFFER_ERROR_CODE, own.OFFER_TEXT),
}
_IN_CANCEL_REJECT = ("too_many_quotes", "too_many_quotes_announced", "quote_count_mismatch")
_UNKNOWN_SECURITY = 2

Result = tuple[str, dict[str, QuoteSide]]  # an entry's symbol and sides


class BulkQuote(ServiceRequest):
    kind = "S"
    answer_type = "U7"
    order_tags = (tags.CL_ORD_ID, tags.RULE80A, tags.ACCOUNT, tags.CONFIRM_FLAG, tags.CANCEL_ON_DISCONNECT)
    single_tags = ((own.NO_QUOTE_ENTRIES, "quote_count_mismatch"),)

    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self.rules.append(FieldRule(own.NO_QUOTE_SETS, "malformed_no_quote_sets", self.kind, shaped("0*1")))

    def apply(self, member: Member, message: Message, fields: Fields) -> None:
        market = self.market
        entries = _read_entries(message)
        _check_symbols(market, entries)
        firm = acting_firm(market, member, fields, "firm_missing")
        check_retail_member(firm, fields.get(tags.RULE80A))
        if fields.get(tags.RULE80A) in (RETAIL, RETAIL_LIQUIDITY_PROVIDER):
            raise Refusal("retail_service_unavailable")
        results: list[Result] = []
        for entry in entries:
            symbol, sides = entry.get(tags.SYMBOL, "[N/A]"), check_sides(market, firm, entry)
            results.append((symbol, sides))
            for side, each in sides.items():
                if each.rejection is None and each.size:
                    each.order = self._admit(member, fields, firm, market.instruments[symbol], side, each)
        self._acknowledge(member, message, results)
        for symbol, sides in results:
            if accepted := {side: each for side, each in sides.items() if each.rejection is None}:
                _replace_quote(firm, market.instruments[symbol], accepted)

    def send_refusal(self, member: Member, message: Message, wording: Wording) -> None:
        cause, words = wording.rejection.cause, wording.fields(None)
        if cause in _IN_CANCEL_REJECT:
            cancel_reject(self.market, member, message, "F", None, words, (wording,))
        elif cause == "quote_unroutable":
            given = message.fields
            about = [(45, given.get(34)), (372, message.msg_type), (379, given.get(11)), (380, _UNKNOWN_SECURITY)]
            self.market.host.send(
                member.name, "j", route_back(member, message) + join_fields(about) + words, (wording,)
            )
        else:
            super().send_refusal(member, message, wording)

    def _admit(
        self, member: Member, fields: Fields, firm: Firm, instrument: Instrument, side: str, terms: QuoteSide
    ) -> Order:
        capacity = fields.get(tags.RULE80A, LIQUIDITY_PROVIDER)
        order = Order(
            member.name, firm.id, instrument.id, instrument.decimals, "", side, LIMIT, DAY, capacity,
            terms.size, terms.size, limit=terms.price, price=terms.price, extra={QUOTE: 1},
        )  # fmt: skip
        order.account = fields.get(tags.ACCOUNT, "")
        order.custom_echo = join_fields([(own.QUOTE_ID, fields.get(tags.CL_ORD_ID))])
        wish = fields.get(tags.CANCEL_ON_DISCONNECT)
        order.cancel_on_disconnect = member.options.cancel_on_disconnect if wish is None else wish == "1"
        register = self.market.register
        register.admit(order)
        order.cl_ord_id = f"QUOTE-{order.id}"
        while order.cl_ord_id in firm.orders:
            order.cl_ord_id += "Q"
        if order.account:
            register.note_account(firm, order.account)
        return order

    def _acknowledge(self, member: Member, message: Message, results: list[Result]) -> None:
        pairs: list[tuple[int, object]] = [(own.NO_QUOTE_RESULTS, len(results))]
        rejects = []
        for symbol, sides in results:
            pairs.append((tags.SYMBOL, symbol))
            for side, each in sides.items():
                order_tag, code_tag, text_tag = _RESULT_TAGS[side]
                if each.rejection is not None:
                    wording = self.market.host.word(member, self.kind, each.rejection)
                    rejects.append(wording)
                    pairs += [(code_tag, wording.code), (text_tag, wording.text)]
                elif each.order is not None:
                    pairs.append((order_tag, each.order.order_id))
        self.accept(member, message, join_fields(pairs), rejects)


def _read_entries(message: Message) -> list[Fields]:
    """A tag that the venue has no use for does not end the group."""
    kept = [pair for pair in message.pairs() if pair[0] in _ENTRY or pair[0] == own.NO_QUOTE_ENTRIES]
    entries = Message(tuple(tag for tag, _ in kept), [value for _, value in kept]).group(own.NO_QUOTE_ENTRIES, _ENTRY)
    given = message.fields.get(own.NO_QUOTE_ENTRIES, "")
    announced = parse_scaled(given, 0)
    if len(entries) > MAX_ENTRIES:
        raise Refusal("too_many_quotes", count=len(entries), limit=MAX_ENTRIES)
    if announced is not None and announced > MAX_ENTRIES:
        raise Refusal("too_many_quotes_announced", announced=announced, limit=MAX_ENTRIES)
    if announced != len(entries):
        raise Refusal("quote_count_mismatch", **({"announced": given, "count": len(entries)} if given else {}))
    return [{tag: value for tag, value in entry.items() if value} for entry in entries]


def _check_symbols(market: Market, entries: list[Fields]) -> None:
    symbols = [entry.get(tags.SYMBOL) for entry in entries]
    first = next(iter(symbols), None)
    if first not in market.instruments:
        raise Refusal("quote_unroutable", **({"symbol": first} if first else {}))
    seen = set()
    for symbol in filter(None, symbols):
        if symbol in seen:
            raise Refusal("quote_symbol_repeated", symbol=symbol)
        seen.add(symbol)


def _replace_quote(firm: Firm, instrument: Instrument, sides: dict[str, QuoteSide]) -> None:
    """The side that is in the other's way moves first, with its pegs. Stops look at the quote once both stand."""
    model = warrant_model(instrument)
    rises = BUY in sides and 0 < quoted_price(firm, instrument, SELL) <= sides[BUY].price
    for side in sorted(sides, reverse=rises):
        last = model.quotes(instrument, side).get(firm.id)
        if last is not None:
            model.withdraw(instrument, last, CANCELLED)
        order = sides[side].order
        if order is not None:
            plan = model.plan(instrument, order)
            if plan is None:
                model.rest(instrument, order)
            else:
                model.trade(instrument, order, plan, "D")
        if instrument.pegs:
            model.move_pegs(instrument)
    model.settle(instrument)
