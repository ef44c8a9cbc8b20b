import io
import os
import sys
import textwrap
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from xle_bridge import Analyser
from xle_bridge.cli.main import main

pytest_plugins = ["fixtures.bundles", "fixtures.ranked_pack", "fixtures.toy_pack"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

# Tests keep out of the user's cache, but share one of their own between runs.
os.environ.setdefault("XLE_BRIDGE_CACHE", str(Path(__file__).parent.parent / ".test_cache"))


def pytest_sessionstart():
    """A compiled kernel hides its source, so after an edit the tests would pass on the old code."""
    for types in (Path(__file__).parent.parent / "xle_bridge").rglob("*.pxd"):
        edited = max(types.stat().st_mtime, types.with_suffix(".py").stat().st_mtime)
        if any(module.stat().st_mtime < edited for module in types.parent.glob(f"{types.stem}.*.so")):
            pytest.exit(f"{types.stem}.py is newer than its compiled module; run pip install -e . again", 2)


@pytest.fixture(scope="session")
def tamil():
    return Analyser.load("ta")


@pytest.fixture
def make_pack(tmp_path):
    """Writes a pack from a mapping of file names to their text, and gives its folder."""

    def make(files):
        folder = tmp_path / "pack"
        for name, text in {"pack.toml": 'version = 1\ncode = "xx"\n', **files}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return folder

    return make


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command in this process, and gives its status, out and err."""

    def run(*arguments, stdin=""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data), encoding="utf-8"))
        status = main([str(argument) for argument in arguments])
        captured = capsys.readouterr()
        return SimpleNamespace(status=status, out=captured.out, err=captured.err)

    return run
