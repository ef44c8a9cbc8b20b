"""A pack's networks, from the cache if its files are unchanged."""

from __future__ import annotations

import marshal
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from xle_bridge.metamorph.compiler_version import compiler_key
from xle_bridge.metamorph.pack_files import PackFiles
from xle_bridge.metamorph.settings import Settings
from xle_bridge.text.cache import cached, content_key
from xle_bridge.text.decoding import read_bytes
from xle_bridge.transducer import packed
from xle_bridge.transducer.network import Network

_FOLDER = "\0pack\0"


@dataclass(frozen=True)
class BuiltPack:
    """`frequencies` gives the band of a lemma joined to its own tags, as in `மரம்+noun`."""

    key: str
    lexicon: Network
    guesser: Network
    frequencies: Mapping[str, int]
    warnings: list[str]


def build(settings: Settings, files: PackFiles, *, progress: bool = False) -> BuiltPack:
    key = content_key(_contents(settings, files))
    data = cached("packs", key, lambda: _compile(settings, files, progress))
    lexicon, guesser, frequencies, warnings = marshal.loads(data)
    warnings = [warning.replace(_FOLDER, str(settings.folder)) for warning in warnings]
    return BuiltPack(key, packed.loads(lexicon), packed.loads(guesser), frequencies, warnings)


def _contents(settings: Settings, files: PackFiles) -> Iterator[bytes | str]:
    yield compiler_key()
    # Of the settings, only these change the networks.
    yield repr((settings.normalise, settings.frequency_marks))
    paths: list[Path]
    for kind, paths in vars(files).items():
        for path in paths:
            yield from (kind, path.name, read_bytes(path))


def _compile(settings: Settings, files: PackFiles, progress: bool) -> bytes:
    # The compiler's libraries take longer to import than a cached pack takes to open.
    from xle_bridge.metamorph import diagnostics
    from xle_bridge.metamorph.compiler import compile_pack
    from xle_bridge.metamorph.pack import Pack

    pack = Pack(settings, files)
    guesser_key = content_key(_contents(settings, replace(files, lexicons=[])))
    lexicon, guesser = compile_pack(pack, guesser_key, progress=progress)
    frequencies: dict[str, int] = {}
    for entry in pack.entries:
        name = entry.lemma + "".join(label.tag for label in pack.labels(entry))
        frequencies[name] = max(entry.frequency, frequencies.get(name, 0))
    folder = str(settings.folder)
    warnings = [
        _FOLDER + warning.removeprefix(folder) if warning.startswith(folder) else warning
        for warning in diagnostics.warnings(pack)
    ]
    return marshal.dumps((lexicon, guesser, frequencies, warnings))
