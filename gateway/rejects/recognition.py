"""From what was seen on the wire (a code, a text, a reason, or some of them) to the cause."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal

from gateway.rejects.catalogue import PLAIN, Row, without_variants
from gateway.rejects.dialects import Dialects
from gateway.rejects.standard import cause_of_reason
from gateway.rejects.text_index import Hit, TextIndex, read_row

# No list has a text a tenth as long. Past this, a reject is known by its code alone.
MAX_TEXT_LENGTH = 4096

# Any venue may use a smaller number, so with a strange text it proves nothing.
_TELLING_CODE = 10_000

_LEADING_CODE = re.compile(r"(?:(?:error|err|code|reject)\W{0,3}){0,2}[\[(#]?([0-9]{1,9})[\])]?[\s:|,-]+(.+)", re.I)
_TRAILING_CODE = re.compile(r"(.+) [\[(](?:code )?([0-9]{1,9})[\])]", re.I)
_CITATION = re.compile(r"(?:^|[ (])([A-Za-z][A-Za-z0-9._-]{0,39})(?: ([0-9]{1,9}))?: ")

Evidence = Literal["code", "text", "reason"]


@dataclass(frozen=True, slots=True)
class Meaning:
    """One reading of a reject: a row of a dialect's list, with the values that its text gave."""

    dialect: str
    code: int | None
    text: str
    cause: str
    requests: tuple[str, ...]
    values: dict[str, str]


@dataclass(frozen=True, slots=True)
class Reject:
    """A reject as it was seen, and what it may mean. `by` says which part of it gave the meanings away."""

    request: str | None = None
    code: int | None = None
    reason: int | None = None
    text: str = ""
    dialect: str | None = None
    meanings: tuple[Meaning, ...] = ()
    by: Evidence | None = None
    values: dict[str, str] = field(default_factory=dict)

    @property
    def causes(self) -> list[str]:
        return list(dict.fromkeys(meaning.cause for meaning in self.meanings))

    @property
    def cause(self) -> str | None:
        """None if the reject is unknown or ambiguous."""
        causes = self.causes
        return causes[0] if len(causes) == 1 else None

    def with_values(self, values: dict[str, str]) -> "Reject":
        return replace(self, values=self.values | values)


class Recogniser:
    def __init__(self, dialects: Dialects) -> None:
        self._dialects = dialects
        self._indexes: dict[str, TextIndex] = {}
        # A log repeats the same few rejects.
        self._look_up = lru_cache(maxsize=4096)(self._meanings)

    def identify(self, seen: Reject) -> Reject:
        """Adds the meanings. Values from the text win over those that `seen` brings."""
        text = seen.text if len(seen.text) <= MAX_TEXT_LENGTH else ""
        meanings, by = self._look_up(seen.dialect, seen.request, seen.code, text)
        if not meanings and not text.isascii():
            meanings, by = self._look_up(seen.dialect, seen.request, seen.code, _as_utf8(text))
        if not meanings and seen.dialect and seen.reason is not None and self._dialects.is_plain(seen.dialect):
            meanings, by = self._by_reason(seen.request, seen.reason), "reason"
        if not meanings:
            return seen
        first = meanings[0]
        agreed = all(meaning.cause == first.cause for meaning in meanings)
        dialect = seen.dialect or (first.dialect if agreed or len({m.dialect for m in meanings}) == 1 else None)
        values = seen.values | first.values if agreed else seen.values
        return replace(seen, dialect=dialect, meanings=meanings, by=by, values=values)

    def _meanings(
        self, dialect: str | None, request: str | None, code: int | None, text: str
    ) -> tuple[tuple[Meaning, ...], Evidence]:
        names = [dialect] if dialect else self._dialects.names()
        if quoted := self._quoted_original(names, request, code, text):
            return quoted, "text"
        return self._as_it_stands(dialect, request, code, text)

    def _as_it_stands(
        self, dialect: str | None, request: str | None, code: int | None, text: str
    ) -> tuple[tuple[Meaning, ...], Evidence]:
        names = [dialect] if dialect else self._dialects.names()
        if code is None:
            return self._by_text(names, request, text), "text"
        rows = [(name, row) for name in names for row in self._dialects.catalogue(name).by_code.get(code, ())]
        if text:
            if confirmed := [(name, hit) for name, row in rows if (hit := read_row(row, text))]:
                return self._best(confirmed, request), "code"
            # Where nobody has said whose code this is, a text counts for more.
            if not (dialect and rows) and (meanings := self._by_text(names, request, text)):
                return meanings, "text"
            if dialect is None and code < _TELLING_CODE:
                return (), "code"
        main = without_variants([row for _, row in rows])
        return self._best([(name, Hit(row, {}, 0)) for name, row in rows if row in main], request), "code"

    def _by_text(self, names: Sequence[str], request: str | None, text: str) -> tuple[Meaning, ...]:
        for code, core in _cores(text):
            hits = [(name, hit) for name in names for hit in self._index(name).find(core)]
            confirmed = [(name, hit) for name, hit in hits if hit.row.code == code]
            if hits := confirmed if code is not None and confirmed else hits:
                return self._best(hits, request)
        return ()

    def _quoted_original(
        self, names: Sequence[str], request: str | None, code: int | None, text: str
    ) -> tuple[Meaning, ...]:
        """A fallback quotes the reject that it stands for, so nothing is lost on the way back."""
        citation = _CITATION.search(text)
        if citation is None or citation[1] not in self._dialects.names():
            return ()
        before, after = text[: citation.start()], text[citation.end() :]
        catalogues = [self._dialects.catalogue(name) for name in names]
        general = [row for each in catalogues for row in each.by_cause.get(each.general, ())]
        if before and not any(code in (None, row.code) and _opens(row, before) for row in general):
            return ()
        original = after.removesuffix(")") if citation[0].startswith("(") else after
        return self._as_it_stands(citation[1], request, int(citation[2]) if citation[2] else None, original)[0]

    def _by_reason(self, request: str | None, reason: int) -> tuple[Meaning, ...]:
        cause = cause_of_reason(request, reason)
        return (Meaning(PLAIN, None, self._dialects.cause(cause).explanation, cause, (), {}),) if cause else ()

    def _best(self, hits: list[tuple[str, Hit]], request: str | None) -> tuple[Meaning, ...]:
        """Those that account for most of the text, and of these the ones listed for the request, if there are any."""
        heaviest = max((hit.weight for _, hit in hits), default=0)
        hits = [(name, hit) for name, hit in hits if hit.weight == heaviest]
        hits = [(name, hit) for name, hit in hits if self._dialects.catalogue(name).applies(hit.row, request)] or hits
        return tuple(meaning_of(name, hit.row, hit.values) for name, hit in hits)

    def _index(self, dialect: str) -> TextIndex:
        if dialect not in self._indexes:
            causes = self._dialects.causes() if self._dialects.is_plain(dialect) else {}
            self._indexes[dialect] = TextIndex(self._dialects.catalogue(dialect), causes)
        return self._indexes[dialect]


def meaning_of(dialect: str, row: Row, values: dict[str, str]) -> Meaning:
    return Meaning(dialect, row.code, row.text, row.cause, (*row.requests, *row.also), values)


def _as_utf8(text: str) -> str:
    """A message's bytes are read as Latin-1, but the sender may have written UTF-8."""
    return text.encode("latin-1", "replace").decode("utf-8", "replace")


def _opens(row: Row, text: str) -> bool:
    return row.wire_text().literals[0].strip().lower() == text.strip().lower()


def _cores(text: str) -> Iterator[tuple[int | None, str]]:
    """The text, and then the text without what brokers put around it: a code, or a lead such as `Rejected: `."""
    text = " ".join(text.split())
    for _ in range(3):
        if not text:
            return
        if leading := _LEADING_CODE.fullmatch(text):
            yield int(leading[1]), leading[2]
        if trailing := _TRAILING_CODE.fullmatch(text):
            yield int(trailing[2]), trailing[1]
        yield None, text
        text = text.partition(": ")[2]
