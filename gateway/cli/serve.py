"""fixgw serve"""

from pathlib import Path

import click

from gateway.cli import _options


@click.command("serve")
@_options.config()
@_options.data("Where the journal is kept.")
@_options.listening
@_options.option(
    "--engine", type=click.Choice(["builtin", "quickfix"]), default="builtin", about="Whose FIX session layer to use."
)
@_options.file("--quickfix-config", about="Further settings for --engine quickfix, as an ordinary QuickFIX .cfg.")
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
