"""TOML files merged into one document that remembers where each key came from."""

import tomllib
from pathlib import Path
from typing import Any

from gateway.errors import SettingError, UserError, dotted
from gateway.textfile import read_toml

KeyPath = tuple[str | int, ...]

INSTRUMENTS_CSV = "instruments_csv"
MAX_INCLUDE_DEPTH = 8
MAX_TABLE_DEPTH = 16


class Document:
    """Tables merge by key. Any other value replaces the one before it, so a file wins over those it includes."""

    def __init__(self, source: str) -> None:
        self.data: dict[str, Any] = {}
        self._sources: dict[KeyPath, str] = {(): source}

    def add_file(self, path: Path, including: tuple[Path, ...] = ()) -> None:
        if path.resolve() in including or len(including) > MAX_INCLUDE_DEPTH:
            raise UserError(f"{path}: include: the files include each other, or nest deeper than {MAX_INCLUDE_DEPTH}")
        data = read_toml(path)
        for included in _take_paths(data, "include", path):
            self.add_file(included, (*including, path.resolve()))
        if "dialects" in data:
            data["dialects"] = [*self.data.get("dialects", []), *map(str, _take_paths(data, "dialects", path))]
        for table in data.values():
            if isinstance(table, dict) and INSTRUMENTS_CSV in table:
                table[INSTRUMENTS_CSV] = list(map(str, _take_paths(table, INSTRUMENTS_CSV, path)))
        self.add(data, str(path))

    def add_text(self, text: str, source: str) -> None:
        try:
            self.add(tomllib.loads(text), source)
        except tomllib.TOMLDecodeError as error:
            raise UserError(f"{source}: not valid TOML: {error}") from None

    def add(self, data: dict[str, Any], source: str) -> None:
        self._merge(self.data, data, (), source)

    def add_beneath(self, at: KeyPath, table: dict[str, Any], source: str) -> None:
        """Fills in the keys that the table at this place lacks."""
        into = self.data
        for depth, name in enumerate(at, 1):
            if name not in into:
                self._sources[at[:depth]] = source
            into = into.setdefault(str(name), {})
            if not isinstance(into, dict):
                raise SettingError(at[:depth], "expected a table")
        self._merge(into, {name: value for name, value in table.items() if name not in into}, at, source)

    def source_of(self, key: KeyPath) -> str:
        while key not in self._sources:
            key = key[:-1]
        return self._sources[key]

    def _merge(self, into: dict[str, Any], table: dict[str, Any], at: KeyPath, source: str) -> None:
        if len(at) > MAX_TABLE_DEPTH:
            raise UserError(f"{source}: {dotted(at)}: tables nest deeper than {MAX_TABLE_DEPTH}")
        for name, value in table.items():
            key = (*at, name)
            if not isinstance(value, dict):
                into[name] = value
                self._sources[key] = source
                continue
            if not isinstance(into.get(name), dict):
                into[name] = {}
                self._sources[key] = source
            self._merge(into[name], value, key, source)


def _take_paths(data: dict[str, Any], key: str, file: Path) -> list[Path]:
    names = data.pop(key, [])
    if isinstance(names, str):
        names = [names]
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise UserError(f'{file}: {key}: expected a list of file names, such as ["other.toml"]')
    paths = [(file.parent / name).absolute() for name in names]
    for path in paths:
        if not path.is_file():
            raise UserError(f"{file}: {key}: there is no file {path}")
    return paths
