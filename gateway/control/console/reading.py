"""The journal's entries as the console shows them. All of this runs on the console's own thread."""

import json
from pathlib import Path
from typing import Any

from gateway.control.console.rejects import RejectLookUp
from gateway.control.console.search import WINDOW, Filters, search
from gateway.control.console.summary import Summariser
from gateway.errors import OperationError
from gateway.fix.dictionary.names import load_names
from gateway.fix.message import SOH, GarbledError, Message, parse
from gateway.fix.timestamps import to_datetime
from gateway.settings.convert import convert
from gateway.settings.model import Settings
from gateway.store import schema
from gateway.store.entry import Entry
from gateway.store.reader import JournalReader
from gateway.terminal import one_line

_EVENTS = {
    schema.START: "Gateway started",
    schema.LOGON: "Logged on",
    schema.LOGOUT: "Logged off",
    schema.HELD: "Request held",
    schema.TAKEN: "Request taken",
}
_LONGEST_CELL = 200
_VENUE_REASON_TAGS = (102, 103)


class Reading:
    def __init__(self, settings: Settings, data_dir: Path) -> None:
        self.rejects = RejectLookUp(settings.dialects)
        self._members = settings.members
        self._names = load_names(settings.tags)
        self._summariser = Summariser(self._names, settings.renumbering)
        self._journal = JournalReader(data_dir)

    def close(self) -> None:
        self._journal.close()

    def page(self, query: dict[str, str]) -> dict[str, Any]:
        page = search(self._journal, convert(query, Filters, (), strict=False))
        rows = [self._row(entry) for entry in page.entries]
        return {"rows": rows, "older": page.older, "first_id": page.first_id, "last_id": page.last_id}

    def entry(self, number: int) -> dict[str, Any]:
        found = self._journal.select(limit=1, after=number - 1, before=number + 1)
        if not found:
            raise OperationError("This entry is no longer in the journal.", 404)
        entry = found[0]
        member = self._members.get(entry.session)
        message = _message(entry)
        # A venue's reason numbers do not mean what FIX means by them.
        unnamed = () if member and member.plain else _VENUE_REASON_TAGS
        fields = [
            {
                "tag": tag,
                "name": self._names.name(tag),
                "value": one_line(value),
                "meaning": None if tag in unnamed or tag == 8 else self._names.value_name(tag, value),
            }
            for tag, value in message.pairs()
        ]
        raw = entry.data.decode("latin-1").replace(SOH, "|")
        return self._row(entry) | {
            "fields": fields,
            "raw": json.dumps(entry.operation()[1]) if entry.kind in schema.OPERATION_KINDS else one_line(raw),
            "rejects": [self.rejects.noted(note, member.dialect if member else None) for note in entry.rejects()],
            "request": self._request_behind(entry, message),
        }

    def answers(self, answers: list[str]) -> list[dict[str, Any]]:
        """What the `submit` operation returned."""
        words = self._summariser
        messages = [_parse(answer.replace("|", SOH).encode("latin-1", "replace")) for answer in answers]
        return [{"summary": _cell(words.summary(each)), "reject": words.is_reject(each)} for each in messages]

    def _row(self, entry: Entry) -> dict[str, Any]:
        time = to_datetime(entry.time).isoformat(timespec="milliseconds").replace("+00:00", "Z")
        row = {"id": entry.id, "time": time, "kind": entry.kind, "session": entry.session, "seq": entry.seq}
        if entry.kind in schema.OPERATION_KINDS:
            name, arguments = entry.operation()
            told = " ".join(f"{key}={value}" for key, value in arguments.items()).replace(SOH, "|")
            if entry.kind == schema.REFUSED_OPERATION:
                told = f"Refused: {told}"
            return row | {"session": "operator", "name": name, "summary": _cell(told)}
        if entry.kind not in schema.MESSAGE_KINDS:
            return row | {"name": _EVENTS.get(entry.kind, entry.kind)}
        message, words = _message(entry), self._summariser
        return row | {
            "name": _cell(self._names.message_name(entry.msg_type) or f"35={entry.msg_type}"),
            "cl_ord_id": _cell(message.fields.get(11, "")),
            "summary": _cell(words.summary(message)),
            "reject": bool(entry.note) or words.is_reject(message),
            "fill": words.is_fill(message),
        }

    def _request_behind(self, entry: Entry, answer: Message) -> int | None:
        """The latest earlier message of the client that this one names, by its number or its ClOrdID."""
        if entry.kind == schema.RECEIVED:
            return None
        for theirs, ours in ((34, 45), (11, 11), (571, 571), (117, 117)):
            if ours in answer.fields:
                found = self._journal.select(
                    limit=1,
                    after=entry.id - WINDOW,
                    before=entry.id,
                    newest_first=True,
                    kinds=[schema.RECEIVED],
                    sessions=[entry.session],
                    containing=f"{SOH}{theirs}={answer.fields[ours]}{SOH}".encode("latin-1"),
                )
                return found[0].id if found else None
        return None


def _message(entry: Entry) -> Message:
    return _parse(entry.data if entry.kind in schema.MESSAGE_KINDS else b"")


def _parse(raw: bytes) -> Message:
    try:
        return parse(raw)
    except GarbledError:
        return Message((), [])


def _cell(text: str) -> str:
    return one_line(text if len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]}…")
