import re

import pytest

from xle_bridge.files.folders import data_folder
from xle_bridge.morphology.analysis import is_tag
from xle_bridge.morphology.entries import Entries
from xle_bridge.morphology.matching import fits
from xle_bridge.regression import word_suite
from xle_bridge.regression.word_suite import Kind
from xle_bridge.regression.words import run_word_suite

SUITES = [word_suite.load(path) for path in sorted((data_folder() / "testsuites/ta/words").glob("*.yaml"))]
CASES = [case for suite in SUITES for case in suite.cases if not case.pending]
ANALYSES = [each for case in CASES for each in ([case.subject] if case.kind is Kind.FORMS else case.wanted)]


@pytest.mark.parametrize("suite", SUITES, ids=lambda suite: suite.path.stem)
def test_the_suite_passes(tamil, suite):
    failures = [f"{case.place}: {case.message}" for case in run_word_suite(suite, tamil).failures]
    assert not failures, "\n".join(failures)


def test_every_class_with_entries_has_a_case(tamil):
    entries = Entries(tamil)
    uncovered = {entry.class_name for entry in entries.pack.entries}
    for case in CASES:
        for wanted in case.wanted:
            word, analysis = (wanted, case.subject) if case.kind is Kind.FORMS else (case.subject, wanted)
            listed = entries.by_lemma.get(analysis.partition("+")[0], ())
            if uncovered.isdisjoint(entry.class_name for entry in listed):
                continue
            for reading in tamil.analyse(word, guess=False, unlikely=True):
                if fits(analysis, reading, tamil.settings.inherent_tags, gaps=True):
                    uncovered -= {entry.class_name for entry in entries.behind(word, reading)}
    assert uncovered == set()


def test_every_tag_has_a_case(tamil):
    written = {tag for analysis in ANALYSES for tag in re.findall(r"\+[A-Za-z0-9]+", analysis)}
    assert set(filter(is_tag, tamil.lexicon_networks[0].alphabet)) - written == set()


def test_a_verb_has_the_260_forms_of_the_paper(cli):
    forms = cli("paradigm", "-l", "ta", "செய்").out.split()
    assert len(forms) == len(set(forms)) >= 260
    assert {"செய்தான்", "செய்யாவிட்டால்", "செய்யுங்கள்", "செய்பவர்", "செய்யப்பட்டது"} <= set(forms)


def test_a_noun_has_every_case_in_both_numbers(cli):
    lines = [
        line.split("\t") for line in cli("paradigm", "-l", "ta", "மரம்", "--format", "tsv").out.splitlines()
    ]
    cells = {("+pl" in analysis, re.findall(r"\+\w+", analysis)[-1]) for _, analysis in lines}
    cases = ("+nom", "+acc", "+dat", "+ben", "+inst", "+soc", "+loc", "+abl", "+gen")
    assert {(plural, case) for plural in (False, True) for case in cases} <= cells
