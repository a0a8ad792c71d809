"""Which shipped scenario raises which cause, by their `proves` lines.

This skims the files, as parsing them would take longer than a look-up may. A test holds it to the real parser.
"""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from gateway.resources import SCENARIOS

_LINE = re.compile(r"^[ \t]*(scenario:?|proves)[ \t]+(.*)", re.I | re.M)
_COMMENT = re.compile(r"(?:^|\s)#.*")


class Proof(NamedTuple):
    dialect: str
    requests: tuple[str, ...]
    path: str
    line: int
    title: str


@cache
def proofs_by_cause(directory: Path = SCENARIOS) -> dict[str, list[Proof]]:
    proofs: dict[str, list[Proof]] = {}
    for path in sorted(directory.rglob("*.scenario")):
        text = path.read_text(encoding="utf-8")
        shown = path.relative_to(directory.parent).as_posix()
        title, line, counted = "", 1, 0
        for found in _LINE.finditer(text):
            if found[1].lower() != "proves":
                line += text.count("\n", counted, found.start())
                title, counted = found[2].strip(), found.start()
            elif len(words := _COMMENT.sub("", found[2]).split()) >= 2:
                proofs.setdefault(words[1], []).append(Proof(words[0], tuple(words[2:]), shown, line, title))
    return proofs
