from contextlib import closing

import pytest
from click.testing import CliRunner

from gateway.cli import main
from gateway.store.archive import archive_entries
from gateway.store.journal import Journal
from gateway.store.reader import JournalReader
from gateway.store.schema import JournalError

DAY = 86_400 * 10**9


def contents(path):
    with JournalReader(path) as reader:
        return [entry.data for entry in reader.entries()]


@pytest.fixture
def three_days(tmp_path, journal):
    """AWAY is sent a fill on the first day, and is not heard from again."""
    journal.record_sent("AWAY", 1, "8", b"seen", 0, None)
    journal.record_received("AWAY", 1, "5", b"bye", 0)
    journal.record_sent("AWAY", 2, "8", b"fill", 0, None)
    journal.set_sequence_numbers("AWAY", 2, 3)
    for day in range(3):
        journal.record_sent("BUSY", day + 1, "0", b"out%d" % day, day * DAY, None)
        journal.record_received("BUSY", day + 1, "0", b"in%d" % day, day * DAY)
    journal.set_sequence_numbers("BUSY", 4, 4)
    journal.records.shelf("orders", str).put(1, "live")
    journal.commit()
    journal.close()
    return tmp_path


def test_old_days_move_and_live_state_stays(three_days):
    result = archive_entries(three_days, 2 * DAY)
    assert result.path.name == "journal-19700101-19700102.sqlite"
    assert contents(result.path) == [b"seen", b"bye", b"fill", b"out0", b"in0", b"out1", b"in1"]
    assert contents(three_days) == [b"fill", b"out2", b"in2"]
    with closing(Journal.open(three_days)) as journal:
        assert journal.sequence_numbers("BUSY") == (4, 4)
        assert journal.records.shelf("orders", str).get(1) == "live"
        assert list(journal.sent("AWAY", 1, 9)) == [(2, b"fill")]


def test_no_entry_is_archived_twice(three_days):
    archive_entries(three_days, DAY)
    assert archive_entries(three_days, DAY).path is None
    assert contents(archive_entries(three_days, 9 * DAY).path) == [b"out1", b"in1", b"out2", b"in2"]
    assert archive_entries(three_days, 9 * DAY).path is None


def test_nothing_is_deleted_if_the_copy_cannot_be_written(three_days):
    before = contents(three_days)
    (three_days / "archive").write_text("in the way")
    with pytest.raises(JournalError, match="archive"):
        archive_entries(three_days, 9 * DAY)
    assert contents(three_days) == before


def test_the_command_says_what_it_moved(three_days):
    result = CliRunner().invoke(main, ["archive", "--data", str(three_days), "--before", "1970-01-02"])
    assert result.exit_code == 0
    assert "Archived 5 entries from before 1970-01-02" in result.output
    assert "1 of them also stay" in result.output


def test_the_command_refuses_a_running_gateways_directory(tmp_path, journal):
    result = CliRunner().invoke(main, ["archive", "--data", str(tmp_path)])
    assert result.exit_code == 2
    assert "another fixgw is using" in result.output
