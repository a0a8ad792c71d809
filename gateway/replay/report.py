"""The outcome of a replay, with like differences in groups, as text and as JSON."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from gateway.captures.reader import Capture
from gateway.captures.record import counted
from gateway.captures.render import readable
from gateway.fix.dictionary.names import Names
from gateway.replay.orders import Reading
from gateway.replay.playback import Playback
from gateway.replay.recording import Recording
from gateway.replay.results import VERDICTS, Result, Row, Verdict
from gateway.terminal import one_line

HEADINGS: dict[Verdict, str] = {
    "different": "Different",
    "liquidity": "Explained by liquidity that the capture does not show",
    "unknown": "Cannot be compared",
    "same": "The same",
}

_GROUPS_SHOWN = 12
_EXAMPLES_SHOWN = 3
_LINE_LENGTH = 200


@dataclass
class Group:
    verdict: Verdict
    headline: str
    results: list[Result]


@dataclass
class Report:
    captures: list[Capture]
    against: str
    recording: Recording
    playback: Playback
    results: list[Result]
    names: Names
    notes: list[str]

    @cached_property
    def counts(self) -> Counter[Verdict]:
        return Counter(result.verdict for result in self.results)

    @cached_property
    def groups(self) -> list[Group]:
        """The gravest verdict first, and within it the commonest."""
        groups: dict[tuple[Verdict, str], Group] = {}
        for result in self.results:
            key = (result.verdict, result.main.headline if result.main else "")
            groups.setdefault(key, Group(*key, [])).results.append(result)
        return sorted(groups.values(), key=lambda group: (VERDICTS.index(group.verdict), -len(group.results)))

    @property
    def differs(self) -> bool:
        return bool(self.counts["different"] or self.playback.differing_operations)

    @property
    def title(self) -> str:
        return ", ".join(capture.name for capture in self.captures)

    def extent(self) -> str:
        recording = self.recording
        parts = [counted(len(recording.requests()), "request"), counted(len(recording.sessions), "session")]
        operations = sum(step.kind == "operation" for step in recording.steps) if recording.is_journal else 0
        return " in ".join(parts) + (f", {counted(operations, 'operator action')}" if operations else "")

    def conclusion(self) -> str:
        counts = self.counts
        words = {"same": "the same", "different": "different", "liquidity": "explained by unseen liquidity"}
        parts = [f"{counts[each]:,} {words.get(each, 'not comparable')}" for each in VERDICTS if counts[each]]
        if refused := len(self.playback.differing_operations):
            parts.append(f"{counted(refused, 'operator action')} with another outcome")
        compared = self.differs or counts["same"] or counts["liquidity"]
        lead = "The answers differ." if self.differs else "No differences." if compared else "Nothing to compare."
        return f"{lead} Of {counted(len(self.results), 'order')}: {', '.join(parts)}." if parts else lead

    def reading_notes(self) -> list[str]:
        """Everything in the files that was not replayed as a sound message."""
        lines = []
        for capture in self.captures:
            where = f"{capture.name}: " if self.captures[1:] else ""
            lines += [f"{where}{line.strip()}" for line in capture.tally.report(capture.unit)[1:]]
        left_out = self.recording.left_out + self.playback.left_out
        return lines + [f"left out: {why}: {count:,}" for why, count in left_out.items()]

    def lines(self) -> list[str]:
        lines = [f"Replayed {self.title} {self.against}: {self.extent()}"]
        for heading, items in (("Assumed", self.recording.assumptions), ("Notes", self.reading_notes() + self.notes)):
            lines += ["", heading, *(f"  {item}" for item in items)] if items else []
        for verdict in VERDICTS[:-1]:
            groups = [group for group in self.groups if group.verdict == verdict]
            lines += ["", HEADINGS[verdict]] if groups else []
            for group in groups[:_GROUPS_SHOWN]:
                lines += _group_lines(group)
            if rest := groups[_GROUPS_SHOWN:]:
                lines.append(
                    f"{sum(len(group.results) for group in rest):>7,}  in {len(rest)} more groups (see --html)"
                )
        if refused := self.playback.differing_operations:
            lines += ["", "Operator actions with another outcome"]
            lines += [f"  {step.place}: {why}" for step, why in refused[:_GROUPS_SHOWN]]
        return [one_line(line) for line in (*lines, "", self.conclusion())]

    def as_json(self) -> dict[str, Any]:
        return {
            "differs": self.differs,
            "against": self.against,
            "files": [{"file": each.name, "kind": each.kind, **each.tally.as_json()} for each in self.captures],
            "sessions": [
                {"client": each.client, "venue": each.venue, "replayed_as": each.name, "version": each.version}
                for each in self.recording.sessions
            ],
            "requests": len(self.recording.requests()),
            "orders": {verdict: self.counts[verdict] for verdict in VERDICTS},
            "assumptions": self.recording.assumptions,
            "notes": self.reading_notes() + self.notes,
            "differences": self._listed("different"),
            "liquidity": self._listed("liquidity"),
            "unknown": self._listed("unknown"),
            "differing_operations": [
                {"position": step.place.position, "operation": step.operation and step.operation[0], "summary": why}
                for step, why in self.playback.differing_operations
            ],
        }

    def _listed(self, verdict: Verdict) -> list[dict[str, Any]]:
        return [
            {
                "session": readable(result.order.session.client),
                "order": readable(result.order.name),
                "position": result.place.position,
                "kind": result.main.kind,
                "summary": result.main.headline,
                "requests": [piped(step.raw) for step in result.order.requests],
                "answers": [_row_as_json(row) for row in result.rows],
            }
            for result in self.results
            if result.main and result.verdict == verdict
        ]


def label(result: Result) -> str:
    return readable(f"{result.order.session.client} {result.order.name}".strip())


def piped(raw: bytes) -> str:
    return readable(raw.decode("latin-1")).replace("\x01", "|")


def _group_lines(group: Group) -> list[str]:
    lines = [f"{len(group.results):>7,}  {group.headline}"]
    shown = _EXAMPLES_SHOWN if group.verdict == "different" else 1
    for result in group.results[:shown]:
        detail = f": {result.main.detail}" if result.main and result.main.detail else ""
        lines.append(f"{'':11}{label(result)} ({result.place}){detail}")
    if len(group.results) > shown:
        lines.append(f"{'':11}and {len(group.results) - shown:,} more")
    return [line if len(line) <= _LINE_LENGTH else f"{line[:_LINE_LENGTH]}..." for line in lines]


def _row_as_json(row: Row) -> dict[str, Any]:
    return {
        "verdict": row.verdict,
        "summary": row.headline or None,
        "detail": row.detail or None,
        "tags": sorted(tag for tag in row.tags if tag),
        "recorded": _reading_as_json(row.recorded),
        "replayed": _reading_as_json(row.replayed),
    }


def _reading_as_json(reading: Reading | None) -> dict[str, Any] | None:
    if reading is None:
        return None
    reject = reading.refusals[0].reject if reading.refusals else None
    return {"message": piped(reading.answer.raw), "code": reject and reject.code, "cause": reject and reject.cause}
