"""Applying a network to a string."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal

from xle_bridge.transducer import kernel, packed
from xle_bridge.transducer.kernel import MARK
from xle_bridge.transducer.network import Network

Symbols = tuple[str, ...]


class Lookup:
    """Looks strings up on one side of a network: "up" analyses, "down" generates.

    Flag diacritics are obeyed. A loop that reads nothing is not gone round, which keeps the results finite.
    A network that is not packed yet gets packed, so keep the object. Threads may share it.
    """

    def __init__(self, network: Network, direction: Literal["up", "down"] = "up") -> None:
        self._arguments = (network, direction)
        self.walker = packed.arcs_of(network).walker(packed.LOWER if direction == "up" else packed.UPPER)

    def __reduce__(self) -> tuple[Any, ...]:
        return Lookup, self._arguments

    def __call__(self, text: str, limit: int = 10_000) -> list[Symbols]:
        """The distinct outputs for `text`, as symbols; at most `limit`."""
        return [symbols_of(path) for path in self.walker.paths(text, limit)]


def symbols_of(path: str) -> Symbols:
    symbols: list[str] = []
    for index, part in enumerate(path.split(MARK)):
        symbols += [part] if index % 2 else part
    return tuple(symbols)


def path_of(symbols: Iterable[str]) -> str:
    return "".join(f"{MARK}{symbol}{MARK}" if len(symbol) > 1 else symbol for symbol in symbols)


def kernel_name() -> str:
    """Which form of the kernel is in use."""
    return "pure Python" if kernel.__file__.endswith((".py", ".pyc")) else "compiled"
