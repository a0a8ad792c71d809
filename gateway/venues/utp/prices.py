"""An instrument's prices: integers in units of its last decimal, on its ticks."""

from decimal import Decimal
from functools import lru_cache

from gateway.fix.numbers import format_scaled, parse_scaled
from gateway.market.ticks import TickTable
from gateway.venues.refusal import Refusal

PRICE_DIGITS = 9
PRICE_LIMIT = 10**PRICE_DIGITS
_MAX_REMEMBERED = 20_000

price_text = lru_cache(maxsize=8192)(format_scaled)


def scaled(number: Decimal, decimals: int) -> int | None:
    """A configured price in the instrument's units. None unless it is positive and fits the price format."""
    if not (number.is_finite() and number > 0 and -PRICE_DIGITS <= number.adjusted() < PRICE_DIGITS):
        return None
    price = parse_scaled(f"{number:f}", decimals)
    return price if price is not None and price < PRICE_LIMIT else None


class PriceGrid:
    """The valid prices. Instruments with the same decimals and ticks share one."""

    __slots__ = ("decimals", "known", "ticks")

    def __init__(self, decimals: int, bands: tuple[tuple[int, int], ...]) -> None:
        self.decimals = decimals
        self.ticks = TickTable(bands)
        self.known: dict[str, int] = {}  # texts that `read` has found valid

    def read(self, text: str, symbol: str, field: str = "price") -> int:
        """A positive decimal number as a price. `field` is `price` or `stop_price`, and names the cause."""
        price = self.known.get(text)
        if price is None:
            price = self._check(text, symbol, field)
            if len(self.known) >= _MAX_REMEMBERED:
                self.known.clear()
            self.known[text] = price
        return price

    def _check(self, text: str, symbol: str, field: str) -> int:
        decimals, given = self.decimals, {field: text}
        price = parse_scaled(text, decimals)
        if price is None:
            raise Refusal(f"{field}_too_many_decimals", decimals=decimals, tick=price_text(1, decimals), **given)
        if price >= PRICE_LIMIT:
            lowest, highest = price_text(1, decimals), price_text(PRICE_LIMIT - 1, decimals)
            raise Refusal(f"{field}_too_large", minimum=lowest, limit=highest, **given)
        tick = self.ticks.tick_at(price)
        if not tick:
            raise Refusal("no_tick" if field == "price" else f"{field}_no_tick", symbol=symbol, **given)
        if price % tick:
            below, above = self.ticks.neighbours(price)
            if below and self.ticks.tick_at(below) == tick and above < PRICE_LIMIT:
                given |= {"below": price_text(below, decimals), "above": price_text(above, decimals)}
            raise Refusal(f"{field}_off_tick", tick=price_text(tick, decimals), **given)
        return price
