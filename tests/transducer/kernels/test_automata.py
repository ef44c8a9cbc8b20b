"""The compiler's algorithms, against what sets of strings say that they must give."""

import itertools
import os
import shutil
import subprocess
import sys
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

import xle_bridge
from xle_bridge.transducer.cascade import OTHER, Rewriter, compose
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.operations import minimise, trim

STATES = 5
states = st.integers(0, STATES - 1)
arcs = st.tuples(st.sampled_from(["", "a", "b"]), states).map(lambda arc: (arc[0], *arc))
acceptors = st.builds(
    Network.of, st.lists(st.lists(arcs, max_size=4), min_size=STATES, max_size=STATES), st.sets(states)
)


def language(network, start=0, longest=6):
    reached = {(start, "")}
    waiting = list(reached)
    while waiting:
        state, word = waiting.pop()
        for letter, _, target in network.arcs[state]:
            if len(word + letter) <= longest and (target, word + letter) not in reached:
                reached.add((target, word + letter))
                waiting.append((target, word + letter))
    return frozenset(word for state, word in reached if state in network.finals)


@given(acceptors)
def test_a_minimal_network_keeps_the_language_and_has_no_two_states_alike(network):
    minimal = minimise(network)
    assert language(minimal) == language(network)
    for leaving in minimal.arcs:
        letters = [letter for letter, _, _ in leaving]
        assert letters == sorted(set(letters) - {""})
    count = len(minimal.arcs)
    assert len({language(minimal, state, min(count, 10)) for state in range(count)}) == count


@given(acceptors)
def test_every_state_of_a_trim_network_leads_to_a_final_one(network):
    trimmed = trim(network)
    assert language(trimmed) == language(network)
    assert all(language(trimmed, state) for state in range(1, len(trimmed.arcs)))


def rule(old, new, optional):
    """Replaces one letter by a string everywhere."""
    chain = [[("", letter, (index + 2) % len(new))] for index, letter in enumerate(new[1:])]
    change = (old, new[:1], 1 if chain else 0)
    kept = [(old, old, 0)] if optional else []
    others = [(letter, letter, 0) for letter in set(new) - {old}]
    return Rewriter(Network.of([[change, *kept, *others, (OTHER, OTHER, 0)], *chain], [0]))


changes = st.tuples(st.sampled_from("abc"), st.text("abc", max_size=2), st.booleans())


@given(st.sets(st.text("abcd", max_size=3), max_size=5), st.lists(changes, min_size=1, max_size=3))
def test_composing_applies_the_rules_in_order(words, series):
    # Rules for a letter that never comes make the series long enough to be cut into stages.
    rules = [each for change in series for each in (rule(*change), *[rule("z", "a", False)] * 6)]
    network = compose(Network.from_pairs((word, word) for word in words), rules)
    for word in words:
        forms = {word}
        for old, new, optional in series:
            choices = {old: [new, old] if optional else [new]}
            spellings = (itertools.product(*(choices.get(char, [char]) for char in form)) for form in forms)
            forms = set(map("".join, itertools.chain.from_iterable(spellings)))
        assert set(map("".join, Lookup(network, "down")(word))) == forms


def test_the_uncompiled_sources_build_the_same_transducer(make_pack, cli, tmp_path):
    pack = make_pack(
        {
            "nouns.meta": "classes=N\nrootLabels=+noun\nword = root + {(plural) | link -> root N}\n",
            "morphs.json": '{"plural": {"label": "+pl", "marker": "s"}, "link": {"marker": "-"}}',
            "lexicon/nouns.tsv": "fly\tN\nfox\tN\nbox\tN\nboy\tN\n",
            "orthography.foma": 'define Es [..] -> e || x "^" _ s ;\ndefine Ie y -> {ie} || l _ "^" s ;\n',
        }
    )
    assert cli("build", "-l", pack, "-o", tmp_path / "installed").status == 0
    ignored = shutil.ignore_patterns("*.so", "*.pyd", "__pycache__", "data")
    shutil.copytree(Path(xle_bridge.__file__).parent, tmp_path / "plain" / "xle_bridge", ignore=ignored)

    (tmp_path / "plain" / "fst").mkdir()

    def plain(*arguments):
        environment = os.environ | {"XLE_BRIDGE_CACHE": str(tmp_path / "cache"), "PYTHONPATH": ""}
        command = [sys.executable, "-m", "xle_bridge", *arguments]
        return subprocess.check_output(command, cwd=tmp_path / "plain", env=environment, text=True)

    assert "pure Python" in plain("--version")
    assert plain("generate", "-l", pack, "fly+noun+pl", "box+noun+pl").split() == ["flies", "boxes"]
    plain("build", "-l", pack, "-o", "out")
    assert (tmp_path / "plain/out/xx.fst").read_bytes() == (tmp_path / "installed/xx.fst").read_bytes()
