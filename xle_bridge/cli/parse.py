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

from xle_bridge.cli.jobs import share
from xle_bridge.cli.jobs_option import add_jobs_option
from xle_bridge.errors import InputError, InputErrors, did_you_mean
from xle_bridge.files.decoding import read_blocks
from xle_bridge.lfg.output import latex, prolog
from xle_bridge.lfg.output.formats import FORMATS, FORMATS_OF_FAILED_TREES, Formatter
from xle_bridge.lfg.output.view import PARTS, WHOLE, View
from xle_bridge.lfg.parser import DEFAULT_TIMEOUT, Parser
from xle_bridge.lfg.results import ParseResult
from xle_bridge.lfg.structures import reachable
from xle_bridge.lfg.trees import FailedTrees
from xle_bridge.project.building import current_grammar
from xle_bridge.project.naming import source_names

_SHOWN = {"text": 10, "svg": 10, "json": 1000, "prolog": 1000, "conllu": 1, "latex": 1}
_FAILED_SHOWN = 10
_QUIET_SECONDS = 2.0
# The options that a job needs.
_SETTINGS = (
    "category",
    "format",
    "fragments",
    "hide",
    "mapping",
    "max_solutions",
    "only",
    "show_failed",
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
    parser.add_argument("--format", choices=FORMATS, default="text")
    parser.add_argument(
        "--hide",
        type=_names,
        action="extend",
        default=[],
        metavar="FEATURES",
        help="leave out these attributes, as in --hide CHECK,NTYPE",
    )
    parser.add_argument(
        "--only",
        type=_parts,
        action="extend",
        default=[],
        metavar="PARTS",
        help=f"show only some of: {', '.join(PARTS)}",
    )
    parser.add_argument("--category", metavar="CAT", help="parse as this, and not as the root category")
    parser.add_argument(
        "--suboptimal", action="store_true", help="also show the solutions that ranking put aside"
    )
    parser.add_argument(
        "--show-failed",
        action="store_true",
        help="also draw the trees that have no f-structure, and mark where each fails",
    )
    parser.add_argument("--sublexical", action="store_true", help="draw the tree inside each word")
    parser.add_argument(
        "-n",
        "--max-solutions",
        type=_whole_number,
        metavar="N",
        help="show at most N (default: {text} in text and SVG, {json} in JSON, all in Prolog, "
        "{latex} in LaTeX and CoNLL-U)".format(**_SHOWN),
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


def _names(written: str) -> list[str]:
    names = [name.strip() for name in written.split(",")]
    if not all(len(name.split()) == 1 for name in names):
        raise argparse.ArgumentTypeError(f"'{written}' is not a name, or names with commas between them")
    return names


def _parts(written: str) -> list[str]:
    parts = _names(written.lower().replace("-", ""))
    for part in parts:
        if part not in PARTS:
            raise argparse.ArgumentTypeError(f"'{part}' is none of {', '.join(PARTS)}")
    return parts


def warn(warnings: Iterable[InputError | str]) -> None:
    named = source_names()
    for warning in warnings:
        print(named(f"xle-bridge: warning: {warning}"), file=sys.stderr)


def run(args: argparse.Namespace) -> int:
    given = given_sentences(args.sentence)
    _require_fitting_options(args, len(given))
    lines = (line for block in read_blocks(None) for line in block[:-1].split("\n"))
    sentences = ((number, line) for number, line in enumerate(given or lines, 1) if line.strip())
    settings = argparse.Namespace(**{name: getattr(args, name) for name in _SETTINGS})
    start = functools.partial(_start, current_grammar(args.grammar), settings)
    answer, named = start(), source_names()
    failed, warned, figures = False, set[str](), list[str]()
    end = "" if len(given) == 1 or args.format in ("json", "conllu") else "\n"

    with _progress(reads_input=not given) as advance:

        def deliver(each: _Answer) -> None:
            nonlocal failed
            warn(warning for warning in each.warnings if warning not in warned)
            warned.update(each.warnings)
            for note in each.notes:
                print(named(f"xle-bridge: {note}"), file=sys.stderr)
            if args.format == "latex":
                figures.append(each.printed)
            else:
                print(named(each.printed) if args.format == "text" else each.printed, end=end, flush=True)
            failed |= not each.has_solution
            advance()

        if args.jobs > 1 and len(given) != 1:
            share(args.jobs, start, sentences, deliver)
        else:
            for sentence in sentences:
                deliver(answer(sentence))
    if args.format == "latex":
        print(latex.document("".join(figures)), end="")
    return int(failed)


def _require_fitting_options(args: argparse.Namespace, sentences: int) -> None:
    if args.format == "svg" and sentences != 1:
        raise InputError("--format svg draws one sentence; give it as an argument")
    if args.show_failed and args.format not in FORMATS_OF_FAILED_TREES:
        raise InputError(f"--show-failed is for the formats {', '.join(FORMATS_OF_FAILED_TREES)}")
    if args.mapping and args.format != "conllu":
        raise InputError("--mapping is for --format conllu")
    if "glosses" in args.only and args.format != "latex":
        raise InputError("only --format latex has glosses")
    if args.max_solutions == 0 and args.format == "conllu":
        raise InputError("--format conllu writes at least one tree for a sentence, so -n cannot be 0")


def given_sentences(arguments: list[str]) -> list[str]:
    """Bare words are one sentence. Where an argument has several words, each argument is a sentence."""
    if arguments and not all(map(str.strip, arguments)):
        raise InputError("the sentence is empty")
    if len(arguments) > 1 and arguments[0].endswith(":") and len(arguments[0].split()) == 1:
        first, *rest = given_sentences(arguments[1:])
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
    view = View(frozenset(settings.hide), frozenset(settings.only))
    formatter = Formatter(parser, view, sublexical=settings.sublexical, mapping=settings.mapping)
    return functools.partial(_answer, parser, formatter, settings)


def _answer(parser: Parser, formatter: Formatter, args: argparse.Namespace, line: tuple[int, str]) -> _Answer:
    number, sentence = line
    # CoNLL-U is made of running text, in which a word before a colon is no category, and a bracket a token.
    is_text = args.format == "conllu"
    category = args.category or (parser.grammar.root_category if is_text else None)
    result = parser.parse(sentence, category, args.timeout, fragments=args.fragments, brackets=not is_text)
    if result.errors:
        raise InputErrors(result.errors)
    is_complete = result.optimal and not (args.fragments and result.fragments)
    if result.unknown_words and not is_complete and parser.missing_analysers:
        raise InputErrors([InputError("; ".join(result.reasons)), *parser.missing_analysers])
    notes: list[str] = []
    failed = None
    if args.show_failed:
        most = _FAILED_SHOWN if args.max_solutions is None else args.max_solutions
        failed = parser.failed_trees(sentence, category, args.timeout, most=most)
    try:
        printed = _formatted(result, failed, formatter, args, number, notes)
    except RecursionError:
        notes.append("the solutions are nested too deeply to be written out, so only their count is")
        printed = formatter.sentence(args.format, result, [], number)
    warnings = [*map(str, parser.warnings), *_misspelt(args, result)]
    return _Answer(printed, notes, warnings, bool(result.optimal))


def _formatted(
    result: ParseResult,
    failed: FailedTrees | None,
    formatter: Formatter,
    args: argparse.Namespace,
    number: int,
    notes: list[str],
) -> str:
    most, total = args.max_solutions, result.optimal.total + result.suboptimal.total * args.suboptimal
    if args.format == "prolog":
        notes += result.reasons
        wants_all = (most is None or most >= total) and formatter.view == WHOLE
        if wants_all and (packed := prolog.packed(result, suboptimal=args.suboptimal)):
            return packed
    elif args.format in ("conllu", "latex") and not total:
        notes += [f"sentence {number} has no parse: {reason}" for reason in result.reasons[:1]]
    if most is None:
        most = _SHOWN[args.format]
        if total > most and args.format != "conllu":
            notes.append(f"showing {most} of {total} solutions; -n shows more")
    solutions = itertools.chain(result.optimal, result.suboptimal)
    shown = list(itertools.islice(solutions, min(most, total, sys.maxsize)))
    return formatter.sentence(args.format, result, shown, number, failed)


def _misspelt(args: argparse.Namespace, result: ParseResult) -> Iterator[str]:
    """A sentence may well lack a hidden attribute, so only one that is close to another draws a warning."""
    if args.hide and result.optimal and args.format != "conllu":
        present = {name for each in reachable(result.optimal[0].fstructure) for name in each.attributes}
        for name in args.hide:
            if name not in present and (hint := did_you_mean(name, present, likeness=0.8)):
                yield f"--hide: the f-structure has no '{name}'{hint}"
