"""The engine, on a made-up language."""

import pytest

from tools.lexicon.derivation import Derivation
from tools.lexicon.entries import Entries
from tools.lexicon.packages import run, unpack
from tools.lexicon.recipe import Recipe
from tools.lexicon.sources import stems_before_tags
from xle_bridge.errors import InputError

RECIPE = """
spelling.word = "[a-z]+"
evidence.paradigms = [["N", "plural", "lemma", "s"], ["N V", "bare", "lemma", "-"], ["V", "p", "lemma", "ed"]]
output = { columns = ["lemma", "class", "frequency"], files.roots = "roots" }

[[step]]
from = "web"
classes = "'N', 'V'"
best.score = "total"
keep = "total > 1"
set.frequency = "total"
as = "roots"
"""


def derived(folder, recipe):
    (folder / "recipe.toml").write_text(recipe)
    derivation = Derivation(Recipe(folder), None, {"web": Entries(["walk", "walked", "cats", "cat", "dogs"])})
    derivation.run()
    derivation.write(folder)
    return (folder / "derived-roots.tsv").read_text().splitlines()[2:]


def test_a_new_language_needs_only_data(tmp_path):
    assert derived(tmp_path, RECIPE) == ["lemma\tclass\tfrequency", "cat\tN\t2", "walk\tV\t2"]


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("total > 1", "totl > 1", "unknown name 'totl'.*total"),
        ("total > 1", "total >", "in: .total >"),
        ("total > 1", "lemma.upper()", "only names, calls and operators"),
        ("keep =", "kept =", "unknown key 'kept'"),
        ('as = "roots"', 'as = "total"', "'total' has two meanings"),
        ("spelling.", "speling.", "unknown table"),
        ("[a-z]", "{LETTER}", "lacks LETTER"),
    ],
)
def test_a_slip_in_a_recipe_is_named(tmp_path, right, wrong, message):
    with pytest.raises(InputError, match=message):
        derived(tmp_path, RECIPE.replace(right, wrong))


def test_stems_are_read_up_to_their_first_tag():
    att = "0\t1\tm\tm\n1\t2\t<>\tx\n2\t3\ta\ta\n3\t4\t<n>\t<>\n4\t5\t<pl>\tk\n1\t4\t<v>\t<>\n4\n"
    assert stems_before_tags(att, "[a-z]", 9) == {("<n>", "ma"), ("<v>", "m")}


def test_an_archive_with_another_checksum_is_refused(tmp_path):
    (tmp_path / "tamilmorph-0.93-py3-none-any.whl").write_bytes(b"something else")
    with pytest.raises(InputError, match="checksum"):
        unpack("tamilmorph", tmp_path)


def test_a_missing_program_is_named(tmp_path):
    with pytest.raises(InputError, match="flookup is not installed"):
        run(tmp_path / "flookup")
