"""fixgw replay: reads, plays and compares."""

import gc
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from gateway.captures.progress import progress_bar
from gateway.captures.refusals import Refusals
from gateway.client.endpoint import Endpoint
from gateway.core.address import read_address
from gateway.errors import UserError
from gateway.fix.dictionary.names import Names, load_names
from gateway.replay.connected import Connected
from gateway.replay.excuses import Excuses, group_knock_ons
from gateway.replay.fields import FieldComparer
from gateway.replay.identifiers import Identifiers
from gateway.replay.in_process import InProcess
from gateway.replay.inference import Inference, infer
from gateway.replay.loading import load_recording
from gateway.replay.orders import OrderSorter
from gateway.replay.playback import Playback
from gateway.replay.recording import Step
from gateway.replay.report import Report
from gateway.replay.rewriting import Rewriter
from gateway.replay.routes import route_in_process, route_over_tcp
from gateway.replay.verdicts import Judge
from gateway.settings.load import load_settings


@dataclass(frozen=True)
class ReplayOptions:
    config: Path | None = None
    overrides: Sequence[str] = ()  # TOML texts
    endpoint: Endpoint | None = None
    speed: float | None = None
    comp_ids: Mapping[str, str] = field(default_factory=dict)
    clients: Sequence[str] = ()
    sessions: Sequence[str] = ()
    ignored: Sequence[str] = ()
    strict: bool = False


def replay(paths: Sequence[Path], options: ReplayOptions) -> tuple[Report, Inference | None]:
    """There is an inference unless the replay went over TCP."""
    # Nearly all that is built here lives to the end, and the collector would walk it again and again.
    thresholds = gc.get_threshold()
    gc.set_threshold(1_000_000, 100, 100)
    try:
        return _replay(paths, options)
    finally:
        gc.set_threshold(*thresholds)


def _replay(paths: Sequence[Path], options: ReplayOptions) -> tuple[Report, Inference | None]:
    config = options.config or _running_configuration(paths[0])
    settings = load_settings(config)
    names = load_names(settings.tags)
    refusals = Refusals(settings.dialects, names)
    ignored = [
        names.require_tag(word.strip()) for words in options.ignored for word in words.split(",") if word.strip()
    ]
    recording, captures = load_recording(paths, settings.comp_id, options.clients, options.sessions)
    if not recording.requests() and not (recording.is_journal and recording.sessions):
        left_out = "".join(f" (left out: {what}: {count:,})" for what, count in recording.left_out.items())
        raise UserError(
            f"{captures[0].name}: no request in it to replay{left_out}; `fixgw decode --summary` shows what it holds"
        )

    playback = Playback(Identifiers(recording.answers, names))
    rewriter = Rewriter(playback.identifiers, names)
    player: InProcess | Connected
    if options.endpoint is None:
        route_in_process(recording, settings, options.comp_ids)
        inference = infer(recording, settings, config, options.overrides, refusals)
        player = InProcess(recording, inference.settings, rewriter, playback)
    else:
        route_over_tcp(recording, settings, options.comp_ids)
        inference, player = None, Connected(recording, options.endpoint, options.speed, rewriter, playback)
    steps = _Counted(recording.steps)
    with progress_bar("Replaying", steps.progress):
        player.play(steps)

    in_process = options.endpoint is None
    strict = options.strict or (recording.is_journal and in_process)
    fields = FieldComparer(names, settings.dialects, playback.identifiers, ignored, strict)
    with progress_bar("Comparing", lambda: (0, None)):
        orders = OrderSorter(refusals, names, playback.identifiers).sort(
            recording.requests(), recording.answers, playback.answers
        )
        excuses = Excuses(recording, orders, recording.is_complete and in_process, in_process or options.speed == 1)
        judge = Judge(orders, fields, excuses, names, strict)
        results = [judge.judge(order) for order in orders]
        group_knock_ons(results)
    against = "in process" if in_process else f"against {options.endpoint}"
    return Report(captures, against, recording, playback, results, names, _notes(judge, fields, names)), inference


def _running_configuration(path: Path) -> Path | None:
    """A running gateway leaves the name of its configuration in its data directory."""
    address = read_address(path) if path.is_dir() else None
    return Path(address.config) if address and address.config else None


class _Counted:
    def __init__(self, steps: list[Step]) -> None:
        self._steps = steps
        self._done = 0

    def __iter__(self) -> Iterator[Step]:
        for step in self._steps:
            yield step
            self._done += 1

    def progress(self) -> tuple[int, int]:
        return self._done, len(self._steps)


def _notes(judge: Judge, fields: FieldComparer, names: Names) -> list[str]:
    notes = [f"not compared: {remark}: {count:,}" for remark, count in judge.remarks.items()]
    for side, tags in zip(("recorded", "replayed"), fields.habits, strict=True):
        if tags:
            listed = ", ".join(names.name(tag) or str(tag) for tag in sorted(tags))
            notes.append(f"not compared: fields that only the {side} venue sends (see --strict): {listed}")
    return notes
