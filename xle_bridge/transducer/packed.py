"""A network as flat arrays. It is used in place, from bytes or from a mapped file, so it opens at once."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain
from operator import itemgetter
from typing import Any, overload

from xle_bridge.errors import InputError
from xle_bridge.files.sections import Bytes, join_sections, join_texts, split_sections, split_texts
from xle_bridge.transducer.kernels.search import Walker, lay_out
from xle_bridge.transducer.network import SPECIAL_SYMBOLS, Arc, Network

UPPER, LOWER = 0, 1
_HEADER = b"xle-bridge network 1"


class PackedArcs(Sequence[Sequence[Arc]]):
    """The arcs of each state, decoded when they are asked for."""

    def __init__(self, data: Bytes) -> None:
        header, symbols, offsets, arcs, finals, *sides = split_sections(data)
        self.data = data
        self.symbols = split_texts(symbols)
        self.finals, self._offsets, self._arcs = finals.cast("i"), offsets.cast("i"), arcs.cast("i")
        self._sides = [
            (steps.cast("q"), labels.cast("i"), bool(has_loops[0]))
            for steps, labels, has_loops in (sides[:3], sides[3:])
        ]
        if header != _HEADER or 3 * self._offsets[-1] != len(self._arcs):
            raise ValueError("the arrays do not fit together")

    def __reduce__(self) -> tuple[Any, ...]:
        return PackedArcs, (bytes(self.data),)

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
        symbols, arcs = self.symbols, self._arcs
        places = range(3 * self._offsets[index], 3 * self._offsets[index + 1], 3)
        return [(symbols[arcs[place]], symbols[arcs[place + 1]], arcs[place + 2]) for place in places]

    def walker(self, side: int) -> Walker:
        return Walker(self.symbols, *self._sides[side], side)


class _PackedNetwork(Network):
    """One whose arcs, finals and alphabet all come from the same bytes."""


def pack_arrays(
    symbols: Sequence[str],
    offsets: array[int],
    uppers: array[int],
    lowers: array[int],
    targets: array[int],
    finals: Iterable[int],
    alphabet: Iterable[str] = (),
) -> bytes:
    """The arcs of state s run from `offsets[s]` to `offsets[s + 1]`, and are labelled from `symbols`."""
    symbols = [*symbols, *sorted(set(alphabet).difference(symbols))]
    arcs = array("i", [0]) * (3 * len(targets))
    arcs[0::3], arcs[1::3], arcs[2::3] = uppers, lowers, targets
    final_states = array("i", sorted(finals))
    is_final = bytearray(len(offsets) - 1)
    for state in final_states:
        is_final[state] = 1
    sections = [_HEADER, join_texts(symbols), bytes(offsets), bytes(arcs), bytes(final_states)]
    for side in (UPPER, LOWER):
        steps, labels, has_loops = lay_out(symbols, offsets, arcs, is_final, side)
        sections += [bytes(steps), bytes(labels), bytes([has_loops])]
    return join_sections(sections)


def dumps(network: Network) -> bytes:
    """Equal networks give equal bytes, unless one of them came from `pack_arrays`."""
    if isinstance(network, _PackedNetwork):
        return bytes(arcs_of(network).data)
    states = list(network.arcs) or [[]]
    arcs = list(chain.from_iterable(states))
    uppers, lowers, targets = (list(map(itemgetter(column), arcs)) for column in range(3))
    symbols = sorted(network.alphabet.union(uppers, lowers))
    number = {symbol: number for number, symbol in enumerate(symbols)}.__getitem__
    columns = (accumulate(map(len, states), initial=0), map(number, uppers), map(number, lowers), targets)
    offsets, above, below, ends = (array("i", column) for column in columns)
    return pack_arrays(symbols, offsets, above, below, ends, network.finals)


def loads(data: Bytes) -> Network:
    try:
        arcs = PackedArcs(data)
    except (ValueError, TypeError, IndexError):
        raise InputError("the packed network is damaged, or is from another version of xle-bridge") from None
    return _PackedNetwork(arcs, frozenset(arcs.finals), frozenset(arcs.symbols) - SPECIAL_SYMBOLS)


def arcs_of(network: Network) -> PackedArcs:
    """The network's flat arrays, which are made now unless it was loaded from them."""
    if isinstance(network, _PackedNetwork) and isinstance(network.arcs, PackedArcs):
        return network.arcs
    return PackedArcs(dumps(network))
