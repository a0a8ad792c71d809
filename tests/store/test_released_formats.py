"""Every released format opens whole. journals/write.py shows what each sample holds."""

import gzip
from contextlib import closing
from pathlib import Path

import pytest

from gateway.store import schema
from gateway.store.journal import Journal
from tests.support.market import Market


@pytest.fixture(params=range(1, schema.FORMAT_VERSION + 1))
def market(request, tmp_path):
    sample = Path(__file__).parent / "journals" / f"format-{request.param}.sqlite.gz"
    (tmp_path / schema.FILE_NAME).write_bytes(gzip.decompress(sample.read_bytes()))
    with closing(Journal.open(tmp_path)) as journal:
        market = Market(journal=journal, clock="2026-03-02T09:01:00Z")
        market.run("defaults D Symbol=ACME Side=sell OrderQty=100 OrdType=2 Rule80A=1")
        yield market


def test_messages_and_sequence_numbers_are_there(market):
    journal = market.harness.journal
    # MEMBER1 sent a Logon, eight requests and a Logout. It was sent as many, and then a fill while it was away.
    assert journal.sequence_numbers("MEMBER1") == (11, 12)
    ((_, fill),) = journal.sent("MEMBER1", 11, 11)
    assert b"\x0111=FIRST\x01" in fill
    assert b"\x0132=40\x01" in fill
    assert [(note.cause, note.code) for note in market.rejects()] == [("price_off_tick", 20380)]


def test_utp_orders_go_on_where_they_were(market):
    market.run("""
        MEMBER1 logs on ResetSeqNumFlag=Y
        MEMBER2 logs on ResetSeqNumFlag=Y
        MEMBER1 skips
        MEMBER2 sends D ClOrdID=MORE Price=49.5
        MEMBER1 expects 8 ClOrdID=FIRST LastQty=60 CumQty=100 OrdStatus=2
        MEMBER1 expects 8 ClOrdID=ICEBERG LastQty=40 LeavesQty=960
        MEMBER1 sends F ClOrdID=C1 OrigClOrdID=STOP Symbol=ACME
        MEMBER1 expects 8 OrigClOrdID=STOP ExecType=4 OrderID=3
        MEMBER1 sends F ClOrdID=C2 OrigClOrdID=DARK Symbol=DUSK
        MEMBER1 expects 8 OrigClOrdID=DARK ExecType=4
        MEMBER1 sends F ClOrdID=C3 OrigClOrdID=GONE Symbol=ACME
        MEMBER1 expects 9 OrdStatus=4
        wait 1h
        MEMBER1 expects 8 ClOrdID=TIMED OrdStatus=C
        operator book symbol=CALL returns bids.0.price=1.98 asks.0.leaves=400
    """)


def test_tcs_and_m7_go_on_where_they_were(market):
    market.run("""
        TCS2 logs on ResetSeqNumFlag=Y
        TCS2 sends AE TradeReportID=R1 TradeReportType=2 SecondaryTradeReportRefID=1
        TCS2 finds AR TrdRptStatus=Accepted ExecType=Trade
        POWER2 logs on ResetSeqNumFlag=Y
        POWER2 sends D ClOrdID=S Symbol=13-14 SecurityExchange=AMP Account=BG2 OrderQty=5 Price=-4 !Rule80A
        POWER2 finds 8 ClOrdID=S LastQty=2.5 LastPx=-3.25
    """)


def test_the_operators_changes_hold(market):
    assert market.operate("clock")["time"] == "2026-03-02T09:02:00.000Z"
    assert {book["symbol"]: book["phase"] for book in market.operate("books")}["ZETA"] == "call"
    assert market.send("MEMBER44", "D ClOrdID=A Price=51")[-1].fields[9955] == "20404"
    assert market.send("MAKER", "D ClOrdID=A Price=51")[-1].fields[150] == "8"
