"""The words of a corpus whose readings differ between two morphologies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis
from xle_bridge.morphology.coverage import GUESSED, KNOWN, UNKNOWN
from xle_bridge.morphology.diff.results import ChangedWord, CorpusChange, Kind, Pair, Part


class Occurrence(NamedTuple):
    """A reading that a word of the corpus has lost or gained."""

    kind: Kind
    part: Part
    pair: Pair
    tags: tuple[str, ...]
    first_stem: str
    word: ChangedWord


def compare_corpus(
    old: Analyser, new: Analyser, lines: Iterable[str]
) -> tuple[CorpusChange, list[Occurrence]]:
    """The changed words, and each of their changed readings; both commonest first."""
    counts = Counter[str]()
    for line in lines:
        # Each may keep the full stops of its own abbreviations, so a token of either counts.
        counts.update(Counter(old.tokenise(line)) | Counter(new.tokenise(line)))
    words, occurrences = [], []
    for token, count in sorted(counts.items(), key=lambda item: (-item[1], item[0])):
        before, after = (side.analyse(token, unlikely=True) for side in (old, new))
        lost, gained = _lacking(before, after), _lacking(after, before)
        verdicts = _verdict(before), _verdict(after)
        if lost or gained or verdicts[0] != verdicts[1]:
            word = ChangedWord(token, count, *verdicts, [*map(str, lost)], [*map(str, gained)])
            words.append(word)
            occurrences += [_occurrence("lost", old.normalise(token), each, word) for each in lost]
            occurrences += [_occurrence("gained", new.normalise(token), each, word) for each in gained]
    return CorpusChange(counts.total(), len(counts), words), occurrences


def _lacking(readings: list[Analysis], others: list[Analysis]) -> list[Analysis]:
    strings = {other.string for other in others}
    return [reading for reading in readings if reading.string not in strings]


def _verdict(readings: list[Analysis]) -> str:
    return UNKNOWN if not readings else GUESSED if readings[0].guessed else KNOWN


def _occurrence(kind: Kind, spelling: str, reading: Analysis, word: ChangedWord) -> Occurrence:
    stems = [morpheme.text for morpheme in reading.morphemes if not morpheme.is_tag]
    part: Part = "guesses" if reading.guessed else "compounds" if len(stems) > 1 else "words"
    return Occurrence(kind, part, Pair(spelling, reading.string), reading.tags, "".join(stems[:1]), word)
