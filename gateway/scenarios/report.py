"""How a scenario ended, in words for a terminal or a CI server."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass

from gateway.scenarios.junit import JUnitCase, Verdict
from gateway.scenarios.matching import Row
from gateway.scenarios.steps import Line, Scenario
from gateway.terminal import one_line

_MAX_SHOWN = 2000
_MAX_COLUMN = 44
_SECRET = re.compile(
    r"""(?<![\w.])((?:\w*Password|RawData|96|554|925|1402|1404)=)(?:"(?:[^"\\]|\\.)*+"|'[^']*'|“[^”]*”|[^|\x01]*(?=[|\x01])|\S+)""",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Outcome:
    """A `failure` is the gateway's answer differing; an `error` is a mistake in the scenario."""

    scenario: Scenario
    verdict: Verdict = "passed"
    line: Line | None = None
    summary: str = ""
    details: Sequence[str] = ()
    seconds: float = 0.0

    def explanation(self) -> str:
        line = self.line or self.scenario.line
        source = _shortened(_SECRET.sub(r"\1***", line.text))
        body = [*([source] if self.line else []), self.summary, *self.details]
        lines = [f"{self.scenario.path}:{line.number}: {self.scenario.title}", *(f"  {each}" for each in body)]
        return "\n".join(one_line(each.rstrip()) for each in lines)

    def junit(self) -> JUnitCase:
        detail = "" if self.verdict == "passed" else self.explanation()
        return JUnitCase(str(self.scenario.path), self.scenario.title, self.verdict, self.summary, detail, self.seconds)

    def json(self) -> dict[str, object]:
        return {
            "file": str(self.scenario.path),
            "line": (self.line or self.scenario.line).number,
            "title": self.scenario.title,
            "verdict": self.verdict,
            "message": self.summary,
            "details": list(self.details),
        }


def table(rows: Sequence[Row]) -> list[str]:
    """Expected beside actual, with a mark on each row that differs."""
    rows = [Row("field", "expected", "actual", True), *rows]
    names = max(len(row.name) for row in rows)
    values = min(_MAX_COLUMN, max(len(row.expected) for row in rows))
    return [f"{' ' if row.agrees else '>'} {row.name:{names}}  {row.expected:{values}}  {row.actual}" for row in rows]


def json_line(result: object) -> str:
    return f"result: {_shortened(json.dumps(result))}"


def _shortened(text: str) -> str:
    return text if len(text) <= _MAX_SHOWN else f"{text[:_MAX_SHOWN]}..."
