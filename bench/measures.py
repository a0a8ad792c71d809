"""Each measure takes one round on one freshly started server, and returns its figures by name."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count
from random import Random
from statistics import median, quantiles
from typing import NamedTuple

from bench import load, workloads
from bench.servers import GATEWAY, Running, Server, running
from bench.workloads import Workload

ORDERS = 100_000
WARM_UP = 4_000
CANCELS = 20_000
OFFERED_PER_SECOND = 2_000
LATENCY_ORDERS = 10_000

RESTING, MIX, REJECTS = "Resting orders, /s", "Mix, /s", "All rejects, /s"
TEN_SESSIONS, MANY_SESSIONS = "Resting, 10 sessions, /s", "Resting, 200 sessions, /s"
MEDIAN, P99 = "Round trip, median, µs", "Round trip, 99th percentile, µs"
SMALL_BOOK, LARGE_BOOK = "With 100,000 resting, /s", "With 1,000,000 resting, /s"
SHALLOW_CANCELS, DEEP_CANCELS = "Cancels, 24,000 at one price, /s", "Cancels, 204,000 at one price, /s"
BYTES_PER_ORDER, SILENCE = "Memory per resting order, bytes", "Longest silence on the way, ms"
HELP, EXPLAIN, LISTEN = "fixgw --help, ms", "fixgw explain, ms", "fixgw serve to listening, ms"

Figures = dict[str, float]


class Measure(NamedTuple):
    run: Callable[[Server, float], Figures]  # the number scales the amount of work
    has_baselines: bool = True


@contextmanager
def _clients(server: Server, workload: Workload, sessions: int) -> Iterator[tuple[Running, list[load.Client]]]:
    names = [f"BENCH{number}" for number in range(1, sessions + 1)]
    ids = (f"ORD{number:09d}" for number in count(1))
    with running(server, names) as process:
        clients: list[load.Client] = []
        try:
            for name in names:
                requests = workload(Random(name), ids)
                if server.name != GATEWAY:
                    requests = map(workloads.acknowledged, requests)
                clients.append(load.Client(name, process.port, requests))
            load.throughput(clients, WARM_UP)
            yield process, clients
        finally:
            for client in clients:
                client.socket.close()


def _rate(label: str, workload: Workload, sessions: int, server: Server, scale: float) -> Figures:
    with _clients(server, workload, sessions) as (_, clients):
        return {label: load.throughput(clients, int(ORDERS * scale)).per_second}


def _latency(server: Server, scale: float) -> Figures:
    with _clients(server, workloads.resting, 1) as (_, (client,)):
        seconds = load.latencies(client, OFFERED_PER_SECOND, int(LATENCY_ORDERS * scale))
    return {MEDIAN: median(seconds) * 1e6, P99: quantiles(seconds, n=100)[98] * 1e6}


def _large_book(server: Server, scale: float) -> Figures:
    """Eleven equal runs on one book: the second starts with 100,000 orders in it, and the last with 1,000,000."""
    orders = int(ORDERS * scale)
    with _clients(server, workloads.resting, 1) as (process, clients):
        before = process.resident_bytes()
        runs = [load.throughput(clients, orders) for _ in range(11)]
        growth = process.resident_bytes() - before
    return {
        SMALL_BOOK: runs[1].per_second,
        LARGE_BOOK: runs[10].per_second,
        BYTES_PER_ORDER: growth / (11 * orders),
        SILENCE: max(run.longest_silence for run in runs) * 1e3,
    }


def _deep_level(server: Server, scale: float) -> Figures:
    cancels, figures = int(CANCELS * scale), {}
    for label, orders in ((SHALLOW_CANCELS, cancels), (DEEP_CANCELS, 10 * cancels)):
        with _clients(server, partial(workloads.cancels, WARM_UP + orders), 1) as (_, clients):
            load.throughput(clients, orders)
            figures[label] = load.throughput(clients, cancels).per_second
    return figures


def _start_up(server: Server, scale: float) -> Figures:
    with running(server, ()) as process:
        listening = process.seconds_to_listen * 1e3
    return {HELP: _milliseconds("--help"), EXPLAIN: _milliseconds("explain", "20380"), LISTEN: listening}


def _milliseconds(*arguments: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "gateway", *arguments], check=True, stdout=subprocess.DEVNULL)
    return (time.perf_counter() - start) * 1e3


MEASURES = {
    "resting": Measure(partial(_rate, RESTING, workloads.resting, 1)),
    "mix": Measure(partial(_rate, MIX, workloads.mix, 1)),
    "rejects": Measure(partial(_rate, REJECTS, workloads.rejects, 1)),
    "10-sessions": Measure(partial(_rate, TEN_SESSIONS, workloads.resting, 10)),
    "200-sessions": Measure(partial(_rate, MANY_SESSIONS, workloads.resting, 200)),
    "latency": Measure(_latency),
    "large-book": Measure(_large_book, has_baselines=False),
    "deep-level": Measure(_deep_level, has_baselines=False),
    "start-up": Measure(_start_up, has_baselines=False),
}
