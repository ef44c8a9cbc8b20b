"""Other people's transducers, converted once and then mapped from the cache.

The converters are imported only when they are needed, since that takes longer than opening a cached network.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from xle_bridge.cache import content_key, mapped, remembered, source_key
from xle_bridge.files.decoding import read_bytes
from xle_bridge.files.sections import Bytes, split_sections, split_texts
from xle_bridge.morphology.foreign.options import ReadingOptions
from xle_bridge.transducer import packed
from xle_bridge.transducer.network import Network

# Converting a file of this size takes some seconds.
_LARGE_FILE = 300_000
_NO_OPTIONS = ReadingOptions()


class Foreign(NamedTuple):
    """Someone else's morphology.

    `weighted` has those of the networks that have weights, in the form for `path_weights`. `uncut` has,
    for those with `?`, the original to generate with. `key` stands for the content of all the networks, and
    `files` are all that were read to make them.
    """

    lexicons: tuple[Network, ...]
    guessers: tuple[Network, ...]
    weighted: tuple[Network, ...]
    uncut: Mapping[Network, Network]
    shows_morphs: bool
    key: str
    files: tuple[Path, ...]
    notes: tuple[str, ...]


def as_sources(given: Any) -> list[Path | Network]:
    """Paths, `Transducer`s and pyfoma `FST`s, or just one of them, as `load_transducers` takes them."""

    def source(each: Any) -> Path | Network:
        if isinstance(each, str | os.PathLike):
            return Path(each)
        from xle_bridge.transducer.public import Transducer

        return (each if isinstance(each, Transducer) else Transducer.from_pyfoma(each)).network

    return list(map(source, given if isinstance(given, Iterable) and not isinstance(given, str) else [given]))


def load_transducers(
    sources: Iterable[str | os.PathLike[str] | Network],
    options: ReadingOptions = _NO_OPTIONS,
    lexicons: Sequence[Path] = (),
    *,
    progress: bool = False,
) -> Foreign:
    """Read files or networks, and add the words of `lexicons` to them.

    A guesser has a tag such as `+guess` in every analysis, or "guess" in the name of its file.
    """
    known: list[Network] = []
    guessers: list[Network] = []
    weighted: list[Network] = []
    uncut: dict[Network, Network] = {}
    shows_morphs, keys, files, notes = True, list[str](), list[Path](), list[str]()
    for source in sources:
        if isinstance(source, Network):
            path, (key, data) = Path(), _converted_network(source, options)
        else:
            path = Path(source)
            key, data, read = _converted_file(path, options, progress)
            files += read
        stored_notes, *parts = split_sections(data)
        notes += (os.path.join(os.path.dirname(path), note) for note in split_texts(stored_notes))  # noqa: PTH118, PTH120
        for (always_guesses, has_morphs), plain, weights, original in zip(
            *(parts[n::4] for n in range(4)), strict=True
        ):
            network = packed.loads(plain)
            (guessers if always_guesses or "guess" in path.name.lower() else known).append(network)
            uncut |= {network: packed.loads(original)} if original else {}
            weighted += [packed.loads(weights)] if weights else []
            shows_morphs &= bool(has_morphs)
        keys.append(key)
    key = content_key(keys)
    if lexicons:
        key = content_key([key, *map(read_bytes, lexicons)])
        known.append(packed.loads(mapped("foreign", key, lambda: _new_words(lexicons, known, shows_morphs))))
    return Foreign(
        tuple(known),
        tuple(guessers),
        tuple(weighted),
        uncut,
        shows_morphs,
        key,
        (*files, *lexicons),
        tuple(notes),
    )


def _converted_file(path: Path, options: ReadingOptions, progress: bool) -> tuple[str, Bytes, list[Path]]:
    """The key, the converted networks, and the files that they come from."""

    def convert() -> bytes:
        from xle_bridge.morphology.foreign.converting import convert_file

        if progress and sys.stderr.isatty() and sum(len(read_bytes(file)) for file in files) > _LARGE_FILE:
            print(f"Converting {path}; the result is cached.", file=sys.stderr, flush=True)
        return convert_file(path, options)

    def is_compiled() -> bytes:
        from xle_bridge.transducer.formats.sources import kind_of

        return bytes([kind_of(path) == "compiled"])

    # Notes name the file, so its name is part of the key.
    context, files = repr((source_key(__name__), path.name, options)), [path]
    if not remembered(f"is compiled {source_key(__name__)}", [path], is_compiled)[0]:
        from xle_bridge.transducer.formats.sources import files_read, runs_programs

        files = files_read(path)
        if runs_programs(path):
            data = convert()
            return content_key([context, data]), data, files

    def digest() -> bytes:
        return content_key([context, *(file.name for file in files), *map(read_bytes, files)]).encode()

    key = remembered(context, files, digest).decode()
    return key, mapped("foreign", key, convert), files


def _converted_network(network: Network, options: ReadingOptions) -> tuple[str, Bytes]:
    from xle_bridge.morphology.foreign.converting import convert

    key = content_key([source_key(__name__), repr(options), packed.dumps(network, for_lookup=False)])
    return key, mapped("foreign", key, lambda: convert([network], Path("<network>"), options))


def _new_words(paths: Sequence[Path], networks: Sequence[Network], shows_morphs: bool) -> bytes:
    from xle_bridge.morphology.foreign.new_words import network_of_new_words

    return packed.dumps(network_of_new_words(paths, networks, shows_morphs))
