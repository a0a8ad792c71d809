"""How a certification run shows its progress in the console, and takes the tester's commands from it."""

import asyncio
import time
from contextlib import suppress
from typing import Literal, Protocol

import msgspec
from aiohttp import web

from gateway.control.api import json_response
from gateway.errors import OperationError

Verdict = Literal["not run", "running", "passed", "failed"]

_LINGER_SECONDS = 3


class ChecklistCase(msgspec.Struct, frozen=True):
    id: str
    title: str
    group: str = ""
    required: bool = True
    verdict: Verdict = "not run"
    reason: str = ""
    evidence: tuple[int, ...] = ()  # the journal ids of the messages that prove the verdict


class Checklist(msgspec.Struct, frozen=True):
    plan: str
    session: str
    cases: tuple[ChecklistCase, ...]
    instruction: str = ""  # what the tester should do now
    finished: bool = False


class CertificationRun(Protocol):
    """Called on the server's event loop, so none of these may block. Each may raise OperationError."""

    def checklist(self) -> Checklist: ...

    def retry(self, case_id: str) -> None:
        """Runs the case next, whatever its verdict."""

    def skip(self, case_id: str) -> None:
        """Gives up the running case, which is then not run."""


class ChecklistBoard:
    """Set `run` while a certification is under way."""

    def __init__(self) -> None:
        self.run: CertificationRun | None = None
        self._watched_until = 0.0
        self._end_seen = asyncio.Event()

    def for_console(self) -> Checklist | None:
        checklist = self.run.checklist() if self.run else None
        self._watched_until = time.monotonic() + _LINGER_SECONDS
        if checklist is not None and checklist.finished:
            self._end_seen.set()
        else:
            self._end_seen.clear()
        return checklist

    async def show_the_end(self) -> None:
        """The server stops with the run. An open console first gets the last verdicts."""
        if self.run is not None and self.run.checklist().finished and time.monotonic() < self._watched_until:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._end_seen.wait(), _LINGER_SECONDS)

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/api/certification", self._show),
            web.post("/api/certification/cases/{id}/{action:retry|skip}", self._act),
        ]

    async def _show(self, _: web.Request) -> web.Response:
        return json_response(self._running().checklist())

    async def _act(self, request: web.Request) -> web.Response:
        run = self._running()
        case_id = request.match_info["id"]
        if all(case.id != case_id for case in run.checklist().cases):
            raise OperationError(f"the plan has no case {case_id!r}", 404)
        (run.retry if request.match_info["action"] == "retry" else run.skip)(case_id)
        return json_response(run.checklist())

    def _running(self) -> CertificationRun:
        if self.run is None:
            raise OperationError("no certification is under way; start one with `fixgw certify`", 404)
        return self.run
