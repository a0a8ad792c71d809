"""Capacity between market areas. Flows net out, quarter hour by quarter hour, on each border."""

from gateway.venues.contract import Host
from gateway.venues.m7.config import M7Config
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.switches import Switches
from gateway.venues.m7.units import MINUTE, kilowatts

# (quarter's start, exporting market area, importing market area) -> kW
Flows = dict[tuple[int, str, str], int]


class Capacity:
    def __init__(self, config: M7Config, host: Host, switches: Switches) -> None:
        self._config = config
        self._switches = switches
        self._limit_shelf = host.shelf("capacities", int)
        self._flow_shelf = host.shelf("flows", int)
        self.borders: dict[tuple[str, str], str] = {}
        self.limits: dict[tuple[str, str], int] = {}
        for name, border in config.borders.items():
            first, second = border.between
            back = border.capacity if border.capacity_back is None else border.capacity_back
            for direction, capacity in (((first, second), border.capacity), ((second, first), back)):
                self.borders[direction] = name
                changed = self._limit_shelf.get(" ".join(direction))
                self.limits[direction] = kilowatts(capacity) if changed is None else changed
        self.flows: Flows = {}
        for key, flow in self._flow_shelf.items():
            quarter, source, target = key.split()
            self.flows[int(quarter), source, target] = flow

    def set_limit(self, source: str, target: str, capacity: int) -> None:
        self.limits[source, target] = capacity
        self._limit_shelf.put(f"{source} {target}", capacity)

    def is_enabled(self, source: str, target: str) -> bool:
        border = self.borders.get((source, target))
        stopped = self._switches.stopped
        return border is not None and not stopped("border") and not stopped("border", border)

    def gate_closure(self, source: str, target: str, contract: Contract) -> int:
        border = self._config.borders.get(self.borders.get((source, target), ""))
        return contract.start - (border.closes_minutes_before if border else 0) * MINUTE

    def available(self, source: str, target: str, contract: Contract, now: int, planned: Flows | None = None) -> int:
        """What may still flow for the whole of a delivery, beside any flows that are only planned."""
        if not self.is_enabled(source, target) or now >= self.gate_closure(source, target, contract):
            return 0
        return max(0, self.headroom(source, target, contract, planned))

    def headroom(self, source: str, target: str, contract: Contract, planned: Flows | None = None) -> int:
        flows, planned = self.flows, planned or {}
        used = max(
            flows.get((at, source, target), 0)
            - flows.get((at, target, source), 0)
            + planned.get((at, source, target), 0)
            for at in contract.quarters
        )
        return self.limits.get((source, target), 0) - used

    def add_flow(self, source: str, target: str, contract: Contract, quantity: int) -> None:
        for quarter in contract.quarters:
            flow = self.flows[quarter, source, target] = self.flows.get((quarter, source, target), 0) + quantity
            self._flow_shelf.put(f"{quarter} {source} {target}", flow)

    def forget_before(self, moment: int) -> None:
        for quarter, source, target in [key for key in self.flows if key[0] < moment]:
            del self.flows[quarter, source, target]
            self._flow_shelf.delete(f"{quarter} {source} {target}")
