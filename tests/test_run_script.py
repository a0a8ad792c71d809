import os
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def test_too_old_a_python_gets_one_clear_line(tmp_path):
    for name in ("run.sh", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    old = tmp_path / "python"
    old.write_text('#!/bin/sh\n[ "$1" = --version ] && echo Python 3.9.2\n')
    old.chmod(0o755)
    environment = {"PATH": os.environ["PATH"], "PYTHON": str(old)}
    result = subprocess.run([tmp_path / "run.sh"], env=environment, capture_output=True, text=True)
    assert result.returncode == 2
    assert result.stderr.splitlines() == [
        "run.sh: Python 3.11 or later is needed (found: Python 3.9.2). Install one, or name it in PYTHON."
    ]
