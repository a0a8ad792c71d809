"""Class status messages (35=h), for the sessions that are configured for them or that ask with 35=g."""

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Member
from gateway.venues.utp import tags
from gateway.venues.utp.entities import TradingClass
from gateway.venues.utp.market import Market
from gateway.venues.utp.rejects import business_reject
from gateway.venues.utp.terms import CLOSED

# A phase's TradSesStatus and ClassStatus.
_STATUSES = {
    "call": ("4", "COCA"),
    "continuous": ("2", "COCO"),
    "closing-call": ("5", "CLCA"),
    "tal": ("2", "TAL"),
    "closed": ("3", "CLSD"),
}
_DAY_SESSION = "1"
_SUBSCRIBE, _UNSUBSCRIBE = "1", "2"
_OTHER = 0


class ClassStatus:
    kind = "g"

    def __init__(self, market: Market) -> None:
        self._market = market
        self._shelf = market.host.shelf("status_subscribers", bool)
        self._asked = dict(self._shelf.items())  # by session, until it logs off

    def handle(self, member: Member, message: Message) -> None:
        wish = message.fields.get(tags.SUBSCRIPTION_REQUEST_TYPE)
        if wish in (_SUBSCRIBE, _UNSUBSCRIBE):
            self._asked[member.name] = wish == _SUBSCRIBE
            self._shelf.put(member.name, wish == _SUBSCRIBE)
        if wish != _UNSUBSCRIBE:
            for trading_class in self._market.classes.values():
                self._send(member, trading_class, message.fields.get(tags.TRAD_SES_REQ_ID))

    def refuse(self, member: Member, message: Message, rejection: Rejection) -> None:
        wording = self._market.host.word(member, "D", rejection)
        business_reject(self._market, member, message, _OTHER, wording.text, (wording,))

    def logged_on(self, member: Member) -> None:
        if member.options.class_status:
            for trading_class in self._market.classes.values():
                self._send(member, trading_class)

    def logged_off(self, member: Member) -> None:
        if self._asked.pop(member.name, None) is not None:
            self._shelf.delete(member.name)

    def announce(self, trading_class: TradingClass) -> None:
        host = self._market.host
        for name, member in host.members.items():
            if self._asked.get(name, member.options.class_status) and host.is_logged_on(name):
                self._send(member, trading_class)

    def _send(self, member: Member, trading_class: TradingClass, request_id: str | None = None) -> None:
        phase, config = trading_class.phase, trading_class.config
        standard, own = _STATUSES[phase]
        takes_orders = config.order_entry and phase != CLOSED and phase not in config.phases_without_entry
        fields: list[tuple[int, object]] = [
            (335, request_id),
            (336, _DAY_SESSION),
            (325, "N" if request_id else "Y"),
            (340, standard),
            (58, f"{trading_class.id} {phase}"),
        ]
        if not member.plain:
            fields += [(9945, trading_class.id), (9947, own), (9948, int(takes_orders))]
        self._market.host.send(member.name, "h", join_fields(fields))
