"""The commands agree with each other, and their help is complete and light."""

import subprocess
import sys
from collections import defaultdict

import click
import pytest

from gateway.cli import COMMANDS, main


def options(command=main):
    context = click.Context(command)
    yield from (each for each in command.params if isinstance(each, click.Option))
    for name in command.list_commands(context) if isinstance(command, click.Group) else ():
        yield from options(command.get_command(context, name))


def test_a_flag_has_one_metavar_in_every_command():
    metavars = defaultdict(set)
    for option in options():
        metavars[option.opts[-1]].add(option.metavar)
    assert {flag: each for flag, each in metavars.items() if len(each) > 1} == {}


def test_every_option_is_described_and_shows_its_default_in_one_way():
    assert [each.opts for each in options() if not each.help or "Default:" in each.help or each.show_default] == []


def test_help_imports_nothing_heavy():
    script = f"""
import sys
from gateway.cli import main
for name in {[name for name in COMMANDS if name != "ctl"]}:
    main([name, "--help"], standalone_mode=False)
print(*sys.modules, file=sys.stderr)
"""
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stderr.split()
    heavy = {"aiohttp", "asyncio", "jinja2", "loguru", "rich", "sqlite3", "ssl", "gateway.venues", "gateway.rejects"}
    assert heavy.intersection(loaded) == set()


@pytest.mark.parametrize(
    ("words", "problem"),
    [
        ("scenario run utp --tls", "go with --connect"),
        ("replay some.log --tls-ca ca.pem", "go with --connect"),
        ("replay some.log --tls-key my.key", "--tls-key goes with --tls-cert"),
    ],
)
def test_a_tls_flag_that_would_do_nothing_is_refused(fixgw, words, problem):
    result = fixgw(*words.split())
    assert result.exit_code == 2 and problem in result.stderr
