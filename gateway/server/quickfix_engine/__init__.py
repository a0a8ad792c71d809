"""`fixgw serve --engine quickfix`: the same venues and journal behind QuickFIX's own acceptor."""

import importlib.util
import sys
from pathlib import Path

from gateway.errors import UserError
from gateway.server.server import Server
from gateway.settings.model import Settings


def quickfix_server(settings: Settings, data_dir: Path, config: Path | None, quickfix_config: Path | None) -> Server:
    if importlib.util.find_spec("quickfix") is None:
        raise UserError(
            f"--engine quickfix needs the quickfix extra: {sys.executable} -m pip install 'quickfix==1.16.0' "
            "(or install fix-gateway[quickfix]). It needs a C++ compiler, and about 13 minutes"
        )
    if sys.platform == "win32":
        raise UserError("--engine quickfix does not run on Windows; use the builtin engine")
    if settings.server.tls_certificate:
        raise UserError("server.tls_certificate: --engine quickfix has no TLS; use the builtin engine")
    from gateway.server.quickfix_engine.server import QuickFixServer

    return QuickFixServer(settings, data_dir, config, quickfix_config)
