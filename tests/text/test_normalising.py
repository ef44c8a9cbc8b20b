import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge.text.normalising import Normaliser
from xle_bridge.text.tokenising import offsets, tokenise

ZWNJ, ZWJ, ZWSP = "\u200c", "\u200d", "\u200b"


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("க\u0bc6\u0bbeடு", "கொடு"),
        ("க\u0bbe\u0bc6டு", "கொடு"),
        ("க\u0bbe\u200c\u0bc7டு", "கோடு"),
        ("க\u0bd7\u0bc6ரவம்", "கௌரவம்"),
        ("ஒ\u0bd7வை", "ஔவை"),
        ("கொ\u0bbeடு\u0bc1\u0bc1", "கொடு"),
        ("க\u0bc6\u0bcaடு", "கொடு"),
        ("மரம்\u0bcd", "மரம்"),
        ("\u200eம\u00adர\u200bம்\u2060\u00a0", "மரம்"),
        (f"{ZWJ}மர{ZWNJ}{ZWJ}ம்", "மரம்"),
        ("നോ\u0d3eക്കി", "നോക്കി"),
        ("ක\u0dca\u0dcf\u0dd9", "කෝ"),
        (f"ක{ZWJ}ො", "කො"),
        ("घर\u0902\u093e", "घरां"),
        ("घरां\u0902", "घरां"),
        ("\u095bरा", "ज\u093cरा"),
        ("ज\u093e\u093c", "ज\u093cा"),
        ("र\u093c्या", "\u0931्या"),
        ("New\u00a0York", "New York"),
        ("5\u2011ஆம்", "5-ஆம்"),
    ],
)
def test_slips_are_repaired_in_every_script_without_a_pack(typed, clean):
    assert Normaliser()(typed) == clean


@pytest.mark.parametrize(
    "word", [f"ශ්{ZWJ}රී", f"അവന്{ZWJ}", f"র{ZWJ}্য", f"می{ZWNJ}روم", "അതു്", "അതും", "ज\u093cां"]
)
def test_what_may_be_meant_is_kept(word):
    assert Normaliser()(word) == word


def test_a_longer_replacement_outranks_the_dropping_of_a_joiner():
    chillus = Normaliser({f"ന്{ZWJ}": "ൻ", ZWJ: ""})
    assert chillus(f"അ{ZWJ}വന്\u00ad{ZWJ}{ZWJ}") == "അവൻ"
    conjuncts = Normaliser({f"්{ZWJ}ර": f"්{ZWJ}ර", ZWJ: ""})
    assert conjuncts(f"ක්{ZWJ}රමයක්{ZWJ}") == f"ක්{ZWJ}රමයක්"


def test_replacements_outrank_repairs_and_are_made_once():
    assert Normaliser({"\u0d46\u0d46": "\u0d48"})("ക\u0d46\u0d46") == "കൈ"
    assert Normaliser({"\u0941\u0941": "\u0941\u0941"})("क\u0941\u0941") == "क\u0941\u0941"
    assert Normaliser({"\u00ad": "-"})("a\u00adb") == "a-b"
    assert Normaliser({"a": "b", "b": "a"})("ab\u00ad") == "ba"


def test_a_joiner_that_the_morphology_never_spells_is_dropped():
    normalise = Normaliser().for_alphabet({"ന", "്", ZWJ})
    assert normalise(f"ന്{ZWJ}ന്{ZWNJ}") == f"ന്{ZWJ}ന്"


@given(st.text(f"கொெோிீ்ௗஒकां़्a {ZWJ}{ZWNJ}{ZWSP}\u00a0"))
def test_normal_text_stays_as_it_is(text):
    normalise = Normaliser({ZWJ: "", ZWNJ: ""})
    assert normalise(normalise(text)) == normalise(text)


def test_tokens():
    text = "‘அவன்’\u00a01,000.50 ரூ. 5-ஆம் கி.மீ., வந்தான்."
    expected = ["‘", "அவன்", "’", "1,000.50", "ரூ.", "5-ஆம்", "கி.மீ.", ",", "வந்தான்", "."]
    assert tokenise(text, {"ரூ.", "கி.மீ."}.__contains__) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("one_two", ["one_", "two"]),
        ("o_ne", ["o_ne"]),
        ("o_ne_two_", ["o_ne_", "two_"]),
        ("_one_ _ ._", ["_one_", "."]),
        ("one_rous", ["one_rous"]),
    ],
)
def test_a_zero_width_space_parts_only_words(text, expected):
    tokens = tokenise(text.replace("_", ZWSP), lambda word: word.replace(ZWSP, "") in ("one", "two"))
    assert [token.replace(ZWSP, "_") for token in tokens] == expected


@given(st.text(f"கா்ab1.,-' \n{ZWSP}{ZWJ}"))
def test_tokens_hold_every_visible_character_in_order(text):
    tokens = tokenise(text, lambda word: len(word) % 2 == 0)
    assert all(map(text.startswith, tokens, offsets(text, tokens)))
    hidden = dict.fromkeys(map(ord, f" \n{ZWSP}{ZWJ}"))
    assert "".join(tokens).translate(hidden) == text.translate(hidden)
