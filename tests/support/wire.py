"""FIX by hand, sharing no code with the gateway: a client that does only what the test tells it to."""

import re
import socket
import time
from collections import deque

from tests.support.server import PATIENCE

_HEAD = re.compile(rb"8=FIX[^\x01]*\x019=([0-9]+)\x01")
_DATA_FOLLOWS = re.compile(r"95=[0-9]{1,9}\x0196=|354=[0-9]{1,9}\x01355=")


def timestamp(nanoseconds):
    seconds, rest = divmod(nanoseconds, 10**9)
    return f"{time.strftime('%Y%m%d-%H:%M:%S', time.gmtime(seconds))}.{rest // 10**6:03d}"


def with_checksum(data):
    return data + b"10=%03d\x01" % (sum(data) % 256)


def framed(body, begin_string="FIX.4.4"):
    """`body` is bytes as they are, or text in which | stands for SOH."""
    if isinstance(body, str):
        body = body.replace("|", "\x01").encode("latin-1")
    return with_checksum(b"8=%s\x019=%d\x01%s" % (begin_string.encode(), len(body), body))


class Fields(dict):
    """A message by tag, with its bytes as `raw`."""

    def __init__(self, raw):
        self.raw = raw
        text, position, length = raw.decode("latin-1"), 0, None
        while position < len(text):
            equals = text.index("=", position)
            end = text.index("\x01", equals) if length is None else equals + 1 + length
            tag, value = text[position:equals], text[equals + 1 : end]
            self.setdefault(int(tag), value)
            position = end + 1
            length = int(value) if _DATA_FOLLOWS.match(text, equals - len(tag)) else None

    def show(self, *tags):
        """Those of these fields that are present, as `35=3 45=2`."""
        return " ".join(f"{tag}={self[tag]}" for tag in tags if tag in self)


def cut_messages(buffer):
    """Takes the whole messages off the front of a bytearray. Their framing must be sound."""
    messages, position = [], 0
    while (head := _HEAD.match(buffer, position)) and (end := head.end() + int(head[1]) + 7) <= len(buffer):
        raw = bytes(buffer[position:end])
        assert raw == with_checksum(raw[:-7]), raw
        messages.append(Fields(raw))
        position = end
    del buffer[:position]
    return messages


class Sender:
    """Fills in the header and counts outgoing numbers. A subclass supplies `write` and `now`."""

    def __init__(self, name, begin_string, next_out=1):
        self.name = name
        self.begin_string = begin_string
        self.next_out = next_out

    def encode(self, msg_type, body="", seq=None, sent=None):
        """With `seq`, the count stays as it is."""
        if seq is None:
            seq, self.next_out = self.next_out, self.next_out + 1
        if isinstance(body, str):
            body = (f"{body}|" if body else "").replace("|", "\x01").encode("latin-1")
        header = f"35={msg_type}\x0149={self.name}\x0156=GATEWAY\x0134={seq}\x0152={sent or timestamp(self.now())}\x01"
        return framed(header.encode("latin-1") + body, self.begin_string)

    def send(self, msg_type, body="", seq=None, sent=None):
        return self.write(self.encode(msg_type, body, seq, sent))

    def send_logon(self, more="", heartbeat=30, seq=None):
        version = "1137=9" if self.begin_string == "FIXT.1.1" else ""
        return self.send("A", "|".join(filter(None, ["98=0", f"108={heartbeat}", more, version])), seq)


class TcpClient(Sender):
    """Connects to a test's own server on loopback."""

    now = staticmethod(time.time_ns)

    def __init__(self, port, name="MEMBER1", begin_string="FIX.4.2", next_out=1, tls=None):
        super().__init__(name, begin_string, next_out)
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=PATIENCE)
        if tls is not None:
            self.socket = tls.wrap_socket(self.socket, server_hostname="localhost")
        self._buffer = bytearray()
        self._unread = deque()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.socket.close()

    def write(self, data):
        self.socket.sendall(data)

    def log_on(self, more="", heartbeat=0):
        self.send_logon(more, heartbeat)
        answer = self.read()
        assert answer is not None and answer[35] == "A", answer
        return self

    def read(self):
        """The next message, or None once the gateway has closed the line."""
        while not self._unread:
            try:
                data = self.socket.recv(1 << 16)
            except ConnectionError:
                return None
            if not data:
                return None
            self._buffer += data
            self._unread.extend(cut_messages(self._buffer))
        return self._unread.popleft()

    def read_to_end(self):
        return list(iter(self.read, None))

    def ping(self, name="ping"):
        """Everything that arrives before the answer to a TestRequest."""
        self.send("1", f"112={name}")
        messages = []
        while (message := self.read()).get(112) != name:
            messages.append(message)
        return messages
