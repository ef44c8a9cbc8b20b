"""The lexicon's derivation, on a few words in place of the source packages; the comparison of stems."""

import json

import pytest

from tools.evaluation.compare_stems import content_stems, main
from tools.malayalam_lexicon.derive import is_inflected
from tools.malayalam_lexicon.english import EnglishWords
from tools.malayalam_lexicon.entries import Reading
from tools.malayalam_lexicon.evidence import Web, variants
from tools.malayalam_lexicon.nouns import Nouns
from tools.malayalam_lexicon.paradigms import is_word
from tools.malayalam_lexicon.sources import stems_by_tag
from tools.malayalam_lexicon.verbs import dictionary_verbs, induced_verbs

ENGLISH = EnglishWords(
    [("station", ["S", "T", "EY", "SH", "AH", "N"]), ("robert", ["R", "AA", "B", "ER", "T"])],
    {"station", "Robert"},
    [("Robert", "+masc")],
)


def web(forms=""):
    return Web(set(forms.split()), lambda form: False)


def classes(entries):
    return {entry.lemma: entry.word_class for entry in entries}


def test_stems_are_read_up_to_their_first_tag():
    printed = "0\t1\tമ\tമ\n1\t2\t<>\tx\n2\t3\tഴ\tഴ\n3\t4\t<n>\t<>\n4\t5\t<pl>\tക\n1\t4\t<v>\t<>\n4\n"
    assert stems_by_tag(printed) == {"n": {"മഴ"}, "v": {"മ"}}


@pytest.mark.parametrize("junk", ["", "ാമ", "മാാ", "മഅ", "മ്്", "abc"])
def test_malformed_words_are_refused(junk):
    assert not is_word(junk)


def test_attested_forms_choose_a_nouns_class():
    nouns = Nouns(web("കാട്ടിൽ കാട്ടിലെ ഡ്രൈവറുടെ ഡ്രൈവർമാർ നേതാക്കൾ തളിരിൽ"), ENGLISH)
    found = classes(nouns.listed({"കാട്", "കോട്ട്", "ഡ്രൈവർ", "നേതാവ്", "തളിർ", "മരം"}))
    assert found == {"കാട്": "Ntu", "കോട്ട്": "Nu", "ഡ്രൈവർ": "Ner", "നേതാവ്": "Nav", "തളിർ": "Ncr", "മരം": "Nam"}


def test_another_spelling_is_listed_only_if_it_is_in_use():
    assert "വർഗം" in variants("വർഗ്ഗം")
    assert classes(Nouns(web("വർഗം"), ENGLISH).listed({"വർഗ്ഗം", "കർമ്മം"})).keys() == {
        "വർഗ്ഗം",
        "വർഗം",
        "കർമ്മം",
    }


def test_a_noun_is_induced_from_several_forms_and_not_from_one():
    nouns = Nouns(web("ബ്ലോഗ് ബ്ലോഗിൽ ബ്ലോഗുകൾ ഗ്ലപ്പിൽ മരത്തിൽ മരത്തിന്റെ മരത്തിന്"), ENGLISH)
    assert classes(nouns.induced(lambda lemma, cases: True)) == {"ബ്ലോഗ്": "Nu", "മരം": "Nam"}


def test_english_vouches_for_loans_and_names():
    entries = Nouns(web("സ്റ്റേഷൻ റോബർട്ട് സ്റ്റൂഷൻ"), ENGLISH).induced(lambda lemma, cases: True)
    assert {entry.lemma: entry.labels for entry in entries} == {
        "സ്റ്റേഷൻ": (),
        "റോബർട്ട്": ("+name", "+rat", "+masc"),
    }


def test_names_are_told_apart_by_shape_and_case():
    nouns = Nouns(web("പീരുമേടിൽ പീരുമേടിലെ"), ENGLISH)
    labels = {entry.lemma: entry.labels[1] for entry in nouns.listed({"അടൂർ", "പീരുമേട്", "സുരേഷ്"}, ("+name",))}
    assert labels == {"അടൂർ": "+place", "പീരുമേട്": "+place", "സുരേഷ്": "+rat"}


def test_the_attested_past_chooses_a_verbs_class():
    found = dictionary_verbs({"നടക്കുക", "മടക്കുക", "പറയുക", "ജഗ്രാഹ"}, web("നടന്നു നടന്ന മടക്കി മടക്കിയ"))
    assert classes(found) == {"നടക്കുക": "Vnn", "മടക്കുക": "Vi", "പറയുക": "Vnj"}


def test_a_verb_is_induced_from_both_its_stems():
    forms = web("ബ്ലോഗിക്കുന്നു ബ്ലോഗിച്ചു ബ്ലോഗിക്കാൻ ഗ്ലപ്പിക്കുന്നു ഗ്ലപ്പിക്കാൻ ഗ്ലപ്പിക്കണം")
    assert classes(induced_verbs(forms, lambda lemma: True)) == {"ബ്ലോഗിക്കുക": "Vcc"}


def test_a_form_of_a_word_in_use_is_no_lemma():
    class Trial:
        def readings(self, word):
            return {
                "മരങ്ങൾ": [Reading(("മരം",), ("+noun", "+pl", "+nom"))],
                "കടക്കാരൻ": [Reading(("കട",), ("+noun", "+agent", "+masc", "+nom"))],
            }[word]

    assert is_inflected(Trial(), "മരങ്ങൾ", {"മരം"})
    assert not is_inflected(Trial(), "മരങ്ങൾ", set())
    assert not is_inflected(Trial(), "കടക്കാരൻ", {"കട"})


def test_stems_are_compared_by_their_content_words(tmp_path, capsys):
    assert content_stems("പണം<n><adj>പെട്ടി<n><locative>ഉം<cnj>") == ["പണം", "പെട്ടി"]
    cases = [
        {"word": "മേശയിലും", "analysis": "മേശ<n><locative>ഉം<cnj>"},
        {"word": "മേശ", "analysis": "കസേര<n>"},
    ]
    (tmp_path / "cases.json").write_text(json.dumps(cases))
    assert main([str(tmp_path / "cases.json")]) == 0
    assert (
        "2 cases: the same stems in some reading of 1, and in the first reading of 1"
        in capsys.readouterr().out
    )


@pytest.mark.parametrize("text", ["", "{", "[]", '[{"word": 1}]'])
def test_a_bad_file_of_cases_is_an_error(tmp_path, capsys, text):
    (tmp_path / "cases.json").write_text(text)
    assert main([str(tmp_path / "cases.json")]) == 2
    assert "cases.json" in capsys.readouterr().err
