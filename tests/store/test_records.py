import sqlite3
from contextlib import closing
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.store.journal import Journal

KEYS = st.sampled_from([1, 2, 3, "1", "a"])
ACTIONS = st.sampled_from(["put", "put", "delete", "get", "items", "clear", "begin", "undo", "commit"])


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.tuples(ACTIONS, KEYS, st.integers(0, 99)), max_size=40))
def test_a_shelf_behaves_as_a_dict_with_undo(script):
    with closing(Journal.in_memory()) as journal:
        records, shelf = journal.records, journal.records.shelf("numbers", int)
        model, at_step_start = {}, {}
        for action, key, value in [*script, ("items", 0, 0)]:
            if action == "put":
                shelf.put(key, value)
                model[key] = value
            elif action == "delete":
                shelf.delete(key)
                model.pop(key, None)
            elif action == "clear":
                shelf.clear()
                model = {}
            elif action == "get":
                assert shelf.get(key) == model.get(key)
            elif action == "items":
                assert dict(shelf.items()) == model
            elif action == "undo":
                records.undo_step()
                model = dict(at_step_start)
            else:
                records.begin_step() if action == "begin" else journal.commit()
                at_step_start = dict(model)


@pytest.mark.parametrize("seed", range(12))
def test_reopening_gives_what_was_committed_whether_or_not_the_log_was_folded(tmp_path, seed):
    random, committed = Random(seed), {}
    for _ in range(4):
        with closing(Journal.open(tmp_path)) as journal:
            shelf, model = journal.records.shelf("numbers", int), dict(committed)
            assert dict(shelf.items()) == committed
            for number in range(random.choice((1, 30, 900))):
                key = random.choice((*range(20), "1", "a"))
                if random.random() < 0.3:
                    shelf.delete(key)
                    model.pop(key, None)
                else:
                    shelf.put(key, number)
                    model[key] = number
                if random.random() < 0.5:
                    journal.commit()
                    committed = dict(model)
                elif random.random() < 0.005:
                    assert shelf.get(key) == model.get(key)


def test_the_log_that_a_restart_reads_stays_short(journal):
    shelf = journal.records.shelf("numbers", int)
    for number in range(1000):
        shelf.put("last", number)
        journal.commit()
    with closing(sqlite3.connect(journal.path)) as database:
        assert 0 < database.execute("SELECT count(*) FROM record_log").fetchone()[0] < 200


def test_items_come_in_key_order_across_pages(journal):
    shelf = journal.records.shelf("numbers", int)
    for key in reversed(range(5000)):
        shelf.put(key, -key)
    assert list(shelf.items()) == [(key, -key) for key in range(5000)]
    assert [key for key, _ in shelf.items(10, 13)] == [10, 11, 12]


def test_shelves_do_not_share_keys(journal):
    journal.records.shelf("one", int).put(1, 1)
    assert journal.records.shelf("two", int).get(1) is None


def test_a_key_too_large_for_sqlite_is_simply_absent(journal):
    assert journal.records.shelf("numbers", int).get(10**30) is None
