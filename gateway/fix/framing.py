"""Cuts a byte stream into messages by BodyLength, and checks each CheckSum. A read may end at any byte."""

import re
from typing import NamedTuple

from gateway.fix.encode import checksum

_START = b"8=FIX"
_HEAD = re.compile(rb"8=FIX[^\x01=]{0,12}\x019=([0-9]{1,32})\x01")
_UNFINISHED_HEAD = re.compile(rb"8=FIX[^\x01=]{0,12}(?:\x01(?:9(?:=[0-9]{0,32})?)?)?")
_TRAILER_START = b"\x0110="
_TRAILER_SIZE = len(b"10=000\x01")
_TRAILERS = [b"\x0110=%03d\x01" % total for total in range(256)]


class Damage(NamedTuple):
    """Bytes that are no message. After a `fatal` one the framer reads nothing more."""

    problem: str
    data: bytes
    fatal: bool = False


class Framer:
    """Holds at most one message's bytes, and looks at each byte a bounded number of times."""

    __slots__ = ("_buffer", "_failed", "_in_junk", "_needed", "_seeking_trailer", "max_body_length")

    def __init__(self, max_body_length: int) -> None:
        self.max_body_length = max_body_length
        self._buffer = bytearray()
        self._needed = 0
        self._in_junk = False  # one run of junk is reported once
        self._seeking_trailer = False
        self._failed = False

    def feed(self, data: bytes) -> list[bytes | Damage]:
        """The messages that these bytes complete, and what lay between them, in order."""
        if self._failed:
            return []
        if self._buffer:
            self._buffer += data
            if len(self._buffer) < self._needed:
                return []
            data = bytes(self._buffer)
            self._buffer.clear()
        self._needed = 0
        found: list[bytes | Damage] = []
        position = self._cut(data, found)
        if position < len(data):
            self._buffer += data[position:]
        return found

    def _cut(self, data: bytes, found: list[bytes | Damage]) -> int:
        """Returns where the unfinished rest starts."""
        position, size = 0, len(data)
        while position < size:
            if self._seeking_trailer:
                trailer = data.find(_TRAILER_START, position)
                if trailer < 0:
                    return max(position, size - len(_TRAILER_START) + 1)
                position, self._seeking_trailer = trailer + len(_TRAILER_START), False
            head = _HEAD.match(data, position)
            if head is None:
                resume = self._skip_junk(data, position, found)
                if resume == position:
                    break
                position = resume
                continue
            length, body = int(head[1]), head.end()
            if length > self.max_body_length:
                found.append(Damage(f"BodyLength {length} is over the limit of {self.max_body_length}", head[0], True))
                self._failed = True
                return size
            end = body + length
            stop = end + _TRAILER_SIZE
            if stop > size:
                self._needed = stop - position
                break
            if data[end - 1 : stop] == _TRAILERS[checksum(data[position:end])] and data[body : body + 3] == b"35=":
                found.append(data[position:stop])
                position, self._in_junk = stop, False
            else:
                found.append(_diagnose(data[position:stop], length))
                # Resuming inside the claimed length could take the contents of a data field for a message.
                position, self._seeking_trailer, self._in_junk = end - 1, True, True
        return position

    def _skip_junk(self, data: bytes, position: int, found: list[bytes | Damage]) -> int:
        """Moves to the next place where a message may start; stays if one may be starting here."""
        too_short_to_tell = len(data) - position < len(_START) and _START.startswith(data[position:])
        if too_short_to_tell or _UNFINISHED_HEAD.fullmatch(data, position):
            return position
        resume = data.find(_START, position + 1)
        if resume < 0:
            resume = max(position + 1, len(data) - len(_START) + 1)
        junk = data[position:resume]
        if not self._in_junk and not junk.isspace():
            self._in_junk = True
            found.append(Damage("the bytes do not start with BeginString (8) and BodyLength (9)", junk))
        return resume


def _diagnose(raw: bytes, length: int) -> Damage:
    content, trailer = raw[:-_TRAILER_SIZE], raw[-_TRAILER_SIZE - 1 :]
    if not trailer.startswith(_TRAILER_START):
        return Damage(f"CheckSum (10) is not where BodyLength {length} puts it", raw)
    if trailer != _TRAILERS[checksum(content)]:
        return Damage(f"CheckSum (10) should be {checksum(content):03d}", raw)
    return Damage("MsgType (35) is not the third field", raw)
