from decimal import Decimal

import pytest

from gateway.errors import UserError
from gateway.settings.load import load_settings

ACME = '[utp.instruments.ACME]\nclass = "EQ"\nreference = 50\ntick = 0.01\n'


@pytest.mark.parametrize(
    ("text", "key", "expected"),
    [
        ("comp_idd = 'X'", "comp_idd", "did you mean comp_id"),
        ("[server]\nport = 70000", "server.port", "65535"),
        ("[server]\nport = '9878'", "server.port", "expected a whole number"),
        ("[journal]\nDurability = 'process'", "journal.Durability", "did you mean durability"),
        ("[journal]\ndurability = 'safe'", "journal.durability", '"process", "power-loss"'),
        ("[sessions.X]\nversion = 'FIX.4.1'", "sessions.X.version", '"FIX.4.2"'),
        ("[sessions.X]\nvenue = 'lse'", "sessions.X.venue", "utp, tcs, m7"),
        ("[sessions.X]\ndialect = 'utp'", "sessions.X.dialect", "utp-2.17"),
        ("[sessions.X]\nfrim = 'FIRM'", "sessions.X.frim", "did you mean firm"),
        ("[tags]\nErrorCode = 55", "tags.ErrorCode", "Symbol"),
        ("[tags]\nNoSuchField = 8000", "tags.NoSuchField", "ErrorCode"),
        (ACME.replace('"EQ"', '"XX"'), "utp.instruments.ACME.class", "EQ"),
        (ACME.replace("0.01", "0"), "utp.instruments.ACME.tick", "expected"),
        (ACME.replace("0.01", "'fine'"), "utp.instruments.ACME.tick", "expected a number"),
        (ACME.replace("0.01", "nan"), "utp.instruments.ACME.tick", "expected"),
        (ACME.replace("reference = 50", ""), "utp.instruments.ACME.reference", "required"),
        (ACME + "lots = 5", "utp.instruments.ACME.lots", "did you mean lot"),
    ],
)
def test_a_mistake_names_the_file_the_key_and_what_is_expected(load, tmp_path, text, key, expected):
    with pytest.raises(UserError) as refusal:
        load(text)
    assert str(refusal.value).startswith(f"{tmp_path / 'gateway.toml'}: {key}: ")
    assert expected in str(refusal.value)


def test_a_mistake_in_an_included_file_names_that_file(load, tmp_path):
    (tmp_path / "market.toml").write_text(ACME + "lot = 0")
    with pytest.raises(UserError, match=r"market\.toml: utp\.instruments\.ACME\.lot: "):
        load('include = ["market.toml"]')


def test_a_file_wins_over_those_it_includes_key_by_key(load, tmp_path):
    (tmp_path / "market.toml").write_text(ACME + "lot = 5")
    acme = load('include = "market.toml"\n[utp.instruments.ACME]\nlot = 7').venues["utp"].instruments["ACME"]
    assert (acme.lot, acme.tick) == (7, Decimal("0.01"))


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ('include = ["gateway.toml"]', "include each other"),
        ('include = ["gone.toml"]', "there is no file"),
        ("port = = 1", "line 1"),
        ("a = " + "[" * 5000, "nested too deeply"),
        ("[" + ".".join("a" * 30) + "]", "nest deeper"),
    ],
)
def test_an_unreadable_configuration_says_why(load, text, problem):
    with pytest.raises(UserError, match=problem):
        load(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_a_file_reads_the_same_however_an_editor_saved_it(load, encoding):
    text = f"# Société\n{ACME}"
    assert load(text, encoding, "\r\n").venues == load(text).venues


def test_loading_the_demo_with_an_override_leaves_the_demo_alone():
    assert load_settings(overrides=["utp.instruments.ACME.lot = 9"]).venues["utp"].instruments["ACME"].lot == 9
    assert load_settings().venues["utp"].instruments["ACME"].lot == 1
