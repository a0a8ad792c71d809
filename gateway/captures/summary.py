"""What a capture contains, in sums: messages by session and by type, and rejects by cause."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

from gateway.captures.explanation import Explainer, as_json, in_words
from gateway.captures.numbering import SeenNumbers
from gateway.captures.record import Captured
from gateway.captures.refusals import Refusal, Refusals
from gateway.captures.render import printable, readable
from gateway.fix.dictionary.names import Names
from gateway.fix.timestamps import format_timestamp
from gateway.rejects.messages import version_of
from gateway.rejects.translator import Translation

MAX_UNKNOWN_CAUSES = 1000

# Unknown rejects are summed by their text, without the prices and identifiers in it.
_WORD_WITH_DIGIT = re.compile(r"(?<![\w.\-])[\w.\-]*[0-9][\w.\-]*")
_TEXT_COMPARED = 200

_Route = tuple[str, str, str]  # sender, target, BeginString


@dataclass
class _Cause:
    example: Refusal
    first: str
    translation: Translation | None
    count: int = 0


class Summary:
    def __init__(self, names: Names, refusals: Refusals, explainer: Explainer) -> None:
        self._names = names
        self._refusals = refusals
        self._explainer = explainer
        self._routes: Counter[_Route] = Counter()
        self._types: Counter[str] = Counter()
        self._numbers: dict[_Route, SeenNumbers] = defaultdict(SeenNumbers)
        self._causes: dict[object, _Cause] = {}
        self._other_rejects = 0
        self._repeats = 0
        self._first: int | None = None
        self._last: int | None = None

    def add(self, captured: Captured, unit: str) -> None:
        message = captured.message
        get = message.fields.get
        route = (get(49, "?"), get(56, "?"), get(8, "?"))
        self._routes[route] += 1
        self._types[message.msg_type] += 1
        if time := captured.time:
            if self._first is None or time < self._first:
                self._first = time
            if self._last is None or time > self._last:
                self._last = time
        if self._numbers[route].is_repeat(message):
            self._repeats += 1
            return
        for refusal in self._refusals.in_message(message, captured.notes):
            key = _key(refusal)
            if key not in self._causes:
                if not refusal.reject.causes and len(self._causes) >= MAX_UNKNOWN_CAUSES:
                    self._other_rejects += 1
                    continue
                translation = self._explainer.translation(refusal, version_of(message))
                self._causes[key] = _Cause(refusal, f"{unit} {captured.position}", translation)
            self._causes[key].count += 1

    def lines(self) -> list[str]:
        lines = []
        if self._first and self._last:
            lines += [f"From {format_timestamp(self._first)} to {format_timestamp(self._last)} UTC", ""]
        lines.append("Sessions")
        lines += [_line(count, f"{s} > {t}  {begin}") for (s, t, begin), count in sorted(self._routes.items())]
        lines += ["", "Message types"]
        for msg_type, count in self._types.most_common():
            lines.append(_line(count, f"{self._names.message_name(msg_type) or 'MsgType'} ({msg_type})"))
        if self._repeats:
            lines.append(_line(self._repeats, "of all these are resent copies, whose rejects count once"))
        lines += ["", "Rejects by cause" if self._causes else "No rejects"]
        for cause in self._commonest_first():
            refusal = cause.example
            name = " or ".join(refusal.reject.causes[:3]) or (
                "session layer" if refusal.is_session_level else "unknown"
            )
            lines.append(_line(cause.count, f"{name}: {refusal} (first at {cause.first})"))
            if translation := cause.translation:
                lines.append(
                    f"{'':11}in {translation.dialect} ({translation.match}): {printable(in_words(translation))}"
                )
        if self._other_rejects:
            lines.append(_line(self._other_rejects, "with yet other texts"))
        return lines

    def as_json(self) -> dict[str, Any]:
        return {
            "first_time": self._first and format_timestamp(self._first),
            "last_time": self._last and format_timestamp(self._last),
            "sessions": [
                {"sender": readable(sender), "target": readable(target), "version": begin, "messages": count}
                for (sender, target, begin), count in sorted(self._routes.items())
            ],
            "msg_types": dict(self._types.most_common()),
            "resent": self._repeats,
            "rejects": [
                {
                    "count": cause.count,
                    "cause": cause.example.reject.cause,
                    "possible_causes": cause.example.reject.causes,
                    "code": cause.example.reject.code,
                    "reason": cause.example.reject.reason,
                    "text": readable(cause.example.reject.text),
                    "translation": as_json(cause.translation),
                }
                for cause in self._commonest_first()
            ],
            "other_rejects": self._other_rejects,
        }

    def _commonest_first(self) -> list[_Cause]:
        return sorted(self._causes.values(), key=lambda cause: -cause.count)


def _key(refusal: Refusal) -> object:
    reject = refusal.reject
    if reject.causes:
        return tuple(reject.causes)
    return refusal.reason_tag, reject.code, reject.reason, _WORD_WITH_DIGIT.sub("#", reject.text[:_TEXT_COMPARED])


def _line(count: int, text: str) -> str:
    return f"{count:>9,}  {printable(text)}"
