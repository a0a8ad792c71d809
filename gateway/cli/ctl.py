"""fixgw ctl"""

from pathlib import Path

import click

from gateway.cli import _completion, _options


@click.command("ctl", add_help_option=False, context_settings={"ignore_unknown_options": True})
@click.argument(
    "words",
    metavar="OPERATION [VALUE]... [KEY=VALUE]...",
    nargs=-1,
    type=click.UNPROCESSED,
    shell_complete=_completion.operations,
)
@_options.data("The gateway's data directory, which holds its address and token.")
@_options.host("The gateway's host. FIXGW_TOKEN can hold its token.")
@_options.http_port()
@_options.json("Print the result as JSON.")
@click.option("-h", "--help", "wants_help", is_flag=True, help="List the operations, or describe the one named.")
@click.pass_context
def command(
    context: click.Context,
    words: tuple[str, ...],
    data: Path,
    host: str | None,
    http_port: int | None,
    as_json: bool,
    wants_help: bool,
) -> None:
    """Operate the market of a running gateway.

    Values go in the order that `fixgw ctl OPERATION --help` shows, or by name as key=value or --key value.

    \b
    Examples:
      fixgw ctl sessions
      fixgw ctl book ACME
      fixgw ctl set-phase EQ call
      fixgw ctl inject MEMBER1 20380 count=3
    """
    from gateway.control import ctl, ctl_help

    if words and not wants_help:
        click.echo(ctl.perform(words, data, host, http_port, as_json))
    elif words:
        click.echo(ctl_help.operation_help(words[0], data, host, http_port))
    else:
        click.echo(f"{context.get_help()}\n\n{ctl_help.overview(data, host, http_port)}")
