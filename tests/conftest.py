from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from gateway.cli import main

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The venues' lists and the public samples, which are not ours to ship."""
    path = Path(__file__).resolve().parents[2] / "shared"
    if not (path / "spec").is_dir():
        pytest.skip("the outside material (venue lists, public captures) is not beside this checkout")
    return path


@pytest.fixture
def fixgw():
    """Runs the command in this process, and gives click's result."""
    return lambda *words, **options: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False, **options)
