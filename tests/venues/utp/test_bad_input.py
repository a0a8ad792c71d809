"""Whatever a request holds, it gets one valid answer from the venue, and a refusal changes nothing."""

from random import Random

import pytest

from tests.support.market import Market

REQUESTS = {
    "D": {11: "N", 55: "ACME", 54: "1", 38: "1000", 40: "2", 44: "50", 47: "1"},
    "G": {11: "N", 41: "A", 55: "ACME", 54: "1", 38: "1000", 40: "2", 44: "50"},
    "F": {11: "N", 41: "A", 55: "ACME"},
    "q": {11: "N", 530: "1", 55: "BOLT"},
    "H": {11: "A", 55: "ACME", 54: "1"},
}
TAGS = (1, 11, 18, 37, 38, 40, 41, 44, 47, 54, 55, 59, 77, 99, 109, 110, 111, 126, 211, 389, 432, 448, 530, 790)
OWN_TAGS = (7001, 7002, 7003, 9930, 9933, 9938, 9941, 9945, 9952, 9960)
VALUES = (
    *(None, None, "", " ", "0", "-0", "-1", "1", "2", "3", "4", "6", "7", "8", "K", "P", "R", "X", "D", "T", "m"),
    *(
        "100",
        "51",
        "50.005",
        "1e3",
        "NaN",
        ".",
        "5.",
        "²",
        "é",
        "\x00",
        "a=b",
        "{price}",
        "9" * 19,
        "9" * 39,
        "x" * 500,
    ),
    *("0229", "235960", "00000000", "99991231", "99991231-23:59:60", "00010101-00:00:00", "20260302-25:00:00"),
)
PLAIN_42 = '[sessions.PLAIN42]\nversion = "FIX.4.2"\nfirm = "FIRM2"\ndialect = "fix"\nrule80a = 1'
PLAIN_50 = '[sessions.PLAIN50]\nversion = "FIX.5.0SP2"\nfirm = "FIRM2"\ndialect = "fix"\nrule80a = 1'


def snapshot(market):
    return market.operate("orders", limit=1000), market.operate("book", symbol="ACME"), market.operate("instruments")


@pytest.mark.parametrize("session", ["MEMBER1", "MEMBER44", "MEMBER50", "PLAIN", "PLAIN42", "PLAIN50", "LEGACY"])
def test_a_damaged_request_is_answered_and_a_refusal_changes_nothing(session):
    random, market = Random(session), Market(PLAIN_42, PLAIN_50)
    market.send("MAKER", "D ClOrdID=S Symbol=ACME Side=2 OrderQty=90000 OrdType=2 Price=51 Rule80A=1")
    refused = 0
    for number in range(200):
        market.send(session, "D ClOrdID=A Symbol=ACME Side=1 OrderQty=10 OrdType=2 Price=49 Rule80A=1")
        (msg_type,) = random.choices(list(REQUESTS), (6, 6, 2, 1, 1))
        fields = REQUESTS[msg_type] | ({} if msg_type == "H" else {11: f"N{number}"})
        fields |= {random.choice(TAGS + OWN_TAGS): random.choice(VALUES) for _ in range(random.randint(1, 3))}
        before = snapshot(market)
        first = market.send(session, msg_type, **{str(tag): value for tag, value in fields.items()})[0]
        assert first.msg_type in ("8", "9", "r") or (first.msg_type, session) == ("j", "PLAIN42"), fields
        if first.msg_type in ("9", "j") or first.fields.get(39) == "8" or first.fields.get(531) == "0":
            refused += 1
            assert snapshot(market) == before, fields
    assert 50 < refused < 190


@pytest.mark.parametrize(
    "expiry", ["ExpireDate=99991231", "ExpireTime=99991231-23:59:59", "ExpireTime=99991231-23:59:60"]
)
def test_the_farthest_expiry_is_kept_over_a_restart(expiry):
    market = Market()
    market.run(f"""
        MEMBER1 sends D ClOrdID=A Symbol=ACME Side=1 OrderQty=1 OrdType=2 Price=49 Rule80A=1 TimeInForce=6 {expiry}
        MEMBER1 expects 8 ExecType=0
        restart
        wait 400d
        operator orders returns count=1""")


def test_a_field_sent_twice_is_refused_not_guessed_at():
    market = Market()
    market.run("""
        MEMBER1 sends 35=D|11=A|55=ACME|54=1|38=100|40=2|44=49|44=48|47=1
        MEMBER1 expects 8 ErrorCode=9023""")
    assert "49 and 48" in market.harness.settings.dialects.explain(market.rejects()[0])


def test_a_plain_member_on_fix_42_gets_no_value_that_its_version_lacks():
    Market(PLAIN_42).run("""
        PLAIN42 sends D ClOrdID=A Symbol=RARE Side=1 OrderQty=1 OrdType=K TimeInForce=7 FreeText=x
        PLAIN42 expects 8 ExecType=0 !OrdType !TimeInForce
        PLAIN42 sends F ClOrdID=B ClassID=EQ
        PLAIN42 expects 9 CxlRejReason=1
        PLAIN42 sends g SubscriptionRequestType=0
        PLAIN42 expects h TradSesStatus=2 Text="EQ continuous" """)


def test_a_day_of_the_largest_trades_can_be_stored():
    market = Market()
    market.run("defaults D Symbol=ZETA OrderQty=49999999 OrdType=2 Price=999999.99 Rule80A=1")
    for _ in range(400):
        market.send("MEMBER1", "D ClOrdID=X Side=8 ExecInst=X !Rule80A NoClearingEntries=2 [Rule80A=1] [Rule80A=1]")
    market.restart()
    row = next(row for row in market.operate("instruments") if row["symbol"] == "ZETA")
    assert (row["vwap"], row["volume"]) == ("999999.99", 400 * 49_999_999)


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        ("D Price=49.005", ["49.005", "tick 0.01", "49 and 49.01"]),
        ("D Symbol=STEP Price=49.997", ["tick 0.005", "49.995 and 50"]),
        ("D Symbol=BOLT Price=20 OrderQty=105", ["105", "lot size 10"]),
        ("D OrderQty=100001", ["5000050", "5000000"]),
        ("D OrderQty=100 MaxFloor=10", ["10000", "5000"]),
        ("D Price=56", ["at 56", "45 to 55"]),
        ("D Price=50 OrdType=4 StopPx=49", ["at 50", "trigger price 49"]),
        ("D !Rule80A", ["Rule80A (47) is missing"]),
        ("F OrigClOrdID=GONE Symbol=ACME", ["GONE", "ACME"]),
    ],
)
def test_the_operator_is_told_the_real_values(request_, words):
    market = Market()
    market.run("""
        defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=50 Rule80A=1
        MEMBER2 sends D ClOrdID=S Side=2 Price=56""")
    market.send("MEMBER1", request_, ClOrdID="A")
    (note,) = market.rejects()
    explanation = market.harness.settings.dialects.explain(note)
    assert all(word in explanation for word in words), explanation
