"""The tokens, stems and tags that generation may use, found by the semantic forms of the target."""

from __future__ import annotations

import functools
import math
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.lfg.generation.morphology import AnalysisSide, States
from xle_bridge.lfg.generation.target import Target
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.lexicon import ANY_STEM, TOKEN, UNKNOWN, Written
from xle_bridge.xle.syntax.tree import Atom, Or, Relation, Schemata, SemanticForm, Subentry

# Where a word stands in an analyser, and whether a stem came last. None is between words.
Position = tuple[AnalysisSide, States, bool] | None
# The names of the semantic forms that an entry brings, for each way in which it can hold.
_Needs = frozenset[frozenset[str]]
_NO_NEEDS: _Needs = frozenset([frozenset()])


class Morph(NamedTuple):
    """A token if `side` is None, and else a stem or a tag of that analyser."""

    text: str
    side: AnalysisSide | None
    ends_word: bool

    def forms(self, analysis: str) -> list[str]:
        """The ways to write the word that it ends."""
        return self.side.forms(analysis) if self.side else [analysis]


class Step(NamedTuple):
    morph: Morph
    written: Written
    to: Position


class Entries:
    """The lexicon, by the names that its entries need. `following` has the categories after each."""

    def __init__(
        self, grammar: Grammar, following: Mapping[str, set[str]], sides: list[AnalysisSide]
    ) -> None:
        self._lexicon = grammar.lexicon
        self._special = grammar.template_words
        self._needs: dict[str, _Needs] = {}
        self._schemata: dict[tuple[Written, str], Schemata | None] = {}
        self.errors: dict[str, InputError] = {}
        self._distances: dict[tuple[AnalysisSide, str], dict[int, int]] = {}
        tags = {tag for side in sides for tag in side.all_tags if self.is_listed(tag)}
        self._of_tags = {
            tag: [each for each in self.of(tag) if each.morphcode != "*"] for tag in sorted(tags)
        }
        self.tags_of: dict[str, list[tuple[str, Written]]] = defaultdict(list)  # by category
        for tag, subentries in self._of_tags.items():
            for written in subentries:
                self.tags_of[category_of(written)].append((tag, written))
        self._without_pred: dict[tuple[Written, str], Schemata | None] = {}
        self._tag_steps: dict[tuple[AnalysisSide, States], dict[str, list[Step]]] = {}
        self._for_any_stem = [each for each in self.of(UNKNOWN) if each.morphcode != "*"]
        self._by_name = self._index()
        self.closed_classes = {side: self._closed_classes(side, following) for side in sides}

    def schemata(self, written: Written, stem: str) -> Schemata | None:
        """None if the entry cannot be read."""
        if (written, stem) not in self._schemata:
            try:
                self._schemata[written, stem] = self._lexicon.expand(written, stem).schemata
            except InputError as error:
                self._schemata[written, stem] = None
                self.errors[str(error)] = error
        return self._schemata[written, stem]

    def of(self, headword: str) -> list[Written]:
        try:
            return self._lexicon.as_written(headword)
        except InputError as error:
            self.errors[str(error)] = error
            return []

    def is_listed(self, headword: str) -> bool:
        return headword in self._lexicon.headwords

    def is_tag(self, headword: str) -> bool:
        return headword in self._of_tags

    def without_pred(self, written: Written, stem: str) -> Schemata | None:
        """A tag's entry for a structure outside the target, where its PRED need be none of the target's."""
        if (written, stem) not in self._without_pred:
            schemata = self.schemata(written, stem)
            self._without_pred[written, stem] = schemata and tuple(
                each for each in schemata if frozenset() in _needs((each,))
            )
        return self._without_pred[written, stem]

    def tag_steps(self, side: AnalysisSide, states: States) -> dict[str, list[Step]]:
        """The tags that can come next, by category."""
        if (side, states) not in self._tag_steps:
            found = self._tag_steps[side, states] = defaultdict(list)
            for tag in side.tags(states):
                for written in self._of_tags.get(tag, ()):
                    found[category_of(written)] += _steps(
                        side, side.after(states, [tag]), tag, written, is_stem=False
                    )
        return self._tag_steps[side, states]

    def nears(self, start: Position, step: Step, category: str) -> bool:
        """Whether a step keeps to a shortest way to a tag of this category."""
        if step.to is None or category_of(step.written) == category:
            return True
        side, states, is_stem = step.to
        if (side, category) not in self._distances:
            self._distances[side, category] = side.distances(tag for tag, _ in self.tags_of[category])
        distances = self._distances[side, category]
        before, after = (
            min((distances[state] for state in each if state in distances), default=math.inf)
            for each in (start[1] if start else (), states)
        )
        return after < math.inf if is_stem else after < before or side.has_stems(states)

    def _needs_of(self, written: Written, stem: str) -> _Needs:
        """Entries of the same text are expanded once, unless a template names the stem."""
        text = written.schemata.text
        if stem in self._special:
            return _needs(self.schemata(written, stem))
        if text not in self._needs:
            self._needs[text] = _needs(self.schemata(written, ANY_STEM))
        return frozenset(frozenset(name.replace(ANY_STEM, stem) for name in way) for way in self._needs[text])

    def _index(self) -> dict[str, list[tuple[frozenset[str], str, Written]]]:
        """Each way of each entry stands under its longest name, which is seldom `pro`; or else under ""."""
        index = defaultdict(list)
        for headword in self._lexicon.headwords - {UNKNOWN, TOKEN}:
            for written in (each for each in self.of(headword) if each not in self._for_any_stem):
                for way in self._needs_of(written, headword):
                    index[max(sorted(way), key=len, default="")].append((way, headword, written))
        return index

    def fitting(self, target: Target) -> list[tuple[str, Written]]:
        """The subentries that bring no semantic form but the target's."""
        ways = (each for name in ("", *target.names) for each in self._by_name.get(name, ()))
        found = {(headword, written) for way, headword, written in ways if way <= target.names}
        for text in target.names | target.atoms:
            for written in self._inherited_by(text):
                met = [way for way in self._needs_of(written, text) if way <= target.names]
                # An atom may be the stem of a word without a PRED, as with COMP-FORM.
                if any(text in way or text in target.atoms for way in met):
                    found.add((text, written))
        return sorted(found, key=lambda each: (each[0], each[1].place, each[1].category))

    def _inherited_by(self, stem: str) -> list[Written]:
        """The subentries of `-unknown` that a stem has."""
        if not self.is_listed(stem):
            return self._for_any_stem
        return [each for each in self.of(stem) if each in self._for_any_stem]

    def _closed_classes(
        self, side: AnalysisSide, following: Mapping[str, set[str]]
    ) -> list[tuple[str, Written]]:
        """Stems that need no PRED by `-unknown`, such as punctuation marks."""
        open_to_any = [each for each in self._for_any_stem if frozenset() in self._needs_of(each, ANY_STEM)]
        found = []
        for tag, stems in side.closed_classes().items() if open_to_any else ():
            categories = set(map(category_of, self.of(tag) if self.is_listed(tag) else ()))
            for written in open_to_any:
                after = following.get(category_of(written), set())
                # A category that repeats has suffixes of all classes.
                if categories & ({each for each in after if each not in following.get(each, ())} or after):
                    found += [
                        (stem, written) for stem in sorted(stems) if written in self._inherited_by(stem)
                    ]
        return found


def category_of(written: Written) -> str:
    return _rule_category(written.category, written.morphcode)


@functools.cache
def _rule_category(category: str, morphcode: str) -> str:
    return Subentry(category, morphcode, (), place=Place("", 0)).rule_category


def _needs(schemata: Schemata | None) -> _Needs:
    if schemata is None:
        return frozenset()
    ways = _NO_NEEDS
    for schema in schemata:
        match schema:
            case Or(alternatives):
                more = frozenset[frozenset[str]]().union(*map(_needs, alternatives))
            case Relation("=", _, SemanticForm(Atom(name))):
                more = frozenset([frozenset([name])])
            case _:
                continue
        ways = frozenset(way | other for way in ways for other in more)
    return ways


class Steps:
    """For one target, the morphs of each category that can come next."""

    def __init__(self, entries: Entries, sides: list[AnalysisSide], target: Target) -> None:
        self._entries = entries
        self.fitting = entries.fitting(target)
        stems = [each for each in self.fitting if each[1].morphcode != "*"]
        # A network that is tried after another, as a guesser is, would only repeat the function words.
        named = [each for each in stems if each[0] in target.names or each[0] in target.atoms]
        self._stems = {
            side: named if side.is_fallback else list(dict.fromkeys(stems + entries.closed_classes[side]))
            for side in sides
        }
        self._by_category: dict[str, list[tuple[str, Written]]] = defaultdict(list)
        tokens = [each for each in self.fitting if each[1].morphcode == "*"]
        for each in dict.fromkeys([*tokens, *(stem for some in self._stems.values() for stem in some)]):
            self._by_category[category_of(each[1])].append(each)
        self._found: dict[Position, Mapping[str, list[Step]]] = {}
        between = self._found[None] = defaultdict(list)
        for token, written in tokens:
            between[category_of(written)].append(Step(Morph(token, None, True), written, None))
        for side in sides:
            for category, steps in self.at((side, side.start, False)).items():
                between[category] += steps

    def entries_of(self, category: str) -> list[tuple[str, Written]]:
        """The tokens, stems and tags of a category, wherever they may stand."""
        return self._by_category.get(category, []) + self._entries.tags_of.get(category, [])

    def at(self, position: Position) -> Mapping[str, list[Step]]:
        if position and position not in self._found:
            side, states, after_stem = position
            found = self._entries.tag_steps(side, states)
            if not after_stem and side.has_stems(states):
                found = defaultdict(list, {category: [*steps] for category, steps in found.items()})
                for stem, written in self._stems[side]:
                    if steps := _steps(side, side.after(states, stem), stem, written, is_stem=True):
                        found[category_of(written)] += steps
            self._found[position] = found
        return self._found[position]


def _steps(side: AnalysisSide, reached: States, text: str, written: Written, *, is_stem: bool) -> list[Step]:
    """A morph may end the word, or go on in it, or both."""
    steps = [Step(Morph(text, side, True), written, None)] if side.is_final(reached) else []
    if side.symbols(reached):
        steps.append(Step(Morph(text, side, False), written, (side, reached, is_stem)))
    return steps
