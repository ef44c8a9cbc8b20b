"""Applying a network to a string."""

from __future__ import annotations

import re
import threading
from array import array
from collections.abc import Iterable
from typing import Any, Literal

from xle_bridge.transducer.flags import is_flag
from xle_bridge.transducer.kernels import search as kernel
from xle_bridge.transducer.kernels.automata import mapped
from xle_bridge.transducer.kernels.containers import ints_of
from xle_bridge.transducer.kernels.search import MARK, Walker, lay_out
from xle_bridge.transducer.network import LOWER, UPPER, Network, SearchTable

Symbols = tuple[str, ...]
_PRIVATE_USE = 0xF0000


class Lookup:
    """Looks strings up on one side of a network: "up" analyses, "down" generates.

    Flag diacritics are obeyed. A loop that reads nothing is not gone round, which keeps the results finite.
    Threads may share it.
    """

    def __init__(self, network: Network, direction: Literal["up", "down"] = "up") -> None:
        self._network, self._direction = network, direction
        self._threads = threading.local()

    def __reduce__(self) -> tuple[Any, ...]:
        return Lookup, (self._network, self._direction)

    def __call__(self, text: str, limit: int = 10_000) -> list[Symbols]:
        """The distinct outputs for `text`, as symbols; at most `limit`."""
        return [symbols_of(path) for path in self.walker.paths(text, limit)]

    def strings(self, text: str, limit: int = 10_000) -> list[str]:
        """The outputs for `text`, each joined."""
        return list(map(string_of, self.walker.paths(text, limit)))

    @property
    def walker(self) -> Walker:
        """The calling thread's own search kernel."""
        try:
            walker: Walker = self._threads.walker
        except AttributeError:
            side = LOWER if self._direction == "up" else UPPER
            table = search_table(self._network, side)
            walker = self._threads.walker = Walker(self._network.symbols, *table, side)
        return walker


class LongestMatch:
    """Generates as flookup does, which first cuts an analysis into the longest symbols of the alphabet."""

    def __init__(self, network: Network) -> None:
        # Each long symbol is read as one character of a private-use plane.
        long = sorted((each for each in network.alphabet if len(each) > 1 and not is_flag(each)), key=len)
        self._letters = {symbol: chr(_PRIVATE_USE + number) for number, symbol in enumerate(long)}
        self._pattern = re.compile("|".join(map(re.escape, reversed(long))) or "(?!)")
        alphabet = network.alphabet.union(self._letters.values())
        renamed = network.relabelled(lambda upper, lower: (self._letters.get(upper, upper), lower), alphabet)
        self._lookup = Lookup(renamed, "down")

    def __call__(self, analysis: str, limit: int) -> list[str]:
        text = self._pattern.sub(lambda symbol: self._letters[symbol[0]], analysis)
        return self._lookup.strings(text, limit)


def search_table(network: Network, side: int) -> SearchTable:
    """The table for reading one side of a network. It is made once, and kept with the network."""
    if side not in network.search_tables:
        numbers = {symbol: number for number, symbol in enumerate(network.symbols)}
        automaton, arcs = network.automaton(), array("i", [0]) * (3 * network.arc_count)
        for each in (UPPER, LOWER):
            symbols = ints_of([numbers[label[each]] for label in network.labels])
            arcs[each::3] = mapped(automaton.labels, symbols).items()
        arcs[2::3] = automaton.targets.items()
        offsets, finals = automaton.offsets.items(), bytearray(iter(network.is_final))
        steps, labels, has_loops = lay_out(network.symbols, offsets, arcs, finals, side)
        network.search_tables[side] = SearchTable(memoryview(steps), memoryview(labels), has_loops)
    return network.search_tables[side]


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")


def decoded(data: bytes) -> str:
    return data.decode("utf-8", "surrogatepass")


def string_of(path: bytes) -> str:
    """The text of a path, which is UTF-8 with a mark around each multi-character symbol."""
    return decoded(path.translate(None, b"\0"))


def symbols_of(path: bytes) -> Symbols:
    symbols: list[str] = []
    for index, part in enumerate(decoded(path).split(MARK)):
        symbols += [part] if index % 2 else part
    return tuple(symbols)


def path_of(symbols: Iterable[str]) -> bytes:
    return encoded("".join(f"{MARK}{symbol}{MARK}" if len(symbol) > 1 else symbol for symbol in symbols))


def kernel_name() -> str:
    """Which form of the kernel is in use."""
    return "pure Python" if kernel.__file__.endswith((".py", ".pyc")) else "compiled"
