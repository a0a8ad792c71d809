"""The `fix_gateway` fixture. pytest loads this in every project that has us installed, so it imports little."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from gateway.errors import OperationError

__all__ = ["FixGateway", "OperationError", "fix_gateway", "fix_gateway_config"]

_PATIENCE = 60


class FixGateway:
    """A gateway in a process of its own, out of reach of the suite's event loops and mocked clocks."""

    host = "127.0.0.1"

    def __init__(self, directory: Path, config: Path | None) -> None:
        self.data_dir = directory / "fixgw-data"
        self.port = self.http_port = 0
        self._config = config
        self._log = directory / "gateway.log"
        self._start()

    def operate(self, name: str, /, **arguments: object) -> Any:
        """Runs a market operation, as `fixgw ctl` names it. Raises OperationError if it is refused."""
        return self._control.operate(name, **arguments)

    def restart(self) -> None:
        """Kills the gateway, and starts it again on the same ports and journal."""
        self._kill()
        self._start()

    def log(self) -> str:
        return self._log.read_text(errors="replace")

    def _start(self) -> None:
        from gateway.client.control import TOKEN_FILE, ControlClient
        from gateway.core.address import read_address, remove_address

        remove_address(self.data_dir)
        options = {"data": self.data_dir, "host": self.host, "port": self.port, "http-port": self.http_port}
        if self._config is not None:
            options["config"] = self._config
        # -P, because the suite's own directory may hold another package called `gateway`.
        command = [sys.executable, "-P", "-m", "gateway", "serve", *(f"--{k}={v}" for k, v in options.items())]
        with self._log.open("ab") as log:
            self._process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=log)
        try:
            deadline = time.monotonic() + _PATIENCE
            while (address := read_address(self.data_dir)) is None:
                if self._process.poll() is not None or time.monotonic() > deadline:
                    pytest.fail(f"the gateway did not start:\n{self.log()}", pytrace=False)
                time.sleep(0.01)
        except BaseException:
            self._kill()
            raise
        self.port, self.http_port = address.port, address.http_port
        token = (self.data_dir / TOKEN_FILE).read_text().strip()
        self._control = ControlClient(address.http_host, address.http_port, token)

    def _kill(self) -> None:
        # The journal is whole after a kill, and a polite stop would wait for clients that the test has abandoned.
        self._process.kill()
        self._process.wait()


@pytest.fixture
def fix_gateway_config() -> Path | str | None:
    """The configuration that `fix_gateway` serves. Override this fixture to replace the demo market."""
    return None


@pytest.fixture
def fix_gateway(
    tmp_path_factory: pytest.TempPathFactory, fix_gateway_config: Path | str | None
) -> Iterator[FixGateway]:
    """A fresh FIX gateway on free loopback ports: `host`, `port`, `operate(name, **arguments)`, `restart()`."""
    config = None if fix_gateway_config is None else Path(fix_gateway_config).absolute()
    gateway = FixGateway(tmp_path_factory.mktemp("fix-gateway"), config)
    try:
        yield gateway
    finally:
        gateway._kill()
        # pytest shows this only for a test that failed, where the reasons for rejects are what one wants.
        print(gateway.log(), end="")
