"""How often the first reading agrees with a treebank, in the plain order and with `--in-context`."""

from __future__ import annotations

import argparse
import io
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge import Analyser
from xle_bridge.apps.context.ordering import ContextRanker
from xle_bridge.apps.tagging.choosing import fitness
from xle_bridge.apps.tagging.evidence import EvidenceFinder
from xle_bridge.apps.tagging.settings import read_tagging_settings
from xle_bridge.apps.tagging.words import Label, verb_form
from xle_bridge.errors import InputError
from xle_bridge.files.conllu import Block, read_blocks
from xle_bridge.files.decoding import read_text
from xle_bridge.morphology.analysis import Analysis

_COMPARED = ("Case", "Number", "Gender", "Person", "Tense", "Polarity")


class Gold(NamedTuple):
    """A written word. A multiword token has its first part's lemma and class, and no features."""

    form: str
    lemma: str
    label: Label
    feats: dict[str, str]


class Trial(NamedTuple):
    """A word whose readings do not all agree equally well with the treebank."""

    shown: str
    plain: Analysis
    chosen: Analysis
    best: list[Analysis]


def _written(block: Block) -> Iterator[Gold]:
    for token, (_, row) in zip(block.tokens, block.words, strict=True):
        feats = dict(pair.split("=", 1) for pair in row[5].split("|") if "=" in pair and not token.whole)
        if not token.piece:
            yield Gold(token.whole or token.form, row[2], Label(row[3], verb_form(row[3], feats)), feats)


def _merit(gold: Gold, reading: Analysis, finder: EvidenceFinder) -> tuple[bool, float, int]:
    """The lemma counts most, then the class and verb form, and then the features."""
    shared = [name for name in _COMPARED if name in gold.feats and name in reading.feats]
    clashes = sum(
        {*gold.feats[name].split(",")}.isdisjoint(reading.feats[name].split(",")) for name in shared
    )
    return finder.same_lemma(gold.lemma, reading.lemma), fitness(gold.label, reading), -clashes


def trials(finder: EvidenceFinder, ranker: ContextRanker, sentence: Sequence[Gold]) -> Iterator[Trial]:
    """Try each word that has the treebank's lemma in some reading, and a choice to make."""
    analyser, forms = finder.analyser, [each.form for each in sentence]
    for index, (gold, order) in enumerate(zip(sentence, ranker.orders(forms), strict=True)):
        readings = analyser.analyse(gold.form, unlikely=True)
        merits = [_merit(gold, each, finder) for each in readings]
        if len(set(merits)) > 1 and max(merits)[0]:
            best = [each for each, merit in zip(readings, merits, strict=True) if merit == max(merits)]
            shown = " ".join(
                [*forms[max(0, index - 2) : index], f"[{gold.form}]", *forms[index + 1 : index + 3]]
            )
            yield Trial(shown, readings[0], readings[order[0]], best)


def main(arguments: Sequence[str] | None = None) -> int:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("treebank", type=Path)
    options.add_argument("-l", "--language", required=True)
    options.add_argument("--faults", action="store_true", help="list the words whose first reading is wrong")
    args = options.parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        analyser = Analyser.load(args.language, progress=True)
        ranker = ContextRanker(analyser)
        blocks = read_blocks(read_text(args.treebank).split("\n"), str(args.treebank))
        sentences = [list(_written(block)) for block in blocks]
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    counts, finder = Counter[tuple[bool, bool]](), EvidenceFinder(analyser, read_tagging_settings(analyser))
    for trial in (each for sentence in sentences for each in trials(finder, ranker, sentence)):
        was_right, is_right = trial.plain in trial.best, trial.chosen in trial.best
        counts[was_right, is_right] += 1
        if args.faults and not is_right:
            print("broken" if was_right else "wrong", trial.shown, trial.chosen, trial.best[0], sep="\t")
    total, kept, mended, broken = counts.total(), counts[True, True], counts[False, True], counts[True, False]
    print(f"words: {sum(each.label.tag != 'PUNCT' for words in sentences for each in words)}")
    print(f"with a choice: {total}")
    print(f"first reading right, plain: {kept + broken} ({(kept + broken) / max(total, 1):.1%})")
    print(f"first reading right, in context: {kept + mended} ({(kept + mended) / max(total, 1):.1%})")
    print(f"mended: {mended}, broken: {broken}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
