"""`xle-bridge draw`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.metamorph.compile.spelling import compile_rule
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.pack.settings import find_pack, read_settings
from xle_bridge.project.settings import require_project
from xle_bridge.transducer.cascade import OTHER
from xle_bridge.transducer.network import IDENTITY
from xle_bridge.transducer.public import Transducer


def add_arguments(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument(
        "-l",
        "--language",
        metavar="LANG",
        help="a language code, or a pack's folder (default: the project's)",
    )
    source.add_argument("--fst", metavar="FILE", help="a small transducer, or its source")
    parser.add_argument("rule", nargs="?", metavar="RULE", help="with -l, the name of a spelling rule")
    parser.add_argument("--format", choices=("svg", "dot"), default="svg")


def run(args: argparse.Namespace) -> int:
    if args.fst and args.rule:
        raise InputError("a transducer does not keep its rules: give the rule's name with -l")
    picture = (Transducer.load(args.fst) if args.fst else _rule(args.language, args.rule)).draw()
    sys.stdout.write(picture.source if args.format == "dot" else picture.pipe(format="svg", encoding="utf-8"))
    return 0


def _rule(language: str | Path | None, name: str | None) -> Transducer:
    language = language or require_project("name a pack with -l LANG, or a transducer with --fst FILE").pack
    if language is None:
        raise InputError("the project has no pack; name the transducer to draw with --fst FILE")
    settings = read_settings(find_pack(language))
    rules = {rule.name: rule for rule in Pack(settings, PackFiles.of(settings.folder, [])).spelling_rules()}
    if name is None:
        raise InputError(f"name the rule to draw, one of: {', '.join(rules)}")
    if name not in rules:
        raise InputError(f"the pack has no spelling rule '{name}'{did_you_mean(name, rules)}")
    network = compile_rule(rules[name]).network
    return Transducer(
        network.relabelled(
            lambda upper, lower: (IDENTITY, IDENTITY) if upper == lower == OTHER else (upper, lower),
            network.alphabet - {OTHER},
        )
    )
