import socket
import time
from xml.etree import ElementTree

import pytest

from gateway import resources
from tests.support.captures import Dialogue, read
from tests.support.server import ServerProcess

DEMO = resources.CAPTURES / "demo.log"
COARSER = ("--set", "utp.instruments.ACME.tick=0.05")


@pytest.fixture
def stranger():
    log = Dialogue().client("35=A|98=0|108=30|50=DESK|554=hunter2")
    log.client("35=D|54=1|11=A|38=100|55=ACME|40=2|44=49|59=6|126=20240102-09:30:00").venue(
        "35=8|37=X9|11=A|150=0|39=0"
    )
    log.clock = "20240102-09:00:20"
    return log.client("35=F|11=B|41=A|37=X9|55=ACME|54=1").venue("35=8|37=X9|11=B|41=A|150=4|39=4")


def test_the_shipped_capture_replays_from_any_directory(fixgw, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = fixgw("replay", "examples/captures/demo.log")
    assert result.exit_code == 0, result.output
    assert "No differences. Of 12 orders: 12 the same." in result.stdout


def test_the_summary_groups_like_differences(fixgw):
    lines = fixgw("replay", DEMO, *COARSER).stdout.splitlines()
    at = lines.index("      2  accepted then, refused now: 20380 price_off_tick")
    assert [line.split()[:2] for line in lines[at + 1 : at + 3]] == [["MEMBER1", "A3"], ["MEMBER2", "B3"]]


def test_junit_has_a_case_an_order(fixgw, tmp_path):
    fixgw("replay", DEMO, *COARSER, "--junit", tmp_path / "replay.xml")
    cases = list(ElementTree.parse(tmp_path / "replay.xml").iter("testcase"))
    assert len(cases) == 12
    assert [case.get("name") for case in cases if case.find("failure") is not None] == ["A3", "B3"]


def test_the_page_stands_alone_and_text_from_the_capture_stays_text(fixgw, tmp_path):
    log = Dialogue().client("35=D|11=<b>A|55=XYZ|54=1|38=1|40=2|44=1").venue("35=8|11=<b>A|150=8|39=8|58=<i>no\x1b")
    result = fixgw("replay", log.save(tmp_path / "log"), "--html", tmp_path / "page.html", color=True)
    page = (tmp_path / "page.html").read_text()
    assert "&lt;i&gt;no" in page
    assert not any(part in page for part in ("<b>", "<i>", "\x1b", "<script", "src=", "href="))
    assert "\x1b" not in result.stdout


def test_a_written_scenario_passes_and_maps_order_ids(fixgw, tmp_path, stranger):
    path = tmp_path / "capture.scenario"
    for capture in (DEMO, stranger.save(tmp_path / "log")):
        assert fixgw("replay", capture, "--to-scenario", path).exit_code == 0
        result = fixgw("scenario", "run", path)
        assert result.exit_code == 0, result.output
        assert "OrderID=$id1" in path.read_text()
        assert "hunter2" not in path.read_text()


def test_a_written_scenario_expects_the_recorded_answers_not_the_replayed_ones(fixgw, tmp_path):
    fixgw("replay", DEMO, *COARSER, "--to-scenario", tmp_path / "capture.scenario")
    result = fixgw("scenario", "run", tmp_path / "capture.scenario")
    assert result.exit_code == 1
    assert "ClOrdID=A3" in result.output


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--ignore", "Prise"], "did you mean Price"),
        (["--map", "NOBODY=X"], "no CompID 'NOBODY'"),
        (["--map", "MEMBER1"], "OLD=NEW"),
        (["--session", "GATEWAY"], "no client GATEWAY"),
        (["--set", "utp.instruments.ACME.tik=1"], "did you mean tick"),
        (["--set", "nonsense"], "KEY=VALUE"),
        (["--speed", "2"], "go with --connect"),
    ],
)
def test_a_mistake_is_named(fixgw, options, words):
    result = fixgw("replay", DEMO, *options)
    assert result.exit_code == 2
    assert words in result.stderr


def test_a_report_never_replaces_the_capture(fixgw, tmp_path, stranger):
    path = stranger.save(tmp_path / "log")
    assert fixgw("replay", path, "--html", path).exit_code == 2
    assert len(read(path)[0]) == 5


def test_an_acceptor_that_is_not_there_is_a_clear_error(fixgw):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        result = fixgw("replay", DEMO, "--connect", f"127.0.0.1:{unused.getsockname()[1]}")
    assert result.exit_code == 2
    assert "nothing answers" in result.stderr


def test_over_tcp_comp_ids_numbers_times_and_order_ids_are_renewed(replayed, stranger, tmp_path):
    with ServerProcess(tmp_path) as server:
        started = time.time_ns()
        result = replayed(stranger, "--connect", f"127.0.0.1:{server.port}", "--map", "CLIENT=PLAIN", "--speed", "50")
        assert time.time_ns() - started >= 400_000_000  # Twenty seconds at fifty times the pace.
        assert result["orders"] == {"same": 1, "different": 0, "liquidity": 0, "unknown": 0}
        logon, order, cancel = (
            each.message for each in read(server.data)[0] if each.from_client and each.message.msg_type in "ADF"
        )
        assert (logon.fields[50], 554 in logon.fields) == ("DESK", False)
        assert order.tags == (8, 9, 35, 34, 49, 52, 56, 54, 11, 38, 55, 40, 44, 59, 126, 10)
        assert order.fields[126] > order.fields[52]
        assert cancel.fields[37] != "X9"
        assert not replayed(server.data)["differs"]


def test_over_tcp_flat_out_two_sessions_keep_their_order(replayed, tmp_path):
    with ServerProcess(tmp_path) as server:
        result = replayed(DEMO, "--connect", f"127.0.0.1:{server.port}")
    assert (result["differences"], result["liquidity"]) == ([], [])
    assert result["names"]["unknown"] in (["B6"], [])  # It expires three seconds after it is sent.
