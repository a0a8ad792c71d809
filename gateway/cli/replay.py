"""fixgw replay"""

from pathlib import Path
from typing import Any

import click

_FILE: dict[str, Any] = {"type": Path, "metavar": "FILE"}


@click.command("replay")
@click.argument("paths", metavar="FILE...", nargs=-1, type=Path)
@click.option("--config", type=Path, metavar="PATH", help="The configuration. [default: the demo market]")
@click.option("--set", "overrides", multiple=True, metavar="KEY=VALUE", help="Change one setting, written as in TOML.")
@click.option("--connect", metavar="HOST:PORT", help="Replay against this acceptor, not in this process.")
@click.option("--speed", metavar="N|max", help="With --connect: N times the recorded pace, or flat out. [default: max]")
@click.option("--tls", is_flag=True, help="With --connect: speak TLS, and trust the system's authorities.")
@click.option("--tls-ca", **_FILE, help="Speak TLS, and trust this PEM file.")
@click.option("--tls-cert", **_FILE, help="Speak TLS, and show this client certificate.")
@click.option("--tls-key", **_FILE, help="The key of --tls-cert, if that file does not hold it.")
@click.option("--session", "sessions", multiple=True, metavar="COMPID", help="Replay only this client's sessions.")
@click.option("--client", "clients", multiple=True, metavar="COMPID", help="Say which side is the client.")
@click.option("--map", "maps", multiple=True, metavar="OLD=NEW", help="Replay a CompID under another name.")
@click.option("--ignore", multiple=True, metavar="FIELDS", help="Do not compare these, such as Text,151.")
@click.option("--strict", is_flag=True, help="Count fields and reports that only one venue ever sends.")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
@click.option("--junit", **_FILE, help="Write a JUnit report.")
@click.option("--html", **_FILE, help="Write a page with both sides' messages side by side.")
@click.option("--to-scenario", **_FILE, help="Write the capture as a scenario file.")
@click.option("--write-config", **_FILE, help="Write what was inferred as a configuration to edit.")
def command(paths: tuple[Path, ...], connect: str | None, **given: Any) -> None:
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
    from gateway.client.endpoint import Endpoint, tls_context
    from gateway.replay.connected import parse_speed
    from gateway.replay.outputs import Outputs
    from gateway.replay.routes import parse_map
    from gateway.replay.run import ReplayOptions, replay

    tls_files = (given["tls_ca"], given["tls_cert"], given["tls_key"])
    wants_tls = given["tls"] or any(tls_files)
    if connect is None and (given["speed"] or wants_tls):
        raise click.UsageError("--speed and --tls go with --connect")
    if connect is not None and (given["overrides"] or given["to_scenario"] or given["write_config"]):
        raise click.UsageError("--set, --to-scenario and --write-config do not go with --connect")
    options = ReplayOptions(
        config=given["config"],
        overrides=given["overrides"],
        endpoint=None if connect is None else Endpoint.parse(connect, tls_context(*tls_files) if wants_tls else None),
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
