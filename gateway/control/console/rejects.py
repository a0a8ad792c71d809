"""Rejects as the console shows them: explained, with the remedy and every other dialect's words."""

from typing import Any

from gateway.errors import OperationError
from gateway.rejects.causes import REMEDIES
from gateway.rejects.dialects import Dialects
from gateway.rejects.listing import entries
from gateway.rejects.rejection import Rejection
from gateway.store.entry import RejectNote

_VERSION = "FIX.4.4"


class RejectLookUp:
    def __init__(self, dialects: Dialects) -> None:
        self._dialects = dialects

    def catalogue(self, dialect: str) -> list[dict[str, Any]]:
        """One row for the requests on which a reject has the same status."""
        rows: dict[object, dict[str, Any]] = {}
        for entry in entries(self._dialects, dialect):
            shared = {"code": entry.code, "text": entry.text, "cause": entry.cause, "status": entry.status}
            more = {"explanation": self._dialects.cause(entry.cause).explanation, "note": entry.why_injected}
            row = rows.setdefault(tuple(shared.values()), shared | more | {"requests": []})
            row["requests"] += [entry.request] if entry.request else []
        return list(rows.values())

    def listed(self, dialect: str, cause: str, request: str | None) -> dict[str, Any]:
        if cause not in self._dialects.catalogue(dialect).by_cause:
            raise OperationError(f"{dialect} has no cause {cause[:60]!r}", 404)
        return self._explained(Rejection(cause), request, dialect)

    def noted(self, note: RejectNote, dialect: str | None) -> dict[str, Any]:
        """The journal may be older than the configuration, and name a cause or a session that has gone."""
        about = {"cause": note.cause, "code": note.code, "injected": note.injected}
        if dialect is None or note.cause not in self._dialects.causes():
            return about | {"explanation": "The present configuration cannot explain this one.", "translations": []}
        return about | self._explained(Rejection(note.cause, note.values), note.request, dialect)

    def _explained(self, rejection: Rejection, request: str | None, dialect: str) -> dict[str, Any]:
        dialects = self._dialects
        cause = dialects.cause(rejection.cause)
        phrases = {
            name: dialects.phrase(rejection.cause, request, name, dialect, _VERSION)
            for name in dialects.names()
            if name != dialect
        }
        return {
            "cause": rejection.cause,
            "explanation": dialects.explain(rejection),
            "remedy": cause.remedy and REMEDIES[cause.remedy],
            "advice": cause.advice,
            "translations": [
                {
                    "dialect": name,
                    "code": phrase.code,
                    "reason": phrase.reason,
                    "text": phrase.text(rejection.values),
                    "match": phrase.match,
                }
                for name, phrase in phrases.items()
            ],
        }
