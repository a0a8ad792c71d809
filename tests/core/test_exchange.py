import pytest

from gateway import resources
from gateway.core.clock import parse_time
from gateway.errors import UserError
from gateway.settings.load import settings_from_dict
from gateway.store.records import Shelf
from gateway.textfile import read_toml
from tests.support.market import Market, run_scenarios

ORDER = "defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=50 Rule80A=1\n"


def test_an_unexpected_exception_answers_a_technical_error_and_changes_nothing(monkeypatch):
    market = Market()
    market.harness.tolerate_technical_errors = True
    market.run(ORDER + "MEMBER1 sends D ClOrdID=BUY\nMEMBER1 expects 8 ExecType=0")
    book = market.operate("book", symbol="ACME")
    delete = Shelf.delete

    def fail_once(shelf, key):
        # A filled order leaves its shelf, so by now the book in memory has changed.
        monkeypatch.setattr(Shelf, "delete", delete)
        raise RuntimeError("a fault of ours")

    monkeypatch.setattr(Shelf, "delete", fail_once)
    market.run("""
        MEMBER2 sends D ClOrdID=SELL Side=2
        MEMBER2 expects 8 ExecType=8 ClOrdID=SELL ErrorCode=20404
        MEMBER2 expects nothing
        MEMBER1 expects nothing
    """)
    assert [note.cause for note in market.rejects()] == ["technical_error"]
    assert market.operate("book", symbol="ACME") == book
    market.run("MEMBER2 sends D ClOrdID=SELL Side=2\nMEMBER1 expects 8 ClOrdID=BUY OrdStatus=2 CumQty=100")


def test_a_message_type_that_the_venue_lacks_gets_a_business_reject():
    run_scenarios("""
        MEMBER44 sends V MDReqID=1
        MEMBER44 expects j RefMsgType=V BusinessRejectReason=3
        MEMBER44 sends j RefMsgType=8 BusinessRejectReason=0
        MEMBER44 expects nothing
    """)


def test_a_renumbered_tag_moves_in_both_directions():
    market = Market("tags = { ErrorCode = 8001, ConfirmFlag = 8002 }")
    market.run(ORDER)
    (refusal,) = market.send("MEMBER1", "D ClOrdID=A Price=49.005")
    assert (refusal.fields[8001], 9955 in refusal.fields) == ("20380", False)
    assert market.send("MEMBER1", "D ClOrdID=B 8002=X")[0].fields[150] == "8"
    assert market.send("MEMBER1", "D ClOrdID=C 9930=X")[0].fields[150] == "0"


def test_the_operator_trades_in_a_sessions_name():
    run_scenarios(f"""
        {ORDER}
        MEMBER1 sends D ClOrdID=A
        MEMBER1 expects 8 ExecType=0
        operator submit session=MEMBER2 fields=35=D|55=ACME|54=2|38=40|40=2|44=50|47=1
        MEMBER1 expects 8 ClOrdID=A CumQty=40 LeavesQty=60
        operator submit session=NOBODY fields=35=D fails status=404
        operator submit session=MEMBER2 fields=Symbol=ACME fails status=400
    """)


def test_the_markets_clock_moves_alone_and_survives_a_restart():
    market = Market(clock="2026-03-02T09:00:00Z")
    market.run(ORDER + "MEMBER1 sends D ClOrdID=A TimeInForce=6 ExpireTime=20260302-09:30:00\nMEMBER1 expects 8")
    assert market.operate("advance-clock", by="1h30m")["time"] == "2026-03-02T10:30:00.000Z"
    market.run("MEMBER1 expects 8 ClOrdID=A OrdStatus=C")
    market.operate("set-clock", stopped=True)
    market.restart()
    assert market.gateway.operate("clock", {}, parse_time("2027-01-01")) == {
        "time": "2026-03-02T10:30:00.000Z",
        "stopped": True,
    }


@pytest.mark.parametrize("step", ["advance-clock by=soon", "advance-clock by=99999d", "set-clock time=1066-10-14"])
def test_an_impossible_move_of_the_clock_is_refused(step):
    run_scenarios(f"operator {step} fails status=400")


def test_a_venue_with_live_orders_cannot_leave_the_configuration():
    market = Market()
    market.run(ORDER + "MEMBER1 sends D ClOrdID=A\nMEMBER1 expects 8 ExecType=0")
    with pytest.raises(UserError, match=r"1 live order\(s\) on the venue utp"):
        market.harness.restart(settings_from_dict(read_toml(resources.CONFIG / "m7.toml")))
