"""Who hears what. Each session stands just outside one audience."""

import pytest

from tests.support.power import power_market

SETTINGS = (
    'm7.groups.BG1B = { member = "TM001" }',
    'm7.groups.FRENCH = { member = "TM002", areas = ["RTE"] }',
    'm7.traders.COLLEAGUE = { member = "TM001", groups = ["BG1"] }',
    'm7.traders.QUARTERS = { member = "TM001", groups = ["BG1"], products = ["Quarterly"] }',
    'm7.traders.OTHERDESK = { member = "TM001", groups = ["BG1B"] }',
    'm7.traders.FRENCH = { member = "TM002", groups = ["FRENCH"] }',
    'm7.traders.BARRED = { member = "TM001", groups = ["BG1"], api_access = false }',
    *(
        f'sessions.{name} = {{ venue = "m7", trader = "{name}" }}'
        for name in ("COLLEAGUE", "QUARTERS", "OTHERDESK", "FRENCH", "BARRED")
    ),
)
TRADERS = {"POWER1", "POWER2", "POWERADMIN", "COLLEAGUE", "QUARTERS", "OTHERDESK", "FRENCH"}
SESSIONS = sorted({*TRADERS, "BARRED"})
TRADE = "POWER2 sends D ClOrdID=S Account=BG2 Side=2\nPOWER1 sends D ClOrdID=A"


def hearers(steps):
    market = power_market(*SETTINGS, news=True)
    market.run("\n".join(f"{session} logs on" for session in SESSIONS))
    for session in SESSIONS:
        market.take(session)
    market.run(steps)
    heard = {}
    for session in SESSIONS:
        for message in market.take(session):
            if message.msg_type == "B":
                heard.setdefault(int(message.fields[7400]), set()).add(session)
    return heard


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ("POWER1 sends D ClOrdID=A", {11: {"POWER1", "COLLEAGUE"}}),
        (
            TRADE,
            {11: {"POWER1", "COLLEAGUE", "POWER2"}, 50: {"POWER1", "COLLEAGUE", "POWER2"}, 70: TRADERS - {"QUARTERS"}},
        ),
        ("POWER1 sends D ClOrdID=A PowerOrderType=P TargetAccount=BG2", {24: {"POWER1", "COLLEAGUE"}, 27: {"POWER2"}}),
        ("operator m7-hibernate-orders group=BG1", {9: {"POWER1", "COLLEAGUE", "QUARTERS"}, 10: {"POWERADMIN"}}),
        ("operator m7-halt area=AMP", {101: TRADERS - {"FRENCH"}, 103: {"POWERADMIN"}}),
        ("operator m7-halt", {91: TRADERS, 93: {"POWERADMIN"}}),
        ("operator m7-suspend trader=TRADER1", {113: {"POWER1"}}),
        ("operator m7-message text=Hello market_area=DE", {89: TRADERS - {"FRENCH"}, 90: {"POWERADMIN"}}),
        (
            "POWER1 sends D ClOrdID=A\noperator m7-add-cash-limit member=TM001 amount=1",
            {11: {"POWER1", "COLLEAGUE"}, 158: {"POWER1", "COLLEAGUE", "QUARTERS", "OTHERDESK"}, 159: {"POWERADMIN"}},
        ),
    ],
)
def test_a_status_message_reaches_its_audience_and_nobody_else(steps, expected):
    assert hearers(steps) == expected


def test_a_public_trade_message_names_neither_the_trade_nor_an_order():
    market = power_market(news=True)
    market.run(f"POWERADMIN logs on\n{TRADE}\nPOWERADMIN finds B StatusMessageID=70 !TradeID !OrderID")


def test_reports_come_before_the_messages_about_them():
    market = power_market(news=True)
    market.run("POWER2 sends D ClOrdID=S Account=BG2 Side=2\nPOWER1 logs on\nPOWER1 skips")
    assert [message.msg_type for message in market.send("POWER1", "D ClOrdID=A")] == ["8", "8", "B", "B", "B"]


def test_a_stock_client_gets_the_id_as_a_line_of_text():
    market = power_market('sessions.POWER2.dialect = "fix"', news=True)
    market.run("POWER2 logs on\nPOWER2 skips\noperator m7-halt")
    (message,) = market.take("POWER2")
    assert [value for tag, value in message.pairs() if tag == 58][1] == "M7 message 91"


def test_an_operators_text_cannot_add_fields():
    market = power_market(news=True)
    market.run("POWER1 logs on\nPOWER1 skips")
    market.operate("m7-message", text="a\x017400=1\n{0} \u20ac")
    (message,) = market.take("POWER1")
    assert (message.fields[148], message.fields[7400]) == ("a?7400=1?{0} ?", "88")


def test_messages_are_not_kept_for_a_session_that_is_away():
    market = power_market(news=True)
    market.run("POWER1 logs on\nPOWER1 skips\nPOWER1 logs out\noperator m7-halt\nwait 2h\nPOWER1 logs on")
    assert [message.fields[7400] for message in market.take("POWER1")] == ["4"]


def test_a_jump_of_years_announces_one_day_of_closed_contracts():
    market = power_market(news=True)
    market.run("POWER1 logs on\nPOWER1 skips\noperator advance-clock by=1000d")
    assert len(market.take("POWER1")) == 24 + 96


def test_contracts_are_announced_again_after_the_clock_is_set_back():
    power_market(news=True).run("""
        POWER1 logs on
        operator set-clock time=2026-03-01T09:00:00Z
        wait 15m
        POWER1 finds B StatusMessageID=74 Headline~10Q4
    """)
