"""The words to time: from a text that the user names, or drawn from a pack with a fixed seed."""

from __future__ import annotations

import functools
import itertools
import random
from collections.abc import Iterator, Sequence
from pathlib import Path

from xle_bridge import Analyser
from xle_bridge.files.decoding import read_blocks

_CHANCE_OF_ENDING = 0.85
_LETTERS_ADDED = (4, 20)
_SHARE_OF_NON_WORDS = 0.1
_MOST_DRAWS_FOR_A_WORD = 30
# Mandelbrot's form of Zipf's law: the word of rank r comes in proportion to 1 / (r + 2.7).
_ZIPF_SHIFT = 2.7


def tokens_of(analyser: Analyser, path: Path) -> list[str]:
    """In their normal spelling and without punctuation, since the peers neither normalise nor tokenise."""
    tokens = (analyser.normalise(token) for block in read_blocks(path) for token in analyser.tokenise(block))
    return list(filter(analyser.reader.is_plain, tokens))


def distinct_words(analyser: Analyser, count: int, first: Sequence[str] = ()) -> list[str]:
    """`first`, then generated words up to the count, shuffled."""
    chance = random.Random(1)
    words = dict.fromkeys(first)
    for word in itertools.islice(_generated(analyser, chance), _MOST_DRAWS_FOR_A_WORD * count):
        if len(words) >= count:
            break
        if analyser.reader.is_plain(word):
            words[word] = None
    return chance.sample(list(words), min(count, len(words)))


def running_text(words: Sequence[str], length: int) -> list[str]:
    """Short words tend to be the common ones."""
    chance = random.Random(2)
    ranked = sorted(words, key=lambda word: len(word) + 8 * chance.random())
    weights = itertools.accumulate(1 / (rank + _ZIPF_SHIFT) for rank in range(1, len(ranked) + 1))
    return chance.choices(ranked, cum_weights=list(weights), k=length)


def _generated(analyser: Analyser, chance: random.Random) -> Iterator[str]:
    """A lemma, likelier the higher its band, with a random walk for its endings. Some get letters swapped."""
    assert analyser.built
    network = analyser.built.lexicon
    arcs_of = functools.cache(network.arcs.__getitem__)

    @functools.cache
    def after(letters: str) -> list[tuple[int, str]]:
        """The states that the start of an analysis leads to, with what is written on the way."""
        reached = []
        waiting = list(after(letters[:-1])) if letters[:-1] else [(0, "")]
        while waiting:
            state, word = waiting.pop()
            for upper, lower, target in arcs_of(state):
                if upper == letters[-1]:
                    reached.append((target, word + lower))
                elif not upper:
                    waiting.append((target, word + lower))
        return reached

    entries = list(analyser.built.frequencies.items())
    weights = list(itertools.accumulate(2**band for _, band in entries))
    while True:
        for name, _ in chance.choices(entries, cum_weights=weights, k=1000):
            if not (starts := after(name.partition("+")[0] + "|")):
                continue
            state, word = chance.choice(starts)
            # Left alone, a walk makes compounds far longer than those of any text.
            longest = len(word) + chance.randint(*_LETTERS_ADDED)
            while len(word) <= longest and (
                state not in network.finals or (arcs_of(state) and chance.random() > _CHANCE_OF_ENDING)
            ):
                _, lower, state = chance.choice(arcs_of(state))
                word += lower
            if len(word) > longest:
                continue
            if len(word) > 4 and chance.random() < _SHARE_OF_NON_WORDS:
                word = word[2:4] + word[:2] + word[4:]
            yield word
