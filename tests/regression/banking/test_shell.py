"""The prompt, fed from a list of lines."""

import os
import pty
import select
import subprocess
import sys
from pathlib import Path

import pytest

from xle_bridge.cli import prompt

SENTENCE = "Ann saw sheep with lens"


@pytest.fixture
def shell(cli, edit):
    return lambda *lines: cli("shell", "-g", "g.lfg", stdin="\n".join(lines) + "\n")


def test_it_steps_through_the_solutions(shell):
    result = shell(f"parse {{{SENTENCE}}}", "next", "next", "prev", "show 4", "next")
    numbers = [line for line in result.out.splitlines() if line.startswith("Solution")]
    assert numbers == [f"Solution {number}" for number in (1, 2, 3, 2, 4)]
    assert (result.status, "there is no solution 5" in result.err) == (2, True)
    assert shell(SENTENCE).out.split("seconds")[1] == shell(f"parse {SENTENCE}").out.split("seconds")[1]


@pytest.mark.parametrize(
    ("line", "shown"),
    [
        (
            "morphemes {sheep saw qq}",
            "sheep\tsheep +pl\nsheep\tsheep +sg\nsaw\t(listed as it is)\nqq\t(unknown)\n",
        ),
        ("analyze-string lens", "lens\tlens +sg\n"),
        ("tokens {Ann saw.}", "Ann saw .\n"),
        ("print-lex-entry +pl", "+pl\n    NUM XLE (^ NUM) = pl  (g.lfg:18)\n"),
        ("print-lex-entry lens", "STEM XLE (^ PRED) = 'lens'"),
        ("print-rule PP", "PP --> [ P NP: (^ OBJ) = !; ].  (g.lfg:12)\n"),
        ("help", "print-lex-entry WORD"),
    ],
)
def test_it_shows_words_and_definitions(shell, line, shown):
    result = shell(line)
    assert (result.status, shown in result.out) == (0, True)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("next", "parse a sentence first"),
        ("prase {Ann saw lens}", "did you mean 'parse'"),
        ("print-rule SS", "did you mean 'S'"),
        ("set timeout soon", "set timeout SECONDS"),
        ("create-parser gone.lfg", "gone.lfg: cannot read"),
        ("parse-testfile", "parse-testfile FILE"),
    ],
)
def test_an_error_does_not_end_the_session(shell, line, message):
    result = shell(line, "Ann saw lens")
    assert (result.status, message in result.err, "1 solution," in result.out) == (2, True, True)


def test_it_reloads_an_edited_grammar_and_outlives_a_broken_one(cli, edit, monkeypatch):
    def typed(*_):
        yield SENTENCE
        edit("PP --> P", "PP --> { P")
        yield "parse"
        edit("PP --> { P", "PP --> P")
        Path("words.txt").write_text("Ann : /Ann/ +sg\nlens : /lens/ +sg\nsheep : /sheep/ +pl\n")
        yield "parse"

    monkeypatch.setattr(prompt, "lines", typed)
    result = cli("shell", "-g", "g.lfg")
    assert [line[:11] for line in result.out.splitlines() if "solutions," in line] == [
        "4 solutions",
        "2 solutions",
    ]
    assert "error: g.lfg:12" in result.err


def test_it_narrows_banks_and_saves(shell, cli):
    Path("s.lfg").write_text(f"# grammar: g.lfg\n\n{SENTENCE}\n")
    Path("mine.pl").write_text("mine")
    lines = [
        "discriminants",
        "yes 2",
        "next",
        "bank s.lfg",
        "print-fs-as-prolog s.pl",
        "print-fs-as-prolog mine.pl",
    ]
    result = shell(SENTENCE, *lines, "parse-testfile s.lfg")
    assert "yes sheep ADJUNCT with" in Path("s.lfg.bank").read_text() and cli("test", "s.lfg").status == 0
    assert ("fstructure(" in Path("s.pl").read_text(), Path("mine.pl").read_text()) == (True, "mine")
    assert "1 sentences, 0 errors" in result.out


def test_on_a_terminal_the_arrow_recalls_a_line_of_an_earlier_session(edit, tmp_path):
    def session(keys):
        near, far = pty.openpty()
        environment = {
            **os.environ,
            "XLE_BRIDGE_CACHE": str(tmp_path / "cache"),
            "TERM": "xterm",
            "PROMPT_TOOLKIT_NO_CPR": "1",
        }
        command = [sys.executable, "-m", "xle_bridge", "shell", "-g", "g.lfg"]
        with subprocess.Popen(command, stdin=far, stdout=far, stderr=far, env=environment) as process:
            try:
                for awaited, typed in ((b"%", keys), (b"1 solution,", b"")):
                    shown = b""
                    while awaited not in shown:
                        assert select.select([near], [], [], 60)[0], shown
                        shown += os.read(near, 4096)
                    os.write(near, typed)
                return True
            finally:
                process.kill()
                os.close(near)
                os.close(far)

    assert session(b"Ann saw lens\r") and session(b"\x1b[A\r")


def test_in_a_project_it_follows_the_sources_and_names_them(cli, starter, monkeypatch):
    def typed(*_):
        yield "print-rule NP"
        with Path("lexicon/nouns.tsv").open("a") as nouns:
            nouns.write("kal\tN\n")
        yield "morphemes kalai"

    monkeypatch.chdir(starter)
    monkeypatch.setattr(prompt, "lines", typed)
    out = cli("shell").out
    assert "(grammar/syntax.lfg:" in out and "kalai\tkal +noun" in out
