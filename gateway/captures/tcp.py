"""Puts TCP streams back together and finds the FIX messages in them."""

import heapq
from collections import OrderedDict, deque
from collections.abc import Iterator

from gateway.captures.packets import ACK, FIN, RST, SYN, Segment
from gateway.captures.record import Captured, Tally
from gateway.captures.scanner import Scanner

MAX_STREAMS = 20_000
MAX_WAITING_BYTES = 32 * 1024 * 1024

# How many packets ahead we look for a segment that the capture shows out of order.
_LOOK_AHEAD = 64
_SEGMENT_OVERHEAD = 256
_TLS_RECORDS = (b"\x16\x03", b"\x17\x03")
_WRAP = 1 << 32


class _Stream:
    """One direction of a connection. Offsets count its bytes from the first that we expect."""

    def __init__(self, first_seq: int, from_client: bool | None, tally: Tally) -> None:
        self.first_seq = first_seq
        self.from_client = from_client
        self.next = 0
        self.waiting: list[tuple[int, int, Segment]] = []
        self.waiting_bytes = 0
        self.carries_fix = False
        self._time: int | None = None
        self._tally = tally
        # Holes in foreign traffic lose nothing, so these count only once the stream has shown some FIX.
        self._losses = Tally()
        self._scanner = Scanner(self._losses, lines=False)

    def offset(self, seq: int) -> int:
        """The offset nearest to the next one, since sequence numbers wrap."""
        return self.next + (seq - self.first_seq - self.next + _WRAP // 2) % _WRAP - _WRAP // 2

    def is_next(self, segment: Segment) -> bool:
        """Whether this is the usual segment: whole, in its turn, and in a stream known to carry FIX."""
        in_turn = segment.seq == (self.first_seq + self.next) % _WRAP and not self.waiting
        return (
            in_turn
            and self.carries_fix
            and not segment.flags & (SYN | FIN | RST)
            and len(segment.data) == segment.length
        )

    def append(self, segment: Segment) -> Iterator[Captured]:
        self._scanner.position = segment.packet
        self._time = max(self._time or 0, segment.time) if segment.time is not None else self._time
        self.next += segment.length
        return self._scan(segment.data) if segment.length else iter(())

    def add(self, segment: Segment) -> Iterator[Captured]:
        offset = self.offset(segment.seq + (1 if segment.flags & SYN else 0))
        heapq.heappush(self.waiting, (offset, segment.packet, segment))
        self.waiting_bytes += len(segment.data) + _SEGMENT_OVERHEAD
        yield from self._drain()

    def skip_to(self, offset: int) -> Iterator[Captured]:
        """Gives up waiting for the bytes before `offset`."""
        while self.next < offset:
            yield from self._hole(min(offset, self.waiting[0][0]) if self.waiting else offset)
            yield from self._drain()

    def skip_holes(self) -> Iterator[Captured]:
        while self.waiting:
            yield from self.skip_to(self.waiting[0][0])

    def close(self) -> Iterator[Captured]:
        yield from self.skip_holes()
        yield from self._scan(b"", final=True)

    def report(self) -> None:
        for kind, count in self._losses.counts.items():
            if self.carries_fix or kind in ("foreign_bytes", "tls_stream", "repeated_bytes"):
                self._tally.add(kind, self._losses.first[kind], count)

    def _drain(self) -> Iterator[Captured]:
        while self.waiting and self.waiting[0][0] <= self.next:
            offset, packet, segment = heapq.heappop(self.waiting)
            self.waiting_bytes -= len(segment.data) + _SEGMENT_OVERHEAD
            seen = min(self.next - offset, segment.length)
            self._losses.add("repeated_bytes", packet, seen)
            if seen == segment.length:
                continue
            self._scanner.position = packet
            if segment.time is not None:
                self._time = max(self._time or 0, segment.time)
            if not self.next and segment.data.startswith(_TLS_RECORDS):
                self._losses.add("tls_stream", packet)
            data = segment.data[seen:]
            self.next += len(data)
            if b"8=FIX" in data:
                self.carries_fix = True
            yield from self._scan(data)
            if len(segment.data) < segment.length:
                self._losses.add("short_packet", packet)
                yield from self._hole(offset + segment.length)

    def _hole(self, end: int) -> Iterator[Captured]:
        self._losses.add("missing_bytes", self._scanner.position, end - self.next)
        self.next = end
        return self._scan(b"", final=True)

    def _scan(self, data: bytes, final: bool = False) -> Iterator[Captured]:
        for captured in self._scanner.feed(data, final):
            self.carries_fix = True
            captured.seen_at, captured.from_client = self._time, self.from_client
            yield captured


class Reassembler:
    """Takes the segments of any number of connections, in the order captured."""

    def __init__(self, tally: Tally) -> None:
        self._tally = tally
        self._streams: OrderedDict[tuple[bytes, bytes], _Stream] = OrderedDict()
        self._ahead: deque[Segment] = deque()
        self._waiting_bytes = 0

    def add(self, segment: Segment) -> Iterator[Captured]:
        self._ahead.append(segment)
        return self._take(self._ahead.popleft()) if len(self._ahead) > _LOOK_AHEAD else iter(())

    def close(self) -> Iterator[Captured]:
        while self._ahead:
            yield from self._take(self._ahead.popleft())
        while self._streams:
            yield from self._forget(next(iter(self._streams)))

    def _take(self, segment: Segment) -> Iterator[Captured]:
        key = (segment.source, segment.target)
        stream = self._streams.get(key)
        if stream and not self._waiting_bytes and stream.is_next(segment):
            self._streams.move_to_end(key)
            return stream.append(segment)
        return self._take_unusual(segment, key, stream)

    def _take_unusual(self, segment: Segment, key: tuple[bytes, bytes], stream: _Stream | None) -> Iterator[Captured]:
        if stream and segment.flags & SYN and stream.first_seq != (segment.seq + 1) % _WRAP:
            yield from self._forget(key)
            stream = None
        if stream is None:
            if not segment.length and not segment.flags & SYN:
                return
            if len(self._streams) >= MAX_STREAMS:
                yield from self._forget(next(iter(self._streams)))
            stream = self._streams[key] = self._open(segment)
        self._streams.move_to_end(key)

        reverse = self._streams.get((segment.target, segment.source))
        if reverse and reverse.waiting and segment.flags & ACK:
            yield from self._counting(reverse, self._skip_acknowledged(reverse, segment))
        if segment.length and not segment.flags & RST:
            yield from self._counting(stream, stream.add(segment))
        if segment.flags & FIN and not stream.waiting and not self._coming(*key):
            yield from stream.skip_to(stream.offset(segment.seq) + segment.length)
            yield from stream.close()
        if self._waiting_bytes > MAX_WAITING_BYTES:
            fullest = max(self._streams.values(), key=lambda candidate: candidate.waiting_bytes)
            yield from self._counting(fullest, fullest.skip_holes())

    def _open(self, segment: Segment) -> _Stream:
        if segment.flags & SYN:
            return _Stream((segment.seq + 1) % _WRAP, not segment.flags & ACK, self._tally)
        # The capture began in mid-connection, and its first segment need not be the earliest.
        stream = _Stream(segment.seq, None, self._tally)
        earlier = [stream.offset(later.seq) for later in self._coming(segment.source, segment.target)]
        stream.first_seq = (segment.seq + min([0, *(at for at in earlier if at > -MAX_WAITING_BYTES)])) % _WRAP
        return stream

    def _coming(self, source: bytes, target: bytes) -> list[Segment]:
        """The data in view for one stream, up to the next connection on the same ports."""
        found = []
        for later in self._ahead:
            if later.source == source and later.target == target:
                if later.flags & SYN:
                    break
                if later.length:
                    found.append(later)
        return found

    def _skip_acknowledged(self, stream: _Stream, ack: Segment) -> Iterator[Captured]:
        """Bytes that the peer has acknowledged will not be sent again: the capture missed them."""
        coming = [stream.offset(later.seq) for later in self._coming(ack.target, ack.source)]
        end = min([stream.offset(ack.ack), stream.waiting[0][0], *(at for at in coming if at >= stream.next)])
        yield from stream.skip_to(end)

    def _forget(self, key: tuple[bytes, bytes]) -> Iterator[Captured]:
        stream = self._streams.pop(key)
        self._waiting_bytes -= stream.waiting_bytes
        yield from stream.close()
        stream.report()

    def _counting(self, stream: _Stream, messages: Iterator[Captured]) -> Iterator[Captured]:
        """Runs one of the stream's generators, and keeps the total of waiting bytes true."""
        self._waiting_bytes -= stream.waiting_bytes
        yield from messages
        self._waiting_bytes += stream.waiting_bytes
