from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.errors import UserError
from gateway.settings.spreadsheet import plain_number

CLEAN = "symbol,class,tick,lot,reference,closed\nALFA,EQ,0.01,1000,1250.5,true\n007,EQ,0.05,,20,\n"


@pytest.fixture
def instruments(load, tmp_path):
    def instruments(text, encoding="utf-8", toml=""):
        (tmp_path / "list.csv").write_bytes(text.encode(encoding))
        return load(f'[utp]\ninstruments_csv = "list.csv"\n{toml}').venues["utp"].instruments

    return instruments


def test_a_row_is_an_instrument_and_an_empty_cell_keeps_the_default(instruments):
    found = {symbol: (each.tick, each.lot, each.reference, each.closed) for symbol, each in instruments(CLEAN).items()}
    assert found == {"ALFA": (Decimal("0.01"), 1000, Decimal("1250.5"), True), "007": (Decimal("0.05"), 1, 20, False)}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "Cotées le 2 mars;;;\r\n;;;\r\nSymbol;Class;Tick size;Lot size;Reference price;Closed\r\n"
        "ALFA;EQ;0,01;1.000;1.250,50;WAHR\r\n007;EQ;0,05;;20;\r\n;;;;;\r\n",
        'sep=,\nSYMBOL,CLASS,TICK,LOT,REFERENCE,CLOSED,Name\nALFA,EQ,1E-02,"1,000","1,250.50",Yes,"Alfa, S.A."\n'
        '="007",EQ,.05,,20.0,,\n',
        "class\t symbol \ttick\tlot\treference\tclosed\t\nEQ\t ALFA\xa0\t0,01\t1\xa0000\t1 250,5\t1\t\n"
        "\neq\t007\t0,05\t\t20\n",
    ],
)
def test_an_export_reads_as_the_clean_file_does(instruments, text, encoding):
    assert instruments(text, encoding) == instruments(CLEAN)


def test_the_toml_wins_over_the_csv_key_by_key(instruments):
    alfa = instruments(CLEAN, toml="[utp.instruments.ALFA]\nlot = 5")["ALFA"]
    assert (alfa.lot, alfa.reference) == (5, Decimal("1250.5"))


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", r"list\.csv: no header"),
        ("name,class\nALFA,EQ", "expected a column symbol"),
        ("symbol,class,tick,refrence\n", r"list\.csv:1: unknown column 'refrence'; did you mean reference"),
        ("symbol,tick,Tick size\n", "two columns hold tick"),
        ("symbol;class;tick;reference\nALFA;EQ;1;1.250", r"list\.csv:2: reference: 1\.250 could mean 1\.250 or 1250"),
        (CLEAN + "BETA,EQ,0,01,1,5,no", r"list\.csv:4: the row has more cells"),
        (CLEAN + "ALFA,EQ,0.01,1,5", r"list\.csv:4: 'ALFA' is already at .*list\.csv:2"),
        (CLEAN + ",EQ,0.01,1,5", r"list\.csv:4: the row has no symbol"),
        (CLEAN + "BETA,EQ,#N/A,1,5", r"list\.csv:4: tick: expected a number, found '#N/A'"),
        (CLEAN + "#REF!,EQ,0.01,1,5", r"list\.csv:4: .*#REF!"),
        (CLEAN + "BETA,EQ,0.01,1.5,5", r"list\.csv:4: utp\.instruments\.BETA\.lot: expected a whole number"),
        (CLEAN + "BETA,XX,0.01,1,5", r"list\.csv:4: utp\.instruments\.BETA\.class: "),
        (CLEAN + "BETA,EQ,0.01,1,", r"list\.csv:4: utp\.instruments\.BETA\.reference: this key is required"),
        (CLEAN + '"BETA,EQ,0.01,1,5', r"list\.csv:4: not valid CSV"),
    ],
)
def test_a_mistake_names_the_line(instruments, text, problem):
    with pytest.raises(UserError, match=problem):
        instruments(text)


@settings(derandomize=True)
@given(st.decimals(0, 10**9, places=3), st.sampled_from([".,", ",.", ", ", ".'"]))
def test_a_number_keeps_its_value_in_every_style(number, style):
    mark, grouping = style
    text = f"{number:,f}".translate({ord("."): mark, ord(","): grouping})
    assert Decimal(plain_number(text, mark)) == number
