"""HTML reports from templates, in which users' text stays text."""

from pathlib import Path

import jinja2

from gateway.terminal import one_line


def render(template: Path, **values: object) -> str:
    environment = jinja2.Environment(
        autoescape=True, finalize=_printable, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string(template.read_text("utf-8")).render(values)


def _printable(value: object) -> object:
    return one_line(value) if type(value) is str else value
