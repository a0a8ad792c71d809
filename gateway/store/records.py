"""The stored state: named shelves of records, with the changes of the current step undoable."""

from collections.abc import Iterator
from typing import Any, Generic, TypeVar

import msgspec

from gateway.store.database import Database

Record = TypeVar("Record")
Key = int | str
Change = tuple[tuple[int, Key], bytes | None]  # a shelf and a key, and the record, or None to delete it

_PAGE = 2048
_MOST_LOGGED_COMMITS = 32
_MOST_LOGGED_CHANGES = 16_384
_encode = msgspec.msgpack.Encoder().encode
_decode_changes = msgspec.msgpack.Decoder(list[Change]).decode


class Records:
    """Changes wait in a list, which is cheap to undo. A read pushes them into their table, under a savepoint.

    A commit only appends them to a log: writing each in its place would cost a whole page. The log is folded into
    the table every so often, when many changes share a page or have cancelled each other out.
    """

    def __init__(self, database: Database) -> None:
        self._database = database
        self._shelf_ids: dict[str, int] = dict(database.read("SELECT name, id FROM shelves"))
        self._new_shelves: list[tuple[str, int]] = []
        log = database.read("SELECT changes FROM record_log ORDER BY id")
        self._changes = [change for (changes,) in log for change in _decode_changes(changes)]
        self._logged_commits = len(log)
        self._logged = self._step_start = len(self._changes)
        self._in_savepoint = False

    def shelf(self, name: str, record_type: type[Record]) -> "Shelf[Record]":
        if name not in self._shelf_ids:
            self._shelf_ids[name] = max(self._shelf_ids.values(), default=0) + 1
            self._new_shelves.append((name, self._shelf_ids[name]))
        return Shelf(self, self._shelf_ids[name], record_type)

    def has_shelves(self, prefix: str) -> bool:
        return any(name.startswith(prefix) for name in self._shelf_ids)

    def count(self, name: str) -> int:
        if name not in self._shelf_ids:
            return 0
        count: int = self.current().read("SELECT count(*) FROM records WHERE shelf = ?", (self._shelf_ids[name],))[0][0]
        return count

    def begin_step(self) -> None:
        """Keeps every change so far. `undo_step` comes back to this point."""
        if self._in_savepoint:
            self._in_savepoint = False
            self._database.control("RELEASE step")
        self._step_start = len(self._changes)

    def undo_step(self) -> None:
        del self._changes[self._step_start :]
        if self._in_savepoint:
            self._database.control("ROLLBACK TO step")

    def flush(self) -> None:
        """Hands everything to the database, for its commit."""
        self.begin_step()
        changes = self._changes
        if self._logged_commits >= _MOST_LOGGED_COMMITS or len(changes) > _MOST_LOGGED_CHANGES:
            self.current()
        elif len(changes) > self._logged:
            self._database.insert("INSERT INTO record_log", "(NULL, ?)", [bytearray(_encode(changes[self._logged :]))])
            self._logged = len(changes)
            self._logged_commits += 1
        if self._new_shelves:
            self._database.write_many("INSERT INTO shelves (name, id) VALUES (?, ?)", self._new_shelves)
            self._new_shelves.clear()

    def current(self, about_to_write: bool = False) -> Database:
        """The database, with every change in it."""
        changes, start = self._changes, self._step_start
        if start:
            self._write(changes[:start])
            del changes[:start]
            self._step_start = 0
        if self._logged:
            self._database.write("DELETE FROM record_log")
            self._logged = self._logged_commits = 0
        if (changes or about_to_write) and not self._in_savepoint:
            self._database.control("SAVEPOINT step")
            self._in_savepoint = True
        if changes:
            self._write(changes)
            changes.clear()
        return self._database

    def _write(self, changes: list[Change]) -> None:
        stored: list[object] = []
        deleted = []
        for place, value in dict(changes).items():
            if value is None:
                deleted.append(place)
            else:
                stored += place
                stored.append(bytearray(value))
        if stored:
            self._database.insert("INSERT OR REPLACE INTO records", "(?, ?, ?)", stored)
        if deleted:
            self._database.write_many("DELETE FROM records WHERE shelf = ? AND key = ?", deleted)


class Shelf(Generic[Record]):
    def __init__(self, records: Records, shelf_id: int, record_type: type[Record]) -> None:
        self._records = records
        self._change = records._changes.append
        self._id = shelf_id
        self._decode = msgspec.msgpack.Decoder(record_type).decode

    def put(self, key: Key, record: Record) -> None:
        self._change(((self._id, key), _encode(record)))

    def delete(self, key: Key) -> None:
        self._change(((self._id, key), None))

    def get(self, key: Key) -> Record | None:
        if isinstance(key, int) and key.bit_length() > 63:
            return None
        rows = self._records.current().read("SELECT value FROM records WHERE shelf = ? AND key = ?", (self._id, key))
        return self._decode(rows[0][0]) if rows else None

    def items(self, start: Key | None = None, stop: Key | None = None) -> Iterator[tuple[Any, Record]]:
        """Reads a page at a time, so the shelf may be changed meanwhile."""
        # SQLite sorts integers before text, and text before blobs.
        low: Key = -(2**63) if start is None else start
        high: Key | bytes = b"" if stop is None else stop
        comparison = ">="
        while True:
            rows = self._records.current().read(
                f"SELECT key, value FROM records WHERE shelf = ? AND key {comparison} ? AND key < ? "
                f"ORDER BY key LIMIT {_PAGE}",
                (self._id, low, high),
            )
            for key, value in rows:
                yield key, self._decode(value)
            if len(rows) < _PAGE:
                return
            low, comparison = rows[-1][0], ">"

    def clear(self) -> None:
        self._records.current(about_to_write=True).write("DELETE FROM records WHERE shelf = ?", (self._id,))
