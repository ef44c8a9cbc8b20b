"""Runs the examples in the README, CONTRIBUTING and docs/, each page in a folder of its own.

- A `console` block is run. The lines below a `$ ` line are its output, in which `...` or `…` stands for
  anything. A command with no lines below it only has to succeed.
- A `python` block is run. The blocks of a page share their names.
- A block with `file=NAME` after its language is written to that file.
- A `sh` block is not run, but each `xle-bridge` line in it must have valid options.
"""

import contextlib
import io
import os
import re
import shlex
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from xle_bridge.cli import main as command_line

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^( *)```(\w*)(?: +file=(\S+))?\n(.*?)^\1```", re.MULTILINE | re.DOTALL)
STEP = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def blocks(page):
    for _, language, name, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        yield language, name, textwrap.dedent(text)


def pages_with(*languages):
    pages = [page for page in PAGES if any(language in languages for language, _, _ in blocks(page))]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


def run(command):
    """The status and the output. A plain call of the product is made in this process, which is quicker."""
    words = shlex.split(command, comments=True)
    if words[0] != "xle-bridge" or re.search(r"[|&;<>*$\\]", re.sub(r"'[^']*'", "", command)):
        script = f'xle-bridge() {{ {shlex.quote(sys.executable)} -m xle_bridge "$@"; }}\n{command}'
        environment = {**os.environ, "PYTHONPATH": str(ROOT)}
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        done = subprocess.run(["bash", "-c", script], env=environment, **streams)
        return done.returncode, done.stdout.decode()
    output = io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True)
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
        try:
            status = command_line.main(words[1:])
        except SystemExit as stop:
            status = stop.code
    return status, output.buffer.getvalue().decode()


def tidied(output):
    """Whether a build is announced depends on the cache."""
    lines = (line.rstrip() for line in output.split("\n") if not line.endswith("the result is cached."))
    return "\n".join(lines).strip("\n")


def is_shown_by(expected, output):
    pieces = re.split(r"\n?(?:\.\.\.|…)\n?", tidied(expected))
    return re.fullmatch(".*".join(map(re.escape, pieces)), tidied(output), re.DOTALL) is not None


def test_the_comparison_of_output_can_fail():
    assert is_shown_by("a\n...\nd…\n", "a\nb\nc\nde\n")
    assert not is_shown_by("a\n...\nd\n", "a\nb\nc\nde\n")


@pages_with("console", "python")
def test_the_examples_give_what_the_page_says(page, tmp_path, monkeypatch):
    for name in ("fst", "sublexical_rules", "testsuites", "tools"):
        (tmp_path / name).symlink_to(ROOT / name)
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, name, text in blocks(page):
        if name:
            assert (tmp_path / name).resolve().is_relative_to(tmp_path.resolve()), (
                "this would change the project"
            )
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_text(text, encoding="utf-8")
        elif language == "python":
            exec(compile(text, page.name, "exec"), names)
        elif language == "console":
            assert text.startswith("$ ")
            for command, expected in STEP.findall(text):
                status, output = run(command)
                holds = is_shown_by(expected, output) if expected.strip() else status == 0
                assert holds, f"$ {command}\n{output}"


@pages_with("sh")
def test_the_other_commands_have_valid_options(page):
    for language, name, text in blocks(page):
        for line in text.replace("\\\n", " ").split("\n") if language == "sh" and not name else ():
            lexer = shlex.shlex(line, posix=True, punctuation_chars=True)
            lexer.whitespace_split = True
            commands = [[]]
            for word in lexer:
                commands.append([]) if set(word) <= set("|&;<>()") and word else commands[-1].append(word)
            for words in commands:
                if words[:1] == ["xle-bridge"] and not {"--help", "--version"} & set(words):
                    command_line._parser(words[1]).parse_args(words[1:])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    def prose(path):
        return BLOCK.sub("", path.read_text(encoding="utf-8"))

    for name, anchor in re.findall(
        r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)", re.sub("`[^`\n]*`", "", prose(page))
    ):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", prose(target), re.MULTILINE)
            anchors = [re.sub(r"[!-,./:-@\[-^`{-~]", "", text.lower()).replace(" ", "-") for text in headings]
            assert anchor in anchors, f"{name}#{anchor}"


def test_every_page_is_in_the_index():
    index = ROOT / "docs" / "index.md"
    linked = {
        index.parent / name for name in re.findall(r"\]\(([^)#\s]+)", index.read_text(encoding="utf-8"))
    }
    assert set(index.parent.rglob("*.md")) - linked == {index}


def test_the_pages_that_comments_point_to_exist():
    folders = ("fst", "sublexical_rules", "testsuites", "tools", "xle_bridge")
    named = {
        name.decode()
        for folder in folders
        for path in (ROOT / folder).rglob("*.*")
        if path.is_file() and path.suffix not in (".pyc", ".so")
        for name in re.findall(rb"docs/[\w/-]+\.md", path.read_bytes())
    }
    assert named
    assert [name for name in named if not (ROOT / name).exists()] == []
