"""fixgw decode"""

import sys
from pathlib import Path

import click

from gateway.cli import _options


@click.command("decode")
@click.argument("paths", metavar="FILE...", nargs=-1, type=_options.PATH)
@_options.sessions("Only messages from or to this CompID.")
@_options.option(
    "--type", "msg_types", multiple=True, metavar="TYPE", about="Only these types, such as D,ExecutionReport."
)
@_options.option("--order", "orders", multiple=True, metavar="ID", about="Only the order with this ClOrdID or OrderID.")
@click.option("--rejects", "rejects_only", is_flag=True, help="Only rejects.")
@_options.dialect(about="Also translate each reject into this dialect.")
@click.option("--summary", is_flag=True, help="Print sums by session, type and cause of reject, not the messages.")
@click.option("--long", is_flag=True, help="Print each field on a line of its own, with its tag.")
@_options.json("Print JSON Lines, one object a message.")
@_options.config("A configuration, for its own dialects and renumbered tags.", None)
def command(
    paths: tuple[Path, ...],
    sessions: tuple[str, ...],
    msg_types: tuple[str, ...],
    orders: tuple[str, ...],
    rejects_only: bool,
    dialect: str | None,
    summary: bool,
    long: bool,
    as_json: bool,
    config: Path | None,
) -> None:
    """Print the messages of logs, packet captures or a journal, with names, and explain each reject.

    The kind of file, its delimiter, encoding and compression are detected. FILE may be - for standard input, or a
    gateway's data directory. What is damaged or skipped is counted on standard error.

    \b
    Examples:
      fixgw decode examples/captures/demo.log --summary
      fixgw decode yesterday.pcap.gz --order A1 --dialect fix
      tail -f messages.log | fixgw decode - --rejects
    """
    from gateway.captures.decode import DecodeOptions, Decoder
    from gateway.captures.source import capture_paths

    options = DecodeOptions(sessions, msg_types, orders, rejects_only, dialect, summary, as_json, long)
    decoder = Decoder(options, config)
    raise SystemExit(decoder.run(capture_paths(paths), sys.stdout.buffer, lambda text: click.echo(text, err=True)))
