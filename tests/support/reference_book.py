"""A plain, slow statement of the lit market's matching rules, which shares no code with the venue. Prices are cents."""

from dataclasses import dataclass
from itertools import count


@dataclass(eq=False)
class Ticket:
    name: str
    buy: bool
    kind: str  # limit, market, mtl, peg
    quantity: int
    limit: int | None = None
    validity: str = "day"  # day, ioc, fok
    stop: int | None = None
    peak: int | None = None
    minimum: int = 0
    price: int | None = None
    filled: int = 0
    shown: int = 0
    time: int = 0

    @property
    def leaves(self):
        return self.quantity - self.filled

    def prefers(self, price, other):
        """Whether `price` is more aggressive than `other` on this order's side."""
        return price > other if self.buy else price < other

    def accepts(self, price):
        return self.price is None or not self.prefers(price, self.price)


class ReferenceBook:
    """Each request returns the code of its refusal, or None."""

    def __init__(self, reference, collar_percent):
        self.reference = reference
        self.collar_percent = collar_percent
        self.in_call = False
        self.resting = []
        self.stops = []
        self.trades = []  # (buyer, seller, quantity, price)
        self._clock = count()

    def side(self, buy):
        def priority(order):
            return (order.price is not None, (order.price or 0) * (-1 if buy else 1), order.time)

        return sorted((order for order in self.resting if order.buy == buy), key=priority)

    def find(self, name):
        return next((order for order in self.resting + self.stops if order.name == name), None)

    def enter(self, order):
        refusal = self._refusal(order)
        if refusal is None:
            self._settle(self._arrive(order))
        return refusal

    def cancel(self, name):
        self._drop(self.find(name))
        self._settle([])

    def replace(self, old, new):
        """For a limit order, to another price or quantity."""
        new.filled = old.filled
        if refusal := self._refusal(new):
            return refusal
        self._drop(old)
        if new.price == old.price and new.peak == old.peak and (new.peak or new.quantity <= old.quantity):
            new.time, new.shown = old.time, min(old.shown, new.leaves)
            self.resting.append(new)
        else:
            self._settle(self._arrive(new))
        return None

    def begin_call(self):
        self.in_call = True
        self.resting = [order for order in self.resting if order.kind != "peg"]

    def auction(self):
        """The price and the volume, found by trying every price."""

        def willing(buy, price):
            return sum(order.leaves for order in self.side(buy) if order.accepts(price))

        def fair(price):
            better = [each for each in self.resting if each.price is not None and each.prefers(each.price, price)]
            return all(willing(order.buy, order.price) <= volume for order in better)

        prices = [self.reference, *(order.price for order in self.resting if order.price is not None)]
        volumes = {p: min(willing(True, p), willing(False, p)) for p in range(min(prices), max(prices) + 1)}
        volume = max(volumes.values())
        best = [price for price in volumes if volumes[price] == volume and fair(price)]
        return (min(best, key=lambda price: abs(price - self.reference)), volume) if volume else (None, 0)

    def end_call(self):
        price, volume = self.auction()
        buys, sells = ([o for o, q in self._queue(buy) for _ in range(q)][:volume] for buy in (True, False))
        for buy, sell in zip(buys, sells, strict=True):
            self._trade(buy, sell, 1, price)
        self._tidy([order for pair in zip(buys, sells, strict=True) for order in pair])
        for order in self.resting:
            if order.kind == "mtl" and order.price is None:
                order.price = self.reference
        self.in_call = False
        self._settle([price] if volume else [])

    def _refusal(self, order):
        order.price = order.limit
        if order.stop is not None:
            return None if order.prefers(order.stop, self.reference) else 20109
        if self.in_call:
            if order.kind == "peg":
                return 20201
            return 20236 if order.minimum else 20296 if order.validity != "day" else None
        if order.kind == "peg":
            order.price = self._peg_price(order)
            return 20307 if order.price is None else None
        if order.kind == "mtl":
            if not self.side(not order.buy):
                return 20250
            order.price = self._price_against(order, self.side(not order.buy)[0])
        fills, stopped = self._walk(order)
        available = sum(quantity for _, quantity, _ in fills)
        if (order.validity != "day" or order.minimum) and not fills and not stopped:
            return 20337
        if order.validity == "fok" and available < order.leaves:
            return 20334
        if available < order.minimum:
            return 20336
        if stopped and not fills:
            return 20335 if order.validity == "ioc" else 20428
        return None

    def _arrive(self, order):
        order.time = next(self._clock)
        if order.stop is not None:
            self.stops.append(order)
            return []
        fills, stopped = ([], False) if self.in_call else self._walk(order)
        for other, quantity, price in fills:
            self._trade(*((order, other) if order.buy else (other, order)), quantity, price)
        self._tidy([other for other, _, _ in fills])
        if order.leaves and order.validity == "day" and not stopped:
            order.shown = min(order.peak or order.leaves, order.leaves)
            self.resting.append(order)
        return [price for _, _, price in fills]

    def _queue(self, buy):
        """Price by price: what is displayed, then what is hidden."""
        queue, orders = [], self.side(buy)
        for price in dict.fromkeys(order.price for order in orders):
            level = [order for order in orders if order.price == price]
            queue += [(order, order.shown) for order in level]
            queue += [(order, order.leaves - order.shown) for order in level if order.leaves > order.shown]
        return queue

    def _walk(self, order):
        fills, wanted = [], order.leaves
        for other, offered in self._queue(not order.buy):
            price = self._price_against(order, other)
            if not wanted or not order.accepts(price):
                break
            if abs(price - self.reference) * 100 > self.reference * self.collar_percent:
                return fills, True
            fills.append((other, min(offered, wanted), price))
            wanted -= min(offered, wanted)
        return fills, False

    def _price_against(self, order, other):
        if other.price is not None:
            return other.price
        prices = [self.reference, order.price, *(each.price for each in self.side(other.buy))]
        return (min if order.buy else max)(price for price in prices if price is not None)

    def _trade(self, buy, sell, quantity, price):
        for order in (buy, sell):
            order.filled += quantity
            order.shown = max(order.shown - quantity, 0)
        self.trades.append((buy.name, sell.name, quantity, price))
        self.reference = price

    def _tidy(self, traded):
        for order in dict.fromkeys(traded):
            if not order.leaves:
                self._drop(order)
            elif not order.shown:
                order.shown, order.time = min(order.peak, order.leaves), next(self._clock)

    def _drop(self, order):
        (self.stops if order in self.stops else self.resting).remove(order)

    def _peg_price(self, peg):
        limits = [order.price for order in self.side(peg.buy) if order.kind != "peg" and order.price is not None]
        if not limits:
            return None
        return peg.limit if peg.limit is not None and peg.prefers(limits[0], peg.limit) else limits[0]

    def _settle(self, prices):
        triggered = []
        while True:
            for peg in sorted((order for order in self.resting if order.kind == "peg"), key=lambda order: order.time):
                price = self._peg_price(peg)
                if price is None:
                    self._drop(peg)
                elif price != peg.price:
                    peg.price, peg.time = price, next(self._clock)
            reached = [order for order in self.stops if any(not order.prefers(order.stop, p) for p in prices)]
            for order in sorted(reached, key=lambda o: (not o.buy, o.stop if o.buy else -o.stop, o.time)):
                self._drop(order)
                order.stop = None
                triggered.append(order)
            if not triggered:
                return
            prices = self._arrive(triggered.pop(0))
