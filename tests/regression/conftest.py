from pathlib import Path

import pytest


@pytest.fixture
def starter(cli, tmp_path, monkeypatch):
    """Works in a folder that holds the starter pack `xx`."""
    monkeypatch.chdir(tmp_path)
    assert cli("new", "xx").status == 0
    return Path("xx")
