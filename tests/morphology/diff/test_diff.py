import itertools
import json
import random
import shutil
import subprocess
from collections import Counter
from pathlib import Path

import pytest

from xle_bridge import Analyser
from xle_bridge.morphology.diff.comparing import diff_morphologies
from xle_bridge.transducer.network import IDENTITY, Network


def replace(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new, 1), encoding="utf-8")


def summary(diff):
    return {
        (change.kind, change.part): (
            change.pairs,
            {group.name: group.pairs for group in change.by_tags},
            {group.name: group.pairs for group in change.by_lemma},
        )
        for change in diff.changes
    }


def test_groups_and_counts_are_those_of_the_listed_pairs():
    rng = random.Random(3)
    stems, tags = ["ab", "a", "ba"], [("+N",), ("+N", "+Pl"), ("+V",)]
    parts = list(itertools.product(stems, tags))
    analyses = [[part] for part in parts] + [list(each) for each in itertools.product(parts[::4], repeat=2)]
    everything = [(analysis, word) for analysis in analyses for word in ("x", "xy")]

    def symbols(analysis):
        return [
            symbol
            for stem, own in analysis
            for tag in own[:1]
            for symbol in (*stem, "|", tag, "=", "m", "|", *own[1:])
        ]

    for _ in range(15):
        old, new = ([pair for pair in everything if rng.random() < 0.6] for _ in range(2))
        sides = (
            [Network.from_pairs((symbols(analysis), word) for analysis, word in side)] for side in (old, new)
        )
        wanted = {}
        for kind, own, other in (("lost", old, new), ("gained", new, old)):
            for part, size in (("words", 1), ("compounds", 2)):
                if changed := [each for each, word in own if len(each) == size and (each, word) not in other]:
                    sequences = Counter("".join(tag for _, own in each for tag in own) for each in changed)
                    wanted[kind, part] = (len(changed), sequences, Counter(each[0][0] for each in changed))
        diff = diff_morphologies(*(Analyser(side, []) for side in sides), top=99)
        assert summary(diff) == wanted
        for change in diff.changes:
            assert (change.tag_sequences, change.lemmas) == (len(change.by_tags), len(change.by_lemma))
            assert all(len(group.examples) == min(3, group.pairs) for group in change.by_tags)


def test_flags_are_obeyed_and_not_compared():
    def network(flag):
        arcs = [
            [("@P.C.a@", "@P.C.a@", 1)],
            [("o", "o", 2)],
            [(flag, flag, 3), ("+Sg", "", 4)],
            [("+Pl", "s", 4)],
            [],
        ]
        return Analyser([Network.of(arcs, [4])], [])

    assert diff_morphologies(network("@R.C.a@"), network("@D.C.b@")).is_same
    blocked = diff_morphologies(network("@R.C.a@"), network("@R.C.b@"))
    assert summary(blocked) == {("lost", "words"): (1, {"+Pl": 1}, {"o": 1})}


def test_a_guesser_of_any_letters_has_infinitely_many_pairs_with_real_examples():
    def guesser(ending):
        any_letters = [(IDENTITY, IDENTITY, 1), (ending, ending, 1)]
        return Analyser(
            [], [Network.of([any_letters, [*any_letters, ("+Pl", ending, 2), ("+Sg", "", 2)], []], [2])]
        )

    old, new = guesser("s"), guesser("z")
    lost, gained = diff_morphologies(old, new).changes
    assert (lost.part, lost.pairs, lost.lemmas, [group.name for group in lost.by_tags]) == (
        "guesses",
        None,
        None,
        ["+Pl"],
    )
    for change, having, lacking in ((lost, old, new), (gained, new, old)):
        assert len(change.by_tags[0].examples) == 3
        for word, analysis in change.by_tags[0].examples:
            assert analysis in map(str, having.analyse(word))
            assert analysis not in map(str, lacking.analyse(word))


@pytest.fixture
def packs(cli, tmp_path, monkeypatch):
    """The starter pack twice. The second has lost the noun `eli`."""
    monkeypatch.chdir(tmp_path)
    cli("new", "xx", "-o", "old")
    shutil.copytree("old", "new")
    replace("new/lexicon/nouns.tsv", "\neli\t", "\n# eli\t")


def test_a_lost_lemma_is_named_and_the_status_is_one(cli, packs):
    result = cli("diff", "old", "new")
    assert result.status == 1
    assert "Lost in the lexicon" in result.out and "Gained" not in result.out
    assert "1 lemma:\n    eli  " in result.out
    assert "eliyai  eli|+noun|+acc=ai" in result.out


def test_a_change_that_keeps_the_pairs_is_no_difference(cli, packs):
    replace("new/lexicon/nouns.tsv", "\n# eli\t", "\n# A rat.\neli\t")
    result = cli("diff", "old", "new")
    assert (result.status, result.out) == (
        0,
        "No difference: both have the same pairs of word and analysis.\n",
    )


def test_the_corpus_puts_its_commonest_changes_first(cli, packs):
    Path("text.txt").write_text("elikku naay elikku .\neliyai naayai\n")
    report = json.loads(
        cli("diff", "old", "new", "--corpus", "text.txt", "--format", "json", "--top", "3").out
    )
    assert (report["version"], report["same"], report["exact"]) == (1, False, True)
    [change] = report["changes"]
    assert [(group["name"], group["tokens"]) for group in change["by_tags"][:2]] == [
        ("+noun+dat", 2),
        ("+noun+acc", 1),
    ]
    assert change["by_tags"][0]["examples"][0]["word"] == "elikku"
    assert (len(change["by_tags"]), change["by_lemma"][0]["tokens"]) == (3, 3)
    assert [(each["word"], each["tokens"], each["before"]) for each in report["corpus"]["words"]] == [
        ("elikku", 2, "known"),
        ("eliyai", 1, "known"),
    ]
    text = cli("diff", "old", "new", "--corpus", "text.txt").out
    assert "3 of 6 tokens (50.00%), 2 of 5 types" in text and "No longer known: 3 tokens" in text


@pytest.mark.skipif(not shutil.which("git"), reason="needs Git")
def test_a_project_is_compared_with_its_own_revision(cli, packs, monkeypatch):
    monkeypatch.chdir("old")
    assert "no Git repository" in cli("diff", "git:HEAD").err
    for command in (
        "init -q",
        "add .",
        "-c user.name=n -c user.email=e -c commit.gpgsign=false commit -qm m",
    ):
        subprocess.run(["git", *command.split()], check=True)
    assert cli("diff", "git:HEAD").status == 0
    shutil.copy("../new/lexicon/nouns.tsv", "lexicon")
    assert cli("diff", "git:HEAD").out == cli("diff", "git:HEAD", "../old/pack.toml").out
    assert "1 lemma:\n    eli  " in cli("diff", "git:HEAD").out
    assert "knows no revision 'nothing'" in cli("diff", "git:nothing").err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["old", "./old"], "OLD and NEW are the same"),
        (["old", "nwe"], "'nwe' is no file, folder or shipped language"),
        (["old"], "name both OLD and NEW"),
        (["old", "new/lexicon"], "this folder has no xle-bridge.toml and no pack.toml"),
        (["old", "git:HEAD"], "only OLD can be a revision"),
        (["old", "new", "--top", "-1"], "0 or more"),
        (["old", "new", "--corpus", "-"], "the corpus has no words"),
        (["old/lexicon/nouns.tsv", "new/lexicon/nouns.tsv"], "old/lexicon/nouns.tsv"),
    ],
)
def test_slips_are_refused(cli, packs, arguments, message):
    result = cli("diff", *arguments)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


@pytest.mark.skipif(not shutil.which("foma"), reason="needs Foma")
def test_a_copied_script_that_reads_the_same_lexc_gets_a_warning(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("nouns.lexc").write_text("Multichar_Symbols +N\nLEXICON Root\nox+N:ox # ;\n")
    for name in ("old.foma", "new.foma"):
        Path(name).write_text("read lexc nouns.lexc\n")
    result = cli("diff", "old.foma", "new.foma")
    assert result.status == 0 and "both versions read nouns.lexc" in result.err
