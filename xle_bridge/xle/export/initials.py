"""Tags that tell the grammar how a word begins, for sandhi agreement, a/an and the like.

A grammar cannot look at the letters of a stem, so the export puts such a tag before the analysis.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from xle_bridge.tags.rows import ANY_OTHER_LETTER
from xle_bridge.transducer.combining import widen
from xle_bridge.transducer.network import EPSILON, Label, Network
from xle_bridge.transducer.operations import transduce
from xle_bridge.xle.rewriting import Symbols

# Between these two states, a state is the tag that the first letter must bear out.
_AT_START, _PAST_FIRST_LETTER = range(2)


@dataclass(frozen=True)
class Initials:
    tags_by_letter: Mapping[str, str]

    def added_to_analysis(self, word: str, analysis: Symbols) -> Symbols:
        return (tag, *analysis) if (tag := self._tag(word[0])) else analysis

    def added_to(self, network: Network) -> Network:
        if not self.tags_by_letter:
            return network
        tags = sorted({*self.tags_by_letter.values(), self._tag(ANY_OTHER_LETTER)})

        def step(state: int | str, upper: str, lower: str) -> list[tuple[list[Label], int | str]]:
            label = (upper, lower)
            if state == _AT_START:
                return [([(tag, EPSILON), label], to) for tag in tags for _, to in step(tag, *label)]
            if state == _PAST_FIRST_LETTER or not lower:
                return [([label], state)]
            return [([label], _PAST_FIRST_LETTER)] if self._tag(lower) == state else []

        network = widen(network, self.tags_by_letter.keys() - {ANY_OTHER_LETTER})
        start: int | str = _AT_START
        return transduce(network, start, step, lambda at: [()] * (at == _PAST_FIRST_LETTER), network.alphabet)

    def _tag(self, letter: str) -> str:
        """Empty if such a word gets no tag."""
        return self.tags_by_letter.get(letter) or self.tags_by_letter.get(ANY_OTHER_LETTER, EPSILON)
