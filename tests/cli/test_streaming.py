"""`analyse` as a filter: pipes, jobs, long input, progress, and the same output from uncompiled sources."""

import contextlib
import io
import json
import os
import random
import select
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import xle_bridge
from xle_bridge import Analyser
from xle_bridge.cli import analyse, progress
from xle_bridge.cli.main import main
from xle_bridge.morphology.output.formats import FORMATS

COMMAND = [sys.executable, "-m", "xle_bridge", "analyse"]


def long_text():
    chance = random.Random(1)
    words = ["cat", "fish", "phisch", "cat,", "C++", *(f"w{number}" for number in range(50))]
    return "".join(" ".join(chance.choices(words, k=chance.randrange(12))) + "\n" for _ in range(400))


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_each_line_is_answered_before_the_next_is_sent(pack, jobs):
    Analyser.load(pack)
    arguments = [*COMMAND, "-l", pack, "--format", "jsonl", "--jobs", jobs]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        for word in ["cat", "dog", "fish"]:
            process.stdin.write(f"{word}\n".encode())
            assert select.select([process.stdout], [], [], 60)[0]
            assert json.loads(process.stdout.readline())["word"] == word
        process.stdin.close()
        assert process.wait(60) == 0


@pytest.mark.parametrize("name", ["jsonl", "conllu", "unimorph"])
def test_jobs_keep_the_order(pack, cli, monkeypatch, tmp_path, name):
    (tmp_path / "tags.tsv").write_text("tag\tupos\tunimorph\nnoun\tNOUN\tN\n")
    arguments = ["analyse", "-l", pack, "--table", tmp_path / "tags.tsv", "--format", name]
    expected = cli(*arguments, stdin=long_text()).out
    monkeypatch.setattr(analyse, "_CHARACTERS_IN_A_BATCH", 100)
    assert "cat" in expected
    assert cli(*arguments, "--jobs", "2", stdin=long_text()).out == expected


def test_jobs_answer_the_lines_before_a_fault(pack, cli):
    result = cli("analyse", "-l", pack, "--jobs", "2", stdin=b"fish\n\xff\n")
    assert (result.status, result.out) == (2, "fish\n    fish|+noun\n")
    assert "<standard input>:2" in result.err


def test_a_bad_number_of_jobs_is_refused(pack, cli):
    with pytest.raises(SystemExit, match="2"):
        cli("analyse", "-l", pack, "--jobs", "-1")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_in_any_encoding_and_batches_of_any_size_give_the_same(
    pack, cli, monkeypatch, tmp_path, encoding
):
    expected = cli("analyse", "-l", pack, stdin=long_text()).out
    (tmp_path / "text").write_text(long_text().replace("\n", "\r\n"), encoding=encoding, newline="")
    monkeypatch.setattr(analyse, "_CHARACTERS_IN_A_BATCH", 7)
    assert cli("analyse", "-l", pack, "-i", tmp_path / "text").out == expected


def test_jsonl_is_what_json_makes_of_the_analyses(pack, cli):
    words = ["cat", "phisch", 'a"\\b', "C++", "x\x01y", "𑀓", "cat", "cat"]
    analyser, fields = Analyser.load(pack), ("string", "lemma", "tags", "upos", "feats", "guessed")
    rows = [
        {
            "word": word,
            "analyses": [{name: getattr(each, name) for name in fields} for each in analyser.analyse(word)],
        }
        for word in words
    ]
    assert [len(row["analyses"]) for row in rows] == [2, 1, 1, 1, 0, 0, 2, 2]
    printed = cli("analyse", "-l", pack, "--format", "jsonl", "--no-tokenise", *words).out
    assert printed == "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)


def test_output_may_be_redirected_to_a_string(pack):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        main(["analyse", "-l", str(pack), "fish"])
    assert output.getvalue() == "fish\n    fish|+noun\n"


@pytest.mark.parametrize("on_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(pack, cli, monkeypatch, tmp_path, on_terminal):
    Analyser.load(pack)
    (tmp_path / "corpus.txt").write_text("cat\n" * 100)
    monkeypatch.setattr(progress, "_QUIET_SECONDS", -1)
    monkeypatch.setattr(progress, "_is_terminal", lambda stream: on_terminal and stream is sys.stderr)
    result = cli("analyse", "-l", pack, "-i", tmp_path / "corpus.txt")
    assert result.out.count("cat\n") == 100
    assert ("Reading corpus.txt: 100%" in result.err) == on_terminal


def test_uncompiled_sources_print_the_same(tamil, cli, tmp_path):
    package = Path(xle_bridge.__file__).parent
    shutil.copytree(
        package, tmp_path / "xle_bridge", ignore=shutil.ignore_patterns("*.so", "*.pyd", "static")
    )
    # The compiler has a test of its own, and uncompiled it needs a minute for Tamil.
    kernels = "transducer/kernels"
    search = shutil.ignore_patterns("search.*")
    shutil.copytree(package / kernels, tmp_path / "xle_bridge" / kernels, dirs_exist_ok=True, ignore=search)
    text = "செய்யும் மரங்களுக்கு, வாழைப்பழங்களை ஜிம்பளாக்கில் வந்திருக்கிறார்கள்."
    options = ["-l", str(tamil.settings.folder), "--all"]
    script = (
        "import sys\nfrom xle_bridge.cli.main import main\n"
        f"for name in {FORMATS!r}: main(['analyse', *{options!r}, '--format', name, sys.argv[1]])\n"
        "main(['--version'])"
    )
    environment = {**os.environ, "PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"}
    done = subprocess.run(
        [sys.executable, "-c", script, text],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        encoding="utf-8",
    )
    expected = "".join(cli("analyse", *options, "--format", name, text).out for name in FORMATS)
    assert done.stdout == f"{expected}xle-bridge {xle_bridge.__version__} (pure Python kernel)\n"


def test_analyse_starts_without_the_slow_imports(pack):
    script = (
        "import sys, time\nfrom xle_bridge.cli.main import main\n"
        "time.sleep(0.1)\nmain(['analyse', '-l', sys.argv[1], 'cat'])\nprint(*sys.modules)"
    )
    Analyser.load(pack)
    for _ in range(2):
        done = subprocess.run(
            [sys.executable, "-c", script, pack], capture_output=True, text=True, check=True
        )
    assert {"dataclasses", "lark", "networkx", "shutil", "tqdm"}.isdisjoint(done.stdout.split())
