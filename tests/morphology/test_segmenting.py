import json

import pytest

from xle_bridge import Analyser, InputError

PACK = {
    "rules.meta": """
        classes=N
        rootLabels=+noun
        noun = (un) + root + (plural) + (oblique + {dative | ablative})
        compound = root + cmp -> root N
    """,
    "morphs.json": """
        {"un": {"label": "+neg", "marker": "un"}, "cmp": {"label": "+cmp"},
         "plural": {"label": "+pl", "marker": "s"}, "oblique": {"label": "+obl", "marker": "a"},
         "dative": {"label": "+dat", "marker": "t"}, "ablative": {"label": "+abl", "marker": "nfro"}}
    """,
    "lexicon/nouns.tsv": "lemma\tclass\tlabels\tfrequency\ndog\tN\t\t9\ndogs\tN\t\t1\nhut\tN\n",
    "guesser.tsv": "pattern\tclass\n[b | m | k] [i | o] [b | m | k]\tN\n",
}


@pytest.fixture
def pack_with(make_pack):
    return lambda pieces: make_pack({**PACK, "segments.toml": f"version = 1\n[pieces]\n{pieces}\n"})


@pytest.mark.parametrize(
    ("word", "pieces"),
    [
        ("மரங்களுக்கு", "மரம் கள் உக்கு"),
        ("மரம்", "மரம்"),
        ("பூக்களை", "பூ கள் ஐ"),
        ("அவனைப்", "அவன் ஐ"),
        ("வீட்டிலிருந்து", "வீடு இல் இருந்து"),
        ("வந்தான்", "வா ந்த் ஆன்"),
        ("இந்நாட்டில்", "இ நாடு இல்"),
        ("ஜிம்பாலங்களுக்கு", "ஜிம்பாலம் கள் உக்கு"),
    ],
)
def test_tamil(tamil, word, pieces):
    assert tamil.segment(word) == pieces.split()


def test_without_a_file_the_pieces_are_the_stems_and_morphs(make_pack):
    analyser = Analyser.load(make_pack(PACK))
    assert analyser.segment("undogsat") == ["un", "dog", "s", "a", "t"]
    assert analyser.stem("undogsat") == "dog"


def test_a_compound_has_several_pieces_and_one_root(make_pack):
    analyser = Analyser.load(make_pack(PACK))
    assert analyser.segment("doghuts") == ["dog", "hut", "s"]
    assert analyser.stem("doghuts") == "doghut"


def test_unknown_roots(make_pack):
    analyser = Analyser.load(make_pack(PACK))
    assert (analyser.segment("miks"), analyser.stem("miks")) == (["mik", "s"], "mik")
    assert (analyser.segment("miks", guess=False), analyser.stem("miks", guess=False)) == (["miks"], "miks")
    assert (analyser.segment("?!"), analyser.segment(""), analyser.stem("")) == (["?!"], [], "")


@pytest.mark.parametrize(
    ("pieces", "expected"),
    [
        ('"+obl" = []', "hut s nfro"),
        ('"+abl=nfro" = ["in", "from"]', "hut s a in from"),
        ('"+abl=other" = ["in", "from"]', "hut s a nfro"),
        ('"+pl" = "many"\n"+pl=s" = "es"', "hut es a nfro"),
        ('"+obl=a" = []\n"+obl|+abl" = ["from"]', "hut s from"),
        ('"+obl|+dat" = ["to"]', "hut s a nfro"),
    ],
)
def test_the_pack_says_what_the_pieces_are(pack_with, pieces, expected):
    assert Analyser.load(pack_with(pieces)).segment("hutsanfro") == expected.split()


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("version = 2", 1, "newer xle-bridge"),
        ("[pieces]", 1, "version = 1"),
        ("version = 1\n[peices]", 2, "did you mean 'pieces'"),
        ('version = 1\n"+pl" = []', 2, "under [pieces]"),
        ("version = 1\npieces = 3", 2, "must be a table"),
        ('version = 1\n[pieces]\n"+pl" = []\n"+obll" = []', 4, "did you mean '+obl'"),
        ("version = 1\n[pieces]\npl = []", 3, "starts with +"),
        ('version = 1\n[pieces]\n"" = []', 3, "must name a tag"),
        ('version = 1\n[pieces]\n"+pl" = [1]', 3, "list of strings"),
        ('version = 1\n[pieces]\n"+obl+dat" = []\n"+obl|+dat" = []', 4, "same tags"),
        ("version = 1\n[pieces]\n+pl = []", 3, "Invalid"),
    ],
)
def test_a_faulty_file_is_reported_with_its_line(make_pack, text, line, message):
    analyser = Analyser.load(make_pack({**PACK, "segments.toml": text}))
    with pytest.raises(InputError) as caught:
        analyser.segment("dog")
    assert (caught.value.line, caught.value.path.endswith("segments.toml")) == (line, True)
    assert message in caught.value.message


def test_the_commands_take_words_a_file_or_standard_input(cli, pack_with, tmp_path):
    pack = pack_with('"+obl" = []')
    (tmp_path / "text").write_text("hutsat, miks\n", encoding="utf-16")
    expected = "hutsat\thut s t\n,\t,\nmiks\tmik s\n"
    assert cli("segment", "-l", pack, "hutsat,", "miks").out == expected
    assert cli("segment", "-l", pack, "-i", tmp_path / "text").out == expected
    assert cli("segment", "-l", pack, stdin="hutsat,\n\nmiks").out == expected
    assert cli("stem", "-l", pack, "--no-guess", "hutsat", "miks").out == "hutsat\thut\nmiks\tmiks\n"
    assert cli("stem", "-l", pack, "--no-tokenise", "huts\thuts").out == "huts huts\thuts huts\n"


def test_lines_keep_in_step_with_the_input(cli, make_pack):
    text = "huts dogs.\n\nmiks\n"
    assert cli("stem", "-l", make_pack(PACK), "--format", "lines", stdin=text).out == "hut dog .\n\nmik\n"


def test_jsonl_and_other_readings(cli, make_pack):
    pack = make_pack(PACK)
    out = cli("segment", "-l", pack, "--format", "jsonl", "huts", "miks", "zzz").out
    assert list(map(json.loads, out.splitlines())) == [
        {"word": "huts", "segments": ["hut", "s"], "stem": "hut", "status": "known"},
        {"word": "miks", "segments": ["mik", "s"], "stem": "mik", "status": "guessed"},
        {"word": "zzz", "segments": ["zzz"], "stem": "zzz", "status": "unknown"},
    ]
    assert cli("segment", "-l", pack, "--all", "dogs").out == "dogs\tdog s\tdogs\n"
    row = json.loads(cli("stem", "-l", pack, "--all", "--format", "jsonl", "dogs").out)
    assert row == {"word": "dogs", "stem": "dog", "status": "known", "others": ["dogs"]}


def test_a_faulty_file_stops_segment_before_any_output(cli, pack_with):
    result = cli("segment", "-l", pack_with('"+none" = []'), "zzz", "dog")
    assert (result.status, result.out) == (2, "")
    assert "segments.toml:3" in result.err
