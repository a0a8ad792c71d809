"""The causes that may stand in for one another, read from dictionaries/near-causes.toml."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import cache
from typing import NamedTuple

from gateway.rejects.causes import read_shipped
from gateway.resources import DICTIONARIES


class StandIn(NamedTuple):
    cause: str
    sources: dict[str, str]  # a gap in its text -> the original's value that fills it

    def values(self, original: Mapping[str, str]) -> dict[str, str]:
        return {**original, **{gap: original.get(name, "") for gap, name in self.sources.items()}}


def stand_ins(cause: str) -> list[StandIn]:
    table = near_table()
    return table.get(cause) or next((table[key] for key in table if "*" in key and fnmatchcase(cause, key)), [])


@cache
def near_table() -> dict[str, list[StandIn]]:
    lines = read_shipped(DICTIONARIES / "near-causes.toml", dict[str, list[str]])
    return {key: [_stand_in(*entry.split()) for entry in entries] for key, entries in lines.items()}


def _stand_in(cause: str, *assignments: str) -> StandIn:
    return StandIn(cause, {gap: name for gap, _, name in (each.partition("=") for each in assignments)})
