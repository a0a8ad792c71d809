"""What playing a recording yields, wherever it is played."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from gateway.captures.numbering import number
from gateway.fix.message import Message
from gateway.replay.identifiers import Identifiers
from gateway.replay.recording import Answer, Session, Step
from gateway.replay.turns import ADMIN
from gateway.store.entry import RejectNote


@dataclass
class Playback:
    identifiers: Identifiers
    answers: list[Answer] = field(default_factory=list)
    operations: set[Step] = field(default_factory=set)  # those that were tried
    differing_operations: list[tuple[Step, str]] = field(default_factory=list)
    left_out: Counter[str] = field(default_factory=Counter)
    sent: dict[Session, dict[int, Step]] = field(default_factory=lambda: defaultdict(dict))  # by sequence number
    step: Step | None = None  # the one being played

    def receive(self, session: Session, message: Message, time: int, notes: tuple[RejectNote, ...] = ()) -> None:
        request = self.sent[session].get(number(message.fields.get(45))) if message.msg_type in ("3", "j") else None
        if self.step is not None and (request or message.msg_type not in ADMIN):
            self.identifiers.learn(session, message)
            self.answers.append(Answer(session, message.raw, time, self.step.place, request, notes))
