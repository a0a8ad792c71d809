"""/healthz for a supervisor, and /metrics in Prometheus's text format."""

import time
from collections import Counter
from collections.abc import Iterator, Mapping

from aiohttp import web

from gateway.control.api import json_response
from gateway.control.backend import Backend
from gateway.control.survey import Survey

_CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"
_ESCAPES = str.maketrans({"\\": r"\\", '"': r"\"", "\n": r"\n"})


def monitoring_routes(backend: Backend, survey: Survey) -> list[web.RouteDef]:
    started = int(time.time())

    async def health(_: web.Request) -> web.Response:
        # The reason names paths, and this route takes no token.
        return json_response({"status": "failed"}, 503) if backend.failure else json_response({"status": "ok"})

    async def metrics(_: web.Request) -> web.Response:
        text = "".join(_metrics(backend, survey, started))
        return web.Response(body=text.encode(), headers={"Content-Type": _CONTENT_TYPE})

    return [web.get("/healthz", health, name="health"), web.get("/metrics", metrics, name="metrics")]


def _metrics(backend: Backend, survey: Survey, started: int) -> Iterator[str]:
    sessions = {row["session"]: row for row in backend.operate("sessions", {})}
    orders: Counter[str] = Counter()
    for book in survey.books():
        orders[book["venue"]] += book.get("orders") or 0
    exchange = backend.gateway.exchange
    up = {name: int(row["state"] in ("logged-on", "recovering")) for name, row in sessions.items()}
    next_in, next_out = ({name: row[key] for name, row in sessions.items()} for key in ("next_in", "next_out"))
    entries = backend.gateway.journal.reader().id_range()[1]
    size = sum(file.stat().st_size for file in backend.data_dir.glob("journal.sqlite*"))

    yield _family("start_time_seconds", "When the server started, in Unix time.", {"": started})
    yield _family("session_logged_on", "1 if the session is logged on.", up, "session")
    yield _family("session_next_in", "The MsgSeqNum expected next from the client.", next_in, "session")
    yield _family("session_next_out", "The MsgSeqNum of the next message to the client.", next_out, "session")
    yield _family("orders", "Orders in the books.", orders, "venue")
    yield _family("rejects_total", "Requests refused by a venue, by cause.", exchange.reject_counts, "cause")
    yield _family("technical_errors_total", "Inputs that met an internal fault.", {"": exchange.technical_errors})
    yield _family("journal_entries_total", "Messages, operations and events ever journalled.", {"": entries})
    yield _family("journal_bytes", "The size of the journal's files.", {"": size})


def _family(name: str, text: str, samples: Mapping[str, int], label: str | None = None) -> str:
    kind = "counter" if name.endswith("_total") else "gauge"
    lines = [f"# HELP fixgw_{name} {text}", f"# TYPE fixgw_{name} {kind}"]
    for key, value in samples.items():
        labels = f'{{{label}="{key.translate(_ESCAPES)}"}}' if label else ""
        lines.append(f"fixgw_{name}{labels} {value}")
    return "\n".join(lines) + "\n"
