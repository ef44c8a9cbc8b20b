"""The morphotactic graph: states, and edges that spell a morph or any one of many stems."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.metamorph.pack.lexicon import Entry, Irregularity
from xle_bridge.metamorph.syntax.morphs import Morph
from xle_bridge.metamorph.syntax.rules import Rule
from xle_bridge.metamorph.syntax.symbols import Symbols

START = 0
END = 1
# The upper side of the edge that leads to a later root of a compound.
NEW_ROOT = ("|",)

Origin = Rule | Morph | Entry | Irregularity


class Edge(NamedTuple):
    target: int
    upper: Symbols = ()
    lower: Symbols = ()
    origin: Origin | None = None


@dataclass(eq=False)
class Stems:
    """Regular entries that inflect alike, by lemma."""

    class_name: str
    entries: dict[str, Entry] = field(default_factory=dict)


class Graph:
    def __init__(self) -> None:
        self.edges: list[list[Edge]] = [[], []]
        self.stems: dict[int, list[tuple[Stems, int]]] = {}

    def state(self, *edges: Edge) -> int:
        self.edges.append(list(edges))
        return len(self.edges) - 1

    def add_stems(self, source: int, stems: Stems, target: int) -> None:
        self.stems.setdefault(source, []).append((stems, target))
