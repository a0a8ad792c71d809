"""M7 behind the venue contract: admits a request, hands it to its module, and lets the consequences run."""

from collections import deque
from collections.abc import Callable, Sequence
from typing import Any

from gateway.fix.message import Message
from gateway.fix.timestamps import MILLISECOND
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Host, Member, Operation
from gateway.venues.executions import FIX42
from gateway.venues.m7 import tags, views
from gateway.venues.m7.config import M7Config
from gateway.venues.m7.engine import Engine
from gateway.venues.m7.market import Market
from gateway.venues.m7.operations import operations
from gateway.venues.m7.requests import baskets, changes, entry, inquiries, mass, otc, quotes, recalls, rejects, users
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.timetable import Timetable
from gateway.venues.m7.wording import DIALECT
from gateway.venues.refusal import Refusal

_HANDLERS: dict[str, Callable[[Request], None]] = {
    "D": entry.new_order,
    "F": changes.cancel,
    "G": changes.replace,
    "E": baskets.new_basket,
    "q": mass.mass_action,
    "i": quotes.mass_quote,
    "Z": quotes.cancel_quotes,
    "R": quotes.request_quote,
    "UMO": otc.answer_otc,
    "UMR": recalls.request_recall,
    "H": inquiries.order_status,
    "AF": inquiries.mass_status,
    "UMI": inquiries.trades,
    "UML": inquiries.cash_limit,
    "V": inquiries.book_snapshot,
    "BE": users.user_request,
    "B": users.supervisor_message,
}
_SINCE_FIX44 = ("q", "AF", "BE")


class M7:
    dialect = DIALECT

    def __init__(self, config: M7Config, host: Host, now: int) -> None:
        self.market = market = Market(config, host, now)
        self._engine = Engine(market)
        self._timetable = Timetable(market, self._engine, now)
        self._recent_requests: dict[str, deque[int]] = {}
        # The configuration may have opened a border since these orders were stored.
        self._engine.reconsider(listing.contract for listing in market.orders.listings.values())

    def request_kind(self, message: Message) -> str | None:
        return message.msg_type if message.msg_type in _HANDLERS else None

    def handle(self, member: Member, message: Message, now: int) -> None:
        request = self._request(member, message, now)
        if _refuse_unknown_to_client(request):
            return
        logged_in = len(self.market.logins.by_trader)
        try:
            self._admit(request)
            _HANDLERS[message.msg_type](request)
        except Refusal as refusal:
            rejects.refuse(request, refusal.rejection)
        if len(self.market.logins.by_trader) > logged_in:
            self._timetable.listen(now)
        self._finish(now)

    def refuse(self, member: Member, message: Message, rejection: Rejection, now: int) -> None:
        request = self._request(member, message, now)
        if not _refuse_unknown_to_client(request):
            rejects.refuse(request, rejection)

    def advance(self, now: int) -> None:
        self._timetable.advance(now)
        self._finish(now)

    def logged_on(self, member: Member, now: int) -> None:
        users.connected(self.market, member, now)
        self._timetable.listen(now)
        self._finish(now)

    def logged_off(self, member: Member, now: int) -> None:
        lost = self.market.host.connection_was_lost(member.name)
        users.disconnected(self.market, self._engine, member, lost, now)
        self._finish(now)

    def operations(self) -> Sequence[Operation]:
        return operations(self.market, self._engine, self._timetable, self._finish)

    def books(self, now: int) -> list[dict[str, Any]]:
        return views.book_rows(self.market, now)

    def book(self, symbol: str, limit: int | None, now: int) -> dict[str, Any] | None:
        try:
            return views.book(self.market, self.market.contract(symbol, now), limit)
        except Refusal:
            return None

    def _request(self, member: Member, message: Message, now: int) -> Request:
        user = self.market.reference.traders[member.options.trader]
        return Request(self.market, self._engine, member, user, message, message.fields, now)

    def _admit(self, request: Request) -> None:
        """The checks that come before any request's own."""
        config, logins, session = self.market.config, self.market.logins, request.member.name
        if len(request.message.raw) > config.max_message_bytes:
            raise Refusal("message_too_large", size=len(request.message.raw), maximum=config.max_message_bytes)
        logins.check_access(request.user, session)
        if request.user.name not in logins.by_trader and request.message.msg_type != "BE":
            if logins.has_left(session):
                raise Refusal("user_is_not_authenticated")
            # What kept the trader out at the logon may have passed.
            if self.market.host.is_logged_on(session):
                users.log_in(self.market, request.member, request.now)
        self._count(request)
        expires = request.time(tags.VALID_UNTIL_TIME, "ValidUntilTime")
        if expires is not None and expires < request.now:
            raise Refusal("request_expired")

    def _count(self, request: Request) -> None:
        limit = self.market.config.request_limit
        if limit is None:
            return
        recent = self._recent_requests.setdefault(request.user.name, deque(maxlen=limit.count))
        if len(recent) == limit.count and 0 <= request.now - recent[0] < limit.milliseconds * MILLISECOND:
            raise Refusal("too_many_requests", limit=limit.count, period=limit.milliseconds)
        recent.append(request.now)

    def _finish(self, now: int) -> None:
        self._engine.settle(now)
        self.market.news.flush(now)


def _refuse_unknown_to_client(request: Request) -> bool:
    """A stock client could not read the answer to a request that its FIX version lacks."""
    member, msg_type = request.member, request.message.msg_type
    if not member.plain or not (msg_type.startswith("U") or (member.version == FIX42 and msg_type in _SINCE_FIX44)):
        return False
    pairs = rejects.business_reject(request, rejects.UNSUPPORTED_MESSAGE_TYPE)
    request.answer("j", *pairs, (tags.TEXT, "Unsupported Message Type"))
    return True
