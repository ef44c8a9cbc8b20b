"""Checks on the shipped Tamil open-class lexicons."""

from collections import Counter
from functools import cache
from pathlib import Path

import pytest

from tools.tamil_lexicon.entries import read_entries
from tools.tamil_lexicon.paradigms import noun_classes
from tools.tamil_lexicon.spelling import script, sounds

FOLDER = Path(__file__).parents[3] / "fst/ta/lexicon"
KINDS = ("verbs", "nouns", "names")


@cache
def entries(name):
    return read_entries(FOLDER / f"{name}.tsv")


def both(kind):
    return entries(kind) + entries(f"derived-{kind}")


@pytest.mark.parametrize("kind", KINDS)
def test_no_entry_is_repeated(kind):
    counts = Counter(entry[:3] for entry in both(kind))
    assert [script(key[0]) for key, count in counts.items() if count > 1] == []


@pytest.mark.parametrize("kind", KINDS)
def test_written_lemmas_are_left_out_of_the_derived_files(kind):
    written = {entry.lemma for entry in entries(kind)}
    assert [script(e.lemma) for e in entries(f"derived-{kind}") if e.lemma in written] == []


def test_names_and_only_names_are_marked():
    assert all("+name" in entry.labels for entry in both("names"))
    assert not any("+name" in entry.labels for entry in both("nouns"))


def test_every_noun_has_a_class_that_its_shape_allows():
    declined = (entry for entry in both("nouns") + both("names") if entry.word_class != "Npl")
    odd = [script(e.lemma) for e in declined if e.word_class not in noun_classes(e.lemma)]
    assert odd == ["இஸ்லாம்"]  # it has the oblique இஸ்லாத்து in spite of its long vowel


@pytest.mark.parametrize(
    ("verb", "classes"), [("உடை", {"C4", "C11"}), ("புகு", {"C4", "C6"}), ("மீள்", {"C2", "C9"})]
)
def test_verbs_of_two_classes_have_both(verb, classes):
    assert {entry.word_class for entry in both("verbs") if entry.lemma == sounds(verb)} == classes


def test_inflected_forms_are_not_lemmas():
    forms = "மரங்கள் மரத்து வீட்டை வந்தவன் செய்தல் செய்யப்பட் அவன் அவர்களு இப்படம் எங்கள் என்னை இல்லை"
    lemmas = {entry.lemma for entry in both("nouns") + both("names")}
    assert [form for form in forms.split() if sounds(form) in lemmas] == []
