"""fixgw scenario"""

from pathlib import Path

import click

from gateway.cli import _completion, _options


@click.group("scenario")
def command() -> None:
    """Run scenario files.

    \b
    Example:
      fixgw scenario run utp
    """


@command.command("run")
@click.argument(
    "paths", metavar="PATH...", nargs=-1, required=True, type=_options.PATH, shell_complete=_completion.scenarios
)
@_options.config()
@click.option("-k", "--match", metavar="TEXT", default="", help="Only the scenarios whose title holds this text.")
@click.option("-v", "--verbose", is_flag=True, help="Name each scenario, not only each file.")
@_options.json("Print the verdicts as a JSON array.")
@_options.junit
@_options.connect("Run against this acceptor, not in this process.")
@_options.tls
@click.option("--reset", is_flag=True, help="With --connect: reset the gateway before each scenario.")
@_options.data("With --connect: the gateway's data directory.")
@_options.http_port("With --connect: the gateway's control port.")
@_options.option(
    "--timeout",
    type=click.FloatRange(0.01, 3600),
    default=5,
    metavar="SECONDS",
    about="With --connect: how long to wait for a message.",
)
def run(
    paths: tuple[Path, ...],
    config: Path | None,
    match: str,
    verbose: bool,
    junit: Path | None,
    as_json: bool,
    connect: str | None,
    tls: _options.Tls,
    reset: bool,
    data: Path,
    http_port: int | None,
    timeout: float,
) -> None:
    """Run scenario files, and those under directories, each scenario on a fresh gateway in this process.

    A PATH that does not exist is looked for among the shipped scenarios. With --connect, scenarios meet the acceptor's
    market as it stands, unless --reset is given.

    \b
    Examples:
      fixgw scenario run utp
      fixgw scenario run my-tests/ --config my-venue --junit report.xml
      fixgw scenario run smoke.scenario --connect 127.0.0.1:9878 --reset
    """
    from contextlib import nullcontext

    from gateway.client.target import find_target
    from gateway.scenarios.batch import connected, in_process, run_batch, select

    if connect is None and (reset or http_port or tls.wanted):
        raise click.UsageError("--reset, --http-port and --tls go with --connect")
    scenarios = select(paths, match)
    with (
        nullcontext(in_process(config))
        if connect is None
        else connected(find_target(data, config, connect, tls=tls.context()), data, http_port, timeout, reset)
    ) as run_one:
        status = run_batch(scenarios, run_one, click.echo, verbose=verbose, junit=junit, as_json=as_json)
    if status == 1 and connect and not reset:
        click.echo("These met the acceptor's market as it stood; --reset gives each scenario a fresh one.", err=True)
    raise SystemExit(status)
