"""Decides, order by order, whether the two sides' answers differ, and why."""

from collections import Counter

from gateway.captures.render import readable
from gateway.fix.dictionary.names import Names
from gateway.replay.excuses import Excuses
from gateway.replay.fields import FieldComparer
from gateway.replay.kinds import ACCEPTANCE, FILL, PENDING, REFUSAL
from gateway.replay.orders import Order, Pair, Reading, pair_answers
from gateway.replay.results import VERDICTS, Kind, Result, Row

_GRAVITY: tuple[Kind, ...] = ("outcome", "reject", "answer", "sequence", "field")


class Judge:
    def __init__(
        self, orders: list[Order], fields: FieldComparer, excuses: Excuses, names: Names, strict: bool
    ) -> None:
        self.remarks: Counter[str] = Counter()
        self._excuses = excuses
        self._fields = fields
        self._names = names
        self._strict = strict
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
            self._excuses.apply(order, differing)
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


def _gravity(row: Row) -> tuple[int, int]:
    if row.verdict == "different":
        return 0, _GRAVITY.index(row.kind)
    return VERDICTS.index(row.verdict), row.verdict == "liquidity" and row.either.kind != FILL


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
