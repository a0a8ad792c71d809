"""Decides, order by order, whether the two sides' answers differ, and why."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal

from gateway.captures.render import readable
from gateway.fix.dictionary.names import Names
from gateway.replay.fields import FieldComparer
from gateway.replay.kinds import ACCEPTANCE, FILL, PENDING, REFUSAL, reference
from gateway.replay.liquidity import Liquidity, depends_on_book, depends_on_fills, symbol_of
from gateway.replay.orders import Order, Pair, Reading, pair_answers
from gateway.replay.recording import Place, Recording

Verdict = Literal["different", "liquidity", "unknown", "same"]
VERDICTS: tuple[Verdict, ...] = ("different", "liquidity", "unknown", "same")
Kind = Literal["outcome", "reject", "answer", "field", "sequence"]

UNSEEN_FILL = "filled against an order that the capture does not show"
KNOCK_ON = "trades otherwise, in a book that unseen orders have changed"
BOOK_DEPENDENT = "accepted or refused by what else was in the book"
EARLIER_ORDER = "about an order that was entered before the capture begins"
UNSOLICITED = "sent unasked, by one side only"
NO_RECORD = "the capture does not show the answer"

_CHANGING = ("F", "G", "H")
_FILL_TERMS = {31, 32}
_FOLLOWS_FROM_FILLS = {6, 14, 39, 150, 151}
_GRAVITY: tuple[Kind, ...] = ("outcome", "reject", "answer", "sequence", "field")


@dataclass(eq=False, slots=True)
class Row:
    """A recorded answer beside the replayed one. `headline` is the same for like differences."""

    recorded: Reading | None
    replayed: Reading | None
    verdict: Verdict = "same"
    kind: Kind | None = None
    headline: str = ""
    detail: str = ""
    tags: list[int] = field(default_factory=list)

    @property
    def either(self) -> Reading:
        reading = self.recorded or self.replayed
        assert reading is not None
        return reading


@dataclass(slots=True)
class Result:
    """`main` is the row that the order is reported under. Its other differences usually follow from that one."""

    order: Order
    rows: list[Row]
    main: Row | None

    @property
    def place(self) -> Place:
        """Of the request that the main difference is about, or else of the order's first message."""
        requests = self.order.requests
        about = self.main.either.reference if self.main else None
        request = next(
            (step for step in requests if reference(step.message) == about), requests[0] if requests else None
        )
        return request.place if request else self.rows[0].either.answer.place

    @property
    def verdict(self) -> Verdict:
        return self.main.verdict if self.main else "same"


class Judge:
    def __init__(
        self, recording: Recording, orders: list[Order], fields: FieldComparer, names: Names, strict: bool, whole: bool
    ) -> None:
        """`whole` says that both sides' markets held nothing but what the recording shows."""
        self.remarks: Counter[str] = Counter()
        self._recording = recording
        self._fields = fields
        self._names = names
        self._strict = strict
        self._liquidity = None if whole else Liquidity(orders)
        self._kinds = [
            {(order.session, each.kind) for order in orders for each in order.recorded},
            {(order.session, each.kind) for order in orders for each in order.replayed},
        ]
        fields.survey(orders)

    def judge(self, order: Order) -> Result:
        pairs = pair_answers(order)
        rows = [self._compare(order, pair) for pair in pairs]
        self._check_sequence(order, rows)
        if differing := [row for row in rows if row.verdict == "different"]:
            self._excuse_unrecorded(order, differing)
            if self._liquidity is not None:
                self._excuse_earlier(order, differing)
                self._excuse_liquidity(order, differing, self._liquidity)
        notable = [row for row in rows if row.verdict != "same"]
        return Result(order, rows, min(notable, key=_gravity, default=None))

    def _compare(self, order: Order, pair: Pair) -> Row:
        recorded, replayed = pair
        row = Row(recorded, replayed)
        if recorded is None or replayed is None:
            if not self._is_habit(order, row):
                what = f"{row.either.kind} {_short(row.either)}" if row.either.kind == REFUSAL else row.either.kind
                _mark(row, "answer", f"{'missing' if recorded else 'extra'} {what}", _fill_terms(row.either))
        elif recorded.kind != replayed.kind:
            if replayed.kind == REFUSAL:
                _mark(row, "outcome", f"accepted then, refused now: {_short(replayed)}", _full(replayed))
            else:
                _mark(row, "outcome", f"refused then, accepted now: {_short(recorded)}", _full(recorded))
        else:
            same = self._fields.same_rejects(recorded, replayed)
            row.tags = self._fields.differing(recorded, replayed)
            if same is False:
                before, after = _short(recorded), _short(replayed)
                headline = (
                    f"refused in other words: {after}" if before == after else f"refused otherwise: {before} -> {after}"
                )
                _mark(row, "reject", headline, f"{_full(recorded)} -> {_full(replayed)}")
                row.tags += self._fields.wording_tags(recorded, replayed)
            elif row.tags:
                self._mark_fields(row, recorded, replayed)
            if same is None:
                self.remarks["rejects on both sides whose causes cannot be compared, since no dialect lists one"] += 1
        return row

    def _mark_fields(self, row: Row, recorded: Reading, replayed: Reading) -> None:
        names = [self._names.name(tag) or f"tag {tag}" for tag in row.tags]
        changes = [
            f"{name} {_shown(recorded, tag)} -> {_shown(replayed, tag)}"
            for name, tag in zip(names, row.tags, strict=True)
        ]
        _mark(row, "field", f"{recorded.kind} with another {', '.join(names)}", ", ".join(changes))

    def _is_habit(self, order: Order, row: Row) -> bool:
        """Venues differ on which steps they report. That changes nothing about what became of the order."""
        reading, side = row.either, 0 if row.recorded else 1
        others = order.replayed if row.recorded else order.recorded
        if self._strict or not others:
            return False
        if reading.kind in PENDING:
            is_habit = (order.session, reading.kind) not in self._kinds[1 - side]
        else:
            # Some venues answer an order that trades at once with its fill alone.
            first = next((each for each in others if each.kind not in PENDING), None)
            is_habit = reading.kind == ACCEPTANCE and first is not None and first.kind == FILL
        if is_habit:
            self.remarks[f"{reading.kind}s that only the {('recorded', 'replayed')[side]} venue sends"] += 1
        return is_habit

    def _check_sequence(self, order: Order, rows: list[Row]) -> None:
        positions = {reading: index for index, reading in enumerate(order.replayed)}
        reached = -1
        for row in rows:
            if row.recorded and row.replayed:
                if positions[row.replayed] < reached and row.verdict == "same":
                    _mark(row, "sequence", f"{row.recorded.kind} comes in another place among the order's answers", "")
                reached = max(reached, positions[row.replayed])

    def _excuse_unrecorded(self, order: Order, rows: list[Row]) -> None:
        """A log may hold one direction only, or end before the answers to its last requests."""
        if self._recording.is_journal:
            return
        session, cut = order.session, self._recording.cut_answers
        for row in rows:
            if row.recorded is None and (
                row.either.answer.place.index > session.answered_until or (session, row.either.reference) in cut
            ):
                row.verdict, row.headline = "unknown", NO_RECORD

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
            if len(rejects) == 1 and depends_on_book(rejects[0]):
                headline = headline or BOOK_DEPENDENT
            elif fills and not rejects and (len(fills) == 1 or _FILL_TERMS.intersection(row.tags)):
                if any(fill in liquidity.unseen for fill in fills):
                    headline = UNSEEN_FILL
                elif liquidity.explains(order, fills[0]):
                    headline = headline or KNOCK_ON
        for row in rows if headline else ():
            if row.verdict == "different" and _may_follow_from_fills(row):
                row.verdict, row.headline, row.detail = "liquidity", headline or "", row.detail or row.headline


def _gravity(row: Row) -> tuple[int, int]:
    if row.verdict == "different":
        return 0, _GRAVITY.index(row.kind)
    return VERDICTS.index(row.verdict), row.either.kind != FILL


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


def _mark(row: Row, kind: Kind, headline: str, detail: str) -> None:
    row.verdict, row.kind, row.headline, row.detail = "different", kind, headline, detail


def _short(reading: Reading) -> str:
    """A reject without the values of this one order."""
    words = []
    for refusal in reading.refusals:
        reject = refusal.reject
        words.append(f"{reject.code or ''} {reject.cause}".strip() if reject.cause else str(refusal))
    return ", ".join(words) or "no reject"


def _full(reading: Reading) -> str:
    return ", ".join(map(str, reading.refusals)) or "no reject"


def _fill_terms(reading: Reading) -> str:
    return f"{_shown(reading, 32)} at {_shown(reading, 31)}" if reading.kind == FILL else ""


def _shown(reading: Reading, tag: int) -> str:
    values = [readable(value) for each, value in reading.message.pairs() if each == tag]
    return ",".join(values) if values else "(absent)"
