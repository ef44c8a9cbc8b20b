"""The tutorial's commands, run as it gives them, and the `new` that it starts with."""

import re
import shlex
import subprocess
from pathlib import Path

import pytest

from xle_bridge import Analyser
from xle_bridge.cli import new

TUTORIAL = Path(__file__).parents[1] / "docs" / "tutorial.md"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def steps():
    for block in re.findall(r"```console\n(.*?)```", TUTORIAL.read_text(encoding="utf-8"), re.DOTALL):
        for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            yield step.split("\n", 1)


def files_under(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def test_the_tutorial_gives_the_output_that_it_shows(cli):
    statuses = []
    for command, shown in steps():
        if command.startswith("xle-bridge "):
            result = cli(*shlex.split(command)[1:])
            faults = re.findall(r"^xle-bridge: (?:error|warning).*\n", result.err, re.MULTILINE)
            output = result.out + "".join(faults)
            statuses.append((command.split()[1], result.status))
        else:
            output = subprocess.run(command, shell=True, check=True, capture_output=True, text=True).stdout
        pattern = "(?s:.*?)".join(map(re.escape, re.split(r"(?m)^\.\.\.\n|\.\.\.", shown)))
        assert re.fullmatch(pattern, output), f"$ {command}\n{output}"
    assert statuses[-5:] == [("parse", 0), ("parse", 1), ("test", 0), ("test", 1), ("test", 0)]


@pytest.mark.parametrize("arguments", [["xx"], ["ta"], ["xx", "-o", "my packs/it's new"]])
def test_the_suggested_commands_work(cli, arguments):
    commands = re.findall(r"^ +xle-bridge (.*)", cli("new", *arguments).out, re.MULTILINE)
    results = [cli(*shlex.split(command)) for command in commands]
    assert [result.status for result in results] == [0, 0, 0, 0]
    assert "vaa|+verb|+past=nt|+3sgm=aan" in results[0].out
    assert not any("warning" in result.err for result in results)


def test_the_pack_has_its_code_and_name(cli):
    name = 'ಕನ್ನಡ "x" \\1'
    assert cli("new", "kn", "--name", name).status == 0
    analyser = Analyser.load(Path("kn"))
    assert (analyser.settings.code, analyser.settings.name) == ("kn", name)
    assert analyser.segment("enakku") == ["naan", "ukku"]
    assert cli("paradigm", "-l", "kn", "naan").out.split() == ["naan", "ennai", "enakku"]


def test_nothing_is_overwritten(cli):
    cli("new", "xx")
    Path("xx/pack.toml").write_text("mine")
    Path("file").write_text("mine")
    Path("link").symlink_to("nowhere")
    before = files_under(".")
    for folder, message in [("xx", "not empty"), ("file", "not a folder"), ("link", "not a folder")]:
        result = cli("new", "xx", "-o", folder)
        assert (result.status, result.out) == (2, "")
        assert message in result.err
    assert cli("new", "xx", "-o", "file/below").status == 2
    assert files_under(".") == before


def test_a_fresh_repository_counts_as_empty(cli):
    Path(".git").mkdir()
    assert cli("new", "xx", "-o", ".").status == 0
    assert Path("pack.toml").is_file()


@pytest.mark.parametrize("arguments", [["../up"], ["ಕನ್ನಡ"], [""], ["1x"], ["xx", "--name", "a\nb"]])
def test_a_bad_code_or_name_is_refused(cli, arguments):
    assert cli("new", *arguments).status == 2
    assert list(Path().iterdir()) == []


def test_a_failure_leaves_no_half_pack(cli, monkeypatch):
    write = new.write_atomically

    def fail_late(path, text):
        if path.name == "pack.toml":
            raise OSError(28, "No space left on device")
        write(path, text)

    monkeypatch.setattr(new, "write_atomically", fail_late)
    result = cli("new", "xx", "-o", "deep/xx")
    assert (result.status, list(Path().iterdir())) == (2, [])
    assert "No space left" in result.err
