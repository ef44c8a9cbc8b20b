"""Showing on a terminal how much of a long input has been read."""

from __future__ import annotations

import os
import stat
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

from xle_bridge.files.decoding import STANDARD_INPUT, input_name

_QUIET_SECONDS = 1.0


def with_progress(blocks: Iterator[str], path: Path | None) -> Iterator[str]:
    """The same blocks. A bar appears after a second, unless the terminal shows the input or results."""
    name = input_name(path)
    if not _is_terminal(sys.stderr) or _is_terminal(sys.stdout):
        return blocks
    return blocks if name == STANDARD_INPUT and _is_terminal(sys.stdin) else _shown(blocks, name)


def _is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def _shown(blocks: Iterator[str], name: str) -> Iterator[str]:
    done, busy = 0, 0.0
    for block in blocks:
        started = time.monotonic()
        yield block
        # Time spent waiting for input is no sign of long work.
        done, busy = done + len(block.encode()), busy + time.monotonic() - started
        if busy > _QUIET_SECONDS:
            break
    else:
        return
    from tqdm import tqdm

    label = "Reading " + (Path(name).name if name != STANDARD_INPUT else "standard input")
    with tqdm(desc=label, initial=done, total=_size(name), unit="B", unit_scale=True, leave=False) as bar:
        for block in blocks:
            yield block
            bar.update(len(block.encode()))


def _size(name: str) -> int | None:
    """Exact for a file in UTF-8, whose bytes the bar counts."""
    try:
        source = sys.stdin.fileno() if name == STANDARD_INPUT else name
        status = os.stat(source)  # noqa: PTH116
    except (OSError, ValueError):
        return None
    return status.st_size if stat.S_ISREG(status.st_mode) else None
