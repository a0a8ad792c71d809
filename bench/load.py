"""The load: FIX sessions whose requests are encoded before the clock starts and whose answers are checked after."""

import re
import select
import socket
import time
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice
from typing import NamedTuple

from bench.workloads import Answer, Request

IN_FLIGHT = 2_000  # requests without an answer yet, over all sessions
PATIENCE = 30
_OVERSLEEP = 120e-6  # what a timed wait may overrun by; the last stretch before a request is spun instead

_END = b"\x0110="
_MESSAGE = re.compile(rb"(8=FIX\.4\.2\x019=(\d+)\x01(.*?\x01))10=(\d{3})\x01", re.DOTALL)
_FIELD = re.compile(r"\x01(34|35|11|150|9955)=([^\x01]*)")


class WrongAnswerError(Exception):
    pass


class Throughput(NamedTuple):
    per_second: float
    longest_silence: float  # seconds without any answer


class Client:
    def __init__(self, name: str, port: int, requests: Iterator[Request]) -> None:
        self.name = name
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=PATIENCE)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._requests = requests
        self._next_out = 1
        self._next_in = 2
        self.prepare(0)
        self.socket.sendall(self._encode("A", "98=0\x01108=600\x01", _timestamp()))
        while not self.answered:
            self.read()
        if b"\x0135=A\x01" not in b"".join(self._chunks):
            raise WrongAnswerError(f"{name}: the Logon was answered by {b''.join(self._chunks)!r}")
        self.socket.setblocking(False)

    def prepare(self, count: int) -> None:
        self._batch = list(islice(self._requests, count))
        now = _timestamp()
        self.frames = [
            self._encode(each.msg_type, f"11={each.cl_ord_id}\x01{each.fields}60={now}\x01", now)
            for each in self._batch
        ]
        self.answers_due = list(accumulate(len(each.answers) for each in self._batch))
        self.sent = self.answered = 0
        self.unsent = self._tail = b""
        self._chunks: list[bytes] = []

    @property
    def completed(self) -> int:
        return bisect_right(self.answers_due, self.answered)

    def send_up_to(self, count: int) -> None:
        if count > self.sent:
            self.unsent += b"".join(self.frames[self.sent : count])
            self.sent = count
        if self.unsent:
            try:
                self.unsent = self.unsent[self.socket.send(self.unsent) :]
            except BlockingIOError:
                return

    def read(self) -> None:
        chunk = self.socket.recv(1 << 20)
        if not chunk:
            raise WrongAnswerError(f"{self.name}: disconnected after {b''.join(self._chunks)[-300:]!r}")
        self._chunks.append(chunk)
        # A message counts once its last byte is here, which is four bytes after `10=`.
        data = self._tail + chunk
        self.answered += data.count(_END, 0, max(len(data) - 4, 0))
        self._tail = data[-len(_END) - 3 :]

    def verify(self) -> None:
        """Every answer is well framed, in sequence, and the one that its request calls for."""
        found: Counter[Answer] = Counter()
        for content, length, body, checksum in _MESSAGE.findall(b"".join(self._chunks)):
            fields = dict(_FIELD.findall(content.decode("latin-1")))
            if (int(length), int(checksum), int(fields["34"])) != (len(body), sum(content) % 256, self._next_in):
                raise WrongAnswerError(f"{self.name}: wrong length, checksum or sequence number: {content!r}")
            self._next_in += 1
            found[fields["35"], fields.get("11", ""), fields.get("150"), fields.get("9955")] += 1
        expected = Counter(answer for request in self._batch for answer in request.answers)
        if found != expected:
            missing, surplus = list(expected - found)[:3], list(found - expected)[:3]
            raise WrongAnswerError(f"{self.name}: expected {missing}, got {surplus}")

    def _encode(self, msg_type: str, fields: str, now: str) -> bytes:
        body = f"35={msg_type}\x0134={self._next_out}\x0149={self.name}\x0152={now}\x0156=GATEWAY\x01{fields}"
        self._next_out += 1
        content = f"8=FIX.4.2\x019={len(body)}\x01{body}".encode()
        return b"%s10=%03d\x01" % (content, sum(content) % 256)


def throughput(clients: Sequence[Client], total: int) -> Throughput:
    """Sends as fast as the answers come."""
    count, window = total // len(clients), IN_FLIGHT // len(clients)
    for client in clients:
        client.prepare(count)
    waiting = {client.socket.fileno(): client for client in clients}
    with select.epoll() as poller:
        for descriptor in waiting:
            poller.register(descriptor, select.EPOLLIN)
        silence = 0.0
        start = heard = time.perf_counter()
        for client in clients:
            client.send_up_to(min(window, count))
        while waiting and (events := poller.poll(PATIENCE)):
            now = time.perf_counter()
            silence, heard = max(silence, now - heard), now
            for descriptor, _ in events:
                client = waiting[descriptor]
                client.read()
                completed = client.completed
                client.send_up_to(min(completed + window, count))
                if completed == count:
                    poller.unregister(descriptor)
                    del waiting[descriptor]
        elapsed = time.perf_counter() - start
    for client in clients:
        client.verify()
    return Throughput(count * len(clients) / elapsed, silence)


def latencies(client: Client, per_second: int, count: int) -> list[float]:
    """Seconds from when each request was due, not from when it left, so that a stall counts for all it delays."""
    client.prepare(count)
    result: list[float] = []
    start = now = time.perf_counter()
    while len(result) < count and now - start < count / per_second + PATIENCE:
        client.send_up_to(min(int((now - start) * per_second) + 1, count))
        # It sleeps when it can: a virtual machine that keeps all its cores busy may be paused by its host.
        sleep = start + client.sent / per_second - time.perf_counter() - _OVERSLEEP
        if select.select([client.socket], [], [], max(sleep, 0))[0]:
            client.read()
            now = time.perf_counter()
            result.extend(now - start - index / per_second for index in range(len(result), client.completed))
        now = time.perf_counter()
    client.verify()
    return result


def _timestamp() -> str:
    return time.strftime("%Y%m%d-%H:%M:%S.000", time.gmtime())
