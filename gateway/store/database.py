"""The writer's connection to SQLite: one open transaction at a time, and no write after a failure."""

import sqlite3
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, Literal, NoReturn

from gateway.store import schema
from gateway.store.checkpointer import WRITER_CHECKPOINT_PAGES, Checkpointer
from gateway.store.schema import JournalError

Durability = Literal["process", "power-loss"]

_SYNCHRONOUS = {"process": "NORMAL", "power-loss": "FULL"}
_ROWS_PER_INSERT = 64
_PAGE_BYTES = 4096
_CACHE_KIB = 16 * 1024
_LOG_BYTES_KEPT = 128 * 1024 * 1024


class Database:
    def __init__(self, path: Path | None, durability: Durability) -> None:
        """A path of None keeps everything in memory."""
        self.path = path
        self.failure: str | None = None
        try:
            self._connection = sqlite3.connect(
                path or ":memory:", isolation_level=None, check_same_thread=False, cached_statements=512
            )
            try:
                self._prepare(durability)
            except BaseException:
                self._connection.close()
                raise
        except sqlite3.Error as error:
            raise JournalError(f"{path}: the journal cannot be opened: {error}") from None
        self._cursor = self._connection.cursor()
        self._checkpointer = Checkpointer(path) if path else None

    def _prepare(self, durability: Durability) -> None:
        connection = self._connection
        blank = schema.is_blank(connection)
        if self.path and not blank:
            schema.check_format(connection, self.path)
        connection.execute(f"PRAGMA page_size = {_PAGE_BYTES}")
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute(f"PRAGMA cache_size = -{_CACHE_KIB}")
        # An insert of many rows keeps an undo log of its own, for which SQLite would open a file each time.
        connection.execute("PRAGMA temp_store = MEMORY")
        connection.execute(f"PRAGMA synchronous = {_SYNCHRONOUS[durability]}")
        connection.execute(f"PRAGMA wal_autocheckpoint = {WRITER_CHECKPOINT_PAGES}")
        connection.execute(f"PRAGMA journal_size_limit = {_LOG_BYTES_KEPT}")
        if blank:
            schema.create_tables(connection)

    def read(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        try:
            return self._connection.execute(sql, parameters).fetchall()
        except sqlite3.Error as error:
            self._fail(error)

    def write(self, sql: str, parameters: Sequence[object] = ()) -> None:
        self.write_many(sql, (parameters,))

    def write_many(self, sql: str, rows: Iterable[Sequence[object]]) -> None:
        try:
            self._begin()
            self._connection.executemany(sql, rows)
        except sqlite3.Error as error:
            self._fail(error)

    def insert(self, statement: str, row: str, values: list[object]) -> None:
        """Runs `statement VALUES row, row, ...` over the rows' values, laid end to end. Faster than `write_many`.

        Pass bytearray rather than bytes, and no None: sqlite3 looks for an adapter for those, which is slow.
        """
        width = row.count("?")
        step = width * _ROWS_PER_INSERT
        try:
            self._begin()
            for start in range(0, len(values), step):
                part = values[start : start + step]
                self._cursor.execute(_insert_sql(statement, row, len(part) // width), part)
        except sqlite3.Error as error:
            self._fail(error)

    def control(self, sql: str) -> None:
        """Runs a statement that writes no rows, such as a savepoint, inside the transaction."""
        try:
            self._begin()
            self._connection.execute(sql)
        except sqlite3.Error as error:
            self._fail(error)

    def commit(self) -> None:
        if self.failure:
            raise JournalError(self.failure)
        if not self._connection.in_transaction:
            return
        try:
            self._cursor.execute("COMMIT")
        except sqlite3.Error as error:
            self._fail(error)
        if self._checkpointer:
            self._checkpointer.has_work = True

    def copy_to(self, path: Path) -> None:
        """Writes what is committed to a new file. Failing leaves this database usable."""
        try:
            self._connection.execute("VACUUM INTO ?", (str(path),))
        except sqlite3.Error as error:
            path.unlink(missing_ok=True)
            raise JournalError(f"{path}: cannot be written: {error}") from None

    def close(self) -> None:
        if self._checkpointer:
            self._checkpointer.stop()
        self._connection.close()

    def _begin(self) -> None:
        if self.failure:
            raise JournalError(self.failure)
        if not self._connection.in_transaction:
            self._cursor.execute("BEGIN")

    def _fail(self, error: sqlite3.Error) -> NoReturn:
        # Memory is now ahead of the disk, and only a restart from the last commit brings them together.
        self.failure = self.failure or f"{self.path}: the journal cannot be written: {error}"
        raise JournalError(self.failure) from None


@cache
def _insert_sql(statement: str, row: str, rows: int) -> str:
    return f"{statement} VALUES {', '.join([row] * rows)}"
