import shutil

import pytest

from tools.lexicon.derivation import Derivation
from tools.lexicon.entries import Entries, entry
from tools.lexicon.recipe import DATA, Recipe
from xle_bridge.files.folders import data_folder


@pytest.fixture(scope="session")
def derive():
    """Runs a recipe on a few words in place of its sources. A word is a string, or a string and its facts."""

    def run(code, pack=None, **sources):
        recipe = Recipe(DATA / code)
        lists = {name: Entries() for name in recipe.tables["source"]}
        for name, words in sources.items():
            pairs = [(word, {}) for word in words.split()] if isinstance(words, str) else words
            lists[name] = Entries(entry(recipe.to_sounds(word), **facts) for word, facts in pairs)
        derivation = Derivation(recipe, pack, lists)
        derivation.run()
        return derivation

    return run


@pytest.fixture(scope="session")
def small_pack(tmp_path_factory):
    """A shipped pack's rules, with these rows as its only word list."""

    def make(code, rows):
        folder = tmp_path_factory.mktemp(code) / code
        shutil.copytree(
            data_folder() / "fst" / code, folder, ignore=shutil.ignore_patterns("lexicon", "exceptions.tsv")
        )
        (folder / "lexicon").mkdir()
        (folder / "lexicon/nouns.tsv").write_text(rows, encoding="utf-8")
        return folder

    return make
