"""Networks keep their meaning on the way to pyfoma and back."""

import itertools
import pickle
import random

import pytest
from pyfoma import FST

from tests.fixtures.programs import needs
from xle_bridge import Analyser, InputError, Transducer
from xle_bridge.transducer.network import IDENTITY, Network

WORDS = ["".join(word) for size in range(4) for word in itertools.product("ab.z", repeat=size)]
THEIR_FLAGS = [
    f"[[$f{operator}{value}]]" for operator in ("=", "?=", "==", "!=") for value in ("x", "y", "{}", "$g")
]
THEIR_FLAGS += ["[[$f]]", "[[!$f]]", "[[$f=]]", "[[$g=x]]", "[[$g=y]]"]
OUR_FLAGS = [f"@{kind}.F.{value}@" for kind in "PNRDU" for value in "xy"] + ["@R.F@", "@D.F@", "@C.F@"]


def analyses(fst, word):
    return sorted({text.replace("\\.", ".") for text in fst.analyze(word)})


@pytest.mark.parametrize("seed", range(40))
def test_an_fst_from_pyfoma_gives_what_pyfoma_gives(seed):
    chance = random.Random(seed)

    def flag():
        return chance.choice(["'{}'", "'{}'", "'{}':''", "'':'{}'"]).format(chance.choice(THEIR_FLAGS))

    steps = (f"({flag()} a | {flag()} b:a | {flag()} {flag()} \\. | '[[$g=x]]' b)" for _ in range(3))
    fst = FST.re(" ".join(steps))
    ours = Transducer.from_pyfoma(fst)
    assert {word: ours.up(word) for word in WORDS} == {word: analyses(fst, word) for word in WORDS}
    assert {word: analyses(ours.to_pyfoma(), word) for word in WORDS} == {
        word: ours.up(word) for word in WORDS
    }


@pytest.mark.parametrize("seed", range(30))
def test_a_network_gives_the_same_in_pyfoma(seed):
    chance, arcs = random.Random(seed), []
    for state in range(0, 6, 2):
        flags = chance.sample(OUR_FLAGS, 2)
        arcs.append([("", "", state + 1), *((flag, flag, state + 1) for flag in flags)][seed % 2 :])
        arcs.append([("a", "b", state + 2), (".", ".", state + 2), (IDENTITY, IDENTITY, state + 2)])
    ours = Transducer(Network.of([*arcs, []], [2, 4, 6]))
    theirs = ours.to_pyfoma()
    assert {word: analyses(theirs, word) for word in WORDS} == {word: ours.up(word) for word in WORDS}


def test_weights_go_both_ways_and_into_att_text(tmp_path):
    fst = FST.re("f l y ('[N]':'' <2.0> | '[V]':'' <1.0>)")
    transducer = Transducer.from_pyfoma(fst)
    assert list(transducer.to_pyfoma().analyze("fly", weights=True)) == [("fly[V]", 1.0), ("fly[N]", 2.0)]
    transducer.save(tmp_path / "n.att")
    for source in (fst, transducer, tmp_path / "n.att"):
        analyser = pickle.loads(pickle.dumps(Analyser.from_transducers([source])))
        assert [each.string for each in analyser.analyse("fly")] == ["fly[V]", "fly[N]"]


@pytest.mark.parametrize("name", ["n.fst", "n.pl", "n.att"])
def test_a_saved_transducer_loads(name, tmp_path):
    Transducer.from_pyfoma(FST.re(".+ '[Pl]':s")).save(tmp_path / name)
    assert Transducer.load(tmp_path / name).down("dog[Pl]") == ["dogs"]


def test_what_is_no_fst_is_refused():
    with pytest.raises(InputError, match="not int"):
        Analyser.from_transducers([3])


@needs("dot")
def test_a_rule_and_a_small_network_are_drawn(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli("new", "xx").status == 0
    assert "m:n" in cli("draw", "-l", tmp_path / "xx", "Nasal", "--format", "dot").out
    assert "did you mean 'Nasal'" in cli("draw", "-l", tmp_path / "xx", "Nasl").err
    (tmp_path / "n.att").write_text("0 1 <n> a\n1\n")
    assert "&lt;n&gt;:a</text>" in cli("draw", "--fst", tmp_path / "n.att").out
    (tmp_path / "n.att").write_text("".join(f"{n} {n + 1} a a\n" for n in range(300)) + "300\n")
    assert "301 states and 300 arcs is too large" in cli("draw", "--fst", tmp_path / "n.att").err
