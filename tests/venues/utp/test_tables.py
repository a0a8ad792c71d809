"""Every cell of the list's tables for creating, modifying and finding an order, and for a bulk cancel."""

from itertools import product

import pytest

from tests.support.market import Market

# A digit is the list's footnote; each pair is a call phase and a continuous one. Rows: IOC, FOK, day and auction
# orders, each with a standard, a minimum and a disclosed quantity. Columns: as in TYPES, then the cross.
CREATION = """
    1. 1. 1. 77 77 77 8.
    2. 2. 33 77 77 77 33
    66 55 55 77 77 77 55
    1. 1. 1. 77 77 77 8.
    44 44 44 77 77 77 44
    66 55 55 77 77 77 55
    .. .. .. .. .. 9. 8.
    2. 2. 33 33 33 33 33
    .. 55 55 55 55 55 55
    .. .. .. 77 77 77 8.
    44 44 33 77 77 77 33
    .. 55 55 77 77 77 55"""
CREATION_CODES = dict(zip("123456789", (20296, 20236, 20237, 20238, 20227, 20228, 20208, 20200, 20201), strict=True))

# The list gives a peg in a call phase (p) and the cross (x) in words.
MODIFICATION = """
    1. 1. 1. 55 55 p5 xx
    22 22 22 22 22 22 xx
    44 33 33 55 55 p5 xx
    1. 1. 1. 55 55 p5 xx
    22 22 22 22 22 22 xx
    44 33 33 55 55 p5 xx
    .. .. .. .. .. p. xx
    22 22 22 22 22 22 xx
    .. 33 33 33 33 p3 xx
    .. .. .. 55 55 p5 xx
    22 22 22 22 22 22 xx
    .. 33 33 55 55 p5 xx"""
MODIFICATION_CODES = dict(zip("12345px", (20296, 9026, 20227, 20228, 20208, 20131, 1074), strict=True))

PEG = "OrdType=P ExecInst=R"
TYPES = ("OrdType=2 Price=51", "OrdType=K", "OrdType=1", "OrdType=3 StopPx=54", "OrdType=4 StopPx=54 Price=54", PEG)
CROSS = "Side=8 ExecInst=X OrdType=2 Price=50"
VALIDITIES = (("3",), ("4",), ("0", "1", "6 ExpireDate=20260401"), ("2", "7"))
ROWS = list(product(VALIDITIES, ("", "MinQty=100", "MaxFloor=100")))


def cells(table):
    return [list("".join(line.split())) for line in table.strip().splitlines()]


def market_in(phase, rulebook):
    """With a bid for pegs to follow, and an offer for immediate orders to take."""
    market = Market(f'utp.rulebook = "{rulebook}"')
    market.run(f"""
        defaults D Symbol=ACME Side=1 OrderQty=1000 Rule80A=1
        defaults G Symbol=ACME Side=1 OrderQty=1000
        MEMBER2 sends D ClOrdID=BID OrdType=2 Price=49
        MEMBER2 sends D ClOrdID=ASK OrdType=2 Price=51 Side=2 OrderQty=90000
        operator set-phase id=EQ phase={phase}""")
    return market


def code_of(answers):
    return int(answers[0].fields[9955]) if 9955 in answers[0].fields else None


def each_cell(table, phase):
    """Each cell of one phase: its mark, its column, and the fields of every request that falls in it."""
    for (validities, condition), marks in zip(ROWS, cells(table), strict=True):
        for terms, mark in zip((*TYPES, CROSS), marks[phase == "continuous" :: 2], strict=True):
            for validity in validities:
                yield mark, terms, f"{terms} TimeInForce={validity} {condition}"


@pytest.mark.parametrize("rulebook", ["2.17", "0.7"])
@pytest.mark.parametrize("phase", ["call", "continuous", "closing-call"])
def test_every_cell_of_the_creation_table(phase, rulebook):
    market = market_in(phase, rulebook)
    for number, (mark, terms, fields) in enumerate(each_cell(CREATION, phase)):
        sides = "!Rule80A NoClearingEntries=2 [Rule80A=1] [Rule80A=2]" if terms == CROSS else ""
        answers = market.send("MEMBER1", f"D ClOrdID=N{number} {fields} {sides}")
        assert code_of(answers) == CREATION_CODES.get(mark), fields
        assert answers[0].fields[150] == ("0" if mark == "." else "8"), fields


@pytest.mark.parametrize("rulebook", ["2.17", "0.7"])
@pytest.mark.parametrize("phase", ["call", "continuous"])
def test_every_cell_of_the_modification_table(phase, rulebook):
    market = market_in(phase, rulebook)
    for number, (mark, terms, fields) in enumerate(each_cell(MODIFICATION, phase)):
        original = PEG if terms == PEG and phase == "continuous" else "OrdType=2 Price=48"
        assert code_of(market.send("MEMBER1", f"D ClOrdID=N{number} {original}")) is None
        answers = market.send("MEMBER1", f"G ClOrdID=R{number} OrigClOrdID=N{number} {fields}")
        assert code_of(answers) == MODIFICATION_CODES.get(mark), fields
        assert answers[0].fields.get(150) == ("5" if mark == "." else None), fields


def printed_table(path, heading, columns):
    lines = path.read_text().splitlines()
    start = max(number for number, line in enumerate(lines) if line.strip("# ") == heading)
    rows = [line.split("\t")[2 : 2 + columns] for line in lines[start:] if " qty\t" in line][:12]
    return [[cell.strip("()") or "." for cell in row + [""] * (columns - len(row))] for row in rows]


def test_the_tables_here_are_the_printed_ones(shared):
    new, old = shared / "spec" / "utp-2.17.txt", shared / "spec" / "utp-0.7.txt"
    assert sum(map(len, cells(CREATION))) == 168
    assert printed_table(new, "5.1.1 Lit", 14) == printed_table(old, "4.1 ORDER CREATION", 14) == cells(CREATION)
    # The scans disturb the last two columns.
    assert printed_table(old, "4.2 ORDER MODIFICATION", 10) == [row[:10] for row in cells(MODIFICATION)]


# OrderID by row, and OrigClOrdID by column: none, unknown, a legacy order's, another ordinary order's.
LOOK_UP = {
    "!OrderID": (20246, 20362, 20362, "OTHER"),
    "OrderID=20260302999999": (20358, 20358, 20358, 20358),
    "OrderID=999": (20246, 20362, 20362, "OTHER"),
    "OrderID=$legacy": ("OLD", "OLD", "OLD", "OLD"),
    "OrderID=$ordinary": (20246, 20362, 20362, "OTHER"),
}


@pytest.mark.parametrize("order_id", LOOK_UP)
@pytest.mark.parametrize("request_", ["F", "G Side=1 OrdType=2 OrderQty=5 Price=49"])
def test_every_cell_of_the_look_up_table(order_id, request_):
    for cl_ord_id, expected in zip((None, "NOPE", "OLD2", "OTHER"), LOOK_UP[order_id], strict=True):
        market = Market()
        market.run("""
            defaults D Symbol=ACME Side=1 OrderQty=10 OrdType=2 Price=49 Rule80A=1
            LEGACY sends D ClOrdID=OLD
            LEGACY expects 8 OrderID=>legacy
            LEGACY sends D ClOrdID=OLD2
            MEMBER1 sends D ClOrdID=NEW
            MEMBER1 expects 8 OrderID=>ordinary
            MEMBER1 sends D ClOrdID=OTHER
            MEMBER1 skips""")
        (answer,) = market.send("MEMBER1", f"{request_} ClOrdID=C Symbol=ACME {order_id}", OrigClOrdID=cl_ord_id)
        if (request_[0], order_id, cl_ord_id) == ("G", "OrderID=$ordinary", "NOPE"):
            expected = 20343  # section 2.3 has a code of its own for this cell
        assert (code_of([answer]) or answer.fields[41]) == expected, cl_ord_id


# By firm and symbol; the three answers are for no class, an unknown one and a valid one.
BULK_CANCEL = {
    (None, None): (20202, 20186, 20202),
    (None, "NOPE"): (20217, 20217, 20217),
    (None, "ACME"): (20202, 20186, 20202),
    **{("NOBODY", symbol): (20203, 20203, 20203) for symbol in (None, "NOPE", "ACME")},
    ("FIRM1", None): (20243, 20186, None),
    ("FIRM1", "NOPE"): (20217, 20217, 20217),
    ("FIRM1", "ACME"): (None, 20186, None),
}


def test_every_cell_of_the_bulk_cancel_table():
    market = Market()
    for (firm, symbol), codes in BULK_CANCEL.items():
        for class_id, code in zip((None, "XX", "EQ"), codes, strict=True):
            answers = market.send("BUREAU", "q ClOrdID=C", OnBehalfOfCompID=firm, Symbol=symbol, ClassID=class_id)
            assert code_of(answers) == code, (firm, symbol, class_id)
