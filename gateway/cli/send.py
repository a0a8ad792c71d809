"""fixgw send"""

from pathlib import Path

import click

from gateway.core.address import DEFAULT_DATA_DIR

_PATH = click.Path(path_type=Path)


@click.command("send")
@click.argument("fields", nargs=-1, required=True)
@click.option("--session", help="The session to log on as. [default: the first, MEMBER1 in the demo]")
@click.option("--wait", type=click.FloatRange(0, 86_400), default=0, metavar="SECONDS", help="Stay for later reports.")
@click.option("--json", "as_json", is_flag=True, help="Print the answers as JSON Lines.")
@click.option("--data", type=_PATH, default=DEFAULT_DATA_DIR, show_default=True, help="The gateway's data directory.")
@click.option("--config", type=_PATH, help="The gateway's configuration. [default: the one that it runs with]")
@click.option("--host", help="The gateway's host.")
@click.option("--port", type=click.IntRange(1, 65535), help="The gateway's FIX port.")
@click.option("--connect", metavar="HOST:PORT", help="Host and port in one.")
@click.option("--tls", is_flag=True, help="Speak TLS, and trust the system's authorities.")
@click.option("--tls-ca", type=_PATH, help="Speak TLS, and trust this PEM file.")
@click.option("--tls-cert", type=_PATH, help="Speak TLS, and show this client certificate.")
@click.option("--tls-key", type=_PATH, help="The key of --tls-cert, if that file does not hold it.")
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
    tls: bool,
    tls_ca: Path | None,
    tls_cert: Path | None,
    tls_key: Path | None,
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

    from gateway.client.endpoint import tls_context
    from gateway.client.send import send
    from gateway.client.target import find_target

    context = tls_context(tls_ca, tls_cert, tls_key) if tls or tls_ca or tls_cert or tls_key else None
    target = find_target(data, config, connect, host, port, context)
    with closing(send(target, fields, session, wait, as_json)) as output:
        for text in output:
            click.echo(text)
