"""Runs what the README and the docs show: every `sh` and `python` block, page by page, beside a demo gateway."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.server import ServerProcess

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^( *)```(sh|python)\n(.*?)^\1```", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)")


def name(page):
    return str(page.relative_to(ROOT))


def blocks(page):
    found = BLOCK.findall(page.read_text(encoding="utf-8"))
    return [(language, re.sub(f"(?m)^{indent}", "", code)) for indent, language, code in found]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.fixture
def checkout(tmp_path):
    """A directory that looks like a checkout whose set-up is done, with the demo gateway serving."""
    for directory in ("examples", "scenarios"):
        shutil.copytree(ROOT / directory, tmp_path / directory)
    (tmp_path / "run.sh").write_text('#!/bin/sh\nexec fixgw "$@"\n')
    (tmp_path / "run.sh").chmod(0o755)
    with ServerProcess(tmp_path):
        yield tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=name)
def test_the_commands_on_a_page_work(page, checkout):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for language, code in blocks(page):
        command = ["bash", "-e", "-o", "pipefail", "-c", code] if language == "sh" else [sys.executable, "-c", code]
        status = re.search(r"# exits with (\d+)\s*\Z", code)
        result = subprocess.run(
            command, cwd=checkout, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True
        )
        output = f"{code}\n{result.stdout[-2000:]}{result.stderr[-2000:]}"
        assert result.returncode == (int(status[1]) if status else 0), output
        assert "Traceback" not in result.stderr, output


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_somewhere(page):
    for path, anchor in LINK.findall(page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_lists_every_page():
    linked = {path for path, _ in LINK.findall(PAGES[0].read_text(encoding="utf-8"))}
    pages = [name(page) for page in PAGES[1:] if not page.name.startswith("reject-reference-")]
    assert [page for page in pages if page not in linked] == []
