"""The derivation, run on a few words in place of the source packages."""

import pytest

from tools.lexicon.derivation import Derivation
from tools.lexicon.entries import fact
from tools.lexicon.recipe import DATA, Recipe

TAMIL = Recipe(DATA / "ta")


def written(lemma, word_class):
    return lemma, {"word_class": word_class, "frequency": 8}


@pytest.fixture
def nouns(derive):
    def run(web="", known=(), verbs=(), **sources):
        derived = derive("ta", web=web, written_nouns=known, written_verbs=verbs, **sources)
        return {TAMIL.to_script(each): each.facts for each in derived.evaluate("new_nouns")}

    return run


@pytest.fixture
def verbs(derive):
    def run(web="", headwords="", known=()):
        derived = derive("ta", web=web, headwords=headwords, written_verbs=known)
        return {TAMIL.to_script(each): fact("word_class", each) for each in derived.evaluate("new_verbs")}

    return run


@pytest.mark.parametrize(
    ("lemma", "word_class"),
    [
        ("மரம்", "Nam"),
        ("காடு", "Ntu"),
        ("வயிறு", "Ntu"),
        ("கதவு", "Nu"),
        ("பசு", "Nv"),
        ("புறா", "Nv"),
        ("மலை", "Ny"),
        ("கால்", "Nc"),
        ("இஸ்லாம்", "Nc"),
        ("கல்", "Ncd"),
        ("மார்க்கெட்", "Ncd"),
        ("அரசன்", "Nan"),
    ],
)
def test_class_by_shape(lemma, word_class):
    assert Derivation(TAMIL, None).function("noun_classes")(TAMIL.to_sounds(lemma))[0] == word_class


def test_attested_forms_overrule_the_shape(nouns):
    assert nouns("இந்து இந்துவை இந்துவின்", headwords="இந்து")["இந்து"]["word_class"] == "Nv"


def test_a_shared_form_goes_to_the_better_attested_lemma(derive):
    derived = derive("ta", web="வீடு வீடுகள் வீடுகளை வீடும் வீட்டில் வீட்டை", headwords="வீடு வீட்டு")
    house, rare = derived.evaluate("total(first(listed, 'வீடு')), total(first(listed, 'வீட்டு'))")
    assert house > 5.5 and rare < 0.5


def test_frequency_follows_the_number_of_attested_cells(nouns):
    found = nouns("மரம் மரத்தை மரத்தில் மரத்தின் மரங்கள் மரங்களை", headwords="மரம் குரவம்")
    assert (found["மரம்"]["frequency"], found["குரவம்"]["frequency"]) == (4, 0)
    assert "compounds" in found["மரம்"]["labels"] and "compounds" not in found["குரவம்"]["labels"]


def test_a_noun_is_induced_from_its_forms_and_they_are_not(nouns):
    assert list(nouns("கணினி கணினியை கணினியில் கணினியின் கணினிகள் கணினிகளை கணினிப்")) == ["கணினி"]


def test_one_native_form_alone_induces_nothing(nouns):
    assert nouns("குழைந்தை") == {}


def test_inflected_headwords_are_dropped(nouns):
    found = nouns(
        headwords="மரங்கள் மரத்தை ஓடுதல் ஓடல் ஓடியவன் கிளை",
        known=[written("மரம்", "Nam")],
        verbs=[written("ஓடு", "C5")],
    )
    assert list(found) == ["கிளை"]


@pytest.mark.parametrize(
    "forms",
    [
        "இம்மரம் இம்மரத்தை இம்மரத்தில் இம்மரத்தின்",
        "கொள்கைகளை கொள்கைகளில் கொள்கைகளின் கொள்கைகள்",
        "கொல்கை கொல்கையை கொல்கையில்",
    ],
    ids=["demonstrative", "plural", "misspelling"],
)
def test_variants_of_a_known_noun_are_not_induced(nouns, forms):
    assert nouns(forms, known=[written("மரம்", "Nam"), written("கொள்கை", "Ny")]) == {}


def test_labels(nouns):
    found = nouns(
        "ராஜ்குமார் ராஜ்குமாரிடம் திருப்பத்தூர் திருப்பத்தூரில்",
        headwords="உழவன் பேச்சாளர் கைக்கடன் மதுரை",
        places="மதுரை",
        known=[written("கடன்", "Nc")],
    )
    assert {lemma: (entry["word_class"], entry["labels"]) for lemma, entry in found.items()} == {
        "உழவன்": ("Nan", "+rat +masc"),
        "பேச்சாளர்": ("Nc", "+rat +polite"),
        "கைக்கடன்": ("Nc", ""),
        "மதுரை": ("Ny", "+name +place"),
        "ராஜ்குமார்": ("Nc", "+name +rat +masc"),
        "திருப்பத்தூர்": ("Nc", "+name +place"),
    }


def test_verbs_are_read_from_their_citation_forms(verbs):
    assert verbs(headwords="படித்தல் நடத்தல் வாங்குதல் உருளுதல் வளர்தல் பெறுதல் குலமுதல் மரம்") == {
        "படி": "C11",
        "நட": "C12",
        "வாங்கு": "C5",
        "உருள்": "C2",
        "வளர்": "C4",
        "பெறு": "C6",
    }


def test_a_compound_verb_takes_the_class_of_its_last_member(verbs):
    assert verbs("மேற்கொண்டார்", "மேற்கொள்ளுதல்", [written("கொள்", "C2d")]) == {"மேற்கொள்": "C2d"}


def test_a_new_root_is_induced_but_a_chain_is_not(verbs):
    web = (
        "சொதப்பினார் சொதப்பிய சொதப்புகிறது சொதப்புவது சொதப்ப சொதப்பும்"
        " ஓடிவிட்டார் ஓடிவிட்ட ஓடிவிடுகிறது ஓடிவிடுவது ஓடிவிட ஓடிவிடும்"
    )
    assert verbs(web, known=[written("ஓடு", "C5"), written("விடு", "C6")]) == {"சொதப்பு": "C5"}
