"""`xle-bridge bank`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from xle_bridge.api.suite_runner import SuiteRunner
from xle_bridge.cli import prompt
from xle_bridge.cli.options import add_morphology_options
from xle_bridge.cli.parse import add_grammar_options
from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.lfg.output import text
from xle_bridge.lfg.parser import Parser
from xle_bridge.project.settings import find_project
from xle_bridge.regression.banking import display
from xle_bridge.regression.banking.bank_file import keep, key_of, read_bank, store
from xle_bridge.regression.banking.selection import Selection
from xle_bridge.regression.discovery import is_word_suite
from xle_bridge.regression.results import SuiteResult
from xle_bridge.regression.sentence_suite import SentenceSuite
from xle_bridge.xle.syntax.testfile import Item

_HELP = """\
yes N, no N   the right reading has discriminant N, or lacks it; N alone is `yes N`
show N        draw solution N of those that are left
solution N    keep that solution
all           list every discriminant
undo, reset   take back the last choice, or all of them
next, quit    go on, or stop; what you have chosen is stored at once"""


class _InOrder(argparse.Action):
    def __call__(
        self, parser: object, args: argparse.Namespace, value: object, option: str | None = None
    ) -> None:
        args.choices = [*args.choices, (value, option == "--yes")]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("suite", type=Path, metavar="SUITE", help="a sentence suite")
    parser.add_argument("item", nargs="?", metavar="ITEM", help="a sentence of it, or its number")
    for option, verb in (("--yes", "has"), ("--no", "lacks")):
        meaning = f"the right reading {verb} this fact, or the discriminant of this number; repeatable"
        parser.add_argument(option, action=_InOrder, dest="choices", default=[], metavar="FACT", help=meaning)
    parser.add_argument("--solution", type=int, metavar="N", help="keep solution N of those that are left")
    parser.add_argument("--reset", action="store_true", help="forget the sentence's earlier choices")
    parser.add_argument("--all", action="store_true", help="list every discriminant")
    add_grammar_options(parser)
    add_morphology_options(parser, foreign=False)


def run(args: argparse.Namespace) -> int:
    is_change = bool(args.choices or args.reset or args.solution is not None)
    if is_word_suite(args.suite) or args.suite.is_dir():
        raise InputError("bank takes one sentence suite", args.suite)
    if is_change and args.item is None:
        raise InputError("say which sentence the choice is for, by its number or its text")

    def work(
        suite: SentenceSuite, grammars: Mapping[str, Path], _: Callable[[str], bool] | None
    ) -> SuiteResult:
        banking = _Banking(args, Parser(next(iter(grammars.values()))))
        items = suite.testfile.items
        if args.item is not None and args.reset and _is_stray(args.item, args.suite, items):
            print(f"removed from {store(args.suite, args.item, (), is_finished=True)}")
        elif is_change:
            banking.change(_item(items, args.item, args.suite))
        else:
            chosen = items if args.item is None else (_item(items, args.item, args.suite),)
            (banking.ask if prompt.is_interactive() else banking.show)(chosen)
        return SuiteResult(args.suite.stem, str(args.suite))

    runner = SuiteRunner(
        language=args.language,
        lexicons=tuple(args.lexicon),
        table=args.table,
        grammar=args.grammar,
        project=find_project(),
        progress=True,
    )
    for warning in runner.on_sentences(args.suite, work).warnings:
        print(f"xle-bridge: warning: {warning}", file=sys.stderr)
    return 0


def _is_stray(sentence: str, suite: Path, items: tuple[Item, ...]) -> bool:
    return key_of(sentence) in read_bank(suite).keys() - {key_of(item.text) for item in items}


def _item(items: tuple[Item, ...], wanted: str, suite: Path) -> Item:
    by_text = {key_of(item.text): item for item in items}
    if key_of(wanted) in by_text:
        return by_text[key_of(wanted)]
    if not wanted.isdecimal():
        raise InputError(f"the suite has no such sentence{did_you_mean(key_of(wanted), by_text)}", suite)
    if not 1 <= int(wanted[:9]) <= len(items):
        raise InputError(f"the items are numbered from 1 to {len(items)}", suite)
    return items[int(wanted) - 1]


class _Banking:
    def __init__(self, args: argparse.Namespace, parser: Parser) -> None:
        self._args, self._parser, self._bank = args, parser, read_bank(args.suite)

    def _selection(self, item: Item) -> Selection:
        banked = None if self._args.reset else self._bank.get(key_of(item.text))
        return Selection(self._parser, item.text, banked.choices if banked else (), self._args.timeout)

    def _print(self, item: Item, selection: Selection, *, everything: bool = False) -> None:
        print(f"({item.number}) {item.text}")
        if selection.candidates:
            print(display.dumps(selection, everything=everything or self._args.all))
        elif selection.choices and not selection.result.timed_out:
            print(
                *(f"  {each}" for each in selection.choices),
                "no solution agrees; reset the choices",
                sep="\n",
            )
        else:
            print(
                "no solution",
                *(f"  {each}" for each in (*selection.result.reasons, *selection.result.errors)),
                sep="\n",
            )

    def _open(self, items: tuple[Item, ...]) -> Iterator[tuple[Item, Selection]]:
        """Out of a whole suite, the sentences that have something to decide."""
        for item in items:
            selection = self._selection(item)
            has_choice = (selection.candidates or selection.choices) and not selection.is_unique
            is_unparsed = selection.result.fragments and not selection.choices
            if (has_choice and not is_unparsed) or self._args.item is not None:
                yield item, selection

    def show(self, items: tuple[Item, ...]) -> None:
        shown = 0
        for shown, (item, selection) in enumerate(self._open(items), 1):
            print(end="\n" * (shown > 1))
            self._print(item, selection)
        if not shown:
            print("no sentence has several readings left")

    def change(self, item: Item) -> None:
        selection = self._selection(item)
        selection.require_answer()
        # A number is that of the list which the user has seen, before any of these choices.
        listed = [each.fact for each in selection.discriminants]
        for written, holds in self._args.choices:
            is_listed = written.isdecimal() and 1 <= int(written[:9]) <= len(listed)
            selection = selection.choosing(listed[int(written) - 1] if is_listed else written, holds)
        if self._args.solution is not None:
            selection = selection.singling_out(self._args.solution)
        self._print(item, keep(self._args.suite, item.text, selection))

    def ask(self, items: tuple[Item, ...]) -> None:
        typed = prompt.lines(
            lambda: "bank> ",
            "bank",
            ("yes", "no", "show", "solution", "all", "undo", "reset", "next", "quit"),
        )
        print(_HELP)
        for item, selection in self._open(items):
            steps = [selection]
            print()
            self._print(item, selection)
            for line in typed:
                if line.strip() in ("quit", "exit"):
                    return
                try:
                    if line.strip() == "next" or self._obey(item, steps, line):
                        break
                except InputError as error:
                    print(f"error: {error}", file=sys.stderr)
            else:
                return
        print("no sentence is left")

    def _obey(self, item: Item, steps: list[Selection], line: str) -> bool:
        """Carry out a command, and say whether it has finished the sentence."""
        command, _, rest = line.strip().partition(" ")
        selection = steps[-1]
        if command == "all":
            self._print(item, selection, everything=True)
            return False
        if command == "show" and rest.isdecimal() and 1 <= int(rest[:9]) <= len(selection.candidates):
            print(text.dumps(selection.result, [selection.candidates[int(rest) - 1].solution]))
            return False
        if command in ("yes", "no") or command.isdecimal():
            steps.append(selection.choosing(rest or command, command != "no"))
        elif command == "solution" and rest.isdecimal():
            steps.append(selection.singling_out(int(rest[:9])))
        elif command == "undo" and len(steps) > 1:
            steps.pop()
        elif command in ("reset", "undo"):
            steps.append(selection.with_choices(selection.choices[:-1] if command == "undo" else ()))
            del steps[:-1]
        else:
            print(_HELP)
            return False
        self._print(item, keep(self._args.suite, item.text, steps[-1]))
        return steps[-1].is_unique and command not in ("undo", "reset")
