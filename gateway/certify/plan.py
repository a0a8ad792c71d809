"""A certification plan as data. Operator steps are those of scenarios."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path

from gateway.scenarios.steps import Line, Step
from gateway.scenarios.terms import Term

# Every plan has these settings. A plan's `set` lines and --set replace them.
USUAL_SETTINGS = {
    "patience": "5m",  # for the tester to act
    "reaction": "10s",  # for the client to react by itself
    "quiet": "10s",  # in which something must not happen
}


@dataclass(frozen=True, slots=True)
class Tell(Step):
    text: str


@dataclass(frozen=True, slots=True)
class ClientSends(Step):
    """Without `within`, a person is expected to act."""

    msg_types: tuple[str, ...]
    terms: tuple[Term, ...]
    within: str | None = None


@dataclass(frozen=True, slots=True)
class ClientSendsNo(Step):
    msg_types: tuple[str, ...]
    terms: tuple[Term, ...]


@dataclass(frozen=True, slots=True)
class ClientGets(Step):
    msg_types: tuple[str, ...]
    terms: tuple[Term, ...]


@dataclass(frozen=True, slots=True)
class ClientLogsOn(Step):
    pass


@dataclass(frozen=True, slots=True)
class CounterpartySends(Step):
    """With `ahead_of`, it waits for the client's next message of that type, and reaches the venue just before it."""

    msg_type: str
    terms: tuple[Term, ...]
    defaults: tuple[Term, ...]
    ahead_of: str | None = None


@dataclass(frozen=True, slots=True)
class Pick(Step):
    """A number that the tester can only learn from the client."""

    name: str
    low: int
    high: int


@dataclass(frozen=True, slots=True)
class Check(Step):
    """A rule judges the case's messages, or `throughout` those of the whole run."""

    rule: str
    throughout: bool


@dataclass(slots=True)
class Case:
    id: str
    title: str
    group: str
    line: Line
    required: bool = True
    steps: list[Step] = field(default_factory=list)

    @property
    def checks(self) -> list[Check]:
        return [step for step in self.steps if isinstance(step, Check)]


@dataclass(slots=True)
class Plan:
    path: Path
    title: str = ""
    venue: str | None = None
    settings: dict[str, str] = field(default_factory=lambda: dict(USUAL_SETTINGS))
    opening: list[Step] = field(default_factory=list)  # before every case
    cases: list[Case] = field(default_factory=list)

    def fingerprint(self, case: Case) -> str:
        """A verdict counts only for the steps that earned it."""
        text = "\n".join(step.line.text for step in case.steps)
        return hashlib.sha256(text.encode("utf-8", "replace")).hexdigest()[:16]
