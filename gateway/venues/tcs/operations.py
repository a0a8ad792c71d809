"""What market operations can see and do on TCS."""

from itertools import islice
from typing import Annotated, Any

from msgspec import Meta, Struct

from gateway.errors import OperationError
from gateway.fix.timestamps import format_timestamp
from gateway.venues.contract import Operation
from gateway.venues.refusal import choices
from gateway.venues.tcs.case import Rulebook
from gateway.venues.tcs.lifecycle import Lifecycle
from gateway.venues.tcs.records import Declaration, Status
from gateway.venues.tcs.register import Register
from gateway.venues.tcs.suspensions import Subject
from gateway.venues.tcs.values import read_positive, show

_MAX_NUMBER = 10**18


class ShowStatus(Struct, forbid_unknown_fields=True):
    pass


class SetService(Struct, forbid_unknown_fields=True):
    open: Annotated[bool, Meta(description="Whether TCS takes requests")]


class Suspension(Struct, forbid_unknown_fields=True):
    subject: Annotated[Subject, Meta(description="What the id names")]
    id: Annotated[str, Meta(description="Its name in the configuration, such as FIRM1, ACME or block")]
    group: Annotated[str | None, Meta(description="For a member: the one group that this holds for")] = None


class ListDeclarations(Struct, forbid_unknown_fields=True):
    member: Annotated[str, Meta(description="Only this member's")] | None = None
    status: Annotated[Status, Meta(description="Only those in this state")] | None = None
    start: Annotated[int, Meta(ge=1, le=_MAX_NUMBER, description="The first trade number to list")] = 1
    limit: Annotated[int, Meta(ge=1, le=100_000, description="The most rows to list")] = 1000


class Cancel(Struct, forbid_unknown_fields=True):
    number: Annotated[int, Meta(ge=1, le=_MAX_NUMBER, description="The trade number")]


class SetNav(Struct, forbid_unknown_fields=True):
    symbol: Annotated[str, Meta(description="A fund")]
    price: Annotated[str, Meta(description="The net asset value of one unit")]


class Operations:
    def __init__(self, rules: Rulebook, register: Register, lifecycle: Lifecycle) -> None:
        self._rules = rules
        self._register = register
        self._lifecycle = lifecycle

    def all(self) -> list[Operation]:
        return [
            Operation(
                "tcs-status", "GET", "/api/tcs/status", ShowStatus, self._status,
                "Show whether TCS is open, and what is suspended.",
            ),
            Operation(
                "tcs-set-service", "PUT", "/api/tcs/service", SetService, self._set_service,
                "Open or close TCS.",
            ),
            Operation(
                "tcs-suspend", "PUT", "/api/tcs/suspensions/{subject}/{id}", Suspension, self._suspend,
                "Suspend a market, group, instrument, member, principal or kind of trade on TCS. "
                "With a group, a member is suspended in that group alone.",
            ),
            Operation(
                "tcs-authorise", "DELETE", "/api/tcs/suspensions/{subject}/{id}", Suspension, self._authorise,
                "Lift a suspension on TCS.",
            ),
            Operation(
                "tcs-declarations", "GET", "/api/tcs/declarations", ListDeclarations, self._list,
                "List today's TCS declarations and trades, and older ones that are still open.",
            ),
            Operation(
                "tcs-cancel", "DELETE", "/api/tcs/declarations/{number}", Cancel, self._cancel,
                "Withdraw a TCS declaration or cancel a trade, without the parties' consent.",
            ),
            Operation(
                "tcs-set-nav", "PUT", "/api/tcs/funds/{symbol}/nav", SetNav, self._set_nav,
                "Give a fund's net asset value. Its confirmed orders whose cut-off has passed trade at that price.",
            ),
        ]  # fmt: skip

    def _status(self, _: object, now: int) -> dict[str, Any]:
        suspensions = self._rules.suspensions
        return {
            "open": not suspensions.service_closed,
            "open_declarations": len(self._register.open),
            "suspended": [
                {"subject": subject, "id": name, "group": group or None}
                for subject, name, group in suspensions.listed()
            ],
        }

    def _set_service(self, args: SetService, now: int) -> dict[str, Any]:
        self._rules.suspensions.close_service(not args.open)
        return self._status(args, now)

    def _suspend(self, args: Suspension, now: int) -> dict[str, Any]:
        return self._set_suspended(args, True, now)

    def _authorise(self, args: Suspension, now: int) -> dict[str, Any]:
        return self._set_suspended(args, False, now)

    def _set_suspended(self, args: Suspension, suspended: bool, now: int) -> dict[str, Any]:
        self._check_exists(args.subject, args.id)
        if args.group is not None:
            if args.subject != "member":
                raise OperationError("group: only a member can be suspended in one group")
            self._check_exists("group", args.group)
        self._rules.suspensions.set(args.subject, args.id, args.group or "", suspended)
        return self._status(args, now)

    def _list(self, args: ListDeclarations, now: int) -> list[dict[str, Any]]:
        if args.member not in (None, self._rules.config.unknown_member):
            self._check_exists("member", args.member or "")
        wanted = (
            each
            for each in self._register.listed(args.start)
            if args.status in (None, each.status) and args.member in (None, each.terms.buyer, each.terms.seller)
        )
        return [_row(each) for each in islice(wanted, args.limit)]

    def _cancel(self, args: Cancel, now: int) -> dict[str, Any]:
        declaration = self._register.get(args.number)
        if declaration is None:
            raise OperationError(f"TCS has no current declaration {args.number}", 404)
        if declaration.status != "pending" and not declaration.is_trade:
            raise OperationError(f"declaration {args.number} is already {declaration.status}", 409)
        self._lifecycle.record(declaration, self._lifecycle.end(declaration), now)
        return _row(declaration)

    def _set_nav(self, args: SetNav, now: int) -> dict[str, int]:
        self._check_exists("instrument", args.symbol)
        fund = self._rules.config.instruments[args.symbol]
        if fund.type != "fund":
            raise OperationError(f"{args.symbol} is no fund")
        price = read_positive(args.price, fund.decimals, fund.max_price)
        if price is None:
            raise OperationError(
                f"price: expected a number above 0 and up to {show(fund.max_price)}, "
                f"with at most {fund.decimals} decimals, found {args.price[:40]!r}"
            )
        orders = [each for _, each in sorted(self._register.open.items()) if each.terms.symbol == args.symbol]
        due = [each for each in orders if each.status == "confirmed" and (each.cut_off or 0) <= now]
        waiting = sum(each.status != "matched" for each in orders) - len(due)
        for order in due:
            self._lifecycle.record(order, self._lifecycle.value(order, price, now), now)
        return {"traded": sum(order.status == "matched" for order in due), "waiting": waiting}

    def _check_exists(self, subject: Subject, name: str) -> None:
        known = self._rules.suspensions.tables[subject]
        if name not in known:
            raise OperationError(f"TCS has no {subject} {name[:40]!r}; there are: {choices(known)}", 404)


def _row(declaration: Declaration) -> dict[str, Any]:
    terms = declaration.terms
    return {
        "number": declaration.number,
        "status": declaration.status,
        "kind": terms.kind,
        "symbol": terms.symbol,
        "buyer": terms.buyer,
        "seller": terms.seller,
        "declarer": declaration.declarer,
        "quantity": show(declaration.quantity) if declaration.quantity else None,
        "cash": None if terms.cash is None else show(terms.cash),
        "price": show(declaration.price) if declaration.price else None,
        "cancel_asked_by": declaration.cancel_asked_by,
        "deadline": None if declaration.deadline is None else format_timestamp(declaration.deadline),
    }
