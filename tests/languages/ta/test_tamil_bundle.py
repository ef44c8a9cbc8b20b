"""The Tamil tag table and bundle. The expected values are model-labelled."""

import re
from pathlib import Path

import pytest

from xle_bridge.lfg.parser import Parser
from xle_bridge.xle.check.bundle import check_all
from xle_bridge.xle.export.bundle import export

WORDS = {
    "மரம்": ("NOUN", "Case=Nom Number=Sing", "N NOM SG"),
    "மரங்களுக்கு": ("NOUN", "Case=Dat Number=Plur", "N DAT PL"),
    "என்னால்": ("PRON", "Case=Ins Number=Sing Person=1", "PRO INS 1 SG"),
    "வந்தான்": ("VERB", "Tense=Past Person=3 Number=Sing Gender=Masc VerbForm=Fin", "V PST 3 SG MASC"),
    "வரவில்லை": ("VERB", "Polarity=Neg VerbForm=Fin", "V NEG"),
    "வந்துகொண்டிருந்திருக்கிறான்": ("VERB", "Tense=Pres VerbForm=Fin", "V PRS PRF PROG"),
    "படித்தவளுக்கு": ("NOUN", "Case=Dat Gender=Fem Tense=Past", "DAT FEM PST"),
    "வேகமாக": ("ADV", "", "ADV"),
}


@pytest.fixture(scope="module")
def bundle(tamil, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tamil")
    (folder / "words.txt").write_text("\n".join([*WORDS, "கோவால்ஸ்கியை"]), encoding="utf-8")
    return export(tamil, folder / "bundle", vocabulary_files=[folder / "words.txt"]).root.parent


@pytest.mark.parametrize("word", WORDS)
def test_ud_and_unimorph(tamil, word):
    upos, feats, labels = WORDS[word]
    assert any(
        analysis.upos == upos
        and dict(pair.split("=") for pair in feats.split()).items() <= analysis.feats.items()
        and set(labels.split()) <= set(tamil.table.unimorph(analysis.tags).split(";"))
        for analysis in tamil.analyse(word)
    )


def test_the_bundle_passes_its_check(bundle):
    assert list(map(str, check_all(bundle))) == []


def test_the_rules_are_short(bundle):
    text = re.sub(r'"[^"]*"', "", (bundle / "morph-rules.lfg").read_text(encoding="utf-8"))
    lines = [line for line in text.split("\n") if line.strip()]
    assert len(lines) <= 120
    assert max(map(len, lines)) <= 100


@pytest.mark.parametrize(
    ("word", "path", "value"),
    [
        ("மரம்", "NUM", "sg"),
        ("மரங்களுக்கு", "NUM", "pl"),
        ("என்னால்", "CASE", "inst"),
        ("வந்தான்", "SUBJ GEND", "masc"),
        ("கோவால்ஸ்கியை", "CASE", "acc"),
    ],
)
def test_a_word_has_its_features_on_every_route(bundle, parse_by_all_routes, word, path, value):
    solutions = parse_by_all_routes(bundle, f"ANY-WORD: {word}").optimal
    assert [value] in [solution.fstructure.values(path) for solution in solutions]


def test_the_plain_overlay_leaves_out_the_starter_grammars_bookkeeping(tamil, tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("மரத்தைப் மரமாகிறது", encoding="utf-8")
    options = {"routes": ["b"], "vocabulary_files": [words], "with_grammar": False}
    root = export(tamil, tmp_path / "b", overlays=[Path("plain")], **options).root
    assert list(map(str, check_all(root))) == []
    written = "".join(path.read_text(encoding="utf-8") for path in root.parent.glob("*.[lt][fx][gt]"))
    assert not re.search(r"CHECK|\+onset|INITIAL", written)
    parser = Parser(root)
    (accusative,) = parser.parse("மரத்தைப்").optimal
    assert [accusative.fstructure[name] for name in ("CASE", "NUM", "SANDHI")] == ["acc", "sg", "p"]
    assert parser.parse("மரமாகிறது").optimal[0].fstructure["PREDLINK"].name == "மரம்"
