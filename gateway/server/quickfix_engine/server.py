"""The server, with QuickFIX in the place of our listener."""

import asyncio
import socket
import time
from pathlib import Path

from gateway.server.quickfix_engine.gateway import QuickFixGateway
from gateway.server.server import SHUTDOWN_TEXT, Server
from gateway.settings.model import Settings
from gateway.store.journal import Journal

_DIRECTORY = "quickfix"


class QuickFixServer(Server):
    gateway: QuickFixGateway

    def __init__(self, settings: Settings, data_dir: Path, config: Path | None, quickfix_config: Path | None) -> None:
        super().__init__(settings, data_dir, config)
        self._quickfix_config = quickfix_config

    def build_gateway(self, journal: Journal, now: int) -> QuickFixGateway:
        directory = self.data_dir.resolve() / _DIRECTORY
        return QuickFixGateway(self.settings, journal, now, directory, self._quickfix_config)

    async def start_fix(self) -> int:
        server = self.settings.server
        with socket.create_server((server.host, server.port), family=socket.AF_INET) as listener:
            self.gateway.listen(listener)
            port: int = listener.getsockname()[1]
        return port

    async def stop_fix(self) -> None:
        gateway = self.gateway
        if not self.failure:
            gateway.log_out_all(SHUTDOWN_TEXT)
            deadline = time.monotonic() + self.settings.limits.logout_seconds
            while gateway.has_clients and not self.failure and time.monotonic() < deadline:
                await asyncio.sleep(0.01)  # Meanwhile the loop goes on polling QuickFIX.
        gateway.stop()
