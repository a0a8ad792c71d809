"""Ends the trading days of an inferred market, which has no schedule, where the capture shows that they ended."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from gateway.fix.timestamps import SECOND
from gateway.replay.kinds import LAPSES, REFUSAL, execution_kind
from gateway.replay.recording import Answer, Recording, Session, Step

_NIGHT = 6 * 3600 * SECOND
_FOR_EVER = 2**63


def end_days(recording: Recording, trading_class: str) -> None:
    """Without this, day orders would trade with the next day's, and keep their ClOrdIDs in use."""
    steps = recording.steps
    for last in list(_last_answers_of_days(recording)):
        at = min(bisect_right(steps, last.time, key=lambda step: step.time), len(steps) - 1)
        time = min(last.time, steps[at].time)
        steps[at:at] = [
            Step("operation", time, last.place, operation=("end-of-day", {"id": trading_class})),
            Step("operation", time, last.place, operation=("set-phase", {"id": trading_class, "phase": "continuous"})),
        ]
        recording.day_ends.add(last.place.index)
    if recording.day_ends:
        count = len(recording.day_ends)
        recording.assumptions.append(f"Trading days that end in the capture, so that day orders expire: {count:,}.")


def _last_answers_of_days(recording: Recording) -> Iterator[Answer]:
    """A day ends in a long pause that no day order outlives, or where day orders lapse after the last request."""
    requests = recording.requests()
    answers = sorted(recording.answers, key=lambda answer: answer.time)
    times = [step.time for step in requests]
    pauses = [pair for pair in zip(times, [*times[1:], _FOR_EVER], strict=True) if pair[1] - pair[0] >= _NIGHT]
    if len(pauses) == 1:
        answers = [answer for answer in answers if answer.time >= times[-1]]
        if not any(execution_kind(answer.message) in LAPSES for answer in answers):
            return
    lives = list(_lives_of_day_orders(requests, answers))
    for start, end in pauses:
        later = [(seen, lapsed) for entered, seen, lapsed in lives if entered <= start <= seen]
        if any(lapsed for _, lapsed in later) if end == _FOR_EVER else all(seen < end for seen, _ in later):
            at = bisect_left(answers, end, key=lambda answer: answer.time) - 1
            if at >= 0 and answers[at].time >= start:
                yield answers[at]


def _lives_of_day_orders(requests: list[Step], answers: list[Answer]) -> Iterator[tuple[int, int, bool]]:
    """For each report on a day order: when the order was entered, when the report came, and whether it is a lapse."""
    entries: dict[tuple[Session | None, str | None], list[tuple[int, int]]] = {}
    for step in requests:
        fields = step.message.fields
        if fields.get(35) in ("D", "G") and fields.get(59, "0") == "0":
            entries.setdefault((step.session, fields.get(11)), []).append((step.place.index, step.time))
    for answer in answers:
        message = answer.message
        if (kind := execution_kind(message)) not in (None, REFUSAL):
            uses = entries.get((answer.session, message.fields.get(41) or message.fields.get(11)), [])
            if at := bisect_left(uses, (answer.place.index, 0)):
                yield uses[at - 1][1], answer.time, kind in LAPSES
