import pytest

from xle_bridge import Analyser


@pytest.fixture(scope="session")
def malayalam():
    return Analyser.load("ml")
