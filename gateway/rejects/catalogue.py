"""One dialect's list of rejects, read from dictionaries/rejects/."""

from collections.abc import Iterable, Mapping
from functools import cache

import msgspec

from gateway.rejects.causes import read_shipped
from gateway.rejects.templates import Template, with_names
from gateway.resources import DICTIONARIES

PLAIN = "fix"
VENUE_DIALECTS = ("utp-2.17", "utp-0.7", "tcs", "m7-6.8")
SHIPPED = (*VENUE_DIALECTS, PLAIN)


class Row(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    text: str  # as the venue's list prints it
    cause: str
    code: int | None = None
    requests: tuple[str, ...] = ()  # those that the list has it under; none if the list does not say
    also: tuple[str, ...] = ()  # further requests that meet the condition, though the list omits them
    reason: int | dict[str, int] | None = None  # for all its requests, or for each
    args: tuple[str, ...] = ()  # the names of the values for {0}, {1}, ...
    template: str | None = None  # where the printed text has an example or a slip in place of a gap
    key: str | None = None  # the venue's own name for it
    alias: bool = False  # understood, but another row of the cause goes on the wire
    injected: str | dict[str, str] | None = None  # why no real condition raises it, on any request or on some
    patterns: tuple[str, ...] = ()  # further texts by which it is recognised

    def wire_text(self) -> Template:
        return Template(with_names(self.template or self.text, self.args))

    def why_injected(self, request: str | None) -> str | None:
        return self.injected.get(request or "") if isinstance(self.injected, dict) else self.injected


class Audience(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    id: int
    audience: str | None = None


class StatusMessage(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A notice that is no reject. Each audience gets it under a number of its own."""

    key: str
    ids: tuple[Audience, ...]
    text: str
    explanation: str


class _File(msgspec.Struct, forbid_unknown_fields=True):
    name: str = ""
    title: str = ""
    general: str = ""
    alike: dict[str, str] = {}
    include: tuple[str, ...] = ()
    reject: tuple[Row, ...] = ()
    status: tuple[StatusMessage, ...] = ()


class Catalogue:
    """`general` is the cause that stands in for those the list lacks. `base` is the shipped dialect that it is or
    extends. `alike` names requests that the list treats as another one.
    """

    def __init__(
        self,
        name: str,
        title: str,
        base: str,
        general: str,
        alike: Mapping[str, str],
        rows: Iterable[Row],
        status_messages: Iterable[StatusMessage] = (),
    ) -> None:
        self.name = name
        self.title = title
        self.base = base
        self.general = general
        self.alike = alike
        self.rows = tuple(rows)
        self.status_messages = tuple(status_messages)
        self.requests = {*alike, *(request for row in self.rows for request in row.requests)}
        self.by_cause: dict[str, list[Row]] = {}
        self.by_code: dict[int, list[Row]] = {}
        for row in self.rows:
            self.by_cause.setdefault(row.cause, []).append(row)
            if row.code is not None:
                self.by_code.setdefault(row.code, []).append(row)

    @property
    def usual_request(self) -> str | None:
        """The request that a row answers when the list names none. TCS has only the trade report."""
        return "AE" if self.base == "tcs" else None

    def applies(self, row: Row, request: str | None) -> bool:
        if request is None or not row.requests:
            return True
        return any(each in row.requests or each in row.also for each in (request, self.alike.get(request)))

    def on_request(self, rows: Iterable[Row], request: str | None) -> list[Row]:
        return [row for row in rows if self.applies(row, request)]

    def row_for(self, cause: str, request: str | None) -> Row | None:
        """The row that goes on the wire: the first for this request, else the first for any."""
        rows = [row for row in self.by_cause.get(cause, ()) if not row.alias]
        return next(iter(self.on_request(rows, request) or rows), None)

    def reason(self, row: Row, request: str | None) -> int | None:
        """With no request named, the reason on the row's first."""
        if not self.applies(row, request):
            return None
        if not isinstance(row.reason, dict):
            return row.reason
        request = request or next(iter(row.requests), "D")
        return row.reason.get(request if request in row.requests else self.alike.get(request, request))


def without_variants(rows: list[Row]) -> list[Row]:
    """Of one code's rows, those that are not just the first with a field's name in front, like `StopPx: ...`."""
    return [row for row in rows if not row.text.endswith(f": {rows[0].text}")]


@cache
def shipped_catalogue(name: str) -> Catalogue:
    if name == PLAIN:
        return Catalogue(PLAIN, "Standard FIX, for stock clients", PLAIN, "technical_error", {"e": "D"}, ())
    directory = DICTIONARIES / "rejects"
    head = read_shipped(directory / f"{name}.toml", _File)
    files = [head, *(read_shipped(directory / part, _File) for part in head.include)]
    rows = [row for file in files for row in file.reject]
    status_messages = [message for file in files for message in file.status]
    return Catalogue(name, head.title, name, head.general, head.alike, rows, status_messages)
