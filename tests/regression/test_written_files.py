"""What `test` and `parse-testfile` write, and what they must leave alone."""

from pathlib import Path
from xml.etree import ElementTree

import pytest

# The attributes that Jenkins's junit-10 schema allows, and those that it requires.
JUNIT = {
    "testsuites": ("name time tests failures errors", ""),
    "testsuite": ("name tests failures errors time skipped file", "name tests failures errors"),
    "testcase": ("name time classname", "name"),
    **dict.fromkeys(("failure", "error", "skipped"), ("type message", "")),
    **dict.fromkeys(("system-out", "system-err"), ("", "")),
}
GRAMMAR = """T T CONFIG (1.0)
ROOTCAT S. RULES (T T). LEXENTRIES (T T).
----
T T RULES (1.0)
S --> N.
----
T T LEXICON (1.0)
ox N * (^ PRED)='ox'.
----
"""


def test_the_junit_file_keeps_to_the_schema_of_jenkins(cli, starter, write):
    groups = "{A: {reject: [naayai]}, B: {pending: later, reject: [naayai, maramai]}}"
    write("xx/testsuites/more/words.yaml", f"version: 1\nlanguage: xx\ntests: {groups}")
    write("xx/testsuites/broken.yaml", "[")
    assert cli("test", "xx/testsuites", "--junit", "r.xml").status == 2
    elements = list(ElementTree.parse("r.xml").iter())
    assert {element.tag for element in elements} >= JUNIT.keys() - {"system-err"}
    for element in elements:
        allowed, required = (set(names.split()) for names in JUNIT[element.tag])
        assert required <= element.attrib.keys() <= allowed
    names = [element.get("name") for element in elements if element.tag == "testsuite"]
    assert len(set(names)) == len(names) == 4


@pytest.mark.parametrize("option", ["--junit", "--html"])
def test_a_report_replaces_only_a_report(cli, starter, option):
    words = "xx/testsuites/words.yaml"
    Path("mine.xml").write_text('<?xml version="1.0"?>\n<testsuites name="pytest"/>')
    for name in ("xx/testsuites/sentences.lfg", "xx/lexicon/nouns.tsv", "xx/grammar/syntax.lfg", "mine.xml"):
        before = Path(name).read_bytes()
        result = cli("test", option, name, words)
        assert (result.status, result.out, Path(name).read_bytes()) == (2, "", before)
    assert cli("test", option, words, "xx/testsuites", "--force").status == 2
    assert cli("test", option, "mine.xml", words, "--force").status == 0
    assert cli("test", option, "mine.xml", words).status == 0


@pytest.fixture
def parse_testfile(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("g.lfg").write_text(GRAMMAR)
    Path("t.lfg").write_text("ox (2! 0 0 0)\n")
    return lambda *options: cli("parse-testfile", "-g", "g.lfg", "t.lfg", "--output-prefix", "s", *options)


@pytest.mark.parametrize("after_a_run", [False, True])
@pytest.mark.parametrize("name", ["t.lfg.new", "t.lfg.stats", "t.lfg.errors", "s1.pl"])
def test_parse_testfile_replaces_only_its_own_files(parse_testfile, name, after_a_run):
    if after_a_run:
        parse_testfile()
    Path(name).write_text("my own ox (1! 0 0 0)\n")
    refused = parse_testfile()
    assert (refused.status, refused.out, Path(name).read_text()) == (2, "", "my own ox (1! 0 0 0)\n")
    assert parse_testfile("--force").status == parse_testfile().status == 1


def test_the_files_of_the_first_release_count_as_our_own(parse_testfile):
    Path("t.lfg.new").write_text("ox (2! 1 0.001 2)\n")
    Path("t.lfg.stats").write_text("((1) (1 0.001 2) (1 words))\n\nxle-bridge 0.1.0, built-in parser.\n")
    Path("t.lfg.errors").write_text("t.lfg:1: (1) ox: 1 solutions, expected 2\n")
    assert parse_testfile().status == 1


def test_an_item_that_no_longer_parses_keeps_no_old_solutions(parse_testfile):
    parse_testfile()
    assert Path("s1.pl").exists()
    Path("t.lfg").write_text("ox ox\n")
    assert (parse_testfile().status, Path("s1.pl").exists()) == (0, False)


def test_a_report_is_not_written_where_a_pack_would_read_it(cli, starter):
    for name in ("xx/lexicon/report.tsv", "xx/report.json"):
        assert (cli("test", "xx/testsuites", "--junit", name).status, Path(name).exists()) == (2, False)
