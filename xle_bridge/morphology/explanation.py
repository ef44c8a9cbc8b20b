"""Why a word has its analyses, or how far it got without one."""

from __future__ import annotations

import functools
import heapq
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.metamorph.compile.derivation import Derivation, Deriver
from xle_bridge.metamorph.compile.graph import Origin
from xle_bridge.metamorph.pack.lexicon import Entry
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.syntax.morphs import Morph
from xle_bridge.metamorph.syntax.rules import Rule
from xle_bridge.metamorph.syntax.symbols import EMPTY_MORPH, Symbols, is_boundary, label_symbols
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis, join_morphemes, split_morphemes
from xle_bridge.text.capitals import lowered
from xle_bridge.transducer.network import Network

_MOST_NEAR_WORDS = 4


class Step(NamedTuple):
    """An entry, rule or morph that made the word, or a spelling rule with the string that it left."""

    kind: str
    name: str
    detail: str = ""
    place: Place | None = None


class Miss(NamedTuple):
    """How far the lexicon follows a word that it lacks, and the nearest words with their entries."""

    reached: str
    rest: str
    nearest: list[tuple[str, str]]
    entries: list[Step]


class Explainer:
    def __init__(self, analyser: Analyser, pack: Pack | None = None) -> None:
        """`pack` is the analyser's, if the caller has read it already."""
        if analyser.settings is None or analyser.files is None:
            raise InputError("only a pack can be explained: a transducer does not keep its rules")
        self._analyser, self._settings, self._files = analyser, analyser.settings, analyser.files
        self._pack = pack

    @functools.cached_property
    def _deriver(self) -> Deriver:
        return Deriver(self._pack or Pack(self._settings, self._files))

    def steps(self, word: str, analysis: Analysis) -> list[Step]:
        """How the pack gives the normalised `word` this analysis."""
        spellings, symbols = (
            [word, *lowered(word, self._analyser.small_letters)],
            join_morphemes(analysis.morphemes),
        )
        derivations = [each for spelling in spellings for each in self._deriver.derive(spelling, symbols)]
        return list(_steps(derivations[0])) if derivations else []

    def miss(self, word: str) -> Miss:
        reached, nearest = _furthest(self._analyser.lexicon_networks[0], word)
        if not reached:
            return Miss("", word, [], [])
        stems = {each.text for _, path in nearest for each in split_morphemes(path) if not each.is_tag}
        entries = [_step(entry) for entry in self._deriver.pack.entries if entry.lemma in stems]
        return Miss(
            word[:reached], word[reached:], [(form, "".join(path)) for form, path in nearest], entries
        )

    def explain(self, typed: str, *, unlikely: bool = False) -> Iterator[str]:
        """The lines of the explanation."""
        word = self._analyser.normalise(typed)
        yield typed if word == typed else f"{typed} (normalised to {word})"
        analyses = self._analyser.analyse(word, unlikely=unlikely)
        if not analyses or analyses[0].guessed:
            yield from _miss_lines(self.miss(word))
        for analysis in analyses:
            yield from ("", f"  {analysis}")
            yield from map(_line, self.steps(word, analysis))


def _line(step: Step) -> str:
    joint = ", " if step.kind in ("entry", "pattern") else ": "
    text = f"    {step.kind:9}{joint.join(filter(None, (step.name, step.detail)))}"
    if step.place is None:
        return text
    path = Path(step.place.path)
    shown = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
    return f"{text}  ({shown}:{step.place.line})"


def _miss_lines(miss: Miss) -> Iterator[str]:
    yield "  The lexicon gives no analysis."
    if not miss.reached:
        yield "  No word of the pack starts like it."
    elif not miss.rest:
        yield "  It is the start of a word, but cannot end there. Nearest:"
    else:
        yield f"  It gets as far as {miss.reached}, where {miss.rest} cannot follow. Nearest:"
    yield from (f"    {form}  {analysis}" for form, analysis in miss.nearest)
    yield from map(_line, miss.entries)


def _shown(symbols: Symbols) -> str:
    return "".join("^" if is_boundary(symbol) else symbol for symbol in symbols)


def _step(origin: Origin) -> Step:
    if isinstance(origin, Entry):
        marks = f" [{' '.join(sorted(origin.marks))}]" if origin.marks else ""
        kind = "pattern" if origin.is_pattern else "entry"
        return Step(kind, origin.lemma, f"class {origin.class_name}{marks}", origin.place)
    if isinstance(origin, Rule):
        return Step("rule", origin.name, "", origin.place)
    if isinstance(origin, Morph):
        label = "".join(label_symbols(origin.labels))[1:] or "no label"
        marker = "" if origin.marker is None else f", marker {_shown(origin.marker) or EMPTY_MORPH}"
        return Step("morph", ".".join(origin.names), label + marker, origin.place)
    return Step("listed", f"the exception {origin.form}", "", origin.place)


def _steps(derivation: Derivation) -> Iterator[Step]:
    steps = list(derivation.steps)
    # Sub-rules at the end added nothing. A word rule straight after its root did.
    while len(steps) > 2 and isinstance(steps[-1], Rule):
        steps.pop()
    yield from map(_step, steps)
    yield Step("joined", "", _shown(derivation.underlying))
    for rule, result in derivation.changes:
        yield Step("spelling", rule.name, _shown(result), rule.place if rule.place.path else None)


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
