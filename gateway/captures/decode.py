"""fixgw decode: prints the messages of captures, or sums them."""

import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from gateway.captures import selection
from gateway.captures.explanation import Explainer
from gateway.captures.progress import progress_bar
from gateway.captures.reader import Capture, NoFixError
from gateway.captures.record import Captured
from gateway.captures.refusals import Refusals
from gateway.captures.render import CompactText, JsonLines, LongText
from gateway.captures.summary import Summary
from gateway.fix.dictionary.names import Names, load_names
from gateway.rejects.dialects import Dialects, shipped_dialects
from gateway.rejects.messages import version_of
from gateway.terminal import one_line

_BATCH = 256


@dataclass(frozen=True)
class DecodeOptions:
    sessions: Sequence[str] = ()
    msg_types: Sequence[str] = ()
    orders: Sequence[str] = ()
    rejects_only: bool = False
    dialect: str | None = None
    summary: bool = False
    as_json: bool = False
    long: bool = False


class Decoder:
    def __init__(self, options: DecodeOptions, config: Path | None = None) -> None:
        names, dialects = _vocabulary(config)
        self._options = options
        self._msg_types = selection.message_types(options.msg_types, names)
        self._refusals = Refusals(dialects, names)
        self._explainer = Explainer(self._refusals.translator, options.dialect)
        self._summary = Summary(names, self._refusals, self._explainer)
        self._renderer = (JsonLines if options.as_json else LongText if options.long else CompactText)(names)

    def run(self, paths: Sequence[Path], output: BinaryIO, tell: Callable[[str], None]) -> int:
        """Returns the exit status. `tell` gets what was read and skipped, which is no part of the output."""
        options, status, files = self._options, 0, []
        for path in paths:
            with Capture(path) as capture:
                try:
                    shown = self._decode(capture, output, f"{path} {capture.unit}" if paths[1:] else capture.unit)
                except NoFixError as error:
                    if len(paths) == 1:
                        raise
                    tell(one_line(str(error)))
                    status = 2
                    continue
            files.append({"file": capture.name, "kind": capture.kind, **capture.tally.as_json()})
            first, *rest = capture.tally.report(capture.unit)
            chosen = "" if shown == capture.tally.messages else f", {shown:,} chosen"
            tell("\n".join([f"{one_line(capture.name)}: {first}{chosen}", *rest]))
        if options.summary and files:
            summary = self._summary
            text = json.dumps({"files": files, **summary.as_json()}) if options.as_json else "\n".join(summary.lines())
            output.write(f"{text}\n".encode("utf-8", "replace"))
        return status

    def _decode(self, capture: Capture, output: BinaryIO, unit: str) -> int:
        options = self._options
        prints_at_once = not (options.summary or options.orders)
        shown = 0
        with progress_bar(capture.name, capture.progress, wanted=not (prints_at_once and output.isatty())):
            if options.summary:
                for captured in self._chosen(capture):
                    self._summary.add(captured, unit)
                    shown += 1
                return shown
            # A pipe may be a growing log, whose messages should appear as they come.
            batch_size = 1 if capture.progress()[1] is None else _BATCH
            return self._print(
                capture, output, json.dumps(capture.name) if options.as_json else one_line(unit), batch_size
            )

    def _print(self, capture: Capture, output: BinaryIO, origin: str, batch_size: int) -> int:
        render, refusals_in = self._renderer.message, self._refusals.in_message
        batch: list[str] = []
        shown = 0
        for captured in self._chosen(capture):
            shown += 1
            if refusals := refusals_in(captured.message, captured.notes):
                explain = self._explainer.json if self._options.as_json else self._explainer.text
                explained = explain(refusals, version_of(captured.message))
                batch.append(render(captured, origin, explained, refusals[0].venue_reason_tag))
            else:
                batch.append(render(captured, origin))
            if len(batch) >= batch_size:
                _write(batch, output)
        _write(batch, output)
        return shown

    def _chosen(self, capture: Capture) -> Iterable[Captured]:
        options = self._options
        messages: Iterable[Captured] = capture
        if options.sessions:
            messages = selection.of_sessions(messages, frozenset(options.sessions))
        if options.orders:
            messages = selection.of_orders(messages, options.orders)
        if self._msg_types:
            messages = selection.of_types(messages, self._msg_types)
        if options.rejects_only:
            refusals_in = self._refusals.in_message
            messages = (each for each in messages if refusals_in(each.message, each.notes))
        return messages


def _vocabulary(config: Path | None) -> tuple[Names, Dialects]:
    if config is None:
        return load_names(), shipped_dialects()
    from gateway.settings.load import load_settings  # This brings in the venues, which is slow.

    settings = load_settings(config)
    return load_names(settings.tags), settings.dialects


def _write(batch: list[str], output: BinaryIO) -> None:
    output.write("".join(batch).encode("utf-8", "replace"))
    output.flush()
    batch.clear()
