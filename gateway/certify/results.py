"""Verdicts with their proof. `Report` is also the JSON report, so its fields may only be added to."""

from collections.abc import Iterable
from typing import Literal

import msgspec

from gateway.certify.plan import Case
from gateway.certify.transcript import Seen
from gateway.fix.timestamps import to_datetime

Verdict = Literal["passed", "failed", "not run"]
Outcome = Literal["passed", "failed", "incomplete"]

_FIRST_SHOWN, _LAST_SHOWN = 15, 45
_LONGEST_MESSAGE = 8192


class Evidence(msgspec.Struct, frozen=True):
    """`place` is the journal's entry, or the capture's line or packet. `message` has SOH delimiters."""

    place: int
    time: str
    sender: Literal["client", "venue"]
    msg_type: str
    message: str


class CaseResult(msgspec.Struct, frozen=True):
    id: str
    title: str
    group: str
    required: bool
    verdict: Verdict = "not run"
    reason: str = "Not reached"
    attempts: int = 0
    evidence: tuple[Evidence, ...] = ()


class Report(msgspec.Struct, frozen=True):
    """`capture` names the file that was judged, and is null for a live run."""

    plan: str
    session: str
    capture: str | None
    time: str
    outcome: Outcome
    settings: dict[str, str]
    notes: list[str]
    cases: list[CaseResult]

    def count(self, verdict: Verdict) -> int:
        return sum(case.verdict == verdict for case in self.cases)


def result_of(
    case: Case, verdict: Verdict = "not run", reason: str = "Not reached", proof: Iterable[Seen] = (), attempts: int = 0
) -> CaseResult:
    distinct = {(seen.place, seen.message.raw): seen for seen in proof}
    ordered = sorted(distinct.values(), key=lambda seen: seen.place)
    shown = ordered[:_FIRST_SHOWN] + ordered[_FIRST_SHOWN:][-_LAST_SHOWN:]
    return CaseResult(
        case.id, case.title, case.group, case.required, verdict, reason, attempts, tuple(map(_evidence, shown))
    )


def outcome_of(cases: Iterable[CaseResult]) -> Outcome:
    """An optional case may be left out, but not failed. Nothing passes unless something did."""
    verdicts = {(case.verdict, case.required) for case in cases}
    if any(verdict == "failed" for verdict, _ in verdicts):
        return "failed"
    is_complete = ("not run", True) not in verdicts and any(verdict == "passed" for verdict, _ in verdicts)
    return "passed" if is_complete else "incomplete"


def moment(time: int) -> str:
    return to_datetime(time).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def _evidence(seen: Seen) -> Evidence:
    text = seen.message.raw[:_LONGEST_MESSAGE].decode("latin-1")
    return Evidence(seen.place, moment(seen.time), "client" if seen.from_client else "venue", seen.msg_type, text)
