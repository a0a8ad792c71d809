"""Writes a capture as a scenario that expects the recorded answers, and so fails where the replay differs."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator

from gateway.fix.message import Message
from gateway.fix.timestamps import MILLISECOND
from gateway.replay.identifiers import identifier_tags
from gateway.replay.orders import Reading
from gateway.replay.recording import Answer, Session, Step
from gateway.replay.report import Report
from gateway.replay.results import Row
from gateway.replay.rewriting import RENEWED_TAGS
from gateway.scenarios.terms import literal, quote
from gateway.scenarios.values import format_moment
from gateway.terminal import one_line

# What is worth expecting: which request is answered, and how.
_TELLING = frozenset({11, 41, 117, 150, 39, 31, 32, 14, 151, 434, 102, 103, 373, 380, 297, 531, 939})
_TELLING_AFTER_OTHER_OUTCOME = frozenset({11, 117, 150, 297, 531, 939})


def scenario_text(report: Report, settings_lines: Iterable[str]) -> str:
    """`settings_lines` are TOML settings, one a line, that the scenario needs on top of its configuration."""
    writer = _Writer(report)
    head = [f"scenario Replay of {one_line(report.title)}".rstrip("\\"), f"clock {format_moment(writer.clock)}"]
    return "\n".join([*head, *(f"config {line}" for line in settings_lines), "", *writer.lines(), ""])


def _is_writable(message: Message) -> bool:
    return message.msg_type.isascii() and message.msg_type.isalnum()


class _Writer:
    def __init__(self, report: Report) -> None:
        self._steps = report.recording.steps
        self.clock = self._steps[0].time // MILLISECOND * MILLISECOND
        self._names = report.names
        self._operations = report.playback.operations
        self._families = identifier_tags(report.names)
        self._telling = _TELLING | {report.names.tag("ErrorCode") or 0}
        self._variables: dict[tuple[int, str], str] = {}
        self._present: set[Session] = set()
        self._held: dict[Session, list[Row]] = defaultdict(list)
        self._used_later = {value for step in self._steps for value in self._identifiers_in(step)}
        rows = [row for result in report.results for row in result.rows]
        row_of: dict[Answer, Row] = {row.replayed.answer: row for row in rows if row.replayed}
        self._rows_after: dict[int, list[Row]] = defaultdict(list)
        for answer in report.playback.answers:
            self._rows_after[answer.place.index].append(row_of[answer])
        self._missing = [row for row in rows if row.replayed is None and row.verdict == "different"]

    def lines(self) -> Iterator[str]:
        for step in self._steps:
            rows = self._rows_after.pop(step.place.index, [])
            if step.raw and not _is_writable(step.message):
                yield f"# Left out: the request at {one_line(str(step.place))}, whose MsgType a scenario cannot hold"
                continue
            actions = list(self._actions(step))
            if (actions or rows) and (pause := -(-(step.time - self.clock) // MILLISECOND)) > 0:
                self.clock += pause * MILLISECOND
                yield f"wait {pause // 1000}s" if pause % 1000 == 0 else f"wait {pause / 1000:.3f}s"
            yield from actions
            for row in rows:
                self._held[row.either.answer.session].append(row)
            # A member that is away reads its reports after its next Logon.
            for session in [session for session in self._held if session in self._present]:
                for row in self._held.pop(session):
                    yield from self._expectation(row)
        for row in self._missing:
            yield from self._expectation(row)

    def _actions(self, step: Step) -> Iterator[str]:
        session = step.session
        if session and step.kind == "request":
            self._present.add(session)
            message, left_out = step.message, RENEWED_TAGS | session.dropped_tags
            terms = [self._term(tag, value) for tag, value in message.pairs() if tag not in left_out]
            yield " ".join([session.name, "sends", message.msg_type, *terms])
        elif session:
            if session in self._present:
                self._present.remove(session)
                yield f"{session.name} {'logs out' if step.kind == 'logout' else 'disconnects'}"
            if step.kind == "logon":
                self._present.add(session)
                yield f"{session.name} logs on"
        elif step.operation and step in self._operations:
            name, args = step.operation
            expected = ["fails"] if step.was_refused else []
            yield " ".join(
                [
                    "operator",
                    name,
                    *(self._argument(key, value) for key, value in args.items() if value is not None),
                    *expected,
                ]
            )
        elif step.kind == "restart" and step is not self._steps[0]:
            self._present.clear()
            yield "restart"

    def _expectation(self, row: Row) -> Iterator[str]:
        name = row.either.answer.session.name
        if row.verdict != "same":
            yield f"# {'Differs now' if row.verdict == 'different' else 'Not checked'}: {one_line(row.headline)}"
        if not _is_writable(row.either.message):
            yield from [f"{name} skips 1"] if row.replayed else []
        elif row.verdict == "different" and row.recorded is None:
            yield f"{name} expects no {row.either.message.msg_type} {' '.join(self._terms(row.either, self._telling))}"
        elif row.verdict == "different" and row.recorded:
            tags = _TELLING_AFTER_OTHER_OUTCOME if row.kind == "outcome" else {11, *(row.tags or [150])}
            absent = [
                f"!{self._names.name(tag) or tag}" for tag in row.tags if tag and tag not in row.recorded.message.fields
            ]
            terms = [*self._terms(row.recorded, tags), *absent, *self._remembered(row)]
            yield " ".join([name, "expects", row.recorded.message.msg_type, *terms])
        elif row.replayed:
            recorded = row.recorded.message.fields if row.recorded and row.verdict == "same" else {}
            agreed = {tag for tag, value in row.replayed.message.pairs() if recorded.get(tag) == value}
            terms = [*self._terms(row.replayed, (agreed & self._telling) | {11}), *self._remembered(row)]
            yield " ".join([name, "expects", row.replayed.message.msg_type, *terms])

    def _terms(self, reading: Reading, tags: Iterable[int]) -> list[str]:
        wanted = set(tags) - {35}
        return [self._term(tag, value) for tag, value in reading.message.fields.items() if tag in wanted]

    def _remembered(self, row: Row) -> Iterator[str]:
        if row.recorded and row.replayed:
            for tag, value in row.recorded.message.fields.items():
                key = (tag, value)
                is_new = key in self._used_later and key not in self._variables
                if self._families.get(tag) == tag and is_new and tag in row.replayed.message.fields:
                    self._variables[key] = f"id{len(self._variables) + 1}"
                    yield f"{self._names.name(tag)}=>{self._variables[key]}"

    def _term(self, tag: int, value: str) -> str:
        variable = self._variables.get((self._families.get(tag, 0), value))
        name = self._names.name(tag)
        written = f"${variable}" if variable else quote(literal(value))
        return f"{name if name and self._names.tag(name) == tag else tag}={written}"

    def _argument(self, key: str, value: object) -> str:
        return f"{key}={quote(literal(value if isinstance(value, str) else json.dumps(value)))}"

    def _identifiers_in(self, step: Step) -> list[tuple[int, str]]:
        return (
            [(self._families[tag], value) for tag, value in step.message.pairs() if tag in self._families]
            if step.raw
            else []
        )
