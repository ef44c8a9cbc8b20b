"""What a comparison of two morphologies gives. A count of None means infinitely many."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

Kind = Literal["lost", "gained"]
# The lexicon's analyses with at most one stem, those with several, and the guesser's.
Part = Literal["words", "compounds", "guesses"]


class Pair(NamedTuple):
    word: str
    analysis: str


@dataclass(frozen=True)
class Group:
    """The changed pairs of one tag sequence or lemma. `tokens` counts the corpus's tokens among them."""

    name: str
    pairs: int | None
    tokens: int
    examples: list[Pair]


@dataclass(frozen=True)
class Change:
    """The pairs that one part has lost or gained. `by_tags` and `by_lemma` hold only the first groups."""

    kind: Kind
    part: Part
    pairs: int | None
    tag_sequences: int | None
    lemmas: int | None
    by_tags: list[Group]
    by_lemma: list[Group]


@dataclass(frozen=True)
class ChangedWord:
    """A word of the corpus whose readings differ. `before` and `after` are known, guessed or unknown."""

    word: str
    tokens: int
    before: str
    after: str
    lost: list[str]
    gained: list[str]


@dataclass(frozen=True)
class CorpusChange:
    """`tokens` and `types` count the whole corpus. `words` has every changed word, commonest first."""

    tokens: int
    types: int
    words: list[ChangedWord]


@dataclass(frozen=True)
class Diff:
    """Unless it `is_exact`, each example still holds, but counts may be off and changes may be missing."""

    changes: list[Change]
    is_exact: bool
    corpus: CorpusChange | None

    @property
    def is_same(self) -> bool:
        """True only if the two are proved to have the same pairs, and the corpus the same readings."""
        return self.is_exact and not self.changes and not (self.corpus and self.corpus.words)
