"""fixgw translate"""

import sys
from pathlib import Path

import click

from gateway.cli import _options, _rejects
from gateway.terminal import one_line


def _values(context: click.Context, parameter: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    if not all("=" in pair for pair in pairs):
        raise click.BadParameter("expected NAME=VALUE, such as tick=0.01")
    return {name: value for name, _, value in (pair.partition("=") for pair in pairs)}


@click.command("translate")
@click.argument("reject", nargs=-1, required=True)
@_options.dialect("--from", "source", about="The reject's dialect.", otherwise="all are tried")
@_options.dialect("--to", required=True, about=_options.DIALECTS)
@_rejects.request_option
@click.option("--text", default="", help="The text that came with the code.")
@_options.option(
    "--value", "values", multiple=True, callback=_values, metavar="NAME=VALUE", about="Fills a gap in the new text."
)
@_rejects.version_option
@_rejects.config_option
@_options.json("Print code, reason, text and match as an object.")
def command(
    reject: tuple[str, ...],
    source: str | None,
    to: str,
    request: str | None,
    text: str,
    values: dict[str, str],
    fix_version: str,
    config: Path | None,
    as_json: bool,
) -> None:
    """Put a reject into another dialect, and say whether the match is exact, near or a fallback.

    REJECT is a code, a text or a whole message; - reads it from standard input. A message comes back whole, with a
    right length and checksum, and the match goes to standard error.

    \b
    Examples:
      fixgw translate --from utp-2.17 --to m7-6.8 --request D 20380
      fixgw translate --to utp-2.17 'Invalid quantity: 15! Quantity must be a multiple of 10.'
      fixgw translate --to fix '8=FIX.4.2|35=8|150=8|55=NOPE|9955=20217|103=1|58=Invalid Symbol'
    """
    from gateway.rejects import display, lookup

    translator, (source, target) = _rejects.open_dialects(config, source, to)
    query = _rejects.read_query(reject)
    result, message = lookup.translate(translator, query, target or to, source, request, text, values, fix_version)
    if as_json:
        _rejects.echo_json(display.translation_object(result, message))
        return
    if message is None:
        click.echo(display.show_translation(result))
    else:
        click.echo(one_line(message.decode("utf-8", "backslashreplace")) if sys.stdout.isatty() else message)
        click.echo(f"Match: {result.match}", err=True)
    if doubt := display.show_doubt(result):
        click.echo(doubt, err=True)
