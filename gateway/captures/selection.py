"""Chooses messages by session, by type and by order."""

import pickle
import sqlite3
from collections.abc import Collection, Iterable, Iterator
from contextlib import closing
from itertools import islice

from gateway.captures.fields import read_any
from gateway.captures.record import Captured
from gateway.errors import UserError
from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message

# What venues put in an identifier that they cannot fill in.
PLACEHOLDERS = frozenset({"", "0", "-1", "NONE", "UNKNOWN", "N/A", "[N/A]", "NA", "NULL"})

_BATCH = 2000
_TABLES = """
CREATE TABLE messages (id INTEGER PRIMARY KEY, sent_as TEXT, refers_to TEXT, captured BLOB);
CREATE TABLE names (message INTEGER, value TEXT, scope TEXT);
"""
_INDEXES = """
CREATE INDEX by_value ON names (value, scope);
CREATE INDEX by_message ON names (message);
CREATE INDEX by_number ON messages (sent_as);
"""
# A reject that names no order belongs to the latest message with the number that it refers to.
_CHAIN = """
WITH RECURSIVE chain (value, scope) AS (
    SELECT value, scope FROM names WHERE value IN (SELECT value FROM wanted)
    UNION
    SELECT beside.value, beside.scope FROM chain
    JOIN names ON names.value = chain.value AND names.scope = chain.scope
    JOIN names AS beside ON beside.message = names.message
), chosen AS (SELECT message FROM chain JOIN names USING (value, scope))
SELECT captured FROM messages
WHERE id IN chosen OR refers_to IS NOT NULL AND (
    SELECT max(id) FROM messages AS request WHERE request.sent_as = messages.refers_to AND request.id < messages.id
) IN chosen
ORDER BY id
"""


def of_sessions(messages: Iterable[Captured], comp_ids: Collection[str]) -> Iterator[Captured]:
    for captured in messages:
        fields = captured.message.fields
        if fields.get(49) in comp_ids or fields.get(56) in comp_ids:
            yield captured


def of_types(messages: Iterable[Captured], msg_types: Collection[str]) -> Iterator[Captured]:
    return (captured for captured in messages if captured.message.msg_type in msg_types)


def message_types(words: Iterable[str], names: Names) -> set[str]:
    """Takes wire values and names, such as `D,ExecutionReport`."""
    msg_types = {names.value(35, word.strip()) for listed in words for word in listed.split(",") if word.strip()}
    for msg_type in msg_types:
        if len(msg_type) > 4 and not names.message_name(msg_type):
            raise UserError(f"--type: no message is named {msg_type[:60]!r}; write D or NewOrderSingle, for example")
    return msg_types


def of_orders(messages: Iterable[Captured], identifiers: Iterable[str]) -> Iterator[Captured]:
    """The whole life of each order that has one of these ClOrdIDs or OrderIDs.

    A chain can be entered at its last link, so the messages wait in a temporary database, not in memory.
    """
    with closing(sqlite3.connect("")) as database:
        database.executescript(_TABLES)
        numbered = enumerate(messages)
        while batch := list(islice(numbered, _BATCH)):
            database.executemany("INSERT INTO messages VALUES (?, ?, ?, ?)", [_row(*each) for each in batch])
            database.executemany(
                "INSERT INTO names VALUES (?, ?, ?)",
                [(index, *name) for index, captured in batch for name in _order_names(captured.message)],
            )
        database.executescript(f"{_INDEXES} CREATE TABLE wanted (value TEXT);")
        spellings = [(each.encode("utf-8", "surrogateescape").decode("latin-1"),) for each in identifiers]
        database.executemany("INSERT INTO wanted VALUES (?)", spellings)
        for (stored,) in database.execute(_CHAIN):
            raw, *rest = pickle.loads(stored)
            yield Captured(read_any(raw), *rest)


def _row(index: int, captured: Captured) -> tuple[int, str, str | None, bytes]:
    message, fields = captured.message, captured.message.fields
    sender, target = fields.get(49), fields.get(56)
    refers_to = f"{target}\x01{sender}\x01{fields.get(45)}" if message.msg_type in ("3", "j") else None
    stored = (message.raw, captured.position, captured.damage, captured.seen_at, captured.from_client, captured.entry)
    return index, f"{sender}\x01{target}\x01{fields.get(34)}", refers_to, pickle.dumps(stored)


def _order_names(message: Message) -> Iterator[tuple[str, str]]:
    """Two sessions may use the same ClOrdID, and an OrderID may look like a ClOrdID, so each has its scope."""
    fields = message.fields
    session = "\x01".join(sorted((fields.get(49, ""), fields.get(56, ""))))
    if own := fields.get(11) or fields.get(379):
        yield own, session
    if fields.get(41, "").upper() not in PLACEHOLDERS or fields.get(41) == "0":
        yield fields[41], session
    if fields.get(37, "").upper() not in PLACEHOLDERS:
        yield fields[37], f"{session}\x01OrderID"
