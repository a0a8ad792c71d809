"""Cash limits and volume limits, laid over those of the configuration."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Any

import msgspec

from gateway.errors import OperationError
from gateway.venues.contract import Operation
from gateway.venues.m7.limits import CashLimit, VolumeLimit, volume_limit
from gateway.venues.m7.operations.desk import (
    Arguments,
    Desk,
    Id,
    MemberName,
    Name,
    ProductName,
    checked_number,
)
from gateway.venues.m7.units import PRICE_DECIMALS, QUANTITY_DECIMALS, cents, money_text, price_text, quantity_text
from gateway.venues.refusal import Refusal

Day = Annotated[date, msgspec.Meta(description="A local day, such as 2026-03-02")]
Cash = Annotated[Decimal, msgspec.Meta(description="The limit for a day, which must be given")]


class AddCashLimit(Arguments):
    member: MemberName
    amount: Cash | None = None
    currency: Annotated[Name, msgspec.Meta(description="Such as EUR")] | None = None
    start: Day | None = None
    end: Day | None = None


class NamedCashLimit(Arguments):
    id: Annotated[Id, msgspec.Meta(description="The cash limit's id")]
    revision: Annotated[Id, msgspec.Meta(description="Its current revision, which must be given")] | None = None


class ChangeCashLimit(NamedCashLimit):
    amount: Cash | None = None
    end: Day | None = None


class NamedVolumeLimit(Arguments):
    member: MemberName
    product: ProductName


class AddVolumeLimit(NamedVolumeLimit):
    quantity: Annotated[Decimal, msgspec.Meta(description="The most MW of one order")] | None = None
    amount: Annotated[Decimal, msgspec.Meta(description="The most that one order may be worth")] | None = None


class LimitDesk(Desk):
    def operations(self) -> list[Operation]:
        add_cash = "Give an M7 member a daily cash limit, from today or a later day. A breach hibernates its orders."
        change, delete = (
            "Change an M7 cash limit, at its current revision.",
            "Delete an M7 cash limit, at its revision.",
        )
        add_volume, delete_volume = "Limit the size of an M7 member's orders in a product.", "Lift an M7 volume limit."
        cash, volume = "cash-limits/{id}", "volume-limits/{member}/{product}"
        return [
            Operation("limits", "GET", "limits", Arguments, self._show, "Show M7's limits, and the cash that is left."),
            Operation("add-cash-limit", "POST", "cash-limits", AddCashLimit, self._add_cash, add_cash),
            Operation("change-cash-limit", "PUT", cash, ChangeCashLimit, self._change_cash, change),
            Operation("delete-cash-limit", "DELETE", cash, NamedCashLimit, self._delete_cash, delete),
            Operation("add-volume-limit", "POST", volume, AddVolumeLimit, self._add_volume, add_volume),
            Operation("delete-volume-limit", "DELETE", volume, NamedVolumeLimit, self._delete_volume, delete_volume),
        ]

    def _show(self, _: Arguments, now: int) -> dict[str, Any]:
        limits, config = self.market.limits, self.market.config
        return {
            "cash": [
                {"member": member, "currency": currency, "limit": money_text(limit), "left": money_text(left)}
                for member in config.members
                for currency in self.market.reference.currencies
                if (limit := limits.cash_limit(member, currency, now)) is not None
                and (left := limits.cash_left(member, currency, now)) is not None
            ],
            "cash_limits": [_cash_row(limit) for limit in limits.cash_limits.values()],
            "volume_limits": [
                _volume_row(member, product, volume)
                for member in config.members
                for product in config.products
                if (volume := limits.volume_limit(member, product)) is not None
            ],
        }

    def _add_cash(self, args: AddCashLimit, now: int) -> dict[str, Any]:
        market = self.market
        self._check_enabled()
        member, currency = market.reference.member(args.member), market.reference.currency(args.currency)
        amount, today = _amount(args.amount), market.calendar.local(now).date()
        start = args.start or today
        if start < today:
            raise Refusal("cash_limit_start_date_in_past", start=f"{start:%d/%m/%Y}")
        _check_period(start, args.end)
        return self._put(CashLimit(market.counters.next("cash_limit"), member, currency, amount, start, args.end), now)

    def _change_cash(self, args: ChangeCashLimit, now: int) -> dict[str, Any]:
        limit = self._find_cash(args, "MOD")
        amount, end = _amount(args.amount), args.end or limit.end
        _check_period(limit.start, end)
        return self._put(msgspec.structs.replace(limit, cents=amount, end=end, revision=limit.revision + 1), now)

    def _delete_cash(self, args: NamedCashLimit, now: int) -> dict[str, int]:
        self.market.limits.delete_cash_limit(self._find_cash(args, "DEL").id)
        self.timetable.enforce_cash_limits(now)
        return {"deleted": args.id}

    def _put(self, limit: CashLimit, now: int) -> dict[str, Any]:
        self.market.limits.put_cash_limit(limit)
        self.timetable.enforce_cash_limits(now)
        self.timetable.advance(now)
        return _cash_row(limit)

    def _check_enabled(self) -> None:
        if not self.market.config.cash_limits:
            raise Refusal("limit_disabled")

    def _find_cash(self, args: NamedCashLimit, action: str) -> CashLimit:
        self._check_enabled()
        if args.revision is None:
            raise Refusal("cash_limit_attribute_not_set", attribute="revisionNo", action=action)
        limit = self.market.limits.cash_limits.get(args.id)
        if limit is None:
            raise Refusal("cash_limit_id_not_found", limit_id=args.id)
        if limit.revision != args.revision:
            raise Refusal("cash_limit_id_and_rev_not_found", limit_id=args.id, revision=args.revision)
        return limit

    def _find_volume(self, args: NamedVolumeLimit) -> VolumeLimit | None:
        reference = self.market.reference
        return self.market.limits.volume_limit(reference.member(args.member), reference.product(args.product).name)

    def _add_volume(self, args: AddVolumeLimit, now: int) -> dict[str, Any]:
        if self._find_volume(args) is not None:
            raise Refusal("member_volume_limit_already_exists", member=args.member, product=args.product)
        if args.quantity is None and args.amount is None:
            raise OperationError("give a quantity, an amount or both")
        limit = volume_limit(
            None if args.quantity is None else checked_number("quantity", args.quantity, QUANTITY_DECIMALS),
            None if args.amount is None else checked_number("amount", args.amount, PRICE_DECIMALS),
        )
        self.market.limits.put_volume_limit(args.member, args.product, limit)
        return _volume_row(args.member, args.product, limit)

    def _delete_volume(self, args: NamedVolumeLimit, now: int) -> dict[str, str]:
        name = f"{args.member}/{args.product}"
        if self._find_volume(args) is None:
            raise Refusal("member_volume_limit_not_found", limit_id=name)
        self.market.limits.put_volume_limit(args.member, args.product, VolumeLimit())
        return {"deleted": name}


def _amount(amount: Decimal | None) -> int:
    if amount is None:
        raise Refusal("cash_limit_value_not_set")
    if checked_number("amount", amount, PRICE_DECIMALS, signed=True) < 0:
        raise Refusal("cash_limit_min_value", minimum=0)
    return cents(amount)


def _check_period(start: date, end: date | None) -> None:
    if end is not None and end < start:
        raise Refusal("invalid_interval_enddate_before_startdate", end=end, start=start)


def _cash_row(limit: CashLimit) -> dict[str, Any]:
    return {
        "id": limit.id,
        "revision": limit.revision,
        "member": limit.member,
        "currency": limit.currency,
        "amount": price_text(limit.cents),
        "start": str(limit.start),
        "end": limit.end and str(limit.end),
    }


def _volume_row(member: str, product: str, limit: VolumeLimit) -> dict[str, Any]:
    return {
        "member": member,
        "product": product,
        "quantity": None if limit.quantity is None else quantity_text(limit.quantity),
        "amount": None if limit.cents is None else price_text(limit.cents),
    }
