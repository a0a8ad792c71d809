"""A capture as replay sees it: what the clients and the operator did, and what the venue answered."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Literal

import msgspec

from gateway.captures.fields import read_any
from gateway.fix.message import Message
from gateway.store.entry import RejectNote

StepKind = Literal["request", "logon", "logout", "disconnect", "operation", "restart", "tick"]


@dataclass(eq=False)
class Session:
    """`client` and `venue` are the recorded CompIDs. `name`, `target` and `version` are those that we replay with."""

    client: str
    venue: str
    begin_string: str
    name: str = ""
    target: str = ""
    version: str = ""
    market: tuple[str, str] = ("", "")  # the recorded venue and ours: its sessions share their identifiers
    dropped_tags: frozenset[int] = frozenset()  # left out of its requests
    logon: Message | None = None
    answered_until: int = -1  # the index of the last message from the venue
    last_answer_time: int = 0
    # Where the venue's numbers jump: the index of the message after the hole, and the time of the one before it.
    holes: list[tuple[int, int]] = field(default_factory=list)


class Place(msgspec.Struct, frozen=True, gc=False):
    """Where a capture shows something. `index` orders the places of all files together."""

    index: int
    unit: str
    position: int

    def __str__(self) -> str:
        return f"{self.unit} {self.position}"


class Step(msgspec.Struct, eq=False, gc=False):
    kind: StepKind
    time: int
    place: Place
    session: Session | None = None
    raw: bytes = b""
    operation: tuple[str, dict[str, Any]] | None = None
    was_refused: bool = False  # a venue may tell its administrators even of a refused operation

    @property
    def message(self) -> Message:
        return read_any(self.raw)


class Answer(msgspec.Struct, eq=False, gc=False):
    """A recorded answer has its own place. A replayed one has that of the step after which it came."""

    session: Session
    raw: bytes
    time: int
    place: Place
    request: Step | None = None  # the one that its RefSeqNum names
    notes: tuple[RejectNote, ...] = ()  # the causes, if the answer is known to be our gateway's

    @property
    def message(self) -> Message:
        return read_any(self.raw)


@dataclass
class Recording:
    sessions: list[Session] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)
    is_journal: bool = False
    is_complete: bool = False  # it shows every order that the market ever had
    has_losses: bool = False  # bytes are known to be missing from it
    day_ends: set[int] = field(default_factory=set)  # the indexes at which a day is assumed to end
    cut_answers: set[tuple[Session, str]] = field(default_factory=set)  # by ClOrdID
    left_out: Counter[str] = field(default_factory=Counter)
    assumptions: list[str] = field(default_factory=list)

    def requests(self) -> list[Step]:
        return [step for step in self.steps if step.kind == "request"]
