"""`xle-bridge coverage`."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.cli.running_text import add_text_options, text_blocks
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import input_name
from xle_bridge.files.tables import print_warning
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.coverage import KNOWN, VERDICTS, Coverage, measure
from xle_bridge.text import columns
from xle_bridge.text.markup import markup_in

_JSON_VERSION = 1
_MISSES_IN_TEXT = 20


def add_corpus_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="texts; or else standard input")
    parser.add_argument("-i", "--input", type=Path, action="append", default=[], help=argparse.SUPPRESS)
    parser.add_argument("--no-tokenise", action="store_true", help="take each line as one word")
    add_text_options(parser)


def measure_corpus(analyser: Analyser, args: argparse.Namespace) -> Coverage:
    paths: Sequence[Path | None] = [*args.files, *args.input] or [None]
    lines = (line for path in paths for line in _corpus_lines(analyser, args, path))
    coverage = measure(analyser, lines, tokenise=not args.no_tokenise)
    if not any(coverage.words.values()):
        raise InputError("the corpus has no words", paths[0] if len(paths) == 1 else None)
    return coverage


def _corpus_lines(analyser: Analyser, args: argparse.Namespace, path: Path | None) -> Iterator[str]:
    for number, block in enumerate(text_blocks(analyser, args, path)):
        if not number and not args.any_text and (kind := markup_in(block)):
            print_warning(f"{input_name(path)}: this looks like {kind}, and all of it is counted as words")
        yield from block[:-1].split("\n")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    add_corpus_arguments(parser)
    parser.add_argument("--format", choices=("text", "json"), default="text")
    shown = parser.add_mutually_exclusive_group()
    shown.add_argument(
        "--top", type=int, metavar="N", help=f"misses to list (text: {_MISSES_IN_TEXT}; JSON: all)"
    )
    shown.add_argument("--all", action="store_true", help="list every miss")
    parser.add_argument(
        "--min-known", type=float, default=0, metavar="PERCENT", help="exit with 1 if fewer tokens are known"
    )


def run(args: argparse.Namespace) -> int:
    if (args.top or 0) < 0:
        raise InputError("--top must be 0 or more")
    if not 0 <= args.min_known <= 100:
        raise InputError("--min-known must be a percentage from 0 to 100")
    analyser = load_analyser(args)
    coverage = measure_corpus(analyser, args)
    top = _MISSES_IN_TEXT if args.top is None and args.format == "text" and not args.all else args.top
    misses = [
        (word, count, verdict, next((reading.string for reading in analyser.analyse(word)), None))
        for word, count, verdict in coverage.misses()[:top]
    ]
    print(_json(coverage, misses) if args.format == "json" else "\n".join(_text(coverage, misses)))
    if (known := _percent(coverage.tokens, KNOWN)) < args.min_known:
        print(f"xle-bridge: {known:.2f}% of the tokens are known, under {args.min_known:g}%", file=sys.stderr)
        return 1
    return 0


def _percent(counts: dict[str, int], verdict: str) -> float:
    return 100 * counts[verdict] / sum(counts.values())


def _text(coverage: Coverage, misses: Sequence[tuple[str, int, str, str | None]]) -> Iterator[str]:
    measures = (coverage.tokens, coverage.types)
    rows = [
        [verdict, *(f"{counts[verdict]:>7,} {_percent(counts, verdict):5.1f}%" for counts in measures)]
        for verdict in VERDICTS
    ]
    totals = ["all", *(f"{sum(counts.values()):>7,}" for counts in measures)]
    yield columns.draw([["", "tokens", "types"], *rows, totals])
    yield f"Not counted: {coverage.punctuation:,} tokens of punctuation."
    if misses:
        yield f"\nMisses, commonest first ({len(misses):,} of {len(coverage.misses()):,}):"
        for word, count, verdict, guess in misses:
            yield f"{count}\t{word}\t{guess or verdict}"


def _json(coverage: Coverage, misses: Sequence[tuple[str, int, str, str | None]]) -> str:
    def shares(counts: dict[str, int]) -> dict[str, object]:
        each = {
            name: {"count": counts[name], "percent": round(_percent(counts, name), 2)} for name in VERDICTS
        }
        return {"total": sum(counts.values()), **each}

    report = {
        "version": _JSON_VERSION,
        "tokens": shares(coverage.tokens),
        "types": shares(coverage.types),
        "punctuation": coverage.punctuation,
        "misses": [dict(zip(("word", "count", "status", "guess"), miss, strict=True)) for miss in misses],
    }
    return json.dumps(report, ensure_ascii=False, indent=1)
