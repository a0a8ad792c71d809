import pytest

from gateway.errors import OperationError, UserError
from tests.support.market import Market

BUY = "AE Symbol=ACME LastQty=100 LastPx=50 NoSides=1 Side=1 NoPartyIDs=1 PartyID=FIRM2 PartyRole=17"
CROSS = "AE Symbol=ACME LastQty=100 LastPx=50 NoSides=1 Side=8"
SUBSCRIBE = "AE Symbol=FUND NoSides=1 Side=1 NoPartyIDs=1 PartyID=AGENT1 PartyRole=17"


@pytest.mark.parametrize(
    ("name", "arguments", "status"),
    [
        ("tcs-suspend", {"subject": "member", "id": "NOBODY"}, 404),
        ("tcs-suspend", {"subject": "member", "id": "FIRM1", "group": "XX"}, 404),
        ("tcs-suspend", {"subject": "market", "id": "XPAR", "group": "EQ"}, 400),
        ("tcs-declarations", {"member": "NOBODY"}, 404),
        ("tcs-cancel", {"number": 1}, 404),
        ("tcs-set-nav", {"symbol": "ACME", "price": "1"}, 400),
        ("tcs-set-nav", {"symbol": "FUND", "price": "0"}, 400),
        ("tcs-set-nav", {"symbol": "FUND", "price": "1.00001"}, 400),
    ],
)
def test_a_refused_operation_changes_nothing(name, arguments, status):
    market = Market()
    with pytest.raises(OperationError) as caught:
        market.operate(name, **arguments)
    assert caught.value.status == status
    assert market.operate("tcs-status") == {"open": True, "open_declarations": 0, "suspended": []}


def test_the_operators_word_outlasts_a_restart_and_overrides_the_configuration():
    market = Market("tcs.members.FIRM3.suspended = true")
    market.operate("tcs-authorise", subject="member", id="FIRM3")
    market.operate("tcs-suspend", subject="member", id="FIRM2", group="EQ")
    market.operate("tcs-set-service", open=False)
    market.restart()
    status = market.operate("tcs-status")
    assert status["open"] is False
    assert status["suspended"] == [{"subject": "member", "id": "FIRM2", "group": "EQ"}]


def test_declarations_are_listed_in_order_and_filtered():
    market = Market()
    for report_id, request in enumerate([BUY, CROSS, BUY, CROSS]):
        market.send("TCS1", request, TradeReportID=report_id)

    def numbers(**filters):
        return [row["number"] for row in market.operate("tcs-declarations", **filters)]

    assert numbers() == [1, 2, 3, 4]
    assert numbers(member="FIRM2") == [1, 3]
    assert numbers(status="matched") == [2, 4]
    assert numbers(start=2, limit=2) == [2, 3]


def test_an_order_after_the_cut_off_waits_for_the_next_days_value():
    market = Market(clock="2026-03-02T17:00:00+01:00")
    market.send("TCS1", SUBSCRIBE, TradeReportID="A", LastQty=1)
    market.send("TCSAGENT", "AE TradeReportID=B TradeReportType=2 881=1")
    assert market.operate("tcs-set-nav", symbol="FUND", price="10") == {"traded": 0, "waiting": 1}
    market.wait("1d")
    market.run("""
        operator tcs-set-nav symbol=FUND price=11 returns traded=1
        TCS1 finds AE ExecType=F LastPx=11 TradeDate=20260303 TradeReportRefID=A
    """)


def test_cash_that_buys_no_lot_expires():
    market = Market()
    market.send("TCS1", SUBSCRIBE, TradeReportID="A", CashOrderQty="0.09")
    market.send("TCSAGENT", "AE TradeReportID=B TradeReportType=2 881=1")
    market.wait("7h")
    market.run("""
        operator tcs-set-nav symbol=FUND price=100 returns traded=0 waiting=0
        TCS1 finds AE ExecType=C Text~"less than one lot"
    """)


def test_an_open_declaration_keeps_its_instrument_in_the_configuration():
    market = Market('tcs.instruments.NEW = { group = "EQ", last_price = 50 }')
    market.send("TCS1", BUY.replace("ACME", "NEW"), TradeReportID="A")
    with pytest.raises(UserError, match=r"declaration 1.*the instrument NEW"):
        market.restart("tcs.timeout_seconds = 900")
