"""The HTTP port: the control API, the console and the monitoring routes, on the trading loop."""

import logging
from dataclasses import dataclass

from aiohttp import web
from aiohttp.typedefs import Handler, Middleware
from loguru import logger

from gateway.control.access import Access, load_token
from gateway.control.api import MAX_BODY_BYTES, json_response, operation_routes
from gateway.control.backend import Backend
from gateway.control.checklist import ChecklistBoard
from gateway.control.console.routes import Console
from gateway.control.monitoring import monitoring_routes
from gateway.control.survey import Survey
from gateway.core.address import connectable, host_and_port
from gateway.errors import OperationError, UserError
from gateway.store.schema import JournalError

_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}

# aiohttp logs a traceback for each malformed request, such as a FIX client on the wrong port. The 400 says enough.
_QUIET = logging.Logger("gateway.control", logging.CRITICAL)


@dataclass(frozen=True)
class HttpServer:
    port: int
    url: str
    token: str
    checklist: ChecklistBoard
    _runner: web.AppRunner

    @property
    def sign_in_url(self) -> str:
        """A browser never sends the part after #, so the token stays out of proxies' logs."""
        return f"{self.url}/#token={self.token}"

    async def stop(self) -> None:
        await self.checklist.show_the_end()
        await self._runner.cleanup()


async def start_http(backend: Backend, host: str, port: int) -> HttpServer:
    """Port 0 takes a free one. Raises OSError if the port cannot be had."""
    token = load_token(backend.data_dir)
    access = Access(token, host, backend.settings.server.http_names)
    checklist = ChecklistBoard()
    app = web.Application(middlewares=[_finish, _guard(access)], client_max_size=MAX_BODY_BYTES + 1)
    survey = Survey(backend)
    console = Console(backend, survey, checklist)
    app.add_routes(
        [*operation_routes(backend), *checklist.routes(), *monitoring_routes(backend, survey), *console.routes()]
    )
    app.on_cleanup.append(console.close)
    runner = web.AppRunner(app, access_log=None, logger=_QUIET, shutdown_timeout=1, auto_decompress=False)
    await runner.setup()
    try:
        await web.TCPSite(runner, host, port).start()
    except BaseException:
        await runner.cleanup()
        raise
    port = runner.addresses[0][1]
    return HttpServer(port, f"http://{host_and_port(connectable(host), port)}", token, checklist, runner)


def _guard(access: Access) -> Middleware:
    @web.middleware
    async def guard(request: web.Request, handler: Handler) -> web.StreamResponse:
        access.check_site(request)
        route = request.match_info.route.name
        if not (route in ("health", "page", "asset") or (route == "metrics" and access.loopback_only)):
            access.check_token(request)
        return await handler(request)

    return guard


@web.middleware
async def _finish(request: web.Request, handler: Handler) -> web.StreamResponse:
    try:
        response = await handler(request)
    except Exception as error:
        response = _refusal(request, error)
    response.headers.update(_HEADERS)
    return response


def _refusal(request: web.Request, error: Exception) -> web.Response:
    match error:
        case OperationError():
            headers = {"WWW-Authenticate": "Bearer"} if error.status == 401 else None
            return json_response({"error": str(error), "code": error.code}, error.status, headers)
        case UserError():
            return json_response({"error": str(error), "code": None}, 503 if isinstance(error, JournalError) else 400)
        case web.HTTPMethodNotAllowed():
            allowed = ", ".join(sorted(error.allowed_methods))
            return json_response({"error": f"this route takes {allowed}", "code": None}, 405, {"Allow": allowed})
        case web.HTTPException():
            return json_response({"error": "no such route; GET /api/operations lists them", "code": None}, error.status)
    logger.exception("The HTTP request {} {!r} failed", request.method, request.path)
    return json_response({"error": "internal error; the gateway's log has the details", "code": None}, 500)
