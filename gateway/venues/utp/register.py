"""Every order by its identifiers. Live ones are also in memory; finished ones are only on their shelf."""

from sortedcontainers import SortedList

from gateway.venues.contract import Host
from gateway.venues.utp.entities import Firm
from gateway.venues.utp.order import Counters, Order


class Register:
    def __init__(self, host: Host, firms: dict[str, Firm], counters: Counters) -> None:
        self.live: dict[int, Order] = {}
        self.expiries: SortedList[tuple[int, int]] = SortedList()  # (time, id)
        self.tied_to_session: dict[str, set[int]] = {}  # cancelled when the session goes
        self.shelf = host.shelf("orders", Order)
        self._host = host
        self._firms = firms
        self._counters = counters
        self._finished = host.shelf("finished", Order)
        self._finished_ids = host.shelf("finished_ids", int)
        self._accounts = host.shelf("accounts", bool)
        for key, _ in self._accounts.items():
            firm, _, account = key.partition("\x01")
            if firm in firms:
                firms[firm].accounts.add(account)

    def admit(self, order: Order) -> None:
        """Gives a new order its identifier and its place in time."""
        counters = self._counters
        order.id = order.rank = counters.order = counters.order + 1
        counters.used += 1

    def renew_rank(self, order: Order) -> None:
        order.rank = self._counters.order = self._counters.order + 1

    def add(self, order: Order) -> None:
        """Stores an order that has come to rest, and makes it findable."""
        self.index(order)
        self.shelf.put(order.id, order)

    def index(self, order: Order) -> None:
        self.live[order.id] = order
        self._firms[order.firm].orders[order.cl_ord_id] = order
        if order.expires:
            self.expiries.add((order.expires, order.id))
            self._host.wake_at(order.expires)
        if order.cancel_on_disconnect:
            self.tied_to_session.setdefault(order.session, set()).add(order.id)

    def save(self, order: Order) -> None:
        """Stores an order that has changed, live or finished."""
        (self.shelf if order.id in self.live else self._finished).put(order.id, order)

    def remove(self, order: Order) -> None:
        """Undoes `add`. Follow it with `add` or `finish`."""
        del self.live[order.id]
        del self._firms[order.firm].orders[order.cl_ord_id]
        self.shelf.delete(order.id)
        if order.expires:
            self.expiries.remove((order.expires, order.id))
        if order.cancel_on_disconnect:
            self.tied_to_session[order.session].remove(order.id)

    def finish(self, order: Order, status: str) -> None:
        """Puts away an order that is in no book any more."""
        if order.id in self.live:
            self.remove(order)
        order.status = status
        order.leaves = order.hidden = 0
        self._finished.put(order.id, order)
        self.alias(order, order.cl_ord_id)

    def alias(self, order: Order, cl_ord_id: str) -> None:
        """Lets a ClOrdID find a finished order."""
        self._finished_ids.put(f"{order.firm}\x01{cl_ord_id}", order.id)

    def revive(self, order: Order) -> None:
        """Forgets that the order had finished."""
        self._finished.delete(order.id)
        self._finished_ids.delete(f"{order.firm}\x01{order.cl_ord_id}")

    def by_id(self, number: int) -> Order | None:
        return self.live.get(number) or self._finished.get(number)

    def by_order_id(self, text: str) -> Order | None:
        """By the OrderID on the wire. A legacy one is a date and then the number."""
        if not (text.isdigit() and text.isascii() and len(text) < 32):
            return None
        order = self.by_id(int(text[8:] if len(text) >= 14 else text))
        return order if order is not None and order.order_id == text else None

    def by_cl_ord_id(self, firm: Firm, cl_ord_id: str) -> Order | None:
        """The live order, else the last that finished with this ClOrdID."""
        order = firm.orders.get(cl_ord_id)
        if order is None and (number := self._finished_ids.get(f"{firm.id}\x01{cl_ord_id}")) is not None:
            return self._finished.get(number)
        return order

    def note_account(self, firm: Firm, account: str) -> None:
        if account not in firm.accounts:
            firm.accounts.add(account)
            self._accounts.put(f"{firm.id}\x01{account}", True)

    def begin_day(self) -> None:
        """Forgets the finished orders of the day before."""
        for shelf in (self._finished, self._finished_ids, self._accounts):
            shelf.clear()
        for firm in self._firms.values():
            firm.accounts.clear()
        for order in self.live.values():
            if order.account:
                self.note_account(self._firms[order.firm], order.account)
        self._counters.used = len(self.live)
