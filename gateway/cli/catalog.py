"""fixgw catalog"""

from pathlib import Path

import click

from gateway.cli import _options, _rejects

_COLUMNS = ("request", "code", "reason", "status", "cause", "text")
_STATUS_COLUMNS = ("id", "audience", "key", "text", "explanation")


@click.command("catalog")
@click.argument("words", nargs=-1)
@_options.dialect(default="utp-2.17", about=_options.DIALECTS)
@_rejects.request_option
@click.option(
    "--status", type=click.Choice(["enforced", "injected"]), help="Raised by a real condition, or only on demand."
)
@click.option("--remedy", type=click.Choice(["mend", "confirm", "retry", "call"]), help="What the client should do.")
@click.option("--status-messages", is_flag=True, help="List M7's status messages, which are no rejects.")
@_rejects.version_option
@_rejects.config_option
@_options.json("Print an array of objects.")
@click.option("--csv", "as_csv", is_flag=True, help="Print CSV for a spreadsheet.")
def command(
    words: tuple[str, ...],
    dialect: str,
    request: str | None,
    status: str | None,
    remedy: str | None,
    status_messages: bool,
    fix_version: str,
    config: Path | None,
    as_json: bool,
    as_csv: bool,
) -> None:
    """List a dialect's rejects, one row for each request that a reject applies to.

    WORDS keep the rows whose code, cause or text has them all.

    \b
    Examples:
      fixgw catalog --request G tick
      fixgw catalog --dialect m7-6.8 --status enforced --csv
    """
    from gateway.rejects import display, lookup

    if as_json and as_csv:
        raise click.UsageError("choose one of --json and --csv")
    if status_messages and (request or status or remedy):
        raise click.UsageError("status messages have no request, status or remedy")
    translator, (name,) = _rejects.open_dialects(config, dialect)
    rows: list[tuple[display.Cell, ...]]
    if status_messages:
        columns: tuple[str, ...] = _STATUS_COLUMNS
        notices = lookup.status_messages(translator, " ".join(words), name)
        rows = [(to.id, to.audience, each.key, each.text, each.explanation) for each in notices for to in each.ids]
    else:
        columns = _COLUMNS
        found = lookup.select(translator, name or dialect, fix_version, " ".join(words), request, status, remedy)
        rows = [tuple(getattr(entry, column) for column in columns) for entry in found]
    if as_json:
        _rejects.echo_json([dict(zip(columns, row, strict=True)) for row in rows])
    else:
        click.echo(display.as_csv(columns, rows) if as_csv else display.table(columns, rows))
