"""fixgw init"""

import shlex
from pathlib import Path

import click


@click.command("init")
@click.argument("directory", metavar="DIR", type=click.Path(path_type=Path))
@click.option(
    "--config", type=click.Path(path_type=Path), help="Write only the client's files, for this configuration."
)
@click.option(
    "--session", "sessions", multiple=True, help="A session for client.cfg; may be repeated. [default: the first]"
)
@click.option("--port", type=click.IntRange(1, 65535), help="The port in client.cfg. [default: the configuration's]")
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
