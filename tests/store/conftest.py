from contextlib import closing

import pytest

from gateway.store.journal import Journal


@pytest.fixture
def journal(tmp_path):
    with closing(Journal.open(tmp_path)) as opened:
        yield opened
