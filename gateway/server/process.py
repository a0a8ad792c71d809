"""A server as a whole process: the event loop, the log, signals and the banner."""

import asyncio
import dataclasses
import gc
import signal
import sys
from collections.abc import Callable, Coroutine
from contextlib import suppress
from typing import Any, TypeVar

import msgspec
from loguru import logger

from gateway.server.banner import banner, exposure_warnings
from gateway.server.server import Server
from gateway.settings.model import Settings
from gateway.store.schema import JournalError

Result = TypeVar("Result")

_LOG_FORMAT = "<dim>{time:YYYY-MM-DD HH:mm:ss.SSS!UTC}Z</dim> <level>{level:<7}</level> {message}"
_SPARE_FILES = 1024


def with_addresses(settings: Settings, host: str | None, port: int | None, http_port: int | None) -> Settings:
    """The settings with the command line's choices, where it made any."""
    given = {"host": host, "port": port, "http_port": http_port}
    server = msgspec.structs.replace(settings.server, **{key: v for key, v in given.items() if v is not None})
    return dataclasses.replace(settings, server=server)


def serve(server: Server) -> None:
    """Returns after Ctrl-C or SIGTERM. Raises UserError if the server cannot start, or its journal fails."""
    log_to_stderr()
    _allow_open_files(server.settings.limits.connections + _SPARE_FILES)
    run(_serve(server))
    if server.failure:
        raise JournalError(
            f"{server.failure}. The gateway has stopped, and has acknowledged nothing that is not stored. "
            "Mend the disk and start it again."
        )


def run(main: Coroutine[Any, Any, Result]) -> Result:
    """`asyncio.run` on the fastest loop that this platform has."""
    if sys.platform == "win32":
        return asyncio.run(main)
    import uvloop

    return uvloop.run(main)


def log_to_stderr(level: str = "INFO") -> None:
    logger.remove()
    # `diagnose` would print variables in a traceback, and one of them may be a password.
    logger.add(sys.stderr, level=level, format=_LOG_FORMAT, diagnose=False, backtrace=False)


def on_stop_signal(action: Callable[[], object]) -> None:
    """Runs `action` in the loop at Ctrl-C or SIGTERM."""
    loop = asyncio.get_running_loop()
    for number in (signal.SIGINT, signal.SIGTERM):
        if sys.platform == "win32":
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(action))
        else:
            loop.add_signal_handler(number, action)


async def _serve(server: Server) -> None:
    on_stop_signal(server.finished.set)
    async with server:
        print(banner(server), flush=True)
        for warning in exposure_warnings(server.settings):
            logger.warning("{}", warning)
        # Orders make few cycles, and each full collection would walk the whole book in the middle of trading.
        gc.freeze()
        gc.set_threshold(50_000, 20, 100)
        await server.finished.wait()
    if not server.failure:
        logger.info("Stopped")


def _allow_open_files(wanted: int) -> None:
    if sys.platform == "win32":
        return
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft != resource.RLIM_INFINITY and soft < wanted:
        with suppress(ValueError, OSError):
            most = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
            resource.setrlimit(resource.RLIMIT_NOFILE, (most, hard))
