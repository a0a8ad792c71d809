"""A capture's bytes as a stream, whatever it was compressed with and whichever encoding it was saved in."""

import bz2
import codecs
import gzip
import io
import lzma
import os
import stat
import sys
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, BinaryIO

from gateway import resources
from gateway.errors import UserError
from gateway.textfile import wide_or_marked_encoding

STANDARD_INPUT = Path("-")
CHUNK_BYTES = 64 * 1024
MAX_COMPRESSION_LAYERS = 3

_HEAD_BYTES = 16
_DECOMPRESSORS: dict[bytes, Callable[[Any], Any]] = {b"\x1f\x8b": gzip.open, b"\xfd7zXZ": lzma.open}
_ARCHIVES = {b"PK\x03\x04": "zip", b"\x28\xb5\x2f\xfd": "zstd", b"7z\xbc\xaf": "7z", b"\x04\x22\x4d\x18": "lz4"}


def capture_paths(given: Sequence[Path]) -> list[Path]:
    """With no file named, a pipe is read. The shipped examples are found by their path in a checkout."""
    if not given and sys.stdin.isatty():
        raise UserError("name a log or packet capture, such as examples/captures/demo.log, or pipe one in")
    return [_shipped(path) or path for path in given] or [STANDARD_INPUT]


def _shipped(path: Path) -> Path | None:
    example = resources.CAPTURES / path.name
    return example if path.parent == Path("examples/captures") and not path.exists() and example.exists() else None


class _Layer(io.RawIOBase):
    """Shows a stream's first bytes without using them up, and ends quietly where the stream is corrupt."""

    def __init__(self, stream: Any) -> None:
        self.consumed = 0
        self.broken = False
        self._stream = stream
        self._unread = b""
        head = b""
        while len(head) < _HEAD_BYTES and (more := self._next(CHUNK_BYTES)):
            head += more
        self.head = self._unread = head

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._unread or self._next(len(buffer))
        size = min(len(data), len(buffer))
        buffer[:size], self._unread = data[:size], data[size:]
        return size

    def _next(self, size: int) -> bytes:
        try:
            data: bytes = b"" if self.broken else self._stream.read1(size)
        except (OSError, EOFError, zlib.error, lzma.LZMAError):
            self.broken = True
            return b""
        self.consumed += len(data)
        return data


class Source:
    """`head` is the start of the uncompressed bytes, which `stream` has yet to yield."""

    def __init__(self, path: Path, closing: ExitStack) -> None:
        try:
            file: BinaryIO = sys.stdin.buffer if path == STANDARD_INPUT else closing.enter_context(path.open("rb"))
        except OSError as error:
            raise UserError(f"{path}: {error.strerror}") from None
        self.size = _size(file)
        self._layers = [_Layer(file)]
        while decompressor := _decompressor(self._layers[-1].head):
            if len(self._layers) > MAX_COMPRESSION_LAYERS:
                raise UserError(f"{path}: compressed more than {MAX_COMPRESSION_LAYERS} times over")
            self._layers.append(_Layer(closing.enter_context(decompressor(self._layers[-1]))))
        self.head = self._layers[-1].head
        self.stream = io.BufferedReader(self._layers[-1], CHUNK_BYTES)
        self.is_plain_file = len(self._layers) == 1 and path != STANDARD_INPUT and self.size is not None
        if archive := _ARCHIVES.get(self.head[:4]):
            raise UserError(
                f"{path}: this is a {archive} file; unpack it first, or pipe it in (gzip, bzip2 and xz are read)"
            )

    @property
    def consumed(self) -> int:
        return self._layers[0].consumed

    @property
    def broken(self) -> bool:
        return any(layer.broken for layer in self._layers)

    def text_chunks(self) -> Iterator[bytes]:
        """Wide encodings come out as UTF-8. Anything else is left as it is, since FIX counts bytes."""
        encoding = wide_or_marked_encoding(self.head)
        if encoding == "utf-8-sig":
            self.stream.read(len(codecs.BOM_UTF8))
        chunks = iter(lambda: self.stream.read1(CHUNK_BYTES), b"")
        if encoding in (None, "utf-8-sig"):
            return chunks
        return (text.encode() for text in codecs.iterdecode(chunks, str(encoding), errors="replace"))


def _decompressor(head: bytes) -> Callable[[Any], Any] | None:
    if head.startswith(b"BZh") and head[4:10] == b"1AY&SY":
        return bz2.open
    return next((opener for magic, opener in _DECOMPRESSORS.items() if head.startswith(magic)), None)


def _size(file: BinaryIO) -> int | None:
    try:
        status = os.fstat(file.fileno())
    except (OSError, ValueError):
        return None
    return status.st_size if stat.S_ISREG(status.st_mode) else None
