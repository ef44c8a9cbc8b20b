"""Compare our readings of someone else's transducer with those of the tool that it was made for.

The words are drawn from the transducer's own paths. It exits with 1 if any readings differ.
"""

from __future__ import annotations

import argparse
import re
import subprocess
import sys
from collections.abc import Sequence

from xle_bridge import Analyser
from xle_bridge.limits import MOST_ANALYSES
from xle_bridge.transducer.sampling import samples

_LONGEST_WORD = 40
_DRAWS_FOR_A_WORD = 12


def drawn_words(analyser: Analyser, count: int) -> list[str]:
    """Distinct words of the lexicon, the same on every run. The networks take turns."""
    by_network = [samples(network, count * _DRAWS_FOR_A_WORD) for network in analyser.lexicon_networks]
    words = (each.word for turn in zip(*by_network, strict=False) for each in turn)
    usable = (word for word in words if 0 < len(word) < _LONGEST_WORD and word == word.strip())
    return list(dict.fromkeys(usable))[:count]


def peer_readings(tool: str, path: str, words: Sequence[str]) -> dict[str, set[str]]:
    """What flookup, hfst-lookup or lt-proc prints for each word."""
    readings: dict[str, set[str]] = {word: set() for word in words}
    if tool == "lt-proc":
        text = "".join(re.sub(r"[\[\]^$/\\<>@{}*]", r"\\\g<0>", word) + "\n\0" for word in words)
        for word, answer in zip(words, _output([tool, "-z", path], text).split("\0"), strict=False):
            fields = re.findall(r"(?:\\.|[^/])+", answer.strip().removesuffix("$"))[1:]
            readings[word] = {re.sub(r"\\(.)", r"\1", field) for field in fields if "<" in field}
        return readings
    for line in filter(None, _output([tool, "-q", path], "\n".join(words) + "\n").split("\n")):
        word, reading, *_ = line.split("\t")
        if not reading.endswith("+?"):
            readings[word].add(reading)
    return readings


def _output(command: list[str], text: str) -> str:
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True).stdout


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fst", help="what --fst is given")
    parser.add_argument("tool", choices=("flookup", "hfst-lookup", "lt-proc"))
    parser.add_argument("binary", nargs="?", help="what the tool is given, if it is another file")
    parser.add_argument("--words", type=int, default=3000)
    args = parser.parse_args(argv)
    analyser = Analyser.from_transducers([args.fst], progress=True)
    theirs = peer_readings(args.tool, args.binary or args.fst, drawn_words(analyser, args.words))
    equal = cut_short = 0
    for word, expected in theirs.items():
        ours = {reading.string for reading in analyser.analyse(word, unlikely=True)}
        if ours == expected:
            equal += 1
        elif len(ours) == MOST_ANALYSES and ours < expected:
            cut_short += 1
        else:
            print(
                f"{word}: only theirs {sorted(expected - ours)[:3]}, only ours {sorted(ours - expected)[:3]}"
            )
    differing = len(theirs) - equal - cut_short
    print(
        f"{len(theirs):,} words with {sum(map(len, theirs.values())):,} readings: {equal:,} equal, "
        f"{cut_short:,} cut short at {MOST_ANALYSES} readings, {differing:,} different"
    )
    return int(differing > 0)


if __name__ == "__main__":
    sys.exit(main())
