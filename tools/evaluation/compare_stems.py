"""Count the cases of mlmorph's test file in which the Malayalam pack finds the same stems.

The file is a JSON list of objects with `word` and `analysis`, as tests/tests.json in mlmorph's repository.
mlmorph writes clitics, copulas and postpositions as stems, and the pack writes them as suffixes. So the stems
compared are the content words: mlmorph's nouns, names, pronouns and verbs. It cites numbers by their digits
(ninety as nine), so a number agrees if the pack reads the word as a number too.
"""

import argparse
import re
import sys
from pathlib import Path

from xle_bridge import Analyser, Analysis
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.files.json import parse_json

_STEM = re.compile(r"([^<>]*)((?:<[^<>]*>)+)")
_CONTENT = frozenset({"n", "np", "v", "prn", "eng", "sanskrit"})


def read_cases(path: Path) -> list[tuple[str, str]]:
    cases = parse_json(read_text(path), path)
    if not isinstance(cases, list) or not cases:
        raise InputError("expected a list of cases", path)
    for number, case in enumerate(cases, 1):
        if not isinstance(case, dict) or not all(
            isinstance(case.get(key), str) for key in ("word", "analysis")
        ):
            raise InputError(f"case {number} needs the strings 'word' and 'analysis'", path)
    return [(case["word"], case["analysis"]) for case in cases]


def content_stems(analysis: str) -> list[str]:
    """Where there is no content word, the first stem stands for the word."""
    stems = [(stem, tags[1:].partition(">")[0]) for stem, tags in _STEM.findall(analysis)]
    return [stem for stem, kind in stems if kind in _CONTENT] or [stem for stem, _ in stems[:1]]


def agrees(analyser: Analyser, reading: Analysis, analysis: str) -> bool:
    if "<cardinal>" in analysis:
        return reading.tags[0] == "+num"
    stems = [each.text for each in reading.morphemes if not each.is_tag]
    return stems == list(map(analyser.normalise, content_stems(analysis)))


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="list the cases that no reading agrees with"
    )
    args = parser.parse_args(arguments)
    try:
        cases = read_cases(args.file)
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    analyser = Analyser.load("ml", progress=True)
    first = some = 0
    for word, analysis in cases:
        readings = analyser.analyse(word.strip(" .,?!"), guess=False, unlikely=True)
        agreeing = [agrees(analyser, reading, analysis) for reading in readings]
        first += any(agreeing[:1])
        some += any(agreeing)
        if args.verbose and not any(agreeing):
            print(word, analysis, *readings[:1], sep="\t")
    print(
        f"{len(cases)} cases: the same stems in some reading of {some}, and in the first reading of {first}"
    )
    return 0


if __name__ == "__main__":
    sys.exit(main())
