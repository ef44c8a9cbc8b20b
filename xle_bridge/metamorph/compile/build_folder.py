"""What `build` writes: the transducers, and the sources from which Foma rebuilds them."""

from __future__ import annotations

from pathlib import Path

from xle_bridge.files.writing import write_atomically
from xle_bridge.memory import collector_paused
from xle_bridge.metamorph.compile import foma_script, lexc
from xle_bridge.metamorph.compile.built import BuiltPack
from xle_bridge.metamorph.compile.compiler import checked_continuations
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.pack.settings import Settings
from xle_bridge.transducer.formats import foma


@collector_paused()
def write_build(settings: Settings, files: PackFiles, built: BuiltPack, folder: Path) -> list[Path]:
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
    contents[f"{settings.code}.foma"] = foma_script.script(pack.spelling_rules(), rebuilt)
    for name, content in contents.items():
        write_atomically(folder / name, content)
    return [folder / name for name in contents]
