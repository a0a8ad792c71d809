import sqlite3
from contextlib import closing

import pytest

from gateway.store.journal import Journal, JournalSettings
from gateway.store.reader import JournalReader
from gateway.store.schema import JournalError


def test_only_what_was_committed_survives(tmp_path, journal):
    orders = journal.records.shelf("orders", str)
    journal.record_sent("A", 1, "8", b"first", 1, None)
    journal.set_sequence_numbers("A", 5, 2)
    orders.put(1, "kept")
    journal.commit()
    journal.record_sent("A", 2, "8", b"second", 2, None)
    journal.set_sequence_numbers("A", 6, 3)
    orders.put(2, "dropped")
    assert list(journal.sent("A", 1, 9)) == [(1, b"first"), (2, b"second")]
    journal.close()

    with closing(Journal.open(tmp_path)) as reopened:
        assert list(reopened.sent("A", 1, 9)) == [(1, b"first")]
        assert reopened.sequence_numbers("A") == (5, 2)
        assert list(reopened.records.shelf("orders", str).items()) == [(1, "kept")]


def test_a_long_resend_has_every_message_byte_for_byte(journal):
    messages = [(seq, bytes([seq % 256]) * 3 + b"\x00\x01\xff") for seq in range(1, 1300)]
    for seq, raw in messages:
        journal.record_sent("A", seq, "8", raw, 0, None)
        journal.record_sent("B", seq, "8", b"other", 0, None)
        journal.record_resent("A", seq, "8", b"copy", 0)
    assert list(journal.sent("A", 1, 10**30)) == messages
    assert list(journal.sent("A", 512, 1025)) == messages[511:1025]


def test_messages_from_before_a_sequence_reset_are_not_resent(journal):
    journal.record_sent("A", 1, "8", b"old", 0, None)
    journal.start_over("A")
    journal.record_sent("A", 1, "A", b"new", 0, None)
    assert list(journal.sent("A", 1, 9)) == [(1, b"new")]


def test_a_second_writer_is_refused_until_the_first_closes(tmp_path, journal):
    with pytest.raises(JournalError, match="another fixgw is using this data directory"):
        Journal.open(tmp_path)
    journal.close()
    Journal.open(tmp_path).close()


@pytest.mark.parametrize("opener", [Journal.open, JournalReader])
def test_a_newer_format_is_refused_and_left_alone(tmp_path, journal, opener):
    journal.close()
    with closing(sqlite3.connect(journal.path)) as database:
        database.execute("PRAGMA user_version = 2")
    before = journal.path.read_bytes()
    with pytest.raises(JournalError, match="format 2, newer"):
        opener(tmp_path)
    assert journal.path.read_bytes() == before


def test_a_foreign_file_is_refused_and_left_alone(tmp_path):
    path = tmp_path / "journal.sqlite"
    path.write_text("someone's notes\n" * 100)
    with pytest.raises(JournalError, match="not a database"):
        Journal.open(tmp_path)
    assert path.read_text() == "someone's notes\n" * 100


@pytest.mark.parametrize(("durability", "synchronous"), [("process", 1), ("power-loss", 2)])
def test_durability_chooses_sqlites_synchronous_level(tmp_path, durability, synchronous):
    with closing(Journal.open(tmp_path, JournalSettings(durability))) as journal:
        assert journal._database.read("PRAGMA synchronous") == [(synchronous,)]


def test_after_a_full_disk_no_later_commit_succeeds(journal):
    journal._database.read("PRAGMA max_page_count = 20")
    journal.record_sent("A", 1, "8", b"x" * 200_000, 0, None)
    with pytest.raises(JournalError, match="disk is full"):
        journal.commit()
    journal._database.read("PRAGMA max_page_count = 100000")
    with pytest.raises(JournalError, match="disk is full"):
        journal.commit()


def test_starting_afresh_keeps_the_old_journal(journal):
    journal.record_sent("A", 1, "8", b"old", 0, None)
    journal.set_sequence_numbers("A", 2, 2)
    journal.records.shelf("orders", str).put(1, "order")
    kept = journal.start_afresh(0)
    assert journal.sequence_numbers("A") == (1, 1)
    assert list(journal.records.shelf("orders", str).items()) == []
    assert list(journal.sent("A", 1, 9)) == []
    with JournalReader(kept) as reader:
        assert [entry.data for entry in reader.entries()] == [b"old"]
    assert journal.start_afresh(0) != kept


def test_a_reader_filters_and_sees_commits_only(tmp_path, journal):
    journal.record_received("A", 1, "D", b"11=needle", 1)
    journal.record_sent("A", 1, "8", b"reject", 2, b'[{"request":"D","cause":"price_off_tick"}]')
    journal.record_sent("B", 1, "8", b"ack", 3, None)
    journal.record_operation("set-phase", {"id": "EQ"}, 4)
    with JournalReader(tmp_path) as reader:
        assert reader.id_range() == (0, 0)
        journal.commit()

        def times(**filters):
            return [entry.time for entry in reader.select(limit=9, **filters)]

        assert times(newest_first=True, before=4) == [3, 2, 1]
        assert times(sessions=["B"]) == [3]
        assert times(containing=b"needle") == times(msg_types=["D"]) == [1]
        assert times(rejects_only=True) == times(cause="price_off_tick") == [2]
        assert times(cause="price") == []
        assert list(reader.entries())[-1].operation() == ("set-phase", {"id": "EQ"})
