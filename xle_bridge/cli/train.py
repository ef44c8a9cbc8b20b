"""`xle-bridge train`."""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from pathlib import Path

from xle_bridge.apps.tagging.labelling import Labeller
from xle_bridge.apps.tagging.model import is_model
from xle_bridge.apps.tagging.words import UD_TAGS
from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.cli.tagging_options import add_corpus_options, read_sentences
from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.files.writing import require_replaceable, write_atomically
from xle_bridge.metamorph.pack.files import compiled_as, pack_above


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    add_corpus_options(parser)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="MODEL")
    parser.add_argument("--force", action="store_true", help="replace a file that is no model")


def run(args: argparse.Namespace) -> int:
    if args.output.exists() and any(path.exists() and path.samefile(args.output) for path in args.files):
        raise InputError("the model would replace a file that it is trained on", args.output)
    require_replaceable(args.output, is_model, force=args.force)
    if (pack := pack_above(args.output)) and compiled_as(pack, args.output):
        raise InputError(
            "the pack would take the model for one of its sources; choose another name", args.output
        )
    sentences = read_sentences(args.files, args.xpos)
    model = Labeller(load_analyser(args)).train(sentences, morphology=not args.no_morphology)
    write_atomically(args.output, model.dumps())
    tags = Counter(word.tag for sentence in sentences for word in sentence)
    for tag in () if model.universal else sorted(tags.keys() - UD_TAGS):
        message = f"{tag} ({tags[tag]:,} times) is no UD tag, but the model will write it as UPOS"
        print(f"xle-bridge: warning: {message}{did_you_mean(tag, UD_TAGS)}", file=sys.stderr)
    counts = f"{len(sentences):,} sentences, {tags.total():,} words, {len(tags)} tags"
    print(f"{args.output}: trained on {counts}", file=sys.stderr)
    return 0
