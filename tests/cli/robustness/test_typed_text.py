"""Each shipped pack, on words as people type them."""

import json

import pytest

ZWNJ, ZWJ = "\u200c", "\u200d"
SPELLINGS = {
    "ta": {
        "கொடு": ["க\u0bc6\u0bbeடு", "க\u0bbe\u0bc6டு", "கொடு\u0bc1", "கொ\u0bbeடு"],
        "ஔவையார்": ["ஒ\u0bd7வையார்", "ஒளவையார்"],
        "மௌனம்": ["ம\u0bc6\u0bd7னம்", "ம\u0bc6ளனம்"],
        "ஸ்ரீ": ["ஶ்ரீ", f"ஶ்{ZWNJ}ரீ"],
        "பார்த்தான்": ["பா\u0bbe\u0bcdத்தான்"],
        "பெரிய": ["ப\u0bca\u0bbfய"],
    },
    "ml": {
        "അവൻ": [f"അവന്{ZWJ}"],
        "അവന്റെ": ["അവൻ്റെ", "അവൻറെ", f"അവന്{ZWJ}റെ"],
        "പോയി": ["പ\u0d47\u0d3eയി", "പ\u0d3e\u0d47യി"],
        "കൈ": ["ക\u0d46\u0d46"],
    },
    "mr": {
        "दुस\u0931्या": [f"दुसर्{ZWJ}या", "दुसर\u093c्या"],
        "\u0972प": ["अ\u0945प", f"अ{ZWJ}\u0945प"],
        "ज\u093cरा": ["\u095bरा"],
        "घरांत": ["घर\u0902\u093eत"],
    },
    "si": {
        f"ප්{ZWJ}රශ්නය": [f"ප්{ZWJ}{ZWJ}රශ්නය", f"ප්{ZWJ}රශ්{ZWJ}නය"],
        "පොත": ["ප\u0dd9\u0dcfත", "ප\u0dcf\u0dd9ත", f"ප{ZWJ}ොත"],
    },
}


def with_invisible_characters(word):
    for char in ("\u00ad", "\u200b", "\u2060", "\u200e"):
        yield from (word[:1] + char + word[1:], word[:-1] + char + word[-1:], word + char, char + word)
    yield from (word[:1] + ZWNJ + word[1:], word + ZWNJ, ZWJ + word)


@pytest.mark.parametrize("language", SPELLINGS)
def test_typed_words_get_the_analyses_of_clean_ones(cli, language):
    pairs = [
        (typed, clean)
        for clean, spellings in SPELLINGS[language].items()
        for typed in (*spellings, *with_invisible_characters(clean))
    ]
    text = "".join(f"“{typed}”\u00a0{clean}\n" for typed, clean in pairs)
    result = cli("analyse", "-l", language, "--format", "jsonl", stdin=text)
    tokens = [json.loads(line) for line in result.out.splitlines()]
    assert [token["word"] for token in tokens] == [w for a, b in pairs for w in ("“", a, "”", b)]
    for typed, clean in zip(tokens[1::4], tokens[3::4], strict=True):
        assert typed["analyses"] == clean["analyses"] != [], ascii(typed["word"])


@pytest.mark.parametrize(("language", "digits"), [("ta", "௧௨"), ("ml", "൧൨"), ("mr", "१२")])
def test_native_digits_are_numbers(cli, language, digits):
    result = cli("analyse", "-l", language, "--format", "jsonl", digits, "12")
    native, plain = (
        [each["tags"] for each in json.loads(line)["analyses"]] for line in result.out.splitlines()
    )
    assert native == plain != []


def test_a_meant_joiner_stays_in_the_lemma(cli):
    assert f"    ප්{ZWJ}රශ්න" in cli("analyse", "-l", "si", f"ප්{ZWJ}රශ්නය").out
