"""Operations on classes, and on the market as a whole."""

from decimal import Decimal
from typing import Annotated, Any

import msgspec

from gateway.errors import OperationError
from gateway.venues.contract import Operation
from gateway.venues.utp.class_status import ClassStatus
from gateway.venues.utp.config import SelfTradePrevention
from gateway.venues.utp.config_check import is_collar
from gateway.venues.utp.day import TradingDay
from gateway.venues.utp.entities import TradingClass
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations import Arguments, ClassId, Enabled, find
from gateway.venues.utp.terms import CLOSED, CLOSING_CALL, TRADING_AT_LAST, Phase


class SetPhase(Arguments):
    id: ClassId
    phase: Annotated[Phase, msgspec.Meta(description="The trading phase")]


class SetClassEntry(Arguments):
    id: ClassId
    enabled: Enabled


class SetPhaseEntry(SetPhase):
    enabled: Enabled


class SetCollars(Arguments):
    id: ClassId
    dynamic: Annotated[str, msgspec.Meta(description="A percentage, such as 5, or off")] | None = None
    static: Annotated[str, msgspec.Meta(description="A percentage, such as 10, or off")] | None = None


class SetSelfTradePrevention(Arguments):
    id: ClassId
    policy: Annotated[SelfTradePrevention, msgspec.Meta(description="Which order goes")]


class EndDay(Arguments):
    id: ClassId | None = None


class SetCapacity(Arguments):
    capacity: Annotated[int, msgspec.Meta(ge=0, le=10**12, description="Orders and trades a day")] | None = None


class ClassOperations:
    def __init__(self, market: Market, day: TradingDay, status: ClassStatus) -> None:
        self._market = market
        self._day = day
        self._status = status

    def operations(self) -> list[Operation]:
        path = "/api/classes/{id}"
        return [
            Operation("classes", "GET", "/api/classes", Arguments, self._list, "List the classes and their switches."),
            Operation(
                "set-phase", "PUT", f"{path}/phase", SetPhase, self._set_phase,
                "Move a class to a phase. Leaving a call phase uncrosses its books; closed after closing-call or tal "
                "ends its day.",
            ),
            Operation(
                "set-class-entry", "PUT", f"{path}/order-entry", SetClassEntry, self._set_entry,
                "Switch order entry on or off for a class.",
            ),
            Operation(
                "set-phase-entry", "PUT", f"{path}/phases/{{phase}}/order-entry", SetPhaseEntry, self._set_phase_entry,
                "Switch order entry on or off for one phase of a class.",
            ),
            Operation(
                "set-collars", "PUT", f"{path}/collars", SetCollars, self._set_collars,
                "Set a class's dynamic or static collars to a percentage, or to off.",
            ),
            Operation(
                "set-self-trade-prevention", "PUT", f"{path}/self-trade-prevention", SetSelfTradePrevention,
                self._set_prevention, "Choose which order self-trade prevention cancels in a class, or switch it off.",
            ),
            Operation(
                "end-of-day", "POST", "/api/end-of-day", EndDay, self._end_day,
                "Close every class, or one. Day orders expire, and each last price becomes the previous close.",
            ),
            Operation(
                "set-capacity", "PUT", "/api/capacity", SetCapacity, self._set_capacity,
                "Set how many orders and trades a day fill the system. Leave it out for no limit.",
            ),
        ]  # fmt: skip

    def _list(self, _: Arguments, now: int) -> list[dict[str, Any]]:
        return [_row(each) for each in self._market.classes.values()]

    def _set_phase(self, args: SetPhase, now: int) -> dict[str, Any]:
        trading_class = self._find(args.id)
        if args.phase == CLOSED and trading_class.phase in (CLOSING_CALL, TRADING_AT_LAST):
            self._day.end([trading_class])
        else:
            self._day.set_phase(trading_class, args.phase)
        return _row(trading_class)

    def _set_entry(self, args: SetClassEntry, now: int) -> dict[str, Any]:
        return self._switch_entry(self._find(args.id), order_entry=args.enabled)

    def _set_phase_entry(self, args: SetPhaseEntry, now: int) -> dict[str, Any]:
        trading_class = self._find(args.id)
        others = trading_class.config.phases_without_entry - {args.phase}
        return self._switch_entry(trading_class, phases_without_entry=others if args.enabled else others | {args.phase})

    def _switch_entry(self, trading_class: TradingClass, **change: object) -> dict[str, Any]:
        self._market.switch(trading_class, **change)
        self._status.announce(trading_class)
        return _row(trading_class)

    def _set_collars(self, args: SetCollars, now: int) -> dict[str, Any]:
        trading_class = self._find(args.id)
        given = {"collar_percent": args.dynamic, "static_collar_percent": args.static}
        changes = {key: _percent(text) for key, text in given.items() if text is not None}
        if not changes:
            raise OperationError("give dynamic, static or both: a percentage such as 10, or off")
        self._market.switch(trading_class, **changes)
        return _row(trading_class)

    def _set_prevention(self, args: SetSelfTradePrevention, now: int) -> dict[str, Any]:
        trading_class = self._find(args.id)
        self._market.switch(trading_class, self_trade_prevention=args.policy)
        return _row(trading_class)

    def _end_day(self, args: EndDay, now: int) -> list[dict[str, Any]]:
        classes = list(self._market.classes.values()) if args.id is None else [self._find(args.id)]
        self._day.end(classes)
        return [_row(each) for each in classes]

    def _set_capacity(self, args: SetCapacity, now: int) -> dict[str, int | None]:
        self._market.switch(self._market, capacity=args.capacity)
        return {"capacity": args.capacity, "used": self._market.counters.used}

    def _find(self, name: str) -> TradingClass:
        return find(self._market.classes, name, "class")


def _percent(text: str) -> Decimal | None:
    if text.lower() == "off":
        return None
    try:
        percent = Decimal(text.removesuffix("%"))
    except ArithmeticError:
        percent = Decimal(0)
    if not is_collar(percent):
        raise OperationError(f"expected a percentage from 0.0001 to 100, or off, found {text[:40]!r}")
    return percent


def _row(trading_class: TradingClass) -> dict[str, Any]:
    config = trading_class.config
    return {
        "id": trading_class.id,
        "phase": trading_class.phase,
        "model": config.model,
        "schedule": config.schedule,
        "order_entry": config.order_entry,
        "phases_without_entry": sorted(config.phases_without_entry),
        "collar_percent": config.collar_percent and f"{config.collar_percent:f}",
        "static_collar_percent": config.static_collar_percent and f"{config.static_collar_percent:f}",
        "self_trade_prevention": config.self_trade_prevention,
    }
