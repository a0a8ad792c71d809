"""Where orders are kept: the open ones in memory, with every index on them, and the finished ones on a shelf."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from sortedcontainers import SortedList

from gateway.venues.contract import Host
from gateway.venues.m7.contracts import Calendar, Contract
from gateway.venues.m7.limits import Limits
from gateway.venues.m7.listing import Listing
from gateway.venues.m7.records import OPEN, Kind, Order, State
from gateway.venues.m7.switches import Switches


class Orders:
    """To change an open order: `take_out`, change it, `put`. Only `resize` changes one in its place."""

    def __init__(self, host: Host, calendar: Calendar, switches: Switches, limits: Limits) -> None:
        self._host = host
        self._calendar = calendar
        self._switches = switches
        self._limits = limits
        self.shelf = host.shelf("orders", Order)
        self._finished = host.shelf("finished_orders", Order)
        self._past_names = host.shelf("cl_ord_ids", int)
        self.open: dict[int, Order] = {}
        self.listings: dict[str, Listing] = {}
        self._by_name: dict[tuple[str, str], Order] = {}
        self._by_group: defaultdict[str, dict[int, Order]] = defaultdict(dict)
        self._by_session: defaultdict[str, dict[int, Order]] = defaultdict(dict)
        self._ends: dict[int, int] = {}
        self._deadlines: SortedList[tuple[int, int]] = SortedList()

    def restore(self, orders: list[Order]) -> None:
        for order in sorted(orders, key=lambda order: order.rank):
            self._index(order)

    def contract(self, contract_id: str) -> Contract:
        listing = self.listings.get(contract_id)
        return listing.contract if listing else self._calendar.by_id(contract_id)

    def by_id(self, order_id: int) -> Order | None:
        return self.open.get(order_id) or self._finished.get(order_id)

    def by_name(self, session: str, cl_ord_id: str) -> Order | None:
        """Also by a ClOrdID that a replace or a cancel has superseded."""
        order = self._by_name.get((session, cl_ord_id))
        if order is None and (order_id := self._past_names.get(f"{session}\x01{cl_ord_id}")) is not None:
            return self.by_id(order_id)
        return order

    def of(self, groups: Iterable[str], session: str = "") -> list[Order]:
        """The open orders of these groups or offered to them, and those that the session entered, oldest first."""
        found = dict(self._by_session.get(session, {}))
        for group in groups:
            found |= self._by_group.get(group, {})
        return [found[order_id] for order_id in sorted(found)]

    def is_in_use(self, session: str, cl_ord_id: str) -> bool:
        return (session, cl_ord_id) in self._by_name

    def quote(self, contract_id: str, group: str, area: str, buy: bool) -> Order | None:
        listing = self.listings.get(contract_id)
        return listing.quotes.get((group, area, buy)) if listing else None

    def put(self, order: Order) -> None:
        """Stores an order that is new or was taken out. An active one goes to the back of its price."""
        if order.state in OPEN:
            self._index(order)
            self.shelf.put(order.id, order)
        else:
            self.shelf.delete(order.id)
            self._finished.put(order.id, order)
            self._remember_name(order)

    def take_out(self, order: Order) -> None:
        listing = self.listings[order.contract]
        if order.state is State.ACTIVE:
            self._limits.hold(order, listing.contract, -1)
            listing.deactivate(order)
        if order.kind is Kind.QUOTE:
            del listing.quotes[order.group, order.area, order.buy]
        del self.open[order.id], listing.orders[order.id], self._by_name[order.session, order.cl_ord_id]
        del self._by_group[order.group][order.id], self._by_session[order.session][order.id]
        if order.target:
            self._by_group[order.target].pop(order.id, None)  # It may be the order's own group.
        self._deadlines.remove((self._ends.pop(order.id), order.id))
        if not listing.orders:
            del self.listings[order.contract]

    def resize(self, order: Order, leaves: int) -> None:
        """Lowers an active order's leaves, to no less than one unit. It keeps its place."""
        listing = self.listings[order.contract]
        self._limits.hold(order, listing.contract, -1)
        listing.resize(order, leaves)
        self._limits.hold(order, listing.contract)

    def save(self, order: Order) -> None:
        """After a change to something that no index depends on."""
        (self.shelf if order.id in self.open else self._finished).put(order.id, order)

    def rename(self, order: Order, cl_ord_id: str) -> None:
        self._remember_name(order)
        if order.id in self.open:
            self._by_name[order.session, cl_ord_id] = self._by_name.pop((order.session, order.cl_ord_id))
        order.cl_ord_id = cl_ord_id

    def reschedule(self, order: Order) -> None:
        """Sets when the order ends: at its own time, or when its contract closes in its area."""
        if order.id in self._ends:
            self._deadlines.remove((self._ends[order.id], order.id))
        closes = self._switches.times(self.listings[order.contract].contract, order.area).closes
        ends = self._ends[order.id] = min(closes, order.valid_until or closes)
        self._deadlines.add((ends, order.id))
        self._host.wake_at(ends)

    def next_deadline(self) -> int | None:
        return self._deadlines[0][0] if self._deadlines else None

    def due(self, now: int) -> Iterator[Order]:
        """The orders whose time is up. The caller must take each one out."""
        while self._deadlines and self._deadlines[0][0] <= now:
            yield self.open[self._deadlines[0][1]]

    def _index(self, order: Order) -> None:
        listing = self.listings.get(order.contract)
        if listing is None:
            listing = self.listings[order.contract] = Listing(self._calendar.by_id(order.contract))
        self.open[order.id] = listing.orders[order.id] = self._by_name[order.session, order.cl_ord_id] = order
        self._by_group[order.group][order.id] = self._by_session[order.session][order.id] = order
        if order.target:
            self._by_group[order.target][order.id] = order
        if order.kind is Kind.QUOTE:
            listing.quotes[order.group, order.area, order.buy] = order
        if order.state is State.ACTIVE:
            self._limits.hold(order, listing.contract)
            listing.activate(order)
        self.reschedule(order)

    def _remember_name(self, order: Order) -> None:
        self._past_names.put(f"{order.session}\x01{order.cl_ord_id}", order.id)
