"""`xle-bridge generate`: word forms from analyses, or with a grammar, sentences from f-structures."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from xle_bridge.cli import generation
from xle_bridge.cli.options import add_morphology_options, input_lines, load_analyser
from xle_bridge.errors import InputError

_FOR_WORDS = ("language", "fst", "written_side", "tags", "lexicon", "table", "guess")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    parser.add_argument(
        "analyses",
        nargs="*",
        metavar="ANALYSIS",
        help="the =morph parts may be left out; with -g, a file of f-structures in Prolog or JSON",
    )
    parser.add_argument("-i", "--input", type=Path, metavar="FILE", help="a file of analyses, one a line")
    parser.add_argument("--guess", action="store_true", help="also inflect lemmas that the lexicon lacks")
    sentences = parser.add_argument_group("sentences")
    sentences.add_argument("-g", "--grammar", type=Path, help="generate from f-structures with this grammar")
    generation.add_generation_options(sentences)


def run(args: argparse.Namespace) -> int:
    names_fstructure = any(name.endswith((".json", ".pl")) and Path(name).is_file() for name in args.analyses)
    for_sentences = args.grammar or (names_fstructure and not (args.language or args.fst))
    for name in _FOR_WORDS if for_sentences else generation.OPTIONS:
        if getattr(args, name):
            use = "word forms, and does not go with -g" if for_sentences else "sentences, and goes with -g"
            raise InputError(f"--{name.replace('_', '-')} is for {use}")
    return _sentences(args) if for_sentences else _word_forms(args)


def _word_forms(args: argparse.Namespace) -> int:
    analyser = load_analyser(args)
    status = 0
    for lines in (args.analyses, input_lines(args.input) if args.input or not args.analyses else ()):
        for analysis in filter(None, map(str.strip, lines)):
            if forms := analyser.generate(analysis, guess=args.guess):
                print(*analyser.likeliest_first(forms), sep="\n", flush=True)
            else:
                print(f"xle-bridge: no word form has the analysis {analysis}", file=sys.stderr)
                status = 1
    return status


def _sentences(args: argparse.Namespace) -> int:
    from xle_bridge.lfg.generation.reading import read_inputs

    parser, generator, settings = generation.start_generator(args)
    inputs = []
    for name in [*args.analyses, *filter(None, [args.input])] or ["-"]:
        if " " in str(name) and not Path(name).exists():
            raise InputError("there is no such file; `regenerate` starts from a sentence", name)
        text = "\n".join(input_lines(Path(name)))
        inputs += read_inputs(
            text, "<standard input>" if name == "-" else str(name), (args.solution or 1) - 1
        )
    results = (
        (str(place), generator.generate(fstructure, **{"category": category, **settings}))
        for place, fstructure, category in inputs
    )
    return generation.print_results(generator, results, packed=args.packed, parser=parser)
