import random
import shutil
import subprocess

import pytest

from xle_bridge.errors import InputError
from xle_bridge.morphology.foreign.loading import load_transducers
from xle_bridge.morphology.foreign.recutting import recut
from xle_bridge.transducer.formats import att, foma
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import IDENTITY, Network


@pytest.mark.parametrize(
    ("upper", "lower", "expected"),
    [
        (list("ox+Noun+Pl"), "oxen", ["o", "x", "+Noun", "+Pl"]),
        (["ox", "+N", "e", "y", "e", "+N"], ["ox", "eye"], ["o", "x", "+N", "e", "y", "e", "+N"]),
        (["வா", "|", "+past=ந்த்", "|", "+3sg", "m"], "வந்தான்", [*"வா|", "+past", *"=ந்த்|", "+3sgm"]),
        (["Neg+", "a", "<n>", "[Pl]"], "a", ["Neg+", "a", "<n>", "[Pl]"]),
        (list("c++|+N"), "c++", [*"c++|", "+N"]),
        (["@P.A.B@", "a", "@R.A.B@", "+N"], ["@P.A.B@", "a", "@R.A.B@"], ["a", "+N"]),
    ],
)
def test_symbols_are_cut_anew(upper, lower, expected):
    word = "".join(symbol for symbol in lower if not symbol.startswith("@"))
    assert Lookup(recut(Network.from_pairs([(upper, lower)])))(word) == [tuple(expected)]


def test_any_other_symbol_still_covers_the_letters_of_a_split_symbol():
    guesser = Network.of([[(IDENTITY, IDENTITY, 0), ("+Pl", "en", 1)], []], [1])
    assert Lookup(recut(guesser))("neen") == [("n", "e", "+Pl")]


def test_a_tag_without_end_is_refused():
    with pytest.raises(InputError, match="Multichar_Symbols"):
        recut(Network.of([[("+", "", 1)], [("a", "a", 1), ("b", "b", 1)]], [1]))


def test_a_guesser_is_known_by_its_tag_or_its_name(tmp_path, cli):
    networks = {"a.att": ["a", "+N"], "b.att": ["b", "+Guess", "+N"], "guesses.att": ["c", "+N"]}
    for name, upper in networks.items():
        att.dump(Network.from_pairs([(upper, upper[0])]), tmp_path / name)
    paths = [tmp_path / name for name in networks]
    assert list(map(len, load_transducers(paths)[:2])) == [1, 2]
    (tmp_path / "words").write_text("a b c")
    assert (
        cli("export", "--fst", *paths, "-o", tmp_path / "x", "--vocabulary", tmp_path / "words").status == 0
    )
    assert (tmp_path / "x" / "morph-fullforms.lfg").read_text().count("Guess $ o::*") == 2


def random_word(network, chooser):
    state, word = 0, ""
    while network.arcs[state] and len(word) < 40 and (state not in network.finals or chooser.random() < 0.7):
        _, lower, state = chooser.choice(network.arcs[state])
        word += lower
    return word


@pytest.mark.skipif(shutil.which("flookup") is None, reason="needs foma")
def test_the_published_transducers_keep_their_analyses(thamizhimorph):
    for path in thamizhimorph:
        chooser, (original,) = random.Random(0), foma.load(path)
        words = sorted({random_word(original, chooser) for _ in range(80)} | {"மரத்தை", "செய்தான்"})
        printed = subprocess.run(["flookup", path], input="\n".join(words), capture_output=True, text=True)
        theirs = {line for line in printed.stdout.splitlines() if line and not line.endswith("+?")}
        (network,) = (network for group in load_transducers([path])[:2] for network in group)
        lookup = Lookup(network)
        ours = {f"{word}\t{''.join(analysis)}" for word in words for analysis in lookup(word)}
        # flookup cuts a word into the longest symbols, and so misses some paths of the guessers.
        assert theirs
        assert theirs <= ours if "guess" in path.name else theirs == ours
        assert all(len(symbol) == 1 or symbol[0] == "+" for symbol in network.alphabet)


def test_the_published_transducers_are_bridged(thamizhimorph, tmp_path, cli, parse_by_all_routes):
    (tmp_path / "words").write_text("செய்தான் ஜிம்கானாவில்", encoding="utf-8")
    bundle = tmp_path / "bundle"
    command = ["export", "--fst", *thamizhimorph, "-o", bundle, "--vocabulary", tmp_path / "words"]
    done = cli(*command)
    assert done.status == 0
    gaps = done.err.partition("export again:")[2].split()
    assert ("+strong" in gaps, "+3sghe" in gaps, "+past" in gaps, "+3sgm" in gaps) == (
        True,
        True,
        False,
        False,
    )
    (verb,) = parse_by_all_routes(bundle, "செய்தான்").optimal
    assert (verb.fstructure.name, verb.fstructure.values("SUBJ GEND")) == ("செய்", ["masc"])
    guesses = parse_by_all_routes(bundle, "ஜிம்கானாவில்")
    assert all("Guess" in each.marks for each in guesses.optimal)

    draft = bundle / "tags-draft.tsv"
    lines = draft.read_text(encoding="utf-8").splitlines()
    filled = ["strong\t\t\tCLASS=strong" if line.startswith("strong\t") else line for line in lines]
    draft.write_text("\n".join(filled), encoding="utf-8")
    assert "+strong" not in cli(*command).err
    assert "(^ CLASS) = strong" in (bundle / "morph-tags.lfg").read_text(encoding="utf-8")
