"""What a restart keeps, and what a changed configuration may not do to it."""

import pytest

from gateway.errors import UserError
from gateway.settings.load import settings_from_dict
from gateway.venues.utp.lit import LitModel
from tests.support.market import Market

DEFAULTS = """
    defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=49 Rule80A=1
    defaults G Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=49
    defaults F Symbol=ACME"""


@pytest.fixture
def market():
    market = Market()
    market.run(DEFAULTS)
    return market


def test_identifiers_go_on_and_finished_orders_are_remembered(market):
    market.run("""
        MEMBER1 sends D ClOrdID=A1
        MEMBER1 expects 8 OrderID=>order ExecID=>execution
        MEMBER2 sends D ClOrdID=S1 Side=2
        MEMBER1 sends D ClOrdID=A2
        MEMBER1 skips
        restart
        MEMBER1 sends F ClOrdID=C1 OrigClOrdID=A1
        MEMBER1 expects 9 ErrorCode=20411 OrderID=$order
        MEMBER1 sends D ClOrdID=A2
        MEMBER1 expects 8 ErrorCode=20142 ExecID!=$execution
        MEMBER1 sends D ClOrdID=A3
        MEMBER1 expects 8 ExecType=0 OrderID!=$order
        operator trades returns count=1""")


def test_every_switch_and_price_is_kept(market):
    market.run("""
        operator set-phase id=NC phase=call
        operator set-class-entry id=BD enabled=false
        operator set-phase-entry id=EQ phase=tal enabled=false
        operator set-collars id=EQ dynamic=off static=2.5
        operator set-self-trade-prevention id=EQ policy=cancel-incoming
        operator set-instrument-entry symbol=BOLT enabled=false
        operator set-instrument-state symbol=RARE state=closed
        operator set-reference-price symbol=ACME price=51.5
        operator set-firm-entry firm=FIRM2 enabled=false
        operator set-rights firm=FIRM1 id=NC rights=buy
        operator set-market-maker firm=FIRM1 symbol=ACME enabled=true
        operator set-capacity capacity=0""")
    tables = ("classes", "instruments", "firms", "books")
    before = [market.operate(table) for table in tables]
    assert all(rows != Market().operate(table) for table, rows in zip(tables, before, strict=True))
    market.restart()
    assert [market.operate(table) for table in tables] == before
    market.run("MEMBER1 sends D ClOrdID=A1\nMEMBER1 expects 8 ErrorCode=20397")


def test_a_collar_breach_can_be_confirmed_after_a_restart(market):
    market.run("""
        MEMBER2 sends D ClOrdID=S1 Side=2 Price=56
        MEMBER1 sends D ClOrdID=A1 Price=56
        MEMBER1 expects 8 ErrorCode=20428 OrderID=>id
        restart
        MEMBER1 sends G ClOrdID=A2 OrigClOrdID=A1 OrderID=$id Price=56 ConfirmFlag=1
        MEMBER1 finds 8 LastPx=56""")


def test_parked_and_timed_orders_still_wait_for_their_moment(market):
    market.run("""
        MEMBER1 sends D ClOrdID=CLOSE TimeInForce=7
        MEMBER1 sends D ClOrdID=TIMED TimeInForce=6 ExpireTime=${now+1m}
        MEMBER1 skips
        restart
        operator book symbol=ACME returns bids.count=1
        wait 1m
        MEMBER1 expects 8 ClOrdID=TIMED ExecType=C
        operator set-phase id=EQ phase=closing-call
        operator book symbol=ACME returns bids.0.cl_ord_id=CLOSE""")


def test_a_crash_counts_as_a_disconnect(market):
    market.run("""
        MEMBER1 sends D ClOrdID=A1 CancelOnDisconnect=1
        MEMBER1 skips
        restart
        MEMBER1 expects 8 ClOrdID=A1 ExecType=4""")


def test_an_order_stays_when_the_rules_that_admitted_it_change(market):
    market.run("MEMBER1 sends D ClOrdID=A1 Price=49.01 OrderQty=7")
    market.restart("utp.instruments.ACME = { tick = 0.05, lot = 10 }")
    market.run("MEMBER2 sends D ClOrdID=S1 Side=2\nMEMBER2 finds 8 LastQty=7 LastPx=49.01")


def test_an_edited_phase_is_followed_with_its_auction(market):
    market.run("""
        MEMBER1 sends D ClOrdID=A1 Symbol=RARE Price=10
        MEMBER2 sends D ClOrdID=S1 Symbol=RARE Price=10 Side=2
        MEMBER1 skips""")
    market.restart("utp.classes.AU.auction_only = false")
    market.run("MEMBER1 finds 8 LastPx=10 OrdStatus=2")


def test_an_instrument_that_the_configuration_reopens_has_the_auction_it_missed(market):
    market.run("""
        operator set-phase id=EQ phase=call
        MEMBER1 sends D ClOrdID=A1
        MEMBER2 sends D ClOrdID=S1 Side=2""")
    market.restart("utp.instruments.ACME.closed = true")
    market.run("operator set-phase id=EQ phase=continuous\noperator trades returns count=0")
    market.restart("utp.instruments.ACME.closed = false")
    market.run("operator trades returns count=1 0.price=49")


def test_prices_follow_a_change_of_decimals_when_no_order_is_live(market):
    market.run("MEMBER1 sends D ClOrdID=A1 Price=49.5\nMEMBER2 sends D ClOrdID=S1 Side=2")
    market.restart("utp.instruments.ACME.decimals = 2")
    market.run("""
        operator instruments returns 0.last_price=49.5 0.vwap=49.5
        MEMBER1 sends H ClOrdID=A1
        MEMBER1 finds 8 ExecTransType=3 Price=49.5 AvgPx=49.5""")


def small_market(session="MEMBER1", firm="FIRM1", symbol="ACME", class_id="EQ", decimals=3, acts_for="FIRM1"):
    instrument = {"class": class_id, "decimals": decimals, "tick": 0.01, "reference": 50}
    utp = {"firms": {firm: {}, "OTHER": {}}, "classes": {class_id: {}}, "instruments": {symbol: instrument}}
    return settings_from_dict({"sessions": {session: {"firm": acts_for if firm == "FIRM1" else firm}}, "utp": utp})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"symbol": "NEW"}, "in ACME, which is no longer"),
        ({"session": "NEW"}, "of the session MEMBER1"),
        ({"firm": "NEW"}, "of the firm FIRM1"),
        ({"acts_for": "OTHER"}, "may no longer act"),
        ({"decimals": 2}, "had 3 decimals"),
        ({"class_id": "XX"}, "the class EQ"),
    ],
)
def test_a_configuration_that_would_lose_a_live_order_is_refused(change, words):
    market = Market(settings=small_market())
    market.run(f"{DEFAULTS}\nMEMBER1 sends D ClOrdID=A1")
    with pytest.raises(UserError, match=f"1 live UTP order.*{words}"):
        market.harness.restart(small_market(**change))
    market.harness.restart(small_market())
    assert [row["cl_ord_id"] for row in market.operate("orders")] == ["A1"]


def test_a_failure_inside_a_replace_is_a_technical_error_and_leaves_the_order(market, monkeypatch):
    market.run("MEMBER1 sends D ClOrdID=A1\nMEMBER1 skips")
    market.harness.tolerate_technical_errors = True
    monkeypatch.setattr(LitModel, "execute", lambda *_: 1 / 0)
    market.run("""
        MEMBER1 sends G ClOrdID=A2 OrigClOrdID=A1 Price=48
        MEMBER1 expects 9 ErrorCode=20404 CxlRejReason=1 Text="Technical error" OrdStatus=0
        operator book symbol=ACME returns bids.0.cl_ord_id=A1 bids.0.price=49""")
