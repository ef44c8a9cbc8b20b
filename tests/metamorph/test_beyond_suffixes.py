"""Copies, capitals, harmony and lemmas with spaces, in the manual's pack and through the three routes."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from xle_bridge import Analyser, InputError
from xle_bridge.lfg.parser import Parser
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.lookup import Lookup

PAGE = Path(__file__).parents[2] / "docs" / "how-to" / "beyond-suffixes.md"
FILES = dict(re.findall(r"```\w+ file=demo/(\S+)\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL))
TABLE = """
    tag\tcategory\tlfg\tstem
    noun\tN\t(NUM=sg)
    verb\tV\t\t(^ PRED) = '%stem<(^ SUBJ)>'
    pl\t\tNUM=pl
    pass\t\tVOICE=passive
    ptcp\t\tVFORM=ptcp
    actor\t\tVOICE=actor
    fut\t\tTENSE=fut
    echo\t\tECHO=+
    3sg\t\tPOSS-PERS=3
    1pl\t\tPOSS-PERS=1
"""
GRAMMAR = "D D RULES (1.0)\nS --> { N: (^ SUBJ)=!; V | V N: (^ SUBJ)=! }.\n----\n"


@pytest.fixture
def demo(make_pack):
    return make_pack(FILES)


def readings(analyser, word):
    return [each.string for each in analyser.analyse(word)]


def small_pack(make_pack, rules, markers, words, more=None):
    morphs = {name: {"label": f"+{name}", "marker": marker} for name, marker in markers.items()}
    files = {"a.meta": f"classes=N\n{rules}", "morphs.json": json.dumps(morphs), "lexicon/a.tsv": words}
    return Analyser.load(make_pack(files | (more or {})))


def test_a_copy_is_of_the_same_root_and_form(demo):
    analyser = Analyser.load(demo)
    wrong = ["orang-rumah sakit", "orang-", "orang-orang-orang", "sulatsulat", "kitaplar mitap", "ev mitap"]
    assert [word for word in wrong if analyser.analyse(word)] == []
    assert readings(analyser, "evlerimiz mevlerimiz") == ["ev|+noun|+pl=lAr|+1pl=HmHz|+echo=m"]
    assert analyser.generate("orang+noun+pl") == ["orang-orang"]
    assert analyser.segment("orang-orangnya") == ["orang", "-orang", "nya"]


def test_copies_with_irregular_stems_compounds_and_class_rules(make_pack):
    rules = "a = root + (two + (two)) + (case)\nb = root + link -> root N\nc = pre + root[small]"
    markers = {"two": "<=root>", "case": "e", "link": "o", "pre": "<=root>i"}
    words = "lemma\tclass\tlabels\tstems\nka\tN\tsmall\t\nbu\tN\t\ttwo=bo\n"
    more = {"orthography.foma": 'define R a -> 0 || _ "^N" e ;', "guesser.tsv": "z a+\tN"}
    analyser = small_pack(make_pack, rules, markers, words, more)
    good = ["kaka", "kakaka", "kake", "bobo", "kaobobo", "kaika", "za"]
    wrong = ["kabu", "bubu", "kakabo", "kaoboka", "kaibu", "buibu", "kaike", "zaza", "kakae"]
    assert [word for word in good + wrong if analyser.analyse(word)] == good


@pytest.mark.parametrize(
    ("rules", "marker", "message"),
    [
        ("a = root + root", "x", 'give a morph the marker "<=root>"'),
        ("a = root + two", "<=stem>", "can copy either the root with <=root>"),
        ("a = two + root", "<=word>", "cannot precede the root"),
        ("a = root + more\nmore = {two | case + more}", "<=word>", "rules that repeat stand before"),
    ],
)
def test_faulty_copies_are_refused(make_pack, rules, marker, message):
    with pytest.raises(InputError, match=re.escape(message)) as caught:
        small_pack(make_pack, rules, {"two": marker, "case": "e"}, "ka\tN")
    assert caught.value.line


@pytest.mark.parametrize(
    ("settings", "known"),
    [
        ("", ["İş", "Iş", "Işık", "Deniz", "Denizoiş"]),
        ('[lower_case]\nI = "ı"', ["İş", "Işık", "Deniz", "Denizoiş"]),
        ("capitals = false", ["Deniz", "Denizoiş"]),
    ],
)
def test_capitals(make_pack, settings, known):
    words = "iş\tN\nışık\tN\ndeniz\tN\nDeniz\tN\t+name\nAli\tN\t+name"
    more = {"pack.toml": f'version = 1\ncode = "xx"\n{settings}'}
    analyser = small_pack(make_pack, "a = root + (link -> root N)", {"link": "o"}, words, more)
    tried = ["İş", "Iş", "Işık", "İşık", "Deniz", "Denizoiş", "DENİZ", "ali", "dEniz"]
    assert list(filter(analyser.knows, tried)) == known
    if not settings:
        assert {each.lemma for each in analyser.analyse("Deniz")} == {"Deniz", "deniz"}
        assert [each.lemma for each in analyser.analyse("Işıkoiş")] == ["ışıkoiş"]


def test_every_command_reads_capitals_and_spaces(demo, cli):
    text = "Rumah  sakitnya, orang rumah\nsakit Evler"
    tokens = ["Rumah  sakitnya", ",", "orang", "rumah", "sakit", "Evler"]
    for options in ([], ["--jobs", "2"]):
        lines = cli("analyse", "-l", demo, "--format", "jsonl", *options, stdin=text).out.splitlines()
        assert [(row["word"], len(row["analyses"])) for row in map(json.loads, lines)] == list(
            zip(tokens, [1, 0, 1, 0, 0, 1], strict=True)
        )
    for command in (["analyse", "--format", "conllu"], ["tag"]):
        assert "1\tRumah sakitnya\trumah sakit\t" in cli(*command, "-l", demo, stdin=text).out
    assert cli("spell", "-l", demo, "Evler, rumah sakit kitap mitap").status == 0
    assert cli("stem", "-l", demo, "Rumah sakitnya").out.strip().endswith("rumah sakit")
    assert "entry    ev" in cli("explain", "-l", demo, "Evler").out
    assert "entry    orang" in cli("explain", "-l", demo, "orang-orang").out


def test_the_three_routes(demo, project, cli, parse_by_all_routes):
    expected = {
        "Evlerimiz dibaca": ("ev", "NUM", "pl"),
        "Işıklar gemacht": ("ışık", "NUM", "pl"),
        "Sumulat orang-orangnya": ("orang", "POSS-PERS", "3"),
        "susulat kitap mitap": ("kitap", "ECHO", "+"),
        "Rumah sakitnya baca": ("rumah sakit", "POSS-PERS", "3"),
    }
    project.write("rules/tags.tsv", TABLE)
    project.write("rules/d.lfg", GRAMMAR)
    project.write("rules/config.lfg", "D D CONFIG (1.0)\nROOTCAT S.\n----\n")
    words = project.write("words.txt", "\n".join([*expected, "baca Evler"]))
    run = cli(
        "export", "-l", demo, "--rules", project.folder / "rules", "-o", project.bundle, "--vocabulary", words
    )
    assert run.status == 0, run.err
    for sentence, (name, feature, value) in expected.items():
        (solution,) = parse_by_all_routes(project.bundle, sentence).optimal
        subject = solution.fstructure.attributes["SUBJ"]
        assert (subject.name, subject.attributes[feature]) == (name, value)
    assert not parse_by_all_routes(project.bundle, "baca Evler").optimal
    assert not Parser(project.bundle / "route-a.lfg").parse("baca orang-ev").optimal
    assert (
        "kitap mitap susulat"
        in cli("regenerate", "-g", project.bundle / "route-a.lfg", "susulat kitap mitap").out
    )


@pytest.mark.skipif(not shutil.which("foma"), reason="needs Foma")
def test_foma_rebuilds_the_same_words(demo, cli, tmp_path):
    assert cli("build", "-l", demo, "-o", tmp_path / "built").status == 0
    (tmp_path / "built" / "demo.fst").unlink()
    subprocess.run(["foma", "-f", "demo.foma"], cwd=tmp_path / "built", check=True, capture_output=True)
    theirs, ours = Lookup(foma.loads((tmp_path / "built" / "demo.fst").read_bytes())[0]), Analyser.load(demo)
    for word in ("kitaplarımız", "kitaplarimiz", "ev mev", "orang-orangnya", "susulat", "sumulat"):
        assert ["".join(each) for each in theirs(word)] == readings(ours, word)
