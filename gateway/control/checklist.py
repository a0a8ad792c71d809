"""How a certification run shows its progress in the console, and takes the tester's commands from it."""

from typing import Literal, Protocol

import msgspec
from aiohttp import web

from gateway.control.api import json_response
from gateway.errors import OperationError

Verdict = Literal["not run", "running", "passed", "failed"]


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

    def current(self) -> Checklist | None:
        return self.run.checklist() if self.run else None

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
