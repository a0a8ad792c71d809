"""Every shipped scenario, with its `proves` lines. `fixgw scenario run FILE -k TITLE` runs one alone."""

import pytest

from gateway import resources
from gateway.scenarios.parser import SUFFIX, read_scenarios
from gateway.scenarios.runner import run_in_process

FILES = sorted(resources.SCENARIOS.rglob(f"*{SUFFIX}"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.relative_to(resources.SCENARIOS).as_posix())
def test_every_scenario_of_the_file_passes(path):
    outcomes = [run_in_process(scenario) for scenario in read_scenarios(path)]
    failed = [outcome.explanation() for outcome in outcomes if outcome.verdict != "passed"]
    if failed:
        pytest.fail("\n\n".join(failed), pytrace=False)
