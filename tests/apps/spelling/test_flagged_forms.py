"""Forms that the analyser reads but that a written text should not have."""

import pytest

from xle_bridge import Analyser, Speller

PACK = {
    "a.meta": "classes=V\nrootLabels=+verb\nverb = root + ending\n",
    "a.json": """{"ending": {
        "written": {"label": "+prog", "marker": "ing"},
        "slurred": {"label": "+prog=nna|+spoken", "marker": "nna"}}}""",
    "lexicon/a.tsv": "go\tV\n",
    "spelling.toml": 'version = 1\nflagged = "+spoken"\n',
}


@pytest.fixture
def analyser(make_pack):
    return Analyser.load(make_pack(PACK))


@pytest.mark.parametrize("strict", [False, True])
def test_it_is_flagged_and_its_written_form_is_offered(analyser, strict):
    assert analyser.analyse("gonna")
    found = Speller(analyser, strict=strict).check("going gonna")
    assert [(each.word, each.suggestions) for each in found] == [("gonna", ["going"])]


def test_it_is_never_offered(analyser):
    assert "gonna" not in Speller(analyser).suggest("gonnaa")


def test_a_personal_dictionary_may_accept_it(analyser):
    assert Speller(analyser, ["gonna"]).check("gonna") == []
