"""Runs the gateway and its baselines in turn. bench/run.sh sets up what this needs."""

import gc
import os
import platform
import sys
import tempfile
from pathlib import Path

import click

from bench import report
from bench.load import WrongAnswerError
from bench.measures import MEASURES
from bench.servers import GATEWAY, available_servers


@click.command(context_settings={"help_option_names": ["-h", "--help"]})
@click.argument("measures", nargs=-1, type=click.Choice(list(MEASURES)))
@click.option("--rounds", type=click.IntRange(1), default=5, show_default=True)
@click.option("--scale", type=click.FloatRange(0.01, 2), default=1.0, help="Scales the work, for a quick look.")
@click.option("--no-baselines", is_flag=True, help="Measure the gateway alone.")
def main(measures: tuple[str, ...], rounds: int, scale: float, no_baselines: bool) -> None:
    """Take the named measures, or all. Exits with 1 if a target is missed, and with 2 on a wrong answer."""
    gc.disable()  # a pause of the load process would count against the server
    results: dict[str, dict[str, list[float]]] = {}
    with tempfile.TemporaryDirectory(prefix="fixgw-bench-") as build_directory:
        servers = available_servers(Path(build_directory))[: 1 if no_baselines else None]
        for number in range(1, rounds + 1):
            for name in measures or MEASURES:
                click.echo(f"Round {number} of {rounds}: {name}", err=True)
                for server in servers:
                    if server.name == GATEWAY or MEASURES[name].has_baselines:
                        for figure, value in MEASURES[name].run(server, scale).items():
                            results.setdefault(figure, {}).setdefault(server.name, []).append(value)
    machine = f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}"
    click.echo(f"{rounds} round(s) at scale {scale:g} on {machine}\n")
    click.echo(report.figures_table(results, [server.name for server in servers]))
    click.echo(f"\n{report.targets_table(results)}")
    sys.exit(0 if all(met for _, _, met in report.verdicts(results)) else 1)


if __name__ == "__main__":
    try:
        main(prog_name="bench/run.sh")
    except (WrongAnswerError, ChildProcessError) as error:
        click.echo(f"bench: {error}", err=True)
        sys.exit(2)
