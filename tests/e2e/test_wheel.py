"""The wheel carries all that it needs."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from tests.support.server import PATIENCE, ServerProcess

CHECKOUT = Path(__file__).resolve().parents[2]


def test_the_wheel_serves_outside_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(CHECKOUT)).build(directory=str(tmp_path), versions=["standard"])
    site, work = tmp_path / "site", tmp_path / "work"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    work.mkdir()
    env = {"PYTHONPATH": str(site)}

    def python(*arguments):
        command = [sys.executable, *arguments]
        done = subprocess.run(command, cwd=work, env=os.environ | env, capture_output=True, text=True, timeout=PATIENCE)
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert python("-c", "from gateway import resources; print(resources.CONFIG)").startswith(str(site))
    with ServerProcess(work, env=env) as server:
        answer = python("-m", "gateway", "send", "35=D|55=ACME|54=1|38=100|40=2|44=49.005|47=1")
        assert "20380" in answer and "Price invalid for tick" in answer
        assert server.stop() == 0
    python("-m", "gateway", "init", "mine")
    assert (work / "mine" / "gateway.toml").is_file()
