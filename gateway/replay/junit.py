"""A replay as JUnit cases: a suite a session, a case an order."""

from collections.abc import Iterator

from gateway.captures.render import readable
from gateway.replay.report import Report, piped
from gateway.replay.results import Result
from gateway.scenarios.junit import JUnitCase


def junit_cases(report: Report) -> Iterator[JUnitCase]:
    for result in report.results:
        suite, name = readable(result.order.session.client), readable(result.order.name)
        if result.main is None:
            yield JUnitCase(suite, name)
        elif result.verdict == "different":
            yield JUnitCase(suite, name, "failure", result.main.headline, _story(result))
        else:
            yield JUnitCase(suite, name, "skipped", result.main.headline)
    for step, why in report.playback.differing_operations:
        yield JUnitCase("operator", str(step.place), "failure", why)


def _story(result: Result) -> str:
    lines = [f"request:  {piped(step.raw)}" for step in result.order.requests]
    for row in result.rows:
        if row.verdict != "same":
            lines += ["", f"{row.headline}{f' ({row.detail})' if row.detail else ''}"]
            for side, reading in (("recorded", row.recorded), ("replayed", row.replayed)):
                lines.append(f"{side}: {piped(reading.answer.raw) if reading else 'nothing'}")
    return "\n".join(lines)
