import pytest

from tests.support.captures import read


@pytest.fixture
def read_bytes(tmp_path):
    def read_them(data):
        path = tmp_path / "capture"
        path.write_bytes(data)
        return read(path)

    return read_them
