"""fixgw archive"""

from datetime import UTC, datetime
from pathlib import Path

import click

from gateway.cli import _options


@click.command("archive")
@_options.data()
@_options.option(
    "--before",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="YYYY-MM-DD",
    about="The first day to keep, in UTC.",
    otherwise="today",
)
def command(data: Path, before: datetime | None) -> None:
    """Move old days out of the journal, into a file under archive/ that decode, export and replay can read.

    Stop the gateway first. Orders and sequence numbers stay, and so do the reports that wait for a member who is away.

    \b
    Example:
      fixgw archive --before 2026-03-01
    """
    from gateway.fix.timestamps import from_datetime
    from gateway.store.archive import archive_entries

    day = (before or datetime.now(UTC)).date()
    result = archive_entries(data, from_datetime(datetime(day.year, day.month, day.day, tzinfo=UTC)))
    if result.path is None:
        click.echo(f"The journal has nothing to archive from before {day}.")
        return
    click.echo(f"Archived {result.entries:,} entries from before {day} in {result.path}")
    if result.still_owed:
        click.echo(f"{result.still_owed:,} of them also stay in the journal, as their clients may yet ask for them.")
