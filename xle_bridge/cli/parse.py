"""`xle-bridge parse`."""

from __future__ import annotations

import argparse
import functools
import itertools
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from xle_bridge.cli.jobs import add_jobs_option, share
from xle_bridge.errors import InputError, InputErrors
from xle_bridge.files.decoding import read_blocks
from xle_bridge.lfg.output import conllu, json, prolog, svg, text
from xle_bridge.lfg.parser import DEFAULT_TIMEOUT, Parser
from xle_bridge.lfg.results import ParseResult
from xle_bridge.project.building import current_grammar

_SHOWN = {"text": 10, "svg": 10, "json": 1000}
_QUIET_SECONDS = 2.0
# The options that a job needs.
_SETTINGS = (
    "category",
    "format",
    "fragments",
    "mapping",
    "max_solutions",
    "sublexical",
    "suboptimal",
    "timeout",
)


class _Answer(NamedTuple):
    printed: str
    notes: list[str]
    warnings: list[str]
    has_solution: bool


def add_grammar_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-g",
        "--grammar",
        type=Path,
        metavar="GRAMMAR",
        help="the file with the CONFIG section (default: the project's)",
    )
    parser.add_argument(
        "--timeout",
        type=_seconds,
        default=DEFAULT_TIMEOUT,
        metavar="SECONDS",
        help="the CPU time for each sentence (default: %(default)g)",
    )


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_grammar_options(parser)
    parser.add_argument(
        "sentence", nargs="*", metavar="SENTENCE", help="without one, each line of standard input is parsed"
    )
    parser.add_argument("--format", choices=("text", "json", "svg", "prolog", "conllu"), default="text")
    parser.add_argument("--category", metavar="CAT", help="parse as this, and not as the root category")
    parser.add_argument(
        "--suboptimal", action="store_true", help="also show the solutions that ranking put aside"
    )
    parser.add_argument("--sublexical", action="store_true", help="draw the tree inside each word")
    parser.add_argument(
        "-n",
        "--max-solutions",
        type=_whole_number,
        metavar="N",
        help="show at most N (default: {text} in text and SVG, {json} in JSON, all in Prolog)".format(
            **_SHOWN
        ),
    )
    parser.add_argument(
        "--fragments",
        action="store_true",
        help="where there is no complete parse, give the best cover by pieces",
    )
    parser.add_argument(
        "--mapping", type=Path, metavar="FILE", help="for conllu: rules to use in place of the grammar's own"
    )
    add_jobs_option(parser)


def _seconds(written: str) -> float:
    try:
        if float(written) > 0:
            return float(written)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{written}' is not a positive number of seconds")


def _whole_number(written: str) -> int:
    if not written.isdecimal():
        raise argparse.ArgumentTypeError(f"'{written}' is not a whole number")
    return int(written)


def warn(warnings: Iterable[InputError | str]) -> None:
    for warning in warnings:
        print(f"xle-bridge: warning: {warning}", file=sys.stderr)


def run(args: argparse.Namespace) -> int:
    given = _sentences(args.sentence)
    if args.format == "svg" and len(given) != 1:
        raise InputError("--format svg draws one sentence; give it as an argument")
    lines = (line for block in read_blocks(None) for line in block[:-1].split("\n"))
    sentences = ((number, line) for number, line in enumerate(given or lines, 1) if line.strip())
    settings = argparse.Namespace(**{name: getattr(args, name) for name in _SETTINGS})
    start = functools.partial(_start, current_grammar(args.grammar), settings)
    answer = start()
    failed, warned = False, set[str]()

    with _progress(reads_input=not given) as advance:

        def deliver(each: _Answer) -> None:
            nonlocal failed
            warn(warning for warning in each.warnings if warning not in warned)
            warned.update(each.warnings)
            for note in each.notes:
                print(f"xle-bridge: {note}", file=sys.stderr)
            print(
                each.printed,
                end="" if len(given) == 1 or args.format in ("json", "conllu") else "\n",
                flush=True,
            )
            failed |= not each.has_solution
            advance()

        if args.jobs > 1 and len(given) != 1:
            share(args.jobs, start, sentences, deliver)
        else:
            for sentence in sentences:
                deliver(answer(sentence))
    return int(failed)


def _sentences(arguments: list[str]) -> list[str]:
    """Bare words are one sentence. Where an argument has several words, each argument is a sentence."""
    if arguments and not all(map(str.strip, arguments)):
        raise InputError("the sentence is empty")
    if len(arguments) > 1 and arguments[0].endswith(":") and len(arguments[0].split()) == 1:
        first, *rest = _sentences(arguments[1:])
        return [f"{arguments[0]} {first}", *rest]
    if not arguments or any(len(each.split()) > 1 for each in arguments):
        return arguments
    if any(each.endswith((".", "?", "!", "।")) for each in arguments[:-1]):
        warn(["the words are parsed as one sentence; for several, give them one a line on standard input"])
    return [" ".join(arguments)]


@contextmanager
def _progress(*, reads_input: bool) -> Iterator[Callable[[], object]]:
    """A count of sentences on a terminal, unless that shows the results or the input."""
    if not sys.stderr.isatty() or sys.stdout.isatty() or (reads_input and sys.stdin.isatty()):
        yield lambda: None
        return
    from tqdm import tqdm

    with tqdm(desc="Parsing", unit=" sentences", delay=_QUIET_SECONDS, leave=False) as bar:
        yield bar.update


def _start(grammar: Path, settings: argparse.Namespace) -> Callable[[tuple[int, str]], _Answer]:
    parser = Parser(grammar)
    writer = conllu.ConlluWriter(parser.grammar, settings.mapping) if settings.format == "conllu" else None
    return functools.partial(_answer, parser, writer, settings)


def _answer(
    parser: Parser, writer: conllu.ConlluWriter | None, args: argparse.Namespace, line: tuple[int, str]
) -> _Answer:
    number, sentence = line
    # CoNLL-U is made of running text, in which a word before a colon is no category.
    category = args.category or (parser.grammar.root_category if writer else None)
    result = parser.parse(sentence, category, args.timeout, fragments=args.fragments)
    if result.errors:
        raise InputErrors(result.errors)
    is_complete = result.optimal and not (args.fragments and result.fragments)
    if result.unknown_words and not is_complete and parser.missing_analysers:
        raise InputErrors([InputError("; ".join(result.reasons)), *parser.missing_analysers])
    notes: list[str] = []
    try:
        if writer:
            printed = writer.dumps(result, result.optimal[0] if result.optimal else None, str(number))
        else:
            printed = _formatted(result, args, args.max_solutions, notes)
    except RecursionError:
        notes.append("the solutions are nested too deeply to be written out, so only their count is")
        printed = _formatted(result, args, 0, notes)
    return _Answer(printed, notes, list(map(str, parser.warnings)), bool(result.optimal))


def _formatted(result: ParseResult, args: argparse.Namespace, most: int | None, notes: list[str]) -> str:
    total = result.optimal.total + result.suboptimal.total * args.suboptimal
    if args.format == "prolog":
        notes += result.reasons
        if most is None or most >= total:
            return prolog.dumps(result, suboptimal=args.suboptimal)
    if most is None:
        most = _SHOWN[args.format]
        notes += [f"showing {most} of {total} solutions; -n shows more"] * (total > most)
    shown = list(
        itertools.islice(itertools.chain(result.optimal, result.suboptimal), min(most, total, sys.maxsize))
    )
    if args.format == "json":
        return json.dumps(result, shown)
    if args.format == "prolog":
        return prolog.dumps(result, shown)
    draw = svg.dumps if args.format == "svg" else text.dumps
    return draw(result, shown, sublexical=args.sublexical)
