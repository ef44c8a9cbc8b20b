"""Checks on the shipped Tamil open-class lexicons."""

from collections import Counter
from functools import cache
from pathlib import Path

import pytest

from tools.lexicon.derivation import Derivation
from tools.lexicon.recipe import DATA, Recipe
from xle_bridge.metamorph.pack.lexicon import read_entries

FOLDER = Path(__file__).parents[3] / "fst/ta/lexicon"
KINDS = ("verbs", "nouns", "names")


@cache
def entries(name):
    return list(read_entries(FOLDER / f"{name}.tsv", str))


def both(kind):
    return entries(kind) + entries(f"derived-{kind}")


@pytest.mark.parametrize("kind", KINDS)
def test_no_entry_is_repeated(kind):
    counts = Counter(entry[:4] for entry in both(kind))
    assert [key[0] for key, count in counts.items() if count > 1] == []


@pytest.mark.parametrize("kind", KINDS)
def test_written_lemmas_are_left_out_of_the_derived_files(kind):
    written = {entry.lemma for entry in entries(kind)}
    assert [e.lemma for e in entries(f"derived-{kind}") if e.lemma in written] == []


def test_names_and_only_names_are_marked():
    assert all("+name" in entry.marks for entry in both("names"))
    assert not any("+name" in entry.marks for entry in both("nouns"))


def test_every_noun_has_a_class_that_its_shape_allows():
    tamil = Recipe(DATA / "ta")
    noun_classes = Derivation(tamil, None).function("noun_classes")
    declined = (entry for entry in both("nouns") + both("names") if entry.class_name != "Npl")
    odd = [e.lemma for e in declined if e.class_name not in noun_classes(tamil.to_sounds(e.lemma))]
    assert odd == ["இஸ்லாம்"]  # it has the oblique இஸ்லாத்து in spite of its long vowel


@pytest.mark.parametrize(
    ("verb", "classes"), [("உடை", {"C4", "C11"}), ("புகு", {"C4", "C6"}), ("மீள்", {"C2", "C9"})]
)
def test_verbs_of_two_classes_have_both(verb, classes):
    assert {entry.class_name for entry in both("verbs") if entry.lemma == verb} == classes


def test_inflected_forms_are_not_lemmas():
    forms = "மரங்கள் மரத்து வீட்டை வந்தவன் செய்தல் செய்யப்பட் அவன் அவர்களு இப்படம் எங்கள் என்னை இல்லை"
    lemmas = {entry.lemma for entry in both("nouns") + both("names")}
    assert [form for form in forms.split() if form in lemmas] == []
