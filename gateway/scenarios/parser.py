"""Scenario files to scenarios."""

import tomllib
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from gateway import resources
from gateway.errors import UserError
from gateway.scenarios.grammar import fields_to_send, first_word, message_type, parse_step, read_lines, uncommented
from gateway.scenarios.steps import Line, Proof, Scenario, Send, WaitUntil
from gateway.scenarios.terms import Term
from gateway.scenarios.values import parse_moment
from gateway.textfile import read_text

SUFFIX = ".scenario"


def find_files(paths: Iterable[Path]) -> list[Path]:
    """The files themselves, and the scenario files under each directory.

    A path that does not exist is looked for among the shipped scenarios, so `utp` names those of UTP.
    """
    files: list[Path] = []
    for path in paths:
        shipped = resources.SCENARIOS.joinpath(*path.parts[path.parts[:1] == ("scenarios",) :])
        found = next((place for place in (path, shipped, Path(f"{shipped}{SUFFIX}")) if place.exists()), None)
        if found is None:
            raise UserError(f"{path}: no such file or directory, and no shipped scenarios of that name")
        inside = [found]
        if found.is_dir():
            inside = sorted(file for file in found.rglob("*") if _is_scenario_file(file))
        if not inside:
            raise UserError(f"{path}: no *{SUFFIX} file in this directory")
        files += inside
    return list(dict.fromkeys(files))


def _is_scenario_file(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX and not path.name.startswith(".") and path.is_file()


def read_scenarios(path: Path) -> list[Scenario]:
    return parse_scenarios(read_text(path), path)


def parse_scenarios(text: str, path: Path = Path("<text>")) -> list[Scenario]:
    """Raises UserError with the file and the line."""
    reader = _FileReader(path)
    for line in read_lines(text):
        try:
            reader.read(line)
        except UserError as error:
            raise UserError(f"{path}:{line.number}: {error}") from None
    if not reader.scenarios:
        raise UserError(f"{path}: no scenario in this file; each starts with a line `scenario TITLE`")
    for scenario in reader.scenarios:
        if not scenario.steps:
            raise UserError(f"{path}:{scenario.line.number}: this scenario has no steps")
    return reader.scenarios


class _FileReader:
    """What stands before the first `scenario` line is the start of every scenario in the file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.scenarios: list[Scenario] = []
        self.current = self.common = Scenario(self.path, Line(0, ""), "")
        self.common_defaults: dict[str, tuple[Term, ...]] = {}
        self.defaults = self.common_defaults

    def read(self, line: Line) -> None:
        keyword, rest = first_word(line.text)
        match keyword.lower():
            case "scenario" | "scenario:":
                self._start(line, rest)
            case "proves":
                self._proves(line, uncommented(rest).split())
            case "clock" if len(self.current.steps) > len(self.common.steps):
                self.current.steps.append(WaitUntil(line, parse_moment(uncommented(rest))))
            case "clock":
                self.current.clock = parse_moment(uncommented(rest))
            case "config":
                self._config(line, rest)
            case "defaults":
                msg_type, fields = message_type(rest)
                self.defaults[msg_type] = fields_to_send(fields)
            case _:
                step = parse_step(line)
                if isinstance(step, Send):
                    step = replace(step, defaults=self.defaults.get(step.msg_type, ()))
                self.current.steps.append(step)

    def _start(self, line: Line, title: str) -> None:
        if not title:
            raise UserError("give the scenario a title")
        common = self.common
        self.current = Scenario(self.path, line, title, common.clock, list(common.config), [], list(common.steps))
        self.defaults = dict(self.common_defaults)
        self.scenarios.append(self.current)

    def _proves(self, line: Line, words: list[str]) -> None:
        if self.current is self.common:
            raise UserError("`proves` belongs inside a scenario")
        if len(words) < 2:
            raise UserError("`proves` takes a dialect, a cause and any requests: proves utp-2.17 price_off_tick D G")
        self.current.proofs.append(Proof(line, words[0], words[1], tuple(words[2:])))

    def _config(self, line: Line, snippet: str) -> None:
        if len(self.current.steps) > len(self.common.steps):
            raise UserError("`config` comes before the scenario's first step; use `operator` to change a live market")
        try:
            tomllib.loads(snippet)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            raise UserError(f'`config` takes one TOML setting, such as utp.rulebook = "0.7": {error}') from None
        self.current.config.append(Line(line.number, snippet))
