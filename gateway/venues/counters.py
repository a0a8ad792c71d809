"""Numbers that are never given twice."""

from gateway.venues.contract import Host


class Counters:
    def __init__(self, host: Host) -> None:
        self._shelf = host.shelf("counters", int)
        self._last: dict[str, int] = dict(self._shelf.items())

    def last(self, name: str) -> int:
        return self._last.get(name, 0)

    def next(self, name: str) -> int:
        number = self._last[name] = self._last.get(name, 0) + 1
        self._shelf.put(name, number)
        return number
