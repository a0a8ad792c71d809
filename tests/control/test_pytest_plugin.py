import os
import subprocess
import sys
import tomllib

from gateway import resources

SUITE = """
import socket
import pytest
from gateway.pytest_plugin import OperationError

def test_trades_and_restarts(fix_gateway):
    fix_gateway.operate("submit", session="MEMBER1", fields="35=D|11=A|55=ACME|54=1|38=1|40=2|44=50|47=1")
    port = fix_gateway.port
    fix_gateway.restart()
    socket.create_connection((fix_gateway.host, port)).close()
    assert len(fix_gateway.operate("book", symbol="ACME")["bids"]) == 1
    with pytest.raises(OperationError, match="NOPE"):
        fix_gateway.operate("book", symbol="NOPE")

def test_starts_fresh_then_fails(fix_gateway):
    assert fix_gateway.operate("book", symbol="ACME")["bids"] == []
    fix_gateway.operate("submit", session="MEMBER1", fields="35=D|11=A|55=ACME|54=1|38=1|40=2|44=49.005|47=1")
    pytest.fail("on purpose")

@pytest.mark.parametrize("fix_gateway_config", ["missing.toml"])
def test_cannot_start(fix_gateway):
    pass
"""


def test_a_firms_suite_gets_a_fresh_gateway_for_each_test_and_its_log_on_failure(tmp_path):
    (tmp_path / "test_firm.py").write_text(SUITE)
    project = tomllib.loads((resources.CONFIG.parent / "pyproject.toml").read_text())["project"]
    (plugin,) = project["entry-points"]["pytest11"].values()
    result = subprocess.run(
        [sys.executable, "-m", "pytest", "-p", plugin, "--basetemp", "temp"],
        cwd=tmp_path,
        env=os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
        capture_output=True,
        text=True,
    )
    assert "1 failed, 1 passed, 1 error" in result.stdout, result.stdout
    assert "Failed: on purpose" in result.stdout
    assert "Price invalid for tick" in result.stdout
    assert "missing.toml: No such file" in result.stdout


def test_loading_the_plugin_loads_neither_the_gateway_nor_its_libraries():
    code = "import sys, gateway.pytest_plugin; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert {"gateway.core", "gateway.fix", "msgspec", "aiohttp", "loguru", "click"}.isdisjoint(loaded.split())
