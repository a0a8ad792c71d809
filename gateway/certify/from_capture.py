"""Judges the cases that a log alone can show.

A case with `check` lines goes by those rules. A case that follows one order, and needs no operator, passes if some
order in the log takes its course. Only a rule can fail a case.
"""

import re
import time
from collections import OrderedDict
from dataclasses import dataclass, replace
from pathlib import Path

from gateway.captures.reader import PACKETS, Capture
from gateway.captures.record import LOSSES, counted
from gateway.certify import plan as steps
from gateway.certify.captured_session import CapturedSession
from gateway.certify.patterns import filled, held_against, quick_test
from gateway.certify.plan import Case, Plan
from gateway.certify.results import CaseResult, Report, moment, outcome_of, result_of
from gateway.certify.rules import RULES
from gateway.certify.rules.base import Rule, timing_of
from gateway.certify.rules.orders import forget_oldest
from gateway.certify.rules.recovery import Numbering
from gateway.certify.transcript import Seen
from gateway.errors import UserError
from gateway.fix.timestamps import SECOND
from gateway.scenarios.steps import Operate
from gateway.scenarios.terms import PRESENT, REMEMBER, Term
from gateway.scenarios.values import parse_span, substitute
from gateway.scenarios.vocabulary import Vocabulary

_MOST_OPEN_COURSES = 10_000
_VARIABLE = re.compile(r"\$\{?([A-Za-z_]\w*)")
_HAS_HOLES = "The capture lacks some of the client's messages, so nothing can be concluded from a silence"

Expectation = steps.ClientSends | steps.ClientGets


def judge_capture(plan: Plan, path: Path, session: str | None, words: Vocabulary, left_out: set[str]) -> Report:
    timing = replace(timing_of(plan.settings), crossing=SECOND)
    rules = {check.rule: RULES[check.rule](timing) for case in plan.cases for check in case.checks}
    courses = {case.id: _Course(case, plan, words) for case in plan.cases if _follows_one_order(case)}
    orders, holes, senders = _Orders(), _Holes(), set()
    with Capture(path) as capture:
        client = CapturedSession(capture, session)
        for seen in client.messages():
            senders.add(seen.from_client)
            holes.see(seen)
            for rule in rules.values():
                rule.see(seen)
            if order := orders.of(seen):
                for course in courses.values():
                    course.see(order, seen)
        notes = [f"Lost from the capture: {LOSSES[kind]}: {n:,}." for kind, n in capture.tally.among(LOSSES).items()]
    if True not in senders:
        found = f"; its clients are {', '.join(client.others)}" if client.others else "; name the client with --session"
        raise UserError(f"{capture.name}: no message from {session or 'a client'}{found}")
    has_holes = holes.found or bool(notes) or False not in senders
    if capture.tally.damaged and capture.kind != PACKETS:
        notes.append(
            f"Damaged in the log, which is not held against the client: {counted(capture.tally.damaged, 'message')}."
        )
    if client.others:
        notes.append(f"The capture also has {', '.join(client.others)}; --session chooses.")
    if False not in senders:
        notes.append("The capture has none of the venue's messages.")
    results = [
        result_of(case, "not run", "Left out")
        if case.id in left_out
        else _judged(case, rules, courses.get(case.id), has_holes)
        for case in plan.cases
    ]
    when, settings = moment(time.time_ns()), {name: plan.settings[name] for name in ("reaction", "quiet")}
    return Report(plan.title, client.name or "", capture.name, when, outcome_of(results), settings, notes, results)


def _judged(case: Case, rules: dict[str, Rule], course: "_Course | None", has_holes: bool) -> CaseResult:
    own = [rules[check.rule] for check in case.checks]
    for rule in own:
        if rule.finding and not rule.finding.passed:
            if has_holes and rule.needs_every_message:
                return result_of(case, "not run", _HAS_HOLES)
            return result_of(case, "failed", rule.finding.reason, rule.finding.evidence, 1)
    if undecided := [rule.needs for rule in own if rule.finding is None]:
        return result_of(case, "not run", f"The capture does not show {undecided[0]}")
    if findings := [rule.finding for rule in own if rule.finding]:
        proof = [seen for finding in findings for seen in finding.evidence]
        return result_of(case, "passed", ". ".join(finding.reason for finding in findings), proof, 1)
    if course is None:
        return result_of(case, "not run", "Only a live run can show this")
    if course.proof:
        return result_of(case, "passed", "An order in the capture takes this course", course.proof, 1)
    return result_of(case, "not run", "No order in the capture takes this course")


def _follows_one_order(case: Case) -> bool:
    sent = [step.msg_types for step in case.steps if isinstance(step, steps.ClientSends)]
    needs_us = (Operate, steps.Check, steps.ClientSendsNo, steps.ClientLogsOn)
    is_one_order = sent[:1] == [("D",)] and all(each in (("F",), ("G",)) for each in sent[1:])
    return is_one_order and not any(isinstance(step, needs_us) for step in case.steps)


@dataclass(frozen=True, slots=True)
class _SoFar:
    variables: dict[str, str]
    proof: tuple[Seen, ...]


class _Course:
    """Looks for an order whose messages take a case's steps. Symbols, prices and sizes are the log's own."""

    def __init__(self, case: Case, plan: Plan, words: Vocabulary) -> None:
        self.proof: tuple[Seen, ...] = ()
        self._words = words
        self._open: OrderedDict[int, _SoFar] = OrderedDict()
        self._steps: list[tuple[Expectation, list[Term], int | None]] = []
        remembered: set[str] = set()
        for step in case.steps:
            if isinstance(step, Expectation):
                within = step.within if isinstance(step, steps.ClientSends) else None
                limit = parse_span(substitute(within, plan.settings, 0)) if within else None
                self._steps.append((step, [_loosened(term, remembered) for term in step.terms], limit))
                remembered |= {term.value for term in step.terms if term.test == REMEMBER}
        self._may_match = [quick_test(terms, words) for _, terms, _ in self._steps]

    def see(self, order: int, seen: Seen) -> None:
        if self.proof:
            return
        so_far = self._open.get(order) or _SoFar({}, ())
        step, terms, limit = self._steps[len(so_far.proof)]
        if seen.from_client != isinstance(step, steps.ClientSends) or seen.msg_type not in step.msg_types:
            return
        if not self._may_match[len(so_far.proof)](seen):
            return
        comparison = held_against(seen, step.msg_types, filled(terms, so_far.variables, seen.time), self._words)
        if comparison.differences or (limit and so_far.proof and seen.time - so_far.proof[-1].time > limit):
            return
        so_far = self._open[order] = _SoFar(so_far.variables | comparison.remembered, (*so_far.proof, seen))
        if len(so_far.proof) == len(self._steps):
            self.proof = so_far.proof
            self._open.clear()
        elif len(self._open) > _MOST_OPEN_COURSES:
            self._open.popitem(last=False)


def _loosened(term: Term, remembered: set[str]) -> Term:
    """A value that the plan chose may be any other in a log."""
    if term.test == REMEMBER or remembered.issuperset(_VARIABLE.findall(term.value)):
        return term
    return replace(term, test=PRESENT, value="")


class _Orders:
    """Numbers each order, and tells which one a message is about."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}
        self._count = 0

    def of(self, seen: Seen) -> int | None:
        if seen.damage or seen.is_repeat or seen.msg_type not in ("D", "F", "G", "8", "9"):
            return None
        own, earlier, venues = f"11={seen.get(11)}", f"11={seen.get(41)}", f"37={seen.get(37)}"
        if seen.msg_type == "D":
            self._count += 1
            number: int | None = self._count
        else:
            keys = (earlier, venues) if seen.from_client else (own, earlier, venues)
            number = next((self._numbers[key] for key in keys if key in self._numbers), None)
        if number is not None:
            self._numbers |= {key: number for key in (own, venues) if key[3:].upper() != "NONE"}
            forget_oldest(self._numbers)
        return number


class _Holes:
    """A gap in the client's numbers that the venue never asks about is the log's: someone has filtered it."""

    def __init__(self) -> None:
        self._numbers = Numbering()
        self._gaps = 0

    @property
    def found(self) -> bool:
        return self._gaps > 0

    def see(self, seen: Seen) -> None:
        if seen.from_client:
            self._gaps += self._numbers.follow(seen) > 0
        elif seen.msg_type == "2" and self._gaps:
            self._gaps -= 1
