"""The Marathi pack and its grammar. The expected values, here and in the suites, are model-labelled."""

import itertools
import re

import pytest

from tools.evaluation.sample_forms import sample
from xle_bridge import Analyser
from xle_bridge.files.folders import data_folder
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.morphology.analysis import is_tag
from xle_bridge.regression import sentence_suite, word_suite
from xle_bridge.regression.word_suite import Kind
from xle_bridge.regression.words import run_word_suite

FOLDER = data_folder() / "testsuites/mr"
SUITES = [word_suite.load(path) for path in sorted(FOLDER.glob("words/*.yaml"))]
CASES = [case for suite in SUITES for case in suite.cases]
ANALYSES = [each for case in CASES for each in ([case.subject] if case.kind is Kind.FORMS else case.wanted)]
WELL_FORMED = re.compile("(?:(?:[अ-औॲ]|(?:[क-ह]्)*[क-ह][ा-ौ]?)[ँंः]?|[क-ह]्|-)+")


@pytest.fixture(scope="module")
def marathi():
    return Analyser.load("mr")


@pytest.fixture(scope="module")
def pack(marathi):
    return Pack(marathi.settings, marathi.files)


def test_the_pack_has_no_warnings(marathi):
    assert marathi.built.warnings == []


@pytest.mark.parametrize("suite", SUITES, ids=lambda suite: suite.path.stem)
def test_the_word_suite_passes(marathi, suite):
    failures = [f"{case.place}: {case.message}" for case in run_word_suite(suite, marathi).failures]
    assert not failures, "\n".join(failures)


def test_the_suites_have_every_tag_and_every_paradigm(marathi, pack):
    written = {tag for analysis in ANALYSES for tag in re.findall(r"\+[A-Za-z0-9]+", analysis)}
    assert set(filter(is_tag, marathi.lexicon_networks[0].alphabet)) - written == set()
    lemmas = {lemma for analysis in ANALYSES for lemma in re.findall(r"(?:^|\|)([^+|]+)", analysis)}
    covered = {entry.class_name for entry in pack.entries if entry.lemma in lemmas}
    assert {entry.class_name for entry in pack.entries} - covered == set()


def test_every_root_is_well_formed_and_is_read_as_itself(marathi, pack):
    open_classes = {"+noun", "+verb", "+adj"}
    for entry in pack.entries:
        if entry.marks & open_classes and not (entry.is_pattern or entry.marks & {"+abbr", "bound"}):
            assert WELL_FORMED.fullmatch(entry.lemma), entry.place
    for entry in pack.entries[::23]:
        if not (
            entry.is_pattern or entry.marks & {"bound", "only-oblique"} or entry.class_name.endswith("Prefix")
        ):
            readings = marathi.analyse(entry.lemma, guess=False, unlikely=True)
            assert entry.lemma in {reading.lemma for reading in readings}, entry.place


def test_generated_forms_are_well_formed_and_analyse_back(marathi):
    classes = ["+verb", "+noun", "+verb", "+noun", "+pron", "+num", "+adj", "+adv"]
    for word, analysis in itertools.islice(sample(marathi, classes, seed=7), 1500):
        if "+abbr" not in analysis:
            assert WELL_FORMED.fullmatch(word), analysis
            assert analysis in {each.string for each in marathi.analyse(word, unlikely=True)}, word


@pytest.mark.parametrize(
    ("word", "pieces"),
    [
        ("देवासारख्याला", "देव सारखा ला"),
        ("घरांवरच्या", "घर वर चा"),
        ("मला", "मी ला"),
        ("गेल्या", "जाणे ल्या"),
        ("करतात", "करणे तात"),
        ("शिक्षणमंत्र्यांनीही", "शिक्षण मंत्री नी ही"),
        ("फ्लुंबर्गमध्ये", "फ्लुंबर्ग मध्ये"),
    ],
)
def test_segments_are_free_forms(marathi, word, pieces):
    assert marathi.segment(word) == pieces.split()


@pytest.mark.parametrize(
    ("word", "lemma"),
    [("शिक्षणमंत्र्यांनी", "शिक्षणमंत्री"), ("जिल्हाध्यक्षांचा", "जिल्हाध्यक्ष"), ("दोनशेव्या", "दोनशे")],
)
def test_the_stem_of_a_compound_is_the_whole(marathi, word, lemma):
    assert marathi.stem(word) == lemma


@pytest.mark.parametrize(
    ("word", "upos", "feats"),
    [
        ("मुलींनी", "NOUN", "Case=Erg Gender=Fem Number=Plur"),
        ("रामाची", "PROPN", "Case=Gen Gender=Masc Number=Sing Gender[psed]=Fem"),
        ("तिला", "PRON", "Case=Dat Gender=Fem Number=Sing Person=3"),
        ("लिहिलास", "VERB", "Aspect=Perf Tense=Past VerbForm=Fin Gender=Masc"),
        ("वाचून", "VERB", "VerbForm=Conv"),
        ("विसाव्या", "ADJ", "NumType=Ord"),
    ],
)
def test_universal_features(marathi, word, upos, feats):
    wanted = dict(pair.split("=") for pair in feats.split()).items()
    assert any(upos == each.upos and wanted <= each.feats.items() for each in marathi.analyse(word))


@pytest.mark.parametrize(
    ("word", "case"),
    [("सुरीने", "Ins"), ("हातांनी", "Ins"), ("मुलाने", "Erg"), ("सरकारने", "Erg"), ("कुत्र्याने", "Erg")],
)
def test_only_what_acts_is_first_read_as_an_agent(marathi, word, case):
    assert marathi.analyse(word)[0].feats["Case"] == case


@pytest.mark.parametrize(
    ("word", "false_reading"),
    [
        ("चर्चा", "चर्च|"),
        ("काही", "का|"),
        ("केला", "के|"),
        ("प्रवेश", "प्रवेशणे|"),
        ("असल्याने", "असला|"),
        ("केल्याने", "+erg"),
        ("आलास", "+agent2sg"),
        ("राजमार्गावर", "+cmp"),
        ("गेला", "+adj"),
    ],
)
def test_a_common_word_has_no_false_reading(marathi, word, false_reading):
    readings = [each.string for each in marathi.analyse(word, guess=False, unlikely=True)]
    assert readings
    assert [each for each in readings if false_reading in each] == []


def test_paradigm_prints_the_eight_aakhyaatas(cli):
    forms = set(cli("paradigm", "-l", "mr", "घेणे").out.split())
    assert {"घेतो", "घेतीस", "घेतला", "घ्यावा", "घेई", "घ्या", "घेईल", "घ्यायचो", "घेऊन", "घेतलेल्या"} <= forms


def test_the_bundle_passes_check_and_the_sentence_suite(cli, tmp_path):
    suite = FOLDER / "sentences.lfg"
    exported = cli("export", "-l", "mr", "-o", tmp_path)
    assert exported.status == 0
    assert "0 errors, 0 warnings" in exported.out + exported.err
    tested = cli("test", suite, "-g", tmp_path / "route-c.lfg")
    assert tested.status == 0, tested.out
    assert cli("parse", "-g", tmp_path / "route-a.lfg", "चोराला अटक करण्यात आली.").status == 0
    items = sentence_suite.load(suite).testfile.items
    starred = [item for item in items if item.expected and item.expected.optimal == 0]
    assert len(starred) >= len(items) / 3 >= 80
