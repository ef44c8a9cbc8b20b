"""Time `export` and `check` beside another installation of xle-bridge, and print the table.

Each installation works on its own copy of its own pack, with a cache of its own.
"""

from __future__ import annotations

import argparse
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from tools.benchmarks.timing import Command, Run, Timer
from xle_bridge.files.folders import data_folder
from xle_bridge.text.columns import draw

_OURS: Command = [sys.executable, "-m", "xle_bridge"]


class Installation:
    def __init__(self, command: Command, tree: Path, folder: Path, language: str) -> None:
        """`tree` has the installation's `fst`, `sublexical_rules` and `testsuites`."""
        for kind in ("fst", "sublexical_rules", "testsuites"):
            shutil.copytree(tree / kind, folder / kind)
        self._command, self._folder, self._pack = command, folder, folder / "fst" / language
        self._time = Timer(folder / "cache", by_processor=True)

    def run(self, *arguments: str | Path) -> Run:
        return self._time([*self._command, *arguments])

    def build(self) -> Run:
        return self.run("analyse", "-l", self._pack, ".")

    def export(self, *options: str | Path) -> Run:
        return self.run("export", "-l", self._pack, "-o", self._folder / "bundle", *options)

    def export_with(self, entry: str) -> Run:
        (self._pack / "lexicon" / "benchmark.tsv").write_text(f"{entry}\n", encoding="utf-8")
        return self.export()


def tasks(args: argparse.Namespace) -> Iterator[tuple[str, Callable[[Installation], Run]]]:
    yield "Compiling the pack", Installation.build
    yield "First export, with its check", Installation.export
    yield "The same export again", Installation.export
    yield "A new lemma: compile, export, check", lambda each: each.export_with("\t".join(args.lemma))
    for grammar in args.check:
        yield f"`check {grammar.name}`", lambda each, path=grammar: each.run("check", path)  # type: ignore[misc]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-l", "--language", required=True)
    parser.add_argument("--lemma", nargs=2, required=True, metavar=("LEMMA", "CLASS"), help="one that is new")
    parser.add_argument("--other", type=Path, required=True, metavar="PROGRAM", help="the other xle-bridge")
    parser.add_argument("--other-tree", type=Path, required=True, metavar="DIR", help="its checkout")
    parser.add_argument("--check", nargs="*", default=[], type=Path, metavar="GRAMMAR", help="sound grammars")
    args = parser.parse_args()
    rows = [["Task", "CPU s", "Other, CPU s", "Times faster", "Peak MB", "Other, peak MB"]]
    with tempfile.TemporaryDirectory() as name:
        ours = Installation(_OURS, data_folder(), Path(name) / "ours", args.language)
        other = Installation([args.other], args.other_tree, Path(name) / "other", args.language)
        for title, task in tasks(args):
            print(title, file=sys.stderr)
            new, old = task(ours), task(other)
            seconds = (new.seconds, old.seconds, old.seconds / new.seconds)
            rows.append(
                [title, *(f"{s:.1f}" for s in seconds), f"{new.megabytes:.0f}", f"{old.megabytes:.0f}"]
            )
    print(draw(rows))


if __name__ == "__main__":
    main()
