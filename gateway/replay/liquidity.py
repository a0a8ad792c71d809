"""Finds the fills whose other side a capture does not show."""

from collections import defaultdict, deque
from collections.abc import Iterable

from gateway.fix.numbers import parse_decimal
from gateway.fix.timestamps import SECOND
from gateway.replay.kinds import ABOUT_AN_ORDER, FILL, QUOTE_SIDE, REFUSAL
from gateway.replay.orders import Order, Reading

# Rejects that depend on others' prices, on what else is in the book, and on how much of the order has traded.
_PRICE_CAUSES = frozenset({"no_price_to_peg_to", "cross_outside_spread", "stop_already_triggered"})
_BOOK_CAUSES = _PRICE_CAUSES | {
    "no_liquidity", "ioc_outside_collars", "fok_not_fillable", "min_qty_not_fillable", "market_to_limit_without_price",
    "collar_breached", "cross_outside_collars", "confirmation_order_not_found",
}  # fmt: skip
_STATE_CAUSES = frozenset({
    "too_late_to_cancel", "too_late_to_modify", "quantity_already_filled", "orig_cl_ord_id_not_found",
    "order_id_not_found", "min_qty_changed_after_fill",
})  # fmt: skip
_STATE_REASONS = ("TooLateToCancel", "UnknownOrder")
_FINISHED = ("2", "3", "4", "C")
_BUYS = ("1", "3")
# The two reports of one trade leave the venue together.
_SAME_TRADE = 2 * SECOND


def symbol_of(order: Order) -> str:
    messages = (each.message for side in (order.requests, order.recorded, order.replayed) for each in side)
    return next((name for message in messages if (name := message.fields.get(55) or message.fields.get(48))), "")


def one_sided_fills(fills: Iterable[tuple[str, Reading]]) -> set[Reading]:
    """Of one side's fills, each with its symbol, those that no opposite fill matches in price, size and time."""
    waiting: dict[object, deque[Reading]] = defaultdict(deque)
    alone: set[Reading] = set()
    for symbol, fill in sorted(fills, key=lambda each: each[1].answer.time):
        fields = fill.message.fields
        if fields.get(54) == "8":
            continue  # A cross is both sides.
        terms = (symbol, parse_decimal(fields.get(31, "")), parse_decimal(fields.get(32, "")))
        buys = fields.get(54) in _BUYS
        opposite = waiting[terms, not buys]
        while opposite and opposite[0].answer.time < fill.answer.time - _SAME_TRADE:
            opposite.popleft()
        if opposite:
            alone.discard(opposite.popleft())
        else:
            waiting[terms, buys].append(fill)
            alone.add(fill)
    return alone


class Liquidity:
    """From a symbol's first fill against an unseen order, the two books differ, and so may any later fill."""

    def __init__(self, orders: list[Order]) -> None:
        recorded = [(symbol_of(order), each) for order in orders for each in order.recorded if each.kind == FILL]
        replayed = [(symbol_of(order), each) for order in orders for each in order.replayed if each.kind == FILL]
        # An order whose entry the capture lacks is not in our book, though the capture shows its fills.
        absent = {each for order in orders if _was_never_entered(order) for each in order.recorded}
        self.unseen = one_sided_fills(each for each in recorded if each[1] not in absent) | one_sided_fills(replayed)
        self._diverged_at: dict[str, int] = {}
        for symbol, fill in recorded:
            if fill in self.unseen or fill in absent:
                self._diverged_at[symbol] = min(fill.answer.time, self._diverged_at.get(symbol, fill.answer.time))
        for symbol, fill in replayed:
            if fill in self.unseen:
                self._diverged_at[symbol] = 0
        self._recorded = {fill for _, fill in recorded}

    def explains_reject(self, order: Order, reject: Reading, was_recorded: bool) -> bool:
        """Whether unseen orders may be why only one side refused."""
        if not depends_on_book(reject):
            return False
        if symbol_of(order) in self._diverged_at:
            return True
        if was_recorded:
            return all(each.kind != FILL for each in order.replayed)  # It met something that our book lacks.
        return any(not _PRICE_CAUSES.isdisjoint(each.reject.causes) for each in reject.refusals)

    def explains(self, order: Order, fill: Reading) -> bool:
        """Whether unseen orders may be why the other side has no such fill."""
        since = self._diverged_at.get(symbol_of(order))
        return since is not None and (fill not in self._recorded or fill.answer.time >= since)


def _was_never_entered(order: Order) -> bool:
    return (
        not order.name.startswith(QUOTE_SIDE)
        and all(each.kind == REFUSAL for each in order.replayed)
        and all(step.message.msg_type in ABOUT_AN_ORDER for step in order.requests)
    )


def depends_on_book(reject: Reading) -> bool:
    return any(not _BOOK_CAUSES.isdisjoint(each.reject.causes) for each in reject.refusals)


def depends_on_fills(reject: Reading) -> bool:
    """Whether a cancel or replace was refused because of the state that the order was in."""
    if any(each.reject.causes for each in reject.refusals):
        return any(not _STATE_CAUSES.isdisjoint(each.reject.causes) for each in reject.refusals)
    message = reject.message
    return message.msg_type == "9" and (
        message.fields.get(39) in _FINISHED or any(each.reason_name in _STATE_REASONS for each in reject.refusals)
    )
