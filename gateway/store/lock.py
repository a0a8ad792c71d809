"""Keeps a second writer out of a data directory."""

import sqlite3
from pathlib import Path

from gateway.store.schema import JournalError


def lock_directory(directory: Path) -> sqlite3.Connection:
    """Holds the lock until the result is closed or the process dies. SQLite's locks work on every platform."""
    try:
        directory.mkdir(parents=True, exist_ok=True)
        lock = sqlite3.connect(directory / "journal.lock", timeout=0, isolation_level=None, check_same_thread=False)
    except (OSError, sqlite3.Error) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        raise JournalError(f"{directory}: cannot be used as the data directory: {reason}") from None
    try:
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        lock.close()
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise JournalError(f"{directory}: cannot be used as the data directory: {error}") from None
        raise JournalError(
            f"{directory}: another fixgw is using this data directory. Stop it, or choose another with --data."
        ) from None
    return lock
