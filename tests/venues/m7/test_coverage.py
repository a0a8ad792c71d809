import csv

from gateway import resources
from gateway.rejects.catalogue import shipped_catalogue
from gateway.scenarios.parser import find_files, read_scenarios


def test_the_docs_give_the_true_count_of_enforced_errors(shared):
    scenarios = [each for file in find_files([resources.SCENARIOS / "m7"]) for each in read_scenarios(file)]
    proved = {proof.cause for scenario in scenarios for proof in scenario.proofs}
    enforced = {row.key for row in shipped_catalogue("m7-6.8").rows if row.cause in proved}
    with (shared / "spec" / "m7-6.8-errors.tsv").open(newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    trading = [row for row in rows if row["scope"] in ("order", "trade", "session", "operator")]
    count, others = (sum(row["key"] in enforced for row in each) for each in (trading, rows))
    text = " ".join((resources.SCENARIOS.parent / "docs" / "m7-readings.md").read_text().split())
    assert count >= 200
    assert f"{len(rows)} errors, {len(trading)} concern" in text
    assert f"{count} of those are enforced" in text
    assert f"So are {others - count} of the others" in text
