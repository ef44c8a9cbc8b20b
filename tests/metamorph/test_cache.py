import pytest

from xle_bridge import Analyser

PACK = {"a.meta": "classes=N\nrootLabels=+noun\nn = root", "lexicon/a.tsv": "cat\tN\n"}


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XLE_BRIDGE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_a_pack_is_compiled_again_only_when_its_content_changes(cache, make_pack, cli):
    folder = make_pack(PACK)
    assert "Compiling" in cli("analyse", "-l", folder, "cat").err
    (folder / "lexicon/a.tsv").touch()
    assert cli("analyse", "-l", folder, "cat").err == ""
    (folder / "lexicon/a.tsv").write_text("dog\tN\n")
    assert "dog|+noun" in cli("analyse", "-l", folder, "dog").out


def test_a_damaged_cache_is_made_again(cache, make_pack):
    folder = make_pack(PACK)
    Analyser.load(folder)
    for path in cache.glob("*/*"):
        path.write_bytes(path.read_bytes()[:-3])
    assert Analyser.load(folder).generate("cat+noun") == ["cat"]


def test_a_cache_that_cannot_be_written_does_no_harm(cache, make_pack):
    cache.write_text("a file stands where the folder should")
    assert Analyser.load(make_pack(PACK)).generate("cat+noun") == ["cat"]


def test_the_users_lexicon_adds_to_the_packs(cache, make_pack, tmp_path):
    folder = make_pack(PACK)
    (tmp_path / "own.tsv").write_text("dog\tN\n")
    analyser = Analyser.load(folder, lexicons=[tmp_path / "own.tsv"])
    assert [bool(analyser.analyse(word)) for word in ("cat", "dog")] == [True, True]
    assert Analyser.load(folder).analyse("dog") == []
