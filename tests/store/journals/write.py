"""Writes the sample journal of a new format: `python -m tests.store.journals.write`. A released one never changes."""

import gzip
import tempfile
from contextlib import closing
from pathlib import Path

from gateway.store import schema
from gateway.store.journal import Journal
from tests.support.market import Market

HISTORY = """
defaults D Symbol=ACME Side=buy OrderQty=100 OrdType=2 Rule80A=1
MEMBER1 sends D ClOrdID=FIRST Price=49.5
MEMBER1 sends D ClOrdID=ICEBERG Price=49.5 OrderQty=1000 MaxFloor=300 TimeInForce=1
MEMBER1 sends D ClOrdID=STOP OrdType=3 StopPx=51
MEMBER1 sends D ClOrdID=TIMED Price=48 TimeInForce=6 ExpireTime=20260302-10:00:00
MEMBER1 sends D ClOrdID=GONE Price=47
MEMBER1 sends F ClOrdID=CANCEL OrigClOrdID=GONE Symbol=ACME
MEMBER1 sends D ClOrdID=REFUSED Price=49.005
MEMBER1 sends Ue ClOrdID=DARK Symbol=DUSK Side=buy OrderQty=100000 OrdType=2 Price=50 Rule80A=1 DarkIndicator=1
MEMBER1 finds 8 ClOrdID=DARK ExecType=0
MEMBER1 skips
MEMBER1 logs out
MEMBER2 sends D ClOrdID=SELL Side=sell OrderQty=40 Price=49.5
ISSUER sends US ClOrdID=QUOTE NoQuoteEntries=1 [Symbol=CALL BidPx=1.98 OfferPx=2.02 BidSize=500 OfferSize=400]
TCS1 sends AE TradeReportID=D1 Symbol=ACME LastQty=100 LastPx=49.5 NoSides=1 \\
    [Side=buy NoPartyIDs=1 PartyID=FIRM2 PartyRole=ContraFirm]
POWER1 sends D ClOrdID=POWER Symbol=13-14 SecurityExchange=AMP Account=BG1 OrderQty=2.5 Price=-3.25 !Rule80A
operator set-phase id=NC phase=call
operator set-firm-entry firm=FIRM3 enabled=false
operator inject session=MEMBER44 code=20404
operator advance-clock by=1m
"""

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as directory:
        with closing(Journal.open(Path(directory))) as journal:
            Market(journal=journal, clock="2026-03-02T09:00:00Z").run(HISTORY)
        with Path(__file__).with_name(f"format-{schema.FORMAT_VERSION}.sqlite.gz").open("xb") as sample:
            sample.write(gzip.compress(journal.path.read_bytes(), mtime=0))
