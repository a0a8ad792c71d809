"""`enforced` follows the scenarios' `proves` lines. tests/test_scenarios.py checks that each of those holds."""

import pytest

from gateway.rejects.catalogue import VENUE_DIALECTS
from gateway.rejects.listing import enforced_codes, entries, unaccounted
from gateway.rejects.proofs import proofs_by_cause
from gateway.resources import SCENARIOS
from gateway.scenarios.parser import read_scenarios


@pytest.fixture
def enforced(dialects, tmp_path):
    def given(proves, dialect):
        (tmp_path / "a.scenario").write_text(f"scenario A\n{proves}\n")
        listed = entries(dialects, dialect, proofs=proofs_by_cause(tmp_path))
        return [(each.request, each.code) for each in listed if each.status == "enforced"]

    return given


@pytest.mark.parametrize(
    ("proves", "dialect", "expected"),
    [
        ("proves utp-2.17 price_off_tick D  # G", "utp-2.17", [("D", 20380)]),
        ("# proves utp-2.17 price_off_tick D", "utp-2.17", []),
        ("proves utp-2.17 price_off_tick D", "utp-0.7", []),
        ("proves utp-2.17 price_off_tick D", "m7-6.8", []),
        ("proves utp-2.17 price_off_tick D", "fix", [("D", None)]),
        ("proves utp-2.17 price_off_tick", "utp-2.17", []),
        ("proves utp-2.17 too_late_to_cancel", "utp-2.17", [("F", 20411)]),
        ("proves m7-6.8 price_off_tick D", "m7-6.8", [(None, 1125)]),
        ("proves utp-2.17 price_too_large G", "utp-2.17", [("G", 20389)]),
        ("proves m7-6.8 balancing_group_not_editable", "m7-6.8", [(None, 12563)]),
    ],
)
def test_a_proof_counts_for_its_dialect_its_request_and_the_code_on_the_wire(enforced, proves, dialect, expected):
    assert enforced(proves, dialect) == expected


def test_without_scenarios_nothing_is_enforced(dialects):
    listed = entries(dialects, "utp-2.17", proofs={})
    assert enforced_codes(listed) == set()
    gaps = {each.code for each in unaccounted(listed)}
    assert 20380 in gaps and 20388 not in gaps


def test_the_skimmed_proofs_are_those_that_the_parser_reads():
    parsed = [
        (proof.cause, proof.dialect, proof.requests, scenario.line.number)
        for path in SCENARIOS.rglob("*.scenario")
        for scenario in read_scenarios(path)
        for proof in scenario.proofs
    ]
    skimmed = [
        (cause, each.dialect, each.requests, each.line) for cause, found in proofs_by_cause().items() for each in found
    ]
    assert sorted(skimmed) == sorted(parsed)


@pytest.mark.parametrize("dialect", VENUE_DIALECTS)
def test_no_entry_is_both_proved_and_marked_injected(rejects, dialect):
    assert [
        (each.code, each.request) for each in rejects.catalog(dialect) if each.scenarios and each.why_injected
    ] == []


@pytest.mark.parametrize("dialect", VENUE_DIALECTS)
def test_every_entry_is_proved_or_says_why_it_can_only_be_injected(dialects, dialect):
    assert [(each.code, each.request) for each in unaccounted(entries(dialects, dialect))] == []
