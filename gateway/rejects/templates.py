"""Texts with named gaps, such as `Price {price} is off the tick`: filling them, and reading the values back."""

import re
from collections.abc import Mapping, Sequence

# What stands in a gap when the value is not known, as when another venue's text does not carry it.
UNKNOWN = "n/a"
# The name of a gap whose content is of no interest, and which may be empty.
ANYTHING = "_"
MAX_VALUE_LENGTH = 400
# A template with fewer fixed characters than this would claim texts that have nothing to do with it.
MIN_FIXED_CHARACTERS = 6

_GAP = re.compile(r"\{([a-z_][a-z0-9_]*)\}")
_NUMBERED_GAP = re.compile(r"\{([0-9]+)\}")
# Every high byte passes, so that a client's UTF-8 comes back as it was sent.
_NOT_FOR_THE_WIRE = re.compile(r"[^\x20-\x7e\x80-\xff]")


class Template:
    __slots__ = ("literals", "names", "source")

    def __init__(self, source: str) -> None:
        parts = _GAP.split(source)
        self.source = source
        self.literals: list[str] = parts[::2]
        self.names: list[str] = parts[1::2]

    def can_fill(self, values: Mapping[str, str]) -> bool:
        return all(values.get(name) for name in self.names)

    def fill(self, values: Mapping[str, str]) -> str:
        """The text, safe to put in a FIX field whatever the values hold."""
        if not self.names:
            return self.source
        parts = [self.literals[0]]
        for name, literal in zip(self.names, self.literals[1:], strict=True):
            parts += wire_safe(values.get(name) or UNKNOWN), literal
        return "".join(parts)


class Pattern:
    """Reads a template's values back from a text, whatever its letter case, spacing or last full stop.

    Each gap takes as little as it can and nothing is tried twice, so no text or template can make this slow.
    """

    __slots__ = ("literals", "longest", "names", "weight")

    def __init__(self, template: Template) -> None:
        # Where two gaps touch, nobody can tell where the first value ends.
        touching = {at + side for at, literal in enumerate(template.literals[1:-1]) if not literal for side in (0, 1)}
        self.names = [ANYTHING if at in touching else name for at, name in enumerate(template.names)]
        self.literals = fold_case(tidy("\0".join(template.literals))).split("\0")
        self.longest = max(self.literals, key=len)
        self.weight = sum(map(len, self.literals))

    def read(self, text: str) -> dict[str, str] | None:
        text = tidy(text)
        lower = fold_case(text)
        first, *rest = self.literals
        if not rest:
            return {} if lower == first else None
        end = len(lower) - len(rest[-1])
        if end < len(first) or not lower.startswith(first) or not lower.endswith(rest[-1]):
            return None
        values: dict[str, str] = {}
        position = len(first)
        for index, (name, literal) in enumerate(zip(self.names, rest, strict=True), 1):
            earliest = position if name == ANYTHING else position + 1
            stop = end if index == len(rest) else lower.find(literal, earliest, end)
            if stop < earliest:
                return None
            value = text[position:stop].strip()
            if name != ANYTHING and value != UNKNOWN and not _NUMBERED_GAP.fullmatch(value):
                values.setdefault(name, value)
            position = stop + len(literal)
        return values


def with_names(text: str, names: Sequence[str]) -> str:
    """Turns a venue's `{0}` into `{quantity}`."""
    return _NUMBERED_GAP.sub(lambda gap: f"{{{names[int(gap[1])]}}}", text)


def wire_safe(value: str) -> str:
    if len(value) > MAX_VALUE_LENGTH:
        value = f"{value[:MAX_VALUE_LENGTH]}..."
    return value if value.isascii() and value.isprintable() else _NOT_FOR_THE_WIRE.sub("?", value)


def tidy(text: str) -> str:
    return " ".join(text.split()).removesuffix(".")


def fold_case(text: str) -> str:
    """Lower case of the same length, so that positions carry over."""
    return text.replace("\u0130", "i").lower()
