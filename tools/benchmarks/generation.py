"""Regenerate the good sentences of test files, and print how many come back and how long it takes."""

from __future__ import annotations

import argparse
import statistics
import sys
import time
from pathlib import Path

from xle_bridge import GenerationResult, Generator, Parser
from xle_bridge.cli.generation import add_attribute_options
from xle_bridge.text.columns import draw
from xle_bridge.xle.syntax.testfile import read_testfile


def figures(results: list[GenerationResult]) -> dict[str, str]:
    seconds = sorted(each.seconds for each in results)
    sizes = [len(each.sentences) for each in results]
    return {
        "Sentences": str(len(results)),
        "Come back": str(sum(bool(each.comes_back) for each in results)),
        "Of those, outranked": str(sum(each.is_outranked for each in results)),
        "Reach a limit": str(sum(each.is_cut_short for each in results)),
        "Median results": f"{statistics.median(sizes):g}",
        "Median CPU s": f"{statistics.median(seconds):.2f}",
        "90th percentile": f"{seconds[len(seconds) * 9 // 10]:.2f}",
    }


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("grammar", type=Path)
    options.add_argument("testfiles", nargs="+", type=Path)
    options.add_argument("--every", type=int, default=1, metavar="N", help="take only each Nth sentence")
    options.add_argument("--timeout", type=float, default=10, metavar="SECONDS")
    options.add_argument("-v", "--verbose", action="store_true", help="print what each sentence gives")
    add_attribute_options(options)
    args = options.parse_args()
    parser, results = Parser(args.grammar), []
    started = time.process_time()
    generator = Generator(parser, addable=args.addable, ignore=args.ignore)
    loading = time.process_time() - started
    for item in [item for path in args.testfiles for item in read_testfile(path).items][:: args.every]:
        parsed = parser.parse(item.text)
        if parsed.optimal and not parsed.count.ungrammatical:
            results.append(result := generator.from_solution(parsed, parsed.optimal[0], args.timeout))
            if args.verbose or not result.comes_back:
                shown = [f"{result.seconds:.2f} s: {item.text}", result.packed, *result.remarks]
                print(*filter(None, shown), sep="\n    ", file=sys.stderr)
    row = figures(results) | {"Loading, CPU s": f"{loading:.1f}"}
    print(draw([list(row), list(row.values())]))


if __name__ == "__main__":
    main()
