"""Why a word has its analyses, or how far it got without one."""

from __future__ import annotations

import functools
import heapq
from collections.abc import Iterator
from pathlib import Path

from xle_bridge.errors import InputError, Place
from xle_bridge.metamorph.derivation import Derivation, Deriver
from xle_bridge.metamorph.graph import Origin
from xle_bridge.metamorph.lexicon import Entry
from xle_bridge.metamorph.morphs import Morph
from xle_bridge.metamorph.pack import Pack
from xle_bridge.metamorph.rules import Rule
from xle_bridge.metamorph.symbols import EMPTY_MORPH, Symbols, is_boundary, label_symbols
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import join_morphemes, split_morphemes
from xle_bridge.transducer.network import Network

_MOST_NEAR_WORDS = 4


class Explainer:
    def __init__(self, analyser: Analyser) -> None:
        if analyser.settings is None or analyser.files is None:
            raise InputError("only a pack can be explained: a transducer does not keep its rules")
        self._analyser, self._settings, self._files = analyser, analyser.settings, analyser.files

    @functools.cached_property
    def _deriver(self) -> Deriver:
        return Deriver(Pack(self._settings, self._files))

    def explain(self, typed: str, *, unlikely: bool = False) -> Iterator[str]:
        """The lines of the explanation."""
        word = self._analyser.normalise(typed)
        yield typed if word == typed else f"{typed} (normalised to {word})"
        analyses = self._analyser.analyse(word, unlikely=unlikely)
        if not analyses or analyses[0].guessed:
            yield from self._miss(word)
        for analysis in analyses:
            yield from ("", f"  {analysis}")
            for derivation in self._deriver.derive(word, join_morphemes(analysis.morphemes))[:1]:
                yield from (f"    {kind:9}{what}{self._at(place)}" for kind, what, place in _rows(derivation))

    def _at(self, place: Place | None) -> str:
        if place is None:
            return ""
        path = Path(place.path)
        return f"  ({path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path}:{place.line})"

    def _miss(self, word: str) -> Iterator[str]:
        yield "  The lexicon gives no analysis."
        reached, nearest = _furthest(self._analyser.lexicon_networks[0], word)
        if not reached:
            yield "  No word of the pack starts like it."
            return
        if reached == len(word):
            yield "  It is the start of a word, but cannot end there. Nearest:"
        else:
            yield f"  It gets as far as {word[:reached]}, where {word[reached:]} cannot follow. Nearest:"
        yield from (f"    {form}  {''.join(path)}" for form, path in nearest)
        stems = {each.text for _, path in nearest for each in split_morphemes(path) if not each.is_tag}
        for entry in self._deriver.pack.entries:
            if entry.lemma in stems:
                kind, what, place = _step(entry)
                yield f"    {kind:9}{what}{self._at(place)}"


def _shown(symbols: Symbols) -> str:
    return "".join("^" if is_boundary(symbol) else symbol for symbol in symbols)


def _step(origin: Origin) -> tuple[str, str, Place]:
    if isinstance(origin, Entry):
        marks = f" [{' '.join(sorted(origin.marks))}]" if origin.marks else ""
        kind = "pattern" if origin.is_pattern else "entry"
        return kind, f"{origin.lemma}, class {origin.class_name}{marks}", origin.place
    if isinstance(origin, Rule):
        return "rule", origin.name, origin.place
    if isinstance(origin, Morph):
        label = "".join(label_symbols(origin.labels))[1:] or "no label"
        marker = "" if origin.marker is None else f", marker {_shown(origin.marker) or EMPTY_MORPH}"
        return "morph", f"{'.'.join(origin.names)}: {label}{marker}", origin.place
    return "listed", f"the exception {origin.form}", origin.place


def _rows(derivation: Derivation) -> Iterator[tuple[str, str, Place | None]]:
    steps = list(derivation.steps)
    # Sub-rules at the end added nothing. A word rule straight after its root did.
    while len(steps) > 2 and isinstance(steps[-1], Rule):
        steps.pop()
    yield from map(_step, steps)
    yield "joined", _shown(derivation.underlying), None
    for rule, result in derivation.changes:
        yield "spelling", f"{rule.name}: {_shown(result)}", rule.place if rule.place.path else None


def _furthest(network: Network, word: str) -> tuple[int, list[tuple[str, Symbols]]]:
    """How many letters of the word the network reads, and the shortest words that start with those."""
    paths: dict[tuple[int, int], Symbols] = {(0, 0): ()}
    waiting = [(0, 0)]
    for state, position in waiting:
        for upper, lower, target in network.arcs[state]:
            following = (target, position + len(lower))
            if word.startswith(lower, position) and following not in paths:
                paths[following] = (*paths[state, position], upper)
                waiting.append(following)
    reached = max(position for _, position in paths)
    queue = [(reached, word[:reached], path, state) for (state, at), path in paths.items() if at == reached]
    heapq.heapify(queue)
    nearest: dict[str, Symbols] = {}
    seen = set()
    while queue and len(nearest) < _MOST_NEAR_WORDS:
        _, form, path, state = heapq.heappop(queue)
        if state not in seen:
            seen.add(state)
            if state in network.finals:
                nearest.setdefault(form, tuple(filter(None, path)))
            for upper, lower, target in network.arcs[state]:
                heapq.heappush(queue, (len(form + lower), form + lower, (*path, upper), target))
    return reached, list(nearest.items())
