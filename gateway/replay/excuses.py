"""Tells true differences from those that come from what a capture cannot show."""

from gateway.captures.render import readable
from gateway.replay.kinds import FILL, LAPSES, REFUSAL
from gateway.replay.liquidity import Liquidity, depends_on_book, depends_on_fills, symbol_of
from gateway.replay.orders import Order, Reading
from gateway.replay.recording import Recording
from gateway.replay.results import Result, Row

NOT_YET = "expired in the capture, but this replay did not take as long"
UNSEEN_FILL = "filled against an order that the capture does not show"
KNOCK_ON = "trades otherwise, in a book that unseen orders have changed"
BOOK_DEPENDENT = "accepted or refused by what else was in the book"
EARLIER_ORDER = "about an order that was entered before the capture begins"
UNSOLICITED = "sent unasked, by one side only"
NO_RECORD = "no recorded answer"

_CHANGING = ("F", "G", "H")
_FILL_TERMS = {31, 32}
_FOLLOWS_FROM_FILLS = {6, 14, 39, 150, 151}


class Excuses:
    def __init__(self, recording: Recording, orders: list[Order], whole: bool, on_time: bool) -> None:
        """`whole`: both markets held only what the recording shows. `on_time`: as much time passed in both."""
        self._recording = recording
        self._liquidity = None if whole else Liquidity(orders)
        self._on_time = on_time

    def apply(self, order: Order, rows: list[Row]) -> None:
        """Changes the verdict of those differing rows that are explained."""
        self._excuse_unrecorded(order, rows)
        if not self._on_time and any(row.replayed is None and row.either.kind in LAPSES for row in rows):
            for row in filter(_may_follow_from_fills, rows):
                row.verdict, row.headline = "unknown", NOT_YET
        if self._liquidity is not None:
            self._excuse_earlier(order, rows)
            self._excuse_liquidity(order, rows, self._liquidity)

    def _excuse_unrecorded(self, order: Order, rows: list[Row]) -> None:
        """A log may hold one direction only, or end before the answers to its last requests."""
        if self._recording.is_journal:
            return
        session, cut = order.session, self._recording.cut_answers
        for row in rows:
            if row.recorded is None and (
                row.either.answer.place.index > session.answered_until or (session, row.either.reference) in cut
            ):
                row.verdict, row.headline = "unknown", f"{NO_RECORD}; now: {row.headline.removeprefix('extra ')}"

    def _excuse_earlier(self, order: Order, rows: list[Row]) -> None:
        first = order.requests[0].message if order.requests else None
        if first is None and not (order.recorded and order.replayed):
            is_order = order.recorded and order.recorded[0].message.msg_type in ("8", "9")
            headline = EARLIER_ORDER if is_order else UNSOLICITED
        elif first and first.msg_type in _CHANGING and any(map(depends_on_fills, order.replayed)):
            if order.recorded and all(_says_unknown_order(each) for each in order.recorded):
                return
            headline = EARLIER_ORDER
        else:
            return
        for row in rows:
            if row.verdict == "different":
                row.verdict, row.headline = "unknown", headline

    def _excuse_liquidity(self, order: Order, rows: list[Row], liquidity: Liquidity) -> None:
        headline = None
        for row in rows:
            sides = [each for each in (row.recorded, row.replayed) if each]
            fills = [each for each in sides if each.kind == FILL]
            rejects = [each for each in sides if each.kind == REFUSAL]
            if len(rejects) == 1 and liquidity.explains_reject(order, rejects[0], rejects[0] is row.recorded):
                headline = headline or BOOK_DEPENDENT
            elif fills and not rejects and (len(fills) == 1 or _FILL_TERMS.intersection(row.tags)):
                if any(fill in liquidity.unseen for fill in fills):
                    headline = UNSEEN_FILL
                elif liquidity.explains(order, fills[0]):
                    headline = headline or KNOCK_ON
        for row in rows if headline else ():
            if row.verdict == "different" and _may_follow_from_fills(row):
                row.verdict, row.headline, row.detail = "liquidity", headline or "", row.detail or row.headline


def group_knock_ons(results: list[Result]) -> None:
    """An order that is now refused, or now accepted, changes how others trade. Those go under one heading."""
    differing = [(result, result.main) for result in results if result.main and result.verdict == "different"]
    upset = {
        symbol_of(result.order)
        for result, main in differing
        if main.kind == "outcome" and not _may_follow_from_fills(main)
    }
    for result, main in differing:
        fill = next((row for row in result.rows if row.verdict == "different" and row.either.kind == FILL), None)
        if fill and _may_follow_from_fills(main) and (symbol := symbol_of(result.order)) in upset:
            fill.detail = f"{fill.headline}, {fill.detail}" if fill.detail else fill.headline
            fill.headline, result.main = (
                f"trades otherwise, as other orders in {readable(symbol)} are answered otherwise",
                fill,
            )


def _may_follow_from_fills(row: Row) -> bool:
    rejects = [each for each in (row.recorded, row.replayed) if each and each.kind == REFUSAL]
    if row.kind == "field":
        return row.either.kind == FILL or _FOLLOWS_FROM_FILLS.issuperset(row.tags)
    return not rejects or any(depends_on_book(each) or depends_on_fills(each) for each in rejects)


def _says_unknown_order(reading: Reading) -> bool:
    return reading.kind == REFUSAL and reading.message.fields.get(39) == "8"
