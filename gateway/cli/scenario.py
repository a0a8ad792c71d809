"""fixgw scenario"""

from pathlib import Path

import click


@click.group("scenario")
def command() -> None:
    """Run scenario files."""


@command.command("run")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--config", type=click.Path(path_type=Path), help="The configuration. [default: the demo market]")
@click.option("-k", "--match", metavar="TEXT", default="", help="Only the scenarios whose title holds this text.")
@click.option("-v", "--verbose", is_flag=True, help="Name each scenario, not only each file.")
@click.option("--junit", metavar="FILE", type=click.Path(path_type=Path), help="Write a JUnit report.")
@click.option("--json", "as_json", is_flag=True, help="Print the verdicts as a JSON array.")
def run(
    paths: tuple[Path, ...], config: Path | None, match: str, verbose: bool, junit: Path | None, as_json: bool
) -> None:
    """Run scenario files, and those under directories, each scenario on a fresh gateway in this process.

    A PATH that does not exist is looked for among the shipped scenarios.

    \b
    Examples:
      fixgw scenario run utp
      fixgw scenario run my-tests/ --config my-venue --junit report.xml
    """
    from gateway.scenarios.batch import in_process, run_batch, select

    scenarios = select(paths, match)
    run_one = in_process(config)
    raise SystemExit(run_batch(scenarios, run_one, click.echo, verbose=verbose, junit=junit, as_json=as_json))
