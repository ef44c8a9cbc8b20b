"""`xle-bridge shell`."""

from __future__ import annotations

import argparse
import inspect
import re
import shlex
import sys
from collections.abc import Callable
from pathlib import Path

from xle_bridge.cli import parse_testfile, prompt
from xle_bridge.cli.generation import print_results
from xle_bridge.cli.parse import add_grammar_options, warn
from xle_bridge.errors import InputError, did_you_mean, raise_any
from xle_bridge.files.decoding import read_text
from xle_bridge.files.writing import require_replaceable, write_atomically
from xle_bridge.lfg.generation.generator import Generator
from xle_bridge.lfg.output import prolog, text
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.words import WordFinder
from xle_bridge.project.building import current_grammar, files_of
from xle_bridge.project.naming import source_names
from xle_bridge.regression.banking import display
from xle_bridge.regression.banking.bank_file import bank_path, keep, key_of
from xle_bridge.regression.banking.selection import Selection
from xle_bridge.regression.engines import is_our_prolog
from xle_bridge.text.normalising import composed
from xle_bridge.xle.syntax.testfile import read_testfile
from xle_bridge.xle.syntax.tree import written

_ALIASES = {
    "analyze-string": "morphemes",
    "previous": "prev",
    "quit": "exit",
    "create-generator": "create-parser",
}
# As in Tcl, an argument may stand in braces or quotation marks.
_WRAPPED = re.compile(r'\{(.*)\}|"(.*)"')


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_grammar_options(parser)


def run(args: argparse.Namespace) -> int:
    shell, failed = _Shell(args.grammar, args.timeout), False
    if prompt.is_interactive():
        print("Type a sentence to parse it, or `help`. Edits to the grammar are picked up. Ctrl-D ends.")
    try:
        shell.refresh()
    except InputError as error:
        # At a prompt the user can mend the grammar and go on.
        if not prompt.is_interactive():
            raise
        print(shell.named(f"error: {error}"), file=sys.stderr)
    for line in prompt.lines(lambda: "% ", "shell", [*shell.commands, *_ALIASES]):
        if line.strip() in ("exit", "quit"):
            break
        try:
            shell.obey(line)
        except (InputError, RecursionError) as error:
            cause = error if isinstance(error, InputError) else "this is nested too deeply to be shown"
            print(shell.named(f"error: {cause}"), file=sys.stderr)
            failed = True
        except KeyboardInterrupt:
            if not prompt.is_interactive():
                raise
            shell.forget_parser()
            print("interrupted", file=sys.stderr)
        sys.stdout.flush()
    return 2 * (failed and not prompt.is_interactive())


class _Shell:
    """Each method `do_NAME` is a command. Its docstring has its arguments, a colon, and what it does."""

    def __init__(self, grammar: Path | None, timeout: float) -> None:
        self._named, self._timeout = grammar, timeout
        self._loaded: tuple[Parser, WordFinder, object] | None = None
        self._warned: set[str] = set()
        self._sentence: str | None = None
        self._result: ParseResult | None = None
        self._selection: Selection | None = None
        self._generator: Generator | None = None
        self._gen_adds: dict[str, list[str]] = {}
        self._number = 1
        # It puts the user's own files for their copies in the project's bundle.
        self.named: Callable[[str], str] = str
        methods = (name for name in vars(_Shell) if name.startswith("do_"))
        self.commands: dict[str, Callable[[str], None]] = {
            name[3:].replace("_", "-"): getattr(self, name) for name in methods
        }

    def obey(self, line: str) -> None:
        name, argument, *_ = [*line.split(None, 1), "", ""]
        if not name or name.startswith("#"):
            return
        command = self.commands.get(_ALIASES.get(name, name))
        looks_like_command = argument.startswith("{") or name.count("-") > 1
        if command is None and looks_like_command and (hint := did_you_mean(name, self.commands, 0.7)):
            raise InputError(f"there is no command '{name}'{hint}")
        wrapped = _WRAPPED.fullmatch(argument.strip())
        argument = (wrapped[1] or wrapped[2] or "") if wrapped else argument.strip()
        if command is None:
            self.do_parse(line)
        else:
            command(composed(argument))

    def forget_parser(self) -> None:
        """An interrupted parse may leave its tables half made."""
        self._loaded = self._result = self._selection = self._generator = None

    def refresh(self) -> Parser:
        """Return the parser, loaded again if one of its files has changed."""
        root = current_grammar(self._named)
        if self._loaded and _signature(self._loaded[0]) == self._loaded[2]:
            return self._loaded[0]
        is_reload = self._loaded is not None
        self.forget_parser()
        self.named = source_names()
        parser = Parser(root)
        self._loaded, self._warned = (parser, WordFinder(parser.grammar), _signature(parser)), set()
        print(f"{'reloaded' if is_reload else 'loaded'} {root}", file=sys.stderr)
        self._warn(parser)
        return parser

    def _warn(self, parser: Parser) -> None:
        warn(self.named(str(each)) for each in parser.warnings if str(each) not in self._warned)
        self._warned.update(map(str, parser.warnings))

    def _words(self) -> WordFinder:
        self.refresh()
        assert self._loaded
        return self._loaded[1]

    def _parsed(self) -> ParseResult:
        """The last sentence's result by the grammar as it is now."""
        if self._sentence is None:
            raise InputError("parse a sentence first")
        parser = self.refresh()
        if self._result is None:
            result = parser.parse(self._sentence, timeout=self._timeout)
            self._warn(parser)
            raise_any(result.errors)
            self._result, self._selection, self._number = result, None, 1
        return self._result

    def _narrowed(self) -> Selection:
        self._parsed()
        assert self._sentence
        self._selection = self._selection or Selection(self.refresh(), self._sentence, (), self._timeout)
        if not self._selection.candidates:
            raise InputError("the sentence has no solution")
        return self._selection

    def _solution(self, number: int) -> Solution:
        result = self._parsed()
        if self._selection and self._selection.choices:
            solutions = [each.solution for each in self._selection.candidates]
            if 1 <= number <= len(solutions):
                return solutions[number - 1]
            raise InputError(
                f"the choices leave {display.state(self._selection)}, of which {len(solutions)} are listed"
            )
        optimal, total = result.optimal.total, result.optimal.total + result.suboptimal.total
        if not 1 <= number <= total:
            raise InputError(f"there is no solution {number}; the sentence has {total}")
        try:
            return (
                result.optimal[number - 1] if number <= optimal else result.suboptimal[number - optimal - 1]
            )
        except LookupError as error:
            raise InputError(str(error)) from None

    def _show(self, number: int) -> None:
        drawn = text.dumps(self._parsed(), [self._solution(number)])
        self._number = number
        print(drawn.replace("\nSolution 1", f"\nSolution {number}", 1), end="")

    def do_parse(self, sentence: str) -> None:
        """SENTENCE: parse it; so does a line that starts with no command. Without one, the last again"""
        self._sentence, self._result = sentence.strip() or self._sentence, None
        result = self._parsed()
        print(self.named(text.dumps(result, result.optimal[:1])), end="")

    def do_next(self, _: str) -> None:
        """: show the next solution; the suboptimal ones come last"""
        self._parsed()
        self._show(self._number + 1)

    def do_prev(self, _: str) -> None:
        """: show the one before"""
        self._parsed()
        self._show(self._number - 1)

    def do_show(self, number: str) -> None:
        """N: show solution N"""
        self._parsed()
        if number and not number.isdecimal():
            raise InputError(f"show takes a number; to parse this, write: parse {{show {number}}}")
        self._show(int(number[:18] or self._number))

    def do_show_failed(self, _: str) -> None:
        """: draw the sentence's trees that have no f-structure, with their faults"""
        has_solution = bool(self._parsed().optimal)
        trees = self.refresh().failed_trees(self._sentence or "", timeout=self._timeout)
        print(self.named("\n".join(text.failed_lines(trees, has_solution=has_solution)).lstrip("\n")))

    def do_discriminants(self, _: str) -> None:
        """: list the facts that tell the solutions apart"""
        print(display.dumps(self._narrowed(), everything=True))

    def do_yes(self, fact: str) -> None:
        """N: keep the solutions that have discriminant N"""
        self._choose(fact, True)

    def do_no(self, fact: str) -> None:
        """N: keep those that lack it"""
        self._choose(fact, False)

    def _choose(self, fact: str, holds: bool) -> None:
        self._selection, self._number = self._narrowed().choosing(fact, holds), 1
        print(display.dumps(self._selection))

    def do_undo(self, _: str) -> None:
        """: take back the last choice"""
        selection = self._narrowed()
        self._selection, self._number = selection.with_choices(selection.choices[:-1]), 1
        print(display.dumps(self._selection))

    def do_bank(self, suite: str) -> None:
        """SUITE: keep the solution that is shown as the right one, beside a suite that has the sentence"""
        selection, sentence = self._narrowed(), key_of(self._sentence or "")
        if not suite:
            raise InputError("name the suite that has this sentence")
        if sentence not in (key_of(item.text) for item in read_testfile(suite).items):
            raise InputError("this suite lacks the sentence; add it first", suite)
        selection = selection.singling_out(self._number)
        if not selection.choices:
            raise InputError("the sentence has only one reading, so there is nothing to choose")
        print(display.dumps(keep(Path(suite), sentence, selection)))
        print(f"stored in {bank_path(Path(suite))}")

    def do_regenerate(self, sentence: str) -> None:
        """SENTENCE: print all that has its f-structure. Without one, that of the solution that is shown"""
        if sentence:
            self._sentence, self._result = sentence, None
        result = self._parsed()
        if not result.optimal:
            raise InputError("\n  ".join(["the sentence does not parse", *result.reasons]))
        generator = self._generating()
        generated = generator.from_solution(result, self._solution(self._number), self._timeout)
        print_results(generator, [("regenerate", generated)])

    def do_generate_from_file(self, file: str) -> None:
        """FILE: print the sentences of an f-structure in Prolog or JSON"""
        if not file:
            raise InputError("name the file with the f-structure")
        generator = self._generating()
        print_results(generator, [(file, generator.generate(file, timeout=self._timeout))])

    def do_set_gen_adds(self, setting: str) -> None:
        """add|remove ATTRIBUTES: those that generation may add, or drops from its input"""
        kind, *names = setting.replace('"', " ").replace("{", " ").replace("}", " ").split() or [""]
        if kind not in ("add", "remove"):
            raise InputError("write: set-gen-adds add ATTRIBUTES, or set-gen-adds remove ATTRIBUTES")
        attributes = self._gen_adds | {"addable" if kind == "add" else "ignore": names}
        self._generator = Generator(self.refresh(), **attributes)
        self._gen_adds = attributes

    def _generating(self) -> Generator:
        parser = self.refresh()
        self._generator = self._generator or Generator(parser, **self._gen_adds)
        return self._generator

    def do_tokens(self, sentence: str) -> None:
        """TEXT: show its tokens, with a bar between those that start at one place"""
        starts: dict[int, list[str]] = {}
        for token in self._words().words(sentence).tokens:
            starts.setdefault(token.start, []).append(token.word.token)
        print(*("|".join(texts) for texts in starts.values()))

    def do_morphemes(self, sentence: str) -> None:
        """TEXT: show each token's stems and tags (also analyze-string)"""
        finder = self._words()
        words = finder.words(sentence)
        headwords = self.refresh().grammar.lexicon.headwords
        for token in dict.fromkeys(span.word.token for span in words.tokens):
            analyses = [" ".join(part.text for part in analysis) for analysis in finder.analyses(token)]
            for analysis in analyses or ["(listed as it is)"] * (token in headwords) + ["(unknown)"] * (
                token in words.unknown
            ):
                print(f"{token}\t{analysis}")

    def do_print_lex_entry(self, word: str) -> None:
        """WORD: show the entry in force for a stem or tag, or for each part of a word"""
        finder, lexicon = self._words(), self.refresh().grammar.lexicon
        parts = [part.text for analysis in finder.analyses(word) for part in analysis]
        for headword in [word] if word in lexicon.headwords or not parts else dict.fromkeys(parts):
            subentries = lexicon.subentries(headword)
            if not subentries and not parts:
                raise InputError(
                    f"there is no entry for '{word}'{did_you_mean(word, lexicon.headwords, 0.7)}"
                )
            print(headword + "  (no entry of its own)" * (headword not in lexicon.headwords))
            for each in subentries:
                place = self.named(str(each.place))
                print(f"    {each.category} {each.morphcode} {written(each.schemata)}  ({place})")

    def do_print_rule(self, category: str) -> None:
        """CATEGORY: show its rule, with the templates expanded"""
        grammar = self.refresh().grammar
        rule = grammar.rule(category) if category else None
        if rule is None:
            raise InputError(
                f"there is no rule for '{category}'{did_you_mean(category, grammar.categories())}"
            )
        print(f"{category} --> {rule.pattern}.  ({self.named(str(rule.place))})")

    def do_print_fs_as_prolog(self, file: str) -> None:
        """FILE: save the solution that is shown; without a file, print it"""
        saved = prolog.dumps(self._parsed(), [self._solution(self._number)])
        if file:
            require_replaceable(Path(file), is_our_prolog)
            write_atomically(file, saved)
        print(f"wrote {file}" if file else saved)

    def do_parse_testfile(self, arguments: str) -> None:
        """FILE [FIRST [LAST]]: as the command of that name"""
        options = argparse.ArgumentParser(prog="parse-testfile")
        parse_testfile.add_arguments(options)
        options.set_defaults(grammar=self._named, timeout=self._timeout)
        try:
            given = shlex.split(arguments.replace("-outputPrefix", "--output-prefix"))
            args = options.parse_args(given)
        except (SystemExit, ValueError):
            raise InputError("write: parse-testfile FILE [FIRST [LAST]]") from None
        parse_testfile.run(args)

    def do_create_parser(self, grammar: str) -> None:
        """GRAMMAR: load another grammar"""
        if grammar:
            read_text(grammar)  # a mistyped name must not cost the grammar that is loaded
        self._named = Path(grammar) if grammar else self._named
        self.forget_parser()
        self.refresh()

    def do_set(self, setting: str) -> None:
        """timeout SECONDS: limit the CPU time for a sentence"""
        found = re.fullmatch(r"timeout +(\d{1,9}(?:\.\d+)?)", setting)
        if found is None or not float(found[1]):
            raise InputError(f"write: set timeout SECONDS; to parse this, write: parse {{set {setting}}}")
        self._timeout = float(found[1])

    def do_help(self, _: str) -> None:
        """: list the commands"""
        for name, command in self.commands.items():
            arguments, _, purpose = (inspect.getdoc(command) or "").partition(": ")
            print(f"{f'{name} {arguments}':36}{purpose}")
        print("exit")


def _signature(parser: Parser) -> object:
    """It changes when a file of the grammar does."""
    statuses = {path: path.stat() for path in files_of(parser.grammar) if path.exists()}
    return {path: (status.st_mtime_ns, status.st_size) for path, status in statuses.items()}
