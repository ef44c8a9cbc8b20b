"""Loading the transducers that a MORPHOLOGY section names."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.limits import guarded
from xle_bridge.transducer import packed
from xle_bridge.transducer.flags import eliminate_flags
from xle_bridge.transducer.formats import att, detection, foma, prolog
from xle_bridge.transducer.lookup import Lookup, Symbols
from xle_bridge.transducer.network import Network
from xle_bridge.xle.syntax.morph_config import TransducerFile
from xle_bridge.xle.syntax.text_transducer import read_text_transducer

_WORTH_CACHING = 200_000  # bytes
_STAND_IN_SUFFIXES = (".pl", ".prolog", ".foma.bin", ".att")


class UnavailableError(InputError):
    """A transducer is missing, or is a Xerox binary."""


class Morpheme(NamedTuple):
    text: str
    is_tag: bool


@dataclass(frozen=True, eq=False)
class Transducer:
    """A network, or the words of a text transducer. `path` is the file that was really read."""

    path: Path
    network: Network | None
    words: Mapping[str, Sequence[Symbols]]

    @cached_property
    def _lookup(self) -> Lookup | None:
        return None if self.network is None else Lookup(self.network)

    def __call__(self, text: str) -> Sequence[Symbols]:
        return self.words.get(text, ()) if self._lookup is None else self._lookup(text)


def readable_file(file: TransducerFile) -> Path:
    """The named file, or where it is missing or a Xerox binary, the same network's text beside it."""
    path = file.path
    exists = path.is_file()
    if exists and not foma.is_xerox(read_bytes(path)):
        return path
    for suffix in _STAND_IN_SUFFIXES:
        for stand_in in (path.parent / (path.stem + suffix), path.parent / (path.name + suffix)):
            if stand_in != path and stand_in.is_file():
                return stand_in
    raise UnavailableError(
        f"the transducer '{path}' is {'a Xerox binary, which only XLE reads' if exists else 'missing'}; "
        f"put {path.stem}.pl beside it (xfst: `load stack {path.name}`, `write prolog > {path.stem}.pl`), "
        "or name a Foma binary or a text transducer",
        *file.place,
    )


def load_transducer(file: TransducerFile) -> Transducer:
    """Of several networks in one file the first counts, which was the top of the stack."""
    path = readable_file(file)
    data = read_bytes(path)
    start = data[:10_000].decode(errors="ignore").removeprefix("\ufeff")
    is_binary = foma.is_foma(data) or detection.is_hfst_or_openfst(data)
    if not (is_binary or path.suffix in _STAND_IN_SUFFIXES or prolog.is_prolog(start) or att.is_att(start)):
        return Transducer(path, None, read_text_transducer(path, file.encoding))

    def network() -> Network:
        with guarded(path):
            return eliminate_flags(detection.loads(data, path)[0])

    if len(data) < _WORTH_CACHING:
        return Transducer(path, network(), {})
    stored = cached(
        "xle-transducer", content_key([source_key(__name__), data]), lambda: packed.dumps(network())
    )
    return Transducer(path, packed.loads(stored), {})


def apply_in_turn(transducers: Iterable[Transducer], text: str) -> list[Symbols]:
    results: list[Symbols] = [tuple(text)]
    for transducer in transducers:
        results = list(dict.fromkeys(new for old in results for new in transducer("".join(old))))
    return results


def morphemes(symbols: Symbols) -> tuple[Morpheme, ...]:
    """As XLE cuts an analysis: a symbol of several characters is a tag, and a run of others a stem."""
    found = []
    for is_tag, run in groupby(symbols, key=lambda symbol: len(symbol) > 1):
        listed = list(run)
        texts = listed if is_tag else ["".join(listed)]
        found += [Morpheme(unicodedata.normalize("NFC", text), is_tag) for text in texts]
    return tuple(found)
