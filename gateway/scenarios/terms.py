"""The `Name=value` words of a scenario line, read and written."""

import re
from dataclasses import dataclass

from gateway.errors import UserError

IS, IS_NOT, CONTAINS, REMEMBER, PRESENT, ABSENT = "=", "!=", "~", "=>", "", "!"

_TERM = re.compile(
    r"""(?P<absent>!)?(?P<name>-?\w[\w.\-]*)
        (?:(?P<test>=>|!=|=|~)
           (?:"(?P<quoted>(?:[^"\\]|\\.)*+)"|'(?P<literal>[^']*)'|[“„](?P<curly>[^“”]*)[”“]|(?P<bare>\S*)))?""",
    re.VERBOSE,
)
_SPACE = re.compile(r"\s*")
_ESCAPE = re.compile(r"\\(x[0-9a-fA-F]{2}|[\"\\])")
_NEEDS_ESCAPE = re.compile(r'[\x00-\x1f\x7f-\xa0"\\]')
_PLAIN = re.compile(r"[\w.:/@*+\-]+", re.ASCII)
_VARIABLE = re.compile(r"[A-Za-z_]\w*", re.ASCII)


@dataclass(frozen=True, slots=True)
class Term:
    """`entry` numbers the [bracketed] group entry that the term stands in, from 1. It is 0 outside brackets."""

    name: str
    test: str = IS
    value: str = ""
    entry: int = 0

    def __str__(self) -> str:
        if self.test in (PRESENT, ABSENT):
            return f"{self.test}{self.name}"
        return f"{self.name}{self.test}{quote(self.value)}"


def read_terms(text: str) -> tuple[Term, ...]:
    """Reads to the end of the text, or to a comment."""
    terms: list[Term] = []
    entry = entries = 0
    position = _skip_space(text, 0)
    while position < len(text) and text[position] != "#":
        if text[position] == "[":
            if entry:
                raise UserError("brackets cannot be nested; name an inner group's fields in their order")
            entry = entries = entries + 1
            position += 1
        elif text[position] == "]" and entry:
            entry = 0
            position += 1
        else:
            term, position = _read_term(text, position, entry)
            terms.append(term)
        position = _skip_space(text, position)
    if entry:
        raise UserError("a [ is not closed")
    return tuple(terms)


def quote(value: str) -> str:
    """The value as it is written after `=`. Variables in it stay variables; see `literal`."""
    if _PLAIN.fullmatch(value) or not value or (value[0] == "$" and _VARIABLE.fullmatch(value, 1)):
        return value
    escaped = _NEEDS_ESCAPE.sub(lambda hit: f"\\{hit[0]}" if hit[0] in '"\\' else f"\\x{ord(hit[0]):02x}", value)
    return f'"{escaped}"'


def literal(value: str) -> str:
    """The term value that stands for exactly this text, dollar signs and all."""
    return value.replace("$", "$$")


def _read_term(text: str, position: int, entry: int) -> tuple[Term, int]:
    match = _TERM.match(text, position)
    word = text[position : position + 60].split()[0]
    if match is None or (match["absent"] and match["test"]):
        raise UserError(f"cannot read {word!r}; write Name=value, and put a value with spaces in quotes")
    end = match.end()
    if match["quoted"] is not None:
        value = _ESCAPE.sub(lambda hit: chr(int(hit[1][1:], 16)) if len(hit[1]) > 1 else hit[1], match["quoted"])
    elif match["bare"]:
        value = match["bare"]
        if value[0] in "\"'“„":
            raise UserError(f"the quote after {match['name']}{match['test']} is not closed")
        if entry and value.endswith("]") and not value.startswith("["):
            value, end = value[:-1], end - 1
    else:
        value = match["literal"] or match["curly"] or ""
    if end < len(text) and not text[end].isspace() and not (entry and text[end] == "]"):
        raise UserError(f"cannot read {word!r}; write Name=value, with a space before the next field")
    test = ABSENT if match["absent"] else match["test"] or PRESENT
    if test == REMEMBER and (not _VARIABLE.fullmatch(value) or value in ("now", "today")):
        raise UserError(f"{value!r} cannot name a remembered value; use letters, digits and _, but not now or today")
    return Term(match["name"], test, value, entry), end


def _skip_space(text: str, position: int) -> int:
    space = _SPACE.match(text, position)
    return space.end() if space else position
