"""The orders in which a network emits stems and tags.

As in XLE, a symbol of several characters is a tag, and a run of single characters is a stem.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.limits import LimitError
from xle_bridge.transducer import packed
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Network
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.rewriting import Symbols, is_tag, rewrite, rewrite_analyses

# No tag is a single character, so this cannot be taken for one.
STEM = "…"
_ANY_CHARACTER = "x"


class Example(NamedTuple):
    word: str
    analysis: str


class _StemReducer:
    """Writes `STEM` for the first character of a stem, and nothing for the others."""

    start = False

    def step(self, in_stem: bool, symbol: str) -> list[tuple[Symbols, bool]]:
        return [((symbol,), False) if is_tag(symbol) else (() if in_stem else (STEM,), True)]

    def finish(self, in_stem: bool) -> list[Symbols]:
        return [()]


def order_of(symbols: Iterable[str]) -> Symbols:
    """An analysis with each stem reduced to `STEM`."""
    return rewrite(_StemReducer(), symbols)[0]


def tag_orders(network: Network) -> Network:
    """The minimal automaton of the network's analyses, with each stem reduced to `STEM`."""
    try:
        return _orders(network)
    except LimitError:
        # This takes a pass more, but while the letters still tell stems apart the sets of states stay small.
        return _orders(minimise(network.relabelled(lambda upper, _: (upper, EPSILON))))


def _orders(network: Network) -> Network:
    analyses = network.relabelled(lambda upper, _: (upper if is_tag(upper) or not upper else STEM, EPSILON))
    orders = minimise(rewrite_analyses(analyses, _StemReducer()))
    return orders.relabelled(lambda upper, _: (upper, upper)).compacted()


def remember_orders(
    files: Iterable[bytes], make: Callable[[], Network], encoding: str | None = None
) -> Network:
    """The orders of the transducers that these files hold, which `make` gives unless they are cached."""
    key = content_key([source_key(__name__), encoding or "utf-8", *files])
    return packed.loads(cached("tag-orders", key, lambda: packed.dumps(make(), for_lookup=False)))


def find_example(network: Network, order: Sequence[str]) -> Example | None:
    """One of the shortest words that the network analyses with this order of stems and tags."""
    start = (0, 0)
    came_from: dict[tuple[int, int], tuple[tuple[int, int], str, str]] = {start: (start, "", "")}
    waiting = deque([start])
    while waiting:
        here = state, done = waiting.popleft()
        if done == len(order) and state in network.finals:
            return _example(came_from, here)
        for upper, lower, target in network.arcs[state]:
            symbol = upper if is_tag(upper) else STEM
            if not upper or (done and order[done - 1] == symbol == STEM):
                there = (target, done)
            elif done < len(order) and order[done] == symbol:
                there = (target, done + 1)
            else:
                continue
            if there not in came_from:
                came_from[there] = (here, upper, lower)
                waiting.append(there)
    return None


def _example(
    came_from: dict[tuple[int, int], tuple[tuple[int, int], str, str]], end: tuple[int, int]
) -> Example:
    word = analysis = ""
    while (step := came_from[end])[0] != end:
        end = step[0]
        upper, lower = (_ANY_CHARACTER if symbol in (IDENTITY, UNKNOWN) else symbol for symbol in step[1:])
        word = lower + word
        analysis = (f" {upper} " if is_tag(upper) else upper) + analysis
    return Example(word, " ".join(analysis.split()))


def shortest_prefixes(automaton: Network) -> dict[int, tuple[str, ...]]:
    """For each state, a shortest string of symbols that leads to it."""
    prefixes: dict[int, tuple[str, ...]] = {0: ()}
    states = [0]
    for state in states:
        for symbol, _, target in automaton.arcs[state]:
            if target not in prefixes:
                prefixes[target] = (*prefixes[state], symbol)
                states.append(target)
    return prefixes


def shortest_completions(automaton: Network) -> dict[int, tuple[str, ...]]:
    """For each state, a shortest string of symbols that leads from it to a final state."""
    incoming = defaultdict(list)
    for source, symbol, _, target in automaton.all_arcs():
        incoming[target].append((symbol, source))
    states = sorted(automaton.finals)
    completions: dict[int, tuple[str, ...]] = dict.fromkeys(states, ())
    for state in states:
        for symbol, source in incoming[state]:
            if source not in completions:
                completions[source] = (symbol, *completions[state])
                states.append(source)
    return completions
