"""What `tag`, `train` and `evaluate` share."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from xle_bridge.apps.tagging.corpus import Sentence, read_corpus
from xle_bridge.apps.tagging.tagger import Tagger
from xle_bridge.cli.options import input_lines
from xle_bridge.files.decoding import input_name
from xle_bridge.morphology.analyser import Analyser


def add_tagger_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--model", type=Path, metavar="FILE", help="from `train`, in place of the pack's own")
    parser.add_argument("--rules", type=Path, metavar="FILE", help="chunk rules in place of the pack's")


def add_corpus_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="CoNLL-U or word/TAG")
    parser.add_argument("--xpos", action="store_true", help="take the tags of CoNLL-U from XPOS, not UPOS")
    parser.add_argument("--no-morphology", action="store_true", help="train without the analyser's features")


def load_tagger(analyser: Analyser, args: argparse.Namespace) -> Tagger:
    tagger = Tagger(analyser, args.model, rules=args.rules)
    for warning in tagger.chunker.warnings:
        print(f"xle-bridge: warning: {warning}", file=sys.stderr)
    return tagger


def read_sentences(paths: Iterable[Path], xpos: bool) -> list[Sentence]:
    return [each for path in paths for each in read_corpus(input_lines(path), input_name(path), xpos=xpos)]
