"""The shipped dialects and the user's own. A catalogue is read when it is first needed."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from gateway.errors import UserError
from gateway.fix.message import Message
from gateway.rejects.catalogue import PLAIN, SHIPPED, VENUE_DIALECTS, Catalogue, Row, shipped_catalogue
from gateway.rejects.causes import Cause, in_plain_words, shipped_causes
from gateway.rejects.phrasing import Filler, Phrase, cite, fallback_phrase, listed_phrase, phrase_of_row, plain_phrase
from gateway.rejects.rejection import Rejection, Wording
from gateway.rejects.user_file import read_dialect_file
from gateway.rejects.values import values_in


class Dialects:
    def __init__(self, user_files: Iterable[Path] = ()) -> None:
        self.files: dict[Path, str] = {}
        self._own: dict[str, Catalogue] = {}
        self._own_causes: dict[str, Cause] = {}
        self._phrases: dict[tuple[str, str, str, str, str], Phrase] = {}
        for path in user_files:
            self.add(path)

    def add(self, path: Path) -> str:
        """Reads a user's dialect file, and returns the dialect's name."""
        catalogue, causes = read_dialect_file(path, self.names(), self.catalogue, self.causes())
        self._own[catalogue.name] = catalogue
        self._own_causes |= causes
        self.files[path.resolve()] = catalogue.name
        return catalogue.name

    def resolve(self, name_or_path: str) -> str:
        """The name of a dialect as typed: in any letter case, or as the path of its file."""
        for name in sorted(self.names(), key=lambda name: name != name_or_path):
            if name.lower() == name_or_path.lower():
                return name
        path = Path(name_or_path)
        if path.suffix.lower() == ".toml" or len(path.parts) > 1:
            return self.files.get(path.resolve()) or self.add(path)
        return self.catalogue(name_or_path).name

    def names(self) -> list[str]:
        return [*SHIPPED, *self._own]

    def is_plain(self, dialect: str) -> bool:
        return (self._own[dialect].base if dialect in self._own else dialect) == PLAIN

    def catalogue(self, dialect: str) -> Catalogue:
        if dialect in self._own:
            return self._own[dialect]
        if dialect not in SHIPPED:
            raise UserError(f"no dialect is named {dialect[:60]!r}; there are {', '.join(self.names())}")
        return shipped_catalogue(dialect)

    def cause(self, name: str) -> Cause:
        return self._own_causes.get(name) or shipped_causes()[name]

    def causes(self) -> dict[str, Cause]:
        return shipped_causes() | self._own_causes

    def word(self, rejection: Rejection, request: str, dialect: str, venue_dialect: str, version: str) -> Wording:
        """The rejection as a session in `dialect` gets it from a venue whose own list is `venue_dialect`."""
        if rejection.listed_as is not None:
            phrase = self._phrase_as_listed(rejection, request, dialect, version)
        else:
            key = (rejection.cause, request, dialect, venue_dialect, version)
            phrase = self._phrases.get(key) or self._phrases.setdefault(key, self.phrase(*key))
        return Wording(request, rejection, phrase.code, phrase.reason, phrase.text(rejection.values))

    def explain(self, rejection: Rejection) -> str:
        """One sentence in plain words, with the real values."""
        cause = self.cause(rejection.cause)
        return in_plain_words(cause.explanation, cause.details(), rejection.values)

    def rejection_for(self, dialect: str, code: int, request: str | None, message: Message | None = None) -> Rejection:
        """The rejection that puts this code on the wire. `message` is the request, which gives values for the text."""
        row = self._row_of_code(dialect, code, request)
        return Rejection(row.cause, values_in(message) if message else {}, listed_as=(dialect, code))

    def phrase(self, cause: str, request: str | None, dialect: str, source: str, version: str) -> Phrase:
        """How `dialect` says a cause. A fallback quotes `source`, or else the first list that has the cause."""
        catalogue = self.catalogue(dialect)
        if catalogue.base == PLAIN:
            return plain_phrase(catalogue, cause, self.cause(cause), request, version)
        listed = listed_phrase(catalogue, cause, request)
        return listed or fallback_phrase(catalogue, request, version, self._original(cause, request, source))

    def _original(self, cause: str, request: str | None, source: str) -> Filler:
        for name in (source, *VENUE_DIALECTS, *self._own):
            row = self.catalogue(name).row_for(cause, request)
            if row is not None:
                return _citation(name, row)
        known = self.cause(cause)
        details = known.details()
        return lambda values: cite(PLAIN, None, in_plain_words(known.explanation, details, values))

    def _phrase_as_listed(self, rejection: Rejection, request: str, dialect: str, version: str) -> Phrase:
        assert rejection.listed_as is not None
        source, code = rejection.listed_as
        listing = self.catalogue(source)
        rows = [row for row in listing.by_code[code] if row.cause == rejection.cause]
        row = (listing.on_request(rows, request) or rows)[0]
        if dialect == source:
            return phrase_of_row(listing, row, request)
        phrase = self.phrase(rejection.cause, request, dialect, source, version)
        if phrase.match == "fallback":
            return fallback_phrase(self.catalogue(dialect), request, version, _citation(source, row))
        return phrase

    def _row_of_code(self, dialect: str, code: int, request: str | None) -> Row:
        catalogue = self.catalogue(dialect)
        if catalogue.base == PLAIN:
            raise UserError(f"{dialect} has no codes of its own; name the dialect that lists {code}")
        rows = catalogue.by_code.get(code)
        if not rows:
            raise UserError(f"{dialect} has no code {code}")
        fitting = catalogue.on_request(rows, request) or [row for row in rows if row.cause == catalogue.general]
        if not fitting:
            listed = ", ".join(dict.fromkeys(each for row in rows for each in (*row.requests, *row.also)))
            raise UserError(f"{dialect} lists {code} for {listed}, not for {request}")
        return fitting[0]


@cache
def shipped_dialects() -> Dialects:
    """One shared instance, for code that has no configuration at hand. Do not add to it."""
    return Dialects()


def _citation(dialect: str, row: Row) -> Filler:
    template = row.wire_text()
    return lambda values: cite(dialect, row.code, template.fill(values))
