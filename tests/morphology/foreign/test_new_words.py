"""`--lexicon` with `--fst`: a new lemma inflects like one that the transducer has."""

import pickle

import pytest

from xle_bridge import Analyser
from xle_bridge.transducer.formats import att
from xle_bridge.transducer.network import Network

FORMS = """
    box+N+Sg box  box+N+Pl boxes  box+V+Past boxed  boxer+N+Sg boxer  baby+N+Sg baby  baby+N+Pl babies
    go+V+Inf go  go+V+Past went  Neg+tie+V+Inf untie  tie+V+Inf tie  tie+V+Inf Tie  box+N+Cmp#car+N+Sg boxcar
"""


@pytest.fixture
def fst(tmp_path):
    fields = FORMS.split()
    att.dump(Network.from_pairs(zip(fields[::2], fields[1::2], strict=True)), tmp_path / "n.att")
    return tmp_path / "n.att"


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ("fox\tbox", {"foxes": ["fox+N+Pl"], "foxed": ["fox+V+Past"], "foxer": [], "foxcar": []}),
        ("church\tbox+N", {"churches": ["church+N+Pl"], "churched": []}),
        ("city\tbaby", {"city": ["city+N+Sg"], "cities": ["city+N+Pl"], "citys": []}),
        ("undergo\tgo", {"underwent": ["undergo+V+Past"], "went": ["go+V+Past"]}),
        ("zip\ttie", {"unzip": ["Neg+zip+V+Inf"], "Zip": ["zip+V+Inf"]}),
    ],
)
def test_a_new_word_has_the_forms_of_its_model(entry, expected, fst, tmp_path):
    (tmp_path / "own.tsv").write_text(f"lemma\tlike\n{entry}\n")
    analyser = pickle.loads(pickle.dumps(Analyser.from_transducers([fst], lexicons=[tmp_path / "own.tsv"])))
    assert {word: [each.string for each in analyser.analyse(word)] for word in expected} == expected
    assert all(word in analyser.generate(each) for word, analyses in expected.items() for each in analyses)


def test_a_model_that_is_missing_or_does_not_fit_is_refused(fst, tmp_path, cli):
    (tmp_path / "own.tsv").write_text("fox\tbox\ndog\tbaby\ncat\tN\nfix\tbox+Pl\n")
    done = cli("analyse", "foxes", "--fst", fst, "--lexicon", tmp_path / "own.tsv")
    assert done.status == 2
    assert "own.tsv:2: 'dog' cannot inflect like 'baby', whose 'y' changes in 'babies'" in done.err
    assert "own.tsv:3: the transducer has no lemma 'N'" in done.err
    assert "own.tsv:4: the transducer has no lemma 'box+Pl'" in done.err


def test_an_edited_lexicon_reaches_the_bundle(fst, tmp_path, cli):
    for lemma in ("fox", "lynx"):
        (tmp_path / "own.tsv").write_text(f"{lemma}\tbox+N\n")
        cli("export", "--fst", fst, "--lexicon", tmp_path / "own.tsv", "-o", tmp_path / "b")
        assert f"'{lemma}'" in cli("parse", "-g", tmp_path / "b/grammar.lfg", f"{lemma}es").out
