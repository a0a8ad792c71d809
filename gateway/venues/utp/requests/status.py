"""Order Status Request (H). The list has no codes for it."""

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Member
from gateway.venues.executions import FIX42, STATUS
from gateway.venues.utp import tags
from gateway.venues.utp.market import Market
from gateway.venues.utp.rejects import report_without_order
from gateway.venues.utp.requests.lookup import named_order

_UNKNOWN_ORDER = "103=5\x0158=Unknown order\x01"


class StatusRequest:
    kind = "H"

    def __init__(self, market: Market) -> None:
        self._market = market

    def handle(self, member: Member, message: Message) -> None:
        order = named_order(self._market, member, message, tags.CL_ORD_ID)
        if order is None:
            report_without_order(self._market, member, message, STATUS, _request_id(member, message) + _UNKNOWN_ORDER)
        else:
            self._market.reports.send(member, order, STATUS, _request_id(member, message))

    def refuse(self, member: Member, message: Message, rejection: Rejection) -> None:
        wording = self._market.host.word(member, "D", rejection)
        extra = _request_id(member, message) + wording.fields(103)
        report_without_order(self._market, member, message, STATUS, extra, (wording,))


def _request_id(member: Member, message: Message) -> str:
    if member.version == FIX42:
        return ""
    return join_fields([(tags.ORD_STATUS_REQ_ID, message.fields.get(tags.ORD_STATUS_REQ_ID))])
