"""Follows one session of our own journal, which says for itself when each request was acted on."""

from gateway.captures.numbering import number
from gateway.fix.message import Message
from gateway.replay.recording import Answer, Place, Recording, Session, Step
from gateway.replay.turns import ADMIN, BAD_HEADER, blames_header

_NOT_TAKEN = "requests that the gateway did not act on, such as resent copies"


class JournalTurns:
    def __init__(self, session: Session, recording: Recording, withdrawn: set[Step]) -> None:
        self.said_goodbye = False
        self._session = session
        self._recording = recording
        self._withdrawn = withdrawn
        self._arrived: tuple[int, Step | None] = (0, None)  # the client's latest message
        self._acting_on: tuple[int, Step | None] = (0, None)
        self._held: dict[int, Step] = {}

    def from_client(self, message: Message, time: int, place: Place) -> None:
        step = None if message.msg_type in ADMIN else Step("request", time, place, self._session, message.raw)
        self._arrived = self._acting_on = (number(message.fields.get(34)), step)
        self.said_goodbye = message.msg_type == "5"
        if step:
            self._recording.steps.append(step)
        elif message.msg_type == "A":
            self._session.logon = self._session.logon or message
            self._held.clear()

    def held(self) -> None:
        seq, step = self._arrived
        if step:
            self._withdrawn.add(step)
            self._held.setdefault(seq, step)
            self._acting_on = (0, None)
            self._recording.left_out[_NOT_TAKEN] += 1

    def taken(self, seq: int, time: int) -> None:
        waiting = self._held.pop(seq, None)
        if step := self._arrived[1] if self._arrived[0] == seq else waiting:
            turn = Step("request", time, step.place, self._session, step.raw)
            self._acting_on = (seq, turn)
            self._recording.steps.append(turn)
            self._recording.left_out[_NOT_TAKEN] -= 1

    def from_venue(self, message: Message, answer: Answer) -> None:
        seq, step = self._acting_on
        if message.msg_type in ("3", "j") and number(message.fields.get(45)) == seq:
            answer.request = step
        if answer.request and blames_header(message):
            self._withdrawn.add(answer.request)
            self._recording.left_out[BAD_HEADER] += 1
        elif answer.request or message.msg_type not in ADMIN:
            self._recording.answers.append(answer)

    def finish(self) -> None:
        """What is still held has been counted."""
