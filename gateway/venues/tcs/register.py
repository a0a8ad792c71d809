"""The declarations: open ones in memory and on a shelf, the day's finished ones on a shelf alone."""

from collections.abc import Iterator
from heapq import merge

from sortedcontainers import SortedSet

from gateway.venues.contract import Host
from gateway.venues.counters import Counters
from gateway.venues.tcs.days import Calendar
from gateway.venues.tcs.records import Declaration, Terms


class Register:
    def __init__(self, host: Host, calendar: Calendar) -> None:
        self._host = host
        self._calendar = calendar
        self._open_shelf = host.shelf("open", Declaration)
        self._finished = host.shelf("finished", Declaration)
        self._report_ids = host.shelf("report_ids", int)
        self._counters = Counters(host)
        self._day = host.shelf("day", int)
        self._day_ends = self._day.get("ends")
        self.open: dict[int, Declaration] = {}
        self._pending: dict[tuple[str, Terms], SortedSet[int]] = {}
        self._deadlines: SortedSet[tuple[int, int]] = SortedSet()
        self._deadline_of: dict[int, int] = {}
        for _, declaration in self._open_shelf.items():
            self._index(declaration)

    def get(self, number: int) -> Declaration | None:
        return self.open.get(number) or self._finished.get(number)

    def listed(self, start: int) -> Iterator[Declaration]:
        both = merge(self._open_shelf.items(start), self._finished.items(start), key=lambda item: item[0])
        return (declaration for _, declaration in both)

    def oldest_pending(self, declarer: str, terms: Terms) -> Declaration | None:
        numbers = self._pending.get((declarer, terms))
        return self.open[numbers[0]] if numbers else None

    def number_of(self, member: str, report_id: str) -> int | None:
        return self._report_ids.get(_id_key(member, report_id))

    def remember_id(self, member: str, report_id: str, number: int) -> None:
        self._report_ids.put(_id_key(member, report_id), number)

    def new_number(self) -> int:
        return self._counters.next("declaration")

    def has_given(self, number: int) -> bool:
        return 0 < number <= self._counters.last("declaration")

    def save(self, declaration: Declaration, now: int) -> None:
        number = declaration.number
        self._unindex(declaration)
        if declaration.is_open:
            self._index(declaration)
            self._open_shelf.put(number, declaration)
            self._finished.delete(number)
        else:
            self._open_shelf.delete(number)
            self._finished.put(number, declaration)
        if self._day_ends is None:
            self._day_ends = self._calendar.end_of_day(now)
            self._day.put("ends", self._day_ends)
        self._set_alarm()

    def due(self, now: int) -> Iterator[tuple[int, Declaration]]:
        """Each deadline that has passed, in order; the caller saves its outcome. Days end in between."""
        while self._deadlines and self._deadlines[0][0] <= now:
            deadline, number = self._deadlines[0]
            self._end_day(deadline)
            yield deadline, self.open[number]
        self._end_day(now)
        self._set_alarm()

    def _end_day(self, now: int) -> None:
        """Forgets what is finished, and frees its identifiers. The journal keeps the messages."""
        if self._day_ends is None or now < self._day_ends:
            return
        self._day_ends = None
        self._day.delete("ends")
        self._finished.clear()
        self._report_ids.clear()
        for each in self.open.values():
            for member, booking in ((each.terms.buyer, each.buy), (each.terms.seller, each.sell)):
                if booking.report_id is not None:
                    self.remember_id(member, booking.report_id, each.number)

    def _set_alarm(self) -> None:
        if self._deadlines:
            self._host.wake_at(self._deadlines[0][0])
        if self._day_ends is not None:
            self._host.wake_at(self._day_ends)

    def _index(self, declaration: Declaration) -> None:
        number = declaration.number
        self.open[number] = declaration
        if declaration.status == "pending":
            self._pending.setdefault((declaration.declarer, declaration.terms), SortedSet()).add(number)
        if declaration.deadline is not None:
            self._deadline_of[number] = declaration.deadline
            self._deadlines.add((declaration.deadline, number))

    def _unindex(self, declaration: Declaration) -> None:
        number = declaration.number
        self.open.pop(number, None)
        if number in self._deadline_of:
            self._deadlines.remove((self._deadline_of.pop(number), number))
        key = (declaration.declarer, declaration.terms)
        if key in self._pending:
            self._pending[key].discard(number)
            if not self._pending[key]:
                del self._pending[key]


def _id_key(member: str, report_id: str) -> str:
    return f"{member}\x01{report_id}"
