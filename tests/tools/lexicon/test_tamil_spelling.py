import pytest

from tools.lexicon.derivation import Derivation
from tools.lexicon.recipe import DATA, Recipe
from tools.lexicon.sources import Sources

TAMIL = Recipe(DATA / "ta")
script, sounds = TAMIL.to_script, TAMIL.to_sounds
read_word = Sources(TAMIL, None, None).word
function = Derivation(TAMIL, None).function
looks_foreign = function("foreign")


@pytest.mark.parametrize("word", ["மரம்", "கௌரவம்", "எஃகு", "ஸ்ரீதேவி", "எம்எல்ஏ", "மனஅழுத்தம்", "குர்ஆன்"])
def test_sounds_go_back_to_the_same_script(word):
    assert script(sounds(word)) == word


def test_stems_and_endings_join_by_concatenation():
    assert script(sounds("மரத்த்") + sounds("இல்")) == "மரத்தில்"


@pytest.mark.parametrize(
    ("damaged", "word"), [("பாலல¦லை", "பாலலீலை"), ("ஊா்", "ஊர்"), ("நுாறு", "நூறு"), ("மரம்\u200c ", "மரம்")]
)
def test_legacy_font_damage_is_repaired(damaged, word):
    assert read_word(damaged) == sounds(word)


@pytest.mark.parametrize("debris", ["", "ப்", "அருமைய1ரன்", "ணத்தில்", "ப்பன்", "முகப்ேபர்", "இரு சொல்", "tree"])
def test_debris_is_no_word(debris):
    assert read_word(debris) is None


def test_foreign_shapes():
    assert all(looks_foreign(sounds(word)) for word in ["பஸ்", "டாக்டர்", "பேங்க்", "ரயில்"])
    assert not any(looks_foreign(sounds(word)) for word in ["மரம்", "ஆசிரியர்", "காடு"])


@pytest.mark.parametrize(
    ("word", "latin", "expected"),
    [
        ("ஜோசப்", "Joseph", True),
        ("ஸ்டேஷன்", "station", True),
        ("பெட்ஃபோர்ட்", "Bedford", True),
        ("வால்டரின்", "Walter", False),
        ("துறைகள்", "Fields", False),
        ("ஜோஸ்", "José", False),
    ],
)
def test_transliterations_are_told_from_translations_and_inflections(word, latin, expected):
    assert function(f"matches(in_tamil('{latin}'), without_h)")(sounds(word)) is expected


def test_latin_words_are_found_by_their_tamil_spelling(derive):
    borrowing = derive("ta", english="doctor daughter Joseph").function("borrowing")
    assert [borrowing(sounds(word)) for word in ("டாக்டர்", "ஜோசப்", "மரம்")] == ["loan", "+name", ""]
