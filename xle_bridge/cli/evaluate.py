"""`xle-bridge evaluate`."""

from __future__ import annotations

import argparse
import json
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from xle_bridge.apps.tagging.corpus import Sentence
from xle_bridge.apps.tagging.scoring import Scores, folds
from xle_bridge.apps.tagging.tagger import Tagger
from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.cli.tagging_options import add_corpus_options, add_tagger_options, load_tagger, read_sentences
from xle_bridge.errors import InputError
from xle_bridge.text.columns import draw

_RUNS = {True: "with morphology", False: "without morphology"}
_SHOWN_CONFUSIONS = 12


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    add_corpus_options(parser)
    add_tagger_options(parser)
    parser.add_argument(
        "--train",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="train on this, with and without the analyser's features; repeatable",
    )
    parser.add_argument("--folds", type=int, metavar="K", help="cross-validate on the files, in K parts")
    parser.add_argument("--interleave", action="store_true", help="deal the sentences to the folds in turn")
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    trains = bool(args.train) or args.folds is not None
    if args.model and (trains or args.no_morphology):
        raise InputError("--model is already trained, and takes no --train, --folds or --no-morphology")
    if args.interleave and args.folds is None:
        raise InputError("--interleave needs --folds")
    sentences, extra = read_sentences(args.files, args.xpos), read_sentences(args.train, args.xpos)
    parts = (
        [([], sentences)]
        if args.folds is None
        else list(folds(sentences, args.folds, interleave=args.interleave))
    )
    tagger = load_tagger(load_analyser(args), args)
    if args.model:
        runs = {_RUNS[bool(tagger.model and tagger.model.morphology)]: _scored(tagger, sentences)}
    elif trains or (extra := read_sentences(tagger.labeller.settings.sentence_files, xpos=False)):
        kinds = [False] if args.no_morphology else [True, False]
        runs = {_RUNS[morphology]: _trained(tagger, parts, extra, morphology) for morphology in kinds}
    elif args.no_morphology:
        raise InputError("the pack has no sentences to train on; give --train or --folds")
    else:
        runs = {"first reading": _scored(tagger, sentences)}
    summaries = {name: scores.summary() for name, scores in runs.items()}
    if args.format == "json":
        print(json.dumps(summaries, ensure_ascii=False, indent=2))
    else:
        print("\n".join(_report(summaries)), end="")
    return 0


def _scored(tagger: Tagger, sentences: list[Sentence]) -> Scores:
    scores = Scores()
    scores.add(tagger, sentences)
    return scores


def _trained(
    tagger: Tagger,
    parts: Sequence[tuple[list[Sentence], list[Sentence]]],
    extra: list[Sentence],
    morphology: bool,
) -> Scores:
    scores = Scores()
    for training, test in parts:
        model = tagger.labeller.train(extra + training, morphology=morphology)
        scores.add(tagger.using(model), test, extra + training)
    return scores


def _report(runs: Mapping[str, Any]) -> Iterator[str]:
    """The accuracy of each run, and the details of the first."""
    name, first = next(iter(runs.items()))
    yield f"{first['sentences']:,} sentences, {first['words']:,} words\n"
    yield _table("Tagger", runs, {"accuracy": "Accuracy", "unseen_accuracy": "On unseen words"})
    measures = {"count": "Count", "precision": "Precision", "recall": "Recall", "f": "F"}
    yield _table(f"Tags, {name}", first["tags"], measures)
    confusions = {
        f"{each['gold']} as {each['tagged']}": each for each in first["confusions"][:_SHOWN_CONFUSIONS]
    }
    details = [
        ("Confusions", confusions, {"count": "Count"}),
        (
            "Lemmas",
            first["lemmas"],
            {"count": "Count", "first_ranked": "First-ranked", "in_context": "In context"},
        ),
        ("Chunks, gold tags", first["chunks"]["gold_tags"], measures),
        ("Chunks, end to end", first["chunks"]["end_to_end"], measures),
    ]
    yield from (_table(*each) for each in details if each[1])


def _table(title: str, rows: Mapping[str, Any], columns: Mapping[str, str]) -> str:
    keys = [key for key in columns if any(row[key] is not None for row in rows.values())]
    cells = [[name, *(_cell(row[key]) for key in keys)] for name, row in rows.items()]
    return draw([[title, *map(columns.__getitem__, keys)], *cells])


def _cell(value: float | None) -> str:
    return "" if value is None else f"{value:.1f}" if isinstance(value, float) else str(value)
