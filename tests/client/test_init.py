import configparser

import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.fix.dictionary.read_xml import read_xml
from gateway.settings.load import load_settings


def init(*arguments):
    return CliRunner().invoke(main, ["init", *map(str, arguments)])


def contents(directory):
    return {path: path.read_bytes() for path in directory.rglob("*") if path.is_file()}


@pytest.fixture
def home(tmp_path):
    assert init(tmp_path / "my market").exit_code == 0
    return tmp_path / "my market"


def test_the_copy_is_the_demo_market_and_the_client_fits_it(home):
    assert load_settings(home).members == load_settings().members
    cfg = configparser.ConfigParser()
    cfg.read(home / "client.cfg")
    session = cfg["SESSION"]
    keys = ("BeginString", "SenderCompID", "TargetCompID", "SocketConnectPort")
    assert [session[key] for key in keys] == ["FIX.4.2", "MEMBER1", "GATEWAY", "9878"]
    assert session["DataDictionary"] == str(home / "dictionaries" / "FIX42.xml")


def test_running_it_again_changes_nothing(home):
    before = contents(home)
    result = init(home)
    assert (result.exit_code, contents(home)) == (0, before)
    assert "wrote" not in result.output


def test_dictionaries_follow_edited_tags_but_only_with_force(home):
    with (home / "gateway.toml").open("a") as file:
        file.write("\n[tags]\nErrorCode = 6001\n")
    edited = contents(home)
    refused = init(home)
    assert (refused.exit_code, contents(home)) == (2, edited)
    assert "FIX42.xml" in refused.output and "--force" in refused.output
    assert init(home, "--force").exit_code == 0
    assert read_xml(home / "dictionaries" / "FIX42.xml").fields[6001].name == "ErrorCode"
    assert (home / "gateway.toml").read_bytes() == edited[home / "gateway.toml"]


def test_even_force_leaves_a_file_of_the_users_with_a_demo_name(tmp_path):
    (tmp_path / "utp.toml").write_text("# mine")
    assert init(tmp_path, "--force").exit_code == 2
    assert contents(tmp_path) == {tmp_path / "utp.toml": b"# mine"}


def test_an_unknown_session_is_refused_before_anything_is_written(tmp_path):
    result = init(tmp_path, "--session", "MEMBER9")
    assert (result.exit_code, contents(tmp_path)) == (2, {})
    assert "MEMBER1" in result.output


def test_a_file_is_no_directory(tmp_path):
    (tmp_path / "file").touch()
    assert [init(tmp_path / name).exit_code for name in ("file", "file/below")] == [2, 2]
