"""Look-ups, translations and lists as text for a terminal, and as CSV."""

import csv
import io
import textwrap
from collections.abc import Iterable, Sequence

from gateway.rejects.catalogue import StatusMessage
from gateway.rejects.causes import REMEDIES
from gateway.rejects.listing import Entry
from gateway.rejects.lookup import Explanation
from gateway.rejects.translator import Translation
from gateway.terminal import one_line

MAX_IN_FULL = 4
MAX_SCENARIOS = 3

_WIDTH = 110
_LABEL = 13
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_REQUESTS = {
    "D": "new order", "e": "extended new order", "F": "cancel", "G": "replace", "I": "price input", "S": "quote",
    "P": "one-sided period", "J": "liquidity provider's command", "r": "request for size",
}  # fmt: skip

Cell = str | int | None


def show_explanations(found: Sequence[Explanation]) -> str:
    if len(found) <= MAX_IN_FULL:
        return "\n\n".join(map(_in_full, found))
    rows = {(e.dialect, e.code, each.cause): e.text for each in found for e in each.entries}
    listed = table(("dialect", "code", "cause", "text"), [(*key, text) for key, text in rows.items()])
    return f"{listed}\n\n{len(found)} causes match. Explain one by its code or its cause."


def show_status_message(message: StatusMessage) -> str:
    numbers = ", ".join(f"{each.id} ({each.audience})" if each.audience else str(each.id) for each in message.ids)
    lines = [("Meaning", message.explanation), ("Numbers", numbers), ("Remedy", "None: it is a notice, not a reject.")]
    return "\n".join([f"M7 status message {message.key}: {message.text}", *_labelled(lines)])


def show_translation(translation: Translation) -> str:
    lines = [("Match", translation.match), ("Code", translation.code), ("Reason", translation.reason)]
    return "\n".join(
        f"{label:<8}{one_line(str(value))}"
        for label, value in [*lines, ("Text", translation.text)]
        if value is not None
    )


def translation_object(translation: Translation, message: bytes | None = None) -> dict[str, object]:
    """The JSON form. `message` and `candidates` appear only where there are some."""
    result = {key: getattr(translation, key) for key in ("code", "reason", "text", "match")}
    if message is not None:
        result["message"] = message.decode("latin-1")
    if translation.candidates:
        result["candidates"] = [{"cause": each.cause, **translation_object(each)} for each in translation.candidates]
    return result


def show_doubt(translation: Translation) -> str | None:
    """What the user should know of a reject that was not recognised as one cause."""
    if translation.candidates:
        choices = [f"  {each.cause}: {_summary(each)}" for each in translation.candidates]
        return "\n".join(
            ["The reject is ambiguous; its code, text, request and dialect together may settle it:", *choices]
        )
    return None if translation.cause else "The reject was not recognised."


def table(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> str:
    cells = [[name.upper() for name in header], *([one_line(_text(cell)) or "-" for cell in row] for row in rows)]
    widths = [min(44, max(len(row[column]) for row in cells)) for column in range(len(header))]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def as_csv(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> str:
    """A text that a spreadsheet would run as a formula gets an apostrophe in front."""
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(header)
    for row in rows:
        texts = map(_text, row)
        writer.writerow(f"'{text}" if text.lstrip(" ").startswith(_FORMULA_STARTS) else text for text in texts)
    return out.getvalue().removesuffix("\n")


def _in_full(found: Explanation) -> str:
    first = found.entries[0] if found.entries else None
    title = f"{'' if first.code is None else first.code} {first.text}".strip() if first else found.cause
    remedy = (
        f"{REMEDIES[found.remedy]}. {found.advice or ''}"
        if found.remedy
        else "None: a trading client does not meet it."
    )
    lines = [("Meaning", found.meaning), ("Remedy", remedy), ("Cause", found.cause)]
    if found.values:
        lines.append(("Values", ", ".join(f"{name}={value}" for name, value in found.values.items())))
    if found.requests:
        lines.append(
            (
                "Requests",
                ", ".join(f"{each} ({_REQUESTS[each]})" if each in _REQUESTS else each for each in found.requests),
            )
        )
    by_code: dict[tuple[str, int | None], list[Entry]] = {}
    for entry in found.entries:
        by_code.setdefault((entry.dialect, entry.code), []).append(entry)
    lines += [("Listed in", _listing(entries)) for entries in by_code.values()]
    lines += [("Equivalents", f"{each.dialect} {_summary(each)}") for each in found.equivalents]
    scenarios = list(dict.fromkeys(each for entry in found.entries for each in entry.scenarios))
    lines += [("Raised by", each) for each in scenarios[:MAX_SCENARIOS]]
    if first and not scenarios:
        why = next((entry.why_injected for entry in found.entries if entry.why_injected), "")
        lines.append(("Raised by", f"No scenario; `fixgw ctl inject` sends it. {why}"))
    return "\n".join([one_line(title), *_labelled(lines)])


def _listing(entries: list[Entry]) -> str:
    groups: dict[tuple[int | None, str], list[str]] = {}
    for entry in entries:
        groups.setdefault((entry.reason, entry.status), []).append(entry.request or "")
    parts = [
        status
        + (f" on {' '.join(requests)}" if any(requests) else "")
        + ("" if reason is None else f" with reason {reason}")
        for (reason, status), requests in groups.items()
    ]
    return f"{entries[0].dialect} {_text(entries[0].code)}".strip() + f": {'; '.join(parts)}"


def _summary(translation: Translation) -> str:
    numbers = [_text(translation.code), "" if translation.reason is None else f"reason {translation.reason}"]
    return one_line(f"{' '.join(filter(None, numbers))} ({translation.match}) {translation.text}".strip())


def _labelled(lines: Iterable[tuple[str, str]]) -> list[str]:
    shown, previous = [], ""
    for label, text in lines:
        indent = f"  {'' if label == previous else label:<{_LABEL}}"
        hanging = " " * (len(indent) + 2)
        shown.append(
            textwrap.fill(
                one_line(text), _WIDTH, initial_indent=indent, subsequent_indent=hanging, break_on_hyphens=False
            )
        )
        previous = label
    return shown


def _text(cell: Cell) -> str:
    return "" if cell is None else str(cell)
