"""Measures how time and memory grow from a usual job to one ten times its size, under a cap of 2 GB.

    python -m tools.benchmarks.growth [JOB...]

The input is made from a seed, and each run is a process of its own with a new cache.
"""

from __future__ import annotations

import argparse
import os
import random
import resource
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tools.evaluation.fuzz import SAMPLES
from xle_bridge import Analyser
from xle_bridge.metamorph.pack.lexicon import read_entries
from xle_bridge.metamorph.pack.settings import find_pack

_MEMORY_CAP = 2 * 2**30
_SYLLABLES = [letter + sign for letter in "கசடதபமயரலவனள" for sign in ("", *"ாிீுூெேைொோ")]
_ENDINGS = ["+nom", "+acc", "+dat", "+loc", "+pl|+nom", "+pl|+acc", "+pl|+dat", "+pl|+loc"]

# A job writes its input into the folder, and gives the command's arguments.
Job = Callable[[Path, int, random.Random], str]


def _tamil_nouns() -> list[tuple[str, str]]:
    entries = read_entries(find_pack("ta") / "lexicon" / "derived-nouns.tsv", str)
    return [(entry.lemma, entry.class_name) for entry in entries]


def _tamil_cases(size: int, chance: random.Random) -> dict[str, list[str]]:
    tamil, nouns = Analyser.load("ta"), _tamil_nouns()
    cases: dict[str, list[str]] = {}
    while len(cases) < size:
        analysis = f"{chance.choice(nouns)[0]}|+noun|{chance.choice(_ENDINGS)}"
        if forms := tamil.generate(analysis):
            cases[analysis] = forms
    return cases


def _latin_words(size: int, chance: random.Random) -> list[str]:
    return ["".join(chance.choices("abcdefghijklmnop", k=chance.randint(4, 9))) for _ in range(size)]


def _write(path: Path, lines: list[str]) -> None:
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


def _lexicon(folder: Path, size: int, chance: random.Random) -> str:
    """The Tamil rules, with made-up nouns that end and inflect as real ones do."""
    pack = shutil.copytree(find_pack("ta"), folder / "ta", ignore=shutil.ignore_patterns("derived-*"))
    models = chance.choices([noun for noun in _tamil_nouns() if len(noun[0]) > 5], k=size)
    rows = [f"{''.join(chance.choices(_SYLLABLES, k=3))}ர{lemma[-4:]}\t{name}" for lemma, name in models]
    _write(pack / "lexicon" / "made-up.tsv", rows)
    return "analyse -l ./ta மரம்"


def _corpus(folder: Path, size: int, chance: random.Random) -> str:
    """Forms come as often as Zipf's law says, from a stock that grows with the corpus."""
    Analyser.load("ta")
    nouns = chance.choices(_tamil_nouns(), k=size // 5)
    words = [lemma + chance.choice(("", "கள்", "களை", "களில்", "களுக்கு", "தான்")) for lemma, _ in nouns]
    tokens = chance.choices(words, [1 / rank for rank in range(1, len(words) + 1)], k=size)
    _write(folder / "corpus.txt", [" ".join(tokens[start : start + 10]) for start in range(0, size, 10)])
    return "analyse -l ta --format jsonl -i corpus.txt"


def _word_suite(folder: Path, size: int, chance: random.Random) -> str:
    cases = [f"      {name}: [{', '.join(forms)}]" for name, forms in _tamil_cases(size, chance).items()]
    _write(folder / "suite.yaml", ["version: 1", "language: ta", "tests:", "  Nouns:", "    forms:", *cases])
    return "test suite.yaml"


def _sentence_suite(folder: Path, size: int, chance: random.Random) -> str:
    shutil.copytree(SAMPLES, folder, dirs_exist_ok=True)
    words = _latin_words(size, chance)
    _write(folder / "grammar" / "nouns.txt", [f"{word} : /{word}/ +Pl" for word in words])
    sentences = [f"{word} {chance.choice(words)} gördiz\n" for word in words]
    _write(folder / "grammar" / "suite.lfg", ["# grammar: main.lfg\n", *sentences])
    return "test grammar/suite.lfg --update"


def _export(folder: Path, size: int, chance: random.Random) -> str:
    """All three routes and the check, for a small pack with as many words in its vocabulary as it lists."""
    shutil.copytree(SAMPLES, folder, dirs_exist_ok=True)
    words = _latin_words(size, chance)
    _write(folder / "pack" / "lexicon" / "made-up.tsv", [f"{word}\tN" for word in words])
    _write(folder / "corpus.txt", [f"{word}lar" for word in words])
    return "export -l ./pack -o bundle --vocabulary corpus.txt"


def _transducer(folder: Path, size: int, chance: random.Random) -> str:
    """AT&T text with a path of its own for each word."""
    lines, state = ["0\t1\t+x\t@0@", "1"], 1
    for word in _latin_words(size * 2 // 13, chance):
        states = [0, *range(state + 1, state + len(word)), 1]
        lines += [f"{states[index]}\t{states[index + 1]}\t{char}\t{char}" for index, char in enumerate(word)]
        state += len(word) - 1
    _write(folder / "network.att", lines)
    return "analyse abcd --fst network.att"


_JOBS: dict[str, tuple[Job, int, str]] = {
    "lexicon": (_lexicon, 100_000, "entries"),
    "corpus": (_corpus, 100_000, "tokens"),
    "word-suite": (_word_suite, 2000, "cases"),
    "sentence-suite": (_sentence_suite, 500, "sentences"),
    "export": (_export, 2000, "words"),
    "transducer": (_transducer, 150_000, "arcs"),
}


def _measure(job: Job, size: int) -> str:
    with tempfile.TemporaryDirectory() as folder:
        # A child starts with the peak memory of its parent, so this process must stay small.
        with ProcessPoolExecutor(1) as pool:
            arguments = pool.submit(job, Path(folder), size, random.Random(size)).result().split()
        # The jobs that name the shipped pack have just built it, and that build is not theirs.
        is_shipped = job in (_corpus, _word_suite)
        process = subprocess.Popen(
            [sys.executable, "-m", "xle_bridge", *arguments],
            cwd=folder,
            env={**os.environ} if is_shipped else {**os.environ, "XLE_BRIDGE_CACHE": f"{folder}/cache"},
            stdout=subprocess.DEVNULL,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_CAP, _MEMORY_CAP)),
        )
        _, status, usage = os.wait4(process.pid, 0)
    failure = f" (exit {os.waitstatus_to_exitcode(status)})" if status else ""
    return f"{usage.ru_utime + usage.ru_stime:.1f} s, {usage.ru_maxrss // 1024} MB{failure}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"out of {', '.join(_JOBS)}; by default all")
    names = parser.parse_args().jobs or list(_JOBS)
    if unknown := set(names) - _JOBS.keys():
        parser.error(f"there is no job '{min(unknown)}'")
    for name in names:
        job, size, unit = _JOBS[name]
        print(
            f"| {name} | {size:,} {unit} | {_measure(job, size)} | {_measure(job, 10 * size)} |", flush=True
        )


if __name__ == "__main__":
    main()
