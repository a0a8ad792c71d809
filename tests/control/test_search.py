from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import MonkeyPatch

from gateway.control.console import search
from gateway.store.journal import Journal

entries = st.lists(st.tuples(st.sampled_from("AB"), st.sampled_from("0083D"), st.booleans()), max_size=60)


@settings(max_examples=150)
@given(entries, st.sampled_from(["", "A"]), st.booleans(), st.booleans(), st.integers(0, 20))
def test_paging_finds_each_matching_entry_once_and_in_order(entries, session, rejects, heartbeats, after):
    journal = Journal.in_memory()
    for number, (name, kind, noted) in enumerate(entries, 1):
        journal.record_sent(name, number, kind, b"", 0, b"[]" if noted else None)
    journal.commit()
    expected = [
        number
        for number, (name, kind, noted) in enumerate(entries, 1)
        if number > after and session in ("", name) and (noted or kind == "3" or not rejects)
        if heartbeats or kind != "0"
    ]
    found, filters = [], search.Filters(after, session=session, rejects=rejects, heartbeats=heartbeats)
    with MonkeyPatch.context() as patch:
        patch.setattr(search, "PAGE", 2)
        patch.setattr(search, "WINDOW", 11)
        for _ in range(len(entries) + 1):
            page = search.search(journal.reader(), filters)
            found += [entry.id for entry in page.entries]
            if (older := page.older) is None:
                break
            filters.before = older
    journal.close()
    assert (found, older) == (expected[::-1], None)
