"""A venue's instruments from a CSV file: a row is one [VENUE.instruments.SYMBOL] table, and a column one key."""

import difflib
from collections.abc import Collection, Iterator
from decimal import Decimal
from pathlib import Path
from typing import get_args

import msgspec
from loguru import logger
from msgspec import inspect

from gateway.errors import UserError
from gateway.settings.convert import convert
from gateway.settings.document import INSTRUMENTS_CSV, Document
from gateway.settings.spreadsheet import Row, column_name, decimal_marks, plain_number, read_table
from gateway.venues.registry import venue_kind

SYMBOL = "symbol"

_NUMBERS = (inspect.IntType, inspect.FloatType, inspect.DecimalType)
_SUFFIXES = ("_size", "_price", "_id")
_TRUTH = dict.fromkeys(("true", "yes", "y", "1", "x", "wahr", "ja", "vrai", "oui"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "falsch", "nein", "faux", "non"), False
)


def add_csv_instruments(document: Document, venue: str, directory: Path) -> None:
    """Turns the venue's `instruments_csv` into tables. Keys that the TOML gives an instrument win."""
    section = document.data.get(venue)
    if not isinstance(section, dict) or INSTRUMENTS_CSV not in section:
        return
    types = {field.encode_name: field.type for field in msgspec.structs.fields(venue_kind(venue).config)}
    if "instruments" not in types:
        return
    names = section.pop(INSTRUMENTS_CSV)
    origins: dict[str, str] = {}
    for name in convert([names] if isinstance(names, str) else names, list[str], (venue, INSTRUMENTS_CSV)):
        for line, symbol, table in _read_instruments(directory / name, get_args(types["instruments"])[1]):
            place = f"{directory / name}:{line}"
            if symbol in origins:
                raise UserError(f"{place}: {symbol!r} is already at {origins[symbol]}")
            origins[symbol] = place
            _match_class(table, section.get("classes"))
            document.add_beneath((venue, "instruments", symbol), table, place)


def _match_class(instrument: dict[str, object], classes: object) -> None:
    """A spreadsheet may have changed the letter case of the class's name."""
    if isinstance(classes, dict) and isinstance(name := instrument.get("class"), str) and name not in classes:
        matches = [known for known in classes if known.lower() == name.lower()]
        if len(matches) == 1:
            instrument["class"] = matches[0]


def _read_instruments(path: Path, instrument: type[msgspec.Struct]) -> Iterator[tuple[int, str, dict[str, object]]]:
    """Each row's line, symbol and settings. An empty cell leaves its key out."""
    struct = inspect.type_info(instrument)
    assert isinstance(struct, inspect.StructType)
    kinds = {field.encode_name: _bare(field.type) for field in struct.fields}
    header, rows = read_table(path, SYMBOL)
    keys = _keys(path, header, {SYMBOL, *kinds})
    tables = [(row.line, _cells(path, row, keys)) for row in rows]
    marks = decimal_marks(
        cell for _, cells in tables for key, cell in cells.items() if isinstance(kinds.get(key), _NUMBERS)
    )
    for line, cells in tables:
        symbol = cells.pop(SYMBOL, None)
        if symbol is None:
            raise UserError(f"{path}:{line}: the row has no symbol")
        if symbol.startswith("#"):
            raise UserError(f"{path}:{line}: {symbol[:40]!r} is no symbol; a comment starts with # and a space")
        settings = {}
        for key, cell in cells.items():
            try:
                settings[key] = _value(cell, kinds[key], marks)
            except ValueError as error:
                raise UserError(f"{path}:{line}: {key}: {error}") from None
        yield line, symbol, settings


def _keys(path: Path, header: Row, known: Collection[str]) -> list[str | None]:
    """The key that each column holds. An export has columns that are not for us, but a misspelt one is a mistake."""
    keys: list[str | None] = []
    for heading in header.cells:
        name = column_name(heading)
        spellings = (name, *(name.removesuffix(each) for each in _SUFFIXES), *(name + each for each in _SUFFIXES))
        key = next((spelling for spelling in spellings if spelling in known), None)
        if key is not None and key in keys:
            raise UserError(f"{path}:{header.line}: two columns hold {key}")
        if key is None and (close := difflib.get_close_matches(name, known, n=1, cutoff=0.75)):
            raise UserError(f"{path}:{header.line}: unknown column {heading[:40]!r}; did you mean {close[0]}?")
        if key is None and name:
            logger.warning("{}: the column {!r} is no setting of an instrument, and is ignored", path, heading[:40])
        keys.append(key)
    return keys


def _cells(path: Path, row: Row, keys: list[str | None]) -> dict[str, str]:
    if any(row.cells[len(keys) :]):
        raise UserError(
            f"{path}:{row.line}: the row has more cells than the header's {len(keys)}; "
            "a value that holds the separator needs quotes"
        )
    return {key: cell for key, cell in zip(keys, row.cells, strict=False) if key and cell}


def _value(cell: str, kind: inspect.Type, marks: str) -> object:
    """As TOML would have it. What does not fit is passed on as it is, for the check that names every mistake."""
    if isinstance(kind, _NUMBERS):
        number = Decimal(plain_number(cell, marks))
        if isinstance(kind, inspect.IntType) and number == int(number):
            return int(number)
        return float(number) if isinstance(kind, inspect.FloatType) else format(number, "f")
    if isinstance(kind, inspect.BoolType):
        return _TRUTH.get(cell.lower(), cell)
    if isinstance(kind, inspect.LiteralType):
        return next((value for value in kind.values if str(value).lower() == cell.lower()), cell)
    if isinstance(kind, inspect.CollectionType):
        return [_value(item, _bare(kind.item_type), ".") for item in cell.replace(",", " ").replace(";", " ").split()]
    return cell


def _bare(kind: inspect.Type) -> inspect.Type:
    if isinstance(kind, inspect.Metadata):
        return _bare(kind.type)
    if isinstance(kind, inspect.UnionType):
        return _bare(next(each for each in kind.types if not isinstance(each, inspect.NoneType)))
    return kind
