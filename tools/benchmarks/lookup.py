"""Time xle-bridge and its peers as whole processes, on the same networks and words, and print the tables.

It exits with 1 if a peer's results differ from ours. Of the peers, only flookup must be installed.
"""

from __future__ import annotations

import argparse
import itertools
import os
import platform
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

from tools.benchmarks import peers, words
from tools.benchmarks.timing import Command, Run, Timer
from xle_bridge import Analyser
from xle_bridge.limits import MOST_ANALYSES
from xle_bridge.metamorph.pack.settings import find_pack, shipped_packs
from xle_bridge.text.columns import draw
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.lookup import kernel_name

_SCRIPT = Path(sys.executable).with_name("xle-bridge")
OURS: Command = [_SCRIPT] if _SCRIPT.exists() else [sys.executable, "-m", "xle_bridge"]
BARE = ["--no-guess", "--format", "flookup"]
JSONL = ["--format", "jsonl"]
_DISTINCT_WORDS, _RUNNING_WORDS = 250_000, 1_400_000
# The languages after the first get this share of the words.
_SHARE_FOR_OTHERS = 0.2
_WORDS_FOR_MLMORPH = 3000


class Benchmark:
    def __init__(self, folder: Path, args: argparse.Namespace) -> None:
        self._folder, self._args = folder, args
        self._time = Timer(folder / "cache", args.processor_time)
        os.environ["XLE_BRIDGE_CACHE"] = str(folder / "cache")
        self.speeds = [
            ["Words", "xle-bridge", "Words a second", "Peer", "Words a second", "Ratio", "Results"]
        ]
        self.starts = [
            [
                "Pack",
                "First use, s",
                "New lemma, s",
                "Rule file edited, s",
                "One word, ms",
                "× `python -c pass`",
            ]
        ]
        self.starts[0] += ["Memory, MB", "With a tenth of the text, MB"]
        self.notes: list[str] = []
        self.all_equal = True

    def run(self, language: str, is_first: bool) -> None:
        print(f"Timing {language}", file=sys.stderr)
        analyse = [*OURS, "analyse", "-l", language]
        shutil.rmtree(self._folder / "cache", ignore_errors=True)
        first_use = self._time([*analyse, "."], one_core=False)
        analyser = Analyser.load(language)
        assert analyser.settings and analyser.built
        name = analyser.settings.name
        fst = self._folder / f"{analyser.code}.fst"
        foma.dump(analyser.built.lexicon, fst)

        share = self._args.scale * (1 if is_first else _SHARE_FOR_OTHERS)
        own_text = self._args.text.get(language)
        tokens = words.tokens_of(analyser, own_text) if own_text else []
        distinct = words.distinct_words(analyser, int(share * _DISTINCT_WORDS), tokens)
        length = int(share * _RUNNING_WORDS)
        running = [*itertools.islice(itertools.cycle(tokens), length)] or words.running_text(distinct, length)
        listed, text = f"{name}, {len(distinct):,} distinct", f"{name}, {len(running):,} running"
        letters = sum(map(len, distinct)) / len(distinct)
        self.notes.append(f"{name} {letters:.0f} and {len(set(running)):,}")

        flookup = self._peer(["flookup", fst], distinct)
        bare = self._ours([*analyse, *BARE], distinct)
        verdict = self._compare(analyse, distinct)
        self._add(listed, "bare", bare, "flookup", flookup, verdict)
        if is_first:
            self._foreign(listed, fst, distinct, flookup)
            for peer in peers.other_lookups(fst, self._args.peers):
                some = distinct[: max(1, int(share * peer.most_words))]
                speed = self._peer(peer.command, some, without_start=True)
                self._add(listed, "bare", bare, peer.name, speed, self._compare(analyse, some))
            for network in self._args.fst:
                self._foreign(listed, network, distinct, self._peer(["flookup", network], distinct))

        flookup = self._peer(["flookup", fst], running, keep=False)
        self._add(text, "bare", self._ours([*analyse, *BARE], running, runs=1), "flookup", flookup, "")
        whole = self._time([*analyse, *JSONL], self._input(running))
        self._add(text, "full", len(running) / whole.seconds, "flookup", flookup, "")
        if is_first and not self._args.processor_time:
            shared = self._time([*analyse, *JSONL, "--jobs", "2"], self._input(running), one_core=False)
            self._add(text, "full, `--jobs 2`", len(running) / shared.seconds, "flookup", flookup, "")
        tenth = self._time([*analyse, *JSONL], self._input(running[: length // 10]))

        if analyser.code == "ml" and peers.has_module(self._args.peers, "mlmorph"):
            mlmorph = self._mlmorph(distinct)
            self._add(listed, "bare", bare, "mlmorph", mlmorph, "")
            self._add(listed, "full", self._ours([*analyse, *JSONL], distinct), "mlmorph", mlmorph, "")
            self._add(text, "full", len(running) / whole.seconds, "mlmorph", self._mlmorph(running), "")

        word = next(filter(analyser.knows, distinct))
        one_word = self._time([*analyse, word], runs=21).seconds
        python = self._time([sys.executable, "-c", "pass"], runs=21).seconds
        seconds = (f"{run.seconds:.1f}" for run in (first_use, *self._rebuilds(language)))
        memory = (f"{run.megabytes:.0f}" for run in (whole, tenth))
        self.starts.append([name, *seconds, f"{1000 * one_word:.0f}", f"{one_word / python:.1f}", *memory])

    def _foreign(self, label: str, fst: Path, some: Sequence[str], flookup: float) -> None:
        """flookup's results for these words must be the last that were kept."""
        analyse = [*OURS, "analyse", "--any-text", "--fst", fst]
        self._time(analyse)
        speed = self._ours([*analyse, *BARE], some)
        verdict = self._compare(analyse, some, may_know_more=fst in self._args.fst)
        self._add(label, f"bare, `--fst {fst.name}`", speed, "flookup", flookup, verdict)

    def _mlmorph(self, some: Sequence[str]) -> float:
        first = some[: max(1, int(self._args.scale * _WORDS_FOR_MLMORPH))]
        return self._peer([self._args.peers, "-m", "mlmorph", "-a"], first, without_start=True, keep=False)

    def _rebuilds(self, language: str) -> tuple[Run, Run]:
        pack = Path(shutil.copytree(find_pack(language), Path(tempfile.mkdtemp(dir=self._folder), "pack")))
        lexicon = max(pack.glob("lexicon/**/*.tsv"), key=lambda path: path.stat().st_size)
        entry = lexicon.read_text(encoding="utf-8").splitlines()[-1]
        runs = []
        for path, line in ((lexicon, entry[0] + entry), (min(pack.glob("**/*.meta")), "# edited")):
            with path.open("a", encoding="utf-8") as file:
                file.write(f"\n{line}\n")
            runs.append(self._time([*OURS, "analyse", "-l", pack, "."], one_core=False))
        return runs[0], runs[1]

    def _input(self, some: Iterable[str]) -> Path:
        path = self._folder / "words.txt"
        path.write_text("".join(f"{word}\n" for word in some), encoding="utf-8")
        return path

    def _ours(self, command: Command, some: Sequence[str], runs: int = 3) -> float:
        return len(some) / self._time(command, self._input(some), runs=runs).seconds

    def _peer(
        self, command: Command, some: Sequence[str], *, without_start: bool = False, keep: bool = True
    ) -> float:
        """A peer that gets few words is not charged for loading its network."""
        start = self._time(command).seconds if without_start else 0
        seconds = self._time(
            command, self._input(some), self._folder / "theirs.txt" if keep else None
        ).seconds
        return len(some) / (seconds - start if seconds > start else seconds)

    def _compare(self, analyse: Command, some: Sequence[str], *, may_know_more: bool = False) -> str:
        """All our readings, against those of the peer that ran last."""
        self._time([*analyse, *BARE, "--all"], self._input(some), self._folder / "ours.txt")
        ours, theirs = (peers.results_in(self._folder / name) for name in ("ours.txt", "theirs.txt"))
        different = [
            word
            for word in some
            if ours.get(word) != theirs.get(word)
            and not (len(ours.get(word, ())) == MOST_ANALYSES and ours[word] <= theirs.get(word, set()))
        ]
        if may_know_more and all(ours.get(word, set()) > theirs.get(word, set()) for word in different):
            # flookup cuts a word into the longest symbols only, and so can miss what the network holds.
            return f"equal, but we find more for {len(different):,}" if different else "equal"
        for word in different[:3]:
            print(f"{word}: ours {ours.get(word)}, theirs {theirs.get(word)}", file=sys.stderr)
        self.all_equal &= not different
        return f"{len(different):,} words differ" if different else "equal"

    def _add(self, label: str, work: str, ours: float, peer: str, theirs: float, verdict: str) -> None:
        speeds = [f"{float(f'{speed:.3g}'):,.0f}" for speed in (ours, theirs)]
        self.speeds.append([label, work, speeds[0], peer, speeds[1], f"{ours / theirs:.1f}", verdict])
        print(*self.speeds[-1], sep=" | ", file=sys.stderr)


def _processor() -> str:
    details = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    return found[1] if found else platform.machine()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-l", "--language", action="append", help="repeatable; without it, all shipped packs")
    parser.add_argument("--peers", type=Path, metavar="PYTHON", help="a Python with kfst, pyfoma and mlmorph")
    parser.add_argument("--text", action="append", default=[], metavar="LANG=FILE", help="text of your own")
    parser.add_argument("--fst", action="append", default=[], type=Path, help="another network for the words")
    parser.add_argument("--scale", type=float, default=1.0, help="use this share of the words")
    parser.add_argument("--processor-time", action="store_true", help="for a machine that has other work")
    args = parser.parse_args()
    if not shutil.which("flookup"):
        parser.error("install Foma, whose flookup is the main peer")
    if not all("=" in text for text in args.text):
        parser.error("give --text as LANG=FILE")
    args.text = {language: Path(path) for language, path in (text.split("=", 1) for text in args.text)}
    languages = args.language or sorted(shipped_packs(), key=lambda code: (code != "ta", code))
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(Path(folder), args)
        for language in languages:
            benchmark.run(language, language == languages[0])
    print(f"On {_processor()} with {os.cpu_count()} cores, Python {platform.python_version()}, ", end="")
    print(f"and the {kernel_name()} kernel:\n\n{draw(benchmark.speeds)}\n{draw(benchmark.starts)}", end="")
    print("\nThe mean characters of a distinct word, and the distinct words of the running text:")
    print("; ".join(benchmark.notes) + ".")
    return int(not benchmark.all_equal)


if __name__ == "__main__":
    sys.exit(main())
