"""Other people's transducer files, converted once and then mapped from the cache."""

from __future__ import annotations

import functools
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from xle_bridge.cache import content_key, mapped, remembered, source_key
from xle_bridge.files.decoding import read_bytes
from xle_bridge.files.sections import join_sections, split_sections
from xle_bridge.limits import guarded
from xle_bridge.memory import collector_paused
from xle_bridge.transducer import packed
from xle_bridge.transducer.network import Network

# Converting a file of this size takes some seconds.
_LARGE_FILE = 300_000


def load_transducers(
    paths: Iterable[str | os.PathLike[str]], *, progress: bool = False
) -> tuple[tuple[Network, ...], tuple[Network, ...]]:
    """The lexicon networks and the guessers.

    A guesser has a tag such as `+guess` in every analysis, or "guess" in the name of its file.
    """
    lexicons: list[Network] = []
    guessers: list[Network] = []
    for path in paths:
        guesses, *networks = split_sections(_converted(path, progress))
        for data, always_guesses in zip(networks, guesses, strict=True):
            is_guesser = always_guesses or "guess" in Path(path).name.lower()
            (guessers if is_guesser else lexicons).append(packed.loads(data))
    return tuple(lexicons), tuple(guessers)


def _converted(path: str | os.PathLike[str], progress: bool) -> memoryview:
    converter = source_key(__name__)
    # A pipe can be read only once, and the key must be that of the bytes that are converted.
    content = functools.cache(lambda: read_bytes(path))

    def convert() -> bytes:
        # The readers take longer to import than a cached network takes to open.
        from xle_bridge.morphology.foreign.recutting import always_guesses, recut
        from xle_bridge.transducer.formats import detection

        if progress and len(content()) > _LARGE_FILE and sys.stderr.isatty():
            print(f"Converting {os.fspath(path)}; the result is cached.", file=sys.stderr, flush=True)
        with collector_paused(), guarded(path):
            networks = [recut(network, path) for network in detection.loads(content(), path)]
            return join_sections([bytes(map(always_guesses, networks)), *map(packed.dumps, networks)])

    key = remembered(converter, [os.fspath(path)], lambda: content_key([converter, content()]).encode())
    return mapped("foreign", key.decode(), convert)
