"""fixgw init"""

import shlex
from pathlib import Path

import click

from gateway.cli import _options


@click.command("init")
@click.argument("directory", metavar="DIR", type=_options.PATH)
@_options.config("Write only the client's files, for this configuration.", None)
@_options.sessions("A session for client.cfg.", "the first")
@_options.port("The port in client.cfg.", "as configured")
@click.option("--force", is_flag=True, help="Replace client.cfg and dictionaries that differ. Never the configuration.")
def command(directory: Path, config: Path | None, sessions: tuple[str, ...], port: int | None, force: bool) -> None:
    """Write a copy of the demo configuration, the QuickFIX dictionaries of our interface, and a client.cfg.

    If DIR has a configuration already, it is kept and the client's files follow it.

    \b
    Examples:
      fixgw init my-market
      fixgw init my-market --force     # after a change to [tags] or the port
    """
    from gateway.client.starter import write_starter

    for path, action in write_starter(directory, config, sessions, port, force):
        click.echo(f"{action:8} {path}")
    click.echo(f"\nServe it with: fixgw serve --config {shlex.quote(str(config or directory))}")
