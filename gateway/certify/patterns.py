"""Holds a step's fields against a message, with the matching of scenarios."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from gateway.certify.transcript import Seen
from gateway.scenarios.matching import Comparison, compare
from gateway.scenarios.terms import ABSENT, IS, REMEMBER, Term
from gateway.scenarios.values import substitute
from gateway.scenarios.vocabulary import Vocabulary

# What FIX means by a field that is left out: a day order.
_IMPLIED = {59: "0"}
_ENUMERATIONS = (39, 40, 54, 59, 150)


def filled(terms: Sequence[Term], variables: Mapping[str, str], now: int) -> list[Term]:
    return [
        term if term.test == REMEMBER else replace(term, value=substitute(term.value, variables, now)) for term in terms
    ]


def held_against(seen: Seen, msg_types: Sequence[str], terms: Sequence[Term], words: Vocabulary) -> Comparison:
    """The terms' variables are already filled in."""
    msg_type = seen.msg_type if seen.msg_type in msg_types else msg_types[0]
    needed = [term for term in terms if not _is_implied(term, seen, words)]
    return compare(msg_type, needed, seen.message, words)


def quick_test(terms: Sequence[Term], words: Vocabulary) -> Callable[[Seen], bool]:
    """Rules out most messages at a small part of the cost of a comparison, and never one that would match."""
    needed = [(words.tag(term.name), term) for term in terms if term.test != ABSENT and not term.entry]
    present = {tag for tag, _ in needed} - _IMPLIED.keys()
    first_mentions = dict(reversed(needed))
    choices = {
        tag: words.value(tag, term.value)
        for tag, term in first_mentions.items()
        if tag in _ENUMERATIONS and term.test == IS and "$" not in term.value
    }

    def may_match(seen: Seen) -> bool:
        fields = seen.message.fields
        return present <= fields.keys() and all(fields.get(tag, _IMPLIED.get(tag)) == v for tag, v in choices.items())

    return may_match


def in_words(comparison: Comparison) -> str:
    rows = comparison.differences
    rows = rows[:1] if rows[0].name.startswith("MsgType") else rows
    return "; ".join(f"{row.name.strip()} is {row.actual}, expected {row.expected}" for row in rows)


def _is_implied(term: Term, seen: Seen, words: Vocabulary) -> bool:
    tag = words.tag(term.name)
    return term.test == IS and seen.get(tag) is None and _IMPLIED.get(tag) == words.value(tag, term.value)
