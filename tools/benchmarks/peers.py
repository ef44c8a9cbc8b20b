"""The other programs, each as a command that reads one word a line and writes `word<TAB>analysis` lines."""

from __future__ import annotations

import shutil
import subprocess
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tools.benchmarks.timing import Command
from xle_bridge.transducer.formats import att, foma

_KFST = """
import sys, kfst
network = kfst.FST.from_att_file(sys.argv[1])
for word in sys.stdin.read().split():
    try:
        for analysis, _ in network.lookup(word):
            print(word, analysis, sep="\\t")
    except kfst.TokenizationException:
        pass
"""
_PYFOMA = """
import sys, pyfoma
(network,) = pyfoma.FST.load_foma(sys.argv[1]).values()
for word in sys.stdin.read().split():
    for analysis in network.analyze(word):
        print(word, analysis, sep="\\t")
"""


class Peer(NamedTuple):
    """A slow peer gets only the first words of the list."""

    name: str
    command: Command
    most_words: int


def has_module(python: Path | None, module: str) -> bool:
    if python is None:
        return False
    return not subprocess.run([python, "-c", f"import {module}"], capture_output=True, check=False).returncode


def other_lookups(fst: Path, python: Path | None) -> Iterator[Peer]:
    """Those that are installed, each with the network in its own format."""
    (network,) = foma.load(fst)
    # These two read a network's upper side.
    text = fst.with_suffix(".att")
    att.dump(network.inverted(), text)
    if shutil.which("hfst-optimized-lookup"):
        plain, optimised = fst.with_suffix(".hfst"), fst.with_suffix(".hfstol")
        subprocess.run(["hfst-txt2fst", "-i", text, "-o", plain], check=True)
        subprocess.run(["hfst-fst2fst", "-O", "-i", plain, "-o", optimised], check=True)
        yield Peer("hfst-optimized-lookup", ["hfst-optimized-lookup", optimised], 50_000)
    if python and has_module(python, "kfst_rs"):
        yield Peer("kfst with its Rust core", [python, "-c", _KFST, text], 5000)
    if python and has_module(python, "pyfoma"):
        yield Peer("pyfoma", [python, "-c", _PYFOMA, fst], 600)


def results_in(path: Path) -> dict[str, set[str]]:
    results = defaultdict(set)
    with path.open(encoding="utf-8") as lines:
        for line in lines:
            word, *fields = line.rstrip("\n").split("\t")
            if fields and "+?" not in fields:
                results[word].add(fields[0])
    return dict(results)
