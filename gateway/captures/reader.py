"""Opens a log, a packet capture or a journal, telling which it is from its first bytes."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Self

from gateway.captures import pcapfile
from gateway.captures.escapes import with_plain_equals
from gateway.captures.fields import read_any, without_secrets
from gateway.captures.packets import segment_of
from gateway.captures.record import LOSSES, SKIPPED, Captured, Tally
from gateway.captures.scanner import Scanner
from gateway.captures.source import STANDARD_INPUT, Source
from gateway.captures.tcp import Reassembler
from gateway.errors import UserError
from gateway.store import schema
from gateway.store.entry import Entry
from gateway.store.reader import JournalReader

LOG, PACKETS, JOURNAL = "log", "packets", "journal"

_UNITS = {LOG: "line", PACKETS: "packet", JOURNAL: "entry"}
_SQLITE = b"SQLite format 3\x00"


class Capture:
    """A context manager, to be read once: `with Capture(path) as capture: for captured in capture: ...`.

    `path` may be `-` for standard input, or a data directory. A capture without any FIX is a UserError at its end.
    """

    def __init__(self, path: Path) -> None:
        self.name = "standard input" if path == STANDARD_INPUT else str(path)
        self.tally = Tally()
        self._entries_read = 0
        with ExitStack() as closing:
            if path != STANDARD_INPUT and path.is_dir():
                if not (path / schema.FILE_NAME).exists():
                    raise UserError(f"{path}: a directory without a journal; name the capture files themselves")
                path /= schema.FILE_NAME
            self._source = source = Source(path, closing)
            self.kind = PACKETS if pcapfile.is_packet_capture(source.head) else LOG
            if source.head.startswith(_SQLITE):
                self.kind = JOURNAL
                self._journal = closing.enter_context(JournalReader(self._on_disk(path, closing)))
                self._first_id, self._last_id = self._journal.id_range()
            self._closing = closing.pop_all()
        self.unit = _UNITS[self.kind]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._closing.close()

    def progress(self) -> tuple[int, int | None]:
        """How much has been read, and of how much if that is known."""
        if self.kind == JOURNAL:
            return self._entries_read, self._last_id - self._first_id + 1
        return self._source.consumed, self._source.size

    def __iter__(self) -> Iterator[Captured]:
        for event in self.events():
            if type(event) is Captured:
                yield event

    def events(self) -> Iterator[Captured | Entry]:
        """The messages and, from a journal, the operations, starts, logons and logouts between them."""
        tally = self.tally
        events = {LOG: self._logged, PACKETS: self._reassembled, JOURNAL: self._journalled}[self.kind]()
        position = 0
        for event in events:
            if type(event) is Captured:
                tally.messages += 1
                position, fields = event.position, event.message.fields
                if event.damage:
                    tally.damaged += 1
                    for kind in event.damage:
                        tally.add(kind, position)
                if 554 in fields or 96 in fields or 925 in fields or 1402 in fields or 1404 in fields:
                    event.message = without_secrets(event.message, sound=not event.damage)
            yield event
        if self._source.broken:
            tally.add("broken_file", position)
        if not tally.messages:
            raise NoFixError(f"{self.name}: no FIX message in it ({self._contents()})")

    def _logged(self) -> Iterator[Captured | Entry]:
        scanner = Scanner(self.tally)
        for chunk in with_plain_equals(self._source.text_chunks()):
            yield from scanner.feed(chunk)
        yield from scanner.feed(b"", final=True)

    def _reassembled(self) -> Iterator[Captured | Entry]:
        reassembler = Reassembler(self.tally)
        number = 0
        try:
            for number, (link, time, frame) in enumerate(pcapfile.frames(self._source.stream.read), 1):
                segment = segment_of(link, frame)
                if isinstance(segment, str):
                    self.tally.add(segment, number)
                else:
                    segment.packet, segment.time = number, time
                    yield from reassembler.add(segment)
        except pcapfile.BrokenFileError:
            if not self._source.broken:
                self.tally.add("broken_file", number)
        yield from reassembler.close()

    def _journalled(self) -> Iterator[Captured | Entry]:
        for entry in self._journal.entries():
            # A running gateway may write faster than we read.
            if entry.id > self._last_id:
                return
            self._entries_read += 1
            if entry.kind in schema.MESSAGE_KINDS:
                from_client = entry.kind == schema.RECEIVED
                yield Captured(read_any(entry.data), entry.id, (), entry.time, from_client, entry)
            else:
                yield entry

    def _on_disk(self, path: Path, closing: ExitStack) -> Path:
        """SQLite needs a file, so a piped or compressed journal is written out first."""
        if self._source.is_plain_file:
            return path
        copy = Path(closing.enter_context(tempfile.TemporaryDirectory())) / schema.FILE_NAME
        with copy.open("wb") as file:
            shutil.copyfileobj(self._source.stream, file)
        return copy

    def _contents(self) -> str:
        if self.kind == JOURNAL:
            return "nobody has logged on yet"
        kinds = LOSSES | SKIPPED
        found = [f"{kinds[kind]}: {count:,}" for kind, count in self.tally.among(kinds).items()]
        return "; ".join(found) or ("it has no TCP data" if self.kind == PACKETS else "it is empty")


class NoFixError(UserError):
    """The capture was read to its end, and holds no FIX message."""
