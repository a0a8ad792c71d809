"""What a newcomer is told after a slip."""

import pytest

from tests.support.power import power_market


@pytest.mark.parametrize(
    ("slip", "help_given"),
    [
        ("Symbol=9-10", "names such as 09-10, 16Q2"),
        ("Symbol=02-03_20260329", "When the clocks change"),
        ("Symbol=13-14_20260310", "opens at 2026-03-08 00:00 local time"),
        ("Symbol=13-14_20260301", "closed at 2026-03-01 12:30 local time"),
        ("SecurityExchange=DE", "There are: AMP, TTG, RTE."),
        ("Account=bg1", "Yours are: BG1."),
        ("Account=TM001-BG9------X", "Yours are: BG1."),
    ],
)
def test_a_wrong_name_in_an_order_is_explained_with_the_right_ones(slip, help_given):
    market = power_market('sessions.POWER1.dialect = "fix"')
    (answer,) = market.send("POWER1", f"D ClOrdID=A {slip}")
    assert help_given in answer.fields[58]


def test_a_trader_is_not_shown_the_groups_of_others():
    market = power_market('sessions.POWER1.dialect = "fix"')
    (answer,) = market.send("POWER1", "q ClOrdID=A Account=NOBODY")
    assert "NOBODY" in answer.fields[58]
    assert "BG2" not in answer.fields[58]
