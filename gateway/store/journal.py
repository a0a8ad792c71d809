"""The journal's writer: messages, sequence numbers and state, all under one commit."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Self

import msgspec

from gateway.fix.timestamps import to_datetime
from gateway.store import schema
from gateway.store.archive import unused_archive_path
from gateway.store.database import Database, Durability
from gateway.store.lock import lock_directory
from gateway.store.reader import EntryQueries
from gateway.store.records import Records
from gateway.store.schema import RECEIVED, RESENT, SENT, SessionNumbers

_PAGE = 512
_ENTRY = "(NULL, ?, ?, ?, ?, ?, ?, ?, nullif(?, 0))"
_NO_NOTE = 0
_MAX_SEQ = 2**63 - 1


class JournalSettings(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """[journal]"""

    durability: Durability = "process"


class Journal:
    """Nothing is stored until `commit`. After a JournalError, every later commit fails too."""

    def __init__(self, database: Database, lock: sqlite3.Connection | None = None) -> None:
        self.path = database.path
        self.records = Records(database)
        self._database = database
        self._lock = lock
        self._entries: list[object] = []  # the values of _ENTRY, row after row
        self._sessions_shelf = self.records.shelf(schema.SESSIONS_SHELF, SessionNumbers)
        self._sessions: defaultdict[str, SessionNumbers] = defaultdict(SessionNumbers, self._sessions_shelf.items())
        # They reach their shelf only with a flush, so that undoing a step cannot take them back.
        self._renumbered: dict[str, SessionNumbers] = {}

    @classmethod
    def open(cls, directory: Path, settings: JournalSettings | None = None) -> Self:
        lock = lock_directory(directory)
        try:
            return cls(Database(directory / schema.FILE_NAME, (settings or JournalSettings()).durability), lock)
        except BaseException:
            lock.close()
            raise

    @classmethod
    def in_memory(cls) -> Self:
        return cls(Database(None, "process"))

    def sequence_numbers(self, session: str) -> tuple[int, int]:
        numbers = self._sessions[session]
        return numbers.next_in, numbers.next_out

    def set_sequence_numbers(self, session: str, next_in: int, next_out: int) -> None:
        numbers = self._renumbered[session] = self._sessions[session]
        numbers.next_in, numbers.next_out = next_in, next_out

    def start_over(self, session: str) -> None:
        self._sessions[session].run += 1
        self.set_sequence_numbers(session, 1, 1)

    def record_received(self, session: str, seq: int, msg_type: str, raw: bytes, now: int) -> None:
        self._entries += (now, RECEIVED, session, 0, seq, msg_type, bytearray(raw), _NO_NOTE)

    def record_sent(self, session: str, seq: int, msg_type: str, raw: bytes, now: int, note: bytes | None) -> None:
        run = self._sessions[session].run
        self._entries += (now, SENT, session, run, seq, msg_type, bytearray(raw), bytearray(note) if note else _NO_NOTE)

    def record_resent(self, session: str, seq: int, msg_type: str, raw: bytes, now: int) -> None:
        self._entries += (now, RESENT, session, 0, seq, msg_type, bytearray(raw), _NO_NOTE)

    def record_event(self, kind: str, session: str, now: int) -> None:
        self._entries += (now, kind, session, 0, 0, "", b"", _NO_NOTE)

    def record_turn(self, session: str, seq: int, taken: bool, now: int) -> None:
        self._entries += (now, schema.TAKEN if taken else schema.HELD, session, 0, seq, "", b"", _NO_NOTE)

    def record_operation(self, name: str, args: object, now: int, kind: str = schema.OPERATION) -> None:
        data = msgspec.json.encode({"name": name, "args": args})
        self._entries += (now, kind, "", 0, 0, "", data, _NO_NOTE)

    def sent(self, session: str, first: int, last: int) -> Iterator[tuple[int, bytes]]:
        run = self._sessions[session].run
        last = min(last, _MAX_SEQ)
        while first <= last:
            self._flush()
            rows = self._database.read(
                f"SELECT seq, data FROM entries WHERE kind = '{SENT}' AND session = ? AND run = ? "
                f"AND seq BETWEEN ? AND ? ORDER BY seq LIMIT {_PAGE}",
                (session, run, first, last),
            )
            yield from rows
            if len(rows) < _PAGE:
                return
            first = rows[-1][0] + 1

    def reader(self) -> EntryQueries:
        """Sees the entries up to the last commit, through the writer's own connection and on its thread."""
        return EntryQueries(self._database.read)

    def commit(self) -> None:
        self._flush()
        self._database.commit()

    def start_afresh(self, now: int) -> Path | None:
        """Empties the journal, after copying it to the file that is returned. Build a new Exchange on it."""
        self.commit()
        kept = self._keep_copy(now)
        # The new entry goes in first, so that ids keep growing for those who follow the journal.
        self.record_event(schema.START, "", now)
        self._flush()
        self._database.write("DELETE FROM entries WHERE id < (SELECT max(id) FROM entries)")
        self.records.current().write("DELETE FROM records")
        self._database.commit()
        self._sessions.clear()
        return kept

    def close(self) -> None:
        """Drops whatever is not committed."""
        self._database.close()
        if self._lock:
            self._lock.close()

    def _keep_copy(self, now: int) -> Path | None:
        if self.path is None:
            return None
        kept = unused_archive_path(self.path.parent, f"reset-{to_datetime(now):%Y%m%d-%H%M%S}")
        self._database.copy_to(kept)
        return kept

    def _flush(self) -> None:
        for session, numbers in self._renumbered.items():
            self._sessions_shelf.put(session, numbers)
        self._renumbered.clear()
        self.records.flush()
        if self._entries:
            self._database.insert("INSERT OR FAIL INTO entries", _ENTRY, self._entries)
            self._entries.clear()
