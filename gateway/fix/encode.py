"""Fields to bytes."""

from collections.abc import Iterable
from zlib import adler32

# Adler-32's low half is one plus the sum of the bytes, modulo 65521. That is exact up to this length.
_ADLER_EXACT = 256
_TRAILERS = [b"10=%03d\x01" % total for total in range(256)]


def checksum(data: bytes) -> int:
    if len(data) <= _ADLER_EXACT:
        return (adler32(data) - 1) & 255
    return sum(adler32(data[at : at + _ADLER_EXACT]) - 1 for at in range(0, len(data), _ADLER_EXACT)) & 255


def frame(begin_string: str, body: str) -> bytes:
    """A whole message from its fields, 35 onwards, each ending in SOH."""
    data = f"8={begin_string}\x019={len(body)}\x01{body}".encode("latin-1", "replace")
    return data + _TRAILERS[checksum(data)]


def join_fields(pairs: Iterable[tuple[int, object]]) -> str:
    """A message body. Fields whose value is None or empty are left out, since FIX forbids them."""
    return "".join([f"{tag}={value}\x01" for tag, value in pairs if value is not None and value != ""])
