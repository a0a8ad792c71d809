from datetime import datetime, timedelta
from itertools import pairwise

import pytest

from tests.support.power import power_market

HOURS = [f"{hour:02d}-{hour + 1:02d}" for hour in range(24)]


def contracts_of(day, product, *overrides):
    market = power_market(*overrides, clock=f"{datetime.fromisoformat(day) - timedelta(1):%Y-%m-%d}T12:00:00Z")
    rows = market.operate("m7-contracts", product=product)
    return [row for row in rows if row["contract"].endswith(day.replace("-", ""))]


@pytest.mark.parametrize(
    ("day", "names", "first_start", "last_end"),
    [
        ("2026-03-03", HOURS, "2026-03-02T23:00:00Z", "2026-03-03T23:00:00Z"),
        ("2026-03-29", HOURS[:2] + HOURS[3:], "2026-03-28T23:00:00Z", "2026-03-29T22:00:00Z"),
        ("2026-10-25", [*HOURS[:2], "02-03A", "02-03B", *HOURS[3:]], "2026-10-24T22:00:00Z", "2026-10-25T23:00:00Z"),
    ],
)
def test_a_days_contracts_cover_it_without_gap_or_overlap(day, names, first_start, last_end):
    hours, quarters = contracts_of(day, "Hourly"), contracts_of(day, "Quarterly")
    assert [row["name"] for row in hours] == names
    assert len({row["name"] for row in quarters}) == len(quarters) == 4 * len(names)
    for rows in (hours, quarters):
        assert (rows[0]["delivery_starts"], rows[-1]["delivery_ends"]) == (first_start, last_end)
        assert all(one["delivery_ends"] == following["delivery_starts"] for one, following in pairwise(rows))


def test_16q2_is_the_second_quarter_after_four_in_the_afternoon():
    row = next(row for row in contracts_of("2026-07-01", "Quarterly") if row["name"] == "16Q2")
    assert (row["delivery_starts"], row["closes"]) == ("2026-07-01T14:15:00Z", "2026-07-01T13:45:00Z")


def test_in_british_time_the_repeated_hour_is_01_02():
    names = [row["name"] for row in contracts_of("2026-10-25", "Hourly", 'm7.time_zone = "GMT"')]
    assert names[:4] == ["00-01", "01-02A", "01-02B", "02-03"]


@pytest.mark.parametrize(("day", "hours"), [("20260328", 4), ("20260329", 3), ("20261025", 5)])
def test_a_block_is_worth_the_hours_that_it_really_has(day, hours):
    eve = datetime.fromisoformat(day) - timedelta(hours=12)
    market = power_market("m7.members.TM001.cash_limits = { EUR = 10000 }", clock=eve.isoformat())
    market.send("POWER1", f"D ClOrdID=A Symbol=01-05_{day} OrderQty=1 Price=100")
    assert market.operate("m7-limits")["cash"][0]["left"] == str(10000 - 100 * hours)


@pytest.mark.parametrize("start", ["2026-03-28T00:00:00Z", "2026-10-24T00:00:00Z", "2026-12-30T12:00:00Z"])
def test_the_demo_has_an_open_contract_of_each_name_at_any_hour(start):
    market = power_market(clock=start)
    for step in range(100):
        for name in ("00-01", "03-04", "13-14", "23-24", "23-00", "00Q1", "16Q2", "23Q4", "08-20"):
            answers = market.send("POWER1", "D", ClOrdID=f"{step}.{name}", Symbol=name, ExecInst="S")
            assert answers[-1].fields[150] == "0", (step, name, answers[-1].fields[58])
        market.wait("29m")


def test_a_repeated_hour_can_be_named_as_soon_as_it_opens():
    market = power_market(clock="2026-10-22T22:00:00Z")
    market.run("POWER1 sends D ClOrdID=A Symbol=02Q1B\nPOWER1 expects 8 ExecType=0 SecurityID=02Q1B_20261025")


def test_products_of_one_period_are_told_apart_by_their_prefix():
    market = power_market('m7.products.Green = { prefix = "G", opens_days_before = 2 }')
    market.run("""
        POWER2 sends D ClOrdID=S Account=BG2 Side=2
        POWER1 sends D ClOrdID=A Symbol=G13-14
        POWER1 expects 8 ExecType=0 SecurityID=G13-14_20260302
        POWER1 expects nothing
    """)
