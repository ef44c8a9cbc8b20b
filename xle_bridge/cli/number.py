"""`xle-bridge number`."""

from __future__ import annotations

import argparse
import json
import sys
from contextlib import suppress

from xle_bridge.apps.numbers.reading import read_digits
from xle_bridge.apps.numbers.words import Number, Numbers
from xle_bridge.cli.options import load_analyser
from xle_bridge.cli.running_text import add_input_options, numbered_lines
from xle_bridge.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_options(parser, "NUMBER", "digits to spell out, or words in quotes to read", foreign=False)
    parser.add_argument("--ordinal", action="store_true", help="spell ordinals")
    parser.add_argument("--form", "--case", metavar="NAME", help="spell an inflected form, such as dat")
    parser.add_argument("--read", action="store_true", help="read everything, also what is in digits")
    parser.add_argument("--list-forms", action="store_true", help="show the names that --form takes")


def run(args: argparse.Namespace) -> int:
    numbers = Numbers(load_analyser(args))
    form = None if args.form in (None, "nom", "+nom") else args.form.removeprefix("+")
    if args.list_forms:
        for name in numbers.forms(args.ordinal):
            print(f"{name}\t{numbers.spell(5, ordinal=args.ordinal, form=name)}")
        return 0
    respells = args.ordinal or args.form is not None
    if args.read and respells:
        raise InputError("--ordinal and --form are for spelling out, so they do not go with --read")
    if form is not None and form not in numbers.forms(args.ordinal):
        numbers.spell(1, ordinal=args.ordinal, form=form)  # says once which forms there are
    _warn_if_unquoted(numbers, args.texts)
    status = 0
    for line in numbered_lines(None, args):
        if not (text := line.text.strip()):
            continue
        try:
            number = numbers.read(text)
            spells = respells or (not args.read and read_digits(text) is not None)
            if spells:
                number = Number(number.value, args.ordinal, form)
            words = numbers.spell(number.value, ordinal=args.ordinal, form=form) if spells else text
        except InputError as error:
            place = (line.source, line.number) if line.source else ()
            print(f"xle-bridge: error: {InputError(error.message, *place)}", file=sys.stderr)
            status = 2
            continue
        if args.format == "jsonl":
            print(json.dumps({"input": text, **number._asdict(), "words": words}, ensure_ascii=False))
        else:
            print(words if spells else _described(number))
        sys.stdout.flush()
    return status


def _described(number: Number) -> str:
    notes = " ".join(filter(None, ["ordinal" if number.ordinal else None, number.form]))
    return f"{number.value}\t{notes}".rstrip()


def _warn_if_unquoted(numbers: Numbers, texts: list[str]) -> None:
    with suppress(InputError):
        if len(texts) > 1:
            value = numbers.read(" ".join(texts)).value
            message = f"each argument is a number of its own; in quotes together they are {value}"
            print(f"xle-bridge: warning: {message}", file=sys.stderr)
