"""The derivation, run once on a few words in place of the source packages."""

import pytest

from tools.lexicon.recipe import DATA, Recipe

STEMS = {
    "<n>": "കാട് കോട്ട് ഡ്രൈവർ നേതാവ് തളിർ വനം വർഗ്ഗം കർമ്മം കടകൾ കടക്കാരൻ",
    "<np>": "അടൂർ പീരുമേട് സുരേഷ്",
    "<v>": "നടക്കുക മടക്കുക പറയുക ജഗ്രാഹ",
}
WEB = """
കാട്ടിൽ കാട്ടിലെ ഡ്രൈവറുടെ ഡ്രൈവർമാർ നേതാക്കൾ തളിരിൽ വർഗം
ബ്ലോഗ് ബ്ലോഗിൽ ബ്ലോഗുകൾ ഗ്ലപ്പിൽ മരത്തിൽ മരത്തിന്റെ മരത്തിന്
സ്റ്റേഷൻ റോബർട്ട് സ്റ്റൂഷൻ പീരുമേടിൽ പീരുമേടിലെ നടന്നു നടന്ന മടക്കി മടക്കിയ
ബ്ലോഗിക്കുന്നു ബ്ലോഗിച്ചു ബ്ലോഗിക്കാൻ ഗ്ലപ്പിക്കുന്നു ഗ്ലപ്പിക്കാൻ ഗ്ലപ്പിക്കണം
"""


@pytest.fixture(scope="module")
def derived(derive, small_pack):
    derivation = derive(
        "ml",
        small_pack("ml", "കട\tNa\nപാത്രം\tNam\tcompounds\nഓടുക\tVi\n"),
        written="കട",
        web=WEB,
        mlmorph=[(stem, {"tag": tag}) for tag, stems in STEMS.items() for stem in stems.split()],
        pronunciations=[("station", {"gloss": "S T EY SH AH N"}), ("robert", {"gloss": "R AA B ER T"})],
        english="station Robert",
        latin_names=[("Robert", {"gender": "+masc"})],
    )
    return {each: each.facts for each in derivation.evaluate("nouns | verbs")}


def facts(derived, name, lemmas):
    return [derived[lemma][name] if lemma in derived else None for lemma in lemmas.split()]


@pytest.mark.parametrize("junk", ["", "ാമ", "മാാ", "മഅ", "മ്്", "abc"])
def test_malformed_words_are_refused(junk):
    assert not Recipe(DATA / "ml").is_word(junk)


def test_attested_forms_choose_a_nouns_class(derived):
    classes = facts(derived, "word_class", "കാട് കോട്ട് ഡ്രൈവർ നേതാവ് തളിർ വനം")
    assert classes == ["Ntu", "Nu", "Ner", "Nav", "Ncr", "Nam"]


def test_another_spelling_is_listed_only_if_it_is_in_use(derived):
    assert facts(derived, "word_class", "വർഗ്ഗം വർഗം കർമ്മം കർമം") == ["Nam", "Nam", "Nam", None]


def test_a_noun_is_induced_from_several_forms_and_not_from_one(derived):
    assert facts(derived, "word_class", "ബ്ലോഗ് മരം ഗ്ലപ്പ്") == ["Nu", "Nam", None]


def test_english_vouches_for_loans_and_names(derived):
    assert facts(derived, "labels", "സ്റ്റേഷൻ റോബർട്ട് സ്റ്റൂഷൻ") == ["", "+name +rat +masc", None]


def test_names_are_told_apart_by_shape_and_case(derived):
    assert [each.split()[1] for each in facts(derived, "labels", "അടൂർ പീരുമേട് സുരേഷ്")] == [
        "+place",
        "+place",
        "+rat",
    ]


def test_the_attested_past_chooses_a_verbs_class(derived):
    assert facts(derived, "word_class", "നടക്കുക മടക്കുക പറയുക ജഗ്രാഹ") == ["Vnn", "Vi", "Vnj", None]


def test_a_verb_is_induced_from_both_its_stems(derived):
    assert facts(derived, "word_class", "ബ്ലോഗിക്കുക ഗ്ലപ്പിക്കുക") == ["Vcc", None]


def test_a_form_of_a_word_in_use_is_no_lemma_but_an_agent_noun_is(derived):
    assert facts(derived, "word_class", "കടകൾ കടക്കാരൻ") == [None, "Nkar"]
