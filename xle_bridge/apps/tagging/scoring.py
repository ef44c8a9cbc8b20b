"""Measuring tags, lemmas and chunks against labelled sentences."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from xle_bridge.apps.chunking.rules import Span, from_iob
from xle_bridge.apps.chunking.trees import has_tree, tree_chunks
from xle_bridge.apps.tagging.corpus import Sentence
from xle_bridge.apps.tagging.tagger import TaggedWord, Tagger, pattern_item
from xle_bridge.apps.tagging.words import UD_TAGS, Label
from xle_bridge.errors import InputError

ALL = "all"


@dataclass
class Matches:
    """Counts by name of what the file has, what was found, and what is in both."""

    wanted: Counter[str] = field(default_factory=Counter)
    found: Counter[str] = field(default_factory=Counter)
    right: Counter[str] = field(default_factory=Counter)

    def add(self, wanted: Collection[Span], found: Collection[Span]) -> None:
        for counts, spans in ((self.wanted, wanted), (self.found, found), (self.right, {*wanted} & {*found})):
            counts.update(span.name for span in spans)

    def summary(self, *, total: bool) -> dict[str, dict[str, Any]]:
        rows = {
            name: (self.wanted[name], self.found[name], self.right[name])
            for name in sorted(self.wanted | self.found)
        }
        if total and rows:
            rows[ALL] = (self.wanted.total(), self.found.total(), self.right.total())
        return {
            name: {
                "count": wanted,
                "precision": _percent(right, found),
                "recall": _percent(right, wanted),
                "f": _percent(2 * right, wanted + found),
            }
            for name, (wanted, found, right) in rows.items()
        }


class Scores:
    """Sums over any number of runs, such as the folds of a cross-validation."""

    def __init__(self) -> None:
        self._counts = Counter[str]()
        self._confusions = Counter[tuple[str, str]]()
        self._tags, self._gold_chunks, self._chunks = Matches(), Matches(), Matches()

    def add(self, tagger: Tagger, sentences: Sequence[Sentence], training: Iterable[Sentence] = ()) -> None:
        seen = {word.token.form for sentence in training for word in sentence}
        is_ud = sum(word.tag in UD_TAGS for sentence in sentences for word in sentence) * 2 > sum(
            map(len, sentences)
        )
        for sentence in sentences:
            words = tagger.tag_tokens([word.token for word in sentence])
            wanted = [Span(index, index + 1, word.tag) for index, word in enumerate(sentence)]
            found = [
                Span(index, index + 1, word.upos if is_ud else word.tag) for index, word in enumerate(words)
            ]
            self._tags.add(wanted, found)
            self._counts["sentences"] += 1
            for word, ours in zip(sentence, found, strict=True):
                if word.tag != ours.name:
                    self._confusions[word.tag, ours.name] += 1
                if seen and word.token.form not in seen:
                    self._counts.update({"unseen": 1, "unseen right": int(word.tag == ours.name)})
            self._add_lemmas(tagger, sentence, words)
            if is_ud and has_tree(sentence):
                chunks = tree_chunks(sentence)
                self._chunks.add(chunks, from_iob([word.chunk for word in words]))
                self._gold_chunks.add(chunks, chunks_of_gold_tags(tagger, sentence))

    def _add_lemmas(self, tagger: Tagger, sentence: Sentence, words: Sequence[TaggedWord]) -> None:
        analyser, same_lemma = tagger.labeller.analyser, tagger.labeller.evidence_finder.same_lemma
        for word, ours in zip(sentence, words, strict=True):
            if not word.lemma or word.tag == "PUNCT":
                continue
            readings = analyser.analyse(word.token.form)
            first = readings[0].lemma if readings else word.token.form
            is_ambiguous = len({reading.lemma for reading in readings}) > 1
            for group in (ALL, "ambiguous") if is_ambiguous else (ALL,):
                self._counts[group] += 1
                self._counts[f"{group} first"] += same_lemma(first, word.lemma)
                self._counts[f"{group} chosen"] += same_lemma(ours.lemma, word.lemma)

    def summary(self) -> dict[str, Any]:
        counts, words = self._counts, self._tags.wanted.total()
        return {
            "sentences": counts["sentences"],
            "words": words,
            "accuracy": _percent(self._tags.right.total(), words),
            "unseen_accuracy": _percent(counts["unseen right"], counts["unseen"]),
            "tags": self._tags.summary(total=False),
            "confusions": [
                {"gold": gold, "tagged": tagged, "count": count}
                for (gold, tagged), count in self._confusions.most_common()
            ],
            "lemmas": {
                group: {
                    "count": counts[group],
                    "first_ranked": _percent(counts[f"{group} first"], counts[group]),
                    "in_context": _percent(counts[f"{group} chosen"], counts[group]),
                }
                for group in (ALL, "ambiguous")
                if counts[group]
            },
            "chunks": {
                "gold_tags": self._gold_chunks.summary(total=True),
                "end_to_end": self._chunks.summary(total=True),
            },
        }


def chunks_of_gold_tags(tagger: Tagger, sentence: Sentence) -> list[Span]:
    """The rules see the file's tags, lemmas and features, but nothing that comes from its tree."""
    normalise, chunker = tagger.labeller.analyser.normalise, tagger.chunker
    items = chunker.with_compounds(
        [
            pattern_item(
                normalise(w.token.form), w.tag, normalise(w.lemma), w.feats, Label(w.tag, w.verb_form)
            )
            for w in sentence
        ]
    )
    return from_iob(chunker.chunks(items, chunker.tags(items)))


def folds(
    sentences: Sequence[Sentence], count: int, *, interleave: bool = False
) -> Iterator[tuple[list[Sentence], list[Sentence]]]:
    """Training and test parts. Unless they interleave, a test part is one stretch, and so of other texts."""
    if not 2 <= count <= len(sentences):
        raise InputError(f"--folds must be from 2 to the number of sentences, which is {len(sentences)}")
    homes = [
        index % count if interleave else index * count // len(sentences) for index in range(len(sentences))
    ]
    for fold in range(count):
        test = [sentence for sentence, home in zip(sentences, homes, strict=True) if home == fold]
        yield [sentence for sentence, home in zip(sentences, homes, strict=True) if home != fold], test


def _percent(part: int, whole: int) -> float | None:
    return round(100 * part / whole, 2) if whole else None
