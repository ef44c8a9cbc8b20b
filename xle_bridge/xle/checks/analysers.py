"""The analysers that a MORPHOLOGY section names."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.text.cache import cached, content_key
from xle_bridge.text.decoding import read_bytes
from xle_bridge.transducer import foma, packed
from xle_bridge.transducer.combining import compose, union
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.checks.findings import Finding, error, place_of, warning
from xle_bridge.xle.reading.morph_config import Cascade, MorphConfig, TransducerFile
from xle_bridge.xle.tagorders import find_example, tag_orders

_CACHE_VERSION = "1"


class Analyser:
    """One line of the section. Its networks are read only for examples, once their orders are cached."""

    def __init__(self, cascade: Cascade, paths: Sequence[Path]) -> None:
        self.name = " ".join(path.name for path in paths)
        self.place = cascade[0].place
        self._paths = paths
        key = content_key([_CACHE_VERSION, *map(read_bytes, paths)])
        self.orders = packed.loads(cached("tag-orders", key, lambda: packed.dumps(tag_orders(self._network))))

    @functools.cached_property
    def _network(self) -> Network:
        return functools.reduce(compose, map(_load, reversed(self._paths)))

    def example(self, order: Sequence[str]) -> str:
        example = find_example(self._network, order)
        return f"'{example.word}' ({example.analysis})" if example else " ".join(order)


def read_analysers(config: MorphConfig, findings: list[Finding]) -> list[Analyser]:
    for file in (*config.tokenizers, *(file for cascade in config.multiword for file in cascade)):
        try:
            if path := _readable(file, findings):
                _load(path)
        except InputError as fault:
            findings.append(error("transducer", place_of(fault, file.place), fault.message))
    analysers = []
    for cascade in (*config.use_first, *config.use_all):
        try:
            paths = [path for file in cascade if (path := _readable(file, findings))]
            if len(paths) == len(cascade):
                analysers.append(Analyser(cascade, paths))
        except InputError as fault:
            findings.append(error("transducer", place_of(fault, cascade[0].place), fault.message))
    return analysers


def _readable(file: TransducerFile, findings: list[Finding]) -> Path | None:
    """The file, or the Prolog text beside it from which xfst makes it."""
    source = file.path.with_suffix(".pl")
    data = read_bytes(file.path) if file.path.is_file() else None
    if data is not None and not foma.is_xerox(data):
        if foma.is_foma(data):
            message = f"{file.path.name} is a Foma binary, which XLE cannot load; `export --fst` converts it"
            findings.append(warning("transducer", file.place, message))
        return file.path
    if source.is_file():
        return source
    if data is None:
        findings.append(error("missing-file", file.place, f"the transducer '{file.path}' is missing"))
    else:
        message = (
            f"{file.path.name} is a Xerox binary and is not checked; `write prolog {source.name}` in xfst"
        )
        findings.append(warning("transducer", file.place, f"{message} gives a file that is"))
    return None


def _load(path: Path) -> Network:
    from xle_bridge.transducer import formats, prolog
    from xle_bridge.transducer.flags import eliminate_flags
    from xle_bridge.xle.reading.text_transducer import read_text_transducer

    data = read_bytes(path)
    if foma.is_foma(data) or prolog.is_prolog(data[:10000].decode(errors="ignore")):
        return eliminate_flags(union(formats.loads(data, path)))
    pairs = read_text_transducer(path).items()
    return minimise(Network.from_pairs((symbols, word) for word, paths in pairs for symbols in paths))
