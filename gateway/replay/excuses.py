"""Tells true differences from those that come from what a capture cannot show."""

from bisect import bisect_right

from gateway.captures.render import readable
from gateway.fix.message import Message
from gateway.fix.timestamps import SECOND
from gateway.replay.kinds import ABOUT_AN_ORDER, CANCELLATION, FILL, LAPSES, REFUSAL, is_identifier, reference
from gateway.replay.liquidity import Liquidity, depends_on_book, depends_on_fills, symbol_of
from gateway.replay.orders import Order, Reading
from gateway.replay.recording import Answer, Recording
from gateway.replay.results import Result, Row

NOT_YET = "expired in the capture, but this replay did not take as long"
UNSEEN_FILL = "filled against an order that the capture does not show"
KNOCK_ON = "trades otherwise, in a book that unseen orders have changed"
BOOK_DEPENDENT = "accepted or refused by what else was in the book"
EARLIER_ORDER = "about an order that was entered before the capture begins"
UNSOLICITED = "sent unasked, by one side only"
NO_RECORD = "no recorded answer"
LOST_REQUEST = "one of its requests is missing from the capture"

_ANSWER_DELAY = 2 * SECOND
_FILL_TERMS = {31, 32}
_FOLLOWS_FROM_FILLS = {6, 14, 39, 150, 151}


class Excuses:
    def __init__(self, recording: Recording, orders: list[Order], whole: bool, on_time: bool) -> None:
        """`whole`: both markets held only what the recording shows. `on_time`: as much time passed in both."""
        self._recording = recording
        self._liquidity = None if whole else Liquidity(orders)
        self._on_time = on_time
        self._times = {step.place.index: step.time for step in recording.steps} if recording.has_losses else {}

    def apply(self, order: Order, rows: list[Row]) -> None:
        """Changes the verdict of those differing rows that are explained."""
        if any(each.answer.place.index in self._recording.day_ends for each in order.replayed):
            # Each venue tells of the day's end in its own way, or not at all.
            for row in (row for row in rows if row.either.kind in LAPSES):
                row.verdict, row.headline, row.detail, row.tags = "same", "", "", []
            rows = [row for row in rows if row.verdict != "same"]
        self._excuse_unrecorded(order, rows)
        if not self._on_time and any(row.replayed is None and row.either.kind in LAPSES for row in rows):
            for row in filter(_may_follow_from_fills, rows):
                row.verdict, row.headline = "unknown", NOT_YET
        if self._liquidity is not None:
            self._excuse_earlier(order, rows)
            self._excuse_liquidity(order, rows, self._liquidity)
        if self._recording.has_losses:
            self._excuse_lost_request(order, rows)

    def _excuse_unrecorded(self, order: Order, rows: list[Row]) -> None:
        """A log may hold one direction only, or end before the answers to its last requests."""
        if self._recording.is_journal:
            return
        session, cut = order.session, self._recording.cut_answers
        for row in rows:
            if row.recorded is None and (
                row.either.answer.place.index > session.answered_until
                or (session, row.either.reference) in cut
                or self._falls_in_a_hole(row.either.answer)
            ):
                row.verdict, row.headline = "unknown", f"{NO_RECORD}; now: {row.headline.removeprefix('extra ')}"

    def _falls_in_a_hole(self, replayed: Answer) -> bool:
        """A jump in the numbers says little unless bytes were lost, since many logs leave out heartbeats."""
        if not self._recording.has_losses:
            return False
        holes, index = replayed.session.holes, replayed.place.index
        at = bisect_right(holes, index, key=lambda hole: hole[0])
        return at < len(holes) and holes[at][1] <= self._times.get(index, 0) + _ANSWER_DELAY

    def _excuse_lost_request(self, order: Order, rows: list[Row]) -> None:
        asked = {reference(step.message) for step in order.requests} | {each.reference for each in order.replayed}
        lost = [each.answer.place.index for each in order.recorded if each.reference and each.reference not in asked]
        for row in rows if lost else ():
            if row.verdict == "different" and row.either.answer.place.index >= lost[0]:
                row.verdict, row.headline = "unknown", LOST_REQUEST

    def _excuse_earlier(self, order: Order, rows: list[Row]) -> None:
        first = order.requests[0].message if order.requests else None
        if first is None and not (order.recorded and order.replayed):
            is_order = order.recorded and order.recorded[0].message.msg_type in ("8", "9")
            headline = EARLIER_ORDER if is_order else UNSOLICITED
        elif (
            first and first.msg_type in ABOUT_AN_ORDER and any(_finds_no_order(first, each) for each in order.replayed)
        ):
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
    """An order that is now refused, accepted or left in the book changes how others trade. Those share a heading."""
    left_in_book = set()
    for result in results:
        if removal := _missed_removal(result):
            result.main = removal
            left_in_book.add(symbol_of(result.order))
    differing = [(result, result.main) for result in results if result.main and result.verdict == "different"]
    upset = left_in_book | {
        symbol_of(result.order)
        for result, main in differing
        if main.kind == "outcome" and not _may_follow_from_fills(main)
    }
    for result, main in differing:
        fill = next((row for row in result.rows if row.verdict == "different" and row.either.kind == FILL), None)
        is_knock_on = _may_follow_from_fills(main) and main is not _missed_removal(result)
        if fill and is_knock_on and (symbol := symbol_of(result.order)) in upset:
            fill.detail = f"{fill.headline}, {fill.detail}" if fill.detail else fill.headline
            fill.headline, result.main = (
                f"trades otherwise, as other orders in {readable(symbol)} are answered otherwise",
                fill,
            )


def _missed_removal(result: Result) -> Row | None:
    """The cancellation or lapse that only the capture has, if the order traded in the replay after that."""
    if result.main is None or result.verdict != "different" or result.main.kind != "answer":
        return None
    rows = [row for row in result.rows if row.verdict == "different"]
    fills = [row.either.answer.place.index for row in rows if row.recorded is None and row.either.kind == FILL]
    removals = (row for row in rows if row.replayed is None and row.either.kind in (CANCELLATION, *LAPSES))
    return next((row for row in removals if fills and row.either.answer.place.index < fills[0]), None)


def _may_follow_from_fills(row: Row) -> bool:
    rejects = [each for each in (row.recorded, row.replayed) if each and each.kind == REFUSAL]
    if row.kind == "field":
        return row.either.kind == FILL or _FOLLOWS_FROM_FILLS.issuperset(row.tags)
    return not rejects or any(depends_on_book(each) or depends_on_fills(each) for each in rejects)


def _finds_no_order(request: Message, answer: Reading) -> bool:
    """To UTP, a request with only an OrderID that it does not know lacks an OrigClOrdID."""
    lacks_name = any("orig_cl_ord_id_missing" in each.reject.causes for each in answer.refusals)
    return depends_on_fills(answer) or (lacks_name and is_identifier(request.fields.get(37, "")))


def _says_unknown_order(reading: Reading) -> bool:
    return reading.kind == REFUSAL and reading.message.fields.get(39) == "8"
