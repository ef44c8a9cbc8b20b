"""Tags that tell the grammar how a word begins, for sandhi agreement, a/an and the like.

A grammar cannot look at the letters of a stem, so the export puts such a tag before the analysis.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from xle_bridge.tags.rows import ANY_OTHER_LETTER
from xle_bridge.transducer.combining import widen
from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.transducer.operations import explore, trim

CATEGORY = "TAG-INITIAL"
_START = -1


@dataclass(frozen=True)
class Initials:
    tags_by_letter: Mapping[str, str]

    def tag(self, letter: str) -> str:
        """Empty if such a word gets no tag."""
        return self.tags_by_letter.get(letter) or self.tags_by_letter.get(ANY_OTHER_LETTER, EPSILON)

    def added_to(self, network: Network) -> Network:
        if not self.tags_by_letter:
            return network
        network = widen(network, self.tags_by_letter.keys() - {ANY_OTHER_LETTER})
        tags = sorted({*self.tags_by_letter.values(), self.tag(ANY_OTHER_LETTER)})

        # Until the first letter is written, a state remembers the tag that the letter must bear out.
        def arcs_of(state: tuple[int, str | None]) -> Iterator[tuple[str, str, tuple[int, str | None]]]:
            source, promised = state
            if source == _START:
                yield from ((tag, EPSILON, (0, tag)) for tag in tags)
                return
            for upper, lower, target in network.arcs[source]:
                if promised is None or not lower:
                    yield upper, lower, (target, promised)
                elif self.tag(lower) == promised:
                    yield upper, lower, (target, None)

        start: tuple[int, str | None] = (_START, None)
        return trim(
            explore(start, arcs_of, lambda at: at[1] is None and at[0] in network.finals, network.alphabet)
        )
