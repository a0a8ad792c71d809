"""Reads a table as a spreadsheet exports it: any usual separator, a title above the header, numbers in any style."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from gateway.errors import UserError
from gateway.textfile import read_text

MAX_ROWS = 200_000
MAX_LINES_BEFORE_HEADER = 50

_SEPARATORS = ",;\t|"
_GROUPING = re.compile(r"(?<=[0-9])[ '\u2019](?=[0-9]{3}(?![0-9]))")
# Keyed by the decimal mark. The other mark may group thousands.
_NUMBER = {
    mark: re.compile(
        rf"[-+]?(?:(?:[0-9]+|[1-9][0-9]{{0,2}}(?:[{other}][0-9]{{3}})+)(?:[{mark}][0-9]*)?|[{mark}][0-9]+)"
        r"(?:[eE][-+]?[0-9]{1,2})?"
    )
    for mark, other in (".,", ",.")
}


class Row(NamedTuple):
    line: int
    cells: list[str]


def column_name(heading: str) -> str:
    """`Tick size` is tick_size."""
    return re.sub(r"[\W_]+", "_", heading.lower()).strip("_")


def read_table(path: Path, key_column: str) -> tuple[Row, list[Row]]:
    """The header, which is the first row to name `key_column`, and the rows below it that are not blank."""
    text = read_text(path)
    for separator in _SEPARATORS:
        rows = _rows(text, separator, path)
        header = _find_header(rows, key_column)
        if header is not None:
            return header, [row for row in rows if row.cells != header.cells]
    raise UserError(f"{path}: no header in the first {MAX_LINES_BEFORE_HEADER} lines; expected a column {key_column}")


def decimal_marks(numbers: Iterable[str]) -> str:
    """The decimal mark that these numbers agree on, or both if they do not settle it."""
    proven = {marks for number in numbers if len(marks := "".join(_readings(number))) == 1}
    return proven.pop() if len(proven) == 1 else ".,"


def plain_number(text: str, marks: str) -> str:
    """The number with a decimal point and no grouping. Raises ValueError, rather than guess what `1.000` means."""
    readings = _readings(text)
    if not readings:
        raise ValueError(f"expected a number, found {text[:40]!r}")
    if len(set(readings.values())) > 1 and len(marks) > 1:
        raise ValueError(
            f"{text} could mean {' or '.join(readings.values())}; "
            "write it without a thousands separator, or with another number of decimals"
        )
    return readings.get(marks) or next(iter(readings.values()))


def _readings(text: str) -> dict[str, str]:
    bare = _GROUPING.sub("", text.replace("\u2212", "-"))
    return {
        mark: bare.replace("," if mark == "." else ".", "").replace(mark, ".")
        for mark, pattern in _NUMBER.items()
        if pattern.fullmatch(bare)
    }


def _find_header(rows: Iterator[Row], key_column: str) -> Row | None:
    try:
        for row in rows:
            if row.line > MAX_LINES_BEFORE_HEADER:
                break
            if len(row.cells) > 1 and key_column in map(column_name, row.cells):
                return row
    except UserError:
        pass  # quotes that make no sense with this separator
    return None


def _rows(text: str, separator: str, path: Path) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        for count, cells in enumerate(reader):
            if count > MAX_ROWS:
                raise UserError(f"{path}: more than the limit of {MAX_ROWS:,} rows")
            cleaned = [_clean(cell) for cell in cells]
            if any(cleaned) and not cleaned[0].startswith("# "):
                yield Row(reader.line_num, cleaned)
    except csv.Error as error:
        raise UserError(f"{path}:{reader.line_num}: not valid CSV: {error}") from None


def _clean(cell: str) -> str:
    if not cell.isascii():
        cell = "".join(c for c in unicodedata.normalize("NFKC", cell) if unicodedata.category(c) != "Cf")
    cell = cell.strip()
    # Spreadsheets write ="007" to keep leading zeros.
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell
