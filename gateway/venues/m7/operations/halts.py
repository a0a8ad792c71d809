"""Halting and resuming the service, an area, a product or a contract. A halt hibernates the orders under it."""

from typing import Any

from gateway.errors import OperationError
from gateway.venues.contract import Operation
from gateway.venues.m7.news import About
from gateway.venues.m7.operations.desk import (
    AreaName,
    Arguments,
    ContractName,
    Desk,
    MarketAreaName,
    ProductName,
)
from gateway.venues.m7.switches import Phase, Subject, place
from gateway.venues.refusal import Refusal


class Target(Arguments):
    area: AreaName | None = None
    market_area: MarketAreaName | None = None
    product: ProductName | None = None
    contract: ContractName | None = None


class Halts(Desk):
    def operations(self) -> list[Operation]:
        halt_help = (
            "Halt the M7 service, or one area, market area, product or contract. Its active orders are hibernated. "
            "A contract is halted in every area, unless one is named."
        )
        resume_help = "Resume what m7-halt halted. The orders stay hibernated until their traders activate them."
        return [
            Operation("halt", "POST", "halt", Target, lambda args, now: self._set(args, True, now), halt_help),
            Operation("resume", "POST", "resume", Target, lambda args, now: self._set(args, False, now), resume_help),
            Operation("status", "GET", "status", Arguments, self._status, "Show what is halted or suspended on M7."),
        ]

    def _status(self, _: Arguments, now: int) -> dict[str, Any]:
        switches = self.market.switches
        halted: tuple[Subject, ...] = ("area", "product", "contract")
        suspended: tuple[Subject, ...] = ("member", "group", "trader")
        return {
            "service": "halt" if switches.stopped("service") else "trading",
            **{f"halted_{each}s": switches.all_stopped(each) for each in halted},
            **{f"suspended_{each}s": switches.all_stopped(each) for each in suspended},
            "logged_in": sorted(self.market.logins.by_trader),
        }

    def _set(self, args: Target, halt: bool, now: int) -> dict[str, int]:
        reference = self.market.reference
        if sum(each is not None for each in (args.contract or args.area, args.market_area, args.product)) > 1:
            raise OperationError("name one of area, market_area, product and contract, or a contract and an area")
        area = None if args.area is None else reference.area(args.area).name
        if args.contract is not None:
            hibernated = self._set_contract(args.contract, area, halt, now)
        elif area is not None:
            is_unchanged = bool(self.market.switches.stopped("area", area)) == halt
            hibernated = self._set_area(area, halt, now)
            if is_unchanged:
                raise Refusal(f"delivery_area_already_in_{'halt' if halt else 'trading'}_error", area=area)
        elif args.market_area is not None:
            hibernated = self._set_market_area(reference.market_area(args.market_area), halt, now)
        elif args.product is not None:
            hibernated = self._set_product(args.product, halt, now)
        else:
            hibernated = self._set_service(halt, now)
        return {"hibernated": hibernated}

    def _switch(self, subject: Subject, name: str, halt: bool) -> bool:
        """Whether that changed anything."""
        switches = self.market.switches
        if bool(switches.stopped(subject, name)) == halt:
            return False
        (switches.stop if halt else switches.release)(subject, name)
        return True

    def _set_service(self, halt: bool, now: int) -> int:
        news = self.market.news
        if not self._switch("service", "", halt):
            news.tell("x_status_already_halt" if halt else "x_status_already_trading")
            return 0
        news.tell("market_halt" if halt else "market_go")
        news.tell("x_market_halt_private" if halt else "x_market_go_private", user=self.operator)
        return self.engine.hibernate_where(lambda order: halt, now, "Service set to HALT.")

    def _set_area(self, area: str, halt: bool, now: int) -> int:
        news, word = self.market.news, "halt" if halt else "go"
        if not self._switch("area", area, halt):
            news.tell("x_tso_already_halt_private" if halt else "x_tso_already_trading_private", area=area)
            return 0
        news.tell(f"tso_{word}", About(market_areas=(self.market.market_area(area),)), area=area)
        news.tell(f"x_tso_{word}_private", area=area, user=self.operator)
        return self.engine.hibernate_where(lambda order: halt and order.area == area, now, "Delivery Area set to HALT.")

    def _set_market_area(self, name: str, halt: bool, now: int) -> int:
        market = self.market
        areas = [area.name for area in market.reference.areas.values() if area.market_area == name]
        if all(bool(market.switches.stopped("area", area)) == halt for area in areas):
            market.news.tell(f"marketArea_already_in_{'halt' if halt else 'trading'}", market_area=name)
            return 0
        hibernated = sum(self._set_area(area, halt, now) for area in areas)
        if halt:
            market.news.tell("tso_halt_as_service", text=", ".join(areas))
        return hibernated

    def _set_product(self, name: str, halt: bool, now: int) -> int:
        product, orders = self.market.reference.product(name), self.market.orders
        if not self._switch("product", name, halt):
            cause = (
                "deactivation_not_possible_product_not_active" if halt else "activation_not_possible_for_active_product"
            )
            raise Refusal(cause, product=name)
        self.market.news.tell("msg_product_updated", user=self.operator)
        return self.engine.hibernate_where(
            lambda order: halt and orders.contract(order.contract).product is product, now, "Product deactivated."
        )

    def _set_contract(self, symbol: str, area: str | None, halt: bool, now: int) -> int:
        market, switches = self.market, self.market.switches
        contract, areas = self.contract_in_areas(symbol, area, now)
        if all(switches.phase(contract, each, now) is Phase.CLOSED for each in areas):
            raise Refusal("contract_all_phases_end_in_past")
        areas = [each for each in areas if bool(switches.stopped("contract", place(contract, each))) != halt]
        if not areas:
            raise Refusal("contract_unchanged")
        if not halt and any(switches.stopped("area", each) for each in areas):
            raise Refusal("contract_cannot_be_activated_tso_in_halt")
        for each in areas:
            self._switch("contract", place(contract, each), halt)
        about = About(product=contract.product.name, market_areas={market.market_area(each) for each in areas})
        word, values = "hibernated" if halt else "activated", {"contract": contract.name, "text": ", ".join(areas)}
        market.news.tell(f"contract_{word}", about, **values)
        market.news.tell(f"x_contract_{word}_private", about, user=self.operator, **values)
        return self.engine.hibernate_where(
            lambda order: (
                halt
                and order.area in areas
                and any(leg.id == contract.id for leg in market.orders.contract(order.contract).legs)
            ),
            now,
            "Contract set to HALT.",
        )
