"""One page of the journal that passes the console's filters, found with a bounded amount of work."""

from itertools import product
from typing import Annotated, Any

import msgspec

from gateway.fix.message import SOH
from gateway.store import schema
from gateway.store.entry import Entry
from gateway.store.reader import EntryQueries

PAGE = 100
# One question looks at this many entries at most. The page asks again for those before them.
WINDOW = 50_000

_IDLE_TYPES = ("0", "1")
_SESSION_REJECTS = ("3", "j")

Id = Annotated[int, msgspec.Meta(ge=0, le=2**62)]
Short = Annotated[str, msgspec.Meta(max_length=200)]


class Filters(msgspec.Struct, forbid_unknown_fields=True):
    after: Id = 0
    before: Id | None = None
    text: Short = ""
    session: Short = ""
    type: Short = ""  # message types with commas between them, or `operations`
    cause: Short = ""
    rejects: bool = False
    heartbeats: bool = False


class Page(msgspec.Struct):
    """`older` is what to ask for as `before` to go on, or None if nothing is left."""

    entries: list[Entry]
    older: int | None
    first_id: int
    last_id: int


def search(journal: EntryQueries, filters: Filters) -> Page:
    first, last = journal.id_range()
    before = min(filters.before or last + 1, last + 1)
    floor = max(filters.after, first - 1)
    after = max(floor, before - 1 - WINDOW)
    # Heartbeats are dropped below, so a page of them must not count as a full one.
    limit = PAGE if filters.heartbeats else 4 * PAGE
    found = {
        entry.id: entry
        for query in _queries(filters)
        for entry in journal.select(limit=limit, after=after, before=before, newest_first=True, **query)
    }
    newest = sorted(found.values(), key=lambda entry: -entry.id)[:limit]
    shown = [entry for entry in newest if filters.heartbeats or entry.msg_type not in _IDLE_TYPES][:PAGE]
    reached = shown[-1].id if len(shown) == PAGE else newest[-1].id if len(newest) == limit else after + 1
    return Page(shown, reached if reached > floor + 1 else None, first, last)


def _queries(filters: Filters) -> list[dict[str, Any]]:
    """An entry passes if it passes any of these."""
    operations = filters.type == "operations"
    types = [] if operations else [each for each in filters.type.split(",") if each]
    common = {
        "kinds": list(schema.OPERATION_KINDS) if operations else [],
        "sessions": [filters.session] if filters.session else [],
        "cause": filters.cause,
    }
    kinds: list[dict[str, Any]] = [{"msg_types": types, "rejects_only": filters.rejects}]
    if filters.rejects and (more := [each for each in _SESSION_REJECTS if not types or each in types]):
        kinds.append({"msg_types": more})
    text = filters.text
    spellings = {each.encode("latin-1", "backslashreplace") for each in (text, text.upper(), text.replace("|", SOH))}
    return [common | kind | {"containing": spelling} for kind, spelling in product(kinds, spellings)]
