"""fixgw certify"""

from pathlib import Path
from typing import Any

import click

from gateway.core.address import DEFAULT_DATA_DIR

_PATH = click.Path(path_type=Path)
_FILE = click.Path(path_type=Path, dir_okay=False, writable=True)
_PORT = click.IntRange(0, 65535)


@click.command("certify")
@click.option("--session", help="The client's SenderCompID. Default: the first session of the plan's venue.")
@click.option("--plan", metavar="NAME|FILE", help="utp, m7 or a plan file. Default: that of the session's venue.")
@click.option("--list", "list_only", is_flag=True, help="Print the plan's cases and settings, and stop.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="Change a setting of the plan.")
@click.option("--case", "only", multiple=True, metavar="ID", help="Run only these cases or groups.")
@click.option("--skip", multiple=True, metavar="ID", help="Leave out these cases or groups.")
@click.option("--resume", is_flag=True, help="Keep the last run's verdicts, and run the cases that it left.")
@click.option("--retry", multiple=True, metavar="ID", help="Resume, and run these cases again.")
@click.option("--capture", type=_PATH, metavar="FILE", help="Judge a log, pcap or journal in place of a live client.")
@click.option("--html", type=_FILE, help="Write the report as one self-contained page.")
@click.option("--junit", type=_FILE, help="Write the report as JUnit XML.")
@click.option("--json", "as_json", is_flag=True, help="Print the report as JSON; the rest goes to standard error.")
@click.option("--config", type=_PATH, help="A gateway.toml or its directory. Default: the demo.")
@click.option(
    "--data", type=_PATH, default=DEFAULT_DATA_DIR, metavar="DIR", help="The run is kept in DIR/certification."
)
@click.option("--host", metavar="ADDRESS", help="Where the FIX port listens. Default: 127.0.0.1.")
@click.option("--port", type=_PORT, metavar="PORT", help="The FIX port; 0 takes a free one. Default: 9878.")
@click.option("--http-port", type=_PORT, metavar="PORT", help="The console's port. Default: 9879.")
@click.pass_context
def command(context: click.Context, /, **options: Any) -> None:
    """Certify a member's client: play the exchange, tell the tester what to do, and judge the client's messages.

    Exits with 0 if no case failed and every required one passed, and with 1 otherwise.

    \b
    Examples:
      fixgw certify --session MEMBER1 --html report.html
      fixgw certify --retry refused-replace
      fixgw certify --capture FIX.4.2-MEMBER1-GATEWAY.messages.log
    """
    from gateway.certify.command import Options, certify

    context.exit(0 if certify(Options(**options)) else 1)
