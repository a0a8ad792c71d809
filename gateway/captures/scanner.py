"""Finds FIX messages in a stream of bytes that may hold anything else as well.

Each message shows its own delimiter: it is whatever stands between the BeginString and the next tag.
"""

import re
from collections.abc import Iterator

from gateway.captures.escapes import restorations
from gateway.captures.fields import damage_of, split
from gateway.captures.record import Captured, Tally
from gateway.fix.encode import checksum
from gateway.fix.message import DATA_FIELDS, SOH, GarbledError, Message, parse

MAX_MESSAGE_BYTES = 4 * 1024 * 1024

_BEGIN = rb"8=(?i:FIXT?(?:\.[0-9]\.[0-9]|[45][0-4]|\.Latest)(?:\.?SP[0-9])?+)"
# Where an edit has moved BodyLength, only a usual delimiter or a header tag shows where the delimiter ends.
_START = re.compile(_BEGIN + rb"([^=]{1,16}?)(?:9=([0-9]{1,12})\1|(?:9|3[45]|49|5[26]|(?<=[\x01|])[0-9]{1,5})=)")
_WIDE_START = "8=FIX".encode("utf-16-le")
_BARE_START = re.compile(_BEGIN + rb"9=[0-9]")
_CUT_START = re.compile(_BEGIN + rb"[^=\w ]{0,3}9?\s*$")
_HEADLESS = re.compile(rb"(?:(?<![0-9])|(?<=01))35=[0-9A-Za-z]{1,3}?([\x01|;^]|\^A|<SOH>|\\x01|\\001)[0-9]{1,5}=")
_FIELD_START = re.compile(rb"(?:(?<!\w)|(?<=01)|(?<=\^A))[0-9]{1,5}=")
_FRAGMENT = re.compile(rb"(?:[\x01|;]|\^A|SOH.|01)10=[0-9]{3}|\x01[0-9]{1,5}=")
_CHECKSUM = re.compile(rb"[0-9]{1,3}|[^\W\d_]{3}|[?*]{3}|")
_LINE_END = re.compile(rb"[\r\n]")
_BLANK_LINE = re.compile(rb"\n\r?\n")
_DATA_FIELD = re.compile(b"\x01(?:%b)=" % b"|".join(b"%d" % tag for tag in DATA_FIELDS.values()))
_TRAILERS = [b"\x0110=%03d\x01" % total for total in range(256)]
_LONGEST_START = 64
_LONGEST_PREFIX = 4096
_MAX_INNER_TRAILERS = 16

# The message, its damage, and where it ends in the buffer.
_Found = tuple[Message, tuple[str, ...], int]


class Scanner:
    """Give it bytes in pieces of any size. `position` is the line, unless the owner of a TCP stream sets it."""

    def __init__(self, tally: Tally, lines: bool = True) -> None:
        self.position = 1
        self._tally = tally
        self._lines = lines
        self._buffer = b""
        self._line_has_message = False
        self._line_has_text = False

    def feed(self, data: bytes, final: bool = False) -> Iterator[Captured]:
        """`final` says that nothing follows on from these bytes."""
        buffer = self._buffer + data
        at = 0
        while start := _START.search(buffer, at):
            begin = start.start()
            if begin > at:
                gap = buffer[at:begin]
                # Nearly every gap is one line end and the next line's prefix.
                if self._line_has_message and gap.count(b"\n") == 1 and b"=" not in gap and self._lines:
                    self.position += 1
                else:
                    yield from self._skip(gap)
                at = begin
            found = _sound_message(buffer, start) or _any_message(buffer, start, final)
            if found is None:
                break
            message, damage, at = found
            yield Captured(message, self.position, damage)
            self._line_has_message = True
            if self._lines:
                self.position += buffer.count(b"\n", begin, at)
        if start is None and (final or at < len(buffer)):
            end = len(buffer) if final else self._certainly_no_message(buffer, at)
            yield from self._skip(buffer[at:end] + (b"\n" if final and self._lines else b""))
            at = end
        self._buffer = buffer[at:]

    def _certainly_no_message(self, buffer: bytes, at: int) -> int:
        end = max(at, len(buffer) - _LONGEST_START)
        if not self._lines:
            return end
        line_start = buffer.rfind(b"\n", at, end) + 1
        return max(at, line_start) if end - max(at, line_start) < _LONGEST_PREFIX else end

    def _skip(self, gap: bytes) -> Iterator[Captured]:
        """Accounts for the bytes between messages, and rescues messages that have lost their start."""
        if not self._lines:
            self._tally.add("foreign_bytes", self.position, len(gap))
            yield from self._rescue(gap)
            return
        for line in gap.splitlines(keepends=True):
            yield from self._rescue(line)
            self._line_has_text = self._line_has_text or bool(line.strip(b" \t\r\n\x00\x1a"))
            if line.endswith((b"\n", b"\r")):
                if self._line_has_text and not self._line_has_message:
                    self._tally.add("junk_line", self.position)
                self._line_has_message = self._line_has_text = False
                self.position += 1

    def _rescue(self, text: bytes) -> Iterator[Captured]:
        if b"=" not in text:
            return
        if _WIDE_START in text:
            # Appending with PowerShell leaves lines of UTF-16 in a file that starts otherwise.
            for captured in Scanner(Tally()).feed(text.replace(b"\0", b""), final=True):
                yield Captured(captured.message, self.position, captured.damage)
                self._line_has_message = True
            return
        if bare := _BARE_START.findall(text):
            self._tally.add("no_delimiter", self.position, len(bare))
        elif self._lines and (headless := _HEADLESS.search(text)):
            delimiter = headless[1]
            trailer = text.find(delimiter + b"10=", headless.start())
            end = len(text.rstrip()) if trailer < 0 else _end_of_trailer(text, trailer, delimiter)
            message = _split(text[_first_field(text, headless.start(), delimiter) : end], delimiter)
            yield Captured(message, self.position, damage_of(message))
        elif _FRAGMENT.search(text) or _CUT_START.search(text):
            self._tally.add("fragment", self.position)
        else:
            return
        self._line_has_message = True


def _first_field(text: bytes, msg_type: int, delimiter: bytes) -> int:
    """Where a message without a BeginString starts, since other fields may stand before its MsgType."""
    start = msg_type
    while text.endswith(delimiter, 0, start):
        previous = text.rfind(delimiter, 0, start - len(delimiter))
        field = _FIELD_START.search(text, previous + len(delimiter) if previous >= 0 else 0, start)
        if field is None:
            break
        start = field.start()
    return start


def _sound_message(buffer: bytes, start: re.Match[bytes]) -> _Found | None:
    """The quick way, for a message whose length and checksum are right and whose values hold no delimiter."""
    delimiter, length = start.groups()
    if length is None:
        return None
    body, size = start.end(), int(length)
    if len(delimiter) == 1:
        end = body + size + 7
        if not buffer.startswith(b"10=", end - 7):
            return None
        raw = buffer[start.start() : end]
        if delimiter != b"\x01":
            raw = raw.replace(delimiter, b"\x01")
    else:
        trailer = buffer.find(delimiter + b"10=", body, body + min(size, 4096) * len(delimiter) + 3)
        end = trailer + 2 * len(delimiter) + 6
        raw = buffer[start.start() : end].replace(delimiter, b"\x01")
        if trailer < 0 or len(raw) != body - start.start() - 2 * len(delimiter) + size + 9:
            return None
    if not raw.endswith(_TRAILERS[checksum(raw[:-7])]):
        return None
    try:
        message = parse(raw)
    except GarbledError:
        return None
    if len(message.fields) != len(message.tags) and message.tags.count(10) > 1:
        return None
    return message, ("empty_value",) if "" in message.values else (), end


def _any_message(buffer: bytes, start: re.Match[bytes], final: bool) -> _Found | None:
    """Reads whatever begins at `start`. None if bytes yet to come could change the reading."""
    begin, delimiter = start.start(), start[1]
    body = start.end() - len(delimiter) if start[2] else start.end()
    limit = min(len(buffer), begin + MAX_MESSAGE_BYTES)
    complete = final or limit < len(buffer)
    following = _START.search(buffer, body, limit)
    stop = following.start() if following else limit
    trailer = buffer.find(delimiter + b"10=", body, stop)
    if not complete and not following and (trailer < 0 or len(buffer) < trailer + 2 * len(delimiter) + 6):
        return None

    # The length may lead past what looks like the end, if a value holds a trailer or a whole message.
    if start[2] and (delimiter != b"\x01" or trailer < 0 or _DATA_FIELD.search(buffer, body, trailer)):
        size = int(start[2])
        if not complete and size < MAX_MESSAGE_BYTES and len(buffer) < body + (size + 8) * len(delimiter):
            return None
        announced = _announced_trailer(buffer, start.end(), size, delimiter)
        if announced > trailer:
            found = _read(buffer, begin, announced, delimiter)
            if not found[1] or (found[0].tags.count(10) == 1 and found[0].tags.count(9) == 1):
                return found

    # Where each field has a line, a blank line ends the message.
    line_end = (_BLANK_LINE if _LINE_END.search(delimiter) else _LINE_END).search(buffer, body, stop)
    if trailer >= 0:
        found = _read(buffer, begin, trailer, delimiter)
        if not line_end or line_end.start() > trailer or "wrong_length" not in found[1]:
            return found
    end = line_end.start() if line_end else stop
    return _cut_message(buffer[begin:end], delimiter, end)


def _announced_trailer(buffer: bytes, body: int, size: int, delimiter: bytes) -> int:
    """The delimiter before the CheckSum that BodyLength points to, or -1."""
    mark = delimiter + b"10="
    if size > MAX_MESSAGE_BYTES:
        return -1
    if len(delimiter) == 1:
        return body + size - 1 if buffer.startswith(mark, body + size - 1) else -1
    trailer = body
    for _ in range(_MAX_INNER_TRAILERS):
        trailer = buffer.find(mark, trailer + 1, body + size * len(delimiter) + 3)
        if trailer < 0 or trailer + 1 - body - buffer.count(delimiter, body, trailer) * (len(delimiter) - 1) == size:
            return trailer
    return -1


def _end_of_trailer(buffer: bytes, trailer: int, delimiter: bytes) -> int:
    value = _CHECKSUM.match(buffer, trailer + len(delimiter) + 3)
    assert value is not None
    return value.end()


def _read(buffer: bytes, begin: int, trailer: int, delimiter: bytes) -> _Found:
    end = _end_of_trailer(buffer, trailer, delimiter)
    text, mark = buffer[begin:end].decode("latin-1"), delimiter.decode("latin-1")
    message = split(text, mark)
    damage = damage_of(message)
    if damage:
        for guess in restorations(text, mark):
            if not damage_of(restored := split(*guess)):
                message, damage = restored, ()
                break
    # Editors and loggers trim the last delimiter, or the blanks in it. That loses nothing.
    last = next(form for form in (delimiter, delimiter.rstrip(), b"") if buffer.startswith(form, end))
    return message, damage, end + len(last)


def _cut_message(text: bytes, delimiter: bytes, end: int) -> _Found:
    message = _split(text, delimiter)
    if delimiter != b"\x01":
        # What follows the last delimiter is the stump of a field, not part of the value before it.
        whole, _, stump = text.rpartition(delimiter)
        if stump and b"=" not in stump:
            message = split(_split(whole, delimiter).raw.decode("latin-1") + stump.decode("latin-1"), SOH)
    return message, damage_of(message), end


def _split(text: bytes, delimiter: bytes) -> Message:
    return split(text.decode("latin-1"), delimiter.decode("latin-1"))
