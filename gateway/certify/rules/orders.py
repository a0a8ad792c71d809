"""Rules for ClOrdIDs, and for what a client does after a reject."""

from collections import OrderedDict
from typing import Any, ClassVar

from gateway.certify.rules.base import Rule, Timing, seconds
from gateway.certify.rules.recovery import Numbering
from gateway.certify.transcript import ORDER_REQUESTS, Seen
from gateway.fix.message import parse
from gateway.scenarios.values import DAY

_REPLACED, _REPLACE_REQUEST = "5", "2"
_ORDER_TERMS = (55, 48, 54, 38, 40, 44, 99, 59, 18, 110, 111, 47, 1, 126, 432, 207)
_LOOP = 3
_MOST_PENDING = 10_000


class Chains(Rule):
    """Follows how each replace ended. It judges the next request that names the order."""

    mistake: ClassVar[str]
    success: ClassVar[str]

    def __init__(self, timing: Timing) -> None:
        super().__init__(timing)
        self._right: dict[str, Seen] = {}
        self._wrong: dict[str, tuple[str, Seen]] = {}

    def settled(self, right: str | None, wrong: str | None, report: Seen) -> None:
        if right and wrong and right != wrong and not report.is_repeat:
            self._right.pop(wrong, None)
            self._wrong.pop(right, None)
            self._right[right], self._wrong[wrong] = report, (right, report)
            self._right[f"37={report.get(37)}"] = report  # A client may go by OrderID alone.
            forget_oldest(self._right, self._wrong)

    def on_client(self, seen: Seen) -> None:
        if not seen.is_new_request:
            return
        named = (seen.get(41) or f"37={seen.get(37)}") if seen.msg_type in ("F", "G") else ""
        if named in self._wrong:
            right, report = self._wrong[named]
            if seen.time >= report.time + self.timing.crossing:
                self.fails(self.mistake.format(named=named, right=right), report, seen)
        elif named in self._right:
            self.passes(self.success, self._right[named], seen)
        self._wrong.pop(seen.get(11) or "", None)  # On another day, the name is another request's.


class ReplaceChain(Chains):
    needs = "a cancel or replace of an order that has been replaced"
    mistake = "OrigClOrdID is {named!r}, which had been replaced by {right!r}"
    success = "After a replace, the client named the order as it then stood"

    def on_gateway(self, seen: Seen) -> None:
        if seen.msg_type == "8" and seen.get(150) == _REPLACED:
            self.settled(seen.get(11), seen.get(41), seen)


class RefusedReplace(Chains):
    needs = "a cancel or replace of an order after a refused replace"
    mistake = "OrigClOrdID is {named!r}, whose replace was refused; the order is still {right!r}"
    success = "After a refused replace, the client went on with the old ClOrdID"

    def on_gateway(self, seen: Seen) -> None:
        if seen.msg_type == "9" and seen.get(434) == _REPLACE_REQUEST and seen.get(39) not in (None, "8"):
            self.settled(seen.get(41), seen.get(11), seen)


class UniqueClOrdID(Rule):
    """Within a UTC day, as FIX demands. A message marked PossDup or PossResend may repeat one."""

    needs = "two requests from the client"

    def __init__(self, timing: Timing) -> None:
        super().__init__(timing)
        self._day = 0
        self._numbers = Numbering()
        self._used: dict[str, tuple[bytes, int, int]] = {}  # far smaller than the parsed message

    def on_client(self, seen: Seen) -> None:
        name = seen.get(11)
        if self._numbers.follow(seen) < 0:
            return  # The venue never acts on it, and the fault is one of sequence numbers.
        if not (name and seen.is_new_request and seen.msg_type in ORDER_REQUESTS) or seen.get(97) == "Y":
            return
        if seen.time // DAY > self._day:
            self._day, self._used = seen.time // DAY, {}
        if name in self._used:
            self.fails(f"ClOrdID {name!r} was used twice", self._earlier(name), seen)
        elif self._used and self.finding is None:
            self.passes("No ClOrdID was used twice", self._earlier(next(iter(self._used))), seen)
        self._used[name] = (seen.message.raw, seen.time, seen.place)

    def _earlier(self, name: str) -> Seen:
        raw, time, place = self._used[name]
        return Seen(parse(raw), True, time, place)


class NoRetryLoop(Rule):
    """One more try is no loop. The same order refused three times, each soon after the last, is."""

    needs = "a refused order, and some time after it"

    def __init__(self, timing: Timing) -> None:
        super().__init__(timing)
        self._pending: dict[str, Seen] = {}
        self._refused: OrderedDict[tuple[str | None, ...], tuple[Seen, ...]] = OrderedDict()  # oldest first

    def on_client(self, seen: Seen) -> None:
        if seen.is_new_request and seen.msg_type == "D":
            self._pending[seen.get(11) or ""] = seen
            forget_oldest(self._pending)

    def on_gateway(self, seen: Seen) -> None:
        order = self._pending.pop(seen.get(11) or "", None) if seen.msg_type == "8" else None
        if order is None or not seen.is_refusal:
            return
        terms = tuple(map(order.get, _ORDER_TERMS))
        tries = self._refused[terms] = (*self._refused.pop(terms, ())[-2 * _LOOP :], order, seen)
        if len(tries) >= 2 * _LOOP:
            pause = seconds(self.timing.quiet)
            self.fails(f"The same order was sent and refused {_LOOP} times, with no pause of {pause}", *tries)

    def advance(self, now: int) -> None:
        while self._refused:
            terms, tries = next(iter(self._refused.items()))
            if now <= tries[-1].time + self.timing.quiet:
                return
            del self._refused[terms]
            self.passes(f"A refused order was left alone for {seconds(self.timing.quiet)}", *tries)


def forget_oldest(*tables: dict[str, Any]) -> None:
    """Keeps memory flat on a long capture. What is forgotten can no longer fail anyone."""
    for table in tables:
        if len(table) > 2 * _MOST_PENDING:
            for key in list(table)[:_MOST_PENDING]:
                del table[key]
