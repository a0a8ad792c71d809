"""The packets are built by dpkt or captured by tcpdump and dumpcap, so the reader is not checked against itself."""

import gzip
import io
import random
import shutil
import socket
import struct
import subprocess
import time
from contextlib import suppress

import dpkt
import pytest

from gateway.errors import UserError
from tests.support.captures import fix, orders, raws, read

MESSAGES = orders(20)
STREAM = b"".join(MESSAGES)
ETHERNET, NULL, RAW, COOKED, COOKED2 = 1, 0, 101, 113, 276
SYN, ACK, FIN = dpkt.tcp.TH_SYN, dpkt.tcp.TH_ACK, dpkt.tcp.TH_FIN


def ip_packet(seq, data=b"", flags=ACK, back=False, ack=0, port=40000, six=False):
    ports = (9878, port) if back else (port, 9878)
    tcp = dpkt.tcp.TCP(sport=ports[0], dport=ports[1], seq=seq % 2**32, ack=ack, flags=flags, data=data)
    hosts = [bytes(15 if six else 3) + bytes([last]) for last in ((2, 1) if back else (1, 2))]
    if six:
        return bytes(dpkt.ip6.IP6(src=hosts[0], dst=hosts[1], nxt=6, plen=len(tcp), data=tcp))
    return bytes(dpkt.ip.IP(src=hosts[0], dst=hosts[1], p=6, data=tcp))


def framed(packet, link=ETHERNET, vlans=0):
    kind = b"\x86\xdd" if packet[0] >> 4 == 6 else b"\x08\x00"
    return {
        ETHERNET: (bytes(12) + b"\x81\x00\x00\x07" * vlans + kind + packet).ljust(60, b"\0"),
        NULL: struct.pack("<I", 2) + packet,
        RAW: packet,
        COOKED: bytes(14) + kind + packet,
        COOKED2: kind + bytes(18) + packet,
    }[link]


def pcap(frames, link=ETHERNET, writer=dpkt.pcap.Writer):
    file = io.BytesIO()
    out = writer(file, snaplen=65535, linktype=link)
    for number, frame in enumerate(frames):
        out.writepkt(frame, 1_700_000_000 + number)
    return file.getvalue()


def segments(size, first=1000, stream=STREAM, **options):
    return [ip_packet(first + at, stream[at : at + size], **options) for at in range(0, len(stream), size)]


@pytest.mark.parametrize("writer", [dpkt.pcap.Writer, dpkt.pcapng.Writer])
@pytest.mark.parametrize("six", [False, True])
@pytest.mark.parametrize(
    ("link", "vlans"), [(ETHERNET, 0), (ETHERNET, 1), (ETHERNET, 2), (NULL, 0), (RAW, 0), (COOKED, 0), (COOKED2, 0)]
)
def test_every_link_type_and_file_format_gives_the_same_messages(read_bytes, writer, six, link, vlans):
    found, tally = read_bytes(pcap([framed(each, link, vlans) for each in segments(250, six=six)], link, writer))
    assert raws(found) == MESSAGES
    assert found[0].time == 1_700_000_000 * 10**9
    assert not tally.counts


def outer(protocol, payload):
    return framed(bytes(dpkt.ip.IP(src=bytes(4), dst=bytes(4), p=protocol, data=payload)))


WRAPPERS = {
    "mpls": lambda packet: bytes(12) + bytes.fromhex("8847 00010040 00020140") + packet,
    "pppoe": lambda packet: bytes(12) + bytes.fromhex("8864 1100 0001 0000 0021") + packet,
    "ip-in-ip": lambda packet: outer(4, packet),
    "gre with a key": lambda packet: outer(47, bytes.fromhex("2000 0800 00000007") + packet),
    "erspan": lambda packet: outer(47, bytes.fromhex("1000 88be 00000001") + bytes(8) + framed(packet)),
    "vxlan": lambda packet: outer(17, bytes(dpkt.udp.UDP(dport=4789, data=bytes(8) + framed(packet)))),
}


@pytest.mark.parametrize("wrapper", WRAPPERS)
def test_mirrored_and_tunnelled_traffic_is_unwrapped(read_bytes, wrapper):
    assert raws(read_bytes(pcap(map(WRAPPERS[wrapper], segments(250))))[0]) == MESSAGES


def test_a_big_endian_file_with_nanoseconds(read_bytes):
    packet = ip_packet(1, MESSAGES[0])
    head = struct.pack(">IHHiIII", 0xA1B23C4D, 2, 4, 0, 0, 65535, RAW)
    (found,), _ = read_bytes(head + struct.pack(">IIII", 5, 7, len(packet), len(packet)) + packet)
    assert (found.message.raw, found.time) == (MESSAGES[0], 5_000_000_007)


def test_joined_pcapng_files_may_have_different_link_types(read_bytes):
    parts = [
        pcap([framed(ip_packet(1, MESSAGES[link], port=link + 1), link)], link, dpkt.pcapng.Writer)
        for link in (NULL, ETHERNET)
    ]
    assert raws(read_bytes(b"".join(parts))[0]) == MESSAGES[:2]


def test_padding_of_short_frames_is_not_data(read_bytes):
    assert raws(read_bytes(pcap(map(framed, segments(1))))[0]) == MESSAGES


@pytest.mark.parametrize("seed", range(25))
def test_retransmitted_overlapping_and_reordered_segments_give_each_message_once(read_bytes, seed):
    rng = random.Random(seed)
    first = rng.choice([1000, 2**32 - 700])
    packets = segments(rng.randint(40, 400), first)
    packets += rng.sample(segments(rng.randint(90, 300), first), 3)
    rng.shuffle(packets)
    opening = [ip_packet(first - 1, flags=SYN)] if seed % 2 else []
    found, tally = read_bytes(gzip.compress(pcap(map(framed, opening + packets))))
    assert raws(found) == MESSAGES
    assert set(tally.counts) == {"repeated_bytes"}


def test_a_lost_segment_is_reported_and_costs_only_its_own_messages(read_bytes):
    packets = segments(100)
    del packets[5]
    found, tally = read_bytes(pcap(map(framed, packets)))
    starts = [STREAM.index(message) for message in MESSAGES]
    untouched = [each for each, at in zip(MESSAGES, starts, strict=True) if at + len(each) <= 500 or at >= 600]
    assert [each.message.raw for each in found if not each.damage] == untouched
    assert tally.counts["missing_bytes"] == 100


def test_foreign_traffic_is_counted_and_the_opener_is_known(read_bytes):
    answer = fix("35=0|49=VENUE|56=CLIENT|34=1")
    udp = bytes(dpkt.ip.IP(src=bytes(4), dst=bytes(4), p=17, data=dpkt.udp.UDP(data=b"name?")))
    packets = [
        ip_packet(9, flags=SYN),
        ip_packet(49, flags=SYN | ACK, back=True, ack=10),
        udp,
        ip_packet(1, b"GET / HTTP/1.1\r\n\r\n", port=5),
        ip_packet(10, MESSAGES[0]),
        ip_packet(50, answer, back=True),
    ]
    found, tally = read_bytes(pcap(map(framed, packets)))
    assert [(each.message.raw, each.from_client, each.position) for each in found] == [
        (MESSAGES[0], True, 5),
        (answer, False, 6),
    ]
    assert tally.counts == {"foreign_packet": 1, "foreign_bytes": 18}


def test_a_new_connection_may_reuse_the_ports(read_bytes):
    packets = [ip_packet(9, flags=SYN), ip_packet(10, MESSAGES[0]), ip_packet(4, flags=SYN), ip_packet(5, MESSAGES[1])]
    assert raws(read_bytes(pcap(map(framed, packets)))[0]) == MESSAGES[:2]


def test_a_short_snapshot_length_is_reported(read_bytes):
    _, tally = read_bytes(pcap(framed(each)[:120] for each in segments(len(MESSAGES[0]))[:3]))
    assert tally.counts["short_packet"] == 3


def test_an_encrypted_capture_says_that_it_is(read_bytes):
    with pytest.raises(UserError, match="encrypted with TLS"):
        read_bytes(pcap([framed(ip_packet(1, b"\x16\x03\x01" + bytes(200)))]))


@pytest.mark.parametrize("writer", [dpkt.pcap.Writer, dpkt.pcapng.Writer])
def test_a_cut_or_corrupt_file_never_gives_a_traceback(read_bytes, writer):
    data = pcap(map(framed, segments(300)), writer=writer)
    found, tally = read_bytes(data[:-40])
    assert raws(found)[:10] == MESSAGES[:10]
    assert tally.counts["broken_file"] == 1
    rng = random.Random(1)
    for _ in range(300):
        spoiled = bytearray(data)
        for _ in range(3):
            spoiled[rng.randrange(500)] = rng.randrange(256)
        with suppress(UserError):
            read_bytes(spoiled)


# Each tool's own options, and what it prints once it captures. dumpcap is Wireshark's, and writes pcapng.
SNIFFERS = {
    "tcpdump": (["-U", "--immediate-mode"], b"listening on"),
    "dumpcap": (["-q", "-f"], b"File:"),
}


@pytest.mark.parametrize("tool", SNIFFERS)
@pytest.mark.parametrize(("host", "interface"), [("127.0.0.1", "lo"), ("::1", "lo"), ("127.0.0.1", "any")])
def test_a_real_capture_of_our_own_loopback_traffic(tmp_path, tool, host, interface):
    if not shutil.which(tool):
        pytest.skip(f"{tool} is not installed")
    try:
        server = socket.create_server((host, 0), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError:
        pytest.skip(f"{host} is not available")
    port, path = server.getsockname()[1], tmp_path / "live.pcap"
    options, ready = SNIFFERS[tool]
    command = [tool, "-i", interface, "-p", "-s", "4096", "-w", "-", *options, f"host {host} and tcp port {port}"]
    with server, path.open("wb") as file, subprocess.Popen(command, stdout=file, stderr=subprocess.PIPE) as sniffer:
        try:
            if not any(ready in line for line in sniffer.stderr):
                pytest.skip(f"{tool} may not capture here")
            answer = fix("35=5|49=VENUE|56=CLIENT|34=1")
            with socket.create_connection((host, port)) as client, server.accept()[0] as venue:
                for at in range(0, len(STREAM), 333):
                    client.sendall(STREAM[at : at + 333])
                    venue.recv(len(STREAM[at : at + 333]), socket.MSG_WAITALL)
                venue.sendall(answer)
            deadline = time.monotonic() + 30
            while answer not in path.read_bytes() and time.monotonic() < deadline:
                time.sleep(0.02)
        finally:
            sniffer.terminate()
    found, _ = read(path)
    assert raws(found) == [*MESSAGES, answer]
    assert [each.from_client for each in found] == [True] * len(MESSAGES) + [False]
