import pytest

from gateway.errors import UserError
from gateway.resources import CONFIG
from gateway.settings.load import load_settings
from tests.support.market import Market


@pytest.mark.parametrize(
    ("override", "key", "words"),
    [
        ('sessions.TCS1.version = "FIX.4.2"', "sessions.TCS1.version", "TradeCaptureReport"),
        ('sessions.TCS1.firm = "NOBODY"', "sessions.TCS1.firm", "FIRM1"),
        ('sessions.TCS1.acts_for = ["NOBODY"]', "sessions.TCS1.acts_for", "NOBODY"),
        ('sessions.X = { venue = "tcs", version = "FIX.4.4" }', "sessions.X.firm", "acts_for"),
        ('tcs.timezone = "Paris"', "tcs.timezone", "Europe/Paris"),
        ('tcs.timezone = "Europe"', "tcs.timezone", "Europe/Paris"),
        ('tcs.unknown_member = "FIRM1"', "tcs.members.FIRM1", "unknown_member"),
        ('tcs.groups.EQ.market = "XAMS"', "tcs.groups.EQ.market", "XPAR"),
        ('tcs.groups.EQ.opens = "9am"', "tcs.groups.EQ.opens", "00:00"),
        ('tcs.markets.XPAR = { opens = "18:00", closes = "9:00" }', "tcs.markets.XPAR.closes", "after the opening"),
        ('tcs.instruments.THIRTEENCHARS.group = "EQ"', "tcs.instruments.THIRTEENCHARS", "12"),
        ('tcs.instruments.ACME.group = "XX"', "tcs.instruments.ACME.group", "BONDS"),
        ("tcs.instruments.ACME.lot = 0", "tcs.instruments.ACME.lot", "above 0"),
        ("tcs.instruments.ACME.lot = 0.5", "tcs.instruments.ACME.lot", "whole number"),
        ("tcs.instruments.ACME.last_price = nan", "tcs.instruments.ACME.last_price", "number"),
        ("tcs.instruments.ACME.last_price = 1.0000001", "tcs.instruments.ACME.last_price", "6 decimals"),
        ("tcs.instruments.ACME.capital = 1000", "tcs.instruments.ACME", "block_capital_percent"),
        ('tcs.instruments.ACME.type = "fund"', "tcs.instruments.ACME.agent", "a fund needs"),
        ('tcs.instruments.FUND.agent = "FIRM1"', "tcs.instruments.FUND.agent", "AGENT1"),
        ('tcs.members.FIRM1.funds = ["ACME"]', "tcs.members.FIRM1.funds", "FUND"),
        ('tcs.members.FIRM1.principals = ["X"]', "tcs.members.FIRM1.principals", "ALPHA"),
        ("tcs.kinds.blok.bonds = false", "tcs.kinds.blok", "block"),
        ('tcs.kinds.fund.price_check = "spread"', "tcs.kinds.fund.price_check", "none"),
    ],
)
def test_a_mistake_names_its_key_and_what_is_expected(override, key, words):
    with pytest.raises(UserError) as caught:
        load_settings(None, [override])
    assert f"{key}: " in str(caught.value)
    assert words in str(caught.value)


def test_the_demo_file_stands_without_a_central_market():
    Market(config=CONFIG / "tcs.toml").run("""
        defaults AE Symbol=ACME LastQty=100 NoSides=1 Side=8
        TCS1 sends AE TradeReportID=A LastPx=50.501
        TCS1 expects AR ErrorCode=234
        TCS1 sends AE TradeReportID=A LastPx=50 TrdType=6
        TCS1 expects AR ErrorCode=239
        TCS1 sends AE TradeReportID=A LastPx=50.5
        TCS1 expects AR ExecType=F
    """)


def test_a_kinds_rules_can_be_changed_one_at_a_time():
    Market('tcs.kinds.block = { spread_percent = 10, counterparty = "cross" }').run("""
        defaults AE Symbol=ACME TrdType=1 LastQty=20000
        TCS1 sends AE TradeReportID=A LastPx=55 NoSides=1 Side=1 NoPartyIDs=1 PartyID=FIRM2 PartyRole=17
        TCS1 expects AR ErrorCode=132
        TCS1 sends AE TradeReportID=A LastPx=55.001 NoSides=1 Side=8
        TCS1 expects AR ErrorCode=234
        TCS1 sends AE TradeReportID=A LastPx=55 NoSides=1 Side=8
        TCS1 expects AR ExecType=F
    """)
