"""How one dialect says one cause on one request: chosen once, then filled with each rejection's values."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from gateway.rejects.catalogue import PLAIN, Catalogue, Row
from gateway.rejects.causes import Cause, in_plain_words
from gateway.rejects.near import StandIn, stand_ins
from gateway.rejects.standard import REASON_TAGS, is_defined, standard_reason
from gateway.rejects.templates import wire_safe

Match = Literal["exact", "near", "fallback"]
Filler = Callable[[Mapping[str, str]], str]


@dataclass(frozen=True, slots=True)
class Phrase:
    code: int | None
    reason: int | None
    text: Filler
    match: Match
    listed: str | None = None  # the text with its gaps open, where it comes from a row


def phrase_of_row(catalogue: Catalogue, row: Row, request: str | None, match: Match = "exact") -> Phrase:
    template = row.wire_text()
    return Phrase(row.code, catalogue.reason(row, request), template.fill, match, template.source)


def listed_phrase(catalogue: Catalogue, cause: str, request: str | None) -> Phrase | None:
    """The list's own words for the cause, or for a near one. A row that is listed for other requests only is near."""
    # A list cannot be asked for a request that its venue does not have, such as a trade report on UTP.
    listed = request if request in catalogue.requests else None
    row = catalogue.row_for(cause, listed)
    if row is not None:
        exact = catalogue.applies(row, listed) or cause == catalogue.general
        return phrase_of_row(catalogue, row, request, "exact" if exact else "near")
    for stand_in in stand_ins(cause):
        row = catalogue.row_for(stand_in.cause, listed)
        if row is not None and catalogue.applies(row, listed):
            return replace(phrase_of_row(catalogue, row, request, "near"), text=_filler(row, stand_in))
    return None


def _filler(row: Row, stand_in: StandIn) -> Filler:
    template = row.wire_text()
    return lambda values: template.fill(stand_in.values(values))


def plain_phrase(catalogue: Catalogue, name: str, cause: Cause, request: str | None, version: str) -> Phrase:
    """Exact where the version has a reason for the cause. Near where only the text says what is wrong."""
    tag = REASON_TAGS.get(request or "D")
    reason, named = standard_reason(tag, cause.standard, version)
    row = catalogue.row_for(name, request)
    if row is None or not catalogue.applies(row, request):
        text = partial(in_plain_words, cause.explanation, cause.details())
        return Phrase(None, reason, text, "exact" if named else "near")
    own = catalogue.reason(row, request)
    return Phrase(
        None, own if own is not None and is_defined(tag, own, version) else reason, row.wire_text().fill, "exact"
    )


def fallback_phrase(catalogue: Catalogue, request: str | None, version: str, original: Filler) -> Phrase:
    """The dialect's general error, which carries the original in its gap or else after it in brackets."""
    row = catalogue.row_for(catalogue.general, request)
    if catalogue.base == PLAIN or row is None:
        reason, _ = standard_reason(REASON_TAGS.get(request or "D"), None, version)
        return Phrase(None, reason, lambda values: wire_safe(original(values)), "fallback")
    general = row.wire_text()

    def text(values: Mapping[str, str]) -> str:
        if general.names:
            return general.fill({general.names[0]: original(values)})
        return f"{general.source} ({wire_safe(original(values))})"

    return Phrase(row.code, catalogue.reason(row, request), text, "fallback")


def cite(dialect: str | None, code: int | None, text: str) -> str:
    """A reject as a fallback quotes it: `utp-2.17 20380: Price invalid for tick`."""
    source = " ".join(str(part) for part in (dialect, code) if part is not None)
    return f"{source}: {text}" if source and text else source or text
