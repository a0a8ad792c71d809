"""What the checks look at."""

from collections.abc import Mapping
from dataclasses import dataclass

from gateway.venues.tcs.central import CentralMarket
from gateway.venues.tcs.config import Group, Instrument, TcsConfig
from gateway.venues.tcs.days import Calendar
from gateway.venues.tcs.kinds import Kind
from gateway.venues.tcs.request import Request
from gateway.venues.tcs.suspensions import Suspensions


@dataclass(frozen=True, slots=True)
class Rulebook:
    """The venue's reference data and present state. Checks only read it."""

    config: TcsConfig
    kinds: Mapping[str, Kind]
    suspensions: Suspensions
    calendar: Calendar
    central: CentralMarket


@dataclass(frozen=True, slots=True)
class Case:
    """One member's request about one instrument and one kind of trade."""

    rules: Rulebook
    request: Request
    member: str
    now: int
    symbol: str
    instrument: Instrument
    group: Group
    kind: Kind

    def field(self, tag: int) -> str | None:
        return self.request.fields.get(tag)
