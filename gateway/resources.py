"""Where the shipped data lies: inside the package when installed, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

CONFIG = _ROOT / "config"
DICTIONARIES = _ROOT / "dictionaries"
SCENARIOS = _ROOT / "scenarios"
CAPTURES = _ROOT / "examples" / "captures"
PLANS = _ROOT / "plans"
