"""Paradigm tables, and lexicon entries of root, paradigm and category."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from xle_bridge import Analyser
from xle_bridge.errors import InputError

MANUAL = Path(__file__).parents[2] / "docs" / "reference" / "packs.md"
HEADER = "paradigm\tform\tlabel\tud\tui\tpud\tpui\n"
TABLE = HEADER + (
    "city, foot, panel, cactus, map\tsingular\t+sg\n"
    "city\tplural\t+pl\ty\ties\n"
    "foot\tplural\t+pl\t\t\too\tee\n"
    "panel\tplural\t+pl\t\ts\te\n"
    "cactus\tplural\t+pl\tus\ti\tc\tk\n"
    "cactus\tplural\t+pl\t\tes\n"
    "map\tplural\t+pl\t\ts\t\ti\n"
)
ROOTS = "root\tparadigm\tcategory\n" + "".join(
    f"{root}\t{paradigm}\tnoun\n"
    for root, paradigm in [
        ("lady", "city"),
        ("yoyy", "city"),
        ("toot", "foot"),
        ("level", "panel"),
        ("cactus", "cactus"),
        ("cat", "map"),
    ]
)
PACK = {
    "paradigms/nouns.tsv": TABLE,
    "lexicon/nouns.tsv": ROOTS,
    "nouns.meta": "noun = root + {singular | plural}\nderived = root + plural + small -> city\n",
    "morphs.json": '{"small": {"label": "+dim", "marker": "ny"}}',
    "guesser.tsv": "pattern\tclass\tlabels\n[b|o|y|t]+\tcity\t+noun\n[b|o|y|t]+\tfoot\t+noun\n",
}


@pytest.fixture
def load(make_pack):
    return lambda **changed: Analyser.load(make_pack(PACK | {_file(name): changed[name] for name in changed}))


def _file(name):
    return {"table": "paradigms/nouns.tsv", "roots": "lexicon/nouns.tsv"}.get(name, name.replace("_", "."))


@pytest.mark.parametrize(
    ("root", "plurals"),
    [
        ("lady", ["ladies"]),
        ("yoyy", ["yoyies"]),
        ("toot", ["teet"]),
        ("level", ["levls"]),
        ("cactus", ["cactuses", "cakti"]),
        ("cat", ["caits"]),
    ],
)
def test_the_four_operations_work_in_both_directions(load, root, plurals):
    analyser = load()
    assert analyser.generate(f"{root}+noun+sg") == [root]
    assert analyser.generate(f"{root}+noun+pl") == plurals
    for plural in plurals:
        assert [(each.lemma, each.tags) for each in analyser.analyse(plural)] == [(root, ("+noun", "+pl"))]


def test_a_suffix_inflects_in_its_turn(load):
    assert [each.string for each in load().analyse("teetniesnies")] == [
        "toot|+noun|+pl=∅|+dim=ny|+pl=ies|+dim=ny|+pl=ies"
    ]


def test_a_guessed_stem_inflects_only_if_it_fits(load):
    analyser = load()
    assert analyser.generate("booty+noun+pl", guess=True) == ["booties"]
    assert analyser.generate("boot+noun+pl", guess=True) == ["beet"]
    assert analyser.generate("bot+noun+pl", guess=True) == []
    assert [each.lemma for each in analyser.analyse("beet")] == ["boot"]


def test_spelling_rules_come_after_and_keep_their_class_boundary(load):
    analyser = load(orthography_foma='define Voice d -> t || _ "^city" i ;\ndefine Hiss s -> z || "^" _ ;')
    assert analyser.generate("lady+noun+pl") == ["laties"]
    assert analyser.generate("level+noun+pl") == ["levlz"]


def test_irregular_stems_and_exceptions_excuse_a_root(load):
    analyser = load(
        roots="root\tparadigm\tcategory\tstems\nox\tcity\tnoun\tplural=oxy\nman\tcity\tnoun\n",
        exceptions_tsv="lemma\ttags\tform\nman\t+noun+pl\tmen\n",
    )
    assert analyser.generate("ox+noun+pl") == ["oxies"]
    assert analyser.generate("man+noun+pl") == ["men"]


def test_the_category_comes_before_the_labels(load):
    analyser = load(roots="labels,category,root,paradigm\n+rat,+noun,lady,city\n")
    assert analyser.analyse("lady")[0].tags == ("+noun", "+rat", "+sg")


def test_a_first_entry_spelled_root_is_no_header(load):
    assert [each.string for each in load(roots="root\tfoot\t+noun\n").analyse("reet")] == ["root|+noun|+pl=∅"]


def test_lexicon_add_keeps_to_a_header_of_root_and_paradigm(make_pack, cli, tmp_path):
    own, new = tmp_path / "own.tsv", tmp_path / "new.tsv"
    own.write_text("category\troot\tparadigm\nnoun\tbaby\tcity\n")
    new.write_text("root\tparadigm\tcategory\nruby\tcity\tnoun\n")
    assert cli("lexicon", "import", "-l", make_pack(PACK), new, "--into", own).status == 0
    analyser = Analyser.load(make_pack(PACK), lexicons=[own])
    assert [analyser.generate(f"{root}+noun+pl") for root in ("baby", "ruby")] == [["babies"], ["rubies"]]


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        (
            {"roots": ROOTS + "dog\tcity\tnoun\n"},
            r"lexicon/nouns.tsv:8: 'dog' does not end in 'y'.*nouns.tsv:3",
        ),
        ({"roots": ROOTS + "fit\tfoot\tnoun\n"}, r"nouns.tsv:8: 'fit' has no 'oo' before its last letter"),
        ({"roots": ROOTS + "bus\tcactus\tnoun\n"}, r"nouns.tsv:8: 'bus' has no 'c' before the letter before"),
        ({"roots": ROOTS + "baby\tcty\tnoun\n"}, r"nouns.tsv:8: undefined class 'cty'; did you mean 'city'"),
        ({"morphs_json": '\n{"small":\n{"marker": "let"}}'}, r"morphs.json:1: 'let' does not end in 'y'"),
        ({"table": TABLE + "city\tplural\t+pl\ty\ties\n"}, r"nouns.tsv:9: this row repeats that of line 3"),
        ({"table": TABLE + "city foot\tdual\n"}, r"nouns.tsv:9: 'city foot' cannot name a paradigm"),
        ({"table": TABLE + "city\tdual..x\n"}, r"nouns.tsv:9: 'dual..x' cannot name a form"),
        ({"table": TABLE + "city\tdual\tdu\n"}, r"nouns.tsv:9: 'du' is not a list of tags"),
        ({"table": TABLE + "city\tdual\t+du\t<x>\n"}, r"nouns.tsv:9: ud, pud and pui hold letters only"),
        ({"table": TABLE + "city\n"}, r"nouns.tsv:9: the 'form' column is empty"),
        ({"table": "paradigm\tform\tuj\n"}, r"nouns.tsv:1: unknown column 'uj'"),
    ],
)
def test_a_fault_is_named_with_its_line(load, changed, message):
    with pytest.raises(InputError, match=message):
        load(**changed)


def test_another_list_in_the_folder_is_passed_over(make_pack):
    analyser = Analyser.load(make_pack(PACK | {"paradigms/lady.tsv": "ladies\tlady|+noun|+pl\n"}))
    assert analyser.generate("lady+noun+pl") == ["ladies"]


def test_explain_names_the_row_and_the_change(make_pack, cli):
    shown = cli("explain", "-l", make_pack(PACK), "teet").out
    assert "paradigms/nouns.tsv:4" in shown
    assert "oo to ee before the last letter" in shown


@pytest.mark.skipif(not shutil.which("foma"), reason="needs foma")
def test_real_foma_makes_the_same_forms(make_pack, cli, tmp_path):
    out = tmp_path / "out"
    assert cli("build", "--strict", "-l", make_pack(PACK), "-o", out).status == 0
    words = "ladies\nladys\nteet\nlevls\ncakti\ncaits\nteetnies\nbeet\nbooties\nbooies\nbotes\n"

    def looked_up():
        runs = (["flookup", out / name] for name in ("xx.fst", "xx-guesser.fst"))
        return [sorted(subprocess.check_output(run, input=words, text=True).split("\n")) for run in runs]

    ours = looked_up()
    for built in out.glob("*.fst"):
        built.unlink()
    subprocess.run(["foma", "-f", "xx.foma"], cwd=out, check=True, capture_output=True)
    assert looked_up() == ours
    assert "cakti\tcactus|+noun|+pl=i" in ours[0]


def test_the_manuals_example_gives_what_it_says(make_pack):
    section = MANUAL.read_text(encoding="utf-8").split("## Paradigm tables")[1].split("\n## ")[0]
    analyser = Analyser.load(make_pack(dict(re.findall(r"```\n# (\S+)\n(.*?)```", section, re.DOTALL))))
    examples = re.findall(r"`(\S+)` as `(\S+\|\S+)`", section)
    assert len(examples) == 2
    for word, analysis in examples:
        assert [each.string for each in analyser.analyse(word)] == [analysis]
