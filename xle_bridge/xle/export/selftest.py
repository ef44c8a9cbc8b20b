"""The bundle's self-test: an XLE test file with a word for every tag, and its number of solutions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

from xle_bridge.xle.export.categories import ANY_WORD
from xle_bridge.xle.export.examples import Example
from xle_bridge.xle.rewriting import Symbols, is_tag
from xle_bridge.xle.syntax.testfile import Count

FILE = "selftest.lfg"
# What routes B and C need besides the vocabulary, to know the test's words.
WORDS_FILE = "selftest/words.txt"
FULL_FORMS_FILE = "selftest/fullforms.lfg"

# Gives the solutions of each sentence by the grammar at a path.
Counter = Callable[[Path, Sequence[str]], list[Count]]


def choose_words(
    examples: Iterable[Mapping[str, list[Example]]], analyse: Callable[[str], Sequence[Symbols]]
) -> dict[str, list[str]]:
    """Few words that show all the tags of `examples`, each with the tags that no earlier one has."""
    candidates: dict[str, list[str]] = {}
    for each in examples:
        for tag, found in each.items():
            candidates.setdefault(tag, []).extend(example.word for example in found)
    chosen: dict[str, list[str]] = {}
    shown: set[str] = set()
    # A long word shows many tags at once.
    for tag, words in sorted(
        candidates.items(), key=lambda item: (-min(map(len, item[1]), default=0), item[0])
    ):
        for word in words:
            if tag in shown:
                break
            tags = [symbol for analysis in analyse(word) for symbol in analysis if is_tag(symbol)]
            if tag in tags and word == " ".join(word.split()) and "@" not in word:
                chosen[word] = [symbol for symbol in dict.fromkeys(tags) if symbol not in shown]
                shown.update(tags)
    return dict(sorted(chosen.items()))


def sentence(word: str) -> str:
    return f"{ANY_WORD}: {word}"


def testfile(words: Mapping[str, Sequence[str]], counts: Sequence[Count]) -> str:
    """A word that reached a limit of the parser has no count to expect."""
    items = [
        f"# {' '.join(tags)}\n\n{sentence(word)}"
        + (f" ({count.optimal:.15g}! {count} 0 0)" if count.optimal >= 0 else " (0 0 0)")
        for (word, tags), count in zip(words.items(), counts, strict=True)
    ]
    purpose = (
        "# A word for every tag, with the number of solutions that xle-bridge's parser finds. See README.md."
    )
    return "\n\n".join([purpose, *items]) + "\n"
