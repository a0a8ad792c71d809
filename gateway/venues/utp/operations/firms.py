"""Operations on firms."""

from typing import Annotated, Any

import msgspec

from gateway.venues.contract import Operation
from gateway.venues.utp.config import Rights
from gateway.venues.utp.entities import Firm
from gateway.venues.utp.market import Market
from gateway.venues.utp.operations import Arguments, ClassId, Enabled, FirmId, Symbol, find


class SetFirmEntry(Arguments):
    firm: FirmId
    enabled: Enabled


class SetRights(Arguments):
    firm: FirmId
    id: ClassId
    rights: Annotated[Rights, msgspec.Meta(description="The sides that the firm may take")]


class SetMarketMaker(Arguments):
    firm: FirmId
    symbol: Symbol
    enabled: Enabled


class FirmOperations:
    def __init__(self, market: Market) -> None:
        self._market = market

    def operations(self) -> list[Operation]:
        path = "/api/firms/{firm}"
        return [
            Operation("firms", "GET", "/api/firms", Arguments, self._list, "List the firms and their rights."),
            Operation(
                "set-firm-entry", "PUT", f"{path}/order-entry", SetFirmEntry, self._set_entry,
                "Switch order entry on or off for a firm. It can still cancel.",
            ),
            Operation(
                "set-rights", "PUT", f"{path}/rights/{{id}}", SetRights, self._set_rights,
                "Set whether a firm may buy and sell in a class.",
            ),
            Operation(
                "set-market-maker", "PUT", f"{path}/market-making/{{symbol}}", SetMarketMaker, self._set_market_maker,
                "Make or break a firm's market-making link with an instrument.",
            ),
        ]  # fmt: skip

    def _list(self, _: Arguments, now: int) -> list[dict[str, Any]]:
        return [_row(firm) for firm in self._market.firms.values()]

    def _set_entry(self, args: SetFirmEntry, now: int) -> dict[str, Any]:
        firm = find(self._market.firms, args.firm, "firm")
        self._market.switch(firm, order_entry=args.enabled)
        return _row(firm)

    def _set_rights(self, args: SetRights, now: int) -> dict[str, Any]:
        firm = find(self._market.firms, args.firm, "firm")
        find(self._market.classes, args.id, "class")
        self._market.switch(firm, rights=firm.config.rights | {args.id: args.rights})
        return _row(firm)

    def _set_market_maker(self, args: SetMarketMaker, now: int) -> dict[str, Any]:
        firm = find(self._market.firms, args.firm, "firm")
        find(self._market.instruments, args.symbol, "instrument")
        others = firm.config.market_maker - {args.symbol}
        self._market.switch(firm, market_maker=others | {args.symbol} if args.enabled else others)
        return _row(firm)


def _row(firm: Firm) -> dict[str, Any]:
    config = firm.config
    return {
        "firm": firm.id,
        "order_entry": config.order_entry,
        "default_rights": config.default_rights,
        "rights": dict(config.rights),
        "market_maker": sorted(config.market_maker),
        "orders": len(firm.orders),
    }
