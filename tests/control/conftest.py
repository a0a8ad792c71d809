import asyncio
import threading

import pytest

from gateway.client.control import ControlClient
from gateway.server.server import Server
from gateway.settings.load import load_settings

ORDER = "35=D|55=ACME|54=1|38=100|40=2|44=50|47=1"


class Running:
    """The demo on free ports, in a thread of this process."""

    def __init__(self, data, *overrides):
        self.data = data
        self.server = Server(load_settings(None, ["server.port = 0\nserver.http_port = 0", *overrides]), data)
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)

    def __enter__(self):
        self._thread.start()
        self._await(self.server.__aenter__())
        self.http = self.server.http
        self.control = ControlClient("127.0.0.1", self.http.port, self.http.token)
        self.operate = self.control.operate
        self.connect = f"127.0.0.1:{self.server.address.port}"
        return self

    def __exit__(self, *_):
        self._await(self.server.__aexit__())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def on_loop(self, action):
        async def run():
            return action()

        return self._await(run())

    def order(self, session="MEMBER1", **changes):
        """Tags are written as _44="49.005"."""
        fields = dict(pair.split("=") for pair in ORDER.split("|")) | {tag[1:]: v for tag, v in changes.items()}
        return self.operate("submit", session=session, fields="\x01".join(f"{k}={v}" for k, v in fields.items()))

    def _await(self, work):
        return asyncio.run_coroutine_threadsafe(work, self._loop).result(120)


@pytest.fixture(scope="session")
def start_gateway():
    return Running


@pytest.fixture
def running(tmp_path, monkeypatch):
    monkeypatch.delenv("FIXGW_TOKEN", raising=False)
    with Running(tmp_path / "fixgw-data") as gateway:
        yield gateway
