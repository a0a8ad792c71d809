"""A user's own dialect: one TOML file that extends another dialect. docs/rejects.md describes the format."""

import difflib
import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Annotated, Any, TypeVar

import msgspec
from msgspec.structs import replace

from gateway.errors import UserError
from gateway.rejects.catalogue import PLAIN, VENUE_DIALECTS, Catalogue, Row, shipped_catalogue, without_variants
from gateway.rejects.causes import REMEDIES, Cause, Remedy
from gateway.rejects.standard import REASON_TAGS, VERSIONS, is_defined
from gateway.rejects.templates import ANYTHING, MAX_VALUE_LENGTH, MIN_FIXED_CHARACTERS, Pattern, Template
from gateway.textfile import read_toml

MAX_ROWS = 10_000
MAX_PATTERNS = 100

Number = Annotated[int, msgspec.Meta(ge=0, le=999_999_999)]
Code = Annotated[int, msgspec.Meta(ge=1, le=999_999_999)]
Shape = TypeVar("Shape", bound=msgspec.Struct)

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9._-]{0,39}")
_CAUSE_NAME = re.compile(r"[a-z][a-z0-9_]{0,99}")
_REQUEST = re.compile(r"[A-Za-z0-9]{1,3}")
_REGEX_SIGNS = re.compile(r"\\[dswDSW.]|\(\?|^\^|\.[*+]")
_EXPECTED = {
    "code": "a whole number from 1 to 999999999, without quotes",
    "like": "a code, as a whole number without quotes",
    "reason": "a whole number, or one for each request, such as { D = 3, G = 1 }",
    "requests": 'a list such as ["D", "G"]',
    "patterns": 'a list such as ["*bad tick*"]',
    "remedy": f"one of {', '.join(REMEDIES)}",
    "reject": "[[reject]] tables, with double brackets",
}


class _Head(msgspec.Struct):
    name: str
    extends: str
    title: str = ""
    reject: list[dict[str, Any]] = []


class _Entry(msgspec.Struct):
    cause: str | None = None
    like: Code | None = None
    code: Code | None = None
    text: str | None = None
    reason: Number | dict[str, Number] | None = None
    requests: tuple[str, ...] = ()
    patterns: tuple[str, ...] = ()
    explanation: str | None = None
    remedy: Remedy | None = None
    advice: str | None = None


def read_dialect_file(
    path: Path, names: Collection[str], catalogue_of: Callable[[str], Catalogue], causes: Mapping[str, Cause]
) -> tuple[Catalogue, dict[str, Cause]]:
    """The dialect, and the causes that the file adds."""
    data = read_toml(path)
    try:
        head = _convert(data, _Head)
        if not _NAME.fullmatch(head.name):
            raise UserError("name: expected a letter, then up to 39 letters, digits, dots, dashes or underscores")
        if head.name in names:
            raise UserError(f"name: there already is a dialect {head.name}")
        if head.extends not in names:
            raise UserError(f"extends: expected one of {', '.join(names)}, found {head.extends[:60]!r}")
        if len(head.reject) > MAX_ROWS:
            raise UserError(f"more than the limit of {MAX_ROWS} [[reject]] tables")
        builder = _Builder(catalogue_of(head.extends), causes)
        for number, table in enumerate(head.reject, 1):
            try:
                builder.add(_convert(table, _Entry))
            except UserError as error:
                raise UserError(f"[[reject]] number {number}: {error}") from None
        return builder.finish(head), builder.new_causes
    except UserError as error:
        raise UserError(f"{path}: {error}") from None


class _Builder:
    def __init__(self, base: Catalogue, causes: Mapping[str, Cause]) -> None:
        self.new_causes: dict[str, Cause] = {}
        self._base = base
        self._causes = causes
        self._rows: list[Row] = []
        self._worded: dict[str, set[str | None]] = {}  # cause -> the requests with new words; None is all of them

    def add(self, entry: _Entry) -> None:
        if entry.text:
            entry.text = unicodedata.normalize("NFC", entry.text)
        cause = self._cause(entry)
        self._check(entry, cause)
        inherited = [row for row in self._base.by_cause.get(cause, ()) if not row.alias]
        model = self._base.row_for(cause, next(iter(entry.requests), None))
        known = self.new_causes.get(cause) or self._causes[cause]
        row = Row(
            text=entry.text or (model.wire_text().source if model else known.explanation),
            cause=cause,
            code=entry.code or (model.code if model else None),
            requests=entry.requests or tuple(dict.fromkeys(each for row in inherited for each in row.requests)),
            also=() if entry.requests or model is None else model.also,
            reason=self._inherited_reasons(inherited) if entry.reason is None else entry.reason,
            alias=entry.code is None and entry.text is None and entry.reason is None,
            patterns=tuple(pattern.replace("*", f"{{{ANYTHING}}}") for pattern in entry.patterns),
        )
        if row.alias and not row.patterns:
            raise UserError("it changes nothing; give a code, a text, a reason or patterns")
        if not row.alias:
            self._claim(cause, entry.requests)
        self._rows.append(row)

    def finish(self, head: _Head) -> Catalogue:
        kept = [row for row in map(self._what_is_left, self._base.rows) if row is not None]
        taken = {row.code: row.cause for row in reversed(kept)}
        for number, row in enumerate(self._rows, 1):
            shared_in_base = any(each.code == row.code for each in self._base.by_cause.get(row.cause, ()))
            if row.code is not None and row.code in taken and not shared_in_base:
                raise UserError(
                    f"[[reject]] number {number}: code: {row.code} already means {taken[row.code]} in {head.extends}; "
                    "choose another code, or give that cause a new one too"
                )
        base = self._base
        title = head.title or f"Extends {head.extends}"
        rows = [*self._rows, *kept]
        return Catalogue(head.name, title, base.base, base.general, base.alike, rows, base.status_messages)

    def _cause(self, entry: _Entry) -> str:
        if (entry.cause is None) == (entry.like is None):
            raise UserError(f"say what it means, with either `cause` or `like`, a code of {self._base.name}")
        cause = entry.cause if entry.like is None else self._cause_of_code(entry.like, entry.requests)
        assert cause is not None
        if cause in self._causes or cause in self.new_causes:
            for key in ("explanation", "remedy", "advice"):
                if getattr(entry, key) is not None:
                    raise UserError(f"{key}: {cause} has its own; this key is for a new cause")
        elif not entry.explanation:
            hint = _suggestion(cause, self._causes)
            raise UserError(f"cause: there is no cause {cause[:60]!r}; {hint}a new cause needs an explanation")
        elif not _CAUSE_NAME.fullmatch(cause):
            raise UserError("cause: a new cause's name has small letters, digits and underscores")
        elif not entry.text:
            raise UserError("a new cause needs a text")
        else:
            self.new_causes[cause] = Cause(entry.explanation, remedy=entry.remedy, advice=entry.advice)
        return cause

    def _cause_of_code(self, code: int, requests: tuple[str, ...]) -> str:
        rows = self._base.by_code.get(code, [])
        rows = without_variants(self._base.on_request(rows, next(iter(requests), None)) or rows)
        causes = list(dict.fromkeys(row.cause for row in rows))
        if not causes:
            raise UserError(f"like: {self._base.name} has no code {code}")
        if len(causes) > 1:
            raise UserError(f"like: {code} can mean {' or '.join(causes)}; name the one you mean with `cause`")
        return causes[0]

    def _check(self, entry: _Entry, cause: str) -> None:
        by_request = entry.reason if isinstance(entry.reason, dict) else {}
        for key, requests in (("requests", entry.requests), ("reason", by_request)):
            if wrong := [each for each in requests if not _REQUEST.fullmatch(each)]:
                raise UserError(f"{key}: expected message types such as D, F or G, found {wrong[0][:40]!r}")
        if len(entry.patterns) > MAX_PATTERNS:
            raise UserError(f"patterns: more than the limit of {MAX_PATTERNS}")
        for key in ("text", "explanation", "advice"):
            if (text := getattr(entry, key)) is not None:
                _check_characters(key, text)
        values = None if cause in self.new_causes else _value_names(cause, self._causes[cause])
        _check_gaps("text", entry.text or "", values)
        _check_gaps("explanation", entry.explanation or "", ())
        for pattern in entry.patterns:
            _check_pattern(pattern, values)
        if self._base.base == PLAIN:
            _check_plain(entry)

    def _claim(self, cause: str, requests: tuple[str, ...]) -> None:
        worded = self._worded.setdefault(cause, set())
        if None in worded or worded & set(requests):
            raise UserError(f"an earlier [[reject]] already words {cause}; put those for single `requests` first")
        worded.update(requests or [None])

    def _inherited_reasons(self, rows: list[Row]) -> dict[str, int] | int | None:
        if rows and not rows[0].requests:
            return rows[0].reason
        pairs = [(request, self._base.reason(row, request)) for row in rows for request in (*row.requests, *row.also)]
        return {request: reason for request, reason in pairs if reason is not None} or None

    def _what_is_left(self, row: Row) -> Row | None:
        worded = self._worded.get(row.cause, set())
        requests = tuple(request for request in row.requests if request not in worded)
        return None if None in worded or (row.requests and not requests) else replace(row, requests=requests)


def _convert(table: dict[str, Any], shape: type[Shape]) -> Shape:
    fields = {field.name: field for field in msgspec.structs.fields(shape)}
    for key, value in table.items():
        if key not in fields:
            raise UserError(f"unknown key {key[:60]!r}; {_suggestion(key, fields)}the keys are {', '.join(fields)}")
        try:
            msgspec.convert(value, fields[key].type)
        except msgspec.ValidationError:
            raise UserError(f"{key}: expected {_EXPECTED.get(key, 'text in quotes')}") from None
    if missing := [name for name, field in fields.items() if field.required and name not in table]:
        raise UserError(f"the key `{missing[0]}` is required")
    return msgspec.convert(table, shape)


def _suggestion(word: str, known: Collection[str]) -> str:
    close = difflib.get_close_matches(word[:100].lower(), known, n=1)
    return f"did you mean {close[0]}? Otherwise, " if close else ""


def _value_names(name: str, cause: Cause) -> list[str]:
    rows = [row for dialect in VENUE_DIALECTS for row in shipped_catalogue(dialect).by_cause.get(name, ())]
    names = [gap for template in cause.details() for gap in template.names]
    return list(dict.fromkeys([*names, *(arg for row in rows for arg in row.args)]))


def _check_characters(key: str, text: str) -> None:
    if not text.strip() or len(text) > MAX_VALUE_LENGTH:
        raise UserError(f"{key}: expected 1 to {MAX_VALUE_LENGTH} characters")
    for character in text:
        if character < " " or "\x7f" <= character < "\xa0" or (key == "text" and character > "\xff"):
            raise UserError(f"{key}: {character!a} cannot go in a FIX text, which holds printable Latin-1")


def _check_gaps(key: str, text: str, values: Collection[str] | None) -> None:
    template = Template(text)
    offered = "" if values is None else f"; it may have {', '.join(f'{{{name}}}' for name in values) or 'no gaps'}"
    if any("{" in literal or "}" in literal for literal in template.literals):
        raise UserError(f"{key}: a gap is a value's name in braces, such as {{price}}{offered}")
    if wrong := [name for name in template.names if values is not None and name not in values]:
        raise UserError(f"{key}: the cause has no value {{{wrong[0]}}}{offered}")


def _check_pattern(pattern: str, values: Collection[str] | None) -> None:
    _check_characters("patterns", pattern)
    if _REGEX_SIGNS.search(pattern):
        raise UserError(
            f"patterns: {pattern!r} looks like a regular expression; write * for any text, {{name}} for a value"
        )
    _check_gaps("patterns", pattern, values)
    template = Template(pattern.replace("*", f"{{{ANYTHING}}}"))
    if "" in template.literals[1:-1]:
        raise UserError(f"patterns: {pattern!r} has two gaps with nothing between them")
    if template.names and Pattern(template).weight < MIN_FIXED_CHARACTERS:
        raise UserError(f"patterns: {pattern!r} would match too much; give it {MIN_FIXED_CHARACTERS} fixed characters")


def _check_plain(entry: _Entry) -> None:
    if entry.code is not None:
        raise UserError(
            "code: standard FIX has no field for one; extend a venue's dialect, or put the code in the text"
        )
    reasons = entry.reason if isinstance(entry.reason, dict) else dict.fromkeys(entry.requests or "D", entry.reason)
    for request, reason in reasons.items():
        if reason is not None and not is_defined(REASON_TAGS.get(request), reason, VERSIONS[-1]):
            raise UserError(f"reason: {reason} is not among the standard reasons that the gateway sends for {request}")
