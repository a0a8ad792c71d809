"""Runs many scenarios, and tells how it goes."""

import json
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path

from loguru import logger

from gateway.client.control import ControlClient
from gateway.client.target import Target
from gateway.errors import UserError
from gateway.scenarios.harness import cached_settings
from gateway.scenarios.junit import write_junit
from gateway.scenarios.parser import find_files, read_scenarios
from gateway.scenarios.remote import RemoteRunner
from gateway.scenarios.report import Outcome
from gateway.scenarios.runner import run_in_process
from gateway.scenarios.steps import Scenario
from gateway.terminal import one_line

Run = Callable[[Scenario], Outcome]

_MARKS = {"passed": "ok  ", "failure": "FAIL", "error": "ERROR", "skipped": "skip"}
_COUNTED = {"passed": "passed", "failure": "failed", "error": "in error", "skipped": "skipped"}


def select(paths: Iterable[Path], match: str = "") -> list[Scenario]:
    """Reads every file before any scenario runs."""
    scenarios = [each for file in find_files(paths) for each in read_scenarios(file)]
    chosen = [each for each in scenarios if match.casefold() in each.title.casefold()]
    if not chosen:
        raise UserError(f"none of the {len(scenarios)} scenario(s) has {match!r} in its title")
    return chosen


def in_process(config: Path | None) -> Run:
    cached_settings(config, ())  # A mistake here is reported once, not by every scenario.
    logger.remove()
    logger.add(sys.stderr, level="ERROR", diagnose=False, backtrace=False)
    return lambda scenario: run_in_process(scenario, config)


@contextmanager
def connected(target: Target, data_dir: Path, http_port: int | None, patience: float, reset: bool) -> Iterator[Run]:
    """The token goes only to the gateway that left it, or to a port that the user names."""
    control = None
    if http_port:
        control = ControlClient.find(data_dir, target.endpoint.host, http_port)
    elif target.data_dir:
        control = ControlClient.find(target.data_dir)
    runner = RemoteRunner(target, control, patience, reset)
    try:
        yield runner.run
    finally:
        runner.finish()


def run_batch(
    scenarios: Sequence[Scenario],
    run: Run,
    echo: Callable[[str], None],
    *,
    verbose: bool = False,
    junit: Path | None = None,
    as_json: bool = False,
) -> int:
    """Returns the exit status."""
    started = time.perf_counter()
    say = (lambda _: None) if as_json else echo
    outcomes: list[Outcome] = []
    for path, group in groupby(scenarios, key=lambda scenario: scenario.path):
        first = len(outcomes)
        for scenario in group:
            outcomes.append(outcome := run(scenario))
            if outcome.verdict in ("failure", "error"):
                say(f"{_MARKS[outcome.verdict]} {outcome.explanation()}\n")
            elif verbose:
                why = f" ({outcome.summary})" if outcome.summary else ""
                say(one_line(f"{_MARKS[outcome.verdict]} {scenario.title}{why}"))
        say(one_line(f"{path}: {_tally(outcomes[first:])}"))
    for why, count in Counter(each.summary for each in outcomes if each.verdict == "skipped").items():
        say(f"{count} skipped: {why}")
    say(f"{_tally(outcomes)} in {time.perf_counter() - started:.1f} s")
    if as_json:
        echo(json.dumps([outcome.json() for outcome in outcomes], indent=2))
    if junit:
        write_junit(junit, "fixgw scenario", (outcome.junit() for outcome in outcomes))
    verdicts = {outcome.verdict for outcome in outcomes}
    if verdicts == {"skipped"}:
        raise UserError("every scenario was skipped, so nothing was checked")
    return 2 if "error" in verdicts else 1 if "failure" in verdicts else 0


def _tally(outcomes: Sequence[Outcome]) -> str:
    counts = Counter[str](outcome.verdict for outcome in outcomes)
    return ", ".join(f"{counts[verdict]} {word}" for verdict, word in _COUNTED.items() if counts[verdict])
