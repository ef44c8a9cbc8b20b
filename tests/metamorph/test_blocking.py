"""A listed word removes the readings that the rules also build for it."""

import shutil
import subprocess

import pytest

from xle_bridge import Analyser

SETTINGS = """
version = 1
code = "xx"
[blocking]
tags = ["+cmp", "+agent"]
forms = ["+sg=∅"]
frequency = 2
"""
PACK = {
    "pack.toml": SETTINGS,
    "a.meta": """
        classes=N
        rootLabels=+noun
        noun = root + number
        compound = root + cmp -> root N
        classes=V
        rootLabels=+verb
        doer = root + agent -> N
        classes=A
        rootLabels=+adv
        adverb = root
    """,
    "a.json": """{
        "number": {"sg": {"label": "+sg", "marker": ""}, "pl": {"label": "+pl", "marker": "s"}},
        "cmp": {"label": "+cmp"}, "agent": {"label": "+agent", "marker": "er"}}""",
    "lexicon/a.tsv": "".join(
        f"{noun}\tN\n" for noun in ["car", "pet", "pets", "carpet", "side", "way", "corner"]
    )
    + "corn\tV\nsing\tV\nsideways\tA\ncarside\tN\t\t1\n",
}


@pytest.fixture
def readings(make_pack):
    analyser = Analyser.load(make_pack(PACK))
    return lambda word: {each.string for each in analyser.analyse(word, unlikely=True)}


def test_a_listed_word_blocks_the_whole_paradigm_of_its_rival(readings):
    assert readings("carpet") == {"carpet|+noun|+sg=∅"}
    assert "car|+noun|+cmp|pet|+noun|+pl=s" not in readings("carpets")
    assert readings("corners") == {"corner|+noun|+pl=s"}


def test_a_word_that_ends_otherwise_blocks_only_its_own_spelling(readings):
    assert readings("sideways") == {"sideways|+adv"}
    assert readings("sideway") == {"side|+noun|+cmp|way|+noun|+sg=∅"}


def test_a_rival_with_endings_of_its_own_loses_the_paradigm_of_the_last(make_pack):
    rules = PACK["a.meta"].replace("doer = ", "compound-verb = root + cmp -> root V\n        doer = ")
    words = PACK["lexicon/a.tsv"] + "cornsinger\tN\n"
    settings = SETTINGS.replace(', "+agent"', "")
    analyser = Analyser.load(
        make_pack({**PACK, "pack.toml": settings, "a.meta": rules, "lexicon/a.tsv": words})
    )
    assert [each.string for each in analyser.analyse("cornsingers", unlikely=True)] == [
        "cornsinger|+noun|+pl=s"
    ]
    assert analyser.analyse("singcorners")


def test_what_is_not_blocked(readings):
    assert readings("singer") == {"sing|+verb|+agent=er|+sg=∅"}
    assert readings("petcar") == {"pet|+noun|+cmp|car|+noun|+sg=∅"}
    assert "car|+noun|+cmp|pets|+noun|+sg=∅" in readings("carpets")  # another head that starts alike
    assert readings("pets") == {"pets|+noun|+sg=∅", "pet|+noun|+pl=s"}  # no blocking tag
    assert len(readings("carside")) == 2  # too rare to block


def test_an_exempt_word_blocks_nothing(make_pack):
    pack = make_pack({**PACK, "pack.toml": SETTINGS + 'exempt = ["carpet"]'})
    assert len(Analyser.load(pack).analyse("carpet")) == 2


def test_a_change_of_the_settings_is_compiled(make_pack):
    assert len(Analyser.load(make_pack(PACK)).analyse("carside")) == 2
    stricter = make_pack({**PACK, "pack.toml": SETTINGS.replace("frequency = 2", "")})
    assert len(Analyser.load(stricter).analyse("carside")) == 1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("+cmp", "+cmpd", "names the tag '+cmpd'"),
        ("+sg=∅", "+noun+sg", "names the tag '+noun+sg'"),
        ("+sg=∅", "+sg", "no listed word has the form '+sg'"),
        ("frequency", "frequence", "pack.toml:6: unknown setting 'blocking.frequence'"),
    ],
)
def test_faults_in_the_settings(cli, make_pack, old, new, message):
    result = cli("analyse", "-l", make_pack({**PACK, "pack.toml": SETTINGS.replace(old, new)}), "car")
    assert result.status == 2
    assert message in result.err


@pytest.mark.skipif(not shutil.which("foma"), reason="needs foma (Debian: apt install foma)")
def test_foma_blocks_the_same(cli, make_pack, tmp_path, readings):
    assert cli("build", "-l", make_pack(PACK), "-o", tmp_path / "out").status == 0
    (tmp_path / "out/xx.fst").unlink()
    subprocess.run(["foma", "-f", "xx.foma"], cwd=tmp_path / "out", capture_output=True, check=True)
    for word in ["carpet", "carpets", "corners", "sideways", "sideway", "singer"]:
        command = ["flookup", "-x", tmp_path / "out/xx.fst"]
        done = subprocess.run(command, input=f"{word}\n", capture_output=True, encoding="utf-8", check=True)
        assert set(done.stdout.split()) == readings(word)
