"""Reading commands at a prompt, or from a pipe."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterator, Sequence

from xle_bridge.files.decoding import read_blocks
from xle_bridge.files.folders import cache_folder


def is_interactive() -> bool:
    return sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()


def lines(prompt: Callable[[], str], history: str, words: Sequence[str] = ()) -> Iterator[str]:
    """Yield what the user types, until Ctrl-D. `history` names its file, and Tab completes `words`."""
    if not is_interactive():
        yield from (line for block in read_blocks(None) for line in block[:-1].split("\n"))
        return
    from prompt_toolkit import PromptSession
    from prompt_toolkit.completion import WordCompleter
    from prompt_toolkit.history import FileHistory, History, InMemoryHistory

    kept: History = InMemoryHistory()
    with contextlib.suppress(OSError):
        path = cache_folder() / "history" / history
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(0o600)
        kept = FileHistory(path)
    completer = WordCompleter(list(words), sentence=True)
    session = PromptSession[str](history=kept, completer=completer, complete_while_typing=False)
    while True:
        try:
            yield session.prompt(prompt())
        except KeyboardInterrupt:
            continue
        except EOFError:
            return
