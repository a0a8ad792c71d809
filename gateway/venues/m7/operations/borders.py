"""The capacity between market areas."""

from decimal import Decimal
from typing import Annotated, Any

import msgspec

from gateway.errors import OperationError
from gateway.venues.contract import Operation
from gateway.venues.m7.operations.desk import Arguments, ContractName, Desk, Name, checked_number
from gateway.venues.m7.units import QUANTITY_DECIMALS, kilowatts, quantity_text
from gateway.venues.refusal import Refusal, choices


class ShowCapacity(Arguments):
    contract: ContractName | None = None


class SetCapacity(Arguments):
    source: Annotated[Name, msgspec.Meta(description="The exporting market area")]
    target: Annotated[Name, msgspec.Meta(description="The importing market area")]
    capacity: Annotated[Decimal, msgspec.Meta(description="MW")]


class SetCrossBorder(Arguments):
    enabled: Annotated[bool, msgspec.Meta(description="On or off")]
    border: Annotated[Name, msgspec.Meta(description="As in the configuration; without it, all")] | None = None


class Borders(Desk):
    def operations(self) -> list[Operation]:
        show = "Show the capacity on each M7 border, and what is left of it for a contract."
        change = "Set the capacity from one M7 market area to another. Orders that it brings together trade at once."
        switch = "Switch M7's cross-border trading on or off, on one border or on all."
        return [
            Operation("capacity", "GET", "capacity", ShowCapacity, self._show, show),
            Operation("set-capacity", "PUT", "capacity/{source}/{target}", SetCapacity, self._set, change),
            Operation("set-cross-border", "PUT", "cross-border", SetCrossBorder, self._switch, switch),
        ]

    def _show(self, args: ShowCapacity, now: int) -> list[dict[str, Any]]:
        capacity = self.market.capacity
        contract = None if args.contract is None else self.market.contract(args.contract, now)
        return [
            {
                "border": border,
                "source": source,
                "target": target,
                "enabled": capacity.is_enabled(source, target),
                "capacity": quantity_text(capacity.limits[source, target]),
                **({"available": quantity_text(capacity.available(source, target, contract, now))} if contract else {}),
            }
            for (source, target), border in capacity.borders.items()
        ]

    def _set(self, args: SetCapacity, now: int) -> dict[str, str]:
        market = self.market
        source, target = market.reference.market_area(args.source), market.reference.market_area(args.target)
        if (source, target) not in market.capacity.borders:
            raise Refusal("cannot_find_capacity_border_for", source=source, target=target)
        capacity = kilowatts(checked_number("capacity", args.capacity, QUANTITY_DECIMALS))
        market.capacity.set_limit(source, target, capacity)
        self._reconsider()
        return {"source": source, "target": target, "capacity": quantity_text(capacity)}

    def _switch(self, args: SetCrossBorder, now: int) -> dict[str, bool]:
        market, name = self.market, args.border or ""
        if name and name not in market.config.borders:
            raise OperationError(f"there is no border {name!r}; there are: {choices(market.config.borders)}", 404)
        changes = bool(market.switches.stopped("border", name)) == args.enabled
        (market.switches.release if args.enabled else market.switches.stop)("border", name)
        key = "x_status_capacity" + ("_border" if name else "") + ("" if changes else "_already")
        border = "/".join(market.config.borders[name].between) if name else ""
        market.news.tell(f"{key}_{'enabled' if args.enabled else 'disabled'}", text=border, user=self.operator)
        self._reconsider()
        return {"enabled": args.enabled}

    def _reconsider(self) -> None:
        self.engine.reconsider(listing.contract for listing in self.market.orders.listings.values())
