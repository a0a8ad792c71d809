"""fixgw replay"""

from pathlib import Path
from typing import Any

import click

from gateway.cli import _options


@click.command("replay")
@click.argument("paths", metavar="FILE...", nargs=-1, type=_options.PATH)
@_options.config()
@_options.option(
    "--set", "overrides", multiple=True, metavar="KEY=VALUE", about="Change one setting, written as in TOML."
)
@_options.connect("Replay against this acceptor, not in this process.")
@_options.option(
    "--speed", metavar="N|max", about="With --connect: N times the recorded pace, or flat out.", otherwise="max"
)
@_options.tls
@_options.sessions("Replay only this client's sessions.")
@_options.option("--client", "clients", multiple=True, metavar="COMPID", about="Say which side is the client.")
@_options.option("--map", "maps", multiple=True, metavar="OLD=NEW", about="Replay a CompID under another name.")
@_options.option("--ignore", multiple=True, metavar="FIELDS", about="Do not compare these, such as Text,151.")
@click.option("--strict", is_flag=True, help="Count fields and reports that only one venue ever sends.")
@_options.json("Print the result as JSON.")
@_options.junit
@_options.html
@_options.file("--to-scenario", about="Write the capture as a scenario file.")
@_options.file("--write-config", about="Write what was inferred as a configuration to edit.")
def command(paths: tuple[Path, ...], connect: str | None, tls: _options.Tls, **given: Any) -> None:
    """Send a capture's requests again, and compare the answers with the recorded ones.

    FILE is a log, a packet capture or a gateway's data directory. Sessions and instruments that the configuration
    lacks are inferred from it. Exit status 1 means that answers differ.

    \b
    Examples:
      fixgw replay examples/captures/demo.log
      fixgw replay fixgw-data --set utp.instruments.ACME.tick=0.05 --html report.html
      fixgw replay uat.pcap --connect 127.0.0.1:9878 --map CLIENT1=MEMBER1 --speed 10
    """
    from gateway.captures.output import refuse_to_overwrite
    from gateway.captures.source import capture_paths
    from gateway.client.endpoint import Endpoint
    from gateway.replay.connected import parse_speed
    from gateway.replay.outputs import Outputs
    from gateway.replay.routes import parse_map
    from gateway.replay.run import ReplayOptions, replay

    if connect is None and (given["speed"] or tls.wanted):
        raise click.UsageError("--speed and --tls go with --connect")
    if connect is not None and (given["overrides"] or given["to_scenario"] or given["write_config"]):
        raise click.UsageError("--set, --to-scenario and --write-config do not go with --connect")
    options = ReplayOptions(
        config=given["config"],
        overrides=given["overrides"],
        endpoint=None if connect is None else Endpoint.parse(connect, tls.context()),
        speed=parse_speed(given["speed"] or "max"),
        comp_ids=parse_map(given["maps"]),
        clients=given["clients"],
        sessions=given["sessions"],
        ignored=given["ignore"],
        strict=given["strict"],
    )
    outputs = Outputs(given["as_json"], given["junit"], given["html"], given["to_scenario"], given["write_config"])
    refuse_to_overwrite(outputs.paths, [*paths, options.config])
    report, inference = replay(capture_paths(paths), options)
    click.echo(outputs.write(report, inference))
    raise SystemExit(1 if report.differs else 0)
