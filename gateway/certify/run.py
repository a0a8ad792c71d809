"""A live run: the cases in turn, with the tester's skips and retries."""

import asyncio
import time
from collections import deque
from collections.abc import Iterable
from itertools import count
from typing import Protocol

from msgspec.structs import replace

from gateway.certify.attempt import Attempt
from gateway.certify.plan import Case, ClientLogsOn, Plan, Tell
from gateway.certify.progress import Progress
from gateway.certify.results import CaseResult, Verdict, outcome_of, result_of
from gateway.certify.rules import RULES
from gateway.certify.rules.base import seconds, timing_of
from gateway.certify.transcript import Seen
from gateway.certify.venue_side import VenueSide
from gateway.control.checklist import Checklist, ChecklistCase
from gateway.errors import OperationError
from gateway.fix.timestamps import SECOND
from gateway.scenarios.values import parse_span

SKIPPED = "Skipped by the tester"

_LEAST_CALM, _MOST_CALM = SECOND, 2 * SECOND
_LONGEST_UNREST = 10 * SECOND


class Run:
    """Implements gateway.control.checklist.CertificationRun."""

    def __init__(
        self, plan: Plan, side: VenueSide, progress: Progress, queue: Iterable[Case], listener: "Listener"
    ) -> None:
        self._plan = plan
        self._side = side
        self._progress = progress
        self._listener = listener
        self._cases = {case.id: case for case in plan.cases}
        self._queue = deque(queue)
        self._current: Case | None = None
        self._attempt: Attempt | None = None
        self._task: asyncio.Task[None] | None = None
        self._instruction = ""
        self._stopping = False

    def checklist(self) -> Checklist:
        running = self._current and self._current.id
        cases = tuple(
            ChecklistCase(each.id, each.title, each.group, each.required, "running")
            if each.id == running
            else ChecklistCase(
                each.id,
                each.title,
                each.group,
                each.required,
                each.verdict,
                each.reason if each.attempts or each.reason == SKIPPED else "",
                tuple(dict.fromkeys(evidence.place for evidence in each.evidence)),
            )
            for each in self._progress.results()
        )
        is_finished = self._current is None and not self._queue
        return Checklist(self._plan.title, self._side.session, cases, self._instruction, is_finished)

    def retry(self, case_id: str) -> None:
        """A running case in which the client has yet to act makes way, and comes again afterwards."""
        case, current = self._case(case_id), self._current
        makes_way = current is not None and (current is case or not (self._attempt and self._attempt.begun))
        first = [case, current] if makes_way and current is not None and current is not case else [case]
        self._queue = deque([*first, *(each for each in self._queue if each not in first)])
        if makes_way:
            self._interrupt()

    def skip(self, case_id: str = "") -> None:
        """With no id, the running case. A verdict that the case already has stays."""
        case = self._case(case_id) if case_id else self._current
        if case is None or (case is not self._current and case not in self._queue):
            raise OperationError(f"{case_id or 'no case'} is {'not ' if case_id else ''}waiting to be run", 409)
        self._queue = deque(each for each in self._queue if each is not case)
        if case is self._current:
            self._interrupt()
        mark_skipped(self._progress, case)
        self._progress.save()
        self._listener.verdict(self._progress[case].result)

    def stop(self) -> None:
        self._stopping = True
        self._interrupt()

    async def carry_out(self, linger: bool) -> None:
        """With `linger`, a run that has not passed stays open for retries until it is stopped."""
        while not self._stopping:
            while self._queue and not self._stopping:
                await self._take_turn(self._queue.popleft())
            self._review()
            if self._stopping or not linger or outcome_of(self._progress.results()) == "passed":
                return
            self._instruct("No case is waiting. Retry one, or finish.")
            while not (self._queue or self._stopping):
                await self._side.stir()

    async def _take_turn(self, case: Case) -> None:
        self._current, self._attempt = case, None
        self._task = task = asyncio.create_task(self._try(case))
        await asyncio.wait([task])
        self._current, self._instruction = None, ""
        if not task.cancelled():
            task.result()
        self._side.stand_down()

    async def _try(self, case: Case) -> None:
        record, side = self._progress[case], self._side
        attempts, numbers = record.result.attempts + 1, count(1)
        again = f", attempt {attempts}" if attempts > 1 else ""
        self._listener.case(case, list(self._cases).index(case.id) + 1, len(self._cases))
        first = next(step for step in case.steps if not isinstance(step, Tell))
        if not isinstance(first, ClientLogsOn) and not await self._client_is_there():
            return

        def tell(text: str) -> None:
            self._instruct(f"Step {next(numbers)}{again}: {text}")

        self._attempt = attempt = Attempt(side, self._plan.settings, tell, record.since)
        verdict, reason = await attempt.play(self._plan.opening, case)
        self._instruction = ""
        self._record(case, verdict, reason, attempt.proof, attempts)
        if verdict == "not run" and isinstance(first, ClientLogsOn) and not side.is_logged_on:
            self._queue.clear()
        if verdict == "failed":
            side.stand_down()
            await self._let_the_client_calm_down()

    async def _client_is_there(self) -> bool:
        patience = parse_span(self._plan.settings["patience"])
        deadline = time.monotonic_ns() + patience
        if not self._side.is_logged_on:
            self._instruct(f"Log on as {self._side.session}.")
        while not self._side.is_logged_on:
            if time.monotonic_ns() >= deadline:
                self._instruct(f"The client did not log on within {seconds(patience)}, so the run ends here.")
                self._queue.clear()
                return False
            await self._side.stir()
        return True

    async def _let_the_client_calm_down(self) -> None:
        """What a faulty client still sends must not fail the next case too."""
        more = self._side.follow(self._side.position())
        calm = min(max(timing_of(self._plan.settings).quiet, _LEAST_CALM), _MOST_CALM)
        started = last = time.monotonic_ns()
        while (now := time.monotonic_ns()) < min(last + calm, started + _LONGEST_UNREST):
            last = now if any(seen.is_new_request for seen in more()) else last
            await self._side.stir()

    def _review(self) -> None:
        """A rule that holds throughout also covers what came after its case."""
        for case in self._plan.cases:
            record = self._progress[case]
            for check in case.checks if record.result.verdict == "passed" else ():
                rule = RULES[check.rule](timing_of(self._plan.settings))
                for seen in self._side.follow(record.since)() if check.throughout else ():
                    rule.see(seen)
                if rule.finding and not rule.finding.passed:
                    self._record(case, "failed", rule.finding.reason, rule.finding.evidence, record.result.attempts)
                    break

    def _record(self, case: Case, verdict: Verdict, reason: str, proof: Iterable[Seen], attempts: int) -> None:
        record = self._progress[case]
        if verdict == "not run" and record.result.verdict != "not run":
            # Silence neither clears a failure nor undoes a pass.
            record.result = replace(record.result, attempts=attempts)
        else:
            record.result, record.skipped = result_of(case, verdict, reason, proof, attempts), False
        if verdict == "failed":
            record.since = self._side.position()
        self._progress.save()
        self._listener.verdict(result_of(case, verdict, reason))

    def _instruct(self, text: str) -> None:
        self._instruction = text
        self._listener.instruction(text)

    def _interrupt(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def _case(self, case_id: str) -> Case:
        if case_id not in self._cases:
            raise OperationError(f"the plan has no case {case_id[:64]!r}", 404)
        return self._cases[case_id]


class Listener(Protocol):
    def case(self, case: Case, number: int, total: int) -> None: ...
    def instruction(self, text: str) -> None: ...
    def verdict(self, result: CaseResult) -> None: ...


def mark_skipped(progress: Progress, case: Case) -> None:
    record = progress[case]
    if record.result.verdict == "not run":
        record.result, record.skipped = result_of(case, "not run", SKIPPED, attempts=record.result.attempts), True
