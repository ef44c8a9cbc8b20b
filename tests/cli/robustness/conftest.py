import shutil

import pytest

from tools.evaluation.fuzz import SAMPLES


class Samples:
    """A copy of the sample project, which is the working folder."""

    def __init__(self, folder, cli):
        self.folder = folder
        self._cli = cli

    def run(self, command, *more, **options):
        return self._cli(*command.split(), *more, **options)

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def write(self, name, content):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)

    def append(self, name, text):
        self.write(name, self.read(name) + text)

    def replace(self, name, old, new):
        assert old in self.read(name)
        self.write(name, self.read(name).replace(old, new, 1))


@pytest.fixture
def samples(tmp_path, monkeypatch, cli):
    folder = shutil.copytree(SAMPLES, tmp_path / "project")
    monkeypatch.chdir(folder)
    return Samples(folder, cli)
