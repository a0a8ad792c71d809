from contextlib import ExitStack, contextmanager

import pytest

from gateway.client.starter import write_starter
from tests.support.quickfix_client import QuickFixClient, require_quickfix, stock_dictionaries
from tests.support.server import ServerProcess, demo_with

MORE_SESSIONS = """
[sessions.E2E50]
version = "FIX.5.0SP2"
firm = "FIRM1"

[sessions.STOCK42]
version = "FIX.4.2"
firm = "FIRM1"
dialect = "fix"

[sessions.STOCK50]
version = "FIX.5.0SP2"
firm = "FIRM1"
dialect = "fix"
"""


@contextmanager
def _trading(directory, sessions, engine="builtin", toml="", stock=False):
    require_quickfix()
    arguments = demo_with(directory, toml + MORE_SESSIONS)
    with ExitStack() as stack:
        server = stack.enter_context(ServerProcess(directory, *arguments, "--engine", engine))
        home = directory / "client"
        write_starter(home, arguments[1], sessions, server.port)
        cfg = home / "client.cfg"
        if stock:
            cfg.write_text(cfg.read_text().replace(str(home.resolve() / "dictionaries"), str(stock_dictionaries())))
        client = stack.enter_context(QuickFixClient(cfg))
        client.await_logon(*sessions)
        yield server, client
        assert "Traceback" not in server.log()


@pytest.fixture(scope="session")
def trading():
    """Starts a server, and a QuickFIX client that logs on with the client.cfg of `fixgw init`."""
    return _trading
