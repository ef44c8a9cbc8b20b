"""The four grammars give the constructions of testsuites/parallel/ the same f-structures."""

from pathlib import Path

import pytest

from tools.evaluation import parallel
from xle_bridge.errors import InputError
from xle_bridge.lfg.parser import Parser
from xle_bridge.regression import sentence_suite

FOLDER = Path(__file__).parents[2] / "testsuites" / "parallel"
OTHERS = sorted({path.stem for path in FOLDER.glob("*.lfg")} - {"ta"})

TOY_GRAMMAR = """\
TOY TOY CONFIG (1.0)
  ROOTCAT S. RULES (TOY TOY). LEXENTRIES (TOY TOY). GOVERNABLERELATIONS SUBJ.
----
TOY TOY RULES (1.0)
S --> N: (^ SUBJ) = !; V.
----
TOY TOY LEXICON (1.0)
ox N * (^ PRED) = 'ox' (^ NUM) = sg.
cow N * (^ PRED) = 'cow' (^ NUM) = sg (^ CHECK _ANY) = +.
oxen N * (^ PRED) = 'ox' (^ NUM) = pl.
bull N * (^ PRED) = 'bull' (^ NUM) = sg (^ GEND) = masc.
ran V * (^ PRED) = 'run<(^ SUBJ)>'.
----
"""


def parsed(language, folder):
    suite = parallel.read_suite(FOLDER / f"{language}.lfg")
    return suite, parallel.first_structures(suite, parallel.parser_for(suite, folder))


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    return parsed("ta", tmp_path_factory.mktemp("ta"))


def unmet_expectations(suite, structures):
    loaded = sentence_suite.load(suite.path)
    return [
        f"{item.text} {complaint}"
        for item, name in zip(loaded.testfile.items, suite.constructions, strict=True)
        for expectation in loaded.expectations_of(item)
        if (complaint := expectation.complaint([structures[name]]))
    ]


def test_the_reference_has_sixty_constructions_that_meet_their_expectations(reference):
    suite, structures = reference
    assert len(structures) == 60
    assert unmet_expectations(suite, structures) == []


@pytest.mark.parametrize("language", OTHERS)
def test_a_grammar_differs_from_the_tamil_one_only_as_listed(reference, language, tmp_path):
    suite, structures = parsed(language, tmp_path)
    assert list(parallel.disagreements(reference[0], suite, reference[1], structures)) == []
    assert unmet_expectations(suite, structures) == []


def compare(folder, comments, sentence):
    (folder / "grammar.lfg").write_text(TOY_GRAMMAR)
    (folder / "one.lfg").write_text("# construction: running\n\nox ran\n")
    (folder / "other.lfg").write_text(f"# construction: running\n{comments}\n\n{sentence}\n")
    parser = Parser(folder / "grammar.lfg")
    suites = [parallel.read_suite(folder / name) for name in ("one.lfg", "other.lfg")]
    lines = parallel.disagreements(*suites, *(parallel.first_structures(each, parser) for each in suites))
    return [line.partition("running: ")[2] for line in lines]


@pytest.mark.parametrize(
    ("comments", "sentence", "faults"),
    [
        ("", "cow ran", []),
        ("", "oxen ran", ["only the reference has SUBJ NUM = sg", "only this has SUBJ NUM = pl"]),
        ("# differs: SUBJ NUM because it is plural", "oxen ran", []),
        ("# differs: SUBJ NUM because it is plural", "cow ran", ["SUBJ NUM is listed, but does not differ"]),
        ("", "bull ran", ["only this has SUBJ GEND = masc"]),
        ("# differs everywhere: GEND because only one has it", "bull ran", []),
        ("", "ran ox", ["the sentence has no solution"]),
    ],
)
def test_the_comparison_finds_what_is_not_listed(tmp_path, comments, sentence, faults):
    assert compare(tmp_path, comments, sentence) == faults


@pytest.mark.parametrize(
    ("comments", "message"),
    [
        ("# differs: SUBJ NUM", "because REASON"),
        ("# differs everywhere: SUBJ because it is easier", "at each construction instead"),
        ("# Differs: SUBJ NUM because it is plural", "write 'differs:'"),
    ],
)
def test_a_difference_needs_a_reason_and_a_narrow_scope(tmp_path, comments, message):
    with pytest.raises(InputError, match=message):
        compare(tmp_path, comments, "ox ran")
