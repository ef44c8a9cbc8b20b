"""Suites that run against the bundle of a pack."""

import json

import pytest

MORPHS = {"number": {"sg": {"label": "+sg", "marker": ""}, "pl": {"label": "+pl=lar", "marker": "lar"}}}
FILES = {
    "fst/xx/pack.toml": 'version = 1\ncode = "xx"\n',
    "fst/xx/rules.meta": "classes=N\nrootLabels=+noun\nnoun = root + number\n",
    "fst/xx/morphs.json": json.dumps(MORPHS),
    "fst/xx/lexicon/a.tsv": "at\tN\n",
    "sublexical_rules/xx/tags.tsv": "tag\tcategory\tlfg\nnoun\tN\t\nsg\t\tNUM=sg\npl\t\tNUM=pl\n",
    "sublexical_rules/xx/config.lfg": "TOY HAND CONFIG (1.0)\nROOTCAT S.\n----\n",
    "sublexical_rules/xx/toy.lfg": "TOY HAND RULES (1.0)\nS --> N: (^ NUM) ~= sg.\n----\n",
    "testsuites/xx/more/suite.lfg": "# routes: a b c\n\n# expect: PRED = at\n\natlar\n\nat (0! 0 0 0)\n",
}


@pytest.fixture
def project(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    return tmp_path


def test_a_change_to_the_morphology_shows_in_the_sentences(cli, project):
    assert cli("test", project / "testsuites", "--update").status == 0
    assert "2 passed" in cli("test", project / "testsuites").out
    morphs = project / "fst/xx/morphs.json"
    morphs.write_text(morphs.read_text().replace("lar", "ler"))
    run = cli("test", project / "testsuites")
    assert run.status == 1
    assert "lost: 'at'" in run.out
    assert "unknown word 'atlar'" in run.out


def test_a_reason_names_the_file_of_the_bundle(cli, project):
    suite = project / "elsewhere.lfg"
    suite.write_text("# language: fst/xx\n\nat\n")
    out = cli("test", suite).out
    assert "the constraint (^ NUM) ~= sg fails (found sg) (" in out
    assert "toy.lfg:2)" in out
    assert "xle-bridge-" not in out
