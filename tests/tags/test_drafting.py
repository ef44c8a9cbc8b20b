"""Draft tables say what they guess, and show each tag at work."""

from pathlib import Path

import pytest

from xle_bridge import Analyser
from xle_bridge.files.tables import read_table
from xle_bridge.morphology.tag_usage import draft_for
from xle_bridge.tags import drafting
from xle_bridge.tags.drafting import draft_table
from xle_bridge.tags.rows import COLUMNS
from xle_bridge.transducer.formats import att
from xle_bridge.transducer.network import Network


def test_apertiums_tags_have_apertiums_meanings():
    table = draft_table(["<n>", "<vblex>", "<det>", "<nn>", "<ind>", "<prs>", "<p3>"])
    assert table.universal(["<n>", "<nn>"])[1]["Animacy"] == "Inan"
    assert table.row("<nn>").category == ""
    assert table.universal(["<det>", "<ind>"]) == ("DET", {"Definite": "Ind"})
    assert table.universal(["<vblex>", "<prs>", "<p3>"]) == ("VERB", {"Mood": "Sub", "Person": "3"})
    assert table.row("<p3>", "V").features[0].path == ("SUBJ", "PERS")


def test_the_same_name_means_something_else_in_another_convention():
    sami = draft_table(["+V", "+N", "+A", "+Ind", "+Prs", "+Sg3", "+Err/Orth"])
    assert sami.universal(["+V", "+Ind", "+Prs", "+Sg3"])[1] == {
        "Mood": "Ind",
        "Tense": "Pres",
        "Person": "3",
        "Number": "Sing",
    }
    assert sami.universal(["+A", "+Err/Orth"]) == ("ADJ", {"Typo": "Yes"})
    cree = draft_table(["+V", "+N", "+A", "+TA", "+AI", "+Px1Sg", "+Err/Orth", "PV/ki+"])
    upos, features = cree.universal(["+N", "+A"])
    assert (upos, features["Animacy"], cree.row("PV/ki+").is_gap) == ("NOUN", "Anim", True)


@pytest.mark.parametrize(
    "path", sorted(Path(drafting.__file__).with_name("conventions").iterdir()), ids=lambda path: path.stem
)
def test_every_row_of_a_convention_is_valid_and_marked(path):
    names = [name for _, cells in read_table(path, COLUMNS, required=1) for name in cells[0].split()]
    tags = {f"+{name}" if path.stem == "common" else name.replace("*", "x") for name in names}
    table = draft_table(tags)
    assert table.tags == tags
    assert all(row.cells["note"].startswith(("guess from", "TODO")) for row in table.rows)
    stems = {(row.category, row.stem) for row in table.rows if row.stem}
    assert len(stems) == len(dict(stems))


def test_a_tag_with_a_subtype_gets_its_category_and_a_question():
    row = draft_table(["<N:abbr>"]).row("<N:abbr>")
    assert (row.category, row.cells["note"]) == ("N", "TODO: what does 'abbr' add?")


def notes_of(network, tmp_path):
    att.dump(network, tmp_path / "n.att")
    return {
        row.tag: row.cells["note"] for row in draft_for(Analyser.from_transducers(tmp_path / "n.att")).rows
    }


def test_each_row_has_an_example_and_its_count_of_paths(tmp_path):
    pairs = [("ox+N+Pl", "oxen"), ("yak+N+Pl", "yaks"), ("ox+N", "ox"), ("yak+N+Odd", "yakky")]
    assert notes_of(Network.from_pairs(pairs), tmp_path) == {
        "+Odd": "TODO: what does this tag mean?; as in yakky = yak+N+Odd; 1 path",
        "+N": "guess from the name; as in ox = ox+N; 4 paths",
        "+Pl": "guess from the name; as in oxen = ox+N+Pl; 2 paths",
    }


def test_an_example_obeys_flags_and_a_count_admits_loops(tmp_path):
    start = [("a", "a", 2), ("", "@P.F.x@", 1)]
    network = Network.of(
        [start, [("b", "b", 2)], [("c", "c", 2), ("", "@R.F.x@", 3)], [("+N", "", 4)], []], [4]
    )
    assert notes_of(network, tmp_path) == {"+N": "guess from the name; as in b = b+N; about 2 paths"}


def test_a_guesser_without_a_guess_tag_exports_with_a_draft(tmp_path, cli):
    for name, word in (("n.att", "ox"), ("guesser.att", "yak")):
        att.dump(Network.from_pairs([(f"{word}+N", word)]), tmp_path / name)
    assert (
        cli("export", "--fst", tmp_path / "n.att", tmp_path / "guesser.att", "-o", tmp_path / "b").status == 0
    )
