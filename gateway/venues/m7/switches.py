"""What the operator has halted, suspended or moved, and the phase that results for a contract in an area."""

from datetime import date
from enum import StrEnum
from typing import Literal

from gateway.venues.contract import Host
from gateway.venues.m7.contracts import Contract, Times

Subject = Literal["service", "area", "product", "contract", "member", "group", "trader", "border"]

BY_OPERATOR, BY_CLEARING = "operator", "clearing"


class Phase(StrEnum):
    PENDING = "pending"
    CONTINUOUS = "continuous"
    BALANCING = "balancing"
    HALTED = "halted"
    CLOSED = "closed"


TRADING = (Phase.CONTINUOUS, Phase.BALANCING)


def place(contract: Contract, area: str) -> str:
    return f"{contract.id} {area}"


class Switches:
    def __init__(self, host: Host) -> None:
        self._stopped_shelf = host.shelf("stopped", str)
        self._times_shelf = host.shelf("times", Times)
        self._stopped = {tuple(key.split(" ", 1)): by for key, by in self._stopped_shelf.items()}
        self.moved: dict[str, Times] = dict(self._times_shelf.items())

    def stopped(self, subject: Subject, name: str = "") -> str | None:
        """Who has halted or suspended it, if anyone has."""
        return self._stopped.get((subject, name))

    def all_stopped(self, subject: Subject) -> list[str]:
        return sorted(name for kind, name in self._stopped if kind == subject)

    def stop(self, subject: Subject, name: str = "", by: str = BY_OPERATOR) -> None:
        self._stopped[subject, name] = by
        self._stopped_shelf.put(f"{subject} {name}", by)

    def release(self, subject: Subject, name: str = "") -> None:
        self._stopped.pop((subject, name), None)
        self._stopped_shelf.delete(f"{subject} {name}")

    def move(self, contract: Contract, area: str, times: Times) -> None:
        self.moved[place(contract, area)] = times
        self._times_shelf.put(place(contract, area), times)

    def forget_contracts_before(self, day: date) -> None:
        def is_past(key: str) -> bool:
            return key.partition(" ")[0].rpartition("_")[2] < f"{day:%Y%m%d}"

        for key in list(filter(is_past, self.moved)):
            del self.moved[key]
            self._times_shelf.delete(key)
        for key in filter(is_past, self.all_stopped("contract")):
            self.release("contract", key)

    def times(self, contract: Contract, area: str) -> Times:
        """A block trades while all its hours do."""
        if not self.moved:
            return contract.times
        opens, trading_ends, closes = zip(
            *(self.moved.get(place(leg, area), leg.times) for leg in contract.legs), strict=True
        )
        return Times(max(opens), min(trading_ends), min(closes))

    def last_close(self, contract: Contract) -> int:
        return max(self.times(contract, area).closes for area in contract.product.areas)

    def phase(self, contract: Contract, area: str, now: int) -> Phase:
        """The contract's own state. A halt of the service, the area or the product is not part of it."""
        times = self.times(contract, area)
        if now >= times.closes:
            return Phase.CLOSED
        if now < times.opens:
            return Phase.PENDING
        if self._stopped and any(("contract", place(leg, area)) in self._stopped for leg in contract.legs):
            return Phase.HALTED
        return Phase.CONTINUOUS if now < times.trading_ends else Phase.BALANCING
