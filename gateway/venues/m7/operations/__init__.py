"""What the operator can do and see on M7."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from gateway.venues.contract import Operation
from gateway.venues.m7.engine import Engine
from gateway.venues.m7.market import Market
from gateway.venues.m7.operations.borders import Borders
from gateway.venues.m7.operations.contracts import Contracts
from gateway.venues.m7.operations.halts import Halts
from gateway.venues.m7.operations.limits import LimitDesk
from gateway.venues.m7.operations.participants import Participants
from gateway.venues.m7.operations.trades import Trades
from gateway.venues.m7.timetable import Timetable
from gateway.venues.m7.wording import for_operator
from gateway.venues.refusal import Refusal


def operations(market: Market, engine: Engine, timetable: Timetable, finish: Callable[[int], None]) -> list[Operation]:
    def in_m7_terms(operation: Operation) -> Operation:
        def run(args: Any, now: int) -> object:
            try:
                result = operation.run(args, now)
            except Refusal as refusal:
                # M7 tells its administrators of some attempts that it refuses. The alarm sends those messages.
                market.host.wake_at(now)
                raise for_operator(refusal) from None
            if operation.method != "GET":
                finish(now)
            return result

        return replace(operation, name=f"m7-{operation.name}", path=f"/api/m7/{operation.path}", run=run)

    desks = (Halts, Participants, Contracts, Borders, Trades, LimitDesk)
    return [in_m7_terms(each) for desk in desks for each in desk(market, engine, timetable).operations()]
