"""Carries out a scenario's steps on a stage."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches
from itertools import islice

from gateway.client.operations import UnknownNameError
from gateway.client.participant import HOUSEKEEPING, LOGON, LOGOUT, Participant, wire_bytes
from gateway.errors import OperationError, UserError
from gateway.fix.dictionary.standard import standard_dictionary
from gateway.fix.message import Message
from gateway.scenarios import steps
from gateway.scenarios.matching import Comparison, compare, compare_result
from gateway.scenarios.report import json_line, table
from gateway.scenarios.stage import Failure, Stage
from gateway.scenarios.terms import ABSENT, REMEMBER, Term, literal
from gateway.scenarios.values import format_moment, substitute
from gateway.scenarios.vocabulary import Vocabulary

_LISTED = 5


class Player:
    """`play` raises Failure if the gateway differs, and UserError if the step itself is wrong."""

    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self.variables: dict[str, str] = {}
        self.words = Vocabulary(stage.settings.tags)
        self._members: dict[str, Participant] = {}
        # The scenario believes these to be connected. If one is not, logging on again would hide a fault.
        self._believed_up: set[str] = set()

    def play(self, step: steps.Step) -> None:
        match step:
            case steps.Operate():
                self._operate(step)
            case steps.Wait():
                self.stage.wait(step.duration)
            case steps.WaitUntil():
                self._wait_until(step.moment)
            case steps.Restart():
                self.stage.restart()
                self.forget_connections()
            case steps.MemberStep():
                self._act(self.member(step.session), step)

    def member(self, name: str) -> Participant:
        if name not in self._members:
            settings = self.stage.settings
            if name not in settings.sessions:
                near = get_close_matches(name.upper(), list(settings.sessions), 1)
                hint = f"did you mean {near[0]}?" if near else f"it has {', '.join(list(settings.sessions)[:20])}"
                raise UserError(f"the configuration has no session {name[:64]!r}; {hint}")
            self._members[name] = Participant(name, settings.comp_id, settings.sessions[name].version)
        return self._members[name]

    def forget_connections(self) -> None:
        self._believed_up.clear()

    def take(self, name: str) -> list[Message]:
        """Reads all that a member has not read, but for heartbeats and the like."""
        member = self.member(name)
        self._be_present(member)
        self.stage.receive()
        unread = _unread(member)
        member.unread.clear()
        return unread

    def _act(self, member: Participant, step: steps.MemberStep) -> None:
        for term in getattr(step, "terms", ()):
            self.words.tag(term.name)  # A misspelt name is a mistake even if no message comes to be compared.
        match step:
            case steps.Send():
                self._send(member, step)
            case steps.Expect():
                self._expect(member, step)
            case steps.ExpectNothing():
                self._expect_nothing(member, step)
            case steps.ExpectDisconnect():
                self._expect_disconnect(member)
            case steps.Skip():
                self._skip(member, step.count)
            case steps.Connect():
                self._connect(member)
            case steps.LogOn():
                self._log_on(member, step.terms)
            case steps.LogOut():
                self._log_out(member)
            case steps.Disconnect():
                self._be_present(member)
                self._hang_up(member)

    def _connect(self, member: Participant) -> None:
        if not member.connected:
            self.stage.open(member)
        self._believed_up.add(member.name)

    def _hang_up(self, member: Participant) -> None:
        self.stage.close(member)
        self._believed_up.discard(member.name)

    def _be_present(self, member: Participant) -> None:
        if member.name not in self._believed_up:
            self._log_on(member, ())

    def _log_on(self, member: Participant, terms: Sequence[Term]) -> None:
        if member.logged_on:
            raise UserError(f"{member.name} is already logged on; write `{member.name} logs out` first")
        self._connect(member)
        usual = [Term(str(tag), value=literal(value)) for tag, value in self.stage.logon_defaults(member)]
        self._transmit(member, LOGON, self._with_defaults(terms, usual))
        self.stage.receive(lambda: member.logged_on or not member.connected)
        if not member.logged_on:
            raise Failure(f"{member.name} could not log on", self._list(_unread(member)))
        _drop_last(member, LOGON)

    def _log_out(self, member: Participant) -> None:
        self._be_present(member)
        self._transmit(member, LOGOUT, ())
        self.stage.receive(lambda: not member.connected or any(each.msg_type == LOGOUT for each in member.unread))
        if not _drop_last(member, LOGOUT):
            raise Failure(f"the Logout of {member.name} was not answered")
        self._hang_up(member)

    def _send(self, member: Participant, step: steps.Send) -> None:
        if step.msg_type == LOGON:
            self._connect(member)
        self._be_present(member)
        self._transmit(member, step.msg_type, self._with_defaults(step.terms, step.defaults))

    def _with_defaults(self, terms: Sequence[Term], defaults: Sequence[Term]) -> list[Term]:
        named = {self.words.tag(term.name) for term in terms}
        return [*(term for term in defaults if self.words.tag(term.name) not in named), *terms]

    def _transmit(self, member: Participant, msg_type: str, terms: Sequence[Term]) -> None:
        self.stage.receive(lambda: True)  # What has come already must not pass for the answer.
        if not member.connected:
            raise Failure(f"the gateway has closed the connection of {member.name}", self._list(_unread(member)))
        header_tags = standard_dictionary(member.version).header_layout.positions
        header: list[tuple[int, str]] = []
        body: list[tuple[int, str]] = []
        left_out = set()
        for term in self._filled(terms):
            tag = self.words.tag(term.name)
            if term.test == ABSENT:
                left_out.add(tag)
            else:
                (header if tag in header_tags else body).append((tag, self.words.value(tag, term.value)))
        if msg_type == LOGON:
            body = [pair for pair in member.logon_fields(body) if pair[0] not in left_out]
        member.send(msg_type, header, body, self.stage.wall_time())
        self.stage.deliver(member)

    def _expect(self, member: Participant, step: steps.Expect) -> None:
        terms = self._as_received(step.terms)

        def candidates() -> Iterable[tuple[Message, Comparison]]:
            unread = islice(_each_unread(member, step.msg_type), None if step.anywhere else 1)
            return ((each, compare(step.msg_type, terms, each, self.words)) for each in unread)

        def decided() -> bool:
            return any(not (step.anywhere and comparison.differences) for _, comparison in candidates())

        # A member who is away stays away if what it has already got settles the step.
        if member.name not in self._believed_up and not decided():
            self._log_on(member, ())
        self.stage.receive(lambda: not member.connected or decided())
        differing = []
        for message, comparison in candidates():
            if not comparison.differences:
                self.variables.update(comparison.remembered)
                _read(member, message, with_earlier=not step.anywhere)
                return
            differing.append((message, comparison))
        if not differing:
            closed = "" if member.connected else ", and the gateway has closed the connection"
            raise Failure(f"{member.name} has no unread message{closed}")
        message, nearest = min(
            differing, key=lambda each: (each[0].msg_type != step.msg_type, len(each[1].differences))
        )
        names = ", ".join(row.name.strip() for row in nearest.differences)
        lead = f"none of {len(differing)} unread matches; the nearest" if step.anywhere else "the next message"
        raise Failure(f"{lead} differs in {names}", [*table(nearest.rows), "", *self._list([message])])

    def _expect_nothing(self, member: Participant, step: steps.ExpectNothing) -> None:
        self._be_present(member)
        self.stage.receive()
        found = _unread(member, step.msg_type)
        if step.msg_type is not None:
            terms = self._as_received(step.terms)
            found = [each for each in found if not compare(step.msg_type, terms, each, self.words).differences]
        if found:
            raise Failure(f"{member.name} got {len(found)} message(s) that it should not have", self._list(found))
        if not member.connected:
            raise Failure(f"the gateway has closed the connection of {member.name}")

    def _expect_disconnect(self, member: Participant) -> None:
        if member.next_out == 1 and member.name not in self._believed_up and not member.unread:
            raise UserError(f"{member.name} has not connected yet")
        self.stage.receive(lambda: not member.connected)
        if member.connected:
            raise Failure(f"{member.name} is still connected", self._list(_unread(member)))
        self._believed_up.discard(member.name)

    def _skip(self, member: Participant, count: int | None) -> None:
        if count is None:
            self.take(member.name)
            return

        def first() -> list[Message]:
            return list(islice(_each_unread(member), count))

        self._be_present(member)
        self.stage.receive(lambda: len(first()) == count)
        unread = first()
        if len(unread) < count:
            raise Failure(f"{member.name} has only {len(unread)} unread message(s)", self._list(unread))
        if count:
            _read(member, unread[count - 1], with_earlier=True)

    def _operate(self, step: steps.Operate) -> None:
        try:
            result = self.stage.operate(step.name, {term.name: term.value for term in self._filled(step.arguments)})
        except OperationError as error:
            if isinstance(error, UnknownNameError):
                raise  # Or a slip of the pen would satisfy `fails`.
            if not step.fails or error.status >= 500:
                raise Failure(f"the operation was refused: {error}") from None
            result = {"status": error.status, "code": error.code, "error": str(error)}
        else:
            if step.fails:
                raise Failure("the operation was not refused", [json_line(result)])
            if step.name == "reset":
                self.stage.receive(lambda: not any(member.connected for member in self._members.values()))
                self._members.clear()
                self.forget_connections()
        comparison = compare_result(self._filled(step.checks), result)
        if comparison.differences:
            names = ", ".join(row.name for row in comparison.differences)
            raise Failure(f"the result differs in {names}", [*table(comparison.rows), "", json_line(result)])
        self.variables.update(comparison.remembered)

    def _wait_until(self, moment: int) -> None:
        now = self.stage.market_time()
        if moment < now:
            raise UserError(f"the clock already shows {format_moment(now)}; only `operator set-clock` turns it back")
        self.stage.wait(moment - now)

    def _filled(self, terms: Sequence[Term]) -> list[Term]:
        return [
            replace(term, value=substitute(term.value, self.variables, self.stage.market_time()))
            if "$" in term.value and term.test != REMEMBER
            else term
            for term in terms
        ]

    def _as_received(self, terms: Sequence[Term]) -> list[Term]:
        """Text beyond Latin-1 is sent as UTF-8, and so is expected as those bytes."""
        return [
            term if term.value.isascii() else replace(term, value=wire_bytes(term.value).decode("latin-1"))
            for term in self._filled(terms)
        ]

    def _list(self, messages: Sequence[Message]) -> list[str]:
        more = [f"and {len(messages) - _LISTED} more"] if len(messages) > _LISTED else []
        return [*(f"received: {self.words.spell(message)}" for message in messages[:_LISTED]), *more]


def _each_unread(member: Participant, wanted: str | None = None) -> Iterator[Message]:
    """Heartbeats and the like count only for a step that names their type."""
    return (each for each in member.unread if each.msg_type == wanted or each.msg_type not in HOUSEKEEPING)


def _unread(member: Participant, wanted: str | None = None) -> list[Message]:
    return list(_each_unread(member, wanted))


def _read(member: Participant, message: Message, with_earlier: bool) -> None:
    if not with_earlier:
        member.unread.remove(message)
        return
    while member.unread.popleft() is not message:
        pass


def _drop_last(member: Participant, msg_type: str) -> bool:
    message = next((each for each in reversed(member.unread) if each.msg_type == msg_type), None)
    if message is not None:
        member.unread.remove(message)
    return message is not None
