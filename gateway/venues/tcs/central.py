"""All that TCS reads from the central market, which is the UTP venue."""

from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

from gateway.venues.contract import Host

if TYPE_CHECKING:
    from gateway.venues.utp.venue import UtpVenue


@dataclass(frozen=True, slots=True)
class CentralState:
    last_price: Decimal | None = None  # today's last trade, else the previous close
    high: Decimal | None = None
    low: Decimal | None = None
    halted: bool = False
    in_session: bool = False


class CentralMarket:
    def __init__(self, host: Host) -> None:
        self._host = host

    def state(self, symbol: str, now: int) -> CentralState:
        venue: UtpVenue | None = self._host.venue("utp")
        view = venue.market_view(symbol, now) if venue else None
        if view is None:
            return CentralState()
        return CentralState(view.last or view.reference, view.high, view.low, view.halted, view.in_session)

    def traded(self, symbol: str, start: int, end: int, now: int) -> tuple[int, Decimal]:
        """The quantity and the amount traded from `start` up to but not including `end`."""
        venue: UtpVenue | None = self._host.venue("utp")
        if venue is None or venue.market_view(symbol, now) is None:
            return 0, Decimal(0)
        return venue.traded(symbol, start, end)
