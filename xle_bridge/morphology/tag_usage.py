"""For each tag of a morphology, an example word and the number of paths that have it."""

from __future__ import annotations

import marshal
from collections import Counter, deque
from collections.abc import Iterator

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.memory import collector_paused
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.foreign.recutting import always_guesses
from xle_bridge.tags.drafting import Usage, draft_table
from xle_bridge.tags.table import TagTable
from xle_bridge.transducer.flags import NOTHING_SET, Settings, is_flag, obey
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Arc, Network

# Flags may let one way into a state through and block another, so a few are kept.
_WAYS_INTO_A_STATE = 4
_TRIES_FOR_A_TAG = 200
_STEPS_TO_AN_END = 2000


def draft_for(analyser: Analyser) -> TagTable:
    """A draft tag table for a morphology, in which each row has an example and a count of paths."""
    # The export marks a guesser's analyses with this tag, where the guesser has none of its own.
    is_unmarked = not all(map(always_guesses, analyser.raw_networks(True)))
    usage = ({GUESS_TAG: Usage("", "", 0, False)} if is_unmarked else {}) | tag_usage(analyser)
    return draft_table(usage, usage)


def tag_usage(analyser: Analyser) -> dict[str, Usage]:
    """Each tag's example and count of paths."""
    key = content_key([source_key(__name__), analyser.key])
    stored = marshal.loads(cached("tag-usage", key, lambda: marshal.dumps(_usage(analyser))))
    return {tag: Usage(*fields) for tag, fields in stored.items()}


@collector_paused()
def _usage(analyser: Analyser) -> dict[str, tuple[str, str, int, bool]]:
    tags = analyser.all_tags()
    examples: dict[str, tuple[str, str]] = {}
    counts, inexact = Counter[str](), set[str]()
    for network in (*analyser.raw_networks(False), *analyser.raw_networks(True)):
        arcs = list(network.arcs)
        inexact |= _count_paths(network, arcs, tags & network.alphabet, counts)
        wanted = dict.fromkeys(tags & network.alphabet - examples.keys(), _TRIES_FOR_A_TAG)
        for tag, word in _candidates(network, arcs, wanted):
            for reading in analyser.analyse(word, unlikely=True):
                if tag in reading.tags and wanted.pop(tag, None) is not None:
                    examples[tag] = (word, reading.string)
    return {tag: (*examples.get(tag, ("", "")), counts[tag], tag not in inexact) for tag in tags}


def _count_paths(network: Network, arcs: list[list[Arc]], tags: set[str], counts: Counter[str]) -> set[str]:
    """Add how often paths pass each tag, leaving loops out. Return the tags for which that is not exact."""
    order = _reverse_postorder(arcs)
    rank = dict(zip(order, range(len(order)), strict=True))
    bits = {tag: 1 << number for number, tag in enumerate(tags)}
    onward, later_tags, repeated = list(network.is_final), [0] * len(arcs), 0
    is_exact = not any(map(is_flag, network.alphabet))
    for state in reversed(order):
        for upper, _, target in arcs[state]:
            if rank[target] > rank[state]:
                onward[state] += onward[target]
                repeated |= later_tags[target] & bits.get(upper, 0)
                later_tags[state] |= later_tags[target] | bits.get(upper, 0)
            else:
                is_exact = False
    before = [1] + [0] * len(arcs)
    for state in order:
        for upper, _, target in arcs[state]:
            if upper in bits:
                counts[upper] += before[state] * max(onward[target], 1)
            if rank[target] > rank[state]:
                before[target] += before[state]
    return {tag for tag, bit in bits.items() if repeated & bit or not is_exact}


def _reverse_postorder(arcs: list[list[Arc]]) -> list[int]:
    """The states in an order in which only the arcs that close loops lead back."""
    order, seen, path = [], {0}, [(0, iter(arcs[0]))]
    while path:
        for _, _, target in path[-1][1]:
            if target not in seen:
                seen.add(target)
                path.append((target, iter(arcs[target])))
                break
        else:
            order.append(path.pop()[0])
    return order[::-1]


def _candidates(network: Network, arcs: list[list[Arc]], wanted: dict[str, int]) -> Iterator[tuple[str, str]]:
    """Short words for the tags in `wanted`, which has the tries left for each and may shrink meanwhile."""
    any_letter = next((letter for letter in "xyzqжξ" if letter not in network.alphabet), "¤")
    spelled = {IDENTITY: any_letter, UNKNOWN: any_letter} | dict.fromkeys(
        filter(is_flag, network.alphabet), ""
    )
    distances = _distances_to_end(network, arcs)

    def ending(start: int, settings: Settings) -> str | None:
        waiting, seen = [(start, settings, "")], {(start, settings)}
        while waiting and len(seen) < _STEPS_TO_AN_END:
            state, before, letters = waiting.pop()
            if network.is_final[state]:
                return letters
            for _, lower, target in sorted(arcs[state], key=lambda arc: -distances[arc[2]]):
                if (after := obey(before, lower)) is not None and (target, after) not in seen:
                    seen.add((target, after))
                    waiting.append((target, after, letters + spelled.get(lower, lower)))
        return None

    ways: dict[int, set[Settings]] = {}
    queue = deque([(0, NOTHING_SET, "")])
    while queue and wanted:
        state, before, letters = queue.popleft()
        for upper, lower, target in arcs[state]:
            if (after := obey(before, lower)) is None:
                continue
            word = letters + spelled.get(lower, lower)
            if wanted.get(upper):
                wanted[upper] -= 1
                if (rest := ending(target, after)) is not None:
                    yield upper, word + rest
            if len(known := ways.setdefault(target, set())) < _WAYS_INTO_A_STATE and after not in known:
                known.add(after)
                queue.append((target, after, word))


def _distances_to_end(network: Network, arcs: list[list[Arc]]) -> list[int]:
    sources: list[list[int]] = [[] for _ in arcs]
    for source, outgoing in enumerate(arcs):
        for _, _, target in outgoing:
            sources[target].append(source)
    distances, states = [0 if final else len(arcs) for final in network.is_final], sorted(network.finals)
    for state in states:
        for source in sources[state]:
            if distances[source] > distances[state] + 1:
                distances[source] = distances[state] + 1
                states.append(source)
    return distances
