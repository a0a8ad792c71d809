"""A real server and a strict QuickFIX client, which fails the test if it refuses a message."""

import pytest

from gateway.client.starter import write_starter
from tests.support.quickfix_client import QuickFixClient, require_quickfix, stock_dictionaries
from tests.support.server import ServerProcess, demo_with

SESSION = """
[sessions.DESK]
venue = "m7"
version = "{version}"
trader = "TRADER1"
dialect = "{dialect}"
"""
ORDER = "55=13-14|207=AMP|1=BG1|40=2|44=-5.25"


@pytest.mark.parametrize(
    ("version", "dialect"), [("FIX.4.2", "m7-6.8"), ("FIX.5.0SP2", "m7-6.8"), ("FIX.4.2", "fix"), ("FIX.4.4", "fix")]
)
def test_quickfix_accepts_every_kind_of_answer(tmp_path, version, dialect):
    require_quickfix()
    option, config = demo_with(tmp_path, SESSION.format(version=version, dialect=dialect), venues=["m7"])
    with ServerProcess(tmp_path, option, config) as server:
        server.call("PUT", "/api/clock", {"time": "2026-03-02T09:00:00Z", "stopped": True})
        home = tmp_path / "client"
        write_starter(home, config, ["DESK"], server.port, force=True)
        cfg = home / "client.cfg"
        if dialect == "fix":
            cfg.write_text(cfg.read_text().replace(str(home.resolve() / "dictionaries"), str(stock_dictionaries())))
        with QuickFixClient(cfg) as client:
            client.await_logon("DESK")

            def types(text):
                return [answer[35] for answer in client.ask("DESK", text) if answer[35] != "B"]

            assert types(f"35=D|11=A|{ORDER}|54=1|38=20|111=5") == ["8"]
            assert types(f"35=D|11=B|{ORDER}|54=2|38=2.5") == ["8"] * 3
            assert types(f"35=D|11=C|{ORDER}|54=2|38=0") == ["8"]
            assert types("35=V|262=V|263=0|264=0|146=1|55=13-14|207=AMP") == ["W"]
            assert types("35=V|262=V|263=0|264=0|146=1|55=NOPE|207=AMP") == ["Y"]
            assert types("35=G|11=A2|41=A|18=S") == ["8"]
            assert types("35=F|11=A3|41=A") == ["9"]
            assert types(f"35=E|66=L|69=NONE|73=2|11=L1|{ORDER}|54=1|38=1|11=L2|{ORDER}|54=1|38=0") == ["8"] * 2
            quote = "35=i|117=Q|1=BG1|207=AMP|296=1|302=1|295=1|299=1|55=16Q2|132=1|133=2|134=5|135=5"
            assert types(quote) == ["b", "8", "8"]
            server.call("POST", "/api/m7/trades/1/cancel")
            assert types("35=H|11=A2") == ["8"] * 3
            if dialect != "fix":
                assert types("35=UMI|11=I") == ["UMT", "UMT", "UMA"]
                assert types("35=UMR|11=R|1003=1") == ["j"]
                assert types("35=BE|923=U|924=1|553=TRADER1") == ["BF"]
                assert types("35=q|11=M|530=7|1373=2") == ["r", "8"]
