"""`xle-bridge check`."""

from __future__ import annotations

import argparse
import json
from pathlib import Path

from xle_bridge.api.checking import check_grammar
from xle_bridge.project.building import current_grammar
from xle_bridge.project.naming import source_names


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "grammar",
        nargs="?",
        type=Path,
        metavar="GRAMMAR",
        help="a grammar's main file, or a bundle (default: the project's)",
    )
    parser.add_argument("--strict", action="store_true", help="fail on warnings too")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text")


def run(args: argparse.Namespace) -> int:
    result = check_grammar(current_grammar(args.grammar))
    named = source_names()
    for finding in result.findings:
        fields = {
            key: named(each) if isinstance(each, str) else each for key, each in finding._asdict().items()
        }
        print(json.dumps(fields, ensure_ascii=False) if args.format == "jsonl" else named(str(finding)))
    if args.format == "text":
        print(result)
    return int(bool(result.findings) if args.strict else not result.passed)
