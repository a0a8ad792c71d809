"""Rejects that the operator asks for, whatever the request deserves."""

from collections.abc import Callable, Mapping
from random import Random
from typing import Annotated

import msgspec
from msgspec import Meta

from gateway.core.clock import NoArguments
from gateway.errors import OperationError, UserError
from gateway.fix.message import Message
from gateway.rejects.dialects import Dialects
from gateway.rejects.rejection import Rejection
from gateway.venues.contract import Member, Operation, Shelf

MAX_PER_SESSION = 100


class Inject(msgspec.Struct, forbid_unknown_fields=True):
    session: Annotated[str, Meta(description="Whose requests fail, such as MEMBER1")]
    code: Annotated[int, Meta(description="A catalogue's code, such as 20380")]
    dialect: Annotated[str, Meta(description="The list that has the code, if not the session's own")] | None = None
    request: Annotated[str, Meta(description="Only requests of this type, such as D")] | None = None
    symbol: Annotated[str, Meta(description="Only requests with this Symbol")] | None = None
    cl_ord_id: Annotated[str, Meta(description="Only requests with this ClOrdID")] | None = None
    count: Annotated[int, Meta(ge=1, le=10**9, description="How many fail: one, or with a share no end")] | None = None
    share: Annotated[float, Meta(gt=0, le=1, description="The share that fails, such as 0.1")] | None = None
    seed: Annotated[int, Meta(ge=0, le=2**62, description="The same seed picks the same requests")] = 0


class ClearInjections(msgspec.Struct, forbid_unknown_fields=True):
    session: Annotated[str, Meta(description="Only this session's")] | None = None


class Injection(Inject):
    seen: int = 0
    fired: int = 0


class Injections:
    def __init__(
        self,
        shelf: Shelf[list[Injection]],
        dialects: Dialects,
        members: Mapping[str, Member],
        native_dialect: Callable[[str], str],
    ) -> None:
        self._shelf = shelf
        self._dialects = dialects
        self._members = members
        self._native_dialect = native_dialect
        self.by_session: dict[str, list[Injection]] = dict(shelf.items())

    def take(self, session: str, request: str, message: Message) -> Rejection | None:
        """The rejection to answer with, if an injection claims this request."""
        injections = self.by_session[session]
        rejection = None
        for injection in injections:
            rejection = self._match(injection, request, message)
            if rejection is None:
                continue
            injection.seen += 1
            # Seeding by position makes the draws the same after a restart and in a replay.
            if injection.share is None or Random(f"{injection.seed}/{injection.seen}").random() < injection.share:
                injection.fired += 1
                break
            rejection = None
        self._store(session, [each for each in injections if each.fired != each.count])
        return rejection

    def operations(self) -> list[Operation]:
        path = "/api/injections"
        inject_help = (
            "Make a session's next matching request fail with a catalogue code. With a share between 0 and 1, "
            "that seeded share of them fails, until the count is reached or the injection is cleared."
        )
        return [
            Operation("inject", "POST", path, Inject, self._inject, inject_help),
            Operation("injections", "GET", path, NoArguments, self._list, "List the injections that are waiting."),
            Operation(
                "clear-injections",
                "DELETE",
                path,
                ClearInjections,
                self._clear,
                "Drop one session's injections, or all.",
            ),
        ]

    def _match(self, injection: Injection, request: str, message: Message) -> Rejection | None:
        for wanted, found in (
            (injection.request, request),
            (injection.symbol, message.fields.get(55)),
            (injection.cl_ord_id, message.fields.get(11)),
        ):
            if wanted is not None and wanted != found:
                return None
        try:
            return self._rejection(injection, request, message)
        except UserError:
            return None

    def _rejection(self, injection: Inject, request: str | None, message: Message | None = None) -> Rejection:
        assert injection.dialect is not None
        rejection = self._dialects.rejection_for(injection.dialect, injection.code, request, message)
        return msgspec.structs.replace(rejection, injected=True)

    def _inject(self, args: Inject, now: int) -> Injection:
        member = self._member(args.session)
        injection = Injection(**msgspec.structs.asdict(args))
        injection.dialect = args.dialect or (self._native_dialect(member.name) if member.plain else member.dialect)
        if args.count is None and args.share is None:
            injection.count = 1
        try:
            self._rejection(injection, args.request)
        except UserError as error:
            raise OperationError(str(error)) from None
        waiting = self.by_session.get(member.name, [])
        if len(waiting) >= MAX_PER_SESSION:
            raise OperationError(f"{member.name} already has the limit of {MAX_PER_SESSION} injections waiting", 409)
        self._store(member.name, [*waiting, injection])
        return injection

    def _list(self, _: object, now: int) -> list[Injection]:
        return [injection for injections in self.by_session.values() for injection in injections]

    def _clear(self, args: ClearInjections, now: int) -> dict[str, int]:
        sessions = list(self.by_session) if args.session is None else [self._member(args.session).name]
        cleared = sum(len(self.by_session.get(session, ())) for session in sessions)
        for session in sessions:
            self._store(session, [])
        return {"cleared": cleared}

    def _member(self, session: str) -> Member:
        return find_member(self._members, session)

    def _store(self, session: str, injections: list[Injection]) -> None:
        if injections:
            self.by_session[session] = injections
            self._shelf.put(session, injections)
        else:
            self.by_session.pop(session, None)
            self._shelf.delete(session)


def find_member(members: Mapping[str, Member], session: str) -> Member:
    if session not in members:
        raise OperationError(f"there is no session {session!r}", 404)
    return members[session]
