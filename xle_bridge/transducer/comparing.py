"""The pairs of strings that one transducer has and another lacks.

For transducers with loops that is undecidable in general, since they may align the same pair ever further
apart. It is decided here wherever their alignments stay close, and the result says when they did not.
"""

from __future__ import annotations

import contextlib
import itertools
from collections.abc import Sequence
from typing import NamedTuple

from xle_bridge.limits import LimitError
from xle_bridge.transducer.combining import union, widen
from xle_bridge.transducer.counting import automaton_of, is_empty, shortest_paths
from xle_bridge.transducer.flags import eliminate_flags, is_flag
from xle_bridge.transducer.kernels.alignment import MATCHED, UNDECIDED, Matcher, Texts
from xle_bridge.transducer.kernels.automata import Automaton, determinise, mapped, trim
from xle_bridge.transducer.kernels.containers import Ints, ints_of
from xle_bridge.transducer.kernels.paths import ending_at, filtered
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Label, Network

# In characters. A shorter delay is tried when a longer one takes too many steps.
_DELAYS = (300, 24, 3)
_LEAST_STEPS, _STEPS_FOR_AN_ARC, _MOST_STEPS = 2_000_000, 50, 30_000_000
# Of the paths that are left undecided, this many of the shortest are tried one by one.
MOST_TRIED = 2000
_NOTHING = Network.of([[]], [])


class Difference(NamedTuple):
    """`pairs` has one path for each pair. Unless it `is_exact`, it may lack pairs, or have some twice.

    `stand_ins` are two characters that neither side knows, and stand for all such characters.
    """

    pairs: Network
    is_exact: bool
    stand_ins: frozenset[str]


def differences(old: Sequence[Network], new: Sequence[Network]) -> tuple[Difference, Difference]:
    """The pairs that only the old networks have, and those that only the new ones have.

    Pairs are compared as strings, however they are cut into symbols. Flag diacritics are obeyed.
    """
    symbols = {symbol for network in (*old, *new) for symbol in network.alphabet}
    flags = set(filter(is_flag, symbols))
    characters = {char for symbol in symbols - flags for char in symbol}
    letters = (char for char in map(chr, itertools.count(ord("a"))) if char.isalpha())
    stand_ins = frozenset(itertools.islice((char for char in letters if char not in characters), 2))
    networks = [_concrete(side, characters | stand_ins) for side in (old, new)]
    used = {label for network in networks for label in network.labels}
    # Compiling one flag away leaves the other symbol of its label.
    labels = sorted(used.union(*(((upper, EPSILON), (EPSILON, lower)) for upper, lower in used if flags)))
    first, second = (_renumbered(network, labels) for network in networks)

    def difference(own: Automaton, other: Automaton) -> Difference:
        pairs, is_exact = _only_in(own, other, labels)
        return Difference(Network.from_automaton(pairs, labels), is_exact, stand_ins)

    return difference(first, second), difference(second, first)


def _concrete(networks: Sequence[Network], characters: set[str]) -> Network:
    """One network, in which "any other symbol" is spelled out as these characters."""
    network = union([widen(each, characters) for each in networks or [_NOTHING]])
    wildcards = {IDENTITY, UNKNOWN}
    if not any(map(wildcards.intersection, network.labels)):
        return network
    arcs = ([arc for arc in outgoing if wildcards.isdisjoint(arc)] for outgoing in network.arcs)
    return Network.of(arcs, network.finals)


def _renumbered(network: Network, labels: Sequence[Label]) -> Automaton:
    numbers = {label: number for number, label in enumerate(labels)}
    automaton = network.automaton()
    automaton.labels = mapped(automaton.labels, ints_of([numbers[label] for label in network.labels]))
    return determinise(trim(automaton))


def _only_in(own: Automaton, other: Automaton, labels: Sequence[Label]) -> tuple[Automaton, bool]:
    def without(paths: Automaton, unwanted: Automaton) -> Automaton:
        return (
            paths
            if is_empty(unwanted)
            else trim(filtered(paths, ints_of(range(len(labels))), unwanted, False))
        )

    # Most paths are in both with the very same labels, and those go cheaply.
    found = without(own, other)
    if any(is_flag(symbol) for label in labels for symbol in label):
        # A whole network may have too many flags to compile away, where the changed part has few.
        found = _without_flags(found, labels)
        other = _without_flags(_with_words_of(other, found, labels), labels)
    if is_empty(found):
        return found, True
    matched, undecided = _match(found, other, labels)
    tried = list(itertools.islice(shortest_paths(undecided), MOST_TRIED + 1))
    is_exact = len(tried) <= MOST_TRIED
    if tried:
        sample = automaton_of(tried)
        also_matched, still_undecided = _match(sample, other, labels)
        is_exact &= is_empty(still_undecided)
        undecided = without(undecided, without(without(sample, also_matched), still_undecided))
    found = without(without(found, matched), undecided)
    repeated, undecided = _match(found, None, labels)
    return without(found, repeated), is_exact and is_empty(undecided)


def _without_flags(automaton: Automaton, labels: Sequence[Label]) -> Automaton:
    return _renumbered(eliminate_flags(Network.from_automaton(automaton, labels)).compacted(), labels)


def _with_words_of(automaton: Automaton, other: Automaton, labels: Sequence[Label]) -> Automaton:
    """The paths whose lower side `other` has too; or all of them, if a lower symbol is more than a letter."""
    letters = [EPSILON if is_flag(lower) else lower for _, lower in labels]
    if max(map(len, letters)) > 1:
        return automaton
    numbers = {letter: number for number, letter in enumerate(sorted(set(letters)))}
    keys = ints_of([numbers[letter] for letter in letters])
    return trim(filtered(automaton, keys, determinise(ending_at(other, keys)), True))


def _match(
    automaton: Automaton, other: Automaton | None, labels: Sequence[Label]
) -> tuple[Automaton, Automaton]:
    """The paths whose pair `other` has, or without it an earlier path; and those left undecided."""
    arcs = automaton.labels.size + (other.labels.size if other else 0)
    most_steps = min(_LEAST_STEPS + _STEPS_FOR_AN_ARC * arcs, _MOST_STEPS)
    for delay in _DELAYS:
        with contextlib.suppress(LimitError):
            result = Matcher(automaton, other, *_texts(labels)).run(delay, most_steps)
            return _ending_in(result, MATCHED), _ending_in(result, UNDECIDED)
    return automaton_of([]), automaton


def _texts(labels: Sequence[Label]) -> tuple[Texts, Ints]:
    texts, characters, sides = Texts(), {EPSILON: 0}, []
    for symbol in itertools.chain.from_iterable(labels):
        text = 0
        for char in reversed(symbol):
            text = texts.prefixed(characters.setdefault(char, len(characters)), text)
        sides.append(text)
    return texts, ints_of(sides)


def _ending_in(result: Automaton, outcome: int) -> Automaton:
    copy = Automaton()
    copy.offsets, copy.labels, copy.targets = result.offsets, result.labels, result.targets
    copy.finals = mapped(result.finals, ints_of([each == outcome for each in (0, MATCHED, UNDECIDED)]))
    return trim(copy)
