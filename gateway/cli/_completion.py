"""What the shell offers for a value. Each imports what it needs only when the user presses Tab."""

from collections.abc import Iterable
from pathlib import Path

import click
from click.shell_completion import CompletionItem

from gateway import resources
from gateway.core.address import DEFAULT_DATA_DIR


def dialects(context: click.Context, parameter: click.Parameter, typed: str) -> list[CompletionItem]:
    from gateway.rejects.catalogue import SHIPPED

    return _names_or_files(SHIPPED, typed, ".toml")


def plans(context: click.Context, parameter: click.Parameter, typed: str) -> list[CompletionItem]:
    return _names_or_files(sorted(path.stem for path in resources.PLANS.glob("*.plan")), typed, ".plan")


def scenarios(context: click.Context, parameter: click.Parameter, typed: str) -> list[CompletionItem]:
    """One level of the shipped scenarios at a time, as a shell does for files."""
    shipped = _entries(resources.SCENARIOS, typed, ".scenario")
    return _names_or_files((name.removesuffix(".scenario") for name in shipped), typed, ".scenario")


def operations(context: click.Context, parameter: click.Parameter, typed: str) -> list[CompletionItem]:
    """Those of the gateway on the data directory. A key press sends the token to no other host."""
    from gateway.control import ctl_help

    if context.params.get("words"):
        return []
    summaries = ctl_help.summaries(context.params.get("data") or DEFAULT_DATA_DIR)
    return [CompletionItem(name, help=about) for name, about in summaries.items() if name.startswith(typed)]


def _names_or_files(names: Iterable[str], typed: str, suffix: str) -> list[CompletionItem]:
    """A shell offers either our words or its files, so while a name fits we list the files beside it."""
    fitting = [name for name in names if name.startswith(typed)]
    if not fitting:
        return [CompletionItem(typed, type="file")]
    return [CompletionItem(name) for name in dict.fromkeys([*fitting, *_entries(Path(), typed, suffix)])]


def _entries(root: Path, typed: str, suffix: str) -> list[str]:
    """The directories, and the files with this suffix, that continue a relative path."""
    directory, slash, start = typed.rpartition("/")
    if typed.startswith(("/", ".")):
        return []
    try:
        found = [path for path in (root / directory).iterdir() if path.is_dir() or path.suffix.lower() == suffix]
    except OSError:
        return []
    return sorted(directory + slash + p.name for p in found if p.name.startswith(start) and p.name[0] != ".")
