"""The entries and guesser patterns behind readings. A network alone does not say which class a stem has."""

from __future__ import annotations

import copy
import functools
from collections.abc import Iterable, Sequence

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.metamorph.compile.derivation import Deriver
from xle_bridge.metamorph.compile.spelling import compile_pattern
from xle_bridge.metamorph.pack.lexicon import Entry
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.syntax.foma import read_language
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis, join_morphemes
from xle_bridge.transducer.lookup import Lookup


class Entries:
    def __init__(self, analyser: Analyser) -> None:
        if analyser.settings is None or analyser.files is None:
            raise InputError("a transducer has no classes: name a pack with -l in place of --fst")
        self.analyser = analyser
        self.pack = Pack(analyser.settings, analyser.files)
        self._deriver = functools.cache(self._make_deriver)

    @functools.cached_property
    def by_lemma(self) -> dict[str, list[Entry]]:
        found: dict[str, list[Entry]] = {}
        for entry in self.pack.entries:
            if not entry.is_pattern:
                found.setdefault(entry.lemma, []).append(entry)
        return found

    @functools.cached_property
    def guesser(self) -> Analyser:
        """Gives the guesses for any word, also for one that the lexicon knows."""
        return Analyser(self.analyser.guesser_networks, ())

    @functools.cached_property
    def _shapes(self) -> list[tuple[Entry, Lookup]]:
        orthography = self.pack.orthography
        return [
            (each, Lookup(compile_pattern(read_language(each.lemma, each.place, orthography), each.place)))
            for each in self.pack.guesses
        ]

    def shapes_of(self, lemma: str) -> list[Entry]:
        """The guesser's patterns that admit this stem."""
        return [entry for entry, lookup in self._shapes if lookup(lemma, 1)]

    def behind(self, word: str, reading: Analysis) -> list[Entry]:
        """The entries or patterns of the reading's last stem that give `word`."""
        texts = tuple(morpheme.text for morpheme in reading.morphemes)
        stems = [index for index, morpheme in enumerate(reading.morphemes) if not morpheme.is_tag]
        if not stems:
            return []
        guessed = GUESS_TAG in reading.tags
        head, following = texts[stems[-1]], texts[stems[-1] + 1 :]
        listed = self.by_lemma.get(head, []) if not guessed else []
        # Most homographs differ in their tags, which saves deriving the word.
        fitting = [entry for entry in listed if following[: len(self.tags(entry))] == self.tags(entry)]
        if len(fitting) == 1:
            return fitting
        symbols = join_morphemes(reading.morphemes)
        deriver = self._deriver(frozenset(() if guessed else (texts[index] for index in stems)))
        # Spelling is slow, and is needed only to choose among entries that give the same analysis.
        if len(heads := _heads(deriver.steps(symbols))) < 2:
            return heads
        return _heads(derivation.steps for derivation in deriver.derive(word, symbols))

    def classes(self, name: str) -> frozenset[str]:
        """A class itself, the classes of a group, or those of a word class's tag, with or without its `+`."""
        classes = self.pack.classes
        if name in classes.declared:
            return frozenset({name})
        tag = "+" + name.lower().removeprefix("+")
        labelled = (each for each, labels in classes.root_labels.items() if labels and labels[0].tag == tag)
        if members := classes.members(name) or frozenset(labelled):
            return members
        raise InputError(f"the pack has no class '{name}'{did_you_mean(name, classes.names)}")

    def tags(self, entry: Entry) -> tuple[str, ...]:
        return tuple(each.tag for each in self.pack.labels(entry))

    def labels_for_lexicon(self, pattern: Entry) -> str:
        """A pattern's labels, less the marks that only guesses have and that would hold a real word back."""
        marks = sorted(mark for mark in pattern.marks & self._lexicon_marks if not mark.startswith("+"))
        return " ".join([*(label.tag for label in pattern.labels), *marks])

    @functools.cached_property
    def _lexicon_marks(self) -> frozenset[str]:
        return frozenset().union(*{entry.marks for entry in self.pack.entries})

    def _make_deriver(self, lemmas: frozenset[str]) -> Deriver:
        # The graph of a few entries is built in a moment, and that of a whole lexicon is not.
        pack = copy.copy(self.pack)
        pack.entries = [each for each in pack.entries if each.is_pattern or each.lemma in lemmas]
        return Deriver(pack)


def _heads(paths: Iterable[Sequence[object]]) -> list[Entry]:
    last = (next(step for step in reversed(steps) if isinstance(step, Entry)) for steps in paths)
    return list(dict.fromkeys(last))
