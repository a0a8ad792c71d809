"""fixgw serve"""

from pathlib import Path

import click

from gateway.core.address import DEFAULT_DATA_DIR

_PORT = click.IntRange(0, 65535)


@click.command("serve")
@click.option("--config", type=click.Path(path_type=Path), help="A gateway.toml or its directory. Default: the demo.")
@click.option(
    "--data",
    type=click.Path(path_type=Path),
    default=DEFAULT_DATA_DIR,
    show_default=True,
    metavar="DIR",
    help="Where the journal is kept.",
)
@click.option("--host", metavar="ADDRESS", help="Where the FIX port listens. Default: 127.0.0.1.")
@click.option("--port", type=_PORT, metavar="PORT", help="The FIX port; 0 takes a free one. Default: 9878.")
@click.option("--http-port", type=_PORT, metavar="PORT", help="The port of the console and the API. Default: 9879.")
@click.option(
    "--engine",
    type=click.Choice(["builtin", "quickfix"]),
    default="builtin",
    show_default=True,
    help="Whose FIX session layer to use.",
)
@click.option(
    "--quickfix-config",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Further settings for --engine quickfix, as an ordinary QuickFIX .cfg.",
)
def command(
    config: Path | None,
    data: Path,
    host: str | None,
    port: int | None,
    http_port: int | None,
    engine: str,
    quickfix_config: Path | None,
) -> None:
    """Run the acceptor until Ctrl-C, which logs the clients out.

    Orders and sequence numbers are kept in the data directory, and are there again after a restart.
    The options override [server] in the configuration.

    \b
    Examples:
      fixgw serve
      fixgw serve --config my-venue --data /var/lib/fixgw --port 9001
    """
    if quickfix_config and engine != "quickfix":
        raise click.UsageError("--quickfix-config needs --engine quickfix")
    from gateway.server.process import serve, with_addresses
    from gateway.server.server import Server
    from gateway.settings.load import load_settings

    settings = with_addresses(load_settings(config), host, port, http_port)
    if engine == "quickfix":
        from gateway.server.quickfix_engine import quickfix_server

        serve(quickfix_server(settings, data, config, quickfix_config))
    else:
        serve(Server(settings, data, config))
