"""A dialect as a flat list, one entry a reject and request, each with its status."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from gateway.rejects.catalogue import PLAIN, VENUE_DIALECTS, Catalogue, Row, shipped_catalogue
from gateway.rejects.dialects import Dialects
from gateway.rejects.proofs import Proof, proofs_by_cause
from gateway.rejects.standard import DEFAULT_VERSION

Status = Literal["enforced", "injected"]
Proofs = Mapping[str, list[Proof]]


@dataclass(frozen=True, slots=True)
class Entry:
    """`request` is None where the list does not say. `scenarios` raise it; without any, it can only be injected."""

    dialect: str
    request: str | None
    code: int | None
    reason: int | None
    text: str
    cause: str
    status: Status
    scenarios: tuple[str, ...] = ()
    why_injected: str | None = None


def entries(
    dialects: Dialects, dialect: str, version: str = DEFAULT_VERSION, proofs: Proofs | None = None
) -> list[Entry]:
    proofs = proofs_by_cause() if proofs is None else proofs
    catalogue = dialects.catalogue(dialect)
    if catalogue.base == PLAIN:
        return list(_plain_entries(dialects, catalogue, version, proofs))
    return [entry for row in catalogue.rows for entry in entries_of_row(catalogue, row, proofs)]


def entries_of_row(catalogue: Catalogue, row: Row, proofs: Proofs) -> Iterator[Entry]:
    for request in (*row.requests, *row.also) or (None,):
        on_the_wire = catalogue.row_for(row.cause, request)
        found = []
        if on_the_wire is not None and (on_the_wire.code, on_the_wire.text) == (row.code, row.text):
            # A user's dialect words what the venues raise, whichever list the scenario was written for.
            sources = (catalogue.name,) if catalogue.name == catalogue.base else VENUE_DIALECTS
            found = _proving(proofs, row.cause, request, sources)
        reason = catalogue.reason(row, request)
        yield _entry(catalogue.name, request, row.code, reason, row.text, row.cause, found, row.why_injected(request))


def enforced_codes(listed: Iterable[Entry]) -> set[int]:
    return {entry.code for entry in listed if entry.status == "enforced" and entry.code is not None}


def unaccounted(listed: Iterable[Entry]) -> list[Entry]:
    """The entries that no scenario raises, and whose row does not say why."""
    return [entry for entry in listed if entry.status == "injected" and entry.why_injected is None]


def _plain_entries(dialects: Dialects, catalogue: Catalogue, version: str, proofs: Proofs) -> Iterator[Entry]:
    """Every cause of every venue, on the requests that the venue's list has it under."""
    pairs: dict[tuple[str, str | None], None] = {}
    for source in (catalogue, *map(shipped_catalogue, VENUE_DIALECTS)):
        for row in source.rows:
            for request in (*row.requests, *row.also) or (source.usual_request,):
                pairs[row.cause, request] = None
    listed = {cause for cause, request in pairs if request is not None}
    for cause, request in pairs:
        if request is not None or cause not in listed:
            phrase = dialects.phrase(cause, request, catalogue.name, catalogue.name, version)
            own = catalogue.row_for(cause, request)
            text = own.text if own and catalogue.applies(own, request) else phrase.text({})
            found = _proving(proofs, cause, request, (*VENUE_DIALECTS, PLAIN))
            yield _entry(catalogue.name, request, None, phrase.reason, text, cause, found, None)


def _proving(proofs: Proofs, cause: str, request: str | None, dialects: tuple[str, ...]) -> list[Proof]:
    return [
        proof
        for proof in proofs.get(cause, ())
        if proof.dialect in dialects and (request is None or request in (proof.requests or _implied(proof, cause)))
    ]


def _implied(proof: Proof, cause: str) -> tuple[str | None, ...]:
    """A proof that names no request holds for the only one that the cause has, if there is only one."""
    catalogue = shipped_catalogue(proof.dialect)
    requests = {request for row in catalogue.by_cause.get(cause, ()) for request in (*row.requests, *row.also)}
    return (catalogue.usual_request,) if not requests else tuple(requests) if len(requests) == 1 else ()


def _entry(
    dialect: str,
    request: str | None,
    code: int | None,
    reason: int | None,
    text: str,
    cause: str,
    found: list[Proof],
    why_injected: str | None,
) -> Entry:
    scenarios = tuple(dict.fromkeys(f"{proof.path}:{proof.line} {proof.title}" for proof in found))
    return Entry(
        dialect, request, code, reason, text, cause, "enforced" if found else "injected", scenarios, why_injected
    )
