"""A real server and a strict QuickFIX client, which fails the test if it refuses a message."""

from contextlib import contextmanager

from gateway.client.starter import write_starter
from tests.support.quickfix_client import QuickFixClient, require_quickfix, stock_dictionaries
from tests.support.server import ServerProcess, demo_with

SESSIONS = """
[sessions.BUYER]
venue = "tcs"
version = "FIX.4.4"
firm = "FIRM1"
dialect = "{dialect}"

[sessions.SELLER]
venue = "tcs"
version = "FIX.5.0SP2"
firm = "FIRM2"
dialect = "{dialect}"
"""
TERMS = "55=ACME|32=100|31=50|570=N"


@contextmanager
def connected(server, config, stock=False):
    home = server.directory / "client"
    write_starter(home, config, ["BUYER", "SELLER"], server.port, force=True)
    cfg = home / "client.cfg"
    if stock:
        ours = str(home.resolve() / "dictionaries")
        assert ours in cfg.read_text()
        cfg.write_text(cfg.read_text().replace(ours, str(stock_dictionaries())))
    with QuickFixClient(cfg) as client:
        client.await_logon("BUYER", "SELLER")
        yield client


def declare(client):
    """Returns the refusal of a first try."""
    (refusal,) = client.ask("BUYER", "35=AE|571=B1|55=NOPE|32=100|31=50|552=1|54=8|37=NONE")
    buy = "552=1|54=1|37=NONE|453=2|448=FIRM2|447=D|452=17|448=ALPHA|447=D|452=13|1=A|581=1|576=1|577=8"
    (ack,) = client.ask("BUYER", f"35=AE|571=B1|{TERMS}|{buy}")
    (notice,) = client.answers("SELLER")
    assert (notice[856], notice[54], notice[1003]) == ("1", "2", ack[818])
    return refusal


def match_and_cancel(server, client):
    client.send("SELLER", f"35=AE|571=S1|{TERMS}|552=1|54=2|453=1|448=FIRM1|447=D|452=17")
    assert [each[150] for each in client.await_reports("SELLER", 2)] == ["F", "F"]
    (trade,) = client.await_reports("BUYER", 1)
    assert (trade[150], trade[572], trade[1]) == ("F", "B1", "A")
    server.call("DELETE", f"/api/tcs/declarations/{trade[818]}")
    assert [client.await_reports(name, 1)[0][150] for name in ("BUYER", "SELLER")] == ["H", "H"]


def test_a_declaration_is_matched_after_the_server_was_killed(tmp_path):
    require_quickfix()
    option, config = demo_with(tmp_path, SESSIONS.format(dialect="tcs"), venues=["tcs"])
    with ServerProcess(tmp_path, option, config) as server:
        with connected(server, config) as client:
            assert declare(client)[9955] == "121"
        server.kill()
        server.start()
        with connected(server, config) as client:
            match_and_cancel(server, client)


def test_plain_members_trade_with_the_stock_dictionaries(tmp_path):
    require_quickfix()
    option, config = demo_with(tmp_path, SESSIONS.format(dialect="fix"), venues=["tcs"])
    with ServerProcess(tmp_path, option, config) as server, connected(server, config, stock=True) as client:
        assert declare(client)[751] == "2"
        match_and_cancel(server, client)
