"""Route A's tokenizer."""

from __future__ import annotations

from xle_bridge.transducer.network import EPSILON, IDENTITY, Arc, Network

TOKEN_END = "@"
PUNCTUATION = ".,;:!?\"'()[]{}“”‘’«»…–—।॥¿¡،؟۔"
_SPACES = " \t\n\u00a0"


def tokenizer() -> Network:
    """Splits at spaces, and may take punctuation off either end of what stands between them.

    Both ways are offered, so the analyser decides whether a full stop belongs to an abbreviation.
    """
    between, opening_mark, after_opening_mark, in_word, after_word, closing_mark = range(6)

    def copy(characters: str | list[str], target: int) -> list[Arc]:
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
    return Network.of([arcs[state] for state in sorted(arcs)], [between, after_word])
