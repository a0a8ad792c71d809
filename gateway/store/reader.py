"""Reads a journal, live or archived, without holding up its writer."""

import sqlite3
from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path
from typing import Any, Self

from gateway.store import schema
from gateway.store.entry import Entry
from gateway.store.schema import JournalError

_PAGE = 1024


class EntryQueries:
    """Looks up entries through any connection to a journal."""

    def __init__(self, read: Callable[[str, Sequence[object]], list[Any]]) -> None:
        self._read = read

    def id_range(self) -> tuple[int, int]:
        """The first and last id, or (0, 0). Ids only grow, even across a reset."""
        ((first, last),) = self._read("SELECT (SELECT min(id) FROM entries), (SELECT max(id) FROM entries)", ())
        return first or 0, last or 0

    def entries(self, after: int = 0, *, kinds: Collection[str] = (), rejects_only: bool = False) -> Iterator[Entry]:
        """Every entry after an id, in the order that things happened, in flat memory."""
        while page := self.select(after=after, limit=_PAGE, kinds=kinds, rejects_only=rejects_only):
            yield from page
            after = page[-1].id

    def select(
        self,
        *,
        limit: int,
        after: int = 0,
        before: int | None = None,
        newest_first: bool = False,
        kinds: Collection[str] = (),
        sessions: Collection[str] = (),
        msg_types: Collection[str] = (),
        containing: bytes = b"",
        cause: str = "",
        rejects_only: bool = False,
    ) -> list[Entry]:
        """One page of the entries that pass every filter given."""
        conditions = ["id > ?"]
        parameters: list[object] = [after]
        if before is not None:
            conditions.append("id < ?")
            parameters.append(before)
        for column, allowed in (("kind", kinds), ("session", sessions), ("msg_type", msg_types)):
            if allowed:
                # The plus keeps SQLite walking the ids, rather than sorting what an index finds.
                conditions.append(f"+{column} IN ({', '.join('?' * len(allowed))})")
                parameters.extend(allowed)
        if containing:
            conditions.append("instr(data, ?)")
            parameters.append(containing)
        if cause:
            conditions.append("instr(note, ?)")
            parameters.append(f'"cause":"{cause}"'.encode())
        if rejects_only:
            conditions.append("note IS NOT NULL")
        rows = self._read(
            f"SELECT id, time, kind, session, seq, msg_type, data, note FROM entries WHERE {' AND '.join(conditions)} "
            f"ORDER BY id {'DESC' if newest_first else 'ASC'} LIMIT ?",
            [*parameters, limit],
        )
        return [Entry(*row) for row in rows]


class JournalReader(EntryQueries):
    """Sees committed entries only. Use it from one thread at a time."""

    def __init__(self, path: Path) -> None:
        """`path` is a data directory or a journal file."""
        super().__init__(self._read_file)
        self.path = path / schema.FILE_NAME if path.is_dir() else path
        if not self.path.is_file():
            raise JournalError(f"{self.path}: there is no journal here")
        try:
            self._connection = _connect(self.path)
        except sqlite3.Error as error:
            raise JournalError(f"{self.path}: the journal cannot be read: {error}") from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    def _read_file(self, sql: str, parameters: Sequence[object]) -> list[Any]:
        try:
            return self._connection.execute(sql, parameters).fetchall()
        except sqlite3.Error as error:
            raise JournalError(f"{self.path}: the journal cannot be read: {error}") from None


def _connect(path: Path) -> sqlite3.Connection:
    try:
        return _connect_checked(path, "mode=ro")
    except sqlite3.OperationalError:
        # On read-only media SQLite cannot make the side files of WAL mode. Without a WAL it needs none.
        if path.with_name(path.name + "-wal").exists():
            raise
        return _connect_checked(path, "immutable=1")


def _connect_checked(path: Path, option: str) -> sqlite3.Connection:
    connection = sqlite3.connect(f"{path.resolve().as_uri()}?{option}", uri=True, check_same_thread=False)
    try:
        schema.check_format(connection, path)
    except BaseException:
        connection.close()
        raise
    return connection
