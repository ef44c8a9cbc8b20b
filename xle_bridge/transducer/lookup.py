"""Applying a network to a string."""

from __future__ import annotations

import _thread
from collections.abc import Iterable
from typing import Any, Literal

from xle_bridge.transducer import packed
from xle_bridge.transducer.kernels import search as kernel
from xle_bridge.transducer.kernels.search import MARK, Walker
from xle_bridge.transducer.network import Network

Symbols = tuple[str, ...]
# This is threading.local, without the time that importing threading takes.
PerThread = _thread._local


class Lookup:
    """Looks strings up on one side of a network: "up" analyses, "down" generates.

    Flag diacritics are obeyed. A loop that reads nothing is not gone round, which keeps the results finite.
    A network that is not packed yet gets packed, so keep the object. Threads may share it.
    """

    def __init__(self, network: Network, direction: Literal["up", "down"] = "up") -> None:
        self._arguments = (network, direction)
        self._arcs = packed.arcs_of(network)
        self._side = packed.LOWER if direction == "up" else packed.UPPER
        self._threads = PerThread()

    def __reduce__(self) -> tuple[Any, ...]:
        return Lookup, self._arguments

    def __call__(self, text: str, limit: int = 10_000) -> list[Symbols]:
        """The distinct outputs for `text`, as symbols; at most `limit`."""
        return [symbols_of(path) for path in self.walker.paths(text, limit)]

    @property
    def walker(self) -> Walker:
        """This thread's own."""
        try:
            walker: Walker = self._threads.walker
        except AttributeError:
            walker = self._threads.walker = self._arcs.walker(self._side)
        return walker


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")


def decoded(data: bytes) -> str:
    return data.decode("utf-8", "surrogatepass")


def string_of(path: bytes) -> str:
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
