import re
import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[3]


def test_each_code_has_a_documented_reading_or_a_reason_for_having_none():
    rows = tomllib.loads((ROOT / "dictionaries/rejects/tcs.toml").read_text(encoding="utf-8"))["reject"]
    page = (ROOT / "docs/tcs-readings.md").read_text(encoding="utf-8")
    read = [int(code) for cell in re.findall(r"^\| ([0-9*, ]+) \|", page, re.M) for code in re.findall(r"\d+", cell)]
    assert sorted(read) == [row["code"] for row in rows if "injected" not in row]
