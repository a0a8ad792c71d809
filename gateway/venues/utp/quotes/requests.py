"""What the five requests share: their common fields, their firm, and the shape of their answers."""

from collections.abc import Sequence

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.timestamps import format_timestamp
from gateway.rejects.rejection import Rejection, Wording
from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.entities import Firm, Instrument
from gateway.venues.utp.fields import FieldRule, Fields, field_rules, sent_twice
from gateway.venues.utp.market import Market
from gateway.venues.utp.quotes.tags import REQUEST_STATUS
from gateway.venues.utp.rejects import reject_message_type, route_back
from gateway.venues.utp.request import acting_firm

_ACCEPTED, _REFUSED = 0, 1


class ServiceRequest:
    """Implements RequestType. `kind` is the list's letter, which follows a U on the wire."""

    kind: str
    answer_type = "Uy"
    order_tags: tuple[int, ...] = (tags.CL_ORD_ID,)  # the fields that get an order's superficial checks
    # The other fields that it reads outside a group, each with the cause of refusing it when it comes twice.
    single_tags: tuple[tuple[int, str], ...] = ((tags.SYMBOL, "malformed_symbol"),)

    def __init__(self, market: Market) -> None:
        self.market = market
        rules = field_rules(market.config.lengths, market.rulebook)
        self.rules: list[FieldRule] = [rule for rule in rules if rule.tag in self.order_tags]

    def apply(self, member: Member, message: Message, fields: Fields) -> None:
        """The business checks, the answer and the change. `fields` has no empty value."""
        raise NotImplementedError

    def handle(self, member: Member, message: Message) -> None:
        if member.plain:
            reject_message_type(self.market, member, message)
            return
        if len(message.fields) < len(message.tags):
            self._check_not_repeated(message)
        fields = {tag: value for tag, value in message.fields.items() if value}
        for rule in self.rules:
            if rule.tag in fields and not rule.test(fields[rule.tag]):
                raise Refusal(rule.cause, value=fields[rule.tag])
        self.apply(member, message, fields)

    def refuse(self, member: Member, message: Message, rejection: Rejection) -> None:
        if member.plain:
            reject_message_type(self.market, member, message)
        else:
            self.send_refusal(member, message, self.market.host.word(member, self.kind, rejection))

    def send_refusal(self, member: Member, message: Message, wording: Wording) -> None:
        self._answer(member, message, _REFUSED, wording.fields(None), (wording,))

    def accept(self, member: Member, message: Message, extra: str = "", rejects: Sequence[Wording] = ()) -> None:
        self._answer(member, message, _ACCEPTED, extra, rejects)

    def _check_not_repeated(self, message: Message) -> None:
        firm = (tags.ON_BEHALF_OF_COMP_ID, "malformed_on_behalf_of_comp_id")
        for tag, cause in (firm, *((rule.tag, rule.cause) for rule in self.rules), *self.single_tags):
            if message.tags.count(tag) > 1:
                raise sent_twice(message, tag, cause)

    def _answer(self, member: Member, message: Message, status: int, extra: str, rejects: Sequence[Wording]) -> None:
        body = join_fields(
            [
                (tags.CL_ORD_ID, message.fields.get(tags.CL_ORD_ID)),
                (372, message.msg_type if self.answer_type == "Uy" else None),
                (REQUEST_STATUS, status),
                (tags.SYMBOL, None if self.answer_type == "U7" else message.fields.get(tags.SYMBOL)),
                (60, format_timestamp(self.market.now)),
            ]
        )
        self.market.host.send(member.name, self.answer_type, route_back(member, message) + body + extra, rejects)


def named_firm(market: Market, member: Member, fields: Fields) -> Firm:
    """For the requests that have one code for a firm that is missing and for one that is unknown."""
    try:
        return acting_firm(market, member, fields, "firm_missing")
    except Refusal:
        name = fields.get(tags.ON_BEHALF_OF_COMP_ID)
        raise Refusal("firm_missing_or_unknown", **({"firm": name} if name else {})) from None


def check_class_rights(firm: Firm, instrument: Instrument) -> None:
    """The right to either side will do."""
    class_id = instrument.trading_class.id
    if firm.config.rights.get(class_id, firm.config.default_rights) == "none":
        raise Refusal("class_not_authorized", firm=firm.id, class_=class_id)


def check_firm_entry(firm: Firm) -> None:
    if not firm.config.order_entry:
        raise Refusal("firm_entry_disabled", firm=firm.id)


def check_provider(firm: Firm, instrument: Instrument) -> None:
    if instrument.id not in firm.config.market_maker:
        raise Refusal("not_liquidity_provider", firm=firm.id, symbol=instrument.id)
