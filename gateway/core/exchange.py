"""The application behind the sessions: routes each input to its venue as one step that is kept or undone whole."""

from collections.abc import Callable, Sequence
from typing import Any

from loguru import logger

from gateway.core.clock import ClockPosition, MarketClock
from gateway.core.desk import Desk
from gateway.core.host import NEVER, Floor, VenueHost
from gateway.core.injection import Injection, Injections
from gateway.core.reject_log import RejectLog
from gateway.core.renumbering import Renumbering
from gateway.errors import OperationError, SettingError, UserError
from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.timestamps import SECOND
from gateway.rejects.rejection import Rejection
from gateway.session.contract import Outgoing
from gateway.session.passwords import masked_text
from gateway.settings.convert import convert
from gateway.settings.model import Settings
from gateway.store import schema
from gateway.store.journal import Journal
from gateway.store.schema import JournalError
from gateway.terminal import one_line
from gateway.venues.contract import Member, Operation
from gateway.venues.registry import VENUES, venue_kind

_TECHNICAL_ERROR = Rejection("technical_error")
_RETRY_AFTER = 10 * SECOND
_BUSINESS_REJECT = "j"
_OTHER, _UNSUPPORTED_MESSAGE_TYPE = 0, 3


class Exchange:
    """Implements gateway.session.contract.Application. Every `now` here is the wall clock.

    Call `tick` soon after construction: it returns the reports that a restart causes.
    """

    def __init__(self, settings: Settings, journal: Journal, now: int) -> None:
        self.settings = settings
        self.technical_errors = 0
        self._journal = journal
        self._records = records = journal.records
        self._floor = floor = Floor(settings, records)
        self._reject_log = RejectLog(settings.dialects)
        self.reject_counts = self._reject_log.counts
        self._renumbering = Renumbering(settings.renumbering) if settings.renumbering else None
        self._logged_on_shelf = records.shelf("core.logged_on", bool)
        self.clock = MarketClock(records.shelf("core.clock", ClockPosition))
        self._refuse_to_drop_live_state()
        for name in settings.venues:
            floor.hosts[name] = VenueHost(name, floor)
            floor.hosts[name].build(self.clock.read(now))
        self._routes = {name: (floor.hosts[settings.venue_of[name]], each) for name, each in settings.members.items()}
        self._injections = Injections(
            records.shelf("core.injections", list[Injection]),
            settings.dialects,
            settings.members,
            lambda session: self._routes[session][0].current.dialect,
        )
        self._desk = Desk(floor, self._request)
        self._index_operations()
        journal.record_event(schema.START, "", now)
        for session, _ in list(self._logged_on_shelf.items()):
            self._log_off(session, now, lost=True)

    def on_logon(self, session: str, now: int) -> Sequence[Outgoing]:
        host, member = self._routes[session]
        market_time = self._catch_up(now)
        self._journal.record_event(schema.LOGON, session, now)
        self._floor.logged_on.add(session)
        self._logged_on_shelf.put(session, True)
        self._step(host, market_time, lambda: host.current.logged_on(member, market_time))
        return self._take_outgoing(now)

    def on_logout(self, session: str, now: int, lost: bool) -> Sequence[Outgoing]:
        self._log_off(session, now, lost)
        return self._take_outgoing(now)

    def on_message(self, session: str, message: Message, now: int) -> Sequence[Outgoing]:
        if self._renumbering is not None:
            message = self._renumbering.inward(message)
        self._request(session, message, self._catch_up(now))
        return self._take_outgoing(now)

    def tick(self, now: int) -> Sequence[Outgoing]:
        self._catch_up(now)
        return self._take_outgoing(now)

    def next_deadline(self, now: int) -> int | None:
        """When `tick` next has work to do."""
        return None if self._floor.deadline == NEVER else self.clock.to_wall(self._floor.deadline, now)

    def operate(self, name: str, args: dict[str, Any], now: int) -> tuple[object, Sequence[Outgoing]]:
        """Runs and journals an operation. If it is refused, any reports wait for `tick`."""
        operation = self.operations.get(name)
        if operation is None:
            raise OperationError(f"there is no operation {name!r}", 404)
        arguments = operation_arguments(operation, args)
        if name == "submit":
            args = args | {"fields": masked_text(args["fields"])}  # as they are journalled
        market_time = self._catch_up(now)
        operation = self.operations[name]
        mark = self._begin_step()
        try:
            result = operation.run(arguments, now if name in self._clock_operations else market_time)
        except UserError:
            if operation.method != "GET":
                self._journal.record_operation(name, args, now, schema.REFUSED_OPERATION)
            raise
        except Exception as error:
            self._undo_step(self._operation_hosts.get(name), mark, market_time)
            raise OperationError(f"{name} failed with a technical error; the log has the details", 500) from error
        if operation.method != "GET":
            self._journal.record_operation(name, args, now)
            if name in self._clock_operations:
                # A clock that was put back brings no deadline due, yet a schedule must follow it.
                for host in self._floor.hosts.values():
                    host.wake_at(0)
        return result, self.tick(now)

    def _request(self, session: str, message: Message, now: int) -> None:
        host, member = self._routes[session]
        venue = host.current
        self._records.begin_step()
        mark = len(self._floor.outbox)
        try:
            request = venue.request_kind(message)
            if request is None:
                self._business_reject(host, member, message, _UNSUPPORTED_MESSAGE_TYPE, "Unsupported Message Type")
            elif session in self._injections.by_session and (
                rejection := self._injections.take(session, request, message)
            ):
                venue.refuse(member, message, rejection, now)
            else:
                venue.handle(member, message, now)
        except JournalError:
            raise
        except Exception:
            self._undo_step(host, mark, now)
            if not self._step(host, now, lambda: host.current.refuse(member, message, _TECHNICAL_ERROR, now)):
                self._business_reject(host, member, message, _OTHER, "Technical error")

    def _business_reject(self, host: VenueHost, member: Member, message: Message, reason: int, text: str) -> None:
        # Answering a client's own business reject could start a loop.
        if message.msg_type != _BUSINESS_REJECT:
            fields = [(45, message.fields.get(34)), (372, message.msg_type), (380, reason), (58, text)]
            host.send(member.name, _BUSINESS_REJECT, join_fields(fields))
            logger.info("{}", one_line(f"{member.name}: 35={message.msg_type} refused on {host.name}: {text}"))

    def _log_off(self, session: str, now: int, lost: bool) -> None:
        market_time = self._catch_up(now)
        self._journal.record_event(schema.LOGOUT, session, now)
        self._floor.logged_on.discard(session)
        (self._floor.lost.add if lost else self._floor.lost.discard)(session)
        self._logged_on_shelf.delete(session)
        if session in self._routes:
            host, member = self._routes[session]
            self._step(host, market_time, lambda: host.current.logged_off(member, market_time))

    def _catch_up(self, wall: int) -> int:
        """Lets the venues do what has fallen due, and returns the market's time."""
        now = self.clock.read(wall)
        if now >= self._floor.deadline:
            self._advance_venues(now)
        return now

    def _advance_venues(self, now: int) -> None:
        hosts = self._floor.hosts.values()
        for host in hosts:
            if now >= host.deadline:
                self._advance(host, now)
        self._floor.deadline = min((host.deadline for host in hosts), default=NEVER)

    def _advance(self, host: VenueHost, now: int) -> None:
        host.deadline = NEVER
        if not self._step(host, now, lambda: host.current.advance(now)):
            host.deadline = now + _RETRY_AFTER

    def _step(self, host: VenueHost, now: int, action: Callable[[], None]) -> bool:
        mark = self._begin_step()
        try:
            action()
        except JournalError:
            raise
        except Exception:
            self._undo_step(host, mark, now)
            return False
        return True

    def _begin_step(self) -> int:
        self._records.begin_step()
        return len(self._floor.outbox)

    def _undo_step(self, host: VenueHost | None, mark: int, now: int) -> None:
        """A venue may have been left half changed, so it is built anew from what was stored before the step."""
        logger.exception("Technical error; the market stays as it was before this input")
        self.technical_errors += 1
        floor = self._floor
        self._records.undo_step()
        del floor.outbox[mark:]
        kept = {id(body) for _, _, body, _ in floor.outbox}
        floor.rejects[:] = [reject for reject in floor.rejects if id(reject[1]) in kept]
        if host is not None:
            host.build(now)
            self._index_operations()

    def _take_outgoing(self, now: int) -> list[Outgoing]:
        floor = self._floor
        outgoing = floor.outbox.copy()
        floor.outbox.clear()
        if floor.rejects:
            for session, body, wording in floor.rejects:
                self._reject_log.add(session, body, wording, now)
            floor.rejects.clear()
        if self._renumbering is not None:
            outward = self._renumbering.outward
            return [(session, msg_type, outward(body), note) for session, msg_type, body, note in outgoing]
        return outgoing

    def _index_operations(self) -> None:
        clock = self.clock.operations()
        self._clock_operations = {operation.name for operation in clock}
        self._operation_hosts: dict[str, VenueHost] = {}
        self.operations = {
            each.name: each for each in (*self._desk.operations(), *clock, *self._injections.operations())
        }
        for host in self._floor.hosts.values():
            for operation in host.current.operations():
                self.operations[operation.name] = operation
                self._operation_hosts[operation.name] = host

    def _refuse_to_drop_live_state(self) -> None:
        for name in VENUES:
            if name not in self.settings.venues and self._records.has_shelves(f"{name}."):
                live = sum(self._records.count(f"{name}.{shelf}") for shelf in venue_kind(name).live_shelves)
                if live:
                    raise UserError(
                        f"the journal holds {live} live order(s) on the venue {name}, which the configuration no "
                        "longer has. Put the venue back and cancel them, or use another --data directory."
                    )


def operation_arguments(operation: Operation, args: dict[str, Any]) -> Any:
    """Arguments from a path or a command line arrive as text, so text may stand for a number or a switch."""
    try:
        return convert(args, operation.args, (), strict=False)
    except SettingError as error:
        raise OperationError(f"{operation.name}: {error}") from None
