"""Route A's tokenizer."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from xle_bridge.transducer.combining import widen
from xle_bridge.transducer.network import EPSILON, IDENTITY, Arc, Network, NetworkBuilder

TOKEN_END = "@"
PUNCTUATION = ".,;:!?\"'()[]{}“”‘’«»…–—।॥¿¡،؟۔"
_SPACES = " \t\n\u00a0"


def tokenizer(replacements: Mapping[str, str]) -> Network:
    """Splits at spaces. It may take punctuation off either end of a word, and make the `replacements`.

    Both ways are offered, so the analyser decides whether a full stop belongs to an abbreviation.
    """
    between, opening_mark, after_opening_mark, in_word, after_word, closing_mark = range(6)

    def copy(characters: Iterable[str], target: int) -> list[Arc]:
        return [(char, char, target) for char in characters]

    word = copy([IDENTITY, *PUNCTUATION], in_word)
    space = [(EPSILON, char, between) for char in _SPACES]
    arcs = {
        between: [*space, *word, *copy(PUNCTUATION, opening_mark)],
        opening_mark: [(TOKEN_END, EPSILON, after_opening_mark)],
        after_opening_mark: [*word, *copy(PUNCTUATION, opening_mark)],
        in_word: [*word, (TOKEN_END, EPSILON, after_word)],
        after_word: [*space, *copy(PUNCTUATION, closing_mark)],
        closing_mark: [(TOKEN_END, EPSILON, after_word)],
    }
    splitter = Network.of([arcs[state] for state in sorted(arcs)], [between, after_word])
    builder = NetworkBuilder()
    builder.arcs = list(map(list, widen(splitter, "".join([*replacements, *replacements.values()])).arcs))
    builder.finals = set(splitter.finals)
    for old, new in sorted(replacements.items()):
        for state in (between, after_opening_mark, in_word):
            builder.add_path(state, new, old, in_word if new else state)
    return builder.network()
