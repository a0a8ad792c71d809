import pytest

from gateway.errors import OperationError
from tests.support.market import Market


@pytest.mark.parametrize(
    ("name", "arguments", "status", "words"),
    [
        ("set-phase", {"id": "XX", "phase": "call"}, 404, "no class 'XX'; expected one of EQ"),
        ("set-phase", {"id": "EQ", "phase": "lunch"}, 400, "closing-call"),
        ("set-reference-price", {"symbol": "NOPE", "price": "1"}, 404, "no instrument"),
        *[
            ("set-reference-price", {"symbol": "ACME", "price": price}, 400, "from 0.001 to 999999.999")
            for price in ("0", "-1", "1e1", "1.0001", "1000000", "")
        ],
        *[
            ("set-collars", {"id": "EQ", "dynamic": each}, 400, "percentage")
            for each in ("0", "NaN", "sNaN", "x", "101")
        ],
        ("set-collars", {"id": "EQ"}, 400, "give dynamic"),
        ("set-rights", {"firm": "FIRM1", "id": "XX", "rights": "buy"}, 404, "no class"),
        ("set-firm-entry", {"firm": "NOBODY", "enabled": True}, 404, "no firm"),
        ("cancel-order", {"order_id": "9" * 30}, 404, "no order"),
        ("cancel-orders", {}, 400, "give a symbol"),
        ("cancel-trade", {"trade_id": 1}, 404, "no trade 1"),
    ],
)
def test_a_bad_argument_is_refused_with_what_is_expected(name, arguments, status, words):
    with pytest.raises(OperationError, match=words) as refusal:
        Market().gateway.operate(name, arguments, 0)
    assert refusal.value.status == status


def test_a_schedule_follows_the_clock_forwards_and_back():
    Market('utp.classes.EQ.schedule = "paris"').run("""
        operator set-clock time=2026-03-05T16:36:00Z
        operator classes returns 0.phase=tal
        operator set-clock time=2026-03-02T06:30:00Z
        operator classes returns 0.phase=call
        operator advance-clock by=2h
        operator classes returns 0.phase=continuous""")


def test_a_phase_that_the_operator_sets_holds_until_the_schedule_next_changes():
    Market('utp.classes.EQ.schedule = "paris"').run("""
        operator set-phase id=EQ phase=call
        restart
        wait until 2026-03-02T16:29:59Z
        operator classes returns 0.phase=call
        wait 1s
        operator classes returns 0.phase=closing-call""")


def test_cancelling_the_last_trade_brings_back_the_price_before_it_and_cancels_stops():
    Market().run("""
        defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Rule80A=1
        MEMBER2 sends D ClOrdID=S1 Side=2 Price=51
        MEMBER2 sends D ClOrdID=S2 Side=2 Price=52
        MEMBER1 sends D ClOrdID=B1 Price=52 OrderQty=200
        MEMBER1 sends D ClOrdID=STOP Side=2 OrdType=3 StopPx=51.5
        operator cancel-trade trade_id=2
        MEMBER1 finds 8 ExecTransType=1 CumQty=100 AvgPx=51
        MEMBER1 finds 8 ClOrdID=STOP ExecType=4 ErrorCode=20430
        operator instruments returns 0.last_price=51 0.high=51 0.volume=100
        operator end-of-day id=EQ
        operator cancel-trade trade_id=1 fails status=409""")


def test_both_identifiers_together_never_reach_a_later_order_with_the_same_cl_ord_id():
    Market().run("""
        defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=50 Rule80A=1
        MEMBER1 sends D ClOrdID=A1
        MEMBER1 expects 8 OrderID=>first
        MEMBER2 sends D ClOrdID=S1 Side=2
        MEMBER1 sends D ClOrdID=A1
        MEMBER1 sends F ClOrdID=C1 OrigClOrdID=A1 OrderID=$first Symbol=ACME
        MEMBER1 finds 9 ErrorCode=20411""")
