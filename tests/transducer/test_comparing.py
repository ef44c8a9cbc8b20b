import itertools
import random
from collections import Counter

import pytest

from xle_bridge.transducer import comparing
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.comparing import differences
from xle_bridge.transducer.flags import NOTHING_SET, obey
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network

UPPERS = ["", "a", "b", "+", "N", "+N", "+Na", "ab"]
LOWERS = ["", "a", "b"]
LONGEST = 6


@pytest.fixture(autouse=True)
def give_up_early(monkeypatch):
    monkeypatch.setattr(comparing, "_LEAST_STEPS", 5000)
    monkeypatch.setattr(comparing, "MOST_TRIED", 40)


def paths(network, others="", longest=LONGEST):
    """How many paths each short pair has, found by walking them all. Wildcards stand for `others`."""
    others = [char for char in others if char not in network.alphabet]
    found, waiting = Counter(), [(0, "", "")]
    while waiting:
        state, above, below = waiting.pop()
        found[above, below] += state in network.finals
        for upper, lower, target in network.arcs[state]:
            if upper == IDENTITY:
                labels = [(char, char) for char in others]
            else:
                sides = (others if symbol == UNKNOWN else [symbol] for symbol in (upper, lower))
                labels = [
                    pair
                    for pair in itertools.product(*sides)
                    if UNKNOWN not in (upper, lower) or pair[0] != pair[1]
                ]
            waiting += [
                (target, above + high, below + low)
                for high, low in labels
                if len(above + high + below + low) <= longest
            ]
    return +found


def random_network(rng, *, loops, wildcards=False):
    labels = [label for label in itertools.product(UPPERS, LOWERS) if any(label)]
    labels += [(IDENTITY, IDENTITY), (UNKNOWN, "a"), ("", UNKNOWN), (UNKNOWN, UNKNOWN)] * 2 * wildcards
    size = rng.randint(2, 5)
    arcs = [
        [(*rng.choice(labels), rng.choice(targets)) for _ in range(rng.randint(0, 3)) if targets]
        for targets in (range(0 if loops else state + 1, size) for state in range(size))
    ]
    return Network.of(arcs, [state for state in range(size) if rng.random() < 0.5])


def realigned(rng, network):
    """The same pairs, with some arcs taken apart and some symbols spelled out."""
    arcs = [[] for _ in network.arcs]
    for source, upper, lower, target in network.all_arcs():
        steps = [(upper, lower)]
        if upper != IDENTITY and UNKNOWN not in (upper, lower) and rng.random() < 0.6:
            steps = [(part, "") for part in rng.choice([upper, [upper]]) if part]
            if lower:
                steps.insert(rng.randint(0, len(steps)), ("", lower))
        for step in steps[:-1]:
            arcs[source].append((*step, len(arcs)))
            source = len(arcs)
            arcs.append([])
        arcs[source].append((*steps[-1], target))
    return Network.of(arcs, network.finals, network.alphabet)


def related_networks(rng, **kind):
    shared = random_network(rng, **kind)
    return [union([realigned(rng, shared), random_network(rng, **kind)]) for _ in range(2)]


def test_without_loops_the_difference_is_that_of_the_listed_pairs():
    rng, sizes = random.Random(1), 0
    for _ in range(200):
        old, new = related_networks(rng, loops=False)
        before, after = (paths(network, longest=99).keys() for network in (old, new))
        for found, wanted in zip(differences([old], [new]), (before - after, after - before), strict=True):
            assert found.is_exact
            assert paths(found.pairs, longest=99) == Counter(wanted)
            sizes += len(wanted)
    assert sizes > 500


@pytest.mark.parametrize("wildcards", [False, True])
def test_with_loops_every_pair_is_true_and_an_exact_result_has_them_all(wildcards):
    rng, exact = random.Random(2), Counter()
    longest = 4 if wildcards else LONGEST
    for _ in range(80):
        old, new = ([random_network(rng, loops=True, wildcards=wildcards)] for _ in range(2))
        if rng.random() < 0.5:
            new.append(realigned(rng, old[0]))
        lost, gained = differences(old, new)
        known = {char for network in (*old, *new) for symbol in network.alphabet for char in symbol}
        others = sorted(known | lost.stand_ins)
        before, after = (
            {pair for each in side for pair in paths(each, others, longest)} for side in (old, new)
        )
        for found, wanted in ((lost, before - after), (gained, after - before)):
            listed = paths(found.pairs, longest=longest)
            assert listed == Counter(wanted) if found.is_exact else listed.keys() <= wanted
            exact[found.is_exact] += 1
    assert exact[True] > 4 * exact[False]


def test_another_alignment_and_other_symbols_are_no_difference_even_in_a_loop():
    old = Network.of([[("a", "x", 1)], [("+Pl", "s", 0)]], [0])
    new = Network.of([[("", "x", 1)], [("a", "s", 2)], [("+", "", 3)], [("P", "", 4)], [("l", "", 0)]], [0])
    assert [(each.is_exact, paths(each.pairs, longest=30)) for each in differences([old], [new])] == [
        (True, {})
    ] * 2


def test_alignments_that_drift_apart_are_never_called_proved():
    upper_first = Network.of([[("a", "", 0), ("", "b", 1)], [("", "b", 1)]], [0, 1])
    lower_first = Network.of([[("", "b", 0), ("a", "", 1)], [("a", "", 1)]], [0, 1])
    for found in differences([upper_first], [lower_first]):
        assert not found.is_exact
        assert not found.pairs.finals


def test_a_side_without_networks_has_no_pairs():
    lost, gained = differences([], [Network.from_pairs([("ab", "c")])])
    assert (paths(lost.pairs), paths(gained.pairs)) == ({}, {("ab", "c"): 1})


def test_flags_are_obeyed_on_both_sides():
    rng, sizes = random.Random(4), 0
    flags = [f"@{operator}.F.{value}@" for operator in "PRDU" for value in "ab"]

    def flagged(network):
        arcs = [
            [
                (flag, flag, arc[2]) if flag else arc
                for arc in outgoing
                for flag in [rng.choice([*flags, *[""] * 12])]
            ]
            for outgoing in network.arcs
        ]
        return Network.of(arcs, network.finals)

    def allowed(network, state=0, settings=NOTHING_SET, pair=("", "")):
        if state in network.finals:
            yield pair
        for upper, lower, target in network.arcs[state]:
            if (after := obey(settings, lower)) is not None:
                longer = pair if lower in flags else (pair[0] + upper, pair[1] + lower)
                yield from allowed(network, target, after, longer)

    for _ in range(100):
        shared = flagged(random_network(rng, loops=False))
        old, new = (union([shared, flagged(each)]) for each in related_networks(rng, loops=False))
        before, after = set(allowed(old)), set(allowed(new))
        lost, gained = differences([old], [new])
        assert paths(lost.pairs, longest=99) == Counter(before - after)
        assert paths(gained.pairs, longest=99) == Counter(after - before)
        sizes += len(before ^ after)
    assert sizes > 200
