"""Scenarios against an acceptor that is already running, over sockets and in real time."""

import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

from gateway.client.control import ControlClient
from gateway.client.initiator import Initiator
from gateway.client.participant import Participant
from gateway.client.target import Target
from gateway.client.visit import credentials
from gateway.core.clock import parse_time
from gateway.errors import UserError
from gateway.fix.timestamps import SECOND
from gateway.scenarios import steps
from gateway.scenarios.report import Outcome
from gateway.scenarios.runner import run_on
from gateway.scenarios.values import DEFAULT_CLOCK, format_moment, format_span

QUIET_SECONDS = 0.25
MAX_SLEEP_SECONDS = 600

_POLL_SECONDS = 0.002


class Remote:
    """Implements Stage. It adds no message of its own, so that the conversation is the one that the file shows."""

    def __init__(self, target: Target, control: ControlClient | None, patience: float, fresh: bool) -> None:
        self.settings = target.settings
        self._endpoint = target.endpoint
        self._control = control
        self._patience = patience
        self._fresh = fresh
        self._lines: dict[str, Initiator] = {}

    def wall_time(self) -> int:
        return time.time_ns()

    def market_time(self) -> int:
        return parse_time(self.operate("clock", {})["time"]) if self._control else self.wall_time()

    def logon_defaults(self, member: Participant) -> list[tuple[int, str]]:
        start_over = [(141, "Y")] if member.next_out == 1 and not self._fresh else []
        return [*start_over, *credentials(self.settings.sessions[member.name])]

    def open(self, member: Participant) -> None:
        self._lines[member.name] = line = Initiator(self._endpoint, member, self._patience)
        line.connect()

    def close(self, member: Participant) -> None:
        unannounced = member.logged_on
        self._lines.pop(member.name).close()
        if unannounced:
            self.receive()  # The acceptor needs a moment to notice.

    def deliver(self, member: Participant) -> None:
        """An answer shows that the acceptor has acted, so that another session's next message cannot overtake."""
        line = self._lines[member.name]
        before = len(member.unread)
        line.flush()
        self._run_until(lambda: len(member.unread) > before or not member.connected, 4 * QUIET_SECONDS)

    def receive(self, until: Callable[[], object] | None = None) -> None:
        if until is not None:
            self._run_until(until, self._patience)
            return
        deadline = time.monotonic() + self._patience
        while time.monotonic() < deadline and self._more_arrives():
            pass

    def operate(self, name: str, arguments: Mapping[str, object]) -> Any:
        assert self._control is not None
        return self._control.operate(name, **arguments)

    def wait(self, duration: int) -> None:
        if self._control is None:
            self._run_until(lambda: False, duration / SECOND)
        else:
            self.operate("advance-clock", {"by": format_span(duration)})

    def restart(self) -> None:
        raise UserError("a running acceptor cannot be restarted from a scenario")

    def leave(self) -> None:
        for line in self._lines.values():
            line.log_out()

    def _more_arrives(self) -> bool:
        before = self._arrived()
        return self._run_until(lambda: self._arrived() > before, QUIET_SECONDS)

    def _arrived(self) -> int:
        return sum(len(line.participant.unread) for line in self._lines.values())

    def _run_until(self, done: Callable[[], object], seconds: float) -> bool:
        deadline = time.monotonic() + seconds
        self._poll(0)
        while not done():
            if time.monotonic() >= deadline:
                return False
            self._poll(_POLL_SECONDS)
        return True

    def _poll(self, pause: float) -> None:
        time.sleep(pause)
        for line in self._lines.values():
            line.poll()


class RemoteRunner:
    """With `reset`, each scenario finds the gateway as it would find one in process."""

    def __init__(self, target: Target, control: ControlClient | None, patience: float, reset: bool) -> None:
        if reset and control is None:
            raise UserError("--reset needs the gateway's control port; name its data directory with --data")
        target.endpoint.open(patience).close()  # If nothing listens, say so once.
        if control is not None:
            control.operate("clock")
        self._target = target
        self._control = control
        self._patience = patience
        self._reset = reset
        self._stopped_clock = False

    def run(self, scenario: steps.Scenario) -> Outcome:
        if why := self._why_not(scenario):
            return Outcome(scenario, "skipped", summary=why)
        return run_on(scenario, self._stage(scenario))

    def finish(self) -> None:
        if self._control is not None and self._stopped_clock:
            with suppress(UserError):
                self._control.operate("set-clock", time=format_moment(time.time_ns()))

    @contextmanager
    def _stage(self, scenario: steps.Scenario) -> Iterator[Remote]:
        if self._control is not None and (self._reset or scenario.clock):
            start = format_moment(scenario.clock or DEFAULT_CLOCK)
            if self._reset:
                self._control.operate("reset")
            self._stopped_clock = True
            self._control.operate("set-clock", time=start, stopped=True)
        stage = Remote(self._target, self._control, self._patience, fresh=self._reset)
        try:
            yield stage
        finally:
            stage.leave()

    def _why_not(self, scenario: steps.Scenario) -> str | None:
        kinds = {type(step) for step in scenario.steps}
        if scenario.config:
            return "a running acceptor cannot take `config` lines"
        if steps.Restart in kinds:
            return "a running acceptor cannot take `restart`"
        if self._control is not None:
            return None
        if scenario.clock or kinds & {steps.Operate, steps.WaitUntil}:
            return "`operator`, `clock` and `wait until` need the gateway's control port; see --data and --http-port"
        if any(isinstance(step, steps.Wait) and step.duration > MAX_SLEEP_SECONDS * SECOND for step in scenario.steps):
            return f"without the gateway's control port, a `wait` is at most {MAX_SLEEP_SECONDS} s"
        return None
