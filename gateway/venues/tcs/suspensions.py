"""Who and what is suspended: as configured, then as the operator has said since."""

from collections.abc import Iterator, Mapping
from typing import Literal

from gateway.venues.contract import Shelf
from gateway.venues.tcs.config import Firm, Group, Instrument, Market, Principal, TcsConfig
from gateway.venues.tcs.kinds import Kind

Subject = Literal["market", "group", "instrument", "member", "principal", "kind"]
_Table = Mapping[str, Market | Group | Instrument | Firm | Principal | Kind]

_SEPARATOR = "\x01"
_CLOSED = "closed"


class Suspensions:
    def __init__(self, config: TcsConfig, kinds: Mapping[str, Kind], shelf: Shelf[bool]) -> None:
        self._shelf = shelf
        self.tables: dict[str, _Table] = {
            "market": config.markets,
            "group": config.groups,
            "instrument": config.instruments,
            "member": config.members,
            "principal": config.principals,
            "kind": kinds,
        }
        self._state = {_CLOSED: not config.open}
        for subject, table in self.tables.items():
            self._state |= {_key(subject, name): True for name, entry in table.items() if entry.suspended}
        for name, firm in config.members.items():
            self._state |= {_key("member", name, group): True for group in firm.suspended_in}
        self._state.update(shelf.items())

    @property
    def service_closed(self) -> bool:
        return self._state[_CLOSED]

    def close_service(self, closed: bool) -> None:
        self._store(_CLOSED, closed)

    def has(self, subject: Subject, name: str, group: str = "") -> bool:
        return self._state.get(_key(subject, name, group), False)

    def set(self, subject: Subject, name: str, group: str, suspended: bool) -> None:
        self._store(_key(subject, name, group), suspended)

    def listed(self) -> Iterator[list[str]]:
        """Subject, name and group, which is empty unless a member is suspended in that group alone."""
        return (key.split(_SEPARATOR) for key, holds in sorted(self._state.items()) if holds and key != _CLOSED)

    def _store(self, key: str, value: bool) -> None:
        self._state[key] = value
        self._shelf.put(key, value)


def _key(subject: str, name: str, group: str = "") -> str:
    return _SEPARATOR.join((subject, name, group))
