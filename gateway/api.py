"""Look-up and translation of rejects, without a server. This module is the package's public Python interface.

>>> from gateway.api import Rejects
>>> Rejects().translate(20380, source="utp-2.17", to="m7-6.8", request="D").code
1125
"""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from gateway.errors import UserError
from gateway.rejects import listing, lookup
from gateway.rejects.dialects import Dialects
from gateway.rejects.listing import Entry
from gateway.rejects.lookup import Explanation
from gateway.rejects.standard import DEFAULT_VERSION, check_version
from gateway.rejects.translator import Translation, Translator

__all__ = ["Entry", "Explanation", "Rejects", "Translation", "UserError"]


class Rejects:
    """The shipped dialects, and those in `dialect_files`. Bad input raises UserError.

    `fix_version` decides the reasons of the `fix` dialect, except for a message that has its own BeginString.
    """

    def __init__(
        self, dialect_files: Iterable[str | os.PathLike[str]] = (), *, fix_version: str = DEFAULT_VERSION
    ) -> None:
        if isinstance(dialect_files, str | os.PathLike):
            raise UserError("dialect_files takes a list of paths, not one path")
        self._version = check_version(fix_version)
        self._translator = Translator(Dialects(map(Path, dialect_files)))

    def dialects(self) -> list[str]:
        return self._translator.dialects.names()

    def catalog(self, dialect: str) -> list[Entry]:
        """One entry for each reject and each request that it applies to."""
        return listing.entries(self._translator.dialects, dialect, self._version)

    def explain(
        self, query: int | str | bytes, *, dialect: str | None = None, request: str | None = None
    ) -> list[Explanation]:
        """What a code, a text, words from one, or a whole message may mean. Empty if nothing matches."""
        return lookup.explain(self._translator, _as_text(query), dialect, request, self._version)

    def translate(
        self,
        reject: int | str,
        *,
        to: str,
        source: str | None = None,
        request: str | None = None,
        text: str = "",
        values: Mapping[str, object] | None = None,
    ) -> Translation:
        """A code (with its `text`, if known) or a text in another dialect. `values` fill gaps in the new text."""
        query = _as_text(reject)
        return lookup.translate(self._translator, query, to, source, request, text, _as_texts(values), self._version)[0]

    def translate_message(
        self, message: bytes | str, *, to: str, source: str | None = None, values: Mapping[str, object] | None = None
    ) -> tuple[bytes, Translation]:
        """A whole message in another dialect, with its own delimiter and a right length and checksum."""
        query = _as_text(message)
        translation, data = lookup.translate(
            self._translator, query, to, source, None, "", _as_texts(values), self._version
        )
        if data is None:
            raise UserError("expected a FIX message, such as 8=FIX.4.2|35=8|150=8|58=...")
        return data, translation


def _as_text(query: int | str | bytes) -> str:
    return query.decode("utf-8", "surrogateescape") if isinstance(query, bytes) else str(query)


def _as_texts(values: Mapping[str, object] | None) -> dict[str, str]:
    return {name: str(value) for name, value in (values or {}).items()}
