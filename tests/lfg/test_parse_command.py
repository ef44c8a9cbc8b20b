import json
from xml.etree import ElementTree

import pytest

from xle_bridge.lfg.output import prolog_reading
from xle_bridge.lfg.parser import Parser
from xle_bridge.regression.baseline import reading_of

RULES = (
    "S --> N: (^ SUBJ)=!; V A*: ! $ (^ ADJUNCT) { (! SUBJ)=^ | (! SUBJ)=(^ SUBJ) | (! SUBJ)=^ Odd $ o::* }."
)
LEXICON = """நான் N * (^ PRED)='I'. <o'&> N * (^ PRED)='%stem'.
ran V * (^ PRED)='run<(^ SUBJ)>' (^ PERF)=+_. hot A * (^ PRED)='hot<(^ SUBJ)>'."""


@pytest.fixture
def path(write_grammar):
    return write_grammar(RULES, LEXICON, config="OPTIMALITYORDER Odd.")


def test_text(cli, path):
    run = cli("parse", "-g", path, "நான் ran hot", "-n", 1)
    assert run.status == 0
    assert run.out.split("\n")[1].startswith("2+1 solutions, ")
    assert run.out.split("\n")[3:] == [
        "Solution 1",
        "S",
        "├─ N  நான்",
        "├─ V  ran",
        "└─ A  hot",
        "",
        "#1 [ PRED    'run<[I]>'",
        "     SUBJ    [ PRED 'I' ]",
        "     ADJUNCT { [ PRED 'hot<[run]>'",
        "                 SUBJ #1 [run] ] }",
        "     PERF    +_ ]",
        "",
    ]


def test_json_has_a_line_for_each_line_of_input(cli, path):
    run = cli("parse", "-g", path, "--format", "json", "--suboptimal", stdin="நான் ran hot\n\nyou ran\n")
    good, bad = map(json.loads, run.out.splitlines())
    assert (run.status, good["count"], bad["unknown_words"]) == (1, "2+1", ["you"])
    assert [(each["optimal"], each["marks"]) for each in good["solutions"]][1:] == [
        (True, []),
        (False, ["Odd"]),
    ]
    structure, tree = good["solutions"][0]["fstructure"], good["solutions"][0]["tree"]
    assert structure["ADJUNCT"]["$members"][0]["SUBJ"] == {"$ref": structure["$id"]}
    assert tree["daughters"][0]["fstructure"] == structure["SUBJ"]["$id"]


def test_svg_keeps_text_as_text(cli, path):
    picture = ElementTree.fromstring(cli("parse", "-g", path, "--format", "svg", "<o'&> ran hot").out)
    texts = [node.text for node in picture.iter("{http://www.w3.org/2000/svg}text")]
    assert {"<o'&>", "'<o'&>'", "ADJUNCT", "Solution 2"} <= set(texts)


@pytest.mark.parametrize("sentence", ["<o'&> ran", "நான் ran hot hot"])
def test_prolog_reads_back_as_the_same_structures(cli, path, sentence):
    written = cli("parse", "-g", path, "--format", "prolog", sentence).out
    expected = [reading_of(solution.fstructure) for solution in Parser(path).parse(sentence).optimal]
    assert list(map(reading_of, prolog_reading.loads(written))) == expected


def test_prolog_positions_count_bytes(cli, path):
    written = cli("parse", "-g", path, "--format", "prolog", "நான் ran").out
    assert "'நான்',1,13)" in written
    assert "'ran',14,17)" in written


def test_packed_choices_nest_and_have_names():
    text = """fstructure('x', [], [choice([A1,A2], 1), choice([B1,B2], A2)], [define(CV_001, or(A1,B2))],
        [cf(1,eq(attr(var(0),'X'),var(1))),
        cf(CV_001,eq(var(1),'a')), cf(and(A2,not(B2)),eq(var(1),'b'))], [])."""
    assert [structure["X"] for structure in prolog_reading.loads(text)] == ["a", "b", "a"]


def test_exit_statuses(cli, path, tmp_path):
    assert cli("parse", "-g", path, "ran").status == 1
    assert cli("parse", "-g", path, " ").status == 2
    missing = cli("parse", "-g", tmp_path / "none.lfg", "ran")
    assert (missing.status, "none.lfg: cannot read" in missing.err) == (2, True)


def test_an_undefined_template_is_named_and_passed_over(cli, write_grammar):
    run = cli("parse", "-g", write_grammar("S --> W.", "w W * @PLURL.", "PLURAL = (^ NUM)=pl."), "w")
    assert run.status == 0
    assert "grammar.lfg:10: the template 'PLURL' is not defined; did you mean 'PLURAL'?" in run.err
