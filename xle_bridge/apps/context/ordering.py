"""Ordering the readings of each token of a text by the pack's context rules."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from xle_bridge.apps.chunking.patterns import WordTest
from xle_bridge.apps.context.rules import END, START, Facts, never_met, passes, read_rules
from xle_bridge.apps.context.sentence import Alternative, Reading, Sentence, Word
from xle_bridge.apps.tagging.evidence import shape_of
from xle_bridge.apps.tagging.settings import read_tagging_settings
from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis

RULES_FILE = "context.rules"
_REMEMBERED_WORDS = 20_000
_MOST_READINGS = 32
_LONGEST_SENTENCE = 200
_CLASS_OF_SHAPE = {"punctuation": "PUNCT", "symbol": "SYM", "digits": "NUM"}


class ContextRanker:
    """It follows the pack's `tagging/context.rules`, or the file `rules`."""

    def __init__(self, analyser: Analyser, rules: Path | None = None, *, guess: bool = True) -> None:
        self._analyser, self._guess = analyser, guess
        settings = read_tagging_settings(analyser)
        self._sentence_ends = settings.sentence_ends
        if rules is None and not (settings.folder and (rules := settings.folder / RULES_FILE).is_file()):
            raise InputError(
                f"this morphology has no context rules; write tagging/{RULES_FILE} in its pack, "
                "or name a file with --context-rules"
            )
        assert rules
        self._rules = read_rules(rules, analyser.normalise)
        self._tests: dict[str, WordTest] = {}
        self._by_target: dict[str, list[Alternative]] = defaultdict(list)
        for index, rule in enumerate(self._rules):
            for pattern, place in rule.patterns:
                self._tests.update(zip(pattern.sources, pattern.tests, strict=True))
                self._by_target[pattern.sources[pattern.target]].append(
                    Alternative(index, rule.cost, pattern, place)
                )
        self._edge = functools.lru_cache(_REMEMBERED_WORDS)(self._make_edge)
        self._word = functools.lru_cache(_REMEMBERED_WORDS)(self._look_up)

    def warnings(self) -> Iterator[str]:
        values: dict[str, set[str]] = defaultdict(set, tag=self._analyser.all_tags())
        for row in self._analyser.table.rows if self._analyser.table else ():
            for name, value in row.ud.sets:
                values[name].update(value.split(","))
        return never_met(self._rules, values) if self._analyser.table else iter(())

    def orders(self, tokens: Sequence[str], unlikely: bool = False) -> list[list[int]]:
        """For each token, the places of its readings among all that it has, the likeliest here first.

        Without `unlikely`, a reading that the ranking hides is given only if it comes first.
        """
        found = []
        for sentence in self.sentences(tokens):
            for word, costs in zip(sentence.words[1:], sentence.costs[1:], strict=True):
                order = [*sorted(range(len(costs)), key=costs.__getitem__), *range(len(costs), word.total)]
                shown = word.total if unlikely else word.likely
                found.append([at for at in order[: word.total] if at < shown or at == order[0]])
        # The last sentence's end is no token.
        return found[: len(tokens)]

    def sentences(self, tokens: Sequence[str]) -> Iterator[Sentence]:
        """Each starts with START. A full stop stands as END, and so does the end of the tokens."""
        words = [self._edge(START, "")]
        for token in tokens:
            is_end = not token.strip(self._sentence_ends)
            words.append(self._edge(END, token) if is_end else self._word(token))
            if is_end or len(words) > _LONGEST_SENTENCE:
                yield Sentence(words, self._by_target)
                words = [self._edge(START, "")]
        # A word that stands alone may be from a list, so it is not taken for a sentence.
        yield Sentence([*words, self._edge(END, "")], self._by_target if len(words) > 2 else {})

    def _make_edge(self, name: str, token: str) -> Word:
        word = self._word(token)
        return word._replace(readings=[self._reading(0.0, {"upos": [name], "word": [token]})])

    def _look_up(self, token: str) -> Word:
        form = self._analyser.normalise(token)
        costed = self._analyser.costed(token, guess=self._guess)
        readings = [self._reading(cost, _facts(form, each)) for each, cost in costed[:_MOST_READINGS]]
        unknown = {"upos": [_CLASS_OF_SHAPE.get(shape_of(form or " "), "X")], "word": [form], "lemma": [form]}
        likely = len(self._analyser.analyse(token, guess=self._guess))
        return Word(readings or [self._reading(0.0, unknown)], likely, len(costed))

    def _reading(self, cost: float, facts: Facts) -> Reading:
        return Reading(
            cost, facts, frozenset(key for key, test in self._tests.items() if passes(test, facts))
        )


def _facts(form: str, analysis: Analysis) -> Facts:
    return {
        **{name: value.split(",") for name, value in analysis.feats.items()},
        "upos": [analysis.upos],
        "word": [form],
        "lemma": [analysis.lemma],
        "tag": [*analysis.tags, *(str(each) for each in analysis.morphemes if each.morph is not None)],
        "tags": ["".join(analysis.tags)],
    }
