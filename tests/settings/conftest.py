import pytest

from gateway.settings.load import load_settings

SMALLEST = """
[sessions.CLIENT]
firm = "FIRM"
[utp.firms.FIRM]
[utp.classes.EQ]
"""


@pytest.fixture
def load(tmp_path):
    """Loads a gateway.toml of these lines, followed by a session, its firm and the class EQ."""

    def load(text, encoding="utf-8", newline="\n"):
        (tmp_path / "gateway.toml").write_text(text + SMALLEST, encoding=encoding, newline=newline)
        return load_settings(tmp_path)

    return load
