"""Every cell of the list's table for creating a dark order, and the extended order that is not dark."""

import re
from pathlib import Path

import pytest

from tests.support.market import Market, run_scenarios
from tests.venues.utp.test_tables import CREATION_CODES, CROSS, cells, code_of, each_cell, printed_table

# Laid out as the lit table is. A, B and C are the footnotes 10 (refused), 11 (parked) and 12 (MinQty ignored).
DARK = """
    1. 1A 1A 77 77 77 8.
    2. 2A 33 77 77 77 33
    66 55 55 77 77 77 55
    1A 1A 1A 77 77 77 8A
    44 44 44 77 77 77 44
    66 55 55 77 77 77 55
    .. AA AA AA AA B. 8.
    C. 2A 33 33 33 B. 33
    .. 55 55 55 55 55 55
    .. AA AA 77 77 77 8.
    44 44 33 77 77 77 33
    66 55 55 77 77 77 55"""
CODES = CREATION_CODES | {"A": 23001}
SCENARIOS = Path(__file__).parents[3] / "scenarios" / "utp"


@pytest.mark.parametrize("phase", ["call", "continuous", "closing-call"])
def test_every_cell_of_the_dark_creation_table(phase):
    market = Market("utp.classes.DK.dark_collar_percent = 10")
    market.run(f"""
        defaults D Symbol=DUSK OrdType=2 OrderQty=90000 Rule80A=1
        defaults Ue Symbol=DUSK Side=1 OrderQty=1000 Rule80A=1 DarkIndicator=1 DisplayedOrderInteraction=1
        MEMBER2 sends D ClOrdID=BID Side=1 Price=49
        MEMBER2 sends D ClOrdID=ASK Side=2 Price=51
        operator set-phase id=DK phase={phase}""")
    for number, (mark, terms, fields) in enumerate(each_cell(DARK, phase)):
        fields = fields.replace("ExecInst=R", "ExecInst=M")
        if "MaxFloor" in fields:
            fields += " UndisclosedExecInst=M"
        if terms == CROSS:
            fields += " !Rule80A NoClearingEntries=2 [Rule80A=1] [Rule80A=2]"
        answers = market.send("MEMBER1", f"Ue ClOrdID=N{number} {fields}")
        assert code_of(answers) == CODES.get(mark), fields
        assert answers[0].fields[150] == ("8" if mark in CODES else "0"), fields
        if mark == "B":
            parked = {"cl_ord_id": f"N{number}", "price": None, "leaves": 1000}
            assert parked in market.operate("hidden-book", symbol="DUSK")["bids"]


def test_the_table_here_is_the_printed_one(shared):
    printed = printed_table(shared / "spec" / "utp-2.17.txt", "5.1.2 Dark", 14)
    letters = {"10": "A", "11": "B", "12": "C"}
    assert [[letters.get(mark, mark) for mark in row] for row in printed] == cells(DARK)


@pytest.mark.parametrize("name", ["access", "book", "identifiers", "instructions", "phases", "prices", "quantities"])
def test_an_extended_order_that_is_not_dark_is_answered_as_an_ordinary_one(name):
    text = (SCENARIOS / "rejects-2.17" / f"{name}.scenario").read_text()
    text = re.sub(r"\b(sends|defaults) D\b", r"\1 Ue", text)
    run_scenarios(re.sub(r"(?m)^proves .*", "", text))


@pytest.mark.parametrize("model", ["dark", "routing", "retail"])
@pytest.mark.parametrize("name", ["auctions", "collars", "matching", "order-management"])
def test_lit_orders_trade_as_ever_beside_a_hidden_book(name, model):
    settings = "".join(f'config utp.classes.{each}.model = "{model}"\n' for each in ("EQ", "NC", "AU"))
    run_scenarios(settings + (SCENARIOS / f"{name}.scenario").read_text())
