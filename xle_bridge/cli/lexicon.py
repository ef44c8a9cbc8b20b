"""`xle-bridge lexicon suggest` and `xle-bridge lexicon import`."""

from __future__ import annotations

import argparse
import functools
import sys
from collections.abc import Container
from pathlib import Path

from xle_bridge.apps.lexicography import checking, own_lexicon, word_list
from xle_bridge.apps.lexicography.importing import Chooser, Plan, plan_import
from xle_bridge.apps.lexicography.inferring import Inference
from xle_bridge.apps.lexicography.suggesting import Suggestion, suggest
from xle_bridge.apps.lexicography.word_list import Row
from xle_bridge.cli.coverage import add_corpus_arguments, measure_corpus
from xle_bridge.cli.options import add_morphology_options, input_lines, load_analyser
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import STANDARD_INPUT
from xle_bridge.files.tables import format_row
from xle_bridge.files.writing import require_writable
from xle_bridge.metamorph.pack.lexicon import COLUMNS, read_entries
from xle_bridge.morphology.coverage import GUESSED
from xle_bridge.morphology.entries import Entries
from xle_bridge.morphology.script_detection import script_detector

_FORMS_SHOWN = 6


def add_arguments(parser: argparse.ArgumentParser) -> None:
    commands = parser.add_subparsers(metavar="ACTION", required=True)
    summary = "propose a lemma and a class for each word of a corpus that the lexicon lacks"
    suggester = commands.add_parser("suggest", help=summary, description=summary)
    add_morphology_options(suggester, foreign=False)
    add_corpus_arguments(suggester)
    suggester.add_argument(
        "--min-count", type=int, default=1, metavar="N", help="tokens an entry must explain"
    )
    suggester.add_argument(
        "--min-forms", type=int, default=1, metavar="N", help="forms an entry must explain"
    )
    suggester.set_defaults(action=_suggest)

    summary = "check word lists against a pack, and add them to your own lexicon"
    importer = commands.add_parser("import", help=summary, description=summary)
    add_morphology_options(importer, foreign=False)
    importer.add_argument(
        "lists", nargs="+", type=Path, metavar="LIST", help="TSV, CSV, .xlsx or one lemma a line"
    )
    importer.add_argument(
        "-o", "--into", type=Path, required=True, metavar="FILE", help="your lexicon; made if it is missing"
    )
    importer.add_argument(
        "--class",
        dest="class_name",
        default="",
        metavar="CLASS",
        help="for rows without: a class or word class",
    )
    importer.add_argument("--labels", default="", help="for rows without, such as '+name +place'")
    importer.add_argument(
        "--unsure",
        choices=("ask", "skip", "guess"),
        help="for a class in doubt: by default ask on a terminal, and otherwise skip the row",
    )
    importer.add_argument(
        "-n", "--dry-run", action="store_true", help="print the new rows, and write nothing"
    )
    importer.set_defaults(action=_import)


def run(args: argparse.Namespace) -> int:
    status: int = args.action(args)
    return status


def _suggest(args: argparse.Namespace) -> int:
    analyser = load_analyser(args)
    if not analyser.guesser_networks:
        raise InputError("suggestions come from the guesser, and this pack has no guesser.tsv", args.language)
    coverage = measure_corpus(analyser, args)
    suggestions = suggest(Entries(analyser), coverage.words[GUESSED])
    sys.stdout.write(format_row(COLUMNS))
    for each in suggestions:
        if each.tokens >= args.min_count and len(each.forms) >= args.min_forms:
            sys.stdout.write(format_row([each.lemma, each.class_name, each.labels, "", "", _evidence(each)]))
    explained = {form for each in suggestions for form in each.forms}
    for word, count, _ in coverage.misses():
        if word not in explained and count >= args.min_count:
            print(f"# no suggestion for {word} ({count})")
    return 0


def _evidence(suggestion: Suggestion) -> str:
    forms = " ".join(suggestion.forms[:_FORMS_SHOWN]) + " ..." * (len(suggestion.forms) > _FORMS_SHOWN)
    rivals = f"; or {', '.join(suggestion.rivals)}" if suggestion.rivals else ""
    return f"seen {suggestion.tokens}: {forms}{rivals}"


def _import(args: argparse.Namespace) -> int:
    own_lexicon.require_own(args.into)
    if not args.dry_run:
        require_writable(args.into)
    if any(path.resolve() == args.into.resolve() for path in args.lists):
        raise InputError("a list cannot be imported into itself; name another file with --into", args.into)
    rows = [
        row._replace(class_name=row.class_name or args.class_name, labels=row.labels or args.labels)
        for path in args.lists
        for row in _word_list(path)
    ]
    entries = Entries(load_analyser(args))
    if mismatch := script_detector(entries.analyser).find(" ".join(row.lemma for row in rows)):
        print(f"xle-bridge: warning: {mismatch.cause}", file=sys.stderr)
    if args.class_name:
        entries.classes(args.class_name)
    own = list(read_entries(args.into, entries.analyser.normalise)) if args.into.exists() else []
    checking.require_known_classes(entries, own)
    plan = plan_import(entries, rows, own, _chooser(args.unsure, entries))
    if args.dry_run:
        sys.stdout.writelines(map(format_row, [COLUMNS, *(row.cells for row in plan.new)]))
    elif plan.new or not args.into.exists():
        own_lexicon.append(args.into, [row.cells for row in plan.new])
    _report(plan, args.into, args.dry_run)
    return int(bool(plan.undecided))


def _word_list(path: Path) -> list[Row]:
    if path == Path("-"):
        return word_list.loads("\n".join(input_lines(path)), STANDARD_INPUT)
    return word_list.load(path)


def _chooser(policy: str | None, entries: Entries) -> Chooser:
    if policy == "guess":
        return lambda _, inference: next((each.class_name for each in inference.candidates), None)
    if policy == "ask" or (policy is None and sys.stdin.isatty() and sys.stderr.isatty()):
        return functools.partial(_ask, entries.pack.classes.declared)
    return lambda _, inference: None


def _ask(classes: Container[str], row: Row, inference: Inference) -> str | None:
    numbered = {str(number): each for number, each in enumerate(inference.candidates, 1)}
    choices = "".join(f"  {number}. {candidate}\n" for number, candidate in numbered.items())
    print(f"{row.place}: {row.lemma}: {inference.doubt}\n{choices}", end="", file=sys.stderr)
    while True:
        print("Its number or class, or nothing to skip it: ", end="", file=sys.stderr, flush=True)
        answer = sys.stdin.readline().strip()
        if answer in numbered:
            return numbered[answer].class_name
        if not answer or answer in classes:
            return answer or None


def _report(plan: Plan, target: Path, dry_run: bool) -> None:
    lines = [f"xle-bridge: warning: {warning}" for warning in plan.warnings]
    lines += (f"{row.place}: {row.lemma} is already at {entry.place}" for row, entry in plan.present)
    for row, inference in plan.undecided:
        choices = f"; it may be {' or '.join(map(str, inference.candidates))}" if inference.candidates else ""
        lines.append(f"{row.place}: {row.lemma} is left out: {inference.doubt}{choices}")
    counts = f"{len(plan.new)} {'to add' if dry_run else 'added'}, {len(plan.present)} already listed"
    lines.append(f"{target}: {counts}, {len(plan.undecided)} left out")
    if plan.undecided:
        lines.append("Give those a class or example forms and import the list again, or use --unsure guess.")
    print(*lines, sep="\n", file=sys.stderr)
