"""fixgw send"""

from pathlib import Path

import click

from gateway.cli import _options


@click.command("send")
@click.argument("fields", nargs=-1, required=True)
@_options.session("The session to log on as.", "the first, MEMBER1 in the demo")
@_options.option(
    "--wait", type=click.FloatRange(0, 86_400), default=0, metavar="SECONDS", about="Stay for later reports."
)
@_options.json("Print the answers as JSON Lines.")
@_options.data()
@_options.config(otherwise="the running gateway's")
@_options.host()
@_options.port()
@_options.connect("Host and port in one.")
@_options.tls
def command(
    fields: tuple[str, ...],
    session: str | None,
    wait: float,
    as_json: bool,
    data: Path,
    config: Path | None,
    host: str | None,
    port: int | None,
    connect: str | None,
    tls: _options.Tls,
) -> None:
    """Log on, send one message and print the answers, decoded.

    FIELDS are tag=value or Name=value, between | signs or as separate words. The header and a missing ClOrdID are
    filled in. A password is taken from FIXGW_PASSWORD. A reject is an answer like any other, and exits with 0.

    \b
    Examples:
      fixgw send '35=D|55=ACME|54=1|38=100|40=2|44=49.005|47=1'
      fixgw send --session PLAIN MsgType=D Symbol=ACME Side=Sell OrderQty=100 OrdType=Market
    """
    from contextlib import closing

    from gateway.client.send import send
    from gateway.client.target import find_target

    target = find_target(data, config, connect, host, port, tls.context())
    with closing(send(target, fields, session, wait, as_json)) as output:
        for text in output:
            click.echo(text)
