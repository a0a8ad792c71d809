"""Starts `fixgw serve` as a real process, on free loopback ports."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

from gateway import resources
from gateway.core.address import read_address, remove_address

PATIENCE = 60


def eventually(condition):
    """Waits for the condition, and returns its value."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.002)
    return result


class ServerProcess:
    """`with ServerProcess(tmp_path) as server:` gives `port`, `http_port`, `data`, `call(...)` and `log()`.

    `arguments` go to `fixgw serve`, and `popen` to subprocess.Popen. It can be started again after `stop` or `kill`.
    """

    def __init__(self, directory, *arguments, env=None, **popen):
        self.directory = Path(directory)
        self.data = self.directory / "fixgw-data"
        self.process = None
        self._arguments = [str(argument) for argument in arguments]
        self._log = self.directory / "serve.log"
        self._popen = {"env": os.environ | (env or {}), **popen}

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.kill()

    def start(self):
        remove_address(self.data)
        command = [sys.executable, "-m", "gateway", "serve", "--port", "0", "--http-port", "0", *self._arguments]
        with self._log.open("ab") as log:
            self.process = subprocess.Popen(
                command, cwd=self.directory, stdin=subprocess.DEVNULL, stdout=log, stderr=log, **self._popen
            )
        deadline = time.monotonic() + PATIENCE
        while (address := read_address(self.data)) is None:
            if self.process.poll() is not None or time.monotonic() > deadline:
                self.kill()
                raise AssertionError(f"the server did not start:\n{self.log()}")
            time.sleep(0.005)
        self.host, self.port, self.http_port = address.host, address.port, address.http_port
        return self

    def stop(self):
        """SIGTERM. Returns the exit status."""
        self.process.terminate()
        return self.process.wait(PATIENCE)

    def kill(self):
        self.process.kill()
        self.process.wait()

    def log(self):
        """Standard output and standard error, of every start."""
        return self._log.read_text(errors="replace")

    def wait_for_log(self, text):
        deadline = time.monotonic() + PATIENCE
        while text not in self.log():
            assert time.monotonic() < deadline, f"the log never said {text!r}:\n{self.log()}"
            time.sleep(0.01)

    def call(self, method, path, body=None):
        """A control route's JSON answer. A refusal raises urllib's HTTPError."""
        token = (self.data / "admin.token").read_text().strip()
        request = Request(
            f"http://127.0.0.1:{self.http_port}{path}",
            None if body is None else json.dumps(body).encode(),
            {"Authorization": f"Bearer {token}"},
            method=method,
        )
        with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE) as response:
            return json.load(response)


def demo_with(directory, toml, venues=("utp",)):
    """Writes a configuration of these demo venues and more TOML, and returns the arguments that serve it."""
    path = Path(directory) / "gateway.toml"
    path.write_text(f"include = {json.dumps([str(resources.CONFIG / f'{name}.toml') for name in venues])}\n{toml}")
    return "--config", path
