"""The journal's file format, and how a file is recognised as one."""

import sqlite3
from pathlib import Path

import msgspec

from gateway.errors import UserError

FILE_NAME = "journal.sqlite"
APPLICATION_ID = 0x46495847  # "FIXG"
FORMAT_VERSION = 1

# The kinds of entry. The first three hold a FIX message, the operations hold JSON, and the rest hold nothing.
RECEIVED = "received"
SENT = "sent"
RESENT = "resent"
OPERATION = "operation"
REFUSED_OPERATION = "refused-operation"  # a venue may tell its members even of an attempt
START = "start"
LOGON = "logon"
LOGOUT = "logout"
# A request is acted on as it is received, unless HELD follows it. It then is only if TAKEN follows, with its number.
HELD = "held"
TAKEN = "taken"
MESSAGE_KINDS = (RECEIVED, SENT, RESENT)
OPERATION_KINDS = (OPERATION, REFUSED_OPERATION)

# `run` counts a session's sequence resets, so that (session, run, seq) names one sent message.
_TABLES = f"""
BEGIN;
CREATE TABLE entries (
    id INTEGER PRIMARY KEY, time INTEGER NOT NULL, kind TEXT NOT NULL, session TEXT NOT NULL, run INTEGER NOT NULL,
    seq INTEGER NOT NULL, msg_type TEXT NOT NULL, data BLOB NOT NULL, note BLOB
);
CREATE INDEX resendable ON entries (session, run, seq) WHERE kind = '{SENT}';
CREATE TABLE shelves (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
CREATE TABLE records (shelf INTEGER, key BLOB, value BLOB NOT NULL, PRIMARY KEY (shelf, key)) WITHOUT ROWID;
CREATE TABLE record_log (id INTEGER PRIMARY KEY, changes BLOB NOT NULL);
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
COMMIT;
"""

SESSIONS_SHELF = "store.sessions"


class SessionNumbers(msgspec.Struct, array_like=True, gc=False):
    run: int = 0
    next_in: int = 1
    next_out: int = 1


class JournalError(UserError):
    """The journal cannot be opened, read or written."""


def create_tables(database: sqlite3.Connection) -> None:
    database.executescript(_TABLES)


def is_blank(database: sqlite3.Connection) -> bool:
    return database.execute("SELECT 1 FROM sqlite_master").fetchone() is None


def check_format(database: sqlite3.Connection, path: Path) -> None:
    (application,) = database.execute("PRAGMA application_id").fetchone()
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if application != APPLICATION_ID:
        raise JournalError(f"{path}: not a fix-gateway journal")
    if version > FORMAT_VERSION:
        raise JournalError(
            f"{path}: the journal has format {version}, newer than the {FORMAT_VERSION} that this release reads. "
            "Upgrade fix-gateway, or use another --data directory."
        )
