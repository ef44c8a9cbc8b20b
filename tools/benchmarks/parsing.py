"""Time the parser on corpora, on attachment ambiguity and on a long flat sentence, and print the tables.

Each grammar is parsed in a process of its own. Times are CPU seconds, without loading the grammar.
"""

from __future__ import annotations

import argparse
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from tools.evaluation.grammar import read_treebank
from xle_bridge.files.decoding import read_text
from xle_bridge.text.columns import draw
from xle_bridge.xle.syntax.testfile import read_testfile

# It uses only what every release has, so that another checkout can run it.
_WORKER = """
import json, resource, sys, time
from xle_bridge import Parser
grammar, timeout, sentences = json.load(sys.stdin)
parser = Parser(grammar)
for sentence in sentences:
    started = time.process_time()
    result = parser.parse(sentence, timeout=timeout)
    first = [solution.fstructure for solution in result.optimal[:1]]
    seconds = time.process_time() - started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)
    print(json.dumps([str(result.count), bool(first), result.timed_out, seconds, peak]))
    del result, first
"""

_TOY = """TOY TOY CONFIG (1.0)
ROOTCAT NP. LEXENTRIES (TOY TOY). RULES (TOY TOY). GOVERNABLERELATIONS OBJ. SEMANTICFUNCTIONS ADJUNCT.
----
TOY TOY RULES (1.0)
NP --> N PP*: ! $ (^ ADJUNCT).
PP --> P NP: (^ OBJ)=!.
LIST --> N+: ! $ ^.
----
TOY TOY LEXICON (1.0)
box N * (^ PRED)='box' (^ NUM)=sg.
on P * (^ PRED)='on<(^ OBJ)>'.
----
"""
_PHRASES = (10, 20, 40, 60)
_FLAT_WORDS = (1000, 5000)


class Trial(NamedTuple):
    solutions: str
    has_solution: bool
    is_cut_short: bool
    seconds: float
    megabytes: float  # the process's peak so far


def measure(
    grammar: Path, sentences: Sequence[str], timeout: float, checkout: Path | None = None
) -> list[Trial]:
    done = subprocess.run(
        [sys.executable, "-c", _WORKER],
        input=json.dumps([str(grammar.absolute()), timeout, list(sentences)]),
        cwd=checkout,
        env=os.environ | ({"PYTHONPATH": str(checkout.absolute())} if checkout else {}),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    return [Trial(*json.loads(line)) for line in done.stdout.splitlines()]


def read_sentences(path: Path) -> list[str]:
    if path.suffix == ".conllu":
        return [" ".join(sentence.words) for sentence in read_treebank(path)]
    if path.suffix == ".txt":
        return [line for line in read_text(path).splitlines() if line.strip()]
    return [item.text for item in read_testfile(path).items]


def summary(title: str, trials: Sequence[Trial]) -> list[str]:
    times = [trial.seconds for trial in trials]
    return [
        title,
        str(len(trials)),
        str(sum(not trial.is_cut_short for trial in trials)),
        str(sum(trial.has_solution for trial in trials)),
        *(f"{seconds:.3f}" for seconds in (statistics.median(times), max(times), sum(times))),
        f"{trials[-1].megabytes:.0f}",
    ]


def corpora(args: argparse.Namespace) -> list[list[str]]:
    rows = [["Input", "Sentences", "Ended", "Parsed", "Median s", "Most s", "All s", "Peak MB"]]
    for path in args.files:
        sentences = read_sentences(path)
        ours = measure(args.grammar, sentences, args.timeout)
        rows.append(summary(path.name, ours))
        if args.other:
            others = measure(args.grammar, sentences, args.timeout, args.other)
            rows.append(summary("  the other checkout", others))
            for sentence, one, other in zip(sentences, ours, others, strict=True):
                if one.solutions != other.solutions and not other.is_cut_short:
                    print(f"{sentence}: {one.solutions} here, {other.solutions} there", file=sys.stderr)
    return rows


def growth(timeout: float) -> list[list[str]]:
    """A noun with n prepositional phrases has as many readings as the nth Catalan number."""
    cases = [(f"{n} phrases", "box" + " on box" * n, math.comb(2 * n, n) // (n + 1)) for n in _PHRASES]
    cases += [(f"{n} words, flat", "LIST:" + " box" * (n - 1), 1) for n in _FLAT_WORDS]
    rows = [["Input", "Solutions", "Right", "CPU s", "Peak MB"]]
    with tempfile.TemporaryDirectory() as folder:
        grammar = Path(folder) / "toy.lfg"
        grammar.write_text(_TOY, encoding="utf-8")
        for title, sentence, expected in cases:
            (trial,) = measure(grammar, [sentence], timeout)
            is_right = "yes" if trial.solutions == str(expected) else "no"
            rows.append([title, trial.solutions, is_right, f"{trial.seconds:.2f}", f"{trial.megabytes:.0f}"])
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "files", nargs="*", type=Path, help="CoNLL-U, .txt or XLE test files; without any, the toy grammar"
    )
    parser.add_argument("-g", "--grammar", type=Path)
    parser.add_argument("--timeout", type=float, default=5, help="for a sentence (default: %(default)s s)")
    parser.add_argument("--other", type=Path, metavar="DIR", help="a checkout to compare with")
    args = parser.parse_args()
    if bool(args.files) != bool(args.grammar):
        parser.error("give both a grammar and files, or neither")
    print(draw(corpora(args) if args.files else growth(args.timeout)))


if __name__ == "__main__":
    main()
