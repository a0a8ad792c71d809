"""Holds a step's fields against a message, with the matching of scenarios."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from gateway.certify.transcript import Seen
from gateway.scenarios.matching import Comparison, compare
from gateway.scenarios.terms import REMEMBER, Term
from gateway.scenarios.values import substitute
from gateway.scenarios.vocabulary import Vocabulary

# What FIX means by a field that is left out: a day order.
_IMPLIED = {59: "0"}


def filled(terms: Sequence[Term], variables: Mapping[str, str], now: int) -> list[Term]:
    return [
        term if term.test == REMEMBER else replace(term, value=substitute(term.value, variables, now)) for term in terms
    ]


def held_against(seen: Seen, msg_types: Sequence[str], terms: Sequence[Term], words: Vocabulary) -> Comparison:
    """The terms' variables are already filled in."""
    msg_type = seen.msg_type if seen.msg_type in msg_types else msg_types[0]
    needed = [term for term in terms if not _is_implied(term, seen, words)]
    return compare(msg_type, needed, seen.message, words)


def in_words(comparison: Comparison) -> str:
    rows = comparison.differences
    rows = rows[:1] if rows[0].name.startswith("MsgType") else rows
    return "; ".join(f"{row.name.strip()} is {row.actual}, expected {row.expected}" for row in rows)


def _is_implied(term: Term, seen: Seen, words: Vocabulary) -> bool:
    tag = words.tag(term.name)
    return term.test == "=" and seen.get(tag) is None and _IMPLIED.get(tag) == words.value(tag, term.value)
