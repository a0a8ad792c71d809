"""Sets up a live run: a gateway of its own, the cases to run, and the tester's terminal."""

import asyncio
import sys
import time
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from loguru import logger

from gateway.certify.plan import Case, Plan
from gateway.certify.progress import Progress, Setup
from gateway.certify.results import Report, moment, outcome_of
from gateway.certify.rules.base import timing_of
from gateway.certify.run import Run, mark_skipped
from gateway.certify.terminal import COMMANDS, Terminal
from gateway.certify.venue_side import VenueSide
from gateway.client.operations import describe, find_argument, unknown_operation
from gateway.client.target import choose_session
from gateway.core.address import host_and_port
from gateway.errors import UserError
from gateway.scenarios.steps import Operate
from gateway.server.banner import exposure_warnings
from gateway.server.process import on_stop_signal
from gateway.server.server import Server
from gateway.settings.model import Settings
from gateway.store import schema
from gateway.terminal import one_line

DIRECTORY = "certification"


@dataclass(frozen=True)
class Choice:
    """Which cases to run. `only` is empty for all of them."""

    only: Collection[str] = ()
    skip: Collection[str] = ()
    retry: Collection[str] = ()
    resume: bool = False


def take_roles(plan: Plan, settings: Settings, session: str | None) -> str:
    """Names the client's session and the counterparty's in the plan's settings, and returns the first."""
    on_venue = [name for name, venue in settings.venue_of.items() if plan.venue in (None, venue)]
    client = choose_session(settings, session or next(iter(on_venue), None))
    if client not in on_venue:
        raise UserError(f"{plan.path} is a plan for {plan.venue}, but {client} trades on {settings.venue_of[client]}")
    plan.settings["session"] = client
    steps = [*plan.opening, *(step for case in plan.cases for step in case.steps)]
    if not any("counterparty" in step.line.text.lower() for step in steps):
        return client
    peers = [name for name, venue in settings.venue_of.items() if venue == settings.venue_of[client] and name != client]
    firm = settings.members[client].firm
    others = [name for name in peers if settings.members[name].firm not in (firm, None)]
    counterparty = plan.settings.get("counterparty") or next(iter(others), "")
    if counterparty not in peers:
        raise UserError(
            f"the plan needs another firm's session on the venue of {client}; name one with --set counterparty=NAME"
        )
    plan.settings["counterparty"] = counterparty
    return client


async def run_live(
    plan: Plan, settings: Settings, setup: Setup, data_dir: Path, choice: Choice, terminal: Terminal
) -> Report:
    """The run has a directory of its own, so that starting afresh never touches the market of `fixgw serve`."""
    directory, session = data_dir / DIRECTORY, plan.settings["session"]
    progress = Progress(directory, plan, session, setup)
    if choice.resume:
        progress.load()
    was_used = (directory / schema.FILE_NAME).exists()
    async with Server(settings, directory, Path(setup.config) if setup.config else None) as server:
        _check_operations(plan, server)
        if was_used and not choice.resume:
            server.operate("reset", {})
            progress.put_aside()
        queue = _cases_to_run(plan, progress, choice)
        progress.save()
        run = Run(plan, VenueSide(server, session, timing_of(plan.settings).reaction), progress, queue, terminal)
        server.http.checklist.run = run
        on_stop_signal(run.stop)
        is_attended = sys.stdin is not None and sys.stdin.isatty()
        terminal.say(_banner(plan, server, choice.resume, is_attended))
        for warning in exposure_warnings(settings):
            logger.warning("{}", warning)
        if is_attended:
            terminal.take_commands(run)
        watchdog = asyncio.create_task(server.finished.wait())
        watchdog.add_done_callback(lambda _: run.stop())
        await run.carry_out(linger=is_attended and not choice.only)
        watchdog.cancel()
    if server.failure:
        raise schema.JournalError(server.failure)
    results = progress.results()
    return Report(plan.title, session, None, moment(time.time_ns()), outcome_of(results), plan.settings, [], results)


def _cases_to_run(plan: Plan, progress: Progress, choice: Choice) -> list[Case]:
    named = {*choice.only, *choice.retry}
    queue = []
    for case in plan.cases:
        record = progress[case]
        is_open = record.result.verdict == "not run" and not record.skipped
        if case.id in choice.skip:
            mark_skipped(progress, case)
        elif case.id in named or (is_open and not choice.only):
            queue.append(case)
    return queue


def _check_operations(plan: Plan, server: Server) -> None:
    for step in (*plan.opening, *(step for case in plan.cases for step in case.steps)):
        if isinstance(step, Operate):
            try:
                _check_operation(step, server)
            except UserError as error:
                raise UserError(f"{plan.path}:{step.line.number}: {error}") from None


def _check_operation(step: Operate, server: Server) -> None:
    if step.name not in server.operations:
        raise unknown_operation(step.name, server.operations)
    if step.name == "reset" or step.fails:
        raise UserError("a plan cannot use `reset` or `fails`")
    operation = describe(server.operations[step.name])
    given = {find_argument(operation, term.name).name for term in step.arguments}
    for argument in operation.arguments:
        if argument.required and argument.name not in given:
            raise UserError(f"{step.name}: the key {argument.name} is required")


def _banner(plan: Plan, server: Server, is_resumed: bool, is_attended: bool) -> str:
    settings, session = server.settings, plan.settings["session"]
    numbers = "go on from the earlier run" if is_resumed else "start at 1 on both sides"
    rows = {
        "FIX": host_and_port(settings.server.host, server.address.port) + (" (TLS)" if server.address.tls else ""),
        "Version": settings.sessions[session].version,
        "SenderCompID": session,
        "TargetCompID": settings.comp_id,
        "MsgSeqNum": numbers,
        "Console": server.http.sign_in_url,
        "Data": str(server.data_dir),
    }
    table = "\n".join(f"  {label:<14}{text}" for label, text in rows.items())
    return f"Certifying {session}: {one_line(plan.title)}\n\n{table}" + (f"\n\n{COMMANDS}" if is_attended else "")
