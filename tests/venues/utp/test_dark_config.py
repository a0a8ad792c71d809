"""Mistakes in the settings and operations of dark orders and the market models."""

import pytest

from gateway.errors import OperationError, UserError
from tests.support.market import Market

SECOND_POOL = 'utp.instruments.POND = { class = "SP", tick = 0.01, reference = 50%s }'


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("utp.classes.DK.dark_collar_percent = 0", "dark_collar_percent.*expected a percentage"),
        ("utp.classes.RT.routing_delay_ms = 0", "routing_delay_ms"),
        ('utp.instruments.POOL.midpoint_of = "ACME"', "midpoint_of.*the model routing, found 'ACME'"),
        ('utp.instruments.POOL.midpoint_of = "NOPE"', "midpoint_of.*the model routing, found 'NOPE'"),
        ('utp.instruments.ACME.midpoint_of = "LAKE"', "midpoint_of.*only in a class with the model smartpool"),
        ("utp.instruments.POOL.decimals = 4", "midpoint_of.*with 4 decimals"),
        (SECOND_POOL % "", "POND.midpoint_of.*the model routing"),
        (SECOND_POOL % ', midpoint_of = "LAKE"', "POOL already follows LAKE"),
        ("utp.firms.FIRM1.smartpool_account_types = { ACME = [1] }", "ACME.*the model smartpool"),
        ("utp.firms.FIRM1.smartpool_account_types = { POOL = [5] }", "smartpool_account_types"),
        ('utp.instruments.ISSUE.subscription_ends = "soon"', "subscription_ends"),
    ],
)
def test_a_bad_setting_is_named(setting, message):
    with pytest.raises(UserError, match=message):
        Market(setting)


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("set-dark-service", {"id": "EQ", "enabled": False}, "has the model lit; expected dark"),
        ("set-retail-service", {"id": "DK", "enabled": False}, "has the model dark; expected retail"),
        ("set-dark-service", {"id": "XX", "enabled": False}, "there is no class 'XX'"),
        ("hidden-book", {"symbol": "ACME"}, "ACME has no hidden book"),
        ("set-subscription-end", {"symbol": "ACME"}, "expected primary"),
        ("set-subscription-end", {"symbol": "ISSUE", "time": "noon"}, "time"),
    ],
)
def test_a_bad_operation_says_why(name, arguments, message):
    with pytest.raises(OperationError, match=message):
        Market().operate(name, **arguments)


@pytest.mark.parametrize(("end", "code"), [("0001-01-01T00:00:00+14:00", "20486"), ("9999-12-31T23:59:59", None)])
def test_a_subscription_may_end_at_any_time_of_the_calendar(end, code):
    market = Market()
    market.operate("set-subscription-end", symbol="ISSUE", time=end)
    (answer,) = market.send("MEMBER1", "D ClOrdID=A Symbol=ISSUE Side=1 OrderQty=1 OrdType=2 Price=100 Rule80A=1")
    assert answer.fields.get(9955) == code
