import asyncio
import threading
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager

import pytest

from gateway.server.process import run
from gateway.server.server import Server
from tests.support.echo import EchoGateway
from tests.support.server import PATIENCE


class EchoServer(Server):
    def build_gateway(self, journal, now):
        self.events = []
        gateway = EchoGateway(self.settings, journal, now)
        gateway.observers.append(self.events.append)
        return gateway

    def disconnections(self):
        return [event.detail for event in self.events if event.kind == "disconnected"]


@contextmanager
def in_a_thread(server):
    started = Future()

    async def main():
        try:
            async with server:
                started.set_result(asyncio.get_running_loop())
                await server.finished.wait()
        except Exception as error:
            started.set_exception(error)

    thread = threading.Thread(target=lambda: run(main()))
    thread.start()
    loop = started.result(PATIENCE)
    try:
        yield server
    finally:
        if not server.finished.is_set():
            loop.call_soon_threadsafe(server.finished.set)
        thread.join()


@pytest.fixture
def serve_echo(tmp_path):
    """Starts the real server on loopback, with an application that echoes."""
    with ExitStack() as stack:
        yield lambda settings: stack.enter_context(in_a_thread(EchoServer(settings, tmp_path / "data")))
