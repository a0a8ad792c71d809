"""Builds captures for tests, without the gateway's own encoder."""

from itertools import count

from gateway.captures.reader import Capture


def fix(fields, version="FIX.4.2"):
    """A whole message from `35=D|49=A|...`. A `¦` stands for a bar inside a value."""
    body = f"{fields}|".replace("|", "\x01").replace("¦", "|").encode("latin-1")
    data = b"8=%b\x019=%d\x01%b" % (version.encode(), len(body), body)
    return data + b"10=%03d\x01" % (sum(data) % 256)


def orders(number, sender="CLIENT"):
    return [
        fix(f"35=D|34={seq}|49={sender}|52=20240102-09:00:00.000|56=VENUE|11=A{seq}|55=XYZ|54=1|38=100|40=2|44=9.5")
        for seq in range(1, number + 1)
    ]


def read(path):
    with Capture(path) as capture:
        return list(capture), capture.tally


def raws(messages):
    return [captured.message.raw for captured in messages]


class Dialogue:
    """Writes a log of one session, numbering each side's messages and moving the clock a millisecond each."""

    def __init__(self, client="CLIENT", venue="VENUE", version="FIX.4.2", lines=None):
        self.lines = [] if lines is None else lines
        self.clock = "20240102-09:00:00"
        self._ends = {"client": (client, venue, count(1)), "venue": (venue, client, count(1))}
        self._version = version

    def client(self, fields, seq=None):
        return self._say("client", fields, seq)

    def venue(self, fields, seq=None):
        return self._say("venue", fields, seq)

    def save(self, path):
        path.write_bytes(b"".join(line + b"\n" for line in self.lines))
        return path

    def _say(self, side, fields, seq):
        sender, target, numbers = self._ends[side]
        msg_type, _, body = fields.partition("|")
        header = f"34={seq or next(numbers)}|49={sender}|52={self.clock}.{len(self.lines) % 1000:03}|56={target}"
        self.lines.append(fix(f"{msg_type}|{header}|{body}".rstrip("|"), self._version))
        return self
