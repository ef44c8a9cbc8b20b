"""What `build` writes: the transducers, and the sources from which Foma rebuilds them."""

from __future__ import annotations

import marshal
import re
import zlib
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.writing import require_replaceable, write_atomically
from xle_bridge.memory import collector_paused
from xle_bridge.metamorph.compile import foma_script, lexc
from xle_bridge.metamorph.compile.built import BuiltPack
from xle_bridge.metamorph.compile.compiler import checked_continuations
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.pack.settings import Settings
from xle_bridge.transducer.formats import foma

_SOURCE_HEADER = re.compile(rb"(?:\xef\xbb\xbf)?[!#] Made by xle-bridge")
# We leave a network's properties unstated, which Foma never does. Our script has Foma name it after us.
_NETWORK_HEADER = re.compile(rb"##foma-net 1.0##\n##props##\n(?:2 (?:\d+ ){4}-3 (?:2 ){6}|.* xle-bridge\n)")


@collector_paused()
def write_build(
    settings: Settings, files: PackFiles, built: BuiltPack, folder: Path, *, force: bool = False
) -> list[Path]:
    """Write the files and list them. If one would replace a user's own, none is written, unless `force`."""
    if folder.exists() and not folder.is_dir():
        raise InputError("this is a file; name a folder to build into", folder)
    pack = Pack(settings, files)
    contents: dict[str, str | bytes] = {}
    rebuilt: dict[str, str] = {}
    for name, network in ((settings.code, built.lexicon), (f"{settings.code}-guesser", built.guesser)):
        contents[f"{name}.fst"] = foma.dumps(network, name)
        if network.finals:
            contents[f"{name}.lexc"] = lexc.dumps(
                checked_continuations(pack, guesser=network is built.guesser)
            )
            rebuilt[f"{name}.lexc"] = f"{name}.fst"
    blockers = {}
    if blocked := marshal.loads(built.blocked):
        blockers[f"{settings.code}.lexc"] = name = f"{settings.code}-blocked.lexc"
        contents[name] = lexc.dumps_strings(blocked)
    contents[f"{settings.code}.foma"] = foma_script.script(pack.spelling_rules(), rebuilt, blockers)
    for name in contents:
        require_replaceable(folder / name, _is_ours, force=force)
    for name, content in contents.items():
        write_atomically(folder / name, content)
    return [folder / name for name in contents]


def _is_ours(content: bytes) -> bool:
    try:
        return bool(_NETWORK_HEADER.match(zlib.decompressobj(wbits=31).decompress(content, 1000)))
    except zlib.error:
        return bool(_SOURCE_HEADER.match(content))
