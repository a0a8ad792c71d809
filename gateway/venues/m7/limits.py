"""Cash, commodity and volume limits, and what each member's orders and trades use of them."""

from collections import Counter
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal

import msgspec

from gateway.venues.contract import Host
from gateway.venues.m7.config import M7Config
from gateway.venues.m7.contracts import Calendar, Contract
from gateway.venues.m7.records import Kind, Order, Trade
from gateway.venues.m7.units import DAY, MONEY_PER_CENT, cents, kilowatts, money, money_text, price_text, quantity_text
from gateway.venues.refusal import Refusal


class CashLimit(msgspec.Struct, array_like=True):
    id: int
    member: str
    currency: str
    cents: int
    start: date
    end: date | None = None
    revision: int = 1


class VolumeLimit(msgspec.Struct, array_like=True):
    quantity: int | None = None
    cents: int | None = None


class Limits:
    """The operator's limits lie over those of the configuration."""

    def __init__(self, config: M7Config, host: Host, calendar: Calendar) -> None:
        self._config = config
        self._calendar = calendar
        self._cash_shelf = host.shelf("cash_limits", CashLimit)
        self._volume_shelf = host.shelf("volume_limits", VolumeLimit)
        # As text, because a sum of money can outgrow the 64 bits of a stored integer.
        self._spent_shelf = host.shelf("spent", str)
        self._position_shelf = host.shelf("positions", int)
        self.cash_limits: dict[int, CashLimit] = dict(self._cash_shelf.items())
        self._volume_limits: dict[str, VolumeLimit] = {
            f"{member} {product}": volume_limit(limit.quantity, limit.amount)
            for member, each in config.members.items()
            for product, limit in each.volume_limits.items()
        } | dict(self._volume_shelf.items())
        self._product_limits = {
            name: volume_limit(product.volume_limit_quantity, product.volume_limit_amount)
            for name, product in config.products.items()
        }
        self._spent = Counter({key: int(amount) for key, amount in self._spent_shelf.items()})
        self._positions = Counter(dict(self._position_shelf.items()))
        self._reserved: Counter[tuple[str, str]] = Counter()
        self._offered: Counter[tuple[str, bool]] = Counter()

    def hold(self, order: Order, contract: Contract, sign: int = 1) -> None:
        """Counts an active order against its member's limits, or with a sign of -1 stops counting it."""
        if order.kind is Kind.INDICATIVE:
            return
        self._reserved[order.member, contract.product.currency] += sign * _cash_at_risk(order, contract)
        for key in _position_keys(order.member, contract):
            self._offered[key, order.buy] += sign * order.leaves
            if not self._offered[key, order.buy]:
                del self._offered[key, order.buy]

    def settle(self, trade: Trade, contract: Contract, sign: int = 1) -> None:
        """Books a trade, or with a sign of -1 takes it back."""
        day = self._calendar.local(trade.time).date()
        for party, buys in trade.sides():
            bought = sign * (trade.quantity if buys else -trade.quantity)
            key = f"{day} {party.member} {contract.product.currency}"
            self._spent[key] += bought * trade.price * contract.minutes
            self._spent_shelf.put(key, str(self._spent[key]))
            for key in _position_keys(party.member, contract):
                self._positions[key] += bought
                self._position_shelf.put(key, self._positions[key])

    def check(self, order: Order, contract: Contract, now: int) -> None:
        """Refuses an order, not yet held, that would break a limit."""
        if order.kind is Kind.INDICATIVE:
            return
        at_risk = _cash_at_risk(order, contract)
        left = self.cash_left(order.member, contract.product.currency, now)
        if left is not None and at_risk and at_risk > left:
            raise Refusal("order_refused_trading_limit_exceeded")
        limit = self._config.members[order.member].commodity_limit
        if limit is not None:
            for key in _position_keys(order.member, contract):
                position = self._positions[key] if order.buy else -self._positions[key]
                if position + self._offered[key, order.buy] + order.leaves > kilowatts(limit):
                    raise Refusal("order_refused_commodity_limit_exceeded")

    def check_volume(self, order: Order, contract: Contract) -> None:
        amount = abs(order.price) * order.quantity * contract.minutes
        limit = self._product_limits[contract.product.name]
        if limit.quantity is not None and order.quantity > limit.quantity:
            raise Refusal("member_volume_limit_product_limit_max_quantity", maximum=quantity_text(limit.quantity))
        if limit.cents is not None and amount > limit.cents * MONEY_PER_CENT:
            raise Refusal("amount_above_maximum", amount=money_text(amount), limit=price_text(limit.cents))
        if (own := self.volume_limit(order.member, contract.product.name)) is None:
            return
        if own.quantity is not None and order.quantity > own.quantity:
            raise Refusal("member_volume_limit_max_quantity", maximum=quantity_text(own.quantity))
        if own.cents is not None and amount > own.cents * MONEY_PER_CENT:
            raise Refusal("member_volume_limit_max_amount", maximum=price_text(own.cents))

    def reversal_breaks_limit(self, trade: Trade, contract: Contract, now: int) -> bool:
        if trade.buyer.member == trade.seller.member:
            return False
        same_day = self._calendar.local(trade.time).date() == self._calendar.local(now).date()
        for party, bought in trade.sides():
            change = -trade.quantity if bought else trade.quantity
            cost = change * trade.price * contract.minutes
            left = self.cash_left(party.member, contract.product.currency, now)
            if same_day and left is not None and cost > max(left, 0):
                return True
            member = self._config.members.get(party.member)
            if member is not None and member.commodity_limit is not None:
                positions = (self._positions[key] for key in _position_keys(party.member, contract))
                if any(abs(each + change) > max(kilowatts(member.commodity_limit), abs(each)) for each in positions):
                    return True
        return False

    def cash_limit(self, member: str, currency: str, now: int) -> int | None:
        """Of the limits in force today, the one that started last."""
        if not self._config.cash_limits or member not in self._config.members:
            return None
        if self.cash_limits:
            today = self._calendar.local(now).date()
            in_force = [
                (each.start, each.id, each.cents)
                for each in self.cash_limits.values()
                if (each.member, each.currency) == (member, currency) and each.start <= today <= (each.end or today)
            ]
            if in_force:
                return max(in_force)[2] * MONEY_PER_CENT
        configured = self._config.members[member].cash_limits.get(currency)
        return None if configured is None else money(configured)

    def cash_left(self, member: str, currency: str, now: int) -> int | None:
        limit = self.cash_limit(member, currency, now)
        if limit is None:
            return None
        spent = self._spent[f"{self._calendar.local(now).date()} {member} {currency}"]
        return limit - spent - self._reserved[member, currency]

    def breaches(self, now: int) -> list[tuple[str, str]]:
        """The members and currencies whose active orders need more cash than the limit leaves."""
        return [key for key, held in self._reserved.items() if held and (self.cash_left(*key, now) or 0) < 0]

    def put_cash_limit(self, limit: CashLimit) -> None:
        self.cash_limits[limit.id] = limit
        self._cash_shelf.put(limit.id, limit)

    def delete_cash_limit(self, limit_id: int) -> None:
        del self.cash_limits[limit_id]
        self._cash_shelf.delete(limit_id)

    def volume_limit(self, member: str, product: str) -> VolumeLimit | None:
        limit = self._volume_limits.get(f"{member} {product}")
        return None if limit is None or limit == VolumeLimit() else limit

    def put_volume_limit(self, member: str, product: str, limit: VolumeLimit) -> None:
        """An empty limit is stored too: it hides the configured one."""
        self._volume_limits[f"{member} {product}"] = limit
        self._volume_shelf.put(f"{member} {product}", limit)

    def forget_before(self, moment: int) -> None:
        day = str(self._calendar.local(moment).date() - timedelta(1))
        for key in [key for key in self._spent if key < day]:
            del self._spent[key]
            self._spent_shelf.delete(key)
        for key in [key for key in self._positions if int(key.partition(" ")[0]) < moment - DAY]:
            del self._positions[key]
            self._position_shelf.delete(key)


def volume_limit(quantity: Decimal | None, amount: Decimal | None) -> VolumeLimit:
    return VolumeLimit(None if quantity is None else kilowatts(quantity), None if amount is None else cents(amount))


def _cash_at_risk(order: Order, contract: Contract) -> int:
    """A buyer pays at a positive price, and a seller at a negative one."""
    return max(0, order.price if order.buy else -order.price) * order.leaves * contract.minutes


def _position_keys(member: str, contract: Contract) -> Iterator[str]:
    return (f"{leg.start} {member} {leg.product.name}" for leg in contract.legs)
