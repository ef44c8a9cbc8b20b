import json
import random
from functools import cache

import pytest

from tools.evaluation import spelling as evaluate_spelling
from xle_bridge import Analyser
from xle_bridge.apps.spelling.speller import Misspelling, Speller

analyser = cache(Analyser.load)


@cache
def speller(code):
    return Speller(analyser(code))


@pytest.mark.parametrize(
    ("code", "typed", "meant"),
    [
        ("ta", "வாழைப்பளம்", "வாழைப்பழம்"),
        ("ta", "மானவர்களுக்கு", "மாணவர்களுக்கு"),
        ("ta", "வருகிரான்", "வருகிறான்"),
        ("ta", "முயற்ச்சி", "முயற்சி"),
        ("ta", "அறிவிதார்கள்", "அறிவித்தார்கள்"),
        ("ta", "கொடுத்தென்", "கொடுத்தேன்"),
        ("ta", "வந்தாான்", "வந்தான்"),
        ("ta", "குழந்தைkளுக்கு", "குழந்தைகளுக்கு"),
        ("ml", "വിദ്യാബ്യാസം", "വിദ്യാഭ്യാസം"),
        ("ml", "കുട്ടികൽക്ക്", "കുട്ടികൾക്ക്"),
        ("ml", "പുസ്തകതിൽ", "പുസ്തകത്തിൽ"),
        ("ml", "മനുശ്യൻ", "മനുഷ്യൻ"),
        ("mr", "विध्यार्थी", "विद्यार्थी"),
        ("mr", "भाशेत", "भाषेत"),
        ("mr", "पूस्तकांचा", "पुस्तकांचा"),
        ("mr", "माहीतीणुसार", "माहितीनुसार"),
        ("si", "ලමයින්ට", "ළමයින්ට"),
        ("si", "ආන්ඩුවේ", "ආණ්ඩුවේ"),
        ("si", "බාෂාව", "භාෂාව"),
    ],
)
def test_the_usual_confusions_are_corrected_first(code, typed, meant):
    [found] = speller(code).check(typed)
    assert found.suggestions[0] == meant


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("பல்கலைக்ழகம்", "பல்கலைக்கழகம்"),
        ("அரங்சாகம்", "அரசாங்கம்"),
        ("ாசிரியர்கள்", "ஆசிரியர்கள்"),
        ("விவசாயகிளுககு", "விவசாயிகளுக்கு"),
        ("அவர்கள்வந்தார்கள்", "அவர்கள் வந்தார்கள்"),
    ],
)
def test_other_slips(typed, meant):
    assert meant in speller("ta").suggest(typed)


TEXTS = {
    "ta": "மாணவர்கள் பள்ளிக்குச் சென்று ஆசிரியரிடம் புத்தகங்களை வாங்கினார்கள் அரசு திட்டத்தை அறிவித்துள்ளது",
    "ml": "കുട്ടികൾ രാവിലെ വീട്ടിൽനിന്ന് പുസ്തകങ്ങളുമായി വന്നു സർക്കാർ പുതിയ പദ്ധതി പ്രഖ്യാപിച്ചു",
    "mr": "मुलांनी सकाळी शाळेत जाऊन शिक्षकांकडून पुस्तके घेतली शेतकऱ्यांसाठी नवीन योजना आहे",
    "si": "ළමයින් උදේ පාසලට ගොස් ගුරුවරයාගෙන් පොත් ගත්තා ආණ්ඩුව අලුත් නීතියක් ගෙනාවා",
}


@pytest.mark.parametrize("code", TEXTS)
def test_seeded_errors_are_corrected(code):
    assert speller(code).check(TEXTS[code]) == []
    words, rng = TEXTS[code].split(), random.Random(0)
    hits = {"character": [], "syllable": [], "usual": []}
    for name, slip in evaluate_spelling.slips(speller(code), words, rng):
        pairs = evaluate_spelling.errors(speller(code), words, slip, 8, rng)
        hits[name.split()[0]] += [word in speller(code).suggest(typed) for word, typed in pairs]
    assert [len(each) for each in hits.values()] == [32, 32, 8]
    assert sum(hits["character"] + hits["usual"]) >= 0.9 * 40
    # A short word that has lost a syllable has many common neighbours.
    assert sum(hits["syllable"]) >= 0.75 * 32


def test_places_count_the_characters_as_typed():
    text = "நான்\u200c வந்தென்.\r\n\n  (மரம், மரதில்)"
    assert speller("ta").check(text, 0) == [
        Misspelling("வந்தென்", 1, 7, 6, []),
        Misspelling("மரதில்", 3, 10, text.index("மரதில்"), []),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Helo wrld, मराठीी, 😀, 3.14, ௧௨௩, 2020இல், 5 ஆம், 50%",
        "https://ta.example.org/wiki/மரதில் www.example.org/மரதில் பெயர@example.org #மரதில்",
        "BBCயின் COVID-19க்கு NASA-வின் Google இல் ‘மரம்’களை ஐ.நா.வில்",
        "செ\u200bன்னையில்",
        "ஞா. மு.க. ஸ்டாலின்",
    ],
)
def test_what_is_left_alone(text):
    assert speller("ta").check(text) == []


def test_each_side_of_a_hyphen_or_a_stop_is_checked():
    found = speller("ta").check("வீடு-மரதில் வந்தான்.போநேன்", 0)
    assert [each.word for each in found] == ["மரதில்", "போநேன்"]


@pytest.mark.parametrize(
    ("code", "lax", "standard"), [("ta", "அவனுக்குதான்", "அவனுக்குத்தான்"), ("mr", "करुन", "करून")]
)
def test_known_but_nonstandard_spellings(code, lax, standard):
    assert speller(code).check(lax) == []
    [found] = Speller(analyser(code), strict=True).check(f"{standard} {lax}")
    assert (found.word, found.suggestions[0]) == (lax, standard)
    assert lax not in Speller(analyser(code), strict=True).suggest(lax + lax[-3])


def test_a_very_long_word_is_flagged_without_a_search():
    assert speller("ta").check("கஙச" * 2000)[0].suggestions == []


def test_the_command(cli, tmp_path):
    assert vars(cli("spell", "-l", "ta", "மரத்தில் ஏறினான்")) == {"status": 0, "out": "", "err": ""}
    path = tmp_path / "text.txt"
    path.write_text("மரம்\nஅவன் வருகிரான்\n", encoding="utf-16")
    result = cli("spell", "-l", "ta", "-n", "1", "-i", path)
    assert (result.status, result.out) == (1, f"{path}:2:6: வருகிரான் -> வருகிறான்\n")
    result = cli("spell", "-l", "ta", "-n", "0", "--format", "jsonl", stdin="மரம்\nஅவன் வருகிரான்")
    expected = {"word": "வருகிரான்", "line": 2, "column": 6, "start": 10, "suggestions": []}
    assert json.loads(result.out) == expected


def test_text_of_another_script_passes_with_a_warning(cli):
    result = cli("spell", "-l", "ta", stdin=TEXTS["ml"])
    assert (result.status, result.out) == (0, "")
    assert "warning" in result.err


def test_a_plain_list_is_a_personal_dictionary(cli, tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("# mine\nஜூங்கெல்\n", encoding="utf-8")
    assert cli("spell", "-l", "ta", "ஜூங்கெல்").status == 1
    result = cli("spell", "-l", "ta", "-n", "1", "--lexicon", path, "ஜூங்கெல் ஜுங்கெல்")
    assert result.out == "1:10: ஜுங்கெல் -> ஜூங்கெல்\n"


PACK = {
    "a.meta": "classes=N\nrootLabels=+noun\nword = root + (plural)\n",
    "a.json": '{"plural": {"label": "+pl", "marker": "s"}}',
    "lexicon/a.tsv": "bat\tN\ncat\tN\n",
}


def test_a_lexicon_adds_words_with_their_forms(cli, make_pack, tmp_path):
    (tmp_path / "own.tsv").write_text("dog\tN\n")
    result = cli("spell", "-l", make_pack(PACK), "--lexicon", tmp_path / "own.tsv", "Cats dogs Dgos")
    assert result.out.startswith("1:11: Dgos -> Dogs")


def test_a_packs_confusions_change_the_order(make_pack):
    assert Speller(Analyser.load(make_pack(PACK))).suggest("kat", 2) == ["bat", "cat"]
    confusions = 'version = 1\n[[confusion]]\ncost = 2\nsets = "c k"\n'
    pack = make_pack({**PACK, "spelling.toml": confusions})
    assert Speller(Analyser.load(pack)).suggest("kat", 1) == ["cat"]


def test_someone_elses_transducer_with_symbols_of_several_letters(cli, tmp_path):
    (tmp_path / "a.att").write_text("0\t1\tம\tம\n1\t2\tலை\tலை\n2\t3\t+N\t@0@\n3\n", encoding="utf-8")
    assert cli("spell", "மலை மளை", "--fst", tmp_path / "a.att").out == "1:5: மளை -> மலை\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version = 2", "spelling.toml:1: this file has format version 2"),
        ('version = 1\nletters = "["', "spelling.toml:2: '[' is no regular expression"),
        ('version = 1\n[[confusion]]\ncost = 0\nsets = "a b"', "spelling.toml:3: a confusion must cost"),
        ('version = 1\n[[confusion]]\ncost = 1\nsets = "a b, c"', "spelling.toml:4: the set 'c' needs two"),
    ],
)
def test_faults_in_the_file(cli, make_pack, text, message):
    result = cli("spell", "-l", make_pack({**PACK, "spelling.toml": text}), "cat")
    assert result.status == 2
    assert message in result.err
