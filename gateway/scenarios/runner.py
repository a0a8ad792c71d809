"""Runs one scenario from its start to its verdict."""

import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from gateway.errors import UserError
from gateway.scenarios.harness import Harness, cached_settings
from gateway.scenarios.player import Player
from gateway.scenarios.report import Outcome
from gateway.scenarios.stage import Failure, Stage
from gateway.scenarios.steps import Proof, Scenario
from gateway.scenarios.values import DEFAULT_CLOCK


def run_in_process(scenario: Scenario, config: Path | None = None) -> Outcome:
    """On a fresh gateway with this configuration, or with the demo's."""
    return run_on(scenario, _fresh_harness(scenario, config))


def run_on(scenario: Scenario, staging: AbstractContextManager[Stage]) -> Outcome:
    started = time.perf_counter()
    line = None
    try:
        with staging as stage:
            player = Player(stage)
            for step in scenario.steps:
                line = step.line
                player.play(step)
            if isinstance(stage, Harness) and scenario.proofs:
                raised = _raised(stage)
                for proof in scenario.proofs:
                    line = proof.line
                    _check(proof, raised)
        outcome = Outcome(scenario)
    except Failure as failure:
        outcome = Outcome(scenario, "failure", line, failure.summary, failure.details)
    except UserError as error:
        outcome = Outcome(scenario, "error", line, str(error))
    return replace(outcome, seconds=time.perf_counter() - started)


@contextmanager
def _fresh_harness(scenario: Scenario, config: Path | None) -> Iterator[Harness]:
    settings = cached_settings(config, tuple(line.text for line in scenario.config))
    harness = Harness(settings, scenario.clock or DEFAULT_CLOCK)
    try:
        yield harness
    finally:
        harness.journal.close()


def _raised(harness: Harness) -> set[tuple[str, str, str]]:
    """The dialect, cause and request of each reject that a real condition raised."""
    members, dialects = harness.settings.members, harness.settings.dialects
    raised = {
        (members[entry.session].dialect, note.cause, note.request)
        for entry in harness.journal.reader().entries(rejects_only=True)
        for note in entry.rejects()
        if not note.injected
    }
    for error in harness.refusals:
        if error.code is not None and error.cause:
            for dialect in {member.dialect for member in members.values()}:
                with suppress(UserError):
                    dialects.rejection_for(dialect, error.code, None)  # The code tells whose list it is from.
                    raised.add((dialect, error.cause, "operator"))
    return raised


def _check(proof: Proof, raised: set[tuple[str, str, str]]) -> None:
    met = {request for dialect, cause, request in raised if (dialect, cause) == (proof.dialect, proof.cause)}
    missing = [request for request in proof.requests if request not in met]
    if missing or not met:
        where = f" on {', '.join(missing)}" if missing else ""
        seen = [f"raised: {' '.join(each)}" for each in sorted(raised)] or ["raised: nothing, injections aside"]
        raise Failure(f"no {proof.dialect} session was refused with {proof.cause}{where}", seen)
