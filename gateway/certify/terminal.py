"""The tester's terminal: instructions and verdicts out, commands in."""

import asyncio
import shutil
import sys
import textwrap
import threading

import click

from gateway.certify.plan import Case, Plan
from gateway.certify.results import CaseResult, Report
from gateway.certify.run import Run
from gateway.errors import UserError
from gateway.terminal import one_line

COMMANDS = "Type s to skip the running case, r CASE to retry one, or q to finish; then Enter."
_COLOURS = {"passed": "green", "failed": "red", "not run": "yellow", "incomplete": "yellow"}


class Terminal:
    """Implements gateway.certify.run.Listener. With --json, standard output is the report's alone."""

    def __init__(self, to_stderr: bool) -> None:
        self._to_stderr = to_stderr

    def say(self, text: str) -> None:
        click.echo(text, err=self._to_stderr)

    def case(self, case: Case, number: int, total: int) -> None:
        heading = one_line(f"[{number}/{total}] {case.id}: {case.title}")
        self.say(f"\n{click.style(heading, bold=True)}{'' if case.required else ' (optional)'}")

    def instruction(self, text: str) -> None:
        self.say(_wrapped(text, "  > "))

    def verdict(self, result: CaseResult) -> None:
        word = result.verdict.upper()
        text = _wrapped(f"{word} {result.id}: {result.reason}", "  ")
        self.say(text.replace(word, click.style(word, fg=_COLOURS[result.verdict]), 1))

    def listing(self, plan: Plan) -> None:
        width = max(len(case.id) for case in plan.cases)
        self.say(one_line(plan.title))
        for index, case in enumerate(plan.cases):
            if not index or case.group != plan.cases[index - 1].group:
                self.say(f"\n{one_line(case.group)}")
            self.say(one_line(f"  {case.id:{width}}  {case.title}{'' if case.required else ' (optional)'}"))
        self.say("\nSettings: " + one_line(" ".join(f"{name}={value}" for name, value in plan.settings.items())))

    def summary(self, report: Report, every_case: bool) -> None:
        self.say("")
        for result in report.cases:
            if every_case or result.verdict == "failed":
                self.verdict(result)
        for note in report.notes:
            self.say(_wrapped(note, ""))
        missing = sum(case.required and case.verdict == "not run" for case in report.cases)
        counts = f"{report.count('passed')} passed, {report.count('failed')} failed, {report.count('not run')} not run"
        outcome = click.style(report.outcome.upper(), fg=_COLOURS[report.outcome], bold=True)
        subject = one_line(f"{report.session}, {report.plan}")
        self.say(f"{outcome} {subject}: {counts}{f' ({missing} required)' if missing else ''}")
        if report.capture is None and report.outcome != "passed":
            self.say("--resume runs the cases that are left, and --retry CASE runs one again.")

    def take_commands(self, run: Run) -> None:
        """A thread, since no event loop can watch standard input on every platform."""
        loop = asyncio.get_running_loop()

        def read() -> None:
            with open(sys.stdin.fileno(), "rb", buffering=0, closefd=False) as keyboard:
                for line in keyboard:
                    loop.call_soon_threadsafe(self._obey, run, line.decode(errors="replace"))

        threading.Thread(target=read, daemon=True).start()

    def _obey(self, run: Run, line: str) -> None:
        try:
            match line.lower().split():
                case ["s" | "skip", *case_id] if len(case_id) < 2:
                    run.skip(*case_id)
                case ["r" | "retry", case_id]:
                    run.retry(case_id)
                case ["q" | "quit"]:
                    run.stop()
                case _:
                    self.say(COMMANDS)
        except UserError as error:
            self.say(one_line(str(error)))


def _wrapped(text: str, lead: str) -> str:
    """Only on a terminal: in a log, one line is easier to search."""
    if not sys.stdout.isatty():
        return lead + one_line(text)
    width = min(shutil.get_terminal_size().columns, 110)
    return textwrap.fill(one_line(text), width, initial_indent=lead, subsequent_indent="    ", break_on_hyphens=False)
