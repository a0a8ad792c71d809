"""What the operator can do to a FIX session: look at it, end it, renumber it, or misbehave towards its client."""

from collections.abc import Callable
from typing import Annotated, Any

import msgspec

from gateway.core.clock import NoArguments, parse_duration
from gateway.core.injection import find_member
from gateway.errors import OperationError
from gateway.fix.timestamps import SECOND, format_timestamp, to_datetime
from gateway.session import recovery, resets
from gateway.session.acceptor import Acceptor
from gateway.session.faults import Faults, Harm
from gateway.session.link import Link
from gateway.session.session import Session
from gateway.settings.model import Settings
from gateway.venues.contract import Operation

MAX_FAULT_SECONDS = 86_400

Number = Annotated[int, msgspec.Meta(ge=1, le=2**31 - 1)]
Text = Annotated[str, msgspec.Meta(min_length=1, max_length=200)]
Row = dict[str, Any]


class OnSession(msgspec.Struct, forbid_unknown_fields=True):
    session: Annotated[str, msgspec.Meta(description="A session, such as MEMBER1")]


class LogOut(OnSession):
    text: Annotated[Text, msgspec.Meta(description="The Logout's Text")] = "Logged out by the operator"


class SetNumbers(OnSession):
    next_in: Annotated[Number, msgspec.Meta(description="The next number expected")] | None = None
    next_out: Annotated[Number, msgspec.Meta(description="The next number to send")] | None = None
    reset_pending: Annotated[bool, msgspec.Meta(description="Announce a reset at the next Logon")] = False


class SkipNumbers(OnSession):
    count: Annotated[int, msgspec.Meta(ge=1, le=1_000_000, description="How many")] = 1


class Damage(OnSession):
    part: Annotated[Harm, msgspec.Meta(description="What to spoil")] = "checksum"
    msg_type: Annotated[Text, msgspec.Meta(description="Wait for a message of this MsgType, such as 8")] | None = None


class Duplicate(OnSession):
    seq: Annotated[Number, msgspec.Meta(description="The report's MsgSeqNum")] | None = None


class Lasting(OnSession):
    duration: Annotated[str | int | float, msgspec.Meta(description="Such as 5s or 2m")]


class SendTestRequest(OnSession):
    id: Annotated[Text, msgspec.Meta(description="Its TestReqID")] | None = None


class AskResend(OnSession):
    first: Annotated[Number, msgspec.Meta(description="BeginSeqNo")] = 1
    last: Annotated[int, msgspec.Meta(ge=0, le=2**31 - 1, description="EndSeqNo")] = 0


class SessionOperations:
    """Their `now` is the wall clock. Each answers with the session's row, as `sessions` lists it."""

    def __init__(self, acceptor: Acceptor, settings: Settings) -> None:
        self._sessions = acceptor.sessions
        self._settings = settings

    def operations(self) -> list[Operation]:
        table: list[tuple[str, type[OnSession], Callable[[Any, int], Row], str]] = [
            ("logout", LogOut, self._log_out, "Send a Logout, and close once the client has answered."),
            ("disconnect", OnSession, self._disconnect, "Drop the line without a Logout."),
            ("reset-numbers", OnSession, self._reset, "Start both sequence numbers again at 1, and tell the client."),
            ("set-numbers", SetNumbers, self._set, "Set the next number expected, or raise the next one to send."),
            ("skip-numbers", SkipNumbers, self._skip, "Leave outgoing numbers unused, so that the client sees a gap."),
            (
                "damage",
                Damage,
                self._damage,
                "Spoil the checksum or length of the next message, or the next of a type.",
            ),
            ("duplicate", Duplicate, self._duplicate, "Send a report again with PossDupFlag; by default the latest."),
            ("delay", Lasting, self._delay, "Hold back all messages for a duration such as 5s; 0 releases them."),
            ("silence", Lasting, self._silence, "Lose all messages, heartbeats too, for a duration; 0 ends it."),
            ("test-request", SendTestRequest, self._test_request, "Send a TestRequest."),
            ("ask-resend", AskResend, self._ask_resend, "Send a ResendRequest for first to last; a last of 0 is all."),
        ]
        listing = "List the sessions, with their state and sequence numbers."
        return [
            Operation("sessions", "GET", "/api/sessions", NoArguments, self._list, listing),
            *(
                Operation(name, "POST", f"/api/sessions/{{session}}/{name}", args, run, text)
                for name, args, run, text in table
            ),
        ]

    def _list(self, _: object, now: int) -> list[Row]:
        return [self._row(session) for session in self._sessions.values()]

    def _log_out(self, args: LogOut, now: int) -> Row:
        link = self._link(args)
        link.log_out(_field_text("text", args.text), now)
        return self._row(link.session)

    def _disconnect(self, args: OnSession, now: int) -> Row:
        link = self._session(args).link or self._link(args)
        link.connection.close("dropped by the operator", now)
        return self._row(link.session)

    def _reset(self, args: OnSession, now: int) -> Row:
        session = self._session(args)
        resets.reset_numbers(session, now)
        return self._row(session)

    def _set(self, args: SetNumbers, now: int) -> Row:
        session = self._session(args)
        if args.next_in is None and args.next_out is None:
            raise OperationError("set-numbers: give next_in, next_out or both")
        if args.reset_pending and session.link is not None and session.link.active:
            raise OperationError(f"{args.session} is logged on; reset-numbers tells it of a reset at once", 409)
        if args.next_out is not None and args.next_out < session.next_out:
            raise OperationError(
                f"next_out is {session.next_out} and can only rise, as lower numbers are used; see reset-numbers", 409
            )
        resets.set_numbers(session, args.next_in, args.next_out, now)
        if args.reset_pending:
            session.set_reset_unannounced(True)
        return self._row(session)

    def _skip(self, args: SkipNumbers, now: int) -> Row:
        session = self._session(args)
        session.skip(args.count)
        return self._row(session)

    def _damage(self, args: Damage, now: int) -> Row:
        link = self._link(args)
        _faults(link).damage = (args.part, args.msg_type)
        return self._row(link.session)

    def _duplicate(self, args: Duplicate, now: int) -> Row:
        link = self._link(args)
        seq = recovery.send_duplicate(link, args.seq, now)
        if seq is None:
            which = "has been sent no report" if args.seq is None else f"has no report numbered {args.seq}"
            raise OperationError(f"{args.session} {which} that could be repeated", 409)
        return self._row(link.session) | {"seq": seq}

    def _delay(self, args: Lasting, now: int) -> Row:
        link, until = self._link(args), now + _duration(args)
        faults = _faults(link)
        faults.delayed_until = until
        faults.tick(now)
        return self._row(link.session)

    def _silence(self, args: Lasting, now: int) -> Row:
        link, until = self._link(args), now + _duration(args)
        _faults(link).silent_until = until
        return self._row(link.session)

    def _test_request(self, args: SendTestRequest, now: int) -> Row:
        link, test_req_id = self._link(args), _field_text("id", args.id or format_timestamp(now))
        link.send_test_request(test_req_id, now)
        return self._row(link.session) | {"id": test_req_id}

    def _ask_resend(self, args: AskResend, now: int) -> Row:
        link = self._link(args)
        if 0 < args.last < args.first:
            raise OperationError(f"last: expected 0, or {args.first} or more")
        link.ask_for_resend(args.first, args.last, now)
        return self._row(link.session)

    def _session(self, args: OnSession) -> Session:
        return self._sessions[find_member(self._settings.members, args.session).name]

    def _link(self, args: OnSession) -> Link:
        link = self._session(args).link
        if link is None or not link.active:
            raise OperationError(f"{args.session} is not logged on", 409)
        return link

    def _row(self, session: Session) -> Row:
        member, link = self._settings.members[session.name], session.link
        since = link and to_datetime(link.logged_on_at).isoformat(timespec="milliseconds").replace("+00:00", "Z")
        return {
            "session": session.name,
            "state": _state(link),
            "version": member.version,
            "venue": self._settings.venue_of[session.name],
            "firm": member.firm,
            "dialect": member.dialect,
            "next_in": session.next_in,
            "next_out": session.next_out,
            "reset_pending": session.reset_unannounced,
            "peer": link and link.connection.peer,
            "heartbeat": link and link.heartbeat // SECOND,
            "since": since,
        }


def _state(link: Link | None) -> str:
    if link is None:
        return "disconnected"
    if not link.active:
        return "logging-out"
    return "logged-on" if link.gap is None and link.resend is None else "recovering"


def _faults(link: Link) -> Faults:
    if link.faults is None:
        link.faults = Faults(link.connection)
    return link.faults


def _duration(args: Lasting) -> int:
    duration = parse_duration(str(args.duration))
    if duration > MAX_FAULT_SECONDS * SECOND:
        raise OperationError(f"duration: the limit is {MAX_FAULT_SECONDS} s")
    return duration


def _field_text(key: str, text: str) -> str:
    if not (text.isascii() and text.isprintable()):
        raise OperationError(f"{key}: expected printable ASCII, since it goes into a FIX field")
    return text
