import pytest

from gateway.errors import OperationError
from tests.support.market import Market

ORDER = "defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=50 Rule80A=1"


@pytest.fixture
def market():
    market = Market()
    market.run(ORDER)
    return market


def refused(market, count, prefix="A"):
    answers = [market.send("MEMBER1", "D", ClOrdID=f"{prefix}{number}")[0] for number in range(count)]
    return [number for number, answer in enumerate(answers) if answer.fields[150] == "8"]


def test_an_injected_reject_changes_no_state_and_is_marked_in_the_journal(market):
    market.run("""
        operator inject session=MEMBER1 code=20380
        MEMBER2 sends D ClOrdID=OTHER Side=2
        MEMBER2 expects 8 ExecType=0
        MEMBER1 sends D ClOrdID=A
        MEMBER1 expects 8 ExecType=8 ErrorCode=20380 OrdRejReason=3 Text="Price invalid for tick"
        MEMBER2 expects nothing
        MEMBER1 sends D ClOrdID=A
        MEMBER1 expects 8 ExecType=0
    """)
    assert [(note.code, note.injected) for note in market.rejects()] == [(20380, True)]


def test_an_injection_waits_for_a_request_that_matches(market):
    market.run("""
        operator inject session=MEMBER1 code=20411 request=F
        operator inject session=MEMBER1 code=20141 symbol=ZETA
        MEMBER1 sends D ClOrdID=A
        MEMBER1 expects 8 ExecType=0
        MEMBER1 sends F ClOrdID=B OrigClOrdID=A Symbol=ACME
        MEMBER1 expects 9 ErrorCode=20411 OrdStatus=0
        MEMBER1 sends D ClOrdID=C Symbol=ZETA Price=10
        MEMBER1 expects 8 ErrorCode=20141
    """)
    assert market.operate("injections") == []


def test_a_stock_client_gets_the_injected_reject_in_standard_fix(market):
    market.run("""
        operator inject session=PLAIN code=20217
        PLAIN sends D ClOrdID=A
        PLAIN expects 8 ExecType=8 OrdRejReason=1 !9955
    """)


def test_a_seeded_share_is_repeatable_even_across_a_restart(market):
    market.operate("inject", session="MEMBER1", code=20380, share=0.25, seed=7)
    first = refused(market, 200)
    assert 30 <= len(first) <= 70
    market.operate("clear-injections")
    assert refused(market, 20, "B") == []
    market.operate("inject", session="MEMBER1", code=20380, share=0.25, seed=7)
    again = refused(market, 100, "C")
    market.restart()
    assert again + [100 + number for number in refused(market, 100, "D")] == first


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        ({"session": "NOBODY", "code": 20380}, "no session 'NOBODY'"),
        ({"session": "MEMBER1", "code": 99999}, "no code 99999"),
        ({"session": "MEMBER1", "code": 20380, "request": "F"}, "not for F"),
        ({"session": "MEMBER1", "code": 20380, "share": 2}, "share"),
    ],
)
def test_an_injection_that_could_never_fire_is_refused(market, arguments, problem):
    with pytest.raises(OperationError, match=problem):
        market.operate("inject", **arguments)
