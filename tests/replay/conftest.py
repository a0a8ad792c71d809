import json

import pytest


@pytest.fixture
def replayed(fixgw, tmp_path):
    """Replays a path or a Dialogue, checks the exit status against the report, and returns the report."""

    def run(capture, *options):
        path = capture.save(tmp_path / "capture.log") if hasattr(capture, "save") else capture
        result = fixgw("replay", path, "--json", *options)
        assert result.exit_code in (0, 1), result.stderr
        report = json.loads(result.stdout)
        assert report["differs"] == (result.exit_code == 1)
        report["names"] = {
            key: [each["order"] for each in report[key]] for key in ("differences", "liquidity", "unknown")
        }
        return report

    return run
