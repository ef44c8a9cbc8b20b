"""Running the user's own XLE in batch mode."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.xle.syntax.testfile import Count

_SECONDS_TO_LOAD = 120
_LINES_OF_LOG = 15
_STATS_LINE = re.compile(r"^\(\((\d+)\) \((?:\S+! )?(\S+) ([\d.]+) (\d+)\)", re.MULTILINE)


class XleResult(NamedTuple):
    solutions: Count
    seconds: float
    subtrees: int
    prolog: str | None


def find_xle() -> Path:
    """`xle` on the PATH, or else under XLEPATH."""
    home = os.environ.get("XLEPATH")
    found = shutil.which("xle") or (home and shutil.which("xle", path=Path(home) / "bin"))
    if not found:
        raise InputError(
            "no `xle` on the PATH or in $XLEPATH/bin; without --engine xle the built-in parser runs"
        )
    return Path(found).absolute()


def tcl_word(text: str | os.PathLike[str]) -> str:
    """One word of Tcl, with nothing in it left for Tcl to substitute."""
    return re.sub(r'[\s\\\[\]{}$";#]', lambda match: f"\\u{ord(match[0]):04x}", os.fspath(text))


def run_xle(
    grammar: Path, sentences: Sequence[str], timeout: float, *, prolog: bool = False
) -> list[XleResult]:
    """Parse the sentences with XLE. They are passed in a test file, so Tcl never evaluates them."""
    if not grammar.is_file():
        raise InputError("cannot read the file: No such file or directory", grammar)
    program, grammar = find_xle(), grammar.absolute()
    with tempfile.TemporaryDirectory(prefix="xle-bridge-") as folder:
        testfile, prefix = Path(folder) / "sentences.lfg", Path(folder) / "solution"
        # The figures keep XLE from taking a sentence's own brackets for them.
        items = "".join(f"{' '.join(sentence.split())} (0 0 0)\n\n" for sentence in sentences)
        testfile.write_text(f"# -*- coding: utf-8 -*-\n\n{items}", encoding="utf-8")
        commands = [
            "set-character-encoding stdio utf-8",
            f"set timeout {max(1, round(min(timeout, 1e6)))}",
            f"create-parser {tcl_word(grammar)}",
            f"parse-testfile {tcl_word(testfile)}" + f" -outputPrefix {tcl_word(prefix)}" * prolog,
            "exit",
        ]
        limit = min(1e6, _SECONDS_TO_LOAD + 2 * timeout * len(sentences))
        log = _run([str(program), "-noTk", "-e", "; ".join(commands)], grammar.parent, limit)
        stats = _text(Path(f"{testfile}.stats")) or ""
        figures = {int(number): rest for number, *rest in _STATS_LINE.findall(stats)}
        results = []
        for number, sentence in enumerate(sentences, 1):
            count = Count.read(figures[number][0]) if number in figures else None
            if count is None:
                raise InputError(f"xle gave no result for '{sentence}'{log}", grammar)
            _, seconds, subtrees = figures[number]
            results.append(
                XleResult(count, float(seconds), int(subtrees), _text(Path(f"{prefix}{number}.pl")))
            )
        return results


def _text(path: Path) -> str | None:
    return read_bytes(path).decode(errors="replace") if path.is_file() else None


def _run(command: list[str], folder: Path, seconds: float) -> str:
    """The end of what the program printed, ready to follow a message."""
    try:
        done = subprocess.run(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=seconds,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise InputError(f"xle did not finish in {seconds:g} seconds", command[0]) from None
    except OSError as error:
        raise InputError(f"cannot run xle: {error.strerror}", command[0]) from None
    lines = done.stdout.decode(errors="replace").strip().splitlines()[-_LINES_OF_LOG:]
    log = "; it printed:\n    " + "\n    ".join(lines) if lines else ""
    if done.returncode:
        raise InputError(f"xle ended with status {done.returncode}{log}", command[0])
    return log
