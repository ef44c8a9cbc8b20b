"""Parse the sentences of a CoNLL-U treebank, and compare the dependencies with the treebank's."""

from __future__ import annotations

import argparse
import io
import statistics
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge import Analyser, export_bundle
from xle_bridge.errors import InputError
from xle_bridge.files.conllu import Block, read_blocks
from xle_bridge.files.decoding import read_text
from xle_bridge.files.writing import write_atomically
from xle_bridge.lfg.output.formats import Formatter
from xle_bridge.lfg.parser import Parser
from xle_bridge.text.normalising import composed

_ROOT = -1
_CORE = {"nsubj": "subject", "csubj": "subject", "obj": "object"}


class Link(NamedTuple):
    head: int
    relation: str


class Sentence(NamedTuple):
    """Its `words` are the stretches between spaces, so it does not matter how a side splits off clitics."""

    words: list[str]
    links: dict[int, Link]


class Trial(NamedTuple):
    theirs: Sentence
    ours: Sentence
    state: str
    was_cut_short: bool
    seconds: float


def read_treebank(path: Path) -> list[Sentence]:
    """Read each sentence with the links between its written words."""
    blocks = read_blocks(composed(read_text(path)).split("\n"), str(path))
    sentences = [_sentence(block) for block in blocks if block.words]
    if not any(sentence.links for sentence in sentences):
        raise InputError("this treebank has no sentences with dependencies", path)
    return sentences


def _sentence(block: Block) -> Sentence:
    joins = {row[0].partition("-")[0] for row in block.rows if "SpaceAfter=No" in row[9].split("|")}
    text, places = "", {"0": _ROOT}
    for token, (_, row) in zip(block.tokens, block.words, strict=True):
        if not token.piece:
            text += (token.whole or token.form) + " " * (row[0] not in joins)
        places[row[0]] = len(text.split()) - 1
    words, links = text.split(), dict[int, Link]()
    for _, row in block.words:
        place, head = places[row[0]], places.get(row[6])
        is_word = row[3] != "PUNCT" and place >= 0 and any(map(str.isalnum, words[place]))
        if is_word and head is not None and head != place:
            links.setdefault(place, Link(head, row[7].partition(":")[0]))
    return Sentence(words, links)


def run(parser: Parser, sentences: Sequence[Sentence], timeout: float) -> Iterator[Trial]:
    """Parse each sentence as `parse --fragments --format conllu` does."""
    formatter = Formatter(parser)
    for theirs in sentences:
        result = parser.parse(" ".join(theirs.words), parser.grammar.root_category, timeout, fragments=True)
        if result.errors:
            raise result.errors[0]
        written = formatter.file("conllu", result, result.optimal[:1])
        ours = _sentence(next(read_blocks(written.split("\n"), "the parse")))
        state = "none" if not result.optimal else "fragments" if result.fragments else "full"
        yield Trial(theirs, ours, state, result.pruned or result.timed_out, result.seconds)


def report(trials: Sequence[Trial]) -> list[str]:
    """Give the figures as lines of text."""
    pairs = [(link, each.ours.links.get(word)) for each in trials for word, link in each.theirs.links.items()]
    theirs, ours = _core([each.theirs for each in trials]), _core([each.ours for each in trials])
    times = [each.seconds for each in trials]
    return [
        f"full: {_share(sum(each.state == 'full' for each in trials), len(trials))}",
        f"any: {_share(sum(each.state != 'none' for each in trials), len(trials))}",
        f"heads: {_share(sum(bool(our and our.head == their.head) for their, our in pairs), len(pairs))}",
        f"heads and relations: {_share(sum(their == our for their, our in pairs), len(pairs))}",
        f"core: F-score {2 * len(theirs & ours) / max(1, len(theirs) + len(ours)):.1%}, "
        f"with {len(theirs & ours)} right of {len(ours)} found and {len(theirs)} in the treebank",
        f"cut short: {sum(each.was_cut_short for each in trials)}",
        f"CPU seconds a sentence: median {statistics.median(times):.3f}, most {max(times):.2f}",
    ]


def _core(sentences: Sequence[Sentence]) -> set[tuple[int, int, int, str]]:
    return {
        (number, word, link.head, _CORE[link.relation])
        for number, sentence in enumerate(sentences)
        for word, link in sentence.links.items()
        if link.relation in _CORE
    }


def _share(part: int, whole: int) -> str:
    return f"{part} of {whole} ({part / whole:.1%})"


def faults_of(trial: Trial) -> Iterator[str]:
    """Name each word that has another head than in the treebank, or is wrongly a subject or an object."""
    words = trial.theirs.words

    def shown(link: Link | None) -> str:
        if link is None:
            return "punctuation"
        return "the root" if link.head == _ROOT else f"{link.relation} of {words[link.head]}"

    for word, their in trial.theirs.links.items():
        our = trial.ours.links.get(word)
        if our is None or (our.head, _CORE.get(our.relation)) != (their.head, _CORE.get(their.relation)):
            yield f"{words[word]} is {shown(our)}, in the treebank {shown(their)}"


def _exported_parser(language: str, sentences: Sequence[Sentence], folder: Path) -> Parser:
    vocabulary = folder / "sentences.txt"
    write_atomically(vocabulary, "".join(f"{word}\n" for each in sentences for word in each.words))
    analyser = Analyser.load(language, progress=True)
    return Parser(export_bundle(analyser, folder / "bundle", routes=["b"], vocabulary=[vocabulary]).root)


def main(arguments: Sequence[str] | None = None) -> int:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("treebank", type=Path)
    source = options.add_mutually_exclusive_group()
    source.add_argument("-l", "--language", default="ta", help="export this pack (default: %(default)s)")
    source.add_argument("-g", "--grammar", type=Path, help="use this grammar as it is")
    options.add_argument("--timeout", type=float, default=5, help="for a sentence (default: %(default)s s)")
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
        if (faults := list(faults_of(trial))) or trial.state != "full":
            print(f"{' '.join(trial.theirs.words)}\t{trial.state}", *faults, sep="\n  ")
    print("\n".join(report(trials)))
    return 0


if __name__ == "__main__":
    sys.exit(main())
