"""The lookup kernel: compiled, uncompiled and flookup agree, and damage does no harm."""

import functools
import importlib.util
import itertools
import pickle
import random
import shutil
import subprocess
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xle_bridge import InputError
from xle_bridge.files.sections import join_sections, split_sections
from xle_bridge.transducer import packed
from xle_bridge.transducer.flags import eliminate_flags
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.kernels import search as kernel
from xle_bridge.transducer.lookup import Lookup, kernel_name
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network

# "a" and "\x7f" share a bit of the masks. The letters take from one to four bytes in UTF-8.
LETTERS = ["a", "\x7f", "é", "ம", "𑀓"]
FLAGS = [f"@{kind}.F.{value}@" for kind in "PNRDU" for value in "xy"] + ["@R.F@", "@D.F@", "@C.F@"]
WORDS = ["".join(word) for size in range(4) for word in itertools.product("aம\x7fz", repeat=size)] + ["é𑀓"]
labels = st.one_of(
    st.tuples(st.sampled_from([*LETTERS, "", "+Pl"]), st.sampled_from([*LETTERS, "a", "ம", ""])),
    st.sampled_from([(IDENTITY, IDENTITY), (UNKNOWN, UNKNOWN), ("a", UNKNOWN), (UNKNOWN, "a"), ("", "")]),
    st.sampled_from(FLAGS).map(lambda flag: (flag, flag)),
)


@st.composite
def networks(draw, empty_loops):
    """`empty_loops` is "any", "silent" for those that write nothing, or "none"."""
    count = draw(st.integers(1, 6))
    states = st.integers(0, count - 1)
    arcs = [[] for _ in range(count)]
    for source, (upper, lower), target in draw(
        st.lists(st.tuples(states, labels, states), min_size=3, max_size=16)
    ):
        if empty_loops == "silent" and not lower:
            upper = ""
        if empty_loops != "none" or target > source or (lower and lower not in FLAGS):
            arcs[source].append((upper, lower, target))
    return Network.of(arcs, draw(st.sets(states, min_size=1)), LETTERS)


@functools.cache
def source_kernel(**constants):
    """The kernel as plain Python, whether or not it has been compiled."""
    spec = importlib.util.spec_from_file_location("kernel", Path(kernel.__file__).with_name("search.py"))
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    vars(module).update(constants)
    return module


def uncompiled(network, direction="up", **constants):
    module = source_kernel(**constants)
    network = Network(network.labels, network.arrays, network.alphabet)
    with mock.patch.multiple("xle_bridge.transducer.lookup", Walker=module.Walker, lay_out=module.lay_out):
        lookup = Lookup(network, direction)
        assert type(lookup.walker) is module.Walker
        return lookup, packed.dumps(network)


def strings(lookup):
    return {(word, "".join(symbols)) for word in WORDS for symbols in lookup(word)}


@pytest.mark.skipif(kernel_name() != "compiled", reason="the kernel is not compiled")
@given(networks("any"), st.sampled_from(["up", "down"]))
def test_compiled_and_uncompiled_give_the_same_in_the_same_order(network, direction):
    compiled, (plain, data) = Lookup(network, direction), uncompiled(network, direction)
    assert data == packed.dumps(network)
    for word in [*WORDS[::3], "+Pl", "a+Pla"]:
        assert compiled(word, 50) == plain(word, 50)


@pytest.mark.skipif(not shutil.which("flookup"), reason="needs Foma")
@settings(max_examples=150)
@given(network=networks("none"))
def test_the_results_are_flookups(network, tmp_path_factory):
    path = tmp_path_factory.getbasetemp() / "random.fst"
    foma.dump(network, path)
    done = subprocess.run(
        ["flookup", path], input="\n".join(WORDS) + "\n", capture_output=True, encoding="utf-8"
    )
    rows = (tuple(line.split("\t")) for line in done.stdout.split("\n") if line)
    # flookup has its own way of printing an unknown symbol.
    theirs = {(word, result.replace(UNKNOWN, "?")) for word, result in rows if result != "+?"}
    assert strings(Lookup(network)) == theirs


def all_results(network):
    """By the definition: the closure of (state, letters read, output), which is finite for silent loops."""
    network, found = eliminate_flags(network), set()
    for word in WORDS:
        reached, waiting = set(), [(0, 0, "")]
        while waiting:
            if (item := waiting.pop()) in reached:
                continue
            reached.add(item)
            state, position, output = item
            letter = word[position : position + 1]
            for upper, lower, target in network.arcs[state]:
                written = {IDENTITY: letter, UNKNOWN: "?"}.get(upper, upper)
                if lower in ("", letter) or (letter == "z" and lower in (IDENTITY, UNKNOWN)):
                    waiting.append((target, position + bool(lower), output + written))
        found |= {(word, out) for state, end, out in reached if end == len(word) and state in network.finals}
    return found


@given(networks("silent"))
def test_loops_that_read_and_write_nothing_lose_no_result(network):
    expected = all_results(network)
    assert strings(Lookup(network)) == expected
    assert strings(uncompiled(network, _CAREFREE_STEPS=0)[0]) == expected


@given(networks("any"))
def test_loops_that_write_do_not_change_which_words_are_accepted(network):
    silent = [[(upper if lower else "", lower, to) for upper, lower, to in arcs] for arcs in network.arcs]
    accepted = {word for word, _ in all_results(Network.of(silent, network.finals, network.alphabet))}
    lookup = Lookup(network)
    assert {word for word in WORDS if lookup(word, 1)} == accepted


def test_exponentially_many_dead_ends_do_not_hide_a_result():
    right = [("", "a", 1), ("!", "b", 3)]
    wrong = [("x", "a", 2), ("y", "a", 2), ("", "b", 4)]
    network = Network.of(
        [[("", "", 1), ("", "", 2)], right, wrong, [("", "b", 3)], [("", "b", 5)], []], [3, 5]
    )
    assert Lookup(network)("a" * 200 + "bbb") == [("!",)]


def test_exponentially_many_paths_for_one_result_give_it_once():
    diamonds = [[("", "", state + 1), ("", "", state + 1)] for state in range(60)]
    lookup = Lookup(Network.of([[("b", "a", 61), *diamonds[0]], *diamonds[1:], [("c", "a", 61)], []], [61]))
    assert sorted(lookup("a")) == [("b",), ("c",)]


def test_exponentially_many_results_stop_at_the_limit():
    choices = [[("x", "", state + 1), ("y", "", state + 1)] for state in range(40)]
    assert len(set(Lookup(Network.of([*choices, []], [40]))("", 500))) == 500


def test_a_long_word_outgrows_the_buffers():
    lookup = Lookup(
        Network.of([[("+Long", "a", 0), ("x", "a", 1), (IDENTITY, IDENTITY, 0)], [("", "b", 0)]], [0])
    )
    assert lookup("a𑀓" * 5000) == [("+Long", "𑀓") * 5000]
    assert lookup("a\0") == []


def test_a_lookup_pickles():
    network = packed.loads(packed.dumps(Network.from_pairs([("ab", "c")])))
    assert pickle.loads(pickle.dumps(Lookup(network)))("c") == [("a", "b")]


SOUND = packed.dumps(
    Network.of(
        [[("+Pl", "a", 1), (IDENTITY, IDENTITY, 0), (FLAGS[0], FLAGS[0], 1)], [("ம", "", 0), ("a", "aa", 1)]],
        [1],
    )
)


def test_a_network_that_is_cut_short_is_refused():
    for size in range(len(SOUND)):
        with pytest.raises(InputError, match="damaged"):
            packed.loads(SOUND[:size])


def test_damaged_arrays_end_in_an_error_or_in_results_but_never_in_a_crash():
    chance, refused = random.Random(1), 0
    for _ in range(400):
        sections = [bytearray(section) for section in split_sections(SOUND)]
        for section in chance.sample(sections[-3:-1], 1):
            section[chance.randrange(len(section))] = chance.choice([0, 1, 0x7F, 0xFF, chance.randrange(256)])
        lookup = Lookup(packed.loads(join_sections(sections)))
        try:
            for word in ("a", "aaa", "za"):
                lookup.walker.paths(word, 3)
        except InputError as error:
            refused += "damaged" in str(error)
    assert refused > 40
