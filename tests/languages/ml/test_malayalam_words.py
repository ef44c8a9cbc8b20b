"""What must hold for all of the Malayalam pack."""

import itertools
import re

import pytest

from tools.evaluation.sample_forms import sample
from tools.lexicon.derivation import Derivation
from tools.lexicon.entries import entry as candidate
from tools.lexicon.recipe import DATA, Recipe
from xle_bridge.files.folders import data_folder
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.regression import word_suite
from xle_bridge.regression.word_suite import Kind
from xle_bridge.regression.words import run_word_suite

SUITES = [word_suite.load(path) for path in sorted((data_folder() / "testsuites/ml/words").glob("*.yaml"))]
CASES = [case for suite in SUITES for case in suite.cases]
OLD_CHILLUS = str.maketrans(dict(zip("ൺൻർൽൾ", (f"{letter}്\u200d" for letter in "ണനരലള"), strict=True)))


@pytest.fixture(scope="module")
def entries(malayalam):
    return [entry for entry in Pack(malayalam.settings, malayalam.files).entries if not entry.is_pattern]


@pytest.fixture(scope="module")
def forms(malayalam):
    classes = ["+verb", "+noun", "+verb", "+noun", "+pron", "+num", "+adj", "+adv", "+post"]
    generated = itertools.islice(sample(malayalam, classes, seed=7, lowest=1), 1500)
    # Initials and unjoined members keep a vowel letter inside the word.
    return [(word, analysis) for word, analysis in generated if not re.search("abbr|unjoined", analysis)]


@pytest.mark.parametrize("suite", SUITES, ids=lambda suite: suite.path.stem)
def test_the_suite_passes(malayalam, suite):
    failures = [f"{case.place}: {case.message}" for case in run_word_suite(suite, malayalam).failures]
    assert not failures, "\n".join(failures)


def test_the_suites_have_every_tag(malayalam):
    analyses = (
        each for case in CASES for each in ([case.subject] if case.kind is Kind.FORMS else case.wanted)
    )
    written = {tag for analysis in analyses for tag in re.findall(r"\+[a-z0-9]+", analysis)}
    assert malayalam.all_tags() - written == set()


def test_the_pack_has_no_warnings(malayalam):
    assert malayalam.built.warnings == []


def test_generated_forms_are_well_formed(forms):
    is_word = Recipe(DATA / "ml").is_word
    assert [word for word, _ in forms if not all(map(is_word, word.split("-")))] == []


def test_generated_forms_are_read_back(malayalam, forms):
    def readings(word):
        return {each.string for each in malayalam.analyse(word, guess=False, unlikely=True)}

    assert [(word, analysis) for word, analysis in forms[:500] if analysis not in readings(word)] == []


def test_both_encodings_of_the_chillus_give_one_result(malayalam, forms):
    words = [word for word, _ in forms if word.translate(OLD_CHILLUS) != word][:200]
    assert len(words) == 200
    for word in words:
        assert malayalam.analyse(word.translate(OLD_CHILLUS)) == malayalam.analyse(word)


def test_the_rules_give_each_verb_the_past_of_its_class(malayalam, entries):
    past_of = Derivation(Recipe(DATA / "ml"), None).function("word_class in verb_classes and past")
    pasts = [
        (entry.lemma, past_of(candidate(entry.lemma, word_class=entry.class_name)))
        for entry in entries
        if entry.class_name[0] == "V"
    ]
    pasts = [(lemma, past) for lemma, past in pasts if past]
    assert len(pasts) > 3500
    wrong = [past for lemma, past in pasts if past not in malayalam.generate(f"{lemma}+verb+fin+ind+past")]
    assert wrong == []


def test_every_noun_has_its_nominative(malayalam, entries):
    nouns = [entry.lemma for entry in entries if entry.class_name[0] == "N"]
    assert len(nouns) > 60_000
    assert [lemma for lemma in nouns if not malayalam.knows(lemma)] == []


@pytest.mark.parametrize(
    ("word", "pieces", "stem"),
    [
        ("മഴയിൽനിന്ന്", "മഴ ഇൽ നിന്ന്", "മഴ"),
        ("മരങ്ങളുടെ", "മരം കൾ ഉടെ", "മരം"),
        ("ശേഖരിക്കുന്നതെന്ന", "ശേഖരിക്കുക ഉന്ന ത് എന്ന", "ശേഖരിക്കുക"),
        ("പകർന്നു", "പകരുക ന്നു", "പകരുക"),
        ("നിയന്ത്രണത്തിലാക്കാൻ", "നിയന്ത്രണം ഇൽ ആക്കുക ആൻ", "നിയന്ത്രണം"),
        ("കാണുകയാണെന്ന്", "കാണുക ആണ് എന്ന്", "കാണുക"),
        ("മരക്കസേരയിലും", "മരം കസേര ഇൽ ഉം", "മരക്കസേര"),
        ("സ്ലൊവാറ്റ്സ്കിയിൽനിന്ന്", "സ്ലൊവാറ്റ്സ്കി ഇൽ നിന്ന്", "സ്ലൊവാറ്റ്സ്കി"),
    ],
)
def test_segments_are_free_forms(malayalam, word, pieces, stem):
    assert (malayalam.segment(word), malayalam.stem(word)) == (pieces.split(), stem)


@pytest.mark.parametrize(
    ("word", "upos", "feats"),
    [
        ("കുട്ടികൾക്ക്", "NOUN", {"Case": "Dat", "Number": "Plur"}),
        ("വീട്ടിലേക്ക്", "NOUN", {"Case": "All", "Number": "Sing"}),
        ("കേരളത്തിന്റെ", "PROPN", {"Case": "Gen", "NameType": "Geo"}),
        ("എനിക്ക്", "PRON", {"Case": "Dat", "Person": "1"}),
        ("വന്നില്ല", "VERB", {"Tense": "Past", "Polarity": "Neg", "VerbForm": "Fin"}),
        ("എഴുതപ്പെടണം", "VERB", {"Mood": "Nec", "Voice": "Pass"}),
        ("വരുന്നതിൽ", "VERB", {"Case": "Loc", "VerbForm": "Vnoun"}),
        ("മരങ്ങളാണ്", "NOUN", {"Number": "Plur", "Tense": "Pres"}),
    ],
)
def test_universal_features(malayalam, word, upos, feats):
    best = malayalam.analyse(word)[0]
    assert (best.upos, {name: best.feats.get(name) for name in feats}) == (upos, feats)


def test_paradigms(cli):
    verb = set(cli("paradigm", "-l", "ml", "ചെയ്യുക").out.split())
    assert {"ചെയ്തു", "ചെയ്തുകൊണ്ടിരിക്കുന്നു", "ചെയ്യാറില്ല", "ചെയ്യപ്പെടും", "ചെയ്യരുത്", "ചെയ്തേനെ", "ചെയ്യാത്തവർ"} <= verb
    noun = set(cli("paradigm", "-l", "ml", "വീട്").out.split())
    assert {"വീടിനെ", "വീട്ടിൽനിന്ന്", "വീടുകളിലൂടെ", "വീടുകൾക്ക്"} <= noun
