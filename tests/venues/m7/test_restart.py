import pytest

from gateway.errors import UserError
from gateway.venues.m7.units import DAY
from tests.support.power import QUIET, power_market


def test_orders_keep_their_priority_state_and_names():
    power_market().run("""
        POWER1 sends D ClOrdID=ICE OrderQty=20 MaxFloor=5
        POWER1 sends D ClOrdID=A
        POWER1 sends D ClOrdID=HIBERNATED ExecInst=S
        POWER1 sends D ClOrdID=STOP OrdType=4 StopPx=50 Price=49
        POWER1 sends G ClOrdID=A2 OrigClOrdID=A OrderQty=8
        POWER1 skips
        restart
        POWER2 sends D ClOrdID=S Account=BG2 Side=2 OrderQty=7
        POWER1 expects 8 ClOrdID=ICE LastQty=5
        POWER1 expects 8 ClOrdID=A2 LastQty=2 LeavesQty=6
        POWER1 expects 8 ClOrdID=STOP ExecType=D
        restart
        operator book symbol=13-14 returns bids.count=3 bids.0.cl_ord_id=A2 bids.1.shown=5 bids.2.cl_ord_id=STOP
        POWER1 sends G ClOrdID=A3 OrigClOrdID=A
        POWER1 expects 9 ErrorCode=1049
        POWER1 sends G ClOrdID=AWAKE OrigClOrdID=HIBERNATED ExecInst=q
        POWER1 expects 8 ExecType=5 OrdStatus=0
    """)


def test_no_order_id_or_exec_id_is_given_twice():
    market, seen = power_market(), []
    for number in range(3):
        seen += market.send("POWER1", "D", ClOrdID=f"B{number}") + market.send("POWER1", "D !Price ClOrdID=BAD")
        seen += market.send("POWER1", "D Side=2", ClOrdID=f"S{number}")
        market.restart()
    assert len({message.fields[17] for message in seen}) == len(seen) == 15
    assert len({message.fields[37] for message in seen} - {"NONE"}) == 6


def test_what_the_operator_did_lasts():
    market = power_market()
    market.run("""
        operator m7-halt area=TTG
        operator m7-halt contract=14-15
        operator m7-suspend member=TM002 by=clearing
        operator m7-set-capacity source=DE target=FR capacity=5
        operator m7-set-cross-border enabled=false
        operator m7-set-contract-times contract=11-12 trading_ends=2026-03-02T09:10:00Z
        operator m7-add-cash-limit member=TM001 amount=100 end=2026-04-01
        operator m7-add-volume-limit member=TM001 product=Hourly quantity=5
    """)
    views = ("m7-status", "m7-capacity", "m7-limits", "m7-contracts")
    before = [market.operate(name) for name in views]
    assert before != [power_market().operate(name) for name in views]
    market.restart()
    assert [market.operate(name) for name in views] == before


def test_a_recall_can_be_granted_after_a_restart():
    power_market().run("""
        POWER2 sends D ClOrdID=S Account=BG2 Side=2 OrderQty=4
        POWER1 sends D ClOrdID=A
        POWER1 finds 8 ExecType=F TradeID=>trade ExecID=>fill
        POWER1 sends UMR ClOrdID=R TradeID=$trade
        restart
        operator m7-grant-recall trade=$trade
        POWER1 logs on
        POWER1 finds 8 ExecType=H ExecRefID=$fill OrderQty=6 CumQty=0 LeavesQty=6 OrdStatus=0
    """)


def test_a_crash_is_a_lost_connection():
    power_market('sessions.POWER1.on_disconnect = "trader"').run("""
        POWER1 sends D ClOrdID=A
        POWER1 skips
        restart
        POWER1 expects 8 ClOrdID=A ExecType=9
    """)


def test_orders_that_a_larger_configured_capacity_joins_trade_at_the_start():
    market = power_market("m7.borders.DE-FR.capacity = 0")
    market.run("POWER1 sends D ClOrdID=A\nPOWER1 skips\nPOWER2 sends D ClOrdID=S Account=BG2 Side=2 207=RTE")
    market.restart(*QUIET, "m7.borders.DE-FR.capacity = 4")
    market.run("POWER1 expects 8 ExecType=F LastQty=4")


@pytest.mark.parametrize("change", ['m7.products.Hourly.prefix = "H"', 'm7.products.Hourly.areas = ["RTE"]'])
def test_a_configuration_that_strands_an_open_order_is_refused(change):
    market = power_market()
    market.send("POWER1", "D ClOrdID=A")
    with pytest.raises(UserError, match="open M7 order 1"):
        market.restart(change)


SECOND_GROUP = 'm7.groups.BG1B = { member = "TM001" }'


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        (['m7.groups.BG1.products = ["Quarterly"]'], 12504),
        (['m7.traders.TRADER1.products = ["Quarterly"]'], 12504),
        (["m7.groups.BG1.active = false"], 12507),
        (["m7.traders.TRADER1.deleted = true"], 12507),
        ([SECOND_GROUP, 'm7.traders.TRADER1.groups = ["BG1B"]'], 12507),
        (['m7.groups.BG1.areas = ["RTE"]'], 12508),
        (["m7.products.Hourly.all_or_none = true"], 12538),
        (['m7.traders.TRADER1.rights = ["read_only"]'], 12576),
        (['m7.groups.BG1.member = "TM002"', 'm7.traders.TRADER1.member = "TM002"'], 12601),
    ],
)
def test_reference_data_cannot_change_under_an_open_order(changes, code):
    market = power_market()
    market.send("POWER1", "D ClOrdID=A")
    with pytest.raises(UserError, match=f"open M7 order 1.*M7 error {code}"):
        market.restart(*changes)


def test_an_order_that_ran_out_while_the_gateway_was_down_holds_up_no_change():
    market = power_market()
    market.send("POWER1", "D ClOrdID=A")
    market.harness._now += DAY
    market.restart("m7.groups.BG1.active = false")
    assert market.operate("m7-orders") == []


def test_an_all_or_none_order_keeps_its_product_so():
    market = power_market("m7.products.Hourly.all_or_none = true")
    market.send("POWER1", "D ClOrdID=A ExecInst=G")
    with pytest.raises(UserError, match="M7 error 12538"):
        market.restart("m7.products.Hourly.all_or_none = false")


def test_the_halt_of_a_past_contract_is_forgotten():
    market = power_market()
    market.run("""
        operator m7-halt contract=14-15
        operator advance-clock by=3d
    """)
    market.restart()
    assert market.operate("m7-status")["halted_contracts"] == []
