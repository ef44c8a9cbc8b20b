"""What `regenerate` and `generate -g` share."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from xle_bridge.errors import InputError
from xle_bridge.project.naming import source_names

if TYPE_CHECKING:
    from xle_bridge.lfg.generation.generator import GenerationResult, Generator
    from xle_bridge.lfg.parser import Parser

OPTIONS = ("addable", "ignore", "packed", "solution", "category", "limit", "timeout")


def add_attribute_options(parser: argparse._ActionsContainer) -> None:
    for option, purpose in (
        ("--addable", "attributes that a sentence may have where the input lacks them, as in TENSE,NUM"),
        ("--ignore", "attributes to drop from the input, as in CHECK; they are addable too"),
    ):
        parser.add_argument(
            option,
            type=lambda written: written.replace(",", " ").split(),
            action="extend",
            default=[],
            metavar="ATTRIBUTES",
            help=purpose,
        )


def add_generation_options(parser: argparse._ActionsContainer) -> None:
    add_attribute_options(parser)
    parser.add_argument("--packed", action="store_true", help="print one line, with {a|b} for the choices")
    parser.add_argument("--solution", type=int, metavar="N", help="start from this one (default: the first)")
    parser.add_argument("--category", metavar="CAT", help="generate this, and not the root category")
    parser.add_argument("--limit", type=int, metavar="N", help="stop at N sentences (default: 200)")
    parser.add_argument(
        "--timeout", type=float, metavar="SECONDS", help="the CPU time for each (default: 30)"
    )


def start_generator(args: argparse.Namespace) -> tuple[Parser, Generator, dict[str, Any]]:
    """The parser, its generator, and the keywords for the generator's methods."""
    from xle_bridge.lfg.generation.generator import Generator
    from xle_bridge.lfg.parser import Parser
    from xle_bridge.project.building import current_grammar

    for name in ("solution", "limit", "timeout"):
        if (value := getattr(args, name)) is not None and not value > 0:
            raise InputError(f"--{name} takes a number above 0")
    parser = Parser(current_grammar(args.grammar))
    generator = Generator(parser, addable=args.addable, ignore=args.ignore)
    settings = {name: getattr(args, name) for name in ("category", "limit", "timeout")}
    return parser, generator, {name: value for name, value in settings.items() if value is not None}


def print_results(
    generator: Generator,
    results: Iterable[tuple[str, GenerationResult]],
    *,
    packed: bool = False,
    parser: Parser | None = None,
) -> int:
    """Print each named result, with a blank line between them, and give the exit status.

    With `parser`, its warnings are printed too.
    """
    status, warned, named = 0, set[str](), source_names()
    for number, (name, result) in enumerate(results):
        faults = dict.fromkeys(map(str, [*(parser.warnings if parser else ()), *generator.warnings]))
        notes = [f"warning: {each}" for each in faults if each not in warned]
        warned.update(faults)
        lines = [result.packed] if packed and result.sentences else result.sentences
        print("\n" * bool(number) + "".join(f"{line}\n" for line in lines), end="", flush=True)
        for note in [*notes, *(f"{name}: {remark}" for remark in result.remarks)]:
            print(named(f"xle-bridge: {note}"), file=sys.stderr)
        status |= not result.sentences
    return status
