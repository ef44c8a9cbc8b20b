import json
import os
import re
import sys
from pathlib import Path

import pytest

GRAMMAR = """T T CONFIG (1.0)
ROOTCAT S. RULES (T T). LEXENTRIES (T T). GOVERNABLERELATIONS SUBJ.
----
T T RULES (1.0)
S --> NP: (^ SUBJ)=! (^ TOPIC)=!; V. NP --> N.
----
T T LEXICON (1.0)
oxen N * (^ PRED)='ox' (^ NUM)=pl.
sheep N * (^ PRED)='sheep' { (^ NUM)=sg | (^ NUM)=pl }.
grazes V * (^ PRED)='graze<(^ SUBJ)>' (^ SUBJ NUM)=sg.
grazed V * (^ PRED)='graze<(^ SUBJ)>'.
----
"""
FAKE_XLE = r"""
import json, pathlib, re, sys
here = pathlib.Path(sys.argv[0]).parent
words = [[re.sub(r"\\u(....)", lambda m: chr(int(m[1], 16)), word) for word in command.split()]
         for command in sys.argv[3].split(";")]
(here / "call.json").write_text(json.dumps([sys.argv[1:3], words]))
_, path, *options = next(command for command in words if command[0] == "parse-testfile")
items = [item for item in pathlib.Path(path).read_text().split("\n\n") if item and item[0] != "#"]
if any("crash" in item for item in items):
    sys.exit("out of memory")
counts = ["0" if "grazes" in item else "1+2" for item in items if "lost" not in item]
stats = "".join(f"(({n}) ({c} 0.01 9) (2 words))\n" for n, c in enumerate(counts, 1))
pathlib.Path(path + ".stats").write_text(stats)
for number in range(1, len(counts) + 1) if options else ():
    pathlib.Path(f"{options[1]}{number}.pl").write_text(
        "fstructure('', [], [], [], [cf(1,eq(attr(var(0),'SUBJ'),var(1))),"
        " cf(1,eq(attr(var(1),'NUM'),'pl'))], []).")
"""


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "my [own] $grammar; {x}"
    folder.mkdir()
    (folder / "grammar.lfg").write_text(GRAMMAR)
    return folder


@pytest.fixture
def suite(folder):
    def write(*blocks):
        (folder / "suite.lfg").write_text("\n\n".join(["# grammar: grammar.lfg", *blocks]) + "\n")
        return folder / "suite.lfg"

    return write


@pytest.fixture
def fake_xle(tmp_path, monkeypatch):
    program = tmp_path / "xle-home" / "bin" / "xle"
    program.parent.mkdir(parents=True)
    program.write_text(f"#!{sys.executable}\n{FAKE_XLE}")
    program.chmod(0o755)
    monkeypatch.setenv("PATH", os.devnull)
    monkeypatch.setenv("XLEPATH", str(program.parent.parent))
    return program


def beside(path, suffix):
    return Path(f"{path}{suffix}").read_text()


def without_effort(text):
    return re.sub(r" [\d.]+ \d+\)", ")", text)


def test_parse_testfile_writes_three_files(cli, folder, suite):
    path = suite("sheep grazed", "oxen grazes (0! 0 0 0)", "NP: oxen")
    assert cli("parse-testfile", "-g", folder / "grammar.lfg", path).status == 0
    assert without_effort(beside(path, ".new")).split("\n\n")[1:-1] == [
        "sheep grazed (2)",
        "oxen grazes (0! 0)",
        "NP: oxen (1)",
    ]
    assert without_effort(beside(path, ".stats")).startswith("((1) (2) (2 words))\n((2) (0) (2 words))\n")
    assert "3 sentences, 0 errors, 0 mismatches" in beside(path, ".stats")
    assert beside(path, ".errors") == ""
    assert cli("parse-testfile", "-g", folder / "grammar.lfg", f"{path}.new").status == 0
    for suffix in (".new", ".new.new"):
        assert re.fullmatch(
            r"[^#]*\n\n# 3 sentences, [\d.]+ CPU seconds in total .*\n", beside(path, suffix)[1:]
        )


def test_parse_testfile_reports_errors_and_mismatches(cli, folder, suite):
    path = suite("oxen grazes (1! 1 0 0)", "sheep grazed (1 0.1 5)")
    run = cli("parse-testfile", "-g", folder / "grammar.lfg", path)
    assert (run.status, run.out.splitlines()[-1]) == (1, "2 sentences, 1 errors, 1 mismatches")
    assert ":3: (1) oxen grazes: 0 solutions, expected 1\n    clash in SUBJ NUM" in beside(path, ".errors")
    assert ":5: (2) sheep grazed: 2 solutions, was 1" in beside(path, ".errors")


def test_parse_testfile_takes_a_range_and_writes_prolog(cli, folder, suite):
    command = (
        "parse-testfile",
        "-g",
        folder / "grammar.lfg",
        suite("oxen grazed", "oxen grazed", "sheep grazes"),
    )
    assert cli(*command, 2, "end", "--output-prefix", folder / "out" / "s").status == 0
    assert sorted(path.name for path in (folder / "out").iterdir()) == ["s2.pl", "s3.pl"]
    assert "numbered from 1 to 3" in cli(*command, 4).err


@pytest.mark.parametrize(
    ("blocks", "complaint"),
    [
        (["sheep grazed (2! 0 0 0)", "oxen grazes (0 0 0)"], None),
        (["oxen grazes"], "0 solutions; a sentence that must fail"),
        (["sheep grazed (1 0 0)"], "2 solutions, was 1"),
        (["oxen grazed (0!)"], "1 solution, expected 0"),
        (["# expect: SUBJ NUM = sg, SUBJ PRED = 'sheep', TOPIC = (SUBJ), ~NUM", "sheep grazed"], None),
        (["# expect: SUBJ NUM = sg, SUBJ NUM = pl", "sheep grazed"], "in the nearest, SUBJ NUM is"),
        (["# expect-all: SUBJ NUM ~= sg", "sheep grazed"], "not every solution has SUBJ NUM ~= sg"),
        (["# expect-none: SUBJ NUM = pl", "sheep grazed"], "a solution has SUBJ NUM = pl"),
        (["# expect-none: SUBJ NUM = pl", "sheep grazes"], None),
    ],
)
def test_expectations(cli, suite, blocks, complaint):
    run = cli("test", suite(*blocks))
    assert run.status == (complaint is not None)
    assert (complaint or "passed") in run.out


def test_a_baseline_shows_readings_gained_and_lost(cli, folder, suite):
    path = suite("sheep grazed", "oxen grazed")
    assert cli("test", path, "--update").status == cli("test", folder).status == 0
    stored = json.loads(beside(path, ".baseline.json"))["sentences"]["oxen grazed"]
    assert stored["readings"] == [
        {"^": {"PRED": "'graze<(^ SUBJ)>'", "TOPIC": "(^ SUBJ)"}, "^ SUBJ": {"PRED": "'ox'", "NUM": "pl"}}
    ]
    (folder / "grammar.lfg").write_text(GRAMMAR.replace("{ (^ NUM)=sg", "{ (^ NUM)=du"))
    run = cli("test", path, "--junit", folder / "report.xml")
    assert run.status == 1
    assert [line.strip() for line in run.out.splitlines()[1:5]] == [
        "lost: 'graze<(^ SUBJ)>'; SUBJ 'sheep'",
        "with (^ SUBJ NUM) = sg",
        "gained: 'graze<(^ SUBJ)>'; SUBJ 'sheep'",
        "with (^ SUBJ NUM) = du",
    ]
    assert 'failures="1"' in (folder / "report.xml").read_text()
    assert "updated sheep grazed" in cli("test", path, "--update").out
    assert cli("test", path).status == 0


def test_update_does_not_overrule_the_author(cli, suite):
    path = suite("oxen grazed (0! 0 0 0)", "sheep grazes")
    assert cli("test", path, "--update").status == 1
    assert list(json.loads(beside(path, ".baseline.json"))["sentences"]) == ["sheep grazes"]


@pytest.mark.parametrize(
    ("blocks", "baseline", "message"),
    [
        (["# suite-version: 2", "a"], None, "suite.lfg:3: this suite has format version 2"),
        (["# expect: = x", "a"], None, "suite.lfg:3: cannot read '= x'"),
        (["a", "# expect: SUBJ"], None, "none follows here"),
        (["# expects: SUBJ", "a"], None, "'expects:' is none of"),
        (["a"], '{"version": 2}', "this baseline has format version 2"),
        (["a"], "<<<<<<< HEAD", "json:1: this baseline is damaged"),
        (["a"], '{"version": 1, "sentences": {"a": []}}', "this is not a baseline"),
    ],
)
def test_bad_suites_and_baselines(cli, suite, blocks, baseline, message):
    path = suite(*blocks)
    if baseline:
        Path(f"{path}.baseline.json").write_text(baseline)
    run = cli("test", path, "--update")
    assert run.status == 2
    assert message in run.err


def test_a_suite_without_a_grammar_says_how_to_name_one(cli, tmp_path):
    (tmp_path / "suite.lfg").write_text("oxen grazed\n")
    assert "say which grammar to run" in cli("test", tmp_path / "suite.lfg").err


def test_xle_is_driven_in_batch_mode(cli, folder, suite, fake_xle):
    path = suite("oxen [exit] grazed", "oxen grazes")
    assert cli("parse-testfile", "-g", folder / "grammar.lfg", path, "--engine", "xle").status == 0
    assert "oxen [exit] grazed (1+2 0.010 9)\n\noxen grazes (0 0.010 9)" in beside(path, ".new")
    options, commands = json.loads((fake_xle.parent / "call.json").read_text())
    assert options == ["-noTk", "-e"]
    assert ["create-parser", str(folder / "grammar.lfg")] in commands
    assert commands[-1] == ["exit"]


@pytest.mark.parametrize(("value", "status"), [("pl", 0), ("sg", 1)])
def test_features_are_checked_in_the_prolog_that_xle_writes(cli, suite, fake_xle, value, status):
    path = suite(f"# expect: SUBJ NUM = {value}", "oxen grazed (1! 0 0 0)")
    assert cli("test", path, "--engine", "xle").status == status


@pytest.mark.parametrize(
    ("sentence", "message"),
    [
        ("crash", "ended with status 1; it printed:\n    out of memory"),
        ("lost", "xle gave no result for 'lost'"),
    ],
)
def test_a_failure_of_xle_is_reported(cli, suite, fake_xle, sentence, message):
    run = cli("test", suite(sentence), "--engine", "xle")
    assert run.status == 2
    assert message in run.err


def test_a_missing_xle_is_reported(cli, suite, fake_xle):
    fake_xle.unlink()
    assert "no `xle` on the PATH" in cli("test", suite("oxen grazed"), "--engine", "xle").err
