"""A grammar's transducers, run downwards: which stems and tags may follow, and how a word is written."""

from __future__ import annotations

import re
from collections import defaultdict, deque
from collections.abc import Iterable, Sequence

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.limits import LimitError
from xle_bridge.transducer import packed
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import EPSILON, IDENTITY, SPECIAL_SYMBOLS, UNKNOWN, Network
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.syntax.morph_config import Cascade, MorphConfig
from xle_bridge.xle.transducers import Transducer, UnavailableError, apply_in_turn, load_transducer

# Written forms of one analysis, and of one sequence of tokens.
MOST_SPELLINGS = 50
# A tag that follows no more stems than this marks a closed class. Its stems need no PRED to name them.
_LARGEST_CLOSED_CLASS = 200
_LONGEST_CLOSED_STEM = 30
_WORTH_CACHING = 20_000  # arcs

States = frozenset[int]


class _Downwards:
    def __init__(self, transducer: Transducer) -> None:
        pairs = ((symbols, word) for word, analyses in transducer.words.items() for symbols in analyses)
        self.network = transducer.network or Network.from_pairs(pairs)
        self.lookup = Lookup(self.network, "down")


def _written(steps: Sequence[_Downwards], text: str) -> list[str]:
    texts = [text]
    for step in reversed(steps):
        texts = list(dict.fromkeys(new for old in texts for new in step.lookup.strings(old, MOST_SPELLINGS)))
    return texts[:MOST_SPELLINGS]


def _analyses(transducer: Transducer, network: Network) -> Network:
    """The upper side alone. Made minimal, it has one state where the spellings needed many."""

    def minimal() -> Network:
        upper = network.relabelled(lambda symbol, _: (symbol, symbol), network.alphabet)
        try:
            return minimise(upper)
        except LimitError:
            return upper

    if network.arc_count < _WORTH_CACHING:
        return minimal()
    key = content_key([source_key(__name__), read_bytes(transducer.path)])
    return packed.loads(cached("analyses", key, lambda: packed.dumps(minimal(), for_lookup=False)))


class AnalysisSide:
    """One line of ANALYZE as a deterministic automaton over its analyses, built as far as it is walked."""

    def __init__(self, cascade: list[Transducer], overruled_by: Sequence[list[Transducer]]) -> None:
        self._steps = list(map(_Downwards, cascade))
        self._overruled_by = overruled_by
        self._network = _analyses(cascade[-1], self._steps[-1].network)
        self._arcs: dict[States, dict[str, set[int]]] = {}
        self._next: dict[tuple[States, str], States] = {}
        self._forms: dict[str, list[str]] = {}
        self.start = self._closure([0])
        self.is_fallback = any(each.network for line in overruled_by for each in line)
        self.all_tags = sorted(each for each in self._network.alphabet if len(each) > 1)
        self._incoming: list[list[tuple[str, int]]] = [[] for _ in range(len(self._network.arcs))]
        self._before_tag: dict[str, set[int]] = defaultdict(set)
        for source, upper, _, target in self._network.all_arcs():
            self._incoming[target].append((upper, source))
            if len(upper) > 1:
                self._before_tag[upper].add(source)

    def distances(self, tags: Iterable[str]) -> dict[int, int]:
        """For each state that reaches one of these tags through other tags, the fewest of those."""
        found: dict[int, int] = {}
        waiting = deque((state, 0) for tag in tags for state in self._before_tag[tag])
        while waiting:
            state, distance = waiting.popleft()
            if state not in found:
                found[state] = distance
                for upper, source in self._incoming[state]:
                    if upper == EPSILON:
                        waiting.appendleft((source, distance))
                    elif len(upper) > 1:
                        waiting.append((source, distance + 1))
        return found

    def _closure(self, states: Iterable[int]) -> States:
        found = list(states)
        seen = set(found)
        for state in found:
            for upper, _, target in self._network.arcs[state]:
                if upper == EPSILON and target not in seen:
                    seen.add(target)
                    found.append(target)
        return frozenset(seen)

    def symbols(self, states: States) -> dict[str, set[int]]:
        if states not in self._arcs:
            arcs = self._arcs[states] = defaultdict(set)
            for state in states:
                for upper, _, target in self._network.arcs[state]:
                    if upper != EPSILON:
                        arcs[IDENTITY if upper == UNKNOWN else upper].add(target)
        return self._arcs[states]

    def after(self, states: States, symbols: Iterable[str]) -> States:
        for symbol in symbols:
            if not states:
                break
            if (states, symbol) not in self._next:
                read = symbol if symbol in self._network.alphabet else IDENTITY
                self._next[states, symbol] = self._closure(self.symbols(states).get(read, ()))
            states = self._next[states, symbol]
        return states

    def is_final(self, states: States) -> bool:
        return any(self._network.is_final[state] for state in states)

    def tags(self, states: States) -> list[str]:
        return sorted(each for each in self.symbols(states) if len(each) > 1 and each not in SPECIAL_SYMBOLS)

    def has_stems(self, states: States) -> bool:
        return any(len(each) == 1 or each == IDENTITY for each in self.symbols(states))

    def forms(self, analysis: str) -> list[str]:
        """As under USEFIRST, a word that an earlier line analyses is not this line's."""
        if analysis not in self._forms:
            self._forms[analysis] = [
                word
                for word in _written(self._steps, analysis)
                if not any(apply_in_turn(line, word) for line in self._overruled_by)
            ]
        return self._forms[analysis]

    def closed_classes(self) -> dict[str, set[str]]:
        """For each tag that stands directly after only a few stems, those stems."""
        before_tag, incoming = self._before_tag, self._incoming
        found: dict[str, set[str]] = {}
        for tag in sorted(before_tag):
            stems: set[str] = set()
            waiting = [(state, "") for state in before_tag[tag]]
            seen = set(waiting)
            for state, text in waiting:
                if len(stems) > _LARGEST_CLOSED_CLASS or len(waiting) > 100 * _LARGEST_CLOSED_CLASS:
                    break
                if text and state == 0:
                    stems.add(text)
                for upper, source in incoming[state]:
                    if len(upper) > 1:
                        stems.update([text] if text and upper not in SPECIAL_SYMBOLS else [])
                    elif (longer := (source, upper + text)) not in seen and len(text) < _LONGEST_CLOSED_STEM:
                        seen.add(longer)
                        waiting.append(longer)
            else:
                found[tag] = stems
        return found


class Morphology:
    """A transducer that cannot be had is left out, and `warnings` says so."""

    def __init__(self, config: MorphConfig) -> None:
        self.warnings: list[InputError] = []
        first, every = (
            list(filter(None, map(self._loaded, each))) for each in (config.use_first, config.use_all)
        )
        self.sides = [AnalysisSide(line, first[:number]) for number, line in enumerate(first)]
        self.sides += [AnalysisSide(line, []) for line in every]
        self._tokenizers = list(map(_Downwards, self._loaded(tuple(config.tokenizers))))

    def _loaded(self, cascade: Cascade) -> list[Transducer]:
        try:
            return [load_transducer(file) for file in cascade]
        except UnavailableError as error:
            self.warnings.append(
                InputError(f"{error.message}. Meanwhile generation does without it", error.path, error.line)
            )
            return []

    def sentences(self, tokens: Sequence[str]) -> list[str]:
        """The tokens as text. Without a tokenizer that takes them, spaces stand between them."""
        texts: list[str] = []
        if self._tokenizers:
            alphabet = self._tokenizers[-1].network.alphabet
            boundary = next((mark for mark in ("TB", "@") if mark in alphabet), " ")
            joined = boundary.join(tokens)
            texts = _written(self._tokenizers, joined + boundary) or _written(self._tokenizers, joined)
        # A tokenizer that was written for parsing may put any white space between tokens.
        return list(dict.fromkeys(re.sub(r"\s+", " ", text).strip() for text in texts or [" ".join(tokens)]))
