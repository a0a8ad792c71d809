"""M7's status messages, as News. The catalogue says who may hear each; the caller says what it is about."""

import re
from collections.abc import Collection, Mapping
from functools import cache
from typing import NamedTuple

from gateway.fix.timestamps import format_timestamp
from gateway.rejects.catalogue import StatusMessage, shipped_catalogue
from gateway.venues.contract import Host, Member
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.logins import Logins
from gateway.venues.m7.records import Kind, Order, Trade
from gateway.venues.m7.reference import Group, Reference, Trader
from gateway.venues.m7.tags import STATUS_MESSAGE_ID
from gateway.venues.m7.units import spoken_price, spoken_quantity
from gateway.venues.m7.wording import DIALECT

# M7 numbers its placeholders alike in every message.
_PLACEHOLDERS = {
    "0": "user", "1": "area", "2": "side", "3": "contract", "4": "quantity", "5": "price", "6": "text",
    "7": "remaining", "8": "time", "9": "group", "15": "product", "16": "start", "17": "end", "18": "unit",
    "19": "market_area", "20": "member", "21": "total", "22": "stop", "24": "opens", "25": "expires",
    "buy_ma": "buy_area", "sell_ma": "sell_area",
}  # fmt: skip
_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_UNPRINTABLE = re.compile(r"[^ -~\xa0-\xff]")


class About(NamedTuple):
    """Whom an event concerns. `trader` narrows a group's message that speaks to one of its traders."""

    groups: Collection[str] = ()
    product: str = ""
    market_areas: Collection[str] = ()
    member: str = ""
    trader: str = ""
    reference: str = ""  # fields that name the order or the trade, for its own groups


class Wordings(NamedTuple):
    """The keys of one event's messages: done by the order's trader, or on their behalf."""

    own: str
    on_behalf: str
    by_admin: str


def _wordings(key: str, infix: str = "_on_behalf") -> Wordings:
    return Wordings(key, f"{key}{infix}_user", f"{key}{infix}_admin")


ENTERED = Wordings("x_order_entered", "order_on_behalf_entered_user", "order_on_behalf_entered_admin")
INDICATIVE_ENTERED = Wordings(
    "x_order_indicative_entered", "order_indicative_on_behalf_entered_user", "order_indicative_on_behalf_entered_admin"
)
MODIFIED = _wordings("x_order_modified")
DELETED = _wordings("x_order_deleted")
HIBERNATED = _wordings("x_order_inactivate")
OTC_ENTERED = _wordings("x_order_entered_pre")
OTC_MODIFIED = _wordings("x_order_modified_pre")
OTC_DELETED = _wordings("x_order_deleted_pre")
OTC_REJECTED = _wordings("x_order_rejected", "_behalf")


@cache
def _messages() -> dict[str, StatusMessage]:
    # The list prints one key twice with different ids; the later row is the one that the key describes.
    return {message.key: message for message in shipped_catalogue(DIALECT).status_messages}


class News:
    """Messages wait for `flush`, so that a member gets the reports of an event before the talk about it."""

    def __init__(self, host: Host, reference: Reference, logins: Logins) -> None:
        self._host = host
        self._reference = reference
        self._logins = logins
        self._waiting: list[tuple[Member, int, str, str]] = []

    def listeners(self) -> list[tuple[Member, Trader]]:
        members = self._host.members
        return [
            (member, self._reference.traders[trader])
            for trader, login in self._logins.by_trader.items()
            if (member := members[login.session]).options.news
        ]

    def tell(self, key: str, about: About = About(), /, **values: str) -> None:  # noqa: B008 - immutable
        self._tell(key, about, values, None)

    def tell_audience(self, key: str, audience: str, about: About, /, **values: str) -> None:
        """For a message whose ids are alternatives."""
        self._tell(key, about, values, audience)

    def of_order(self, key: str, order: Order, contract: Contract, to: str = "", /, **values: str) -> None:
        """To the order's balancing group, or to the group `to`."""
        if not self.listeners():
            return
        currency = contract.product.currency
        is_iceberg = order.kind is Kind.ICEBERG and order.leaves
        facts = {
            "side": "Buy" if order.buy else "Sell",
            "contract": contract.name,
            "quantity": spoken_quantity(order.shown if is_iceberg else order.leaves or order.quantity),
            "total": f" ({spoken_quantity(order.leaves)})" if is_iceberg else "",
            "price": spoken_price(order.price, currency),
            "stop": "" if order.stop is None else f", stop price {spoken_price(order.stop, currency)}",
        }
        about = About((to or order.group,), contract.product.name, reference=f"37={order.id}\x01")
        self._tell(key, about, facts | values, None)

    def of_action(self, keys: Wordings, order: Order, contract: Contract, user: Trader, /, **values: str) -> None:
        on_behalf = user.name != order.trader
        self.of_order(keys.on_behalf if on_behalf else keys.own, order, contract, **values)
        if on_behalf and user.is_admin:
            self.of_order(keys.by_admin, order, contract, user=user.name, **values)

    def of_trade(self, key: str, trade: Trade, contract: Contract, to: Collection[str] = (), /, **values: str) -> None:
        """To both parties, or to the groups `to`."""
        if not self.listeners():
            return
        facts = {
            "contract": contract.name,
            "quantity": spoken_quantity(trade.quantity),
            "price": spoken_price(trade.price, contract.product.currency),
        }
        groups = to or (trade.buyer.group, trade.seller.group)
        about = About(groups, contract.product.name, reference=f"1003={trade.id}\x01")
        self._tell(key, about, facts | values, None)

    def of_hibernated_group(self, group: Group) -> None:
        self.tell("balgroup_inactivated", About((group.name,)), group=group.eic)
        self.tell("balgroup_inactivated_ms", text=group.eic)

    def flush(self, now: int) -> None:
        for member, number, text, reference in self._waiting:
            head = f"42={format_timestamp(now)}\x01148={text}\x01"
            if member.plain:
                body = f"{head}33=2\x0158={text}\x0158=M7 message {number}\x01"
            else:
                body = f"{head}33=1\x0158={text}\x01{STATUS_MESSAGE_ID}={number}\x01{reference}"
            self._host.send(member.name, "B", body)
        self._waiting.clear()

    def _tell(self, key: str, about: About, values: Mapping[str, str], only: str | None) -> None:
        listeners = self.listeners()
        if not listeners:
            return
        message, values = _messages()[key], {"unit": "MW", **values}
        text = _UNPRINTABLE.sub("?", _PLACEHOLDER.sub(lambda hit: values[_PLACEHOLDERS[hit[1]]], message.text))
        for member, trader in listeners:
            for each in message.ids:
                audience = each.audience or "ADMIN"
                if only in (None, audience) and self._hears(trader, audience, about):
                    is_private = audience.startswith(("BALGRP", "ADMIN"))
                    self._waiting.append((member, each.id, text, about.reference if is_private else ""))
                    break

    def _hears(self, trader: Trader, audience: str, about: About) -> bool:
        if audience.endswith("_PRODUCT") and about.product not in trader.products:
            return False
        match audience.removesuffix("_PRODUCT"):
            case "PUBLIC":
                return True
            case "ADMIN":
                return trader.is_admin
            case "MEMBER":
                return trader.member == about.member
            case "BALGRP":
                return trader.name == about.trader if about.trader else any(g in trader.groups for g in about.groups)
            case "MARKET_AREA":
                return any(self._reference.areas[area].market_area in about.market_areas for area in trader.areas)
        raise ValueError(f"unknown audience {audience}")
