"""What the shell is offered, asked for as Bash asks."""

import pytest


@pytest.fixture
def offered(fixgw, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def ask(line):
        env = {"_FIXGW_COMPLETE": "bash_complete", "COMP_WORDS": line, "COMP_CWORD": str(line.count(" "))}
        result = fixgw(env=env | {"FIXGW_TOKEN": None})
        assert (result.exit_code, result.stderr) == (0, "")
        return [each.removeprefix("plain,") for each in result.stdout.split()]

    return ask


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("fixgw se", ["serve", "send"]),
        ("fixgw explain --dialect u", ["utp-2.17", "utp-0.7"]),
        ("fixgw catalog --dialect ", ["utp-2.17", "utp-0.7", "tcs", "m7-6.8", "fix"]),
        ("fixgw decode --dialect t", ["tcs"]),
        ("fixgw translate --from m", ["m7-6.8"]),
        ("fixgw translate --to f", ["fix"]),
        ("fixgw translate --to ./my", ["file,./my"]),
        ("fixgw ctl set-ph", ["set-phase", "set-phase-entry"]),
        ("fixgw ctl --json m7-ha", ["m7-halt"]),
        ("fixgw ctl book b", []),
        ("fixgw scenario run t", ["tcs"]),
        ("fixgw scenario run tcs utp/auc", ["utp/auctions"]),
        ("fixgw scenario run ../", ["file,../"]),
        ("fixgw certify --plan ", ["m7", "utp"]),
        ("fixgw replay --junit re", ["file,re"]),
    ],
)
def test_names_are_completed(offered, line, expected):
    assert offered(line) == expected


def test_the_users_own_files_stand_beside_the_shipped_names(offered, tmp_path):
    (tmp_path / "tests").mkdir()
    (tmp_path / "ticks.scenario").touch()
    (tmp_path / "todo.txt").touch()
    assert offered("fixgw scenario run t") == ["tcs", "tests", "ticks.scenario"]
