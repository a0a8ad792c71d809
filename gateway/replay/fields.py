"""Compares the fields of two answers that are paired."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from gateway.captures.refusals import Refusal
from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message
from gateway.fix.numbers import parse_decimal
from gateway.rejects.dialects import Dialects
from gateway.rejects.standard import reason_name, standard_reason
from gateway.replay.identifiers import Identifiers, identifier_tags
from gateway.replay.kinds import FILL, REFUSAL
from gateway.replay.orders import Order, Reading

TEXT = 58

# The framing, the route, and what tells of sequence numbers and resends.
_SESSION_TAGS = frozenset({8, 9, 10, 34, 43, 45, 49, 52, 56, 89, 93, 97, 122, 369, 1128})
_TIME_TYPES = ("UTCTIMESTAMP", "UTCTIMEONLY", "UTCDATEONLY", "UTCDATE", "TZTIMESTAMP", "TZTIMEONLY", "LOCALMKTDATE")
_NUMBER_TYPES = ("PRICE", "QTY", "AMT", "FLOAT", "PRICEOFFSET", "PERCENTAGE", "INT")
_AVG_PX, _EXEC_TYPE, _EXEC_TRANS_TYPE, _ORD_STATUS = 6, 150, 20, 39
_CUM_QTY, _ORIG_CL_ORD_ID, _TRADE_REPORT_ID = 14, 41, 571
_VAGUE_REASONS = (None, "other", "broker_option")


class FieldComparer:
    """Unless `strict`, a field that one venue never sends in such an answer is a habit, noted but no difference."""

    def __init__(
        self, names: Names, dialects: Dialects, identifiers: Identifiers, ignored: Iterable[int], strict: bool
    ) -> None:
        self.habits: tuple[set[int], set[int]] = (set(), set())  # of the recorded venue, and of the replayed one
        self._names = names
        self._dialects = dialects
        self._identifiers = identifiers
        self._chosen = frozenset(ignored)
        self._ignored = _SESSION_TAGS | self._chosen | identifier_tags(names).keys()
        self._code_tag = names.tag("ErrorCode") or 0
        self._strict = strict
        self._ever_sent: tuple[dict[object, set[int]], ...] = (defaultdict(set), defaultdict(set))

    def survey(self, orders: Iterable[Order]) -> None:
        for order in () if self._strict else orders:
            for ever_sent, side in zip(self._ever_sent, (order.recorded, order.replayed), strict=True):
                for reading in side:
                    message = reading.message
                    ever_sent[order.session, reading.kind, message.msg_type].update(message.tags)

    def is_ignored(self, tag: int) -> bool:
        return tag in self._ignored or self._names.type(tag) in _TIME_TYPES

    def wording_tags(self, *sides: Reading) -> set[int]:
        tags = {each.reason_tag or 0 for side in sides for each in side.refusals}
        return tags | {self._code_tag, TEXT, 354, 355} if tags else tags

    def differing(self, recorded: Reading, replayed: Reading) -> list[int]:
        """The tags whose values differ, apart from those that word a reject."""
        old, new = recorded.message, replayed.message
        if old.tags == new.tags and all(
            before == after or tag in self._ignored
            for tag, before, after in zip(old.tags, old.values, new.values, strict=True)
        ):
            return []
        if old.msg_type != new.msg_type:
            return [35] if self._strict and 35 not in self._ignored else []
        skipped = self.wording_tags(recorded, replayed)
        if old.msg_type == "AE":
            skipped.add(_TRADE_REPORT_ID)  # The venue's own, in a report that it sends.
        if not self._strict:
            # The kinds agree, and each version spells a kind in its own way. Free text is each venue's own.
            skipped |= {_EXEC_TYPE, _EXEC_TRANS_TYPE, TEXT}
            if recorded.kind not in (FILL, REFUSAL) and "5" in (
                old.fields.get(_ORD_STATUS),
                new.fields.get(_ORD_STATUS),
            ):
                skipped.add(_ORD_STATUS)
            if parse_decimal(old.fields.get(_CUM_QTY, "")) == (0, 0):
                skipped.add(_AVG_PX)  # It means nothing before a fill.
        before, after = _values(old), _values(new)
        return [
            tag
            for tag in before | after
            if before.get(tag) != after.get(tag)
            and tag not in skipped
            and not self.is_ignored(tag)
            and not self._amounts_to_the_same(tag, before.get(tag, []), after.get(tag, []), recorded, old.msg_type)
        ]

    def same_rejects(self, recorded: Reading, replayed: Reading) -> bool | None:
        """None if one of them is too vague to say."""
        if len(recorded.refusals) != len(replayed.refusals):
            pairs = zip(recorded.refusals, replayed.refusals, strict=False)
            both_noted = recorded.answer.notes and replayed.answer.notes
            if both_noted or not recorded.refusals or not replayed.refusals:
                return False
        else:
            pairs = zip(recorded.refusals, replayed.refusals, strict=True)
        verdicts = [self._same_reject(old, new, recorded) for old, new in pairs]
        return False if False in verdicts else None if None in verdicts else True

    def _same_reject(self, old: Refusal, new: Refusal, recorded: Reading) -> bool | None:
        before, after = old.reject, new.reject
        session = recorded.answer.session
        same_text = TEXT in self._chosen or self._identifiers.same_text(session, before.text, after.text)
        same_reason = before.reason == after.reason or old.reason_tag in self._chosen
        same_code = before.code == after.code or self._code_tag in self._chosen
        if before.causes and after.causes and set(before.causes).isdisjoint(after.causes):
            return same_code and same_reason and same_text and bool(self._chosen)
        if same_code and same_reason and same_text:
            return True
        if before.causes and after.causes:
            # One cause. Only within one list of codes must the wording agree too.
            return before.code is None or after.code is None or before.dialect != after.dialect
        if before.code is not None and after.code is not None and before.code == after.code:
            return False
        if old.is_session_level and new.is_session_level:
            return None if None in (before.reason, after.reason) else same_reason and not self._strict
        return False if self._strict else self._same_standard_reason(old, new)

    def _same_standard_reason(self, old: Refusal, new: Refusal) -> bool | None:
        reasons = [self._standard_reasons(each) for each in (old, new)]
        return not reasons[0].isdisjoint(reasons[1]) if all(reasons) else None

    def _standard_reasons(self, refusal: Refusal) -> set[str | None]:
        """What standard FIX would call the reject, where it has more to say than `other`."""
        reject, tag = refusal.reject, refusal.reason_tag
        if reject.causes:
            numbers = [
                standard_reason(tag, self._dialects.cause(name).standard, "FIX.5.0SP2")[0] for name in reject.causes
            ]
        else:
            numbers = [reject.reason if reject.code is None else None]
        return {reason_name(tag, number) for number in numbers if number is not None}.difference(_VAGUE_REASONS)

    def _amounts_to_the_same(self, tag: int, old: list[str], new: list[str], recorded: Reading, msg_type: str) -> bool:
        session = recorded.answer.session
        if len(old) == len(new):
            if self._names.type(tag) in _NUMBER_TYPES:
                return all(self._same_number(tag, *values) for values in zip(old, new, strict=True))
            if tag in (11, 41):
                return old == [self._identifiers.as_recorded(session, value) for value in new]
            return tag == TEXT and self._identifiers.same_text(session, old[0], new[0])
        if self._strict or (old and new):
            return False
        sender = 0 if old else 1
        # A venue may leave out the OrigClOrdID just where the request had none.
        if tag == _ORIG_CL_ORD_ID or tag not in self._ever_sent[1 - sender][session, recorded.kind, msg_type]:
            self.habits[sender].add(tag)
            return True
        return self._names.type(tag) in _NUMBER_TYPES and all(parse_decimal(value) == (0, 0) for value in old + new)

    def _same_number(self, tag: int, old: str, new: str) -> bool:
        first, second = parse_decimal(old), parse_decimal(new)
        if first is None or second is None:
            return old == new
        if tag == _AVG_PX and not self._strict and (decimals := min(first[1], second[1])) >= 2:
            return abs(Decimal(old) - Decimal(new)) < Decimal(1).scaleb(-decimals)  # Each venue rounds in its own way.
        return first == second


def _values(message: Message) -> dict[int, list[str]]:
    values: dict[int, list[str]] = {}
    for tag, value in message.pairs():
        values.setdefault(tag, []).append(value)
    return values
