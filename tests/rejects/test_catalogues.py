"""The catalogues against the venues' lists, and against their own rules."""

import csv
import re
from collections import Counter
from fnmatch import filter as matching

import pytest

from gateway.rejects.catalogue import VENUE_DIALECTS
from gateway.rejects.near import near_table
from gateway.rejects.proofs import proofs_by_cause
from gateway.rejects.standard import REASON_TAGS, VERSIONS, standard_reason


def table(shared, name):
    with (shared / "spec" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def number(text):
    return int(text) if text else None


def listed(catalogue):
    return {
        (request, row.code, catalogue.reason(row, request), row.text)
        for row in catalogue.rows
        for request in row.requests
    }


@pytest.mark.parametrize("dialect", ["utp-2.17", "utp-0.7"])
def test_a_utp_catalogue_has_exactly_the_rows_of_the_list(shared, dialects, dialect):
    rows = [row for row in table(shared, f"{dialect}-errors.tsv") if row["request"] != "TCS"]
    expected = {(row["request"], int(row["code"]), number(row["reason"]), row["text"]) for row in rows}
    assert listed(dialects.catalogue(dialect)) == expected


def test_the_tcs_catalogue_has_exactly_the_rows_of_the_list(shared, dialects):
    expected = [
        (int(row["code"]), row["text"]) for row in table(shared, "utp-2.17-errors.tsv") if row["request"] == "TCS"
    ]
    assert Counter((row.code, row.text) for row in dialects.catalogue("tcs").rows) == Counter(expected)


def test_the_m7_catalogue_has_exactly_the_rows_of_the_list(shared, dialects):
    expected = [(number(row["code"]), row["text"]) for row in table(shared, "m7-6.8-errors.tsv")]
    assert Counter((row.code, row.text) for row in dialects.catalogue("m7-6.8").rows) == Counter(expected)


def test_the_m7_status_messages_are_exactly_those_of_the_list(shared, dialects):
    expected = [(row["key"], row["ids"], row["text"]) for row in table(shared, "m7-6.8-messages.tsv")]
    found = [
        (each.key, "; ".join(f"{to.id} {to.audience or ''}".strip() for to in each.ids), each.text)
        for each in dialects.catalogue("m7-6.8").status_messages
    ]
    assert found == expected


def test_the_catalogues_have_the_sizes_of_the_lists(dialects):
    assert [len(dialects.catalogue(name).by_code) for name in ("utp-2.17", "utp-0.7", "tcs")] == [272, 175, 163]
    m7 = dialects.catalogue("m7-6.8")
    assert (len(m7.rows), len(m7.status_messages)) == (570, 155)


def test_every_row_has_a_cause_and_every_cause_a_row(dialects):
    used = {row.cause for name in VENUE_DIALECTS for row in dialects.catalogue(name).rows}
    assert used == set(dialects.causes())


def test_causes_are_explained_in_ascii_and_a_remedy_comes_with_advice(dialects):
    for name, cause in dialects.causes().items():
        texts = [cause.explanation, *(detail.source for detail in cause.details())]
        assert all(text.isascii() and text.isprintable() and text for text in texts), name
        assert "{" not in cause.explanation, name
        assert bool(cause.remedy) == bool(cause.advice), name


def test_every_m7_error_that_an_order_can_meet_has_a_remedy(shared, dialects):
    keys = {row["key"] for row in table(shared, "m7-6.8-errors.tsv") if row["scope"] == "order"}
    rows = [row for row in dialects.catalogue("m7-6.8").rows if row.key in keys]
    assert len(rows) > 100
    assert [row.key for row in rows if dialects.cause(row.cause).remedy is None] == []


def test_every_reject_that_a_client_can_meet_has_a_remedy(rejects, dialects):
    # A proof that names no request may be of an operator's command or of the configuration.
    met = [cause for cause, proofs in proofs_by_cause().items() if any(proof.requests for proof in proofs)]
    met += [each.cause for name in ("utp-2.17", "tcs") for each in rejects.catalog(name) if not each.why_injected]
    assert [cause for cause in met if dialects.cause(cause).remedy is None] == []


def test_every_numbered_gap_has_a_name(dialects):
    for row in dialects.catalogue("m7-6.8").rows:
        assert not re.search(r"\{[0-9]", row.wire_text().source), row.key


def test_every_standard_reason_that_a_cause_names_is_known_or_from_an_extension_pack(dialects):
    named = {cause.standard for cause in dialects.causes().values()} - {None}
    known = {name for name in named for tag in REASON_TAGS.values() if standard_reason(tag, name, VERSIONS[-1])[1]}
    assert named - known <= {"reference_price_not_available"}


def test_near_causes_name_real_causes_and_real_gaps(dialects):
    causes = dialects.causes()
    rows = [row for name in VENUE_DIALECTS for row in dialects.catalogue(name).rows]
    for key, stand_ins in near_table().items():
        assert matching(causes, key), key
        for stand_in in stand_ins:
            assert stand_in.cause in causes, key
            assert set(stand_in.sources) <= {arg for row in rows if row.cause == stand_in.cause for arg in row.args}, (
                key
            )
