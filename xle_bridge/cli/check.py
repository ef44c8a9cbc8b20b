"""`xle-bridge check`."""

from __future__ import annotations

import argparse
import json
from pathlib import Path

from xle_bridge.xle.check.findings import summary
from xle_bridge.xle.check.grammar import check
from xle_bridge.xle.export.config import ROOT_FILE


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("grammar", type=Path, metavar="GRAMMAR", help="a grammar's main file, or a bundle")
    parser.add_argument("--strict", action="store_true", help="fail on warnings too")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text")


def run(args: argparse.Namespace) -> int:
    findings = check(args.grammar / ROOT_FILE if args.grammar.is_dir() else args.grammar)
    for finding in findings:
        print(json.dumps(finding._asdict(), ensure_ascii=False) if args.format == "jsonl" else finding)
    if args.format == "text":
        print(summary(findings))
    return int(any(finding.is_error or args.strict for finding in findings))
