"""Suspending and releasing members, groups and traders; their orders; messages to them."""

from typing import Annotated, Any, Literal

import msgspec

from gateway.errors import OperationError
from gateway.venues.contract import Operation
from gateway.venues.m7.news import About
from gateway.venues.m7.operations.desk import Arguments, Desk, MarketAreaName, MemberName, Name, Rows
from gateway.venues.m7.records import Order
from gateway.venues.m7.requests.users import broadcast
from gateway.venues.m7.switches import BY_CLEARING, BY_OPERATOR
from gateway.venues.m7.views import order_row
from gateway.venues.refusal import Refusal

Level = Literal["member", "group", "trader"]


class Participant(Arguments):
    member: MemberName | None = None
    group: Annotated[Name, msgspec.Meta(description="A balancing group's name")] | None = None
    trader: Annotated[Name, msgspec.Meta(description="A trader's name")] | None = None


class Suspension(Participant):
    by: Annotated[
        Literal["operator", "clearing"], msgspec.Meta(description="The clearing house may suspend members too")
    ] = "operator"


class ListOrders(Participant):
    limit: Rows = 1000


class Announcement(Arguments):
    text: Annotated[str, msgspec.Meta(min_length=1, max_length=250, description="The message")]
    market_area: MarketAreaName | None = None


class Participants(Desk):
    def operations(self) -> list[Operation]:
        suspend = "Suspend an M7 member, balancing group or trader. Their active orders are hibernated."
        hibernate = "Hibernate the active orders of an M7 member, balancing group or trader."
        orders = "List the open M7 orders, hibernated ones too."
        message = "Send a market supervision message to every M7 trader, or to one market area."
        return [
            Operation("suspend", "POST", "suspend", Suspension, self._suspend, suspend),
            Operation("release", "POST", "release", Suspension, self._release, "End an M7 suspension."),
            Operation("hibernate-orders", "POST", "orders/hibernate", Participant, self._hibernate, hibernate),
            Operation("orders", "GET", "orders", ListOrders, self._orders, orders),
            Operation("message", "POST", "messages", Announcement, self._message, message),
        ]

    def _named(self, args: Participant) -> tuple[Level, str]:
        reference = self.market.reference
        if sum(each is not None for each in (args.member, args.group, args.trader)) > 1:
            raise Refusal("either_member_account_trader_id_may_be_supplied")
        if args.member is not None:
            return "member", reference.member(args.member)
        if args.group is not None:
            return "group", reference.group(args.group).name
        if args.trader is not None:
            return "trader", reference.trader(args.trader).name
        raise OperationError("name a member, a group or a trader")

    def _suspend(self, args: Suspension, now: int) -> dict[str, int]:
        level, name = self._check(args, suspend=True)
        self.market.switches.stop(level, name, args.by)
        self._tell(level, name, "suspend")
        return {"hibernated": self._hibernate_all(level, name, now, f"The {level} is suspended.")}

    def _release(self, args: Suspension, now: int) -> dict[str, str]:
        level, name = self._check(args, suspend=False)
        self.market.switches.release(level, name)
        self._tell(level, name, "unsuspend")
        return {"released": name}

    def _check(self, args: Suspension, suspend: bool) -> tuple[Level, str]:
        level, name = self._named(args)
        suspended_by = self.market.switches.stopped(level, name)
        if level == "member":
            (self._check_member_suspension if suspend else self._check_member_release)(name, args.by, suspended_by)
        elif args.by == BY_CLEARING:
            raise OperationError("the clearing house suspends and releases members only")
        elif level == "trader" and self.market.reference.traders[name].config.deleted:
            raise Refusal("cannot_modify_deleted_user", trader=name)
        elif bool(suspended_by) == suspend:
            raise Refusal("no_modification")
        return level, name

    def _check_member_suspension(self, name: str, by: str, suspended_by: str | None) -> None:
        member = self.market.config.members[name]
        if member.kind == "admin":
            raise Refusal("member_is_no_broker_nor_regular", member=name, kind="ADMIN")
        if (by, suspended_by) == (BY_OPERATOR, BY_CLEARING):
            raise Refusal("member_is_suspended_ecc", member=name)
        if suspended_by or member.deleted:
            raise Refusal("member_is_suspended", member=name)

    def _check_member_release(self, name: str, by: str, suspended_by: str | None) -> None:
        if self.market.config.members[name].deleted:
            raise Refusal("ems_activate_deleted_member", member=name)
        if suspended_by is None:
            raise Refusal("ems_activate_active_member" if by == BY_CLEARING else "member_is_active", member=name)
        if (by, suspended_by) == (BY_CLEARING, BY_OPERATOR):
            self.market.news.tell("msg_ecc_suspended_member_activation", member=name)
            raise Refusal("ems_activate_suspended_member")

    def _tell(self, level: Level, name: str, word: str) -> None:
        news, reference = self.market.news, self.market.reference
        if level == "member":
            news.tell(f"msg_member_{word}_admin", text=name)
        elif level == "group":
            news.tell(f"msg_bg_{word}_admin", text=reference.groups[name].eic)
        else:
            news.tell(f"msg_{word}_private", About(trader=name))

    def _hibernate(self, args: Participant, now: int) -> dict[str, int]:
        level, name = self._named(args)
        if level == "group":
            self.market.news.of_hibernated_group(self.market.reference.groups[name])
        return {"hibernated": self._hibernate_all(level, name, now, "Deactivated by Market Operations.")}

    def _hibernate_all(self, level: Level, name: str, now: int, text: str) -> int:
        return self.engine.hibernate_where(lambda order: getattr(order, level) == name, now, text)

    def _orders(self, args: ListOrders, now: int) -> list[dict[str, Any]]:
        orders = sorted(self.market.orders.open.values(), key=lambda order: order.id)
        if args.member or args.group or args.trader:
            level, name = self._named(args)
            orders = [order for order in orders if getattr(order, level) == name]
        return [_row(order) for order in orders[: args.limit]]

    def _message(self, args: Announcement, now: int) -> dict[str, str]:
        market_area = None if args.market_area is None else self.market.reference.market_area(args.market_area)
        broadcast(self.market, args.text, market_area, self.operator)
        return {"sent_to": market_area or "everyone"}


def _row(order: Order) -> dict[str, Any]:
    return {
        "contract": order.contract,
        "side": "buy" if order.buy else "sell",
        "state": order.state.name.lower(),
        **order_row(order),
        "trader": order.trader,
        "revision": order.revision,
    }
