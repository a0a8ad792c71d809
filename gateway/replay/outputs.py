"""Writes what the user asked of a replay."""

import json
from dataclasses import dataclass
from pathlib import Path

from gateway.captures.output import writing
from gateway.replay.inference import Inference
from gateway.replay.junit import junit_cases
from gateway.replay.page import render_page
from gateway.replay.report import Report
from gateway.replay.to_scenario import scenario_text
from gateway.scenarios.junit import write_junit


@dataclass(frozen=True)
class Outputs:
    as_json: bool = False
    junit: Path | None = None
    html: Path | None = None
    scenario: Path | None = None
    config: Path | None = None

    @property
    def paths(self) -> list[Path | None]:
        return [self.junit, self.html, self.scenario, self.config]

    def write(self, report: Report, inference: Inference | None) -> str:
        """Returns the text for standard output."""
        if self.junit:
            write_junit(self.junit, f"Replay of {report.title}", junit_cases(report))
        if self.html:
            _save(self.html, render_page(report))
        if self.scenario and inference:
            _save(self.scenario, scenario_text(report, inference.settings_lines()))
        if self.config and inference:
            _save(self.config, inference.configuration(self.config))
        if self.as_json:
            return json.dumps(report.as_json(), indent=1)
        *lines, conclusion = report.lines()
        return "\n".join([*lines, *(f"Wrote {path}" for path in self.paths if path), conclusion])


def _save(path: Path, text: str) -> None:
    with writing(path) as file:
        file.write(text.encode("utf-8", "replace"))
