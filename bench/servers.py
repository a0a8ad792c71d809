"""Starts the gateway and each baseline as a process of its own, on loopback, with an empty store."""

import importlib.util
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from gateway import resources

GATEWAY, PYTHON, NATIVE, ASYNCIO = "fix-gateway", "QuickFIX, Python", "QuickFIX, C++", "bare asyncio"

_BASELINES = Path(__file__).resolve().parent / "baselines"

# Everything that QuickFIX lets us switch off is off, and it keeps no log.
_QUICKFIX_SETTINGS = """[DEFAULT]
ConnectionType=acceptor
SocketAcceptPort={port}
SocketNodelay=Y
StartTime=00:00:00
EndTime=00:00:00
UseDataDictionary=N
CheckLatency=N
CheckCompID=N
ValidateLengthAndChecksum=N
FileStorePath={store}
BeginString=FIX.4.2
SenderCompID=GATEWAY
"""


class Server(NamedTuple):
    name: str
    command: Callable[[Path, int, Sequence[str]], list[str]]  # from a directory, a port and the sessions
    preload: Path | None = None


class Running(NamedTuple):
    port: int
    pid: int
    seconds_to_listen: float

    def resident_bytes(self) -> int:
        return int(Path(f"/proc/{self.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


def available_servers(build_directory: Path) -> list[Server]:
    servers = [Server(GATEWAY, _gateway_command)]
    loopback = _compile("loopback.cpp", build_directory, "-shared", "-fPIC")
    if loopback and importlib.util.find_spec("quickfix"):
        program = [sys.executable, str(_BASELINES / "quickfix_python.py")]
        servers.append(Server(PYTHON, lambda *place: [*program, _quickfix_settings(*place)], loopback))
    else:
        print(f"Left out: {PYTHON}, which needs the quickfix package and a C++ compiler.", file=sys.stderr)
    if native := _compile("quickfix_native.cpp", build_directory, "-lquickfix", "-lpthread"):
        servers.append(Server(NATIVE, lambda *place: [str(native), _quickfix_settings(*place)], loopback))
    else:
        print(f"Left out: {NATIVE}, which needs a C++ compiler and Debian's libquickfix-dev.", file=sys.stderr)
    ceiling = [sys.executable, str(_BASELINES / "asyncio_loop.py")]
    return [*servers, Server(ASYNCIO, lambda _, port, __: [*ceiling, str(port)])]


@contextmanager
def running(server: Server, sessions: Sequence[str]) -> Iterator[Running]:
    with tempfile.TemporaryDirectory(prefix="fixgw-bench-") as name:
        directory, port = Path(name), _free_port()
        command = server.command(directory, port, sessions)
        environment = os.environ | ({"LD_PRELOAD": str(server.preload)} if server.preload else {})
        log = directory / "output.log"
        with log.open("wb") as output:
            start = time.perf_counter()
            process = subprocess.Popen(command, stdout=output, stderr=output, env=environment)
        try:
            while not _is_listening(port):
                if process.poll() is not None or time.perf_counter() - start > 60:
                    raise ChildProcessError(f"{server.name} did not start: {log.read_text()}")
                time.sleep(0.005)
            yield Running(port, process.pid, time.perf_counter() - start)
        finally:
            process.kill()
            process.wait()


def _gateway_command(directory: Path, port: int, sessions: Sequence[str]) -> list[str]:
    """The whole demo market with its default settings, and the benchmark's sessions."""
    config = shutil.copytree(resources.CONFIG, directory / "config")
    with (config / "gateway.toml").open("a") as file:
        file.writelines(f'\n[sessions.{name}]\nversion = "FIX.4.2"\nfirm = "FIRM1"\n' for name in sessions)
    flags = ["--config", config, "--data", directory / "data", "--port", port, "--http-port", 0]
    return [sys.executable, "-m", "gateway", "serve", *map(str, flags)]


def _quickfix_settings(directory: Path, port: int, sessions: Sequence[str]) -> str:
    path = directory / "acceptor.cfg"
    common = _QUICKFIX_SETTINGS.format(port=port, store=directory / "store")
    path.write_text(common + "".join(f"[SESSION]\nTargetCompID={name}\n" for name in sessions))
    return str(path)


def _compile(source: str, directory: Path, *flags: str) -> Path | None:
    compiler, output = shutil.which(os.environ.get("CXX", "c++")), directory / Path(source).stem
    if compiler is None:
        return None
    # QuickFIX 1.15's headers have exception specifications, which C++17 removed.
    command = [compiler, "-O2", "-std=c++14", "-w", str(_BASELINES / source), "-o", str(output), *flags]
    return output if subprocess.run(command, capture_output=True).returncode == 0 else None


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port: int = probe.getsockname()[1]
        return port


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
