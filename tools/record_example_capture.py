"""Records examples/captures/demo.log: half a minute of two members trading on the demo market."""

import tempfile
from pathlib import Path

from gateway import resources
from gateway.captures.export import export, open_journal
from gateway.scenarios.harness import Harness
from gateway.scenarios.parser import parse_scenarios
from gateway.scenarios.player import Player
from gateway.scenarios.values import parse_moment
from gateway.settings.load import load_settings
from gateway.store.journal import Journal

START = parse_moment("2026-03-02T09:00:00Z")
MORNING = """
defaults D HandlInst=1 Symbol=ACME OrdType=2 TimeInForce=0 Rule80A=1 TransactTime=$now
scenario A morning
MEMBER1 logs on HeartBtInt=300 ResetSeqNumFlag=Y
MEMBER2 logs on HeartBtInt=300 ResetSeqNumFlag=Y
MEMBER1 sends D ClOrdID=A1 Side=1 OrderQty=300 Price=49.9
MEMBER1 expects 8 ExecType=0 OrderID=>first
MEMBER2 sends D ClOrdID=B1 Side=2 OrderQty=200 Price=50.1
MEMBER1 sends D ClOrdID=A2 Side=1 OrderQty=100 Price=49.005
MEMBER1 sends D ClOrdID=A3 Side=1 OrderQty=100 Price=49.01
MEMBER1 sends G ClOrdID=A4 OrigClOrdID=A1 OrderID=$first Symbol=ACME Side=1 OrderQty=300 OrdType=2 Price=49.95
MEMBER2 sends D ClOrdID=B2 Side=2 OrderQty=100 Price=49.95
MEMBER2 sends D ClOrdID=B3 Side=2 OrderQty=50 Price=50.23
MEMBER2 sends D ClOrdID=B4 Symbol=BOLT Side=1 OrderQty=25 Price=20
MEMBER2 sends D ClOrdID=B5 Symbol=BOLT Side=1 OrderQty=30 Price=20
MEMBER1 sends D ClOrdID=A5 Symbol=BOLT Side=2 OrderQty=30 OrdType=1
MEMBER1 sends D ClOrdID=A6 Symbol=AMCE Side=1 OrderQty=100 Price=50
MEMBER2 sends D ClOrdID=B6 Side=2 OrderQty=100 Price=51 TimeInForce=6 ExpireTime=${now+3s}
MEMBER1 sends D ClOrdID=A7 Symbol=BOLT Side=2 OrderQty=100 Price=20.52
MEMBER1 sends F ClOrdID=A8 OrigClOrdID=A4 OrderID=$first Symbol=ACME Side=1
MEMBER2 sends F ClOrdID=B7 OrigClOrdID=B2 Symbol=ACME Side=2
MEMBER1 logs out
MEMBER2 logs out
"""
PAUSE = 1_375_000_000


def main() -> None:
    (scenario,) = parse_scenarios(MORNING)
    with tempfile.TemporaryDirectory() as folder:
        harness = Harness(load_settings(), START, Journal.open(Path(folder)))
        player = Player(harness)
        for step in scenario.steps:
            player.play(step)
            harness.wait(PAUSE)
        harness.journal.close()
        with open_journal(Path(folder)) as journal, (resources.CAPTURES / "demo.log").open("wb") as file:
            print(export(journal, file))


if __name__ == "__main__":
    main()
