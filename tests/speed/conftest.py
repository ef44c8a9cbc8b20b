import pytest

PACK = {
    "pack.toml": 'version = 1\ncode = "xx"\n[normalise]\n"ph" = "f"\n"sch" = "sh"\n[ranking]\nbeam = 2\n',
    "a.meta": "classes=N\nrootLabels=+noun\nn = root",
    "lexicon/a.tsv": 'cat\tN\t\t7\ncat\tN\t+name\t6\ncat\tN\t+rare\t1\nfish\tN\nC++\tN\na"\\b\tN\n',
}


@pytest.fixture
def pack(make_pack):
    return make_pack(PACK)
