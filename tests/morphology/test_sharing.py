"""One analyser in many threads and processes."""

import multiprocessing
import pickle
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

from xle_bridge import Analyser
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.network import IDENTITY, Network


@pytest.fixture(scope="module")
def pool():
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        executor.submit(int).result()
        yield executor


def test_a_shipped_pack_pickles_as_its_code(tamil, pool):
    words = ["மரங்களுக்கு", "செய்யும்", "ஜிம்பளாக்கில்"]
    data = pickle.dumps(tamil)
    assert len(data) < 300
    assert str(tamil.settings.folder).encode() not in data
    assert list(pool.map(tamil.analyse, words)) == list(map(tamil.analyse, words))


def test_own_lexicons_and_tables_go_along_from_any_working_folder(pack, pool, tmp_path, monkeypatch):
    (tmp_path / "own.tsv").write_text("dog\tN\n")
    (tmp_path / "tags.tsv").write_text("tag\tupos\nnoun\tINTJ\n")
    monkeypatch.chdir(tmp_path)
    analyser = Analyser.load(pack.name, lexicons=["own.tsv"], table="tags.tsv")
    monkeypatch.chdir(pack)
    for (reading,) in (analyser.analyse("dog"), pool.submit(analyser.analyse, "dog").result()):
        assert (reading.string, reading.upos) == ("dog|+noun", "INTJ")


def test_transducers_pickle_as_their_files(pool, tmp_path):
    foma.dump(Network.from_pairs([([*"ox", "+Pl"], "oxen")]), tmp_path / "n.fst")
    analyser = Analyser.from_transducers([tmp_path / "n.fst"])
    assert b"+Pl" not in pickle.dumps(analyser)
    assert [each.string for each in pool.submit(analyser.analyse, "oxen").result()] == ["ox+Pl"]


def test_one_analyser_is_opened_once_however_often_it_is_sent(pack):
    data = pickle.dumps(Analyser.load(pack))
    assert pickle.loads(data) is pickle.loads(data)
    (pack / "lexicon/b.tsv").write_text("dog\tN\n")
    assert pickle.loads(pickle.dumps(Analyser.load(pack))).analyse("dog")


def test_threads_get_their_own_answers():
    copying = [(IDENTITY, IDENTITY, 0), ("+A", "", 1), ("+B", "", 1)]
    analyser = Analyser([Network.of([copying, []], [1])], [])
    words = [f"w{number}" * 5 for number in range(3000)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as threads:
            found = [list(map(str, readings)) for readings in threads.map(analyser.analyse, words)]
    finally:
        sys.setswitchinterval(interval)
    assert found == [[f"{word}+A", f"{word}+B"] for word in words]


def test_changing_a_result_does_not_change_the_next(tamil):
    tamil.analyse("மரம்")[0].feats.clear()
    tamil.analyse("மரம்").clear()
    assert tamil.analyse("மரம்")[0].feats == {"Case": "Nom", "Number": "Sing"}
