import pytest

from xle_bridge.text.normalising import Normaliser
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.xle.export.tokenizer import tokenizer

ZWJ = "\u200d"


@pytest.mark.parametrize(
    ("replacements", "typed", "clean"),
    [
        ({f"්{ZWJ}ර": f"්{ZWJ}ර", ZWJ: ""}, f"ක්{ZWJ}රමය", f"ක්{ZWJ}රමය"),
        ({f"්{ZWJ}ර": f"්{ZWJ}ර", ZWJ: ""}, f"ක්{ZWJ}රමයක්{ZWJ}", f"ක්{ZWJ}රමයක්"),
        ({f"ന്{ZWJ}": "ൻ", ZWJ: ""}, f"അ{ZWJ}വ\u00adന്{ZWJ}", "അവൻ"),
        ({"\u0bbe\u0bcd": "ர்"}, "பா\u0bbe\u0bcd", "பார்"),
        ({}, "க\u0bbe\u0bc6டு\u0bc1", "கொடு"),
    ],
)
def test_a_word_comes_out_as_typed_and_wholly_clean_and_in_no_other_way(replacements, typed, clean):
    cut = Lookup(tokenizer(Normaliser(replacements).spellings_of(set(clean))))
    assert {"".join(symbols) for symbols in cut(typed)} == {f"{typed}@", f"{clean}@"}


def test_an_initial_may_be_cut_from_the_name_that_it_is_joined_to():
    assert {"".join(symbols) for symbols in Lookup(tokenizer({}))("S.Mala")} == {"S.Mala@", "S.@Mala@"}
