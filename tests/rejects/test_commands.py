import csv
import io
import json
import subprocess
import sys

import pytest

from gateway.resources import SCENARIOS

ROOT = SCENARIOS.parent
EXAMPLE = str(ROOT / "examples" / "acme-dialect.toml")


def test_explain_shows_meaning_requests_remedy_and_equivalents(fixgw):
    shown = fixgw("explain", "20357").stdout
    for part in (
        "Order size should be multiple of LotSize",
        "G (replace)",
        "Mend the request",
        "m7-6.8 1126 (exact)",
        "Raised by",
    ):
        assert part in shown


@pytest.mark.parametrize(
    "query",
    [
        ("20357",),
        ("quantity_off_lot",),
        ("order", "SIZE", "lotsize"),
        ("35=8|150=8|103=0|58=INVALID LOT SIZE QUANTITY",),
    ],
)
def test_explain_takes_a_code_a_cause_words_or_a_message(fixgw, query):
    assert [each["cause"] for each in json.loads(fixgw("explain", "--json", *query).stdout)] == ["quantity_off_lot"]


def test_explain_gives_each_venues_meaning_of_a_shared_number(fixgw):
    found = json.loads(fixgw("explain", "1058", "--json").stdout)
    assert [each["cause"] for each in found] == ["malformed_open_close", "stop_price_on_other_order"]


def test_explain_knows_m7s_status_messages(fixgw):
    assert "User {0} logged out." in fixgw("explain", "6").stdout


def test_a_pasted_text_cannot_steer_the_terminal(fixgw):
    shown = fixgw("explain", "35=8|150=8|58=Contract \x1b[2J not found.", color=True).stdout
    assert "\x1b" not in shown and "symbol=\\x1b[2J" in shown


def test_translate_prints_the_four_fixed_keys(fixgw):
    result = fixgw("translate", "--from", "m7-6.8", "--to", "utp-2.17", "--request", "G", "1126", "--json")
    assert json.loads(result.stdout) == {
        "code": 20357,
        "reason": 1,
        "text": "Order size should be multiple of LotSize",
        "match": "exact",
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_translate_passes_a_message_from_standard_input_to_standard_output(fixgw, encoding):
    result = fixgw(
        "translate", "--to", "utp-2.17", "-", input="8=FIX.4.2\x0135=8\x01150=8\x019955=2022\x01\r\n".encode(encoding)
    )
    assert result.stdout_bytes.startswith(
        b"8=FIX.4.2\x019=46\x0135=8\x01150=8\x019955=20217\x01103=1\x0158=Invalid Symbol\x0110="
    )
    assert result.stderr == "Match: exact\n"


def test_translate_names_the_choices_of_an_ambiguous_code(fixgw):
    result = fixgw("translate", "--from", "utp-0.7", "--to", "utp-2.17", "--request", "G", "20144")
    assert "ambiguous" in result.stderr and "20149" in result.stderr


def test_a_dialect_can_be_given_as_its_file(fixgw):
    assert json.loads(fixgw("translate", "--to", EXAMPLE, "20380", "--json").stdout)["code"] == 7001


def test_a_configuration_brings_its_dialects_and_its_error_code_tag(fixgw, tmp_path):
    config = tmp_path / "gateway.toml"
    config.write_text(f"include = ['{ROOT}/config/gateway.toml']\ndialects = ['{EXAMPLE}']\n[tags]\nErrorCode = 6999\n")
    result = fixgw("translate", "--config", str(config), "--to", "acme", "35=8|150=8|6999=20380")
    assert "|6999=7001|" in result.stdout, result.stderr


def test_catalog_json_has_the_fixed_keys_and_obeys_the_filters(fixgw):
    (row,) = json.loads(fixgw("catalog", "--request", "G", "--json", "20357").stdout)
    assert row.pop("status") in ("enforced", "injected")
    assert row == {
        "request": "G",
        "code": 20357,
        "reason": 1,
        "cause": "quantity_off_lot",
        "text": "Order size should be multiple of LotSize",
    }
    assert {20225, 20226} <= {
        row["code"] for row in json.loads(fixgw("catalog", "--remedy", "confirm", "--json").stdout)
    }


def test_catalog_lists_the_status_messages(fixgw):
    rows = json.loads(fixgw("catalog", "--dialect", "m7-6.8", "--status-messages", "--json").stdout)
    assert (6, "BALGRP", "User {0} logged out.") in [(row["id"], row["audience"], row["text"]) for row in rows]


def test_csv_keeps_a_formula_as_text(fixgw, tmp_path):
    path = tmp_path / "own.toml"
    path.write_text('name = "own"\nextends = "tcs"\n[[reject]]\nlike = 227\ntext = \'=SUM(1,"2")\'')
    rows = list(csv.DictReader(io.StringIO(fixgw("catalog", "--dialect", str(path), "--csv").stdout)))
    assert (len(rows), rows[0]["text"]) == (163, '\'=SUM(1,"2")')


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        (("explain", "987654"), "no reject matches '987654'"),
        (("explain", "35=8|150=8|103=1|58=No such thing"), "(reason 1, text 'No such thing'); if its reason is"),
        (("explain", " "), "give a code"),
        (("explain", "20380", "--dialect", "lse"), "no dialect is named 'lse'"),
        (("catalog", "--dialect", "absent.toml"), "No such file"),
        (("translate", "--to", "fix", "987654"), "no dialect has the code"),
        (("translate", "--to", "fix", "9" * 5000), "no dialect has the code"),
        (("translate", "--to", "fix", "--request", "NewOrder", "20380"), "no request 'NewOrder'"),
    ],
    ids=range(8),
)
def test_bad_input_is_one_line_and_exit_2(fixgw, arguments, problem):
    result = fixgw(*arguments)
    assert (result.exit_code, result.stderr.count("\n")) == (2, 1)
    assert problem in result.stderr


def test_the_reject_reference_is_up_to_date():
    tool = ROOT / "tools" / "write_reject_reference.py"
    result = subprocess.run([sys.executable, tool, "--check"], capture_output=True, text=True)
    assert result.returncode == 0, f"{result.stdout}{result.stderr}Run tools/write_reject_reference.py."
