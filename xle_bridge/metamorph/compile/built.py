"""A pack's networks, from the cache if its files are unchanged."""

from __future__ import annotations

import functools
import marshal
from collections.abc import Iterator
from typing import NamedTuple

from xle_bridge.cache import content_key, mapped, remembered, source_key
from xle_bridge.errors import InputError, InputErrors
from xle_bridge.files.decoding import read_bytes
from xle_bridge.files.sections import join_sections, join_texts, split_sections, split_texts
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.frequencies import Frequencies, pack_frequencies
from xle_bridge.metamorph.pack.settings import Settings, mistyped_tags
from xle_bridge.transducer import packed
from xle_bridge.transducer.network import Network

_FOLDER = "\1pack\1"


class BuiltPack(NamedTuple):
    key: str
    lexicon: Network
    guesser: Network
    frequencies: Frequencies
    warnings: list[str]
    # The starts of the analyses that listed words block, marshalled, since only `build -o` reads them.
    blocked: memoryview


class _EditedError(Exception):
    """A file changed while the pack was compiled, so the result belongs to no key."""


def build(settings: Settings, files: PackFiles, *, progress: bool = False) -> BuiltPack:
    """Compile the pack, or take it from the cache. A fault in it raises `InputError`."""
    unread = [InputError(f"this file {advice}", path) for path, advice in files.misnamed(settings.folder)]
    while True:
        key = _key(settings, files)
        try:
            data = mapped("packs", key, functools.partial(_compile, settings, files, key, progress))
            break
        except _EditedError:
            continue
        except InputError as error:
            if not unread:
                raise
            # What the pack seems to lack may well be in one of those.
            raise InputErrors([*unread, *getattr(error, "errors", [error])]) from None
    lexicon, guesser, frequencies, stored_warnings, blocked = split_sections(data)
    warnings = [warning.replace(_FOLDER, str(settings.folder)) for warning in split_texts(stored_warnings)]
    networks = packed.loads(lexicon), packed.loads(guesser)
    warnings = [*map(str, unread), *mistyped_tags(settings, networks[0].alphabet), *warnings]
    return BuiltPack(key, *networks, Frequencies(frequencies), warnings, blocked)


def _key(settings: Settings, files: PackFiles) -> str:
    """It depends on the content alone, not on the folder or the version of Python."""
    # Of the settings, only these change the networks.
    decisive = (settings.normalise, settings.frequency_marks, settings.blocking)
    context = repr((source_key(__name__), *decisive, [*map(len, files.sources)]))
    paths = [path for kind in files.sources for path in kind]

    def contents() -> Iterator[bytes | str]:
        yield context
        for path in paths:
            yield from (path.name, read_bytes(path))

    return remembered(context, paths, lambda: content_key(contents()).encode()).decode()


def _compile(settings: Settings, files: PackFiles, key: str, progress: bool) -> bytes:
    # The compiler's libraries take longer to import than a cached pack takes to open.
    from xle_bridge.memory import collector_paused
    from xle_bridge.metamorph.compile import diagnostics
    from xle_bridge.metamorph.compile.compiler import compile_pack
    from xle_bridge.metamorph.pack.loading import Pack

    with collector_paused():
        guesser_key = _key(settings, files._replace(lexicons=[], other_lexicons=[]))
        pack = Pack(settings, files)
        try:
            lexicon, guesser, blocked = compile_pack(pack, guesser_key, progress=progress)
        except InputError as error:
            if not pack.warnings:
                raise
            # A file or a column that was not read may be the cause.
            raise InputErrors([*getattr(error, "errors", [error]), *map(InputError, pack.warnings)]) from None
        kinds = {(entry.class_name, entry.labels): entry for entry in pack.entries}
        tags = {kind: "".join(label.tag for label in pack.labels(entry)) for kind, entry in kinds.items()}
        frequencies = pack_frequencies(
            (entry.lemma, tags[entry.class_name, entry.labels], entry.frequency) for entry in pack.entries
        )
        folder = str(settings.folder)
        warnings = [
            _FOLDER + warning.removeprefix(folder) if warning.startswith(folder) else warning
            for warning in diagnostics.warnings(pack)
        ]
    if all(path.is_file() for path in files.lexicons) and _key(settings, files) != key:
        raise _EditedError
    return join_sections([lexicon, guesser, frequencies, join_texts(warnings), marshal.dumps(blocked, 2)])
