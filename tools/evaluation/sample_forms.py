"""Print randomly generated word forms with their analyses, for a linguist to read.

Each word class in turn gives a lemma, all of its lemmas being equally likely. The endings are a random walk
through the compiled network.
"""

from __future__ import annotations

import argparse
import random
from collections.abc import Iterator, Sequence

from xle_bridge import Analyser
from xle_bridge.transducer.network import Network

_CHANCE_OF_ENDING = 0.7


def random_form(network: Network, start: Sequence[str], chance: random.Random) -> tuple[str, str]:
    """The word and analysis of a random path whose analysis starts with these symbols."""
    state, word = chance.choice(_after(network, start))
    analysis = "".join(start)
    while state not in network.finals or (network.arcs[state] and chance.random() > _CHANCE_OF_ENDING):
        upper, lower, state = chance.choice(network.arcs[state])
        word, analysis = word + lower, analysis + upper
    return word, analysis


def _after(network: Network, symbols: Sequence[str]) -> list[tuple[int, str]]:
    reached = []
    waiting = [(0, 0, "")]
    while waiting:
        state, position, word = waiting.pop()
        if position == len(symbols):
            reached.append((state, word))
            continue
        for upper, lower, target in network.arcs[state]:
            if upper in ("", symbols[position]):
                waiting.append((target, position + bool(upper), word + lower))
    return reached


def sample(
    analyser: Analyser, word_classes: Sequence[str], seed: int, lowest: int = 0
) -> Iterator[tuple[str, str]]:
    assert analyser.built
    chance = random.Random(seed)
    entries = sorted(name.split("+") for name, band in analyser.built.frequencies.items() if band >= lowest)
    lemmas = {tag: [lemma for lemma, first, *_ in entries if f"+{first}" == tag] for tag in word_classes}
    while True:
        for tag in word_classes:
            start = [*chance.choice(lemmas[tag]), "|", tag]
            # A suffix that is listed as a root starts no word.
            if _after(analyser.built.lexicon, start):
                yield random_form(analyser.built.lexicon, start, chance)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-l", "--language", required=True)
    parser.add_argument("-n", "--number", type=int, default=300)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--word-classes", nargs="+", default=["+verb", "+noun"], metavar="TAG")
    parser.add_argument("--lowest-frequency", type=int, default=0, metavar="BAND")
    args = parser.parse_args()
    forms = sample(
        Analyser.load(args.language, progress=True), args.word_classes, args.seed, args.lowest_frequency
    )
    for _ in range(args.number):
        print(*next(forms), sep="\t")


if __name__ == "__main__":
    main()
