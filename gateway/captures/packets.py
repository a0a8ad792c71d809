"""Peels the link and IP headers off a frame, down to its TCP segment."""

import struct

import msgspec

FIN, SYN, RST, ACK = 0x01, 0x02, 0x04, 0x10

_ETHERNET = 1
# Link type -> where its EtherType stands, and where the payload starts: Ethernet and Linux's two cooked forms.
_TYPED_LINKS = {_ETHERNET: (12, 14), 113: (14, 16), 276: (0, 20)}
# Link type -> where the IP header starts: BSD loopback, and the raw forms.
_IP_LINKS = {0: 4, 108: 4, 12: 0, 14: 0, 101: 0, 228: 0, 229: 0}
_VLANS = (0x8100, 0x88A8, 0x9100)
_MPLS, _PPPOE, _IP_TYPES = 0x8847, 0x8864, (0x0800, 0x86DD)
_TCP, _UDP, _GRE, _IP_IN_IP = 6, 17, 47, (4, 41)
_IPV6_OPTIONS, _IPV6_FRAGMENT = (0, 43, 60), 44
_VXLAN_PORT = 4789
# What GRE carries -> the bytes before the mirrored Ethernet frame: bridging, and ERSPAN II and III.
_GRE_ETHERNET = {0x6558: 0, 0x88BE: 8, 0x22EB: 12}
_MAX_TUNNELS = 4

_short = struct.Struct("!H").unpack_from
_tcp_header = struct.Struct("!IIBB").unpack_from


class Segment(msgspec.Struct, gc=False):
    source: bytes  # address and port
    target: bytes
    seq: int
    ack: int
    flags: int
    data: bytes
    length: int  # on the wire: more than len(data) if the capture cut the packet
    packet: int = 0
    time: int | None = None


def segment_of(link: int, frame: bytes) -> Segment | str:
    """The frame's TCP segment, or the tally's name for why it has none."""
    try:
        if link in _TYPED_LINKS:
            return _typed(frame, 0, link, 0)
        return _ip(frame, _IP_LINKS[link], 0) if link in _IP_LINKS else "unknown_link"
    except (struct.error, IndexError):
        return "foreign_packet"


def _typed(frame: bytes, at: int, link: int, depth: int) -> Segment | str:
    type_at, payload_at = _TYPED_LINKS[link]
    kind, at = _short(frame, at + type_at)[0], at + payload_at
    while kind in _VLANS:
        kind, at = _short(frame, at + 2)[0], at + 4
    if kind == _MPLS:
        while not frame[at + 2] & 1:
            at += 4
        return _ip(frame, at + 4, depth)
    if kind == _PPPOE:
        return _ip(frame, at + 8, depth)
    return _ip(frame, at, depth) if kind in _IP_TYPES else "foreign_packet"


def _ip(frame: bytes, at: int, depth: int) -> Segment | str:
    version = frame[at] >> 4
    if version == 4:
        protocol, source, target = frame[at + 9], frame[at + 12 : at + 16], frame[at + 16 : at + 20]
        fragment = _short(frame, at + 6)[0] & 0x3FFF
        size = _short(frame, at + 2)[0]
        # A network card that does the segmenting itself leaves the length at zero.
        end = at + size if size else len(frame)
        at += (frame[at] & 15) * 4
    elif version == 6:
        protocol, source, target = frame[at + 6], frame[at + 8 : at + 24], frame[at + 24 : at + 40]
        size = _short(frame, at + 4)[0]
        end = at + 40 + size if size else len(frame)
        at += 40
        while protocol in _IPV6_OPTIONS:
            protocol, at = frame[at], at + 8 + frame[at + 1] * 8
        fragment = 0
        if protocol == _IPV6_FRAGMENT:
            protocol, fragment, at = frame[at], _short(frame, at + 2)[0] & 0xFFF9, at + 8
    else:
        return "foreign_packet"
    if fragment:
        return "ip_fragment" if protocol == _TCP else "foreign_packet"
    if protocol != _TCP:
        return _tunnel(frame, at, protocol, depth + 1) if depth < _MAX_TUNNELS else "foreign_packet"
    seq, ack, words, flags = _tcp_header(frame, at + 4)
    data = at + (words >> 4) * 4
    source, target = source + frame[at : at + 2], target + frame[at + 2 : at + 4]
    return Segment(source, target, seq, ack, flags, frame[data:end], max(0, end - data))


def _tunnel(frame: bytes, at: int, protocol: int, depth: int) -> Segment | str:
    """Switches and clouds deliver mirrored traffic inside these."""
    if protocol in _IP_IN_IP:
        return _ip(frame, at, depth)
    if protocol == _UDP and _short(frame, at + 2)[0] == _VXLAN_PORT:
        return _typed(frame, at + 16, _ETHERNET, depth)
    if protocol == _GRE:
        kind, at = _short(frame, at + 2)[0], at + 4 + 4 * (frame[at] & 0xB0).bit_count()
        if kind in _GRE_ETHERNET:
            return _typed(frame, at + _GRE_ETHERNET[kind], _ETHERNET, depth)
        if kind in _IP_TYPES:
            return _ip(frame, at, depth)
    return "foreign_packet"
