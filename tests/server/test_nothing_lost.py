import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from random import Random

import pytest

from gateway.core.address import read_address, remove_address
from tests.support import forking_server
from tests.support.server import PATIENCE, ServerProcess, demo_with, eventually
from tests.support.trader import SYMBOL, Trader, check_accounts

resource = pytest.importorskip("resource", reason="these tests need POSIX processes")

KILLS_UNDER_LOAD = 50
KILLS_WHILE_STARTING = 10


def settle_and_check(directory, traders):
    with ServerProcess(directory) as server:
        for trader in traders:
            trader.catch_up(server.port)
        for trader in traders:
            trader.read_history(server.port)
        check_accounts(traders, server.call("GET", f"/api/books/{SYMBOL}"))


def start_trading(pool, traders, data, requests):
    """Returns once this many more requests have been answered, or a trader has stopped."""

    def progress():
        return sum(len(trader.requests) - len(trader.unanswered) for trader in traders)

    port, before = eventually(lambda: read_address(data)).port, progress()
    running = [pool.submit(trader.trade, port) for trader in traders]
    eventually(lambda: progress() >= before + requests or any(each.done() for each in running))
    return running


def test_sigkill_at_random_moments_loses_and_repeats_nothing(tmp_path):
    random, data = Random(5), tmp_path / "fixgw-data"
    traders = [Trader("MEMBER1", 1), Trader("MEMBER2", 2)]
    lives = [True] * KILLS_UNDER_LOAD + [False] * KILLS_WHILE_STARTING
    random.shuffle(lives)
    command = [sys.executable, forking_server.__file__, data, demo_with(tmp_path, "")[1]]
    with (
        (tmp_path / "serve.log").open("w") as log,
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log, text=True) as starter,
        ThreadPoolExecutor() as pool,
    ):
        for under_load in lives:
            remove_address(data)
            print(file=starter.stdin, flush=True)
            process_id = int(starter.stdout.readline())
            try:
                running = start_trading(pool, traders, data, random.randint(1, 150)) if under_load else []
                time.sleep(random.uniform(0, 0.005 if under_load else 0.03))
            finally:
                with suppress(ProcessLookupError):
                    os.kill(process_id, signal.SIGKILL)
            assert starter.stdout.readline().split() == ["ended", str(-signal.SIGKILL)]
            for each in running:
                each.result()
    settle_and_check(tmp_path, traders)
    assert sum(trader.recoveries for trader in traders) >= KILLS_UNDER_LOAD // 2
    assert sum(len(trader.requests) for trader in traders) >= 50 * KILLS_UNDER_LOAD


def test_full_disk_stops_acknowledgements_and_says_why(tmp_path):
    """The kernel refuses writes past a file size limit, as it does on a full disk."""
    traders = [Trader("MEMBER1", 1)]
    with ServerProcess(
        tmp_path, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2**20, 2**20))
    ) as server:
        traders[0].trade(server.port)
        assert server.process.wait(PATIENCE) == 2
    last_line = server.log().splitlines()[-1]
    assert "journal.sqlite: the journal cannot be written: " in last_line
    assert "Traceback" not in server.log()
    assert traders[0].unanswered
    settle_and_check(tmp_path, traders)
