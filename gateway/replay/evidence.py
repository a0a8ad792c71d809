"""What a capture shows of an instrument, and the settings that would fit it."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from gateway.captures.refusals import Refusal
from gateway.fix.message import Message
from gateway.fix.numbers import parse_decimal
from gateway.venues.utp.prices import PRICE_DIGITS

_MAX_DECIMALS = 8
_USUAL_DECIMALS = 2
_USUAL_REFERENCE = Decimal(100)
_ROUND_STEPS = sorted({factor * 10**power for factor in (1, 2, 5, 25) for power in range(12)})
_ABOUT_SYMBOL = re.compile(r"symbol|instrument|security|product", re.I)
_ABOUT_TICK = re.compile(r"\btick|price (increment|step)", re.I)
_ABOUT_LOT = re.compile(r"\blots?\b", re.I)


@dataclass
class Instrument:
    is_known: bool = False  # the recorded venue had it
    prices: dict[Decimal, None] = field(default_factory=dict)  # those accepted, in order
    quantities: set[int] = field(default_factory=set)
    off_tick: set[Decimal] = field(default_factory=set)
    off_lot: set[int] = field(default_factory=set)
    first_trade: Decimal | None = None

    def add_request(self, request: Message, refusals: list[Refusal]) -> None:
        fields = request.fields
        prices = [price for tag in (44, 99) if (price := price_in(fields.get(tag, "")))]
        quantities = [number[0] for number in [parse_decimal(fields.get(38, ""))] if number and not number[1]]
        if not refusals:
            self.prices.update(dict.fromkeys(prices))
            self.quantities.update(quantities)
        elif _says(refusals, "price_off_tick", _ABOUT_TICK):
            self.off_tick.update(prices[:1])
        elif _says(refusals, "quantity_off_lot", _ABOUT_LOT):
            self.off_lot.update(quantities)
        elif _says(refusals, "unknown_symbol", _ABOUT_SYMBOL) or refusals[0].reason_name == "UnknownSymbol":
            return
        self.is_known |= request.msg_type == "D" or not refusals

    def settings(self) -> dict[str, Any]:
        """The finest round tick and lot that take what was accepted, and refuse what was refused for being off them."""
        reference = self.first_trade or next(iter(self.prices), _USUAL_REFERENCE)
        prices = [reference, *self.prices, *self.off_tick]
        room = PRICE_DIGITS - len(str(int(max(prices))))
        decimals = min(max(_USUAL_DECIMALS, *map(_decimals, prices)), room)
        unit = Decimal(1).scaleb(-decimals)
        accepted, refused = ([int(each / unit) for each in side] for side in (self.prices, self.off_tick))
        # A price that was refused is no evidence of a finer tick.
        least = 10 ** max(0, decimals - max([_USUAL_DECIMALS, *map(_decimals, self.prices)]))
        step = _finest_step(accepted, refused, least)
        return {
            "decimals": decimals,
            "tick": (step * unit).normalize(),
            "lot": _finest_step(self.quantities, self.off_lot),
            "reference": max(unit, round(reference, decimals)).normalize(),
        }


def price_in(text: str) -> Decimal | None:
    """None unless it is a price that an instrument could have."""
    number = parse_decimal(text)
    if number is None or number[0] <= 0 or number[1] > _MAX_DECIMALS or number[0] >= 10**PRICE_DIGITS:
        return None
    return Decimal(number[0]).scaleb(-number[1])


def _decimals(price: Decimal) -> int:
    return len(f"{price:f}".partition(".")[2])


def _says(refusals: list[Refusal], cause: str, words: re.Pattern[str]) -> bool:
    rejects = [each.reject for each in refusals]
    return any(cause in each.causes if each.causes else words.search(each.text) for each in rejects)


def _finest_step(accepted: Iterable[int], refused: Iterable[int], least: int = 1) -> int:
    divisor, refused = math.gcd(*accepted), list(refused)
    fitting = (step for step in _ROUND_STEPS if not divisor % step and all(each % step for each in refused))
    return next((step for step in fitting if not step % least), least)
