"""Follows one session of a log, to give each request its one turn: the moment when the venue acted on it.

That is not always where the capture first shows it. A venue that sees a gap sets later requests aside, asks for a
resend, and acts on them in the order of their numbers.
"""

from gateway.captures.numbering import SeenNumbers, number
from gateway.fix.message import Message
from gateway.replay.kinds import REFUSAL, STATUS, execution_kind, reference
from gateway.replay.recording import Answer, Place, Recording, Session, Step

ADMIN = frozenset({"0", "1", "2", "3", "4", "5", "A"})

REPEATED = "resent or repeated messages"
NEVER_ACTED_ON = "requests that the venue never acted on, being out of sequence"
BAD_HEADER = "requests that the venue refused for a CompID, number or time, which replay renews"

_RENEWED_TAGS = frozenset({"8", "9", "10", "34", "43", "49", "52", "56", "122"})
_COMP_ID_OR_TIME_PROBLEM = ("9", "10")
_RECENT = 64


def blames_header(reject: Message) -> bool:
    """Whether a session-level reject is about something that replay renews, so that it cannot happen again."""
    fields = reject.fields
    return reject.msg_type == "3" and (fields.get(373) in _COMP_ID_OR_TIME_PROBLEM or fields.get(371) in _RENEWED_TAGS)


class Turns:
    def __init__(self, session: Session, recording: Recording, withdrawn: set[Step]) -> None:
        """A step that turns out not to have had its turn goes into `withdrawn`."""
        self.said_goodbye = False  # the client's latest message is a Logout
        self._session = session
        self._recording = recording
        self._withdrawn = withdrawn
        self._from_client, self._from_venue = SeenNumbers(), SeenNumbers()
        self._recent: dict[bytes, None] = {}
        self._by_number: dict[int, Step | None] = {}
        self._unanswered: list[tuple[int, Step | None]] = []  # since the venue's last answer
        self._expected = 0  # while a gap is open
        self._waiting: dict[int, Step | None] = {}
        self._early_rejects: list[Answer] = []
        self._asked: set[tuple[str, str | None]] = set()
        self._ignored_copies: dict[str | None, list[Step]] = {}  # sent with PossResend, and not answered so far

    def from_client(self, message: Message, time: int, place: Place) -> None:
        fields, msg_type = message.fields, message.msg_type
        seq = number(fields.get(34))
        repeat = self._is_repeat(message, self._from_client)
        self.said_goodbye = msg_type == "5"
        is_request = msg_type not in ADMIN and not repeat
        step = Step("request", time, place, self._session, message.raw) if is_request else None
        if step and (name := reference(message)):
            if fields.get(97) == "Y" and (msg_type, name) in self._asked:
                self._ignored_copies.setdefault(name, []).append(step)
            self._asked.add((msg_type, name))
        if msg_type == "A" and not repeat:
            self._session.logon = self._session.logon or message
            self._close_gap()
            self._unanswered.clear()
        if not repeat:
            self._by_number[seq] = step
        if self._expected and seq:
            self._in_gap(message, seq, step, time)
        elif not repeat:
            self._unanswered.append((seq, step))
            if step:
                self._recording.steps.append(step)

    def from_venue(self, message: Message, answer: Answer) -> None:
        session, seq = self._session, number(message.fields.get(34))
        if seq > 1 and seq - 1 not in self._from_venue:
            session.holes.append((answer.place.index, session.last_answer_time))
        session.answered_until, session.last_answer_time = answer.place.index, answer.time
        if self._is_repeat(message, self._from_venue):
            return
        if message.msg_type == "2":
            self._open_gap(number(message.fields.get(7)))
        elif message.msg_type == "5":
            self._logged_out(message)
        elif message.msg_type in ("3", "j"):
            self._rejected(message, answer)
        elif message.msg_type not in ADMIN:
            self._answered(message, answer)

    def finish(self) -> None:
        self._close_gap()
        for copies in self._ignored_copies.values():
            for step in (step for step in copies if step not in self._withdrawn):
                self._withdraw(step, REPEATED)
        for answer in self._early_rejects:
            answer.request = self._by_number.get(number(answer.message.fields.get(45)))

    def _is_repeat(self, message: Message, seen: SeenNumbers) -> bool:
        """A log may also show one message twice, as when both ends write to it."""
        fields = message.fields
        twice = 34 in fields and 52 in fields and message.raw in self._recent
        self._recent[message.raw] = None
        if len(self._recent) > _RECENT:
            del self._recent[next(iter(self._recent))]
        repeat = twice or seen.is_repeat(message)
        if repeat and message.msg_type not in ADMIN:
            self._recording.left_out[REPEATED] += 1
        return repeat

    def _answered(self, message: Message, answer: Answer) -> None:
        if self._ignored_copies and execution_kind(message) in (None, REFUSAL, STATUS):
            self._ignored_copies.pop(reference(answer.request.message if answer.request else message), None)
        if self._waiting:
            # The capture does not show the resend, but this answer may prove that there was one.
            for seq, step in list(self._waiting.items()):
                if step and step.message.fields.get(11, "") == message.fields.get(11):
                    self._release(seq + 1, step.time, skipped=False)
                    break
        self._unanswered.clear()
        self._recording.answers.append(answer)

    def _rejected(self, message: Message, answer: Answer) -> None:
        fields = message.fields
        seq = number(fields.get(45))
        answer.request = self._by_number.get(seq)
        if message.msg_type == "3":
            if answer.request is None and (seq in self._by_number or fields.get(372) in ADMIN):
                return
            if blames_header(message):
                # The reject of a resent copy says nothing about an original that was answered.
                if answer.request and (seq, answer.request) in self._unanswered[-_RECENT:]:
                    self._withdraw(answer.request, BAD_HEADER)
                return
        if seq not in self._by_number:
            self._early_rejects.append(answer)
        self._answered(message, answer)

    def _logged_out(self, message: Message) -> None:
        """A Logout may be the whole answer to a request with a wrong number or BeginString."""
        step = self._unanswered[-1][1] if self._unanswered else None
        text = message.fields.get(58, "").lower()
        if step and step not in self._withdrawn and ("too low" in text or "beginstring" in text):
            self._withdraw(step, NEVER_ACTED_ON)

    def _withdraw(self, step: Step, why: str) -> None:
        self._withdrawn.add(step)
        self._recording.left_out[why] += 1

    def _open_gap(self, first: int) -> None:
        if self._expected or not first:
            return
        if first in self._from_client and all(seq != first for seq, _ in self._unanswered):
            return  # The venue asks again for what it has answered already.
        self._expected = first
        for seq, step in self._unanswered:
            if seq >= first:
                self._waiting[seq] = step
                if step:
                    self._withdrawn.add(step)
        self._unanswered.clear()
        if not self._waiting:
            self._expected = 0

    def _in_gap(self, message: Message, seq: int, step: Step | None, time: int) -> None:
        fields = message.fields
        if message.msg_type == "4" and (seq <= self._expected or fields.get(123) != "Y"):
            self._release(number(fields.get(36)), time, skipped=True)
        elif seq >= self._expected:
            self._waiting[seq] = self._waiting.get(seq) or step
            if seq == self._expected:
                self._release(seq, time, skipped=False)
        elif step:
            self._recording.steps.append(step)

    def _release(self, resume: int, time: int, skipped: bool) -> None:
        """Moves on to number `resume`, and from there through the requests that were waiting without a gap."""
        if resume > self._expected:
            for seq in sorted(seq for seq in self._waiting if seq < resume):
                self._take_turn(seq, time, skipped)
            self._expected = resume
        while self._expected in self._waiting:
            self._take_turn(self._expected, time, skipped=False)
            self._expected += 1
        if not self._waiting:
            self._expected = 0

    def _take_turn(self, seq: int, time: int, skipped: bool) -> None:
        step = self._waiting.pop(seq)
        if step and skipped:
            self._from_client.forget(seq)
            self._recording.left_out[NEVER_ACTED_ON] += 1
        elif step:
            self._by_number[seq] = turn = Step("request", time, step.place, step.session, step.raw)
            self._recording.steps.append(turn)

    def _close_gap(self) -> None:
        """What waited is lost with the connection."""
        for seq in list(self._waiting):
            self._take_turn(seq, 0, skipped=True)
        self._expected = 0
