"""Seeded random networks give flookup's results, and so does their route A once Foma has read it back."""

import itertools
import random
import re
import subprocess
from collections import defaultdict

import pytest

from tests.fixtures.programs import needs
from xle_bridge import Analyser, export_bundle
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network

pytestmark = needs("foma", "flookup")

# Neither of the last two is NFC. flookup keeps a combining mark with its letter, so there is none by itself.
LETTERS = ["a", "b", "N", "ம", "\u095c", "\u212b"]
# Without ?, we try every way to cut a word and flookup only one, so its letters stand nowhere else.
SYLLABLE = "ch"
TAGS = ["+N", "+Pl", "<v>", "[Sg]", "Neg+"]
FLAGS = [f"@{kind}.{feature}.{value}@" for kind in "PNRDU" for feature in "FG" for value in "xy"]
FLAGS += ["@R.F@", "@D.F@", "@C.F@"]
EXPORTS_TAG = r"\+(cat-[NX]|compound|prefixed)"
WORDS = ["".join(word) for size in (1, 2, 3) for word in itertools.product([*LETTERS, "z"], repeat=size)]


def random_network(chance):
    """No loop reads or writes nothing, since there flookup's results depend on how often it goes round."""
    count, letters = chance.randint(3, 6), [*LETTERS, SYLLABLE]
    arcs = [[] for _ in range(count)]
    for _ in range(chance.randint(10, 20)):
        letter, other, tag, flag = map(chance.choice, (letters, letters, TAGS, FLAGS))
        label = chance.choice(
            [
                *[(letter, letter)] * 4,
                *[(flag, flag), (tag, ""), (tag, letter)] * 2,
                *[(letter, other), (letter, ""), ("", letter), ("", ""), (flag, ""), ("", flag)],
                *[(IDENTITY, IDENTITY), (letter, UNKNOWN)],
            ]
        )
        may_loop = all(symbol and symbol not in FLAGS for symbol in label)
        source = chance.randrange(count - 1)
        arcs[source].append((*label, chance.randrange(0 if may_loop else source + 1, count)))
    return Network.of(arcs, [count - 1, chance.randrange(1, count)], LETTERS)


def flookup(path, texts, *options):
    done = subprocess.run(
        ["flookup", *options, path],
        input="\n".join(texts) + "\n",
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    results = defaultdict(set)
    for text, result in (line.split("\t") for line in done.stdout.split("\n") if line):
        if result != "+?":
            results[text].add(re.sub(r"@[PNRDUC]\.[^@]+@", "", result).replace(UNKNOWN, "?"))
    return results


@pytest.mark.parametrize("seed", range(60))
def test_a_random_network_gives_what_flookup_gives(seed, tmp_path):
    network = random_network(random.Random(seed))
    foma.dump(network, path := tmp_path / "n.fst")
    words = [
        *WORDS,
        *((f"{SYLLABLE}", f"a{SYLLABLE}", f"{SYLLABLE}b") if SYLLABLE in network.alphabet else ()),
    ]
    # A word that the network lacks may be found in its normal spelling, which flookup does not try.
    theirs = flookup(path, words)
    words = [word for word in words if word in theirs or set(word).isdisjoint(LETTERS[-2:])]
    if not any(text for word in words for text in theirs[word]):
        pytest.skip("this network has no short word")
    analyser = Analyser.from_transducers([path], written_side="lower")
    for word in words:
        assert {each.string for each in analyser.analyse(word, unlikely=True)} == theirs[word], word

    analyses = sorted({text for word in words for text in theirs[word] if text})[:200]
    forms = flookup(path, analyses, "-i")
    for analysis in analyses:
        assert set(analyser.generate(analysis)) == forms[analysis], analysis

    if seed % 3 == 0:
        (tmp_path / "tags.tsv").write_text("tag\tcategory\n" + "".join(f"\\{tag}\tN\n" for tag in TAGS))
        analyser = Analyser.from_transducers(
            [path], written_side="lower", tags=TAGS, table=tmp_path / "tags.tsv"
        )
        export_bundle(analyser, tmp_path / "b", routes=["a"])
        (exported,) = (tmp_path / "b").rglob("*lexicon.pl")
        command = ["foma", "-e", f"read prolog {exported}", "-e", f"save stack {tmp_path / 'back.fst'}", "-s"]
        subprocess.run(command, check=True, capture_output=True)
        back = flookup(tmp_path / "back.fst", words)
        # The export adds tags of its own, and XLE has no empty analysis.
        for word in words:
            assert {re.sub(EXPORTS_TAG, "", text) for text in back[word]} - {""} == theirs[word] - {""}, word
