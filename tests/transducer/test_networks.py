import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge import InputError
from xle_bridge.transducer import packed
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import IDENTITY, Network
from xle_bridge.transducer.operations import minimise, transduce

pair_lists = st.lists(
    st.tuples(
        st.lists(st.sampled_from(["a", "b", " ", "+Pl"]), max_size=4).map(tuple), st.text("ab", max_size=3)
    )
)


@given(pair_lists)
def test_minimising_and_saving_keep_the_pairs(pairs):
    network = minimise(Network.from_pairs(pairs))
    for copy in (network, *foma.loads(foma.dumps(network)), packed.loads(packed.dumps(network))):
        for word in {"", "a", "ab", *(lower for _, lower in pairs)}:
            assert set(Lookup(copy)(word)) == {upper for upper, lower in pairs if lower == word}


def test_minimising_merges_shared_endings_and_unrolled_loops():
    assert (
        len(minimise(Network.from_pairs((word, word) for word in ["cat", "cats", "rat", "rats"])).arcs) == 5
    )
    assert len(minimise(Network.of([[("a", "a", 1)], [("a", "a", 0)]], [0, 1])).arcs) == 1


def test_lookup_runs_both_ways_and_copies_unknown_symbols():
    network = Network.of([[(IDENTITY, IDENTITY, 0), ("+Pl", "s", 1)], []], [1])
    assert Lookup(network)("மஞs") == [("ம", "ஞ", "+Pl")]
    assert Lookup(network, "down")("x+Pl") == [("x", "s")]
    assert Lookup(network)("ss") == []


def test_lookup_ends_on_a_loop_that_reads_nothing():
    assert Lookup(Network.of([[("x", "", 0), ("a", "a", 1)], []], [1]))("a") == [("a",)]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"hello", "not a Foma transducer"),
        (foma.dumps(Network.from_pairs([("a", "b")]))[:-12], "damaged"),
        (gzip.compress(b"hello", mtime=0), "holds no Foma transducer"),
        ((40).to_bytes(4, "big") + bytes(36), "Xerox binary"),
    ],
)
def test_other_files_are_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        foma.loads(data)


def test_a_state_machine_may_write_many_new_labels():
    def step(count, upper, lower):
        return [([(f"{upper}{count}.{n}", lower)], count + 1) for n in range(1500)] if count < 2 else []

    counted = transduce(
        Network.of([[("a", "b", 0)]], [0]), 0, step, lambda count: [[("+End", "")]] * (count == 1)
    )
    assert sorted(Lookup(counted)("b")) == sorted((f"a0.{n}", "+End") for n in range(1500))
    assert Lookup(counted)("bb") == []
