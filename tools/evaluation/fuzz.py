"""Feeds damaged copies of small sample files to the commands that read them.

    python -m tools.evaluation.fuzz --rounds 2000 --seed 1 [FILE...]

A finding is an exception that reaches the user, or a run that takes too long. Its input is saved.
"""

from __future__ import annotations

import argparse
import contextlib
import gzip
import io
import os
import random
import re
import shutil
import signal
import sys
import tempfile
import traceback
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.cli.main import main as run_command
from xle_bridge.transducer.formats import detection, foma

SAMPLES = Path(__file__).parents[2] / "tests" / "cli" / "robustness" / "samples"
_ANALYSE = "analyse -l ./pack --format jsonl -i text.txt"
_GRAMMAR = ["check grammar/main.lfg", "test grammar/sentences.lfg"]
_FOMA_FILE = "networks/nouns.fst"
# The commands that read each sample, in the samples' folder.
READERS: dict[str, Sequence[str]] = {
    "pack/pack.toml": [_ANALYSE],
    "pack/rules.meta": [_ANALYSE, "explain -l ./pack evlarni", "build -l ./pack -o built"],
    "pack/morphs.json": [_ANALYSE, "paradigm -l ./pack gör"],
    "pack/orthography.foma": [_ANALYSE],
    "pack/lexicon/words.tsv": [_ANALYSE],
    "pack/guesser.tsv": [_ANALYSE],
    "pack/exceptions.tsv": [_ANALYSE],
    "pack/tagging/context.rules": [f"{_ANALYSE} --in-context"],
    "rules/tags.tsv": [_ANALYSE, "export -l ./pack -o bundle --vocabulary text.txt"],
    "words.yaml": ["test words.yaml"],
    "giellalt.yaml": ["test -l ./pack giellalt.yaml"],
    "list.csv": ["lexicon import -l ./pack list.csv --into own.tsv --dry-run"],
    "text.txt": [
        _ANALYSE,
        "analyse -l ./pack --format conllu -i text.txt",
        "coverage -l ./pack text.txt",
        *(f"{name} -l ./pack -i text.txt" for name in ("segment", "tag")),
    ],
    "treebank.conllu": [
        "tag -l ./pack --input-format conllu -i treebank.conllu",
        "train -l ./pack treebank.conllu -o model",
    ],
    **{f"grammar/{name}.lfg": _GRAMMAR for name in ("main", "rules", "words", "morphology")},
    "grammar/nouns.txt": _GRAMMAR,
    **{
        name: [f"generate -g grammar/main.lfg --timeout 2 {name}"]
        for name in ("grammar/fstructure.json", "grammar/fstructure.pl")
    },
    "grammar/sentences.lfg": ["test grammar/sentences.lfg"],
    "grammar/sentences.lfg.baseline.json": ["test grammar/sentences.lfg"],
    **{
        name: [f"analyse --fst {name} -i text.txt", f"export --fst {name} -o bridged --vocabulary text.txt"]
        for name in ("networks/nouns.att", "networks/nouns.pl", _FOMA_FILE)
    },
}
_PIECES = re.compile(rb"[\w\x80-\xff]+|.", re.DOTALL)
_AWKWARD = [
    *"()[]{}<>\"'`\\|&*+-=~^!$%@#:;,./?_\t\n\r \0",
    *("", "0", "-1", "1e999", "nan", "9" * 30, "9" * 5000, "²", "௧", "\\ud800", "\u2028", "\x85", "\u200d"),
    *(
        "-->",
        "->",
        "||",
        ".o.",
        ".#.",
        "----",
        "@_IDENTITY_SYMBOL_@",
        "@0@",
        "null",
        "&a",
        "*a",
        "<<",
        "x" * 300,
    ),
]
_SECONDS = 5


class Finding(NamedTuple):
    name: str
    content: bytes
    report: str


class _TooSlow(BaseException):
    pass


def damaged(data: bytes, chance: random.Random) -> bytes:
    pieces: list[bytes] = _PIECES.findall(data)
    for _ in range(chance.choice((1, 1, 2, 4))):
        start = chance.randrange(len(pieces) + 1)
        end = start + chance.choice((0, 1, 1, 1, 2, 8))
        other = chance.randrange(len(pieces) + 1)
        pieces[start:end] = chance.choice(
            [
                [],
                [chance.choice(_AWKWARD).encode()],
                [chance.choice(_AWKWARD).encode()],
                pieces[other : other + chance.choice((1, 1, 3, 12))],
                pieces[start:end] * chance.choice((2, 2, 2, 600)),
            ]
        )
        if chance.random() < 0.03:
            pieces[other:] = [chance.randbytes(chance.randrange(3))]
    return b"".join(pieces)


def fuzz(name: str, rounds: int, seed: int, folder: Path) -> Iterator[Finding]:
    """`folder` is a scratch folder, into which the samples are copied."""
    shutil.copytree(SAMPLES, folder, dirs_exist_ok=True)
    if name == _FOMA_FILE:
        (folder / name).write_bytes(
            gzip.decompress(foma.dumps(detection.load(folder / "networks/nouns.pl")[0]))
        )
    original, chance = (folder / name).read_bytes(), random.Random(f"{name} {seed}")
    with contextlib.chdir(folder):
        for _ in range(rounds):
            content = damaged(original, chance)
            Path(name).write_bytes(content)
            if report := _failure(READERS[name]):
                yield Finding(name, content, report)


def _failure(commands: Sequence[str]) -> str | None:
    def give_up(*_: object) -> None:
        raise _TooSlow(f"more than {_SECONDS} seconds of CPU")

    handler = signal.signal(signal.SIGVTALRM, give_up)
    output = io.TextIOWrapper(io.BytesIO(), encoding="utf-8")
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, _SECONDS)
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
            for command in commands:
                if run_command(command.split()) == 2:
                    break
    except (Exception, _TooSlow):
        return traceback.format_exc(limit=-3)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, handler)
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="FILE", help="samples to damage; by default all")
    parser.add_argument("--rounds", type=int, default=200, help="for each sample")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("-o", "--output", type=Path, default=Path("findings"), metavar="DIR")
    args = parser.parse_args()
    output, seen = args.output.absolute(), set[str]()
    for name in args.names or READERS:
        with tempfile.TemporaryDirectory() as folder:
            os.environ["XLE_BRIDGE_CACHE"] = str(Path(folder) / "cache")
            for finding in fuzz(name, args.rounds, args.seed, Path(folder)):
                if (place := re.findall(r'File ".*', finding.report)[-1]) not in seen:
                    seen.add(place)
                    saved = output / f"{len(seen)}-{Path(name).name}"
                    output.mkdir(exist_ok=True)
                    saved.write_bytes(finding.content)
                    print(saved, finding.report[-700:], sep="\n", flush=True)
    print(f"{len(seen)} findings")
    return int(bool(seen))


if __name__ == "__main__":
    sys.exit(main())
