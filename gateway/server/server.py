"""A gateway on real ports: the journal, the FIX listener and the HTTP side, wired together in a running loop."""

import asyncio
import errno
import os
import ssl
import time
from collections.abc import Iterator, Mapping
from contextlib import AsyncExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, Self

from gateway.control.app import HttpServer, start_http
from gateway.core.address import Address, connectable, host_and_port, remove_address, write_address
from gateway.core.gateway import Gateway
from gateway.errors import SettingError, UserError
from gateway.server.switchboard import Switchboard
from gateway.server.tls import TlsStream, server_context
from gateway.settings.model import Settings
from gateway.store.journal import Journal
from gateway.store.schema import JournalError
from gateway.venues.contract import Operation

SHUTDOWN_TEXT = "The gateway is shutting down"
_BACKLOG = 1024


class Server:
    """Use it as `async with Server(settings, data_dir) as server`. Implements gateway.control.backend.Backend.

    Another session engine overrides `build_gateway`, `start_fix` and `stop_fix`.
    """

    gateway: Gateway
    http: HttpServer
    address: Address
    _switchboard: Switchboard
    _listener: asyncio.Server
    _tls: ssl.SSLContext | None

    def __init__(self, settings: Settings, data_dir: Path, config: Path | None = None) -> None:
        """`config` is where the settings came from, for the tools that read the address file."""
        self.settings = settings
        self.data_dir = data_dir
        self.config = config
        self.failure: str | None = None
        self.finished = asyncio.Event()  # set when the journal fails, or by whoever wants the server to end
        self._cleanup = AsyncExitStack()

    async def __aenter__(self) -> Self:
        try:
            await self._start()
        except BaseException as error:
            await self._cleanup.aclose()
            if isinstance(error, SettingError) and self.config:
                raise UserError(f"{self.config}: {error}") from None
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._cleanup.aclose()

    @property
    def operations(self) -> Mapping[str, Operation]:
        return self.gateway.operations

    def operate(self, name: str, args: dict[str, Any]) -> Any:
        """Runs an operation, commits, and sends its reports. Raises OperationError or JournalError."""
        if self.failure:
            raise JournalError(self.failure)
        try:
            return self.gateway.operate(name, args, time.time_ns())
        finally:
            self.flush()

    def flush(self) -> None:
        """Call after driving `gateway` directly. Raises JournalError."""
        self._switchboard.flush()
        if self.failure:
            raise JournalError(self.failure)

    def build_gateway(self, journal: Journal, now: int) -> Gateway:
        return Gateway(self.settings, journal, now)

    async def start_fix(self) -> int:
        """Returns the port. Raises OSError if it cannot be had."""
        server, tls = self.settings.server, self._tls
        self._listener = await asyncio.get_running_loop().create_server(
            lambda: self._switchboard.new_line(TlsStream(tls) if tls else None),
            server.host,
            server.port,
            backlog=_BACKLOG,
        )
        port: int = self._listener.sockets[0].getsockname()[1]
        return port

    async def stop_fix(self) -> None:
        self._listener.close()
        await self._switchboard.log_out_all(SHUTDOWN_TEXT)

    async def _start(self) -> None:
        cleanup, server = self._cleanup, self.settings.server
        self._tls = server_context(self.settings)
        journal = Journal.open(self.data_dir, self.settings.journal)
        cleanup.callback(journal.close)
        self._forget_address()
        self.gateway = self.build_gateway(journal, time.time_ns())
        self._switchboard = Switchboard(self.gateway, self._failed)
        cleanup.callback(self._switchboard.stop)
        # The HTTP port comes first, so that whoever finds the FIX port open finds everything ready.
        with _explained("HTTP", server.http_host, server.http_port, "--http-port"):
            self.http = await start_http(self, server.http_host, server.http_port)
        cleanup.push_async_callback(self.http.stop)
        with _explained("FIX", server.host, server.port, "--port"):
            port = await self.start_fix()
        cleanup.push_async_callback(self.stop_fix)
        self.flush()
        config = str(self.config.resolve()) if self.config else None
        self.address = Address(
            connectable(server.host), port, connectable(server.http_host), self.http.port, config, bool(self._tls)
        )
        write_address(self.data_dir, self.address)
        cleanup.callback(self._forget_address)

    def _forget_address(self) -> None:
        with suppress(OSError):
            remove_address(self.data_dir)

    def _failed(self, why: str) -> None:
        self.failure = why
        self.finished.set()


@contextmanager
def _explained(what: str, host: str, port: int, flag: str) -> Iterator[None]:
    place = host_and_port(host, port)
    try:
        yield
    except UnicodeError:
        raise UserError(f"cannot listen for {what} on {place!r}: that is no host name or address") from None
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            advice = f"Stop the program that has it, or choose another with {flag}."
            raise UserError(f"the {what} port {place} is already in use. {advice}") from None
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror or error
        raise UserError(f"cannot listen for {what} on {place}: {reason}") from None
