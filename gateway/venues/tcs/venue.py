"""The TCS venue: reads a request, has it checked, applies it and answers."""

from collections.abc import Sequence
from typing import Any

from gateway.errors import UserError
from gateway.fix.message import Message
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Host, Member, Operation
from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Rulebook
from gateway.venues.tcs.central import CentralMarket
from gateway.venues.tcs.checks import answer
from gateway.venues.tcs.checks.declaration import check_may_be_first, read_declaration
from gateway.venues.tcs.checks.sender import declaring_member
from gateway.venues.tcs.config import TcsConfig
from gateway.venues.tcs.days import Calendar
from gateway.venues.tcs.kinds import configured_kinds
from gateway.venues.tcs.lifecycle import Lifecycle
from gateway.venues.tcs.operations import Operations
from gateway.venues.tcs.records import Declaration
from gateway.venues.tcs.register import Register
from gateway.venues.tcs.reports import REQUEST, Event, Reports
from gateway.venues.tcs.request import Request, read_request
from gateway.venues.tcs.suspensions import Suspensions


class TcsVenue:
    """Implements gateway.venues.contract.Venue."""

    dialect = "tcs"

    def __init__(self, config: TcsConfig, host: Host) -> None:
        kinds, calendar = configured_kinds(config.kinds), Calendar(config.timezone)
        suspensions = Suspensions(config, kinds, host.shelf("suspensions", bool))
        self._rules = Rulebook(config, kinds, suspensions, calendar, CentralMarket(host))
        self._register = Register(host, calendar)
        self._reports = Reports(host)
        self._lifecycle = Lifecycle(self._rules, self._register, self._reports)
        for declaration in self._register.open.values():
            _check_still_configured(declaration, config)

    def request_kind(self, message: Message) -> str | None:
        return REQUEST if message.msg_type == "AE" else None

    def handle(self, member: Member, message: Message, now: int) -> None:
        try:
            if self._rules.suspensions.service_closed:
                raise Refusal("declarations_closed")
            request = read_request(message)
            firm = declaring_member(self._rules, member, request)
            if self._register.number_of(firm, request.report_id) is not None:
                raise Refusal("trade_report_id_duplicate", id=request.report_id)
            apply = self._declare if request.function == "declare" else self._answer
            declaration, event = apply(request, firm, now)
        except Refusal as error:
            self.refuse(member, message, error.rejection, now)
            return
        self._register.remember_id(firm, request.report_id, declaration.number)
        self._reports.acknowledge(member, message, declaration, event, now)
        self._lifecycle.record(declaration, event, now)

    def refuse(self, member: Member, message: Message, rejection: Rejection, now: int) -> None:
        self._reports.refuse(member, message, rejection, now)

    def advance(self, now: int) -> None:
        for deadline, declaration in self._register.due(now):
            self._lifecycle.record(declaration, self._lifecycle.time_out(declaration), deadline)

    def logged_on(self, member: Member, now: int) -> None:
        """Reports sent meanwhile reach the member by FIX's own recovery."""

    def logged_off(self, member: Member, now: int) -> None:
        """Declarations outlive the connection."""

    def operations(self) -> Sequence[Operation]:
        return Operations(self._rules, self._register, self._lifecycle).all()

    def books(self, now: int) -> list[dict[str, Any]]:
        return []

    def book(self, symbol: str, limit: int | None, now: int) -> dict[str, Any] | None:
        return None

    def _declare(self, request: Request, firm: str, now: int) -> tuple[Declaration, Event]:
        new = read_declaration(self._rules, request, firm, now)
        waiting = self._register.oldest_pending(new.counterparty, new.terms)
        if waiting is not None:
            return waiting, self._lifecycle.confirm(waiting, new.buy if firm == new.terms.buyer else new.sell)
        check_may_be_first(self._rules, new)
        return new, self._lifecycle.enter(new, now)

    def _answer(self, request: Request, firm: str, now: int) -> tuple[Declaration, Event]:
        declaration = answer.find_declaration(self._register, request, firm)
        answer.check_same_trade(request, declaration, firm)
        answer.check_status(request, declaration, firm, now)
        match request.function:
            case "accept":
                booking = answer.read_acceptance(self._rules, request, declaration, firm, now)
                return declaration, self._lifecycle.confirm(declaration, booking)
            case "refuse":
                return declaration, self._lifecycle.refuse(declaration)
            case "cancel":
                return declaration, self._lifecycle.ask_to_cancel(declaration, firm, now)
        return declaration, self._lifecycle.end(declaration)


def _check_still_configured(declaration: Declaration, config: TcsConfig) -> None:
    terms = declaration.terms
    missing = [f"the member {name}" for name in (terms.buyer, terms.seller) if name not in config.members]
    if terms.symbol not in config.instruments:
        missing.append(f"the instrument {terms.symbol}")
    if missing:
        raise UserError(
            f"the journal holds the open TCS declaration {declaration.number}, but the configuration no longer has "
            f"{missing[0]}. Put it back and end the declaration with tcs-cancel, or use another --data directory."
        )
