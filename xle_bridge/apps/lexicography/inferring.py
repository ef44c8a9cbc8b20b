"""The class of a lemma that came without one, or with only a group or a word class."""

from __future__ import annotations

from typing import NamedTuple

from xle_bridge.apps.lexicography.analogy import Analogy
from xle_bridge.apps.lexicography.word_list import Row
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.entries import Entries

_SURE_SHARE = 0.9


class Candidate(NamedTuple):
    """One class that a lemma may have.

    `labels` are those that the guesser gives the class. `model` is a common lemma of it.
    """

    class_name: str
    labels: str
    model: str

    def __str__(self) -> str:
        return f"{self.class_name} (like {self.model})" if self.model else self.class_name


class Inference(NamedTuple):
    """The classes that a lemma may have.

    The likeliest candidate is first. `doubt` says why it is not sure, and is empty if it is.
    """

    candidates: list[Candidate]
    doubt: str = ""


class Inferrer:
    def __init__(self, entries: Entries) -> None:
        self._entries = entries
        self._analogy = Analogy(entries.pack.entries)
        listed = [entry for entry in reversed(entries.pack.entries) if not entry.is_pattern]
        self._models = {
            each.class_name: each.lemma for each in sorted(listed, key=lambda each: each.frequency)
        }

    def infer(self, row: Row, allowed: frozenset[str]) -> Inference:
        entries = self._entries
        lemma = entries.analyser.normalise(row.lemma)
        shapes = {each.class_name: each for each in entries.shapes_of(lemma) if each.class_name in allowed}
        shares = self._analogy.shares(lemma, allowed)
        names = sorted({*shapes, *list(shares)[:1]}, key=lambda name: (-shares.get(name, 0), name))
        doubt = "no class has lemmas of this shape" if not names else ""
        if row.forms and names:
            fitting = set(names).intersection(*(self._classes_that_give(lemma, form) for form in row.forms))
            doubt = "" if fitting else "no class that the guesser knows gives all its forms"
            names = [name for name in names if name in fitting] or names
            shares = self._analogy.shares(lemma, names)
        if not doubt and (len(names) > 1 or names[0] not in shapes):
            # Nouns outnumber the rest so far that counting cannot choose between word classes.
            word_classes = {entries.pack.classes.root_labels.get(name, ())[:1] for name in names}
            if len(word_classes) > 1 or shares.get(names[0], 0) < _SURE_SHARE:
                doubt = "its shape does not settle its class"
        labels = {name: entries.labels_for_lexicon(shape) for name, shape in shapes.items()}
        return Inference(
            [Candidate(each, labels.get(each, ""), self._models.get(each, "")) for each in names], doubt
        )

    def _classes_that_give(self, lemma: str, typed: str) -> set[str]:
        """An example is chosen to show the class, so only its likeliest reading as this lemma counts."""
        entries = self._entries
        form = entries.analyser.normalise(typed)
        # A form that the lexicon knows as another word has its guesses only in the bare guesser.
        readings = [*entries.analyser.analyse(form, unlikely=True), *entries.guesser.analyse(form)]
        ours = [each for each in readings if each.lemma == lemma and GUESS_TAG in each.tags]
        return {pattern.class_name for pattern in entries.behind(form, ours[0])} if ours else set()
