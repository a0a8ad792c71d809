import pytest

from gateway.api import Rejects
from gateway.rejects.dialects import shipped_dialects
from gateway.rejects.translator import Translator


@pytest.fixture(scope="session")
def dialects():
    return shipped_dialects()


@pytest.fixture(scope="session")
def translator():
    return Translator()


@pytest.fixture(scope="session")
def rejects():
    return Rejects()
