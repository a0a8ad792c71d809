"""fixgw export"""

import sys
from contextlib import nullcontext
from pathlib import Path

import click

from gateway.cli import _options


@click.command("export")
@_options.data("The gateway's data directory, or an archived journal file.")
@_options.sessions("Only this session.")
@_options.file("-o", "--output", about="Write here, not to standard output.")
def command(data: Path, sessions: tuple[str, ...], output: Path | None) -> None:
    """Write the journal as a QuickFIX-style log: a line a message, with its time in UTC.

    The gateway may be running.

    \b
    Example:
      fixgw export --session MEMBER1 -o member1.log
    """
    from gateway.captures.export import export, open_journal
    from gateway.captures.output import refuse_to_overwrite, writing

    refuse_to_overwrite([output], [data / "journal.sqlite" if data.is_dir() else data])
    with open_journal(data) as journal, writing(output) if output else nullcontext(sys.stdout.buffer) as file:
        summary = export(journal, file, sessions)
    click.echo(summary, err=True)
