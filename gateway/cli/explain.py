"""fixgw explain"""

from pathlib import Path

import click

from gateway.cli import _options, _rejects
from gateway.errors import UserError


@click.command("explain")
@click.argument("query", nargs=-1, required=True)
@_options.dialect(about=f"Look in this dialect only: {_options.DIALECTS}")
@_rejects.request_option
@_rejects.version_option
@_rejects.config_option
@_options.json("Print an array, one object a cause.")
def command(
    query: tuple[str, ...],
    dialect: str | None,
    request: str | None,
    fix_version: str,
    config: Path | None,
    as_json: bool,
) -> None:
    """Say what a reject means and how to mend the request.

    QUERY is a code, a cause, words from a text, or a whole message; - reads it from standard input.

    \b
    Examples:
      fixgw explain 20380
      fixgw explain multiple of lotsize
      fixgw explain '35=8|150=8|103=0|58=Invalid price: 49.005! Price must be a multiple of 0.01.'
    """
    from gateway.rejects import display, lookup

    translator, (dialect,) = _rejects.open_dialects(config, dialect)
    text = _rejects.read_query(query)
    if found := lookup.explain(translator, text, dialect, request, fix_version):
        if as_json:
            _rejects.echo_json(found)
        else:
            click.echo(display.show_explanations(found))
    elif not as_json and not request and (notices := lookup.status_messages(translator, text, dialect)):
        click.echo("\n\n".join(map(display.show_status_message, notices)))
    else:
        raise UserError(lookup.why_unexplained(translator, text, dialect, request))
