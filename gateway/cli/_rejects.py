"""What `explain`, `translate` and `catalog` share."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from gateway.cli import _options

if TYPE_CHECKING:
    from gateway.rejects.translator import Translator

config_option = _options.config("A configuration, for its own dialects and renumbered tags.", None)
request_option = click.option("--request", metavar="TYPE", help="The refused request: D, F, G and so on.")
version_option = _options.option(
    "--fix-version",
    type=click.Choice(["FIX.4.2", "FIX.4.4", "FIX.5.0SP2"], case_sensitive=False),
    metavar="VERSION",
    default="FIX.4.4",
    about="Whose reasons the fix dialect uses: FIX.4.2, FIX.4.4 or FIX.5.0SP2.",
)


def open_dialects(config: Path | None, *wanted: str | None) -> tuple["Translator", list[str | None]]:
    """A translator, and the name of each wanted dialect. One may be given as the path of its file."""
    from gateway.rejects.dialects import Dialects
    from gateway.rejects.messages import ERROR_CODE
    from gateway.rejects.quote_sides import side_tags
    from gateway.rejects.translator import Translator

    dialects, moves = Dialects(), {}
    if config is not None:
        from gateway.settings.load import load_settings

        settings = load_settings(config)
        dialects = Dialects(settings.dialects.files)
        moves = settings.renumbering
    translator = Translator(dialects, moves.get(ERROR_CODE, ERROR_CODE), side_tags(moves))
    return translator, [None if each is None else dialects.resolve(each) for each in wanted]


def read_query(words: tuple[str, ...]) -> str:
    """The arguments as one text, or standard input for `-`."""
    from gateway.rejects.pasted import MAX_CHARACTERS
    from gateway.textfile import wide_or_marked_encoding

    if words != ("-",):
        return " ".join(words)
    data = sys.stdin.buffer.read(4 * MAX_CHARACTERS + 4)
    encoding = wide_or_marked_encoding(data)
    return data.decode(encoding, "replace") if encoding else data.decode("utf-8", "surrogateescape")


def echo_json(value: object) -> None:
    import dataclasses
    import json

    click.echo(json.dumps(value, indent=2, default=dataclasses.asdict))
