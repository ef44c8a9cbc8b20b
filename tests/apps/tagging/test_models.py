import gzip
import itertools
import json
import math
import pickle

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from xle_bridge import Analyser
from xle_bridge.apps.tagging.crf import Crf, Fitter
from xle_bridge.apps.tagging.model import Model
from xle_bridge.apps.tagging.tagger import Tagger
from xle_bridge.errors import InputError

CRF = Crf(["A", "B"], [[0.5, -1.0], [2.0, 0.1]], {"x": [(0, 1.0)], "y": [(0, -0.3), (1, 0.7)]})
DATA = Model("xx", True, CRF, CRF, {"choice": 1.0}, {}).dumps()


@given(st.lists(st.lists(st.sampled_from("xyz"), max_size=2), max_size=5))
def test_marginals_are_the_sums_over_all_paths(sentence):
    def mass(path):
        own = sum(
            dict(CRF.weights.get(f, ())).get(label, 0)
            for label, row in zip(path, sentence, strict=True)
            for f in row
        )
        return math.exp(own + sum(CRF.transitions[a][b] for a, b in itertools.pairwise(path)))

    paths = {path: mass(path) for path in itertools.product((0, 1), repeat=len(sentence))}
    expected = [
        sum(m for path, m in paths.items() if path[i]) / sum(paths.values()) for i in range(len(sentence))
    ]
    assert [row[1] for row in CRF.marginals(sentence)] == pytest.approx(expected)


def test_fitting_learns_the_previous_tag_and_takes_any_names():
    odd = "a --> b: 1\n\0"
    fitter = Fitter()
    for _ in range(10):
        fitter.add([[odd], ["same"]], ["A:", "B"])
        fitter.add([["other"], ["same"]], ["C", "D"])
    crf = fitter.fit()
    for first, labels in ((odd, ["A:", "B"]), ("other", ["C", "D"])):
        assert [crf.labels[row.index(max(row))] for row in crf.marginals([[first], ["same"]])] == labels


def test_every_cut_is_refused_and_no_changed_byte_changes_the_model():
    for index in range(len(DATA)):
        with pytest.raises(InputError):
            Model.loads(DATA[:index], "m")
        changed = DATA[:index] + bytes([DATA[index] ^ 0x55]) + DATA[index + 1 :]
        if not 4 <= index < 10:  # gzip's time and system fields say nothing of the content
            with pytest.raises(InputError):
                Model.loads(changed, "m")


def edited(**changes):
    """A key of the model, or of its tags' field."""
    content = json.loads(gzip.decompress(DATA))
    for key, value in changes.items():
        (content if key in content else content["tags"])[key] = value
    return json.dumps(content).encode()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (pickle.dumps({"format": "xle-bridge tagger"}), "no tagger model"),
        (b"lCRF" + bytes(60), "no tagger model"),
        (b"[" * 100_000, "no tagger model"),
        (edited(version=2), "version 2; upgrade"),
        (edited(labels=["A", "B\tC"]), "damaged"),
        (edited(transitions=[[0.0], [0.0]]), "damaged"),
        (edited(weights={"x": [[2, 1.0]]}), "damaged"),
        (edited(weights={"x": [[0, math.nan]]}), "damaged"),
        (edited(universal={"A": "NOUN"}), "damaged"),
    ],
    ids=range(9),
)
def test_refusals(data, message):
    with pytest.raises(InputError, match=message):
        Model.loads(data, "m")


_json = st.recursive(
    st.none() | st.integers(-2, 2) | st.floats() | st.text("AB", max_size=2),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text("AB", max_size=1), inner, max_size=2),
    max_leaves=5,
)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=150)
@given(st.sampled_from([*json.loads(gzip.decompress(DATA)), "labels", "transitions", "weights"]), _json)
def test_an_edited_model_is_refused_or_works(bare_pack, key, value):
    try:
        model = Model.loads(edited(**{key: value}), "m")
    except InputError:
        return
    assert len(Tagger(Analyser.load(bare_pack)).using(model).tag_words(["the", "fish"])) == 2


def test_a_model_of_another_language(tamil, tmp_path):
    (tmp_path / "m").write_bytes(DATA)
    with pytest.raises(InputError, match="for the language 'xx', not 'ta'"):
        Tagger(tamil, tmp_path / "m")


def test_the_packs_model_follows_its_sentences(pack):
    def tags():
        return [word.upos for word in Tagger(Analyser.load(pack)).tag_words(["the", "dog"])]

    assert tags() == ["DET", "NOUN"]
    path = pack / "tagging/sentences/simple.txt"
    path.write_text(path.read_text().replace("/DET", "/ADJ"))
    assert tags() == ["ADJ", "NOUN"]
