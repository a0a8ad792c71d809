"""The plans discriminate: the example client passes, and each faulty variant fails its own cases and no others."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from pathlib import Path
from xml.etree import ElementTree

import pytest

from gateway.certify.plan_file import find_plan, read_plan
from gateway.client.starter import DICTIONARY_DIRECTORY, client_config
from gateway.resources import DICTIONARIES
from gateway.settings.load import load_settings
from tests.support.quickfix_client import require_quickfix

RUN = Path(__file__).resolve().parents[2] / "examples" / "certification" / "run.py"

# Limits are long, so that a loaded machine fails nobody. One is short only where a fault must run into it.
SETTINGS = {"quiet": "1s", "patience": "2m", "reaction": "1m"}
OWN_SETTINGS = {
    "resend-off-by-one": {"reaction": "15s"},
    "ignores-checksums": {"reaction": "15s"},
    "never-confirms-a-collar": {"confirmation": "1s"},
    "retries-in-a-loop": {"quiet": "30s"},  # A stall must not look like a pause.
    # A contract closes shortly before its hour, and must not do so in the middle of the run.
    "POWER1": {"contract": "13-14" if datetime.now(UTC).hour > 14 else "21-22"},
}

# The first case is the one that the fault is aimed at. Any others need the same ability.
EXPECTED_FAILURES = {
    "slow-heartbeats": ["heartbeats"],
    "wrong-test-req-id": ["test-request"],
    "resend-off-by-one": ["sequence-gap", "garbled-message", "dropped-line"],
    "ignores-checksums": ["garbled-message"],
    "resends-without-possdup": ["resend-request", "sequence-numbers"],
    "counts-duplicates": ["duplicate-fill"],
    "resets-on-logon": ["dropped-line"],
    "hangs-up": ["logout"],
    "ioc-as-day": ["immediate-or-cancel"],
    "stale-orig-clordid": ["replace-chain"],
    "last-fill-only": ["partial-fills"],
    "cancels-optimistically": ["cancel-loses-to-fill"],
    "ignores-unsolicited-cancels": ["unsolicited-cancel"],
    "keeps-refused-clordid": ["refused-replace"],
    "confirms-another-quantity": ["collar-confirmation", "amount-confirmation"],
    "never-confirms-a-collar": ["collar-confirmation"],
    "retries-in-a-loop": ["no-retry-loop"],
    "reuses-clordids": ["unique-clordid"],
}
SOUND_SESSIONS = ["MEMBER1", "MEMBER50", "POWER1"]


def settings_for(name):
    return [f"--set={key}={value}" for key, value in (SETTINGS | OWN_SETTINGS.get(name, {})).items()]


def certify(directory, session, *options):
    """The exit status, each case's verdict and reason, and what was printed."""
    directory.mkdir()
    (directory / DICTIONARY_DIRECTORY).symlink_to(DICTIONARIES)
    (directory / "client.cfg").write_text(client_config(load_settings(), directory, [session]))
    command = [sys.executable, RUN, "client.cfg", "--port=0", "--http-port=0", "--junit", "junit.xml", *options]
    command += settings_for(directory.name)
    done = subprocess.run(
        command, cwd=directory, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=600
    )
    cases = ElementTree.parse(directory / "junit.xml").iter("testcase") if done.returncode < 2 else ()
    return done.returncode, {case.get("name").split(":")[0]: case[0].tag for case in cases}, done.stdout


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """A run mostly waits for heartbeats and reconnections, so several go at once."""
    require_quickfix()
    home = tmp_path_factory.mktemp("certify")
    with ThreadPoolExecutor(7) as pool:
        started = {name: pool.submit(certify, home / name, name) for name in SOUND_SESSIONS}
        for name in EXPECTED_FAILURES:
            started[name] = pool.submit(certify, home / name, "MEMBER1", "--fault", name)
    return home, {name: run.result() for name, run in started.items()}


def others_than_passed(verdicts):
    return {case: verdict for case, verdict in verdicts.items() if verdict != "system-out"}


@pytest.mark.timeout(1800)
def test_a_sound_client_passes_and_each_faulty_one_fails_only_where_it_should(runs):
    """One test, so that parallel workers do not each make all the runs."""
    home, results = runs
    for name, (status, verdicts, output) in results.items():
        expected = dict.fromkeys(EXPECTED_FAILURES.get(name, ()), "failure")
        plan = read_plan(find_plan("m7" if name == "POWER1" else "utp"))
        assert others_than_passed(verdicts) == expected, f"{name}\n{output}"
        assert list(verdicts) == [case.id for case in plan.cases], f"{name}\n{output}"
        assert status == (1 if expected else 0), f"{name}\n{output}"

    def judged_from_its_own_log(name):
        (log,) = (home / name / "client-log").glob("FIX*.messages.*")
        command = [sys.executable, "-m", "gateway", "certify", "--capture", log, *settings_for(name)]
        lines = subprocess.run(command, capture_output=True, text=True).stdout.splitlines()
        return [line.split()[1].rstrip(":") for line in lines if line.startswith("  FAILED")], lines

    for name in ("wrong-test-req-id", "slow-heartbeats", "reuses-clordids", "retries-in-a-loop"):
        assert judged_from_its_own_log(name)[0] == EXPECTED_FAILURES[name]
    failed, lines = judged_from_its_own_log("MEMBER1")
    assert not failed and sum(line.startswith("  PASSED") for line in lines) >= 25
