"""Measure how often `spell` offers the right word for seeded one-letter errors.

    python -m tools.evaluation.spelling -l ta FILE

FILE is a text or a word list. Words are drawn from those of its distinct words that the lexicon knows, and an
error counts only if it makes a non-word.
"""

from __future__ import annotations

import argparse
import random
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from xle_bridge import Analyser
from xle_bridge.apps.spans import syllables
from xle_bridge.apps.spelling.near_words import Confusions
from xle_bridge.apps.spelling.speller import Speller
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text

EDITS = ("insertion", "deletion", "substitution", "transposition")
TRIES_FOR_EACH_ERROR = 50
Slip = Callable[[str], str]


def edited(
    edit: str, cut: Callable[[str], list[str]], pool: Sequence[str], rng: random.Random, word: str
) -> str:
    units = cut(word)
    if edit == "insertion":
        units.insert(rng.randrange(len(units) + 1), rng.choice(pool))
    elif edit == "substitution":
        units[rng.randrange(len(units))] = rng.choice(pool)
    elif len(units) > 1 and edit == "deletion":
        del units[rng.randrange(len(units))]
    elif len(units) > 1:
        at = rng.randrange(len(units) - 1)
        units[at : at + 2] = units[at + 1], units[at]
    return "".join(units)


def confused(confusions: Confusions, rng: random.Random, word: str) -> str:
    options = [
        word[:at] + typed + word[at + len(meant) :]
        for meant, others in confusions.items()
        for at in range(len(word))
        if meant and word.startswith(meant, at)
        for typed in others
    ]
    return rng.choice(options or [word])


def slips(speller: Speller, words: Sequence[str], rng: random.Random) -> Iterator[tuple[str, Slip]]:
    cuts: dict[str, Callable[[str], list[str]]] = {"character": list, "syllable": syllables}
    for name, cut in cuts.items():
        pool = sorted({unit for word in words for unit in cut(word)})
        for edit in EDITS:
            yield f"{name} {edit}", partial(edited, edit, cut, pool, rng)
    if speller.confusions:
        yield "usual confusion", partial(confused, speller.confusions, rng)


def errors(
    speller: Speller, words: Sequence[str], slip: Slip, count: int, rng: random.Random
) -> list[tuple[str, str]]:
    """Pairs of a word and a non-word made from it."""
    pairs: list[tuple[str, str]] = []
    for _ in range(count * TRIES_FOR_EACH_ERROR):
        word = rng.choice(words)
        if not speller.knows(typed := slip(word)):
            pairs.append((word, typed))
            if len(pairs) == count:
                break
    return pairs


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("-l", "--language", required=True)
    parser.add_argument("file", type=Path)
    parser.add_argument("--count", type=int, default=300, help="errors of each kind")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--running", action="store_true", help="draw from running words, not distinct ones")
    parser.add_argument("--misses", action="store_true", help="show each miss")
    args = parser.parse_args(argv)
    analyser = Analyser.load(args.language, progress=True)
    speller = Speller(analyser)
    tokens = [analyser.normalise(token) for token in analyser.tokenise(read_text(args.file))]
    tokens = [token for token in tokens if token and all(map(speller.is_own_letter, token))]
    known = {token for token in set(tokens) if speller.knows(token)}
    if not known:
        raise InputError("the lexicon knows no word of this file", args.file)
    words = [token for token in tokens if token in known] if args.running else sorted(known)
    print(f"The lexicon knows {len(known)} of {len(set(tokens))} distinct words.")
    print(f"{'error':26}{'count':>6}{'first':>8}{'top five':>10}{'ms each':>9}")
    rng = random.Random(args.seed)
    for name, slip in slips(speller, words, rng):
        pairs = errors(speller, words, slip, args.count, rng)
        first = top = 0
        started = time.process_time()
        for word, typed in pairs:
            offered = [analyser.normalise(each) for each in speller.suggest(typed, 5)]
            first += offered[:1] == [word]
            top += word in offered
            if args.misses and word not in offered:
                print(f"  {word} as {typed}: {', '.join(offered)}")
        total = len(pairs) or 1
        spent = 1000 * (time.process_time() - started) / total
        print(f"{name:26}{len(pairs):6}{first / total:8.1%}{top / total:10.1%}{spent:9.1f}", flush=True)


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(str(error))
