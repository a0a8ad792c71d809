"""How fast `fixgw decode` reads, beside simplefix parsing the same log, and its memory at ten times the size.

    python bench/decode.py [--messages 100000]

Rates are messages per second of CPU time of the whole command, start-up included, with the output discarded.
"""

import argparse
import os
import platform
import random
import struct
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from gateway.fix.encode import frame
from gateway.fix.timestamps import SECOND, format_timestamp

START = 1_767_344_400 * SECOND
REJECTED_SHARE = 0.02
DECODE = ["-m", "gateway", "decode"]
BASELINE = """
import sys, simplefix
parser, count = simplefix.FixParser(), 0
for line in open(sys.argv[1], "rb"):
    parser.append_buffer(line[line.index(b"8=FIX") : -1])
    count += parser.get_message() is not None
print(count, "messages", file=sys.stderr)
"""


def traffic() -> Iterator[tuple[int, bool, bytes]]:
    """Orders and their answers, without end: the time, whether the client speaks, and the message."""
    rng = random.Random(1)
    for seq in range(1, sys.maxsize):
        now = START + seq * 1_000_000
        stamp = format_timestamp(now)
        size = rng.randint(1, 50) * 100
        side, price = rng.randint(1, 2), rng.randint(4500, 5500) / 100
        order = f"11=C{seq}|55=ACME|54={side}|38={size}|40=2|44={price}|59=0|60={stamp}|"
        if rng.random() < REJECTED_SHARE:
            outcome = "37=NONE|150=8|39=8|151=0|9955=20380|103=3|58=Price invalid for tick|"
        else:
            outcome = f"37={seq}|150=0|39=0|151={size}|"
        request = f"35=D|49=MEMBER1|56=GATEWAY|34={seq}|52={stamp}|{order}21=1|47=1|"
        answer = f"35=8|49=GATEWAY|56=MEMBER1|34={seq}|52={stamp}|{order}17=E{seq}|20=0|14=0|6=0|{outcome}"
        for from_client, body in ((True, request), (False, answer)):
            yield now, from_client, frame("FIX.4.2", body.replace("|", "\x01"))


def write_log(path: Path, count: int) -> Path:
    with path.open("wb") as file:
        for now, _, raw in islice(traffic(), count):
            file.write(b"%b : %b\n" % (format_timestamp(now).encode(), raw))
    return path


def write_pcap(path: Path, count: int) -> Path:
    """One message a packet, as raw IPv4."""
    offsets = [1, 1]
    with path.open("wb") as file:
        file.write(struct.pack("<IHHiIII", 0xA1B23C4D, 2, 4, 0, 0, 65535, 101))
        for now, from_client, raw in islice(traffic(), count):
            ports = (40000, 9878) if from_client else (9878, 40000)
            ip = struct.pack("!BxHxxxxBBxxII", 0x45, 40 + len(raw), 64, 6, 0x7F000001, 0x7F000001)
            tcp = struct.pack("!HHIIBBHxxxx", *ports, offsets[from_client], offsets[not from_client], 0x50, 0x18, 512)
            offsets[from_client] += len(raw)
            file.write(struct.pack("<IIII", *divmod(now, SECOND), 40 + len(raw), 40 + len(raw)) + ip + tcp + raw)
    return path


def measure(title: str, arguments: list[str], path: Path, count: int) -> None:
    with tempfile.TemporaryFile() as said:
        process = subprocess.Popen([sys.executable, *arguments, str(path)], stdout=subprocess.DEVNULL, stderr=said)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        said.seek(0)
        report = said.read().decode()
    if process.returncode or f"{count} messages\n" not in report.replace(",", ""):
        raise SystemExit(f"{title} did not read {count} sound messages:\n{report}")
    mebibytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{title:<34}{count:>11,}{count / (usage.ru_utime + usage.ru_stime):>14,.0f}{mebibytes:>10.1f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--messages", type=int, default=100_000, help="the smaller log's size")
    count = parser.parse_args().messages
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    print(f"{'':<34}{'messages':>11}{'messages/s':>14}{'peak MiB':>10}")
    with tempfile.TemporaryDirectory() as folder:
        small = write_log(Path(folder, "small.log"), count)
        measure("baseline: simplefix, parse only", ["-c", BASELINE], small, count)
        measure("decode", DECODE, small, count)
        large = write_log(Path(folder, "large.log"), 10 * count)
        for flags in ([], ["--json"], ["--summary"]):
            measure(" ".join(["decode", *flags]), [*DECODE, *flags], large, 10 * count)
        large.unlink()
        for size in (count, 10 * count):
            measure("decode, pcap", DECODE, write_pcap(Path(folder, "packets.pcap"), size), size)


if __name__ == "__main__":
    main()
