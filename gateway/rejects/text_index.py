"""Finds the rejects of one dialect that have a given text."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from gateway.rejects.catalogue import PLAIN, Catalogue, Row
from gateway.rejects.causes import Cause
from gateway.rejects.templates import MIN_FIXED_CHARACTERS, Pattern, Template, fold_case, tidy


class Hit(NamedTuple):
    row: Row
    values: dict[str, str]
    weight: int  # how much of the text is the template's own


class TextIndex:
    def __init__(self, catalogue: Catalogue, causes: Mapping[str, Cause]) -> None:
        self._fixed: dict[str, list[Row]] = {}
        self._with_gaps: list[tuple[Pattern, Row]] = []
        for row, template in _texts(catalogue, causes):
            pattern = Pattern(template)
            if not template.names:
                self._fixed.setdefault(pattern.longest, []).append(row)
            elif pattern.weight >= MIN_FIXED_CHARACTERS:
                self._with_gaps.append((pattern, row))

    def find(self, text: str) -> list[Hit]:
        lower = fold_case(tidy(text))
        hits = [Hit(row, {}, len(lower)) for row in self._fixed.get(lower, ())]
        for pattern, row in self._with_gaps:
            if pattern.longest in lower and (values := pattern.read(text)) is not None:
                hits.append(Hit(row, values, pattern.weight))
        return hits


def read_row(row: Row, text: str) -> Hit | None:
    for template in _row_texts(row):
        pattern = Pattern(template)
        if (values := pattern.read(text)) is not None:
            return Hit(row, values, pattern.weight)
    return None


def _row_texts(row: Row) -> list[Template]:
    return [row.wire_text(), *map(Template, row.patterns)]


def _texts(catalogue: Catalogue, causes: Mapping[str, Cause]) -> Iterator[tuple[Row, Template]]:
    for row in catalogue.rows:
        for template in _row_texts(row):
            yield row, template
    if catalogue.base == PLAIN:
        for name, cause in causes.items():
            row = Row(cause.explanation, name)
            for template in (Template(cause.explanation), *cause.details()):
                yield row, template
