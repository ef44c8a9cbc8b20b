"""The analysers that a MORPHOLOGY section names."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from xle_bridge.errors import InputError, Place
from xle_bridge.files.decoding import read_bytes
from xle_bridge.limits import guarded
from xle_bridge.transducer.combining import compose
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.network import Network
from xle_bridge.xle.check.findings import Finding, error, place_of, warning
from xle_bridge.xle.export.handwritten import OVERRIDES_FILE
from xle_bridge.xle.export.overrides import COMPILED_FILE
from xle_bridge.xle.syntax.morph_config import Cascade, MorphConfig, TransducerFile
from xle_bridge.xle.tag_orders import find_example, remember_orders, tag_orders
from xle_bridge.xle.transducers import UnavailableError, load_transducer, readable_file


class Analyser:
    """One line of the section. Its networks are read only for examples, once their orders are cached."""

    def __init__(self, cascade: Cascade) -> None:
        paths = list(map(readable_file, cascade))
        self.name = " ".join(path.name for path in paths)
        self.place = cascade[0].place
        self._cascade = cascade
        with guarded(*self.place):
            files = map(read_bytes, paths)
            self.orders = remember_orders(files, lambda: tag_orders(self._network), cascade[0].encoding)

    @functools.cached_property
    def _network(self) -> Network:
        return functools.reduce(compose, map(_load, reversed(self._cascade)))

    def example(self, order: Sequence[str]) -> str:
        example = find_example(self._network, order)
        return f"'{example.word}' ({example.analysis})" if example else " ".join(order)


def read_analysers(config: MorphConfig, findings: list[Finding]) -> list[Analyser]:
    analysers = []
    others = [
        (file,)
        for cascade in (config.tokenizers, config.for_generation, *config.multiword)
        for file in cascade
    ]
    for cascade in (*others, *config.use_first, *config.use_all):
        faults = [fault for file in cascade if (fault := _fault(file))]
        if cascade[0] in config.for_generation:
            # Parsing does without it.
            faults = [fault._replace(severity="warning") for fault in faults if fault.code == "missing-file"]
        findings += faults
        try:
            if cascade in others:
                network = load_transducer(cascade[0]).network
            else:
                analysers.append(Analyser(cascade))
                network = analysers[-1].orders
            # A list of corrections may well be empty.
            if network and not network.finals and cascade[0].path.name != OVERRIDES_FILE:
                place = Place(str(readable_file(cascade[0])), 1)
                findings.append(
                    error("transducer", place, "this transducer knows no word; was it cut short?")
                )
        except UnavailableError:
            continue
        except InputError as unreadable:
            findings.append(error("transducer", place_of(unreadable, cascade[0].place), unreadable.message))
    return analysers


def _fault(file: TransducerFile) -> Finding | None:
    try:
        path = readable_file(file)
    except UnavailableError as fault:
        if file.path.is_file():
            return warning("transducer", file.place, f"not checked: {fault.message}")
        return error("missing-file", file.place, f"the transducer '{file.path}' is missing")
    if path.name == OVERRIDES_FILE and path.with_name(COMPILED_FILE).is_file():
        message = f"name {COMPILED_FILE} here: {OVERRIDES_FILE} lacks the tags that give default features"
        return error("stale", file.place, message)
    if path == file.path and foma.is_foma(read_bytes(path)):
        message = f"{path.name} is a Foma binary, which XLE cannot load; `export --fst` converts it"
        return warning("transducer", file.place, message)
    return None


def _load(file: TransducerFile) -> Network:
    transducer = load_transducer(file)
    pairs = ((symbols, word) for word, paths in transducer.words.items() for symbols in paths)
    return transducer.network or Network.from_pairs(pairs)
