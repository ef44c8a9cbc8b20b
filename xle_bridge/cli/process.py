"""The standard streams and the signals of a command's run."""

from __future__ import annotations

import contextlib
import io
import os
import signal
import sys
from collections.abc import Iterator


@contextlib.contextmanager
def plain_streams() -> Iterator[None]:
    """Output is UTF-8 in any locale. A stream that is closed, full or no longer read causes no noise."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w"))  # noqa: PTH123, SIM115
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        yield
    finally:
        for stream in (sys.stdout, sys.stderr):
            try:
                stream.flush()
            except OSError:
                # Python flushes once more on exit, and would complain then.
                with contextlib.suppress(OSError):
                    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextlib.contextmanager
def stopping_cleanly() -> Iterator[None]:
    """`kill` unwinds the run as Ctrl-C does, so that no draft of a file is left."""

    def stop(number: int, frame: object) -> None:
        raise SystemExit(128 + number)

    with contextlib.ExitStack() as stack:
        with contextlib.suppress(ValueError):  # only the main thread can take signals
            stack.callback(signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, stop))
        yield
