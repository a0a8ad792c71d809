"""The console's routes. The page asks, and nothing is pushed, so a slow browser holds nothing of ours."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from aiohttp import web

from gateway.control.api import json_body, json_response
from gateway.control.backend import Backend
from gateway.control.checklist import ChecklistBoard
from gateway.control.survey import Survey
from gateway.venues.registry import venue_kind

if TYPE_CHECKING:
    from gateway.control.console.reading import Reading

MAX_BOOKS = 300

_STATIC = Path(__file__).parent / "static"
# Not the system's table: on Windows that may call a script plain text, and the browser then refuses it.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


class Console:
    def __init__(self, backend: Backend, survey: Survey, checklist: ChecklistBoard) -> None:
        self._backend = backend
        self._survey = survey
        self._checklist = checklist
        # The journal and the catalogues are read off the trading loop, one question at a time.
        self._worker = ThreadPoolExecutor(1, "console")

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/", self._file, name="page"),
            web.get(r"/assets/{name:[a-z]+\.(?:css|js|svg)}", self._file, name="asset"),
            web.get("/console/state", self._state),
            web.get("/console/entries", self._entries),
            web.get("/console/entries/{id:[0-9]{1,18}}", self._entry),
            web.get("/console/catalogue", self._catalogue),
            web.get("/console/cause", self._cause),
            web.post("/console/ticket", self._ticket),
        ]

    async def close(self, _: web.Application) -> None:
        if "_reading" in vars(self):
            await asyncio.get_running_loop().run_in_executor(self._worker, self._reading.close)
        self._worker.shutdown(cancel_futures=True)

    @cached_property
    def _reading(self) -> "Reading":
        # A server that nobody watches never loads this.
        from gateway.control.console.reading import Reading

        return Reading(self._backend.settings, self._backend.data_dir)

    @cached_property
    def _order_fields(self) -> dict[str, str]:
        settings, found = self._backend.settings, {}
        for session, venue in settings.venue_of.items():
            fields = venue_kind(venue).order_fields(settings.venues[venue], settings.members[session])
            found[session] = "|".join(f"{tag}={value}" for tag, value in fields.items())
        return found

    async def _read(self, question: Callable[["Reading"], object]) -> web.Response:
        return await asyncio.get_running_loop().run_in_executor(
            self._worker, lambda: json_response(question(self._reading))
        )

    async def _file(self, request: web.Request) -> web.Response:
        path = _STATIC / request.match_info.get("name", "index.html")
        if not path.is_file():
            raise web.HTTPNotFound
        return web.Response(body=path.read_bytes(), content_type=_TYPES[path.suffix], charset="utf-8")

    async def _state(self, request: web.Request) -> web.Response:
        backend = self._backend
        first, last = backend.gateway.journal.reader().id_range()
        books = self._survey.books()
        if wanted := request.query.get("books", "").casefold():
            books = [row for row in books if wanted in f"{row['symbol']} {row.get('class')} {row['venue']}".casefold()]
        counts = backend.gateway.exchange.reject_counts
        state: dict[str, Any] = {
            "comp_id": backend.settings.comp_id,
            "dialects": [
                name for name in backend.settings.dialects.names() if not backend.settings.dialects.is_plain(name)
            ],
            **{name: backend.operate(name, {}) for name in ("clock", "sessions", "injections")},
            "order_fields": self._order_fields,
            "books": books[:MAX_BOOKS],
            "book_count": len(books),
            "rejects": [{"cause": cause, "count": count} for cause, count in counts.most_common()],
            "certification": self._checklist.for_console(),
            "first_id": first,
            "last_id": last,
        }
        return json_response(state)

    async def _entries(self, request: web.Request) -> web.Response:
        return await self._read(lambda reading: reading.page(dict(request.query)))

    async def _entry(self, request: web.Request) -> web.Response:
        return await self._read(lambda reading: reading.entry(int(request.match_info["id"])))

    async def _catalogue(self, request: web.Request) -> web.Response:
        return await self._read(lambda reading: reading.rejects.catalogue(request.query.get("dialect", "")))

    async def _cause(self, request: web.Request) -> web.Response:
        dialect, cause, kind = (request.query.get(key, "") for key in ("dialect", "cause", "request"))
        return await self._read(lambda reading: reading.rejects.listed(dialect, cause, kind or None))

    async def _ticket(self, request: web.Request) -> web.Response:
        answers = self._backend.operate("submit", await json_body(request))["answers"]
        return await self._read(lambda reading: reading.answers(answers))
