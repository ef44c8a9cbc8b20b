"""The cache's format for a network. It is used in place, from bytes or a mapped file, so it opens at once."""

from __future__ import annotations

from array import array

from xle_bridge.errors import InputError
from xle_bridge.files.sections import Bytes, join_sections, join_texts, split_sections, split_texts
from xle_bridge.transducer.lookup import search_table
from xle_bridge.transducer.network import LOWER, UPPER, Network, SearchTable

_HEADER = b"xle-bridge network 2"


def dumps(network: Network, *, for_lookup: bool = True) -> bytes:
    """The network's arrays. `for_lookup` adds the search tables, which otherwise are made at first use."""
    numbers = {symbol: number for number, symbol in enumerate(network.symbols)}
    labels = array("i", [numbers[symbol] for label in network.labels for symbol in label])
    sections = [_HEADER, join_texts(network.symbols), bytes(labels), *map(bytes, network.arrays)]
    for side in (UPPER, LOWER) if for_lookup else ():
        table = search_table(network, side)
        sections += [bytes(table.steps), bytes(table.labels), bytes([table.has_loops])]
    return join_sections(sections)


def loads(data: Bytes) -> Network:
    """The network that `dumps` wrote. It keeps views of `data`."""
    try:
        header, texts, pairs, *sections = split_sections(data)
        symbols = split_texts(texts)
        sides = [symbols[number] for number in pairs.cast("i")]
        labels = list(zip(sides[::2], sides[1::2], strict=True))
        network = Network(labels, [section.cast("i") for section in sections[:4]], symbols)
        for side, start in enumerate(range(4, len(sections), 3)):
            steps, step_labels, has_loops = sections[start : start + 3]
            network.search_tables[side] = SearchTable(steps.cast("q"), step_labels.cast("i"), any(has_loops))
        if header != _HEADER or network.offsets[-1] != network.arc_count:
            raise ValueError("the arrays do not fit together")
    except (ValueError, TypeError, IndexError):
        raise InputError("the packed network is damaged, or is from another version of xle-bridge") from None
    return network
