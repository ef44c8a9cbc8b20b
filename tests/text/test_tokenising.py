import sys
import unicodedata

import pytest

from xle_bridge.text.abbreviations import Abbreviations
from xle_bridge.text.tokenising import tokenise

TAMIL = Abbreviations(listed=["திரு", "கி.மீ"], initials="[க-ஹ][ா-ௌ]?", not_initials=["வா"])


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("१५-०८-१९४७", "१५-०८-१९४७"),
        ("(1947‐08‐15),", "( 1947‐08‐15 ) ,"),
        ("१५-०८-१९४७ला", "१५-०८-१९४७ला"),
        ("10-20", "10 - 20"),
        ("மு.க.ஸ்டாலின்", "மு.க. ஸ்டாலின்"),
        ("திரு.மு.க.", "திரு. மு.க."),
        ("5 கி.மீ.", "5 கி.மீ."),
        ("U.S.A.,", "U.S.A. ,"),
        ("வா.", "வா ."),
        ("மரம்.", "மரம் ."),
        ("a=\u0338b", "a =\u0338 b"),
        ('"ாம்', '" ாம்'),
    ],
)
def test_tokens(text, tokens):
    assert tokenise(text, None, TAMIL.joined) == tokens.split()


def test_no_boundary_falls_inside_what_unicode_composes():
    characters = (chr(code) for code in range(sys.maxunicode) if unicodedata.decomposition(chr(code)))
    decomposed = {unicodedata.normalize("NFD", char) for char in characters}
    cut = [
        text
        for text in decomposed
        if len(text) > 1 and not any(text in token for token in tokenise(f"a{text}a"))
    ]
    assert cut == []
