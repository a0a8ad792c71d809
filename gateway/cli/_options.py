"""The options that several commands have, so that each reads and behaves alike in all of them."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from gateway.cli import _completion
from gateway.core.address import DEFAULT_DATA_DIR

if TYPE_CHECKING:
    from ssl import SSLContext

Function = Callable[..., Any]
Decorator = Callable[[Function], Function]

# This only tells the shell what to complete. The code that opens a path says what is wrong with it.
PATH = click.Path(path_type=Path, readable=False)
DIALECTS = "utp-2.17, utp-0.7, tcs, m7-6.8, fix, or a dialect file."

_PORT = click.IntRange(1, 65535)
_PORT_OR_0 = click.IntRange(0, 65535)


class _Option(click.Option):
    def get_help_extra(self, ctx: click.Context) -> Any:
        """Without a number's bounds, which would stand in a second bracket beside the default."""
        return {key: value for key, value in super().get_help_extra(ctx).items() if key != "range"}


def option(*names: str, about: str, otherwise: object = None, **details: Any) -> Decorator:
    """`otherwise` describes a default that is worked out later. It is shown as a fixed one is."""
    if details.get("multiple"):
        about += " May be repeated."
    shown = details.get("default", otherwise)
    if shown is not None:
        about += f"  [default: {shown}]"
    return click.option(*names, cls=_Option, help=about, **details)


def file(*names: str, about: str) -> Decorator:
    return option(*names, type=PATH, metavar="FILE", about=about)


def config(about: str = "A gateway.toml or its directory.", otherwise: str | None = "the demo market") -> Decorator:
    return option("--config", type=PATH, metavar="PATH", about=about, otherwise=otherwise)


def data(about: str = "The gateway's data directory.") -> Decorator:
    return option("--data", type=PATH, metavar="DIR", default=DEFAULT_DATA_DIR, about=about)


def host(about: str = "The gateway's host.", otherwise: str = "the running gateway's") -> Decorator:
    return option("--host", metavar="HOST", about=about, otherwise=otherwise)


def port(about: str = "The gateway's FIX port.", otherwise: str = "the running gateway's") -> Decorator:
    return option("--port", type=_PORT, metavar="PORT", about=about, otherwise=otherwise)


def http_port(about: str = "The gateway's control port.") -> Decorator:
    return option("--http-port", type=_PORT, metavar="PORT", about=about, otherwise="the running gateway's")


def session(about: str, otherwise: str) -> Decorator:
    return option("--session", metavar="COMPID", about=about, otherwise=otherwise)


def sessions(about: str, otherwise: str | None = None) -> Decorator:
    return option("--session", "sessions", metavar="COMPID", multiple=True, about=about, otherwise=otherwise)


def dialect(*names: str, about: str, **details: Any) -> Decorator:
    names = names or ("--dialect",)
    return option(*names, metavar="DIALECT", shell_complete=_completion.dialects, about=about, **details)


def connect(about: str) -> Decorator:
    return option("--connect", metavar="HOST:PORT", about=about)


def json(about: str) -> Decorator:
    return option("--json", "as_json", is_flag=True, about=about)


# A report is written last, so a path that cannot take it is refused before a long run.
_REPORT = click.Path(path_type=Path, dir_okay=False, readable=False, writable=True)
junit = option("--junit", type=_REPORT, metavar="FILE", about="Write the result as JUnit XML.")
html = option("--html", type=_REPORT, metavar="FILE", about="Write the result as one self-contained page.")


def listening(function: Function) -> Function:
    """--host, --port and --http-port of a command that runs the acceptor."""
    configured = "as configured, else"
    return _with(
        function,
        host("Where the FIX port listens.", f"{configured} 127.0.0.1"),
        option(
            "--port",
            type=_PORT_OR_0,
            metavar="PORT",
            about="The FIX port; 0 takes a free one.",
            otherwise=f"{configured} 9878",
        ),
        option(
            "--http-port",
            type=_PORT_OR_0,
            metavar="PORT",
            about="The port of the console and the API.",
            otherwise=f"{configured} 9879",
        ),
    )


class Tls(NamedTuple):
    wanted: bool
    authority: Path | None
    certificate: Path | None
    key: Path | None

    def context(self) -> "SSLContext | None":
        from gateway.client.endpoint import tls_context

        return tls_context(self.authority, self.certificate, self.key) if self.wanted else None


def tls(function: Function) -> Function:
    """The four TLS flags of a client. The command gets them as one `tls: Tls`."""

    @functools.wraps(function)
    def gathered(*, tls: bool, tls_ca: Path | None, tls_cert: Path | None, tls_key: Path | None, **rest: Any) -> Any:
        if tls_key and not tls_cert:
            raise click.UsageError("--tls-key goes with --tls-cert")
        return function(tls=Tls(bool(tls or tls_ca or tls_cert), tls_ca, tls_cert, tls_key), **rest)

    return _with(
        gathered,
        option("--tls", is_flag=True, about="Speak TLS, and trust the system's authorities."),
        file("--tls-ca", about="Speak TLS, and trust this PEM file."),
        file("--tls-cert", about="Speak TLS, and show this client certificate."),
        file("--tls-key", about="The key of --tls-cert, if that file does not hold it."),
    )


def _with(function: Function, *options: Decorator) -> Function:
    for each in reversed(options):
        function = each(function)
    return function
