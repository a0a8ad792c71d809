"""The journal as a log in the form of QuickFIX's FileLog."""

from collections.abc import Collection
from pathlib import Path
from typing import BinaryIO

from gateway.captures.progress import progress_bar
from gateway.captures.reader import JOURNAL, Capture
from gateway.captures.record import Captured, counted
from gateway.errors import UserError
from gateway.fix.timestamps import SECOND, format_timestamp
from gateway.store import schema


def open_journal(path: Path) -> Capture:
    if not path.exists():
        raise UserError(f"{path}: there is no journal here; name the gateway's data directory with --data")
    capture = Capture(path)
    if capture.kind != JOURNAL:
        with capture:
            raise UserError(f"{path}: not a fix-gateway journal")
    return capture


def export(journal: Capture, output: BinaryIO, sessions: Collection[str] = ()) -> str:
    """Returns a line that says what was written, and what a log has no place for."""
    written = operations = 0
    with progress_bar(journal.name, journal.progress, wanted=not output.isatty()):
        for event in journal.events():
            if not isinstance(event, Captured):
                operations += event.kind == schema.OPERATION
            elif (entry := event.entry) and (not sessions or entry.session in sessions):
                stamp = f"{format_timestamp(entry.time)[:17]}.{entry.time % SECOND:09d}"
                output.write(b"%b : %b\n" % (stamp.encode(), event.message.raw))
                written += 1
    if not written:
        raise UserError(f"{journal.name}: no message of {', '.join(sessions)} in it")
    left_out = f"; a log has no place for the journal's {counted(operations, 'operator action')}" if operations else ""
    return f"{counted(written, 'message')} written{left_out}"
