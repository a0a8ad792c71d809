"""Every line of the price input table (5.5 in list 2.17, 4.5 in list 0.7), under both rulebooks.

A line's own check fails and the earlier ones pass. It is tried with the later checks passing and then failing, as they
no longer count, and likewise with the checks that the line leaves blank.
"""

import pytest

from tests.support.market import Market

PASSES = None
PRICE_TYPE, INVALID_PRICE, PARAMETERS, COLLARS, OFF_TICK = 20436, 20213, 20432, 20434, 20380

# type, the class's valuation type, the check that fails, the answer
LINES = [
    ("X", "F", None, PRICE_TYPE),
    (None, "F", None, PRICE_TYPE),
    ("V", "F", "valuation type", PARAMETERS),
    ("V", "F", "price presence", INVALID_PRICE),
    ("V", "F", "price validity", OFF_TICK),
    ("V", "F", "class entry", PARAMETERS),
    ("V", "F", "firm entry", PARAMETERS),
    ("V", "F", "instrument entry", PARAMETERS),
    ("V", "F", "collars", COLLARS),
    ("V", "F", "authorisation", PARAMETERS),
    ("V", "F", "market maker", PARAMETERS),
    ("V", "F", "phase", PARAMETERS),
    ("V", "F", None, PASSES),
    ("V", "R", "price presence", INVALID_PRICE),
    ("V", "R", "class entry", PARAMETERS),
    ("V", "R", "firm entry", PARAMETERS),
    ("V", "R", "instrument entry", PARAMETERS),
    ("V", "R", "collars", COLLARS),
    ("V", "R", "authorisation", PARAMETERS),
    ("V", "R", "market maker", PARAMETERS),
    ("V", "R", "phase", PARAMETERS),
    ("V", "R", None, PASSES),
    ("A", "F", "indicative type", PARAMETERS),
    ("A", "F", "price presence", INVALID_PRICE),
    ("A", "F", "price validity", OFF_TICK),
    ("A", "F", "class entry", PARAMETERS),
    ("A", "F", "firm entry", PARAMETERS),
    ("A", "F", "instrument entry", PARAMETERS),
    ("A", "F", "collars", COLLARS),
    ("A", "F", "authorisation", PARAMETERS),
    ("A", "F", None, PASSES),
    ("R", "F", "connection type", PARAMETERS),
    ("R", "F", "price presence", INVALID_PRICE),
    ("R", "F", "price validity", INVALID_PRICE),
    ("R", "F", None, PASSES),
]

ENTRY = ["class entry", "firm entry", "instrument entry"]
PRICE = ["price presence", "price validity"]
COLUMNS = {
    "V": ["valuation type", *PRICE, *ENTRY, "collars", "authorisation", "market maker", "phase"],
    "A": ["indicative type", *PRICE, *ENTRY, "collars", "authorisation"],
    "R": ["connection type", *PRICE],
}
EVERY_CHECK = {check for columns in COLUMNS.values() for check in columns}


def answer(rulebook, kind, valuation_type, failing, phase="continuous"):
    source = "off" if "valuation type" in failing else {"F": "free", "R": "reference"}[valuation_type]
    allowed = [] if "authorisation" in failing else ["valuation", "indicative"]
    allowed += [] if "connection type" in failing else ["reference"]
    market = Market(
        f'utp.rulebook = "{rulebook}"',
        f'utp.classes.ET.valuation_price = "{source}"',
        f"utp.classes.ET.indicative_price = {str('indicative type' not in failing).lower()}",
        f"utp.firms.ISSUER.price_input = {allowed}",
    )
    at_reference = (kind, valuation_type) == ("V", "R")
    if at_reference and "collars" in failing:
        move_collars_off_the_reference(market)
    market.operate("set-class-entry", id="ET", enabled="class entry" not in failing)
    market.operate("set-firm-entry", firm="ISSUER", enabled="firm entry" not in failing)
    market.operate("set-instrument-entry", symbol="TRACKER", enabled="instrument entry" not in failing)
    market.operate("set-market-maker", firm="ISSUER", symbol="TRACKER", enabled="market maker" not in failing)
    market.operate("set-phase", id="ET", phase="call" if "phase" in failing else phase)
    price = ("106" if "collars" in failing else "101") + (".005" if "price validity" in failing else "")
    if at_reference != ("price presence" in failing):
        price = None
    (reply,) = market.send("ISSUER", "UI Symbol=TRACKER", PriceInputType=kind, Price=price)
    assert (reply.msg_type, reply.fields[7200]) == ("Uy", "1" if 9955 in reply.fields else "0")
    return int(reply.fields[9955]) if 9955 in reply.fields else PASSES


def move_collars_off_the_reference(market):
    """A confirmation centres them on 105, and the operator then narrows them."""
    market.run(
        """
        defaults D Symbol=TRACKER OrderQty=10 OrdType=2 Price=120 Rule80A=1
        MEMBER1 sends D ClOrdID=S Side=sell
        MEMBER2 sends D ClOrdID=B Side=buy
        MEMBER2 expects 8 ErrorCode=20428 OrderID=>id
        MEMBER2 sends G ClOrdID=C OrigClOrdID=B OrderID=$id ConfirmFlag=1 \\
            Symbol=TRACKER Side=buy OrderQty=10 OrdType=2 Price=120
        operator set-collars id=ET dynamic=1
        """
    )


@pytest.mark.parametrize("rulebook", ["2.17", "0.7"])
@pytest.mark.parametrize(("kind", "valuation_type", "check", "expected"), LINES)
def test_each_line_of_the_table(rulebook, kind, valuation_type, check, expected):
    columns = COLUMNS.get(kind, [])
    must_pass = set(columns[: columns.index(check)] if check else columns)
    if check == "indicative type":
        must_pass.add("price presence")  # Without a price, the table has a line of its own.
    assert answer(rulebook, kind, valuation_type, {check}) == expected
    assert answer(rulebook, kind, valuation_type, EVERY_CHECK - must_pass) == expected


@pytest.mark.parametrize("rulebook", ["2.17", "0.7"])
def test_an_indicative_input_without_a_price_is_an_invalid_price_even_where_the_class_takes_none(rulebook):
    assert answer(rulebook, "A", "F", {"indicative type", "price presence"}) == INVALID_PRICE


@pytest.mark.parametrize("phase", ["call", "continuous", "closing-call", "tal", "closed"])
def test_a_valuation_passes_in_the_core_phase_and_the_closing_call_only(phase):
    expected = PASSES if phase in ("continuous", "closing-call") else PARAMETERS
    assert answer("2.17", "V", "F", set(), phase) == expected
