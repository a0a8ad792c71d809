"""The two packet capture formats, pcap and pcapng, read as a stream of link-layer frames."""

import struct
from collections.abc import Callable, Iterator

from gateway.fix.timestamps import SECOND

MAX_BLOCK_BYTES = 16 * 1024 * 1024

# Magic number -> nanoseconds in a unit of the time's fraction, and the size of a packet's header.
_PCAP_KINDS = {0xA1B2C3D4: (1000, 16), 0xA1B23C4D: (1, 16), 0xA1B2CD34: (1000, 24)}
_SECTION = b"\x0a\x0d\x0d\x0a"
_INTERFACE, _OLD_PACKET, _SIMPLE_PACKET, _PACKET = 1, 2, 3, 6
_RESOLUTION_OPTION, _OFFSET_OPTION = 9, 14

Read = Callable[[int], bytes]
Frame = tuple[int, int | None, bytes]  # link type, time, bytes


class BrokenFileError(Exception):
    """Nothing more can be read from here on."""


def is_packet_capture(start: bytes) -> bool:
    if start.startswith(_SECTION):
        return start[8:12] in (b"\x1a\x2b\x3c\x4d", b"\x4d\x3c\x2b\x1a")
    return _pcap_byte_order(start) is not None


def frames(read: Read) -> Iterator[Frame]:
    magic = read(4)
    try:
        yield from _pcapng(read) if magic == _SECTION else _pcap(read, magic)
    except (struct.error, IndexError):
        raise BrokenFileError from None


def _pcap_byte_order(start: bytes) -> str | None:
    if int.from_bytes(start[:4], "little") in _PCAP_KINDS:
        return "<"
    return ">" if int.from_bytes(start[:4], "big") in _PCAP_KINDS else None


def _exactly(read: Read, size: int) -> bytes:
    data = read(size) if 0 <= size <= MAX_BLOCK_BYTES else b""
    if len(data) != size:
        raise BrokenFileError
    return data


def _pcap(read: Read, magic: bytes) -> Iterator[Frame]:
    order = _pcap_byte_order(magic)
    unit, header_size = _PCAP_KINDS[struct.unpack(f"{order}I", magic)[0]]
    link = struct.unpack_from(f"{order}I", _exactly(read, 20), 16)[0] & 0xFFFF
    unpack = struct.Struct(f"{order}III").unpack_from
    while header := read(header_size):
        seconds, fraction, size = unpack(header)
        if size > MAX_BLOCK_BYTES:
            raise BrokenFileError
        frame = read(size)
        yield link, seconds * SECOND + fraction * unit, frame
        if len(frame) < size:
            raise BrokenFileError


def _pcapng(read: Read) -> Iterator[Frame]:
    """Each section has its own byte order and interfaces, and each interface its own link type and clock."""
    order = "<"
    interfaces: list[tuple[int, int, int]] = []
    kind = _SECTION
    while kind:
        head = _exactly(read, 8)
        if kind == _SECTION:
            order, interfaces = "<" if head[4] == 0x4D else ">", []
        code, size = struct.unpack(f"{order}II", kind + head[:4])
        body = head[4:] + _exactly(read, size - 12)
        if code == _INTERFACE:
            interfaces.append(_interface(body, order))
        elif code in (_PACKET, _OLD_PACKET):
            layout = "IIII" if code == _PACKET else "HxxIII"
            interface, high, low, captured = struct.unpack_from(order + layout, body)
            link, per_second, offset = interfaces[interface]
            yield link, (high << 32 | low) * SECOND // per_second + offset * SECOND, body[20 : 20 + captured]
        elif code == _SIMPLE_PACKET:
            yield interfaces[0][0], None, body[4:-4][: struct.unpack_from(f"{order}I", body)[0]]
        kind = read(4)


def _interface(body: bytes, order: str) -> tuple[int, int, int]:
    """The link type, the clock's ticks in a second, and its offset in seconds."""
    per_second, offset = 10**6, 0
    at = 8
    while at + 8 <= len(body):
        option, size = struct.unpack_from(f"{order}HH", body, at)
        if option == _RESOLUTION_OPTION:
            per_second = (2 if body[at + 4] & 0x80 else 10) ** (body[at + 4] & 0x7F)
        elif option == _OFFSET_OPTION:
            offset = struct.unpack_from(f"{order}q", body, at + 4)[0]
        at += 4 + (size + 3) // 4 * 4
    return struct.unpack_from(f"{order}H", body)[0], per_second, offset
