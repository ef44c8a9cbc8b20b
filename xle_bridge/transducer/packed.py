"""A form of network for caches: it opens at once, and decodes a state only when asked."""

from __future__ import annotations

import marshal
from array import array
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import overload

from xle_bridge.transducer.network import Arc, Network


class _PackedArcs(Sequence[Sequence[Arc]]):
    def __init__(self, labels: list[tuple[str, str]], offsets: bytes, codes: bytes, targets: bytes) -> None:
        self._labels = labels
        self._offsets, self._codes, self._targets = (array("I", data) for data in (offsets, codes, targets))

    def __len__(self) -> int:
        return len(self._offsets) - 1

    def __iter__(self) -> Iterator[Sequence[Arc]]:
        return map(self.__getitem__, range(len(self)))

    @overload
    def __getitem__(self, index: int) -> Sequence[Arc]: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Sequence[Arc]]: ...
    def __getitem__(self, index: int | slice) -> Sequence[Arc] | Sequence[Sequence[Arc]]:
        if isinstance(index, slice):
            return [self[state] for state in range(len(self))[index]]
        labels, codes, targets = self._labels, self._codes, self._targets
        return [
            (*labels[codes[i]], targets[i]) for i in range(self._offsets[index], self._offsets[index + 1])
        ]


def dumps(network: Network) -> bytes:
    labels: dict[tuple[str, str], int] = {}
    all_arcs = list(network.arcs)
    offsets = array("I", accumulate(map(len, all_arcs), initial=0))
    codes = array("I", [labels.setdefault(arc[:2], len(labels)) for arcs in all_arcs for arc in arcs])
    targets = array("I", [arc[2] for arcs in all_arcs for arc in arcs])
    packed = (list(labels), offsets.tobytes(), codes.tobytes(), targets.tobytes())
    return marshal.dumps((packed, sorted(network.finals), sorted(network.alphabet)))


def loads(data: bytes) -> Network:
    packed, finals, alphabet = marshal.loads(data)
    return Network(_PackedArcs(*packed), frozenset(finals), frozenset(alphabet))
