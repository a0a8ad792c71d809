"""Moves old entries out of the journal, into a file that reads as a journal of its own."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from gateway.fix.timestamps import to_datetime
from gateway.store import schema
from gateway.store.database import Database
from gateway.store.lock import lock_directory
from gateway.store.records import Records
from gateway.store.schema import RECEIVED, SENT, JournalError

# Sent to a session after we last heard from it, so its client may yet ask for them.
_OWED = f"""
SELECT entries.id FROM entries JOIN temp.runs ON (name, runs.run) = (session, entries.run)
LEFT JOIN (SELECT session AS who, max(id) AS heard FROM entries WHERE kind = '{RECEIVED}' GROUP BY session)
ON who = session WHERE kind = '{SENT}' AND entries.id > coalesce(heard, 0)
"""


class Archived(NamedTuple):
    path: Path | None  # None if nothing was old enough
    entries: int
    still_owed: int


def archive_entries(directory: Path, before: int) -> Archived:
    """Orders and sequence numbers stay. The copy is on the disk before anything is deleted."""
    path = directory / schema.FILE_NAME
    if not path.is_file():
        raise JournalError(f"{path}: there is no journal here; name the data directory with --data")
    with closing(lock_directory(directory)), closing(Database(path, "power-loss")) as database:
        records = Records(database)
        progress = records.shelf("store.archive", int)
        first = (progress.get("last") or 0) + 1
        ((last,),) = database.read(
            "SELECT coalesce((SELECT min(id) - 1 FROM entries WHERE id >= ? AND time >= ?), max(id), 0) FROM entries",
            (first, before),
        )
        ((count, earliest, latest),) = database.read(
            "SELECT count(*), min(time), max(time) FROM entries WHERE id BETWEEN ? AND ?", (first, last)
        )
        if not count:
            return Archived(None, 0, 0)
        target = unused_archive_path(directory, f"{to_datetime(earliest):%Y%m%d}-{to_datetime(latest):%Y%m%d}")
        _copy_entries(path, target, first, last)
        database.control("CREATE TEMP TABLE runs (name TEXT PRIMARY KEY, run INTEGER)")
        sessions = records.shelf(schema.SESSIONS_SHELF, schema.SessionNumbers)
        database.write_many(
            "INSERT INTO temp.runs VALUES (?, ?)", [(name, each.run) for name, each in sessions.items()]
        )
        # The newest entry stays too, so that ids keep growing.
        database.write(
            f"DELETE FROM entries WHERE id <= ? AND id < (SELECT max(id) FROM entries) AND id NOT IN ({_OWED})", (last,)
        )
        progress.put("last", last)
        records.flush()
        database.commit()
        ((owed,),) = database.read(f"SELECT count(*) FROM ({_OWED}) WHERE id <= ?", (last,))
        database.read("PRAGMA temp_store = FILE")
        database.read("VACUUM")
    return Archived(target, count, owed)


def unused_archive_path(directory: Path, label: str) -> Path:
    archive = directory / "archive"
    try:
        archive.mkdir(exist_ok=True)
    except OSError as error:
        raise JournalError(f"{archive}: {error.strerror}") from None
    path, number = archive / f"journal-{label}.sqlite", 1
    while path.exists():
        number += 1
        path = archive / f"journal-{label}-{number}.sqlite"
    return path


def _copy_entries(source: Path, target: Path, first: int, last: int) -> None:
    partial = target.with_suffix(".partial")
    try:
        partial.unlink(missing_ok=True)
        with closing(sqlite3.connect(partial, isolation_level=None)) as copy:
            schema.create_tables(copy)
            copy.execute("ATTACH ? AS live", (str(source),))
            copy.execute("INSERT INTO entries SELECT * FROM live.entries WHERE id BETWEEN ? AND ?", (first, last))
        partial.rename(target)
        _sync_directory(target.parent)
    except (sqlite3.Error, OSError) as error:
        partial.unlink(missing_ok=True)
        raise JournalError(f"{target}: cannot be written, so nothing was archived: {error}") from None


def _sync_directory(directory: Path) -> None:
    if os.name == "posix":
        descriptor = os.open(directory, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
