"""Real Foma, given our lexc and script, makes the networks that we make."""

import itertools
import os
import random
import shutil
import subprocess

import pytest

from tools.evaluation.sample_forms import sample
from xle_bridge import Analyser
from xle_bridge.files.tables import format_row
from xle_bridge.metamorph.pack.settings import find_pack
from xle_bridge.transducer.lookup import Lookup

pytestmark = pytest.mark.skipif(
    not shutil.which("foma") and not os.environ.get("CI"), reason="needs foma (Debian: apt install foma)"
)

ODD_LEMMAS = [
    *["100%", "a|b", "0", "10", "hey!", "a:b", "ice cream", "a;b", "#1", '"q"', "<a>", "a^b", "<^>", "?"],
    *["x+noun", "+noun", "a|+noun", "a=b", "END", "LEXICON", "∅", "@", "a\\b", "{x}", "%0", "a\u1680b"],
]


def flookup(transducer, words):
    done = subprocess.run(
        ["flookup", transducer],
        input="\n".join(words) + "\n",
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    found = {word: set() for word in words}
    for line in filter(None, done.stdout.split("\n")):
        word, analysis = line.split("\t")
        found[word] |= {analysis} - {"+?"}
    return found


def build_both(cli, language, code, folder):
    """The folders with our transducers and with Foma's."""
    assert cli("build", "-l", language, "-o", folder / "ours").status == 0
    shutil.copytree(folder / "ours", folder / "foma", ignore=shutil.ignore_patterns("*.fst"))
    subprocess.run(["foma", "-f", f"{code}.foma"], cwd=folder / "foma", capture_output=True, check=True)
    return folder / "ours", folder / "foma"


def assert_same(network, folders, name, words):
    lookup = Lookup(network)
    expected = {word: {"".join(path) for path in lookup(word)} for word in words}
    assert any(expected.values())
    for folder in folders:
        assert flookup(folder / name, words) == expected, folder.name


def test_any_lemma_survives(make_pack, cli, tmp_path):
    folder = make_pack(
        {
            "a.meta": "classes=N\nrootLabels=+noun\nn = root + pl",
            "m.json": '{"pl": {"label": "+pl", "marker": "s"}}',
            "lexicon/a.tsv": "".join(format_row([lemma, "N"]) for lemma in ODD_LEMMAS),
        }
    )
    analyser = Analyser.load(folder)
    for lemma in ODD_LEMMAS:
        assert [(a.lemma, a.tags) for a in analyser.analyse(lemma + "s")] == [(lemma, ("+noun", "+pl"))]
        assert lemma + "s" in analyser.generate(f"{lemma}|+noun|+pl")
    folders = build_both(cli, folder, "xx", tmp_path)
    # flookup cuts its input into the network's symbols, so it cannot be given a word that spells one.
    words = [lemma + "s" for lemma in ODD_LEMMAS if "+noun" not in lemma and lemma != "<^>"]
    assert_same(analyser.lexicon_networks[0], folders, "xx.fst", words)
    listed = subprocess.run(
        ["foma", "-e", "load stack xx.fst", "-e", "print lower-words", "-s"],
        cwd=folders[1],
        capture_output=True,
        encoding="utf-8",
    )
    assert {lemma + "s" for lemma in ODD_LEMMAS} <= set(listed.stdout.split("\n"))


@pytest.mark.parametrize(
    "rules",
    [
        'a -> b || _ "^" a',
        "{aa} -> b",
        "a -> 0 || .#. _ , _ .#.",
        "a -> b, b -> a || c _",
        "a (->) {bc} || _ \\a",
        "a -> c || ? _ ?",
        "b -> c || .#. [a | c]* _",
        '[..] -> c || a _ "^" a',
        '[..] (->) c || b "^" _',
        "a+ -> b || c _",
        "[a | b] -> [b | c] || _ [? - a] (c) .#.",
        "a -> b || .#. [~$c & ?+] _",
        '"^" -> 0 .o. ~$[a a] .o. b -> c || a _',
    ],
)
def test_spelling_rules_mean_what_they_mean_in_foma(make_pack, cli, tmp_path, rules):
    strings = ["".join(letters) for size in range(1, 6) for letters in itertools.product("abc", repeat=size)]
    folder = make_pack(
        {
            "a.meta": "classes=N\nn = root + (end)",
            "m.json": '{"end": {"label": "+end", "marker": "a"}}',
            "lexicon/a.tsv": "".join(f"{stem}\tN\n" for stem in [*strings[:39], "az", "za"]),
            "orthography.foma": f"regex {rules} ;",
        }
    )
    folders = build_both(cli, folder, "xx", tmp_path)
    assert_same(
        Analyser.load(folder).lexicon_networks[0], folders, "xx.fst", [*strings, "az", "bcz", "za", "zca"]
    )


def test_tamil(cli, tmp_path):
    # The derived word lists bring no rule of their own, and would take Foma minutes.
    pack = shutil.copytree(find_pack("ta"), tmp_path / "ta", ignore=shutil.ignore_patterns("derived-*"))
    tamil = Analyser.load(pack)
    folders = build_both(cli, pack, "ta", tmp_path)
    forms = sample(tamil, ["+verb", "+noun", "+pron", "+num", "+adj", "+adv"], seed=1)
    words = sorted({word for word, _ in itertools.islice(forms, 3000)})
    chance = random.Random(1)
    damaged = [word[:cut] + word[cut + 1 :] for word in words for cut in [chance.randrange(len(word))]]
    assert_same(tamil.lexicon_networks[0], folders, "ta.fst", words + list(filter(None, damaged)))
    assert_same(tamil.guesser_networks[0], folders, "ta-guesser.fst", words[::10])
