"""How much input the product takes. docs/reference/limits.md says what happens past each limit."""

from __future__ import annotations

import os
import re
from types import TracebackType

from xle_bridge.errors import InputError

# Characters in one token. A longer one has no analysis.
LONGEST_WORD = 1000
# Analyses of one word that are looked for.
MOST_ANALYSES = 500
# Bytes in a file that is read whole. A corpus is read piece by piece, and may have any size.
LARGEST_FILE = 256 * 2**20
# Characters in one line of a corpus.
LONGEST_LINE = 20_000_000
# Brackets inside brackets, and templates that call templates.
DEEPEST_NESTING = 100
# Parts of one rule or entry, once its names and templates are written out.
LARGEST_EXPANSION = 200_000
# States that one spelling rule or stem pattern needs.
MOST_STATES_OF_A_RULE = 20_000
# States that the copies of a pack's roots need, and symbols in a word that is copied whole.
MOST_STATES_FOR_COPIES = 1_000_000
LONGEST_COPY = 200
# Words in one lemma or compound that running text is searched for.
MOST_WORDS_IN_ONE = 4
# Arcs of a network that is read from a file or derived from one.
MOST_ARCS = 5_000_000
# States that compiling flag diacritics away may add to a network.
MOST_STATES_FOR_FLAGS = 2_000_000
# States that making a network deterministic may take, beyond ten for each of its arcs.
MOST_STATES_FOR_AMBIGUITY = 1_000_000
# Tokens of a sentence that is to be parsed.
LONGEST_SENTENCE = 5000
# Tokens of running text with no sentence end, after which the tagger starts a new sentence.
LONGEST_RUNNING_SENTENCE = 1000
# Words in a sentence of a CoNLL-U or word/TAG file.
LONGEST_LABELLED_SENTENCE = 10_000
# Different tags in a tagger's model.
MOST_TAGS = 400
# Bytes in a tagger's model, once unpacked.
LARGEST_MODEL = 100_000_000

TOO_DEEP = f"this is nested too deeply; the limit is {DEEPEST_NESTING} levels"
TOO_LARGE = f"the network grows past the limit of about {MOST_ARCS:,} arcs"
OUT_OF_MEMORY = "this needs more memory than there is"


class guarded:
    """Blames a place for work that outgrows the stack, the memory or a limit."""

    def __init__(self, path: str | os.PathLike[str], line: int | None = None) -> None:
        self._place = path, line

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        if isinstance(error, RecursionError | MemoryError):
            cause = TOO_DEEP if isinstance(error, RecursionError) else OUT_OF_MEMORY
            raise InputError(cause, *self._place) from None
        if isinstance(error, LimitError) and error.path is None:
            raise LimitError(error.message, *self._place) from None


class LimitError(InputError):
    """Raised where the file at fault is not known. `guarded` adds it."""


def require_shallow(text: str, path: str | os.PathLike[str]) -> None:
    """For the notations that quote with `"`, escape with `%` or `\\`, and start a comment with `#`."""
    if sum(map(text.count, "([{")) <= DEEPEST_NESTING:
        return
    depth = 0
    for mark in re.finditer(r'"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|%.|\.#\.|#.*|([(\[{])|([)\]}])', text):
        depth = max(0, depth + bool(mark[1]) - bool(mark[2]))
        if depth > DEEPEST_NESTING:
            raise InputError(TOO_DEEP, path, text.count("\n", 0, mark.start()) + 1)
