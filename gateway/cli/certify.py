"""fixgw certify"""

from typing import Any

import click

from gateway.cli import _completion, _options


@click.command("certify")
@_options.session("The client's SenderCompID.", "the first session of the plan's venue")
@_options.option(
    "--plan",
    metavar="NAME|FILE",
    shell_complete=_completion.plans,
    about="utp, m7 or a plan file.",
    otherwise="that of the session's venue",
)
@click.option("--list", "list_only", is_flag=True, help="Print the plan's cases and settings, and stop.")
@_options.option("--set", "settings", multiple=True, metavar="KEY=VALUE", about="Change a setting of the plan.")
@_options.option("--case", "only", multiple=True, metavar="ID", about="Run only these cases or groups.")
@_options.option("--skip", multiple=True, metavar="ID", about="Leave out these cases or groups.")
@click.option("--resume", is_flag=True, help="Keep the last run's verdicts, and run the cases that it left.")
@_options.option("--retry", multiple=True, metavar="ID", about="Resume, and run these cases again.")
@_options.file("--capture", about="Judge a log, pcap or journal in place of a live client.")
@_options.json("Print the result as JSON; the rest goes to standard error.")
@_options.junit
@_options.html
@_options.config()
@_options.data("The run is kept in DIR/certification.")
@_options.listening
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
