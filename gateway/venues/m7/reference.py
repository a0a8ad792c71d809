"""The configuration as the market uses it: integers, and names resolved."""

from dataclasses import dataclass
from decimal import Decimal

from gateway.venues.m7.config import GroupConfig, M7Config, ProductConfig, TraderConfig
from gateway.venues.m7.units import cents, kilowatts
from gateway.venues.refusal import Refusal, choices


@dataclass(frozen=True, slots=True)
class Area:
    name: str
    eic: str
    market_area: str
    min_price: int | None
    max_price: int | None


class Product:
    def __init__(self, name: str, config: ProductConfig, all_areas: tuple[str, ...]) -> None:
        self.name = name
        self.config = config
        self.features = config.features
        self.currency = config.currency
        self.areas = all_areas if config.areas is None else tuple(dict.fromkeys(config.areas))
        self.min_price = cents(config.min_price)
        self.max_price = cents(config.max_price)
        self.tick = cents(config.tick)
        self.max_peak_delta = cents(config.max_peak_delta)
        self.min_quantity = kilowatts(config.min_quantity)
        self.max_quantity = kilowatts(config.max_quantity)
        self.lot = kilowatts(config.lot)
        self.min_peak = kilowatts(config.min_peak)


class Group:
    """A balancing group: the account that an order is booked to."""

    def __init__(self, name: str, group: GroupConfig, config: M7Config) -> None:
        self.name = name
        self.eic = group.eic or name
        self.member = group.member
        self.otc = group.otc
        self.active = group.active
        self.areas = tuple(config.areas) if group.areas is None else group.areas
        self.products = frozenset(config.products if group.products is None else group.products)


class Trader:
    def __init__(self, name: str, trader: TraderConfig, groups: list[Group]) -> None:
        self.name = name
        self.config = trader
        self.member = trader.member
        self.groups = trader.groups
        self.role = trader.role
        self.rights = trader.rights
        self.is_admin = trader.role == "admin"
        self.may_trade = trader.role in ("trader", "broker")
        self.is_read_only = "read_only" in trader.rights
        self.areas = frozenset(area for group in groups for area in group.areas)
        self.products = frozenset(product for group in groups for product in group.products)
        if trader.products is not None:
            self.products &= frozenset(trader.products)
        self.default_area = trader.default_area or next(iter(groups[0].areas), "")


class Reference:
    """Each look-up takes what a request or an operator wrote, and refuses an unknown name in M7's words."""

    def __init__(self, config: M7Config) -> None:
        self.config = config
        self.areas = {
            name: Area(name, area.eic, area.market_area, _price(area.min_price), _price(area.max_price))
            for name, area in config.areas.items()
        }
        self.products = {name: Product(name, each, tuple(self.areas)) for name, each in config.products.items()}
        self.groups = {name: Group(name, each, config) for name, each in config.groups.items()}
        self.traders = {
            name: Trader(name, each, [self.groups[group] for group in each.groups])
            for name, each in config.traders.items()
        }
        self.currencies = list(dict.fromkeys(product.currency for product in self.products.values()))
        self._areas = {area.eic: area for area in self.areas.values()} | self.areas
        self._groups = {group.eic: group for group in self.groups.values()} | self.groups

    def area(self, name: str) -> Area:
        if name not in self._areas:
            raise Refusal("delivery_area_not_found", area=name, choices=choices(self.areas))
        return self._areas[name]

    def market_area(self, name: str) -> str:
        for short_name, market_area in self.config.market_areas.items():
            if name and name in (short_name, market_area.eic):
                return short_name
        raise Refusal("market_area_not_found", market_area=name)

    def find_group(self, name: str) -> Group | None:
        return self._groups.get(name)

    def group(self, name: str) -> Group:
        if name not in self._groups:
            raise Refusal("balancing_group_not_found", account=name)
        return self._groups[name]

    def groups_of(self, member: str) -> list[str]:
        return [group.name for group in self.groups.values() if group.member == member]

    def product(self, name: str) -> Product:
        if name not in self.products:
            raise Refusal("product_not_found", product=name)
        return self.products[name]

    def trader(self, name: str) -> Trader:
        if name not in self.traders:
            raise Refusal("trader_not_found", trader=name)
        return self.traders[name]

    def currency(self, name: str | None) -> str:
        """Without a name, that of the first product."""
        currency = name or next(iter(self.currencies), "EUR")
        if currency not in self.currencies:
            raise Refusal("cash_limit_incorrect_currency", currency=currency)
        return currency

    def member(self, name: str) -> str:
        if name not in self.config.members:
            raise Refusal("member_not_found", member=name)
        return name


def _price(price: Decimal | None) -> int | None:
    return None if price is None else cents(price)
