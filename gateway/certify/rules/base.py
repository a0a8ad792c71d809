"""What all rules share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from gateway.certify.transcript import Seen
from gateway.fix.timestamps import SECOND
from gateway.scenarios.values import parse_span


class Finding(NamedTuple):
    passed: bool
    reason: str
    evidence: Sequence[Seen] = ()


@dataclass(frozen=True, slots=True)
class Timing:
    """Nanoseconds. `crossing` is how long a report may be on its way, while the client cannot know of it."""

    reaction: int
    quiet: int
    crossing: int = 0


class Rule:
    """Reads messages in order. It passes on the first good example, and fails for good on the first bad one."""

    needs: ClassVar[str]  # what must happen before it can say anything
    needs_every_message: ClassVar[bool] = False

    def __init__(self, timing: Timing) -> None:
        self.timing = timing
        self.finding: Finding | None = None

    def see(self, seen: Seen) -> None:
        self.advance(seen.time)
        if seen.damage:
            self.on_damaged(seen)
        elif seen.from_client:
            self.on_client(seen)
        else:
            self.on_gateway(seen)

    def advance(self, now: int) -> None:
        """Time has passed."""

    def line_is_up(self, now: int) -> None:
        """The client has been connected until now, so a silence is its own. A capture cannot tell."""

    def on_client(self, seen: Seen) -> None:
        pass

    def on_gateway(self, seen: Seen) -> None:
        pass

    def on_damaged(self, seen: Seen) -> None:
        pass

    def passes(self, reason: str, *evidence: Seen) -> None:
        self.finding = self.finding or Finding(True, reason, evidence)

    def fails(self, reason: str, *evidence: Seen) -> None:
        if self.finding is None or self.finding.passed:
            self.finding = Finding(False, reason, evidence)


def timing_of(settings: Mapping[str, str]) -> Timing:
    return Timing(parse_span(settings["reaction"]), parse_span(settings["quiet"]))


def seconds(span: int) -> str:
    return f"{round(span / SECOND, 1):g} s"
