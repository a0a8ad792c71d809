"""Answers what people type: a code, a cause, a text, some words of one, or a pasted message."""

from dataclasses import dataclass

from gateway.errors import UserError
from gateway.rejects import messages
from gateway.rejects.catalogue import Row, StatusMessage
from gateway.rejects.causes import Remedy
from gateway.rejects.listing import Entry, entries, entries_of_row
from gateway.rejects.pasted import read_pasted
from gateway.rejects.proofs import proofs_by_cause
from gateway.rejects.recognition import Reject, meaning_of
from gateway.rejects.standard import DEFAULT_VERSION, REASON_TAGS
from gateway.rejects.translator import Description, Translation, Translator, require_reject

MAX_WORDS = 50


@dataclass(frozen=True, slots=True)
class Explanation:
    """One cause that the query may stand for. `entries` are the rejects that matched, in the lists that have them."""

    cause: str
    meaning: str
    remedy: Remedy | None
    advice: str | None
    requests: tuple[str, ...]
    values: dict[str, str]
    entries: tuple[Entry, ...]
    equivalents: tuple[Translation, ...]


def explain(
    translator: Translator,
    query: str,
    dialect: str | None = None,
    request: str | None = None,
    version: str = DEFAULT_VERSION,
) -> list[Explanation]:
    _check_request(translator, request)
    if pasted := read_pasted(query):
        rejects = translator.recognise_all(pasted.message, dialect, request) or [require_reject(None, pasted.message)]
        version = messages.version_of(pasted.message, version)
    else:
        rejects = [_find(translator, query.strip(), dialect, request)]
    found: dict[str, Explanation] = {}
    for reject in rejects:
        if not found.keys() >= set(reject.causes):
            for each in translator.describe(reject, version):
                found.setdefault(each.cause, _explanation(translator, reject, each))
    return list(found.values())


def why_unexplained(translator: Translator, query: str, dialect: str | None, request: str | None) -> str:
    """For a query that `explain` has no answer to."""
    where = (f" in {dialect}" if dialect else "") + (f" on {request[:20]!r}" if request else "")
    pasted = read_pasted(query)
    if pasted is None or (reject := translator.recognise(pasted.message, dialect, request)) is None:
        return f"no reject{where} matches {query.strip()[:80]!r}; `fixgw catalog` lists them all"
    parts = {"code": reject.code, "reason": reject.reason, "text": reject.text[:80] or None}
    said = ", ".join(f"{name} {value!r}" for name, value in parts.items() if value is not None)
    may_be_standard = dialect is None and reject.code is None and reject.reason is not None
    hint = "if its reason is standard FIX's, add --dialect fix" if may_be_standard else "`fixgw catalog` lists them all"
    return f"no reject{where} matches this message ({said or 'no code, reason or text'}); {hint}"


def status_messages(translator: Translator, query: str, dialect: str | None = None) -> list[StatusMessage]:
    """The notices with this number, or with all these words."""
    dialects = translator.dialects
    number, words = messages.number(query.strip()), _words(query)
    every = {
        each.key + each.text: each
        for name in _names(translator, dialect)
        for each in dialects.catalogue(name).status_messages
    }
    if number is not None:
        return [each for each in every.values() if any(audience.id == number for audience in each.ids)]
    return [each for each in every.values() if _has_words(words, each.key, each.text)]


def select(
    translator: Translator,
    dialect: str,
    version: str,
    words: str = "",
    request: str | None = None,
    status: str | None = None,
    remedy: str | None = None,
) -> list[Entry]:
    """The dialect's entries that pass every filter given. One that names no request passes for any."""
    _check_request(translator, request)
    dialects, wanted = translator.dialects, _words(words)
    return [
        entry
        for entry in entries(dialects, dialect, version)
        if (request is None or entry.request in (request, None))
        and status in (None, entry.status)
        and remedy in (None, dialects.cause(entry.cause).remedy)
        and _has_words(wanted, str(entry.code or ""), entry.cause, entry.text)
    ]


def _has_words(words: list[str], *texts: str | None) -> bool:
    lower = " ".join(filter(None, texts)).lower()
    return all(word in lower for word in words)


def translate(
    translator: Translator,
    query: str,
    to: str,
    source: str | None = None,
    request: str | None = None,
    text: str = "",
    values: dict[str, str] | None = None,
    version: str = DEFAULT_VERSION,
) -> tuple[Translation, bytes | None]:
    """A pasted message also comes back whole, with the delimiter that it had."""
    translator.dialects.catalogue(to)
    _check_request(translator, request)
    if pasted := read_pasted(query):
        if text:
            raise UserError("a message has its own text; a separate text goes with a code")
        reject = require_reject(translator.recognise(pasted.message, source, request), pasted.message)
        data, translation = translator.translate_message(pasted.message, reject.with_values(values or {}), to, version)
        return translation, data.replace(b"\x01", pasted.delimiter.encode())
    query = query.strip()
    code = messages.number(query)
    if code is None and query.isdigit():
        raise UserError(f"no dialect has the code {query[:20]}")
    if not query or (code is None and text):
        raise UserError("give a code, a text, a code with its text, or a whole message")
    reject = translator.identify(code, query if code is None else text, source, request).with_values(values or {})
    if not reject.meanings and not reject.text and reject.reason is None:
        raise UserError(f"{source} has no code {code}" if source else f"no dialect has the code {code}")
    return translator.translate(reject, to, version), None


def _find(translator: Translator, query: str, dialect: str | None, request: str | None) -> Reject:
    if not query:
        raise UserError("give a code, words from a text, or a whole message")
    dialects = translator.dialects
    code = messages.number(query)
    if code is None or (dialect and dialects.is_plain(dialect)):
        reject = translator.identify(code, query if code is None else "", dialect, request)
        if reject.meanings or code is not None:
            return reject
    catalogues = map(dialects.catalogue, _names(translator, dialect))
    rows = [(each.name, row) for each in catalogues for row in each.rows if each.applies(row, request)]
    if code is not None:
        found = [(name, row) for name, row in rows if row.code == code]
    else:
        found = _search(translator, rows, query)
    return Reject(request, meanings=tuple(meaning_of(name, row, {}) for name, row in found))


def _search(translator: Translator, rows: list[tuple[str, Row]], query: str) -> list[tuple[str, Row]]:
    """By name first, then in the venues' texts, and only then in our explanations."""
    words = _words(query)
    cause = translator.dialects.cause
    return (
        [(name, row) for name, row in rows if query in (row.cause, row.key)]
        or [(name, row) for name, row in rows if _has_words(words, row.text)]
        or [(name, row) for name, row in rows if _has_words(words, row.text, row.cause, cause(row.cause).explanation)]
    )


def _explanation(translator: Translator, reject: Reject, description: Description) -> Explanation:
    meanings = [meaning for meaning in reject.meanings if meaning.cause == description.cause]
    wanted = {(meaning.dialect, meaning.code) for meaning in meanings}
    listed = tuple(
        entry
        for catalogue in map(translator.dialects.catalogue, _names(translator, None))
        for row in catalogue.by_cause.get(description.cause, ())
        if (catalogue.name, row.code) in wanted
        for entry in entries_of_row(catalogue, row, proofs_by_cause())
    )
    shown = {entry.dialect for entry in listed}
    return Explanation(
        cause=description.cause,
        meaning=description.meaning,
        remedy=description.remedy,
        advice=description.advice,
        requests=tuple(dict.fromkeys(entry.request for entry in listed if entry.request)),
        values=meanings[0].values,
        entries=listed,
        equivalents=tuple(each for each in description.equivalents if each.dialect not in shown),
    )


def _check_request(translator: Translator, request: str | None) -> None:
    if request is not None and request not in REASON_TAGS:
        catalogues = map(translator.dialects.catalogue, translator.dialects.names())
        known = sorted({*REASON_TAGS, *(each for catalogue in catalogues for each in catalogue.requests)})
        if request not in known:
            raise UserError(f"no request {request[:40]!r}; there are {', '.join(known)}")


def _names(translator: Translator, dialect: str | None) -> list[str]:
    return [dialect] if dialect else translator.dialects.names()


def _words(query: str) -> list[str]:
    return list(dict.fromkeys(query.lower().split()))[:MAX_WORDS]
