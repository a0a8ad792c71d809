"""Plays a recording to any FIX acceptor over TCP. The address is the user's, never one from the capture."""

import os
import re
import time
from collections import Counter
from collections.abc import Callable, Iterable

from gateway.captures.numbering import number
from gateway.client.endpoint import Endpoint
from gateway.client.initiator import Initiator, LogonRefusedError
from gateway.client.participant import HEARTBEAT, LOGOUT, Participant
from gateway.errors import UserError
from gateway.fix.message import Message
from gateway.replay.kinds import PENDING, execution_kind, reference
from gateway.replay.playback import Playback
from gateway.replay.recording import Recording, Session, Step
from gateway.replay.rewriting import Rewriter

OPERATIONS = "operator actions, which cannot be sent over FIX"

# A Logon's other fields, such as SenderSubID or Username, are sent as recorded.
_LOGON_HEADER = (50, 57, 115, 128, 142, 143)
_LOGON_OWN = (8, 9, 10, 34, 35, 43, 49, 52, 56, 95, 96, 97, 98, 108, 122, 141, 369, 554, 789, 925, 1137, 0)
_ENCRYPTED_PASSWORDS = range(1400, 1405)
_USUAL_HEARTBEAT = 30
_POLL_SECONDS = 0.005
# An acceptor may answer a TestRequest before the orders that preceded it. This is how long it may then be silent.
_QUIET_SECONDS = 1.0
# Nothing tells us when an acceptor has noticed a dropped line.
_NOTICE_SECONDS = 0.2
_MAX_IN_FLIGHT = 500


def parse_speed(text: str) -> float | None:
    """A multiple of the recorded pace, or None for flat out."""
    if text.lower() == "max":
        return None
    if not re.fullmatch(r"[0-9]{0,9}\.?[0-9]{1,9}x?", text) or not float(text.removesuffix("x")):
        raise UserError(f"--speed: expected max, or a multiple of the recorded pace such as 1 or 10, found {text!r}")
    return float(text.removesuffix("x"))


class _Replayer(Participant):
    def send_bytes(self, raw: bytes) -> None:
        self.next_out += 1
        self._output += raw


class Connected:
    def __init__(
        self, recording: Recording, endpoint: Endpoint, speed: float | None, rewriter: Rewriter, playback: Playback
    ) -> None:
        """`speed` is the multiple of the recorded pace, or None for flat out."""
        self._endpoint = endpoint
        self._speed = speed
        self._rewriter = rewriter
        self._playback = playback
        self._participants = {each: _Replayer(each.name, each.target, each.version) for each in recording.sessions}
        self._lines: dict[Session, Initiator] = {}
        self._last_sent: dict[Session, float] = {}
        self._last_heard = 0.0
        self._goodbyes: dict[Session, str] = {}
        self._answered_in_capture = {(each.session, reference(each.message)) for each in recording.answers}
        self._awaited: set[tuple[Session, str | None]] = set()
        self._answers_due = Counter(answer.session for answer in recording.answers)
        self._last_request = {step.session: step.place.index for step in recording.requests()}
        self._unsettled: Session | None = None
        self._in_flight = 0

    def play(self, steps: Iterable[Step]) -> None:
        start: tuple[int, float] | None = None
        try:
            for step in steps:
                if step.kind == "operation":
                    self._playback.left_out[OPERATIONS] += 1
                elif step.session is not None or (start and self._speed):
                    start = start or (step.time, time.monotonic())
                    if self._speed:
                        self._idle_until(start[1] + (step.time - start[0]) / 1e9 / self._speed)
                    self._act(step)
            self._settle()
            for session in list(self._lines):
                self._leave(session, politely=True)
        finally:
            for line in self._lines.values():
                line.close()

    def _act(self, step: Step) -> None:
        session = step.session
        if session is None:
            return
        message = step.message if step.kind == "request" else None
        # Requests on one line keep their order by themselves. Between lines, we must wait.
        if (
            message is None
            or self._unsettled not in (None, session)
            or self._in_flight >= _MAX_IN_FLIGHT
            or self._playback.identifiers.is_awaited(session, message)
        ):
            self._settle()
        self._playback.step = step
        if message is not None:
            self._request(session, step, message)
        else:
            self._leave(session, politely=step.kind == "logout")
            if step.kind == "logon":
                self._log_on(session)

    def _request(self, session: Session, step: Step, message: Message) -> None:
        if session not in self._lines:
            self._log_on(session)
        participant, now = self._participants[session], time.time_ns()
        self._playback.sent[session][participant.next_out] = step
        participant.send_bytes(self._rewriter.request(session, message, participant.next_out, now, now - step.time))
        if (key := (session, reference(message))) in self._answered_in_capture:
            self._awaited.add(key)
        self._unsettled, self._last_sent[session] = session, time.monotonic()
        self._in_flight += 1
        self._lines[session].poll()
        self._take(session)

    def _log_on(self, session: Session) -> None:
        participant = self._participants[session]
        recorded = list(session.logon.pairs()) if session.logon else []
        header = [(tag, value) for tag, value in recorded if tag in _LOGON_HEADER and value]
        body = [(108, str(_heartbeat(session)))]
        if participant.next_out == 1 and session.version != "FIX.4.0":
            body.append((141, "Y"))
        given = {553: os.environ.get("FIXGW_USERNAME"), 554: os.environ.get("FIXGW_PASSWORD")}
        left_out = {*_LOGON_HEADER, *_LOGON_OWN, *_ENCRYPTED_PASSWORDS, *(tag for tag in given if given[tag])}
        body += [(tag, value) for tag, value in recorded if tag not in left_out and value]
        body += [(tag, value) for tag, value in given.items() if value]
        line = Initiator(self._endpoint, participant)
        try:
            line.log_on(body, header)
        except LogonRefusedError as error:
            raise UserError(
                f"{error} (it logged on to {session.target}; --map OLD=NEW changes either CompID)"
            ) from None
        self._lines[session], self._last_sent[session], self._unsettled = line, time.monotonic(), session
        self._goodbyes.pop(session, None)

    def _leave(self, session: Session, politely: bool) -> None:
        if line := self._lines.get(session):
            self._take_settled(session)
            if self._playback.step and self._playback.step.place.index >= self._last_request.get(session, 0):
                self._wait_while(lambda: self._answers_due[session] > 0, _QUIET_SECONDS)
            del self._lines[session]
            if politely:
                line.log_out()
            else:
                line.close()
                time.sleep(_NOTICE_SECONDS)
            self._take(session)

    def _settle(self) -> None:
        if self._unsettled in self._lines:
            assert self._unsettled is not None
            self._take_settled(self._unsettled)
            self._wait_while(lambda: bool(self._awaited), _QUIET_SECONDS)
        self._awaited.clear()
        self._unsettled, self._in_flight = None, 0

    def _take_settled(self, session: Session) -> None:
        for message in self._lines[session].settle():
            self._receive(session, message)
        self._take(session)

    def _wait_while(self, condition: Callable[[], bool], quiet: float) -> None:
        self._last_heard = time.monotonic()
        while condition() and time.monotonic() < self._last_heard + quiet:
            self._poll_all(_POLL_SECONDS)

    def _idle_until(self, moment: float) -> None:
        while (left := moment - time.monotonic()) > 0:
            self._poll_all(min(left, _POLL_SECONDS))

    def _poll_all(self, pause: float) -> None:
        time.sleep(pause)
        for session, line in self._lines.items():
            if time.monotonic() - self._last_sent[session] >= _heartbeat(session):
                self._last_sent[session] = time.monotonic()
                line.send(HEARTBEAT)
            line.poll()
            self._take(session)

    def _take(self, session: Session) -> None:
        participant = self._participants[session]
        while participant.unread:
            self._receive(session, participant.unread.popleft())
        if session in self._lines and not participant.connected:
            place = self._playback.step.place if self._playback.step else "the start"
            why = self._goodbyes.get(session) or "it gave no reason"
            raise UserError(f"{self._endpoint} dropped {session.name} at {place} of the capture: {why!a}")

    def _receive(self, session: Session, message: Message) -> None:
        if message.msg_type == LOGOUT:
            self._goodbyes[session] = message.fields.get(58, "")
        answers = self._playback.answers
        count = len(answers)
        self._playback.receive(session, message, time.time_ns())
        if len(answers) > count:
            self._last_heard = time.monotonic()
            self._answers_due[session] -= 1
            request = answers[-1].request
            if execution_kind(message) not in PENDING:
                self._awaited.discard((session, reference(request.message if request else message)))


def _heartbeat(session: Session) -> int:
    return (number(session.logon.fields.get(108)) if session.logon else 0) or _USUAL_HEARTBEAT
