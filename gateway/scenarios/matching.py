"""Compares what a step names with what came: a FIX message, or an operation's result."""

import json
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from gateway.fix.message import Message
from gateway.fix.numbers import parse_decimal
from gateway.scenarios.terms import ABSENT, CONTAINS, IS, IS_NOT, PRESENT, REMEMBER, Term, quote
from gateway.scenarios.vocabulary import Vocabulary

Same = Callable[[str, str], bool]


@dataclass(frozen=True, slots=True)
class Row:
    """One named field, in words for the reader."""

    name: str
    expected: str
    actual: str
    agrees: bool


@dataclass(slots=True)
class Comparison:
    rows: list[Row] = field(default_factory=list)
    remembered: dict[str, str] = field(default_factory=dict)

    @property
    def differences(self) -> list[Row]:
        return [row for row in self.rows if not row.agrees]

    def check(self, name: str, term: Term, actual: str | None, same: Same, show: Callable[[str], str] = quote) -> None:
        if term.test == REMEMBER and actual is not None:
            self.remembered[term.value] = actual
        expected = {
            IS: show(term.value),
            IS_NOT: f"not {show(term.value)}",
            CONTAINS: f"contains {quote(term.value)}",
            ABSENT: "(absent)",
        }.get(term.test, "(any value)")
        found = "(absent)" if actual is None else show(actual) or '""'
        self.rows.append(Row(name, expected or '""', found, _holds(term, actual, same)))


def compare(msg_type: str, terms: Sequence[Term], message: Message, words: Vocabulary) -> Comparison:
    """The terms' variables are already filled in."""
    comparison = Comparison()
    pairs = list(message.pairs())
    _compare_fields(comparison, [Term("35", IS, msg_type), *(term for term in terms if not term.entry)], pairs, words)
    taken: set[int] = set()
    for _, entry in groupby((term for term in terms if term.entry), key=lambda term: term.entry):
        _compare_entry(comparison, list(entry), pairs, taken, words)
    return comparison


def compare_result(checks: Sequence[Term], result: object) -> Comparison:
    """Each check's name is a path into the result, such as bids.0.price or bids.count."""
    comparison = Comparison()
    for check in checks:
        comparison.check(check.name, check, _follow(check.name.split("."), result), _same_result)
    return comparison


def _compare_fields(
    comparison: Comparison, terms: Sequence[Term], pairs: list[tuple[int, str]], words: Vocabulary, indent: str = ""
) -> None:
    """A tag's second mention is compared with its second occurrence."""
    occurrences: dict[int, list[str]] = {}
    for tag, value in pairs:
        occurrences.setdefault(tag, []).append(value)
    mentions: Counter[int] = Counter()
    exact = Counter(words.tag(term.name) for term in terms if term.test in (IS, ABSENT))
    for term in terms:
        tag = words.tag(term.name)
        values, nth = occurrences.get(tag, []), mentions[tag]
        name = f"{indent}{words.label(tag)}{f' #{nth + 1}' if nth else ''}"
        comparison.check(name, term, values[nth] if nth < len(values) else None, words.same(tag), words.show(tag))
        # `Text~a Text~b` and `OrderID!=$old OrderID=>new` say two things about one field.
        if len(values) > 1 or (term.test == IS and exact[tag] > 1):
            mentions[tag] += 1


def _compare_entry(
    comparison: Comparison, terms: list[Term], pairs: list[tuple[int, str]], taken: set[int], words: Vocabulary
) -> None:
    """An entry opens with the first term's field, and runs until that field comes again."""
    opener = words.tag(terms[0].name)
    starts = [index for index, (tag, _) in enumerate(pairs) if tag == opener]
    for start, stop in zip(starts, [*starts[1:], len(pairs)], strict=False):
        if start not in taken and _holds(terms[0], pairs[start][1], words.same(opener)):
            taken.add(start)
            _compare_fields(comparison, terms, pairs[start:stop], words, indent="  ")
            return
    comparison.rows.append(Row(f"  {words.label(opener)}", f"an entry with {terms[0]}", "(no such entry)", False))


def _holds(term: Term, actual: str | None, same: Same) -> bool:
    if actual is None:
        return term.test == ABSENT
    if term.test in (IS, IS_NOT):
        return (term.value == actual or same(term.value, actual)) == (term.test == IS)
    return term.value in actual if term.test == CONTAINS else term.test in (PRESENT, REMEMBER)


def _follow(path: list[str], value: object) -> str | None:
    while path:
        # A key may hold dots itself, as a dialect's name does.
        length = next(
            (n for n in range(1, len(path) + 1) if isinstance(value, dict) and ".".join(path[:n]) in value), 1
        )
        key, path = ".".join(path[:length]), path[length:]
        if isinstance(value, dict) and key in value:
            value = value[key]
        elif isinstance(value, list | dict) and key == "count":
            value = len(value)
        elif isinstance(value, list) and key.removeprefix("-").isdecimal() and len(key) < 10:
            if not -len(value) <= int(key) < len(value):
                return None
            value = value[int(key)]
        else:
            return None
    return value if isinstance(value, str) else json.dumps(value)


def _same_result(expected: str, actual: str) -> bool:
    number = parse_decimal(expected)
    return number is not None and number == parse_decimal(actual)
