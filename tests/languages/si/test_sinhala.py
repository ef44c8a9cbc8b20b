"""What must hold for all of the Sinhala pack."""

import itertools
import re

import pytest

from tools.evaluation.sample_forms import sample
from xle_bridge import Analyser, find_entities
from xle_bridge.files.folders import data_folder
from xle_bridge.metamorph.pack.loading import Pack

SUITES = data_folder() / "testsuites/si"
# A consonant has at most one sign, and a joiner stands only in the signs of ර and ය.
WELL_FORMED = re.compile("(?:(?:[අ-ඖ]|[ක-ෆ](?:්\u200d[රය])*[ා-ෞෲ]?)ං?|[ක-ෆ]්)+")
CITATION_FORMS = {
    "+verb": ["+fin+ind+pres", "+fin+ind+past+decl"],
    "+noun": ["", "+nom", "+def+nom"],
    "+pron": ["", "+poss", "+recip+nom", "+nom"],
    "+num": ["+def+nom"],
}


@pytest.fixture(scope="module")
def sinhala():
    return Analyser.load("si")


@pytest.fixture(scope="module")
def pack(sinhala):
    return Pack(sinhala.settings, sinhala.files)


def test_the_pack_has_no_warnings(sinhala):
    assert sinhala.built.warnings == []


def test_the_suites_pass(cli):
    result = cli("test", SUITES)
    assert result.status == 0, result.out
    assert int(re.search(r"Total: (\d+) passed", result.out)[1]) >= 550


def test_every_tag_has_a_case(sinhala):
    text = "".join(path.read_text(encoding="utf-8") for path in SUITES.glob("words/*.yaml"))
    assert sinhala.all_tags() - set(re.findall(r"\+\w+", text, re.ASCII)) - sinhala.inherent_tags == set()


def test_every_lemma_generates(sinhala, pack):
    def generates(entry):
        tags = [label.tag for label in pack.labels(entry)]
        start = entry.lemma + "".join(tags)
        return any(sinhala.generate(start + ending) for ending in CITATION_FORMS.get(tags[0], [""]))

    assert [entry.lemma for entry in pack.entries if not entry.is_pattern and not generates(entry)] == []


def test_generated_forms_are_well_formed_and_analysed_again(sinhala):
    classes = ["+verb", "+noun", "+verb", "+noun", "+pron", "+num", "+adj", "+adv", "+post"]
    for form, analysis in itertools.islice(sample(sinhala, classes, seed=7), 3000):
        assert WELL_FORMED.fullmatch(form.replace(".", "")) or re.search(r"\d", form), analysis
        assert sinhala.normalise(form) == form, analysis
        assert analysis in map(str, sinhala.analyse(form, unlikely=True)), form


@pytest.mark.parametrize(
    ("word", "lemma", "upos", "feats"),
    [
        ("පොත්වලට", "පොත", "NOUN", {"Case": "Dat", "Number": "Plur", "Animacy": "Inan"}),
        ("සිසුවෙකුගේ", "සිසු", "NOUN", {"Case": "Gen", "Number": "Sing", "Definite": "Ind", "Gender": "Masc"}),
        ("බැලුවාය", "බල", "VERB", {"Tense": "Past", "Person": "3", "Gender": "Fem"}),
        ("නොකළේය", "කර", "VERB", {"Tense": "Past", "Polarity": "Neg"}),
        ("ලබාගත්තා", "ලබාගන්", "VERB", {"Tense": "Past", "VerbForm": "Fin"}),
        ("අපට", "අපි", "PRON", {"Case": "Dat", "Number": "Plur", "Person": "1"}),
        ("ලංකාවෙන්", "ලංකා", "PROPN", {"Number": "Sing"}),
    ],
)
def test_lemmas_and_universal_features(sinhala, word, lemma, upos, feats):
    best = sinhala.analyse(word)[0]
    assert (best.lemma, best.upos) == (lemma, upos)
    assert feats.items() <= best.feats.items()


def test_segments(sinhala):
    assert sinhala.segment("පොත්වලටත්") == ["පොත", "වල", "ට", "ත්"]
    assert sinhala.segment("ඇමතිවරුන්ගේ") == ["ඇමති", "වරුන්", "ගේ"]
    assert sinhala.segment("ටර්නර්ගෙන්") == ["ටර්නර්", "ගෙන්"]


def test_paradigms(cli):
    assert {"බලමි", "බැලුවාය", "බලන්නේය", "බලා", "බැලීම"} <= set(cli("paradigm", "-l", "si", "බල").out.split())
    assert {"කන්ද", "කන්දකට", "කඳුවලින්"} <= set(cli("paradigm", "-l", "si", "කඳු").out.split())


def test_the_bundle_passes_its_check_and_parses_on_every_route(cli, tmp_path):
    assert "check: 0 errors, 0 warnings" in cli("export", "-l", "si", "-o", tmp_path).out
    for route in "abc":
        result = cli("parse", "-g", tmp_path / f"route-{route}.lfg", "ළමයා පොත කියවීය .")
        assert "'කියව<[ළම], [පොත]>'" in result.out


@pytest.mark.parametrize(
    ("word", "false_tag"),
    [
        ("ප්‍රශ්නය", "+cop"),
        ("වැටීම", "+emph"),
        ("සමාගම්", "+cmp"),
        ("වැදගත්", "+cmp"),
        ("ආවා", "+pnm"),
        ("ලොව", "+pl"),
        ("මම", "+emph"),
        ("ගන්නට", "+old"),
    ],
)
def test_a_common_word_has_no_false_reading(sinhala, word, false_tag):
    readings = sinhala.analyse(word, unlikely=True)
    assert readings
    assert [str(each) for each in readings if false_tag in each.tags] == []


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("අපි බලංගොඩ සිට හපුතලේදී නැවතුණෙමු.", [("බලංගොඩ", "place"), ("හපුතලේ", "place")]),
        ("බස්නාහිර පළාතේ වැසි ඇත.", [("බස්නාහිර පළාත", "place")]),
        ("ඔහු කිරිමැටිගොල්ලේ පදිංචිය.", [("කිරිමැටිගොල්ල", "place")]),
        ("ඩී.එස්. සේනානායක මහතා පැමිණියේය.", [("ඩී.එස්. සේනානායක", "person")]),
        ("ප්\u200dරතිලාබීන් සදහා මුදල් ඇත.", []),
    ],
)
def test_names(sinhala, text, names):
    assert [(each.lemma, each.kind) for each in find_entities(sinhala, text)] == names
