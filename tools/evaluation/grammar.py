"""Parse the sentences of a CoNLL-U treebank, and compare subjects and objects with the treebank's."""

from __future__ import annotations

import argparse
import io
import statistics
import sys
import tempfile
import time
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from xle_bridge import Analyser, export_bundle
from xle_bridge.errors import InputError
from xle_bridge.files.conllu import Block, read_blocks
from xle_bridge.files.decoding import read_text
from xle_bridge.files.writing import write_atomically
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.results import Solution
from xle_bridge.lfg.structures import FStructure, SemanticForm

FUNCTIONS = {"SUBJ": ("nsubj", "csubj"), "OBJ": ("obj",)}


@dataclass
class Sentence:
    """`heads` gives, for each function, the written tokens that fill it in the main clause."""

    tokens: list[str] = field(default_factory=list)
    heads: dict[str, set[int]] = field(default_factory=dict)

    @property
    def text(self) -> str:
        return " ".join(self.tokens)


class Trial(NamedTuple):
    sentence: Sentence
    solutions: int
    timed_out: bool
    seconds: float
    is_phrase: bool
    heads: dict[str, set[int]]


def read_treebank(path: Path) -> list[Sentence]:
    lines = unicodedata.normalize("NFC", read_text(path)).split("\n")
    sentences = [_sentence(block) for block in read_blocks(lines, str(path)) if block.words]
    if not sentences:
        raise InputError("this treebank has no sentences", path)
    return sentences


def _sentence(block: Block) -> Sentence:
    """The parser reads written tokens, so the words of a multiword token all count as that token."""
    sentence = Sentence(heads={function: set() for function in FUNCTIONS})
    roots = {row[0] for _, row in block.words if row[6] == "0"}
    for token, (_, row) in zip(block.tokens, block.words, strict=True):
        if not token.piece:
            sentence.tokens.append(token.whole or token.form)
        for function, relations in FUNCTIONS.items():
            if row[6] in roots and row[7].partition(":")[0] in relations:
                sentence.heads[function].add(len(sentence.tokens) - 1)
    return sentence


def heads_of(solution: Solution, sentence: Sentence) -> dict[str, set[int]]:
    """As in a treebank, the first conjunct stands for a coordination, and a dropped argument is none."""
    # The parser may cut a token further, so its own are matched to the treebank's letter by letter.
    owners = [index for index, token in enumerate(sentence.tokens) for _ in "".join(token.split())]
    clause = _first_conjunct(solution.fstructure)
    heads: dict[str, set[int]] = {function: set() for function in FUNCTIONS}
    for function in FUNCTIONS:
        if isinstance(argument := clause.attributes.get(function), FStructure):
            features = _first_conjunct(argument).attributes
            if (
                isinstance(meaning := features.get("PRED"), SemanticForm)
                and features.get("PRON-TYPE") != "null"
            ):
                letters = sum(len("".join(token.split())) for token in solution.tokens[: meaning.token])
                heads[function].add(owners[min(letters, len(owners) - 1)])
    return heads


def _first_conjunct(structure: FStructure) -> FStructure:
    while structure.members and isinstance(first := structure.members[0], FStructure):
        structure = first
    return structure


def run(parser: Parser, sentences: Sequence[Sentence], timeout: float) -> Iterator[Trial]:
    for sentence in sentences:
        started = time.process_time()
        result = parser.parse(sentence.text, parser.grammar.root_category, timeout)
        seconds = time.process_time() - started
        first = result.optimal[0] if result.optimal else None
        is_phrase = first is not None and "Headline" in first.marks
        heads = heads_of(first, sentence) if first else {}
        yield Trial(sentence, result.optimal.total, result.timed_out, seconds, is_phrase, heads)


def report(trials: Sequence[Trial]) -> list[str]:
    parsed = [trial for trial in trials if trial.solutions]
    times = [trial.seconds for trial in trials]
    lines = [
        f"parsed: {_share(len(parsed), len(trials))}",
        f"parsed as a clause, not a bare noun phrase: "
        f"{_share(sum(not trial.is_phrase for trial in parsed), len(trials))}",
        f"cut short: {sum(trial.timed_out for trial in trials)}",
        f"CPU seconds a sentence: median {statistics.median(times):.3f}, "
        f"mean {statistics.mean(times):.3f}, most {max(times):.2f}",
    ]
    if parsed:
        counts = [trial.solutions for trial in parsed]
        lines.append(
            f"optimal solutions: median {statistics.median(counts):g}, "
            f"mean {statistics.mean(counts):.2f}, most {max(counts)}"
        )
    for function in FUNCTIONS:
        pairs = [(trial.sentence.heads[function], trial.heads[function]) for trial in parsed]
        matches = sum(bool(theirs & ours) for theirs, ours in pairs)
        lines.append(
            f"{function} of the first solution: "
            f"finds the treebank's in {_share(matches, sum(bool(theirs) for theirs, _ in pairs))}, "
            f"is the treebank's in {_share(matches, sum(bool(ours) for _, ours in pairs))}"
        )
    return lines


def _share(part: int, whole: int) -> str:
    return f"{part} of {whole}" + (f" ({part / whole:.1%})" if whole else "")


def fault_of(trial: Trial) -> str | None:
    if not trial.solutions:
        return "cut short" if trial.timed_out else "no solution"
    tokens, faults = trial.sentence.tokens, []
    for function, theirs in trial.sentence.heads.items():
        ours = trial.heads[function]
        if (theirs or ours) and not theirs & ours:
            found, wanted = (" ".join(tokens[index] for index in each) or "none" for each in (ours, theirs))
            faults.append(f"{function} is {found}, in the treebank {wanted}")
    return "; ".join(faults) or None


def _exported_parser(language: str, sentences: Sequence[Sentence], folder: Path) -> Parser:
    vocabulary = folder / "sentences.txt"
    write_atomically(vocabulary, "".join(f"{token}\n" for each in sentences for token in each.tokens))
    analyser = Analyser.load(language, progress=True)
    return Parser(export_bundle(analyser, folder / "bundle", routes=["b"], vocabulary=[vocabulary]).root)


def main(arguments: Sequence[str] | None = None) -> int:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("treebank", type=Path)
    source = options.add_mutually_exclusive_group()
    source.add_argument("-l", "--language", default="ta", help="export this pack (default: %(default)s)")
    source.add_argument("-g", "--grammar", type=Path, help="use this grammar as it is")
    options.add_argument("--timeout", type=float, default=10, help="for a sentence (default: %(default)s s)")
    options.add_argument("--faults", action="store_true", help="list what fails or differs")
    args = options.parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        sentences = read_treebank(args.treebank)
        with tempfile.TemporaryDirectory() as folder:
            if args.grammar:
                parser = Parser(args.grammar)
            else:
                parser = _exported_parser(args.language, sentences, Path(folder))
            trials = list(run(parser, sentences, args.timeout))
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    for trial in trials if args.faults else ():
        if fault := fault_of(trial):
            print(f"{trial.sentence.text}\t{fault}")
    print("\n".join(report(trials)))
    return 0


if __name__ == "__main__":
    sys.exit(main())
