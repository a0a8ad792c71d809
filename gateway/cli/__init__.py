"""The `fixgw` command. Each subcommand is the `command` of the module of its name, imported only when it runs."""

import importlib
import os
import sys
from typing import Any

import click

from gateway.errors import UserError
from gateway.terminal import one_line

COMMANDS = {
    "serve": "Run the acceptor.",
    "send": "Log on, send one message and print the answers.",
    "init": "Write a configuration to edit, and the client's files.",
    "ctl": "Operate the market of a running gateway.",
    "scenario": "Run scenario files.",
    "explain": "Say what a reject means and how to mend the request.",
    "catalog": "List a dialect's rejects.",
    "translate": "Put a reject into another dialect.",
    "decode": "Print the messages of a log or packet capture.",
    "replay": "Replay a capture and compare the answers.",
    "export": "Write the journal as a QuickFIX-style log.",
    "archive": "Move old days out of the journal.",
    "certify": "Certify a member's client.",
    "password": "Hash a session's password for the configuration.",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"gateway.cli.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, COMMANDS[name]) for name in self.list_commands(ctx)])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except UserError as error:
            click.echo("\n".join(map(one_line, f"fixgw: {error}".split("\n"))), err=True)
            ctx.exit(2)
        except BrokenPipeError:
            # The reader, such as `head`, has seen enough. Python would complain again when it flushes at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)


@click.group("fixgw", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="fix-gateway")
def main() -> None:
    """A FIX acceptor that answers as a real exchange does, down to the exact reject.

    \b
    Start with:
      fixgw serve
      fixgw send '35=D|55=ACME|54=1|38=100|40=2|44=49.005|47=1'

    Exit status: 0 all is well, 1 a check failed or answers differ, 2 wrong usage or unreadable input.
    """
