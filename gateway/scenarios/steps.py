"""A scenario as data."""

from dataclasses import dataclass, field
from pathlib import Path

from gateway.scenarios.terms import Term


@dataclass(frozen=True, slots=True)
class Line:
    number: int
    text: str


@dataclass(frozen=True, slots=True)
class Step:
    line: Line


@dataclass(frozen=True, slots=True)
class MemberStep(Step):
    session: str


@dataclass(frozen=True, slots=True)
class Send(MemberStep):
    """`defaults` go first, but for the fields that `terms` name."""

    msg_type: str
    terms: tuple[Term, ...]
    defaults: tuple[Term, ...] = ()


@dataclass(frozen=True, slots=True)
class Expect(MemberStep):
    """The next unread message matches, or with `anywhere` one of the unread messages does."""

    msg_type: str
    terms: tuple[Term, ...]
    anywhere: bool = False


@dataclass(frozen=True, slots=True)
class ExpectNothing(MemberStep):
    """No message is unread, or with `msg_type` no unread message matches."""

    msg_type: str | None = None
    terms: tuple[Term, ...] = ()


@dataclass(frozen=True, slots=True)
class ExpectDisconnect(MemberStep):
    pass


@dataclass(frozen=True, slots=True)
class Skip(MemberStep):
    count: int | None


@dataclass(frozen=True, slots=True)
class Connect(MemberStep):
    pass


@dataclass(frozen=True, slots=True)
class LogOn(MemberStep):
    terms: tuple[Term, ...] = ()


@dataclass(frozen=True, slots=True)
class LogOut(MemberStep):
    pass


@dataclass(frozen=True, slots=True)
class Disconnect(MemberStep):
    pass


@dataclass(frozen=True, slots=True)
class Operate(Step):
    """`checks` apply to the result, or with `fails` to the refusal's status, code and error."""

    name: str
    arguments: tuple[Term, ...]
    checks: tuple[Term, ...]
    fails: bool


@dataclass(frozen=True, slots=True)
class Wait(Step):
    duration: int


@dataclass(frozen=True, slots=True)
class WaitUntil(Step):
    moment: int


@dataclass(frozen=True, slots=True)
class Restart(Step):
    """The gateway stops without warning, and starts again from its journal."""


@dataclass(frozen=True, slots=True)
class Proof:
    """The claim that the scenario meets this cause on each of the requests, or with none on some request."""

    line: Line
    dialect: str
    cause: str
    requests: tuple[str, ...]


@dataclass(slots=True)
class Scenario:
    path: Path
    line: Line
    title: str
    clock: int | None = None
    config: list[Line] = field(default_factory=list)  # each text is a TOML snippet
    proofs: list[Proof] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
