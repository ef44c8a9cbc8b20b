"""What a grammar and its morphology know, so that a negative case cannot pass through a typing slip."""

from __future__ import annotations

import contextlib
import string
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.lfg.words import WordFinder
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.regression.expectations import Condition
from xle_bridge.text.normalising import composed
from xle_bridge.xle.syntax import tree
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.testfile import split_prefix

# Parameters can make categories without end.
_MOST_CATEGORIES = 5000
_PUNCTUATION = string.punctuation + "“”‘’।॥"


class Inventory:
    """The words, attributes and values of a grammar. Rules and entries are read only as far as needed.

    Args:
        sentences: The suite's sentences, whose stems count as predicates.
        is_lemma: Tells whether the morphology has a stem, where the morphology is at hand.
    """

    def __init__(
        self, grammar: Grammar, sentences: Iterable[str], is_lemma: Callable[[str], bool] | None = None
    ) -> None:
        self._grammar = grammar
        self._sentences = list(sentences)
        self._is_lemma = is_lemma
        self._unread = self._definitions()
        self._values: dict[str, set[str]] = defaultdict(set)
        self._atoms: set[str] = set()
        self._predicates: set[str] = set()
        # Attributes that may hold a structure, or a value that comes from elsewhere.
        self._open: set[str] = set()

    @cached_property
    def _words(self) -> WordFinder:
        return WordFinder(self._grammar)

    def unknown_words(self, sentence: str) -> list[str] | None:
        """Return the words without an entry, or None if the grammar's analysers cannot be read here."""
        if self._words.missing_analysers:
            return None
        prefix, rest = split_prefix(sentence)
        return self._words.words(composed(rest if prefix and self._is_category(prefix) else sentence)).unknown

    def guessed_words(self, sentence: str) -> list[str]:
        """Return the words for which there are only guesses."""
        return [
            word
            for word in words_of(sentence)
            if word not in self._grammar.lexicon.headwords
            and (analyses := self._words.analyses(word))
            and all(any(part.text.casefold() == GUESS_TAG for part in each) for each in analyses)
        ]

    def mistyped_category(self, sentence: str) -> str | None:
        """Say so if the sentence starts with what is nearly one of the grammar's categories."""
        prefix, _ = split_prefix(sentence)
        if prefix is None or self._is_category(prefix):
            return None
        upper = prefix.upper()
        if self._is_category(upper):
            return f"the grammar has no category '{prefix}'; did you mean '{upper}'?"
        hint = did_you_mean(prefix, self._grammar.categories(), 0.6)
        return f"the grammar has no category '{prefix}'{hint}" if hint else None

    def _is_category(self, name: str) -> bool:
        return self._grammar.rule(name) is not None or self._grammar.lexicon.has_category(name)

    def lacks(self, condition: Condition) -> str | None:
        """Say what the condition names that no f-structure of this grammar can have."""
        while self._lacks_so_far(condition, hint=False):
            if (definition := next(self._unread, None)) is None:
                return self._lacks_so_far(condition, hint=True)
            self._note(definition)
        return None

    def _lacks_so_far(self, condition: Condition, *, hint: bool) -> str | None:
        def nearest(name: str, known: Iterable[str]) -> str:
            same = [each for each in known if each.casefold() == name.casefold()] if hint else []
            return f"; did you mean '{same[0]}'?" if same else did_you_mean(name, known) if hint else ""

        for path in filter(None, (condition.path, condition.other_path)):
            steps = [step for step in path.split() if step != tree.MEMBER]
            for number, step in enumerate(steps, 1):
                if step not in self._values:
                    return f"the grammar has no attribute '{step}'{nearest(step, self._values)}"
                if number < len(steps) and step not in self._open:
                    return f"{step} holds no f-structure, so it has no {steps[number]}"
        attribute, value = (condition.path.replace(tree.MEMBER, "").split() or [""])[-1], condition.value
        if value is None:
            return None
        if attribute == "PRED" or (value[0], value[-1]) == ("[", "]"):
            for name in [value] if attribute == "PRED" else value[1:-1].split("+"):
                if not self._is_predicate(name):
                    return f"there is no predicate '{name}'{nearest(name, self._predicates | self._stems)}"
            return None
        known = self._values.get(attribute, set())
        if {value, value.removesuffix("_")} & known:
            return None
        # A stem may be the value of an attribute such as PFORM.
        has_stems = bool(known & {"-unknown", "-token"})
        if (has_stems or attribute in self._open) and self._is_predicate(value) and known:
            return None
        if (attribute in self._open or not attribute) and value.removesuffix("_") in self._atoms:
            return None
        return f"the grammar has no value '{value}' for {attribute}{nearest(value, known)}"

    def _is_predicate(self, name: str) -> bool:
        if name in self._predicates or name in self._stems or name in self._grammar.lexicon.headwords:
            return True
        if self._is_lemma:
            return self._is_lemma(name)
        return name in self._stems_of([name]) and not self.guessed_words(name)

    @cached_property
    def _stems(self) -> set[str]:
        return self._stems_of({word for sentence in self._sentences for word in words_of(sentence)})

    def _stems_of(self, words: Iterable[str]) -> set[str]:
        analyses = (analysis for word in words for analysis in self._words.analyses(word))
        return {part.text for analysis in analyses for part in analysis if not part.is_tag}

    def _definitions(self) -> Iterator[object]:
        """Rules, then the entries of tags, then the rest. One that cannot be read is for `check`."""
        grammar = self._grammar
        categories = list(dict.fromkeys([grammar.root_category, *grammar.categories()]))
        for category in categories:
            with contextlib.suppress(InputError):
                if rule := grammar.rule(category):
                    yield rule
                    # A rule with open parameters exists only for the values that other rules give it.
                    names = {node.name for node in tree.walk(rule) if isinstance(node, tree.Term)}
                    if len(categories) < _MOST_CATEGORIES:
                        categories += sorted(name for name in names - {*categories} if "[" in name)
        for headword in sorted(grammar.lexicon.headwords, key=lambda word: word[0] not in "+-"):
            with contextlib.suppress(InputError):
                yield grammar.lexicon.subentries(headword)

    def _note(self, definition: object) -> None:
        for node in tree.walk(definition):
            match node:
                case tree.Atom(text):
                    self._atoms.add(text)
                case tree.SemanticForm(name, thematic, nonthematic):
                    self._predicates.update(
                        each.text for each in tree.walk(name) if isinstance(each, tree.Atom)
                    )
                    self._open.update(
                        last for each in thematic + nonthematic for last in _last_attribute(each)
                    )
                case tree.Path(base, steps, inside_out):
                    names = [each for step in steps for each in _attributes(step)]
                    self._values.update({each: set() for each in names if each not in self._values})
                    is_plain = node.attributes is not None and not inside_out
                    self._open.update(names[:-1] if is_plain else names, _last_attribute(base))
                case tree.Relation(_, left, right):
                    self._note_value(left, right)
                    self._note_value(right, left)
                case tree.Builtin(_, arguments):
                    self._open.update(last for each in arguments for last in _last_attribute(each))

    def _note_value(self, path: tree.Designator, value: tree.Designator) -> None:
        for name in _last_attribute(path):
            for each in value.members if isinstance(value, tree.ClosedSet) else (value,):
                written = each.name if isinstance(each, tree.SemanticForm) else each
                if isinstance(written, tree.Atom):
                    self._values[name].add(written.text)
                else:
                    self._open.add(name)


def _attributes(step: object) -> list[str]:
    if isinstance(step, str):
        return [step]
    names = [node.name for node in tree.walk(step) if isinstance(node, tree.Term)]
    return names or [node.text for node in tree.walk(step) if isinstance(node, tree.Atom)]


def _last_attribute(designator: tree.Designator) -> list[str]:
    if not isinstance(designator, tree.Path):
        return []
    return next((_attributes(step) for step in reversed(designator.steps) if step != tree.MEMBER), [])


def words_of(sentence: str) -> list[str]:
    """Cut a sentence at its spaces, and take the punctuation off each word."""
    return [word for chunk in composed(sentence).split() if (word := chunk.strip(_PUNCTUATION))]
