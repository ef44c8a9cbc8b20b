"""Sets of characters, by their Unicode properties."""

from __future__ import annotations

import unicodedata

JOINERS = "\u200c\u200d"
ZERO_WIDTH_SPACE = "\u200b"
# Soft hyphen, grapheme joiner, zero-width space, word joiner, byte-order mark, direction marks and
# the selectors of an emoji's style. They steer the layout, and spell nothing in any script.
LAYOUT_MARKS = (
    "\u00ad\u034f\u200b\u2060\ufeff\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2066\u2067\u2068\u2069\ufe0e\ufe0f"
)
INVISIBLE = JOINERS + LAYOUT_MARKS
WIDE_AND_NO_BREAK_SPACES = "\u00a0\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_CURLY_QUOTES = frozenset(("“”", "‘’", "„“", "„”", "””", "«»"))
HYPHENS = "-\u2010\u2011"

# Unicode lays out the blocks from Devanagari to Sinhala alike, each in 128 places.
BRAHMIC = "".join(map(chr, range(0x0900, 0x0E00)))
SIGNS = "".join(char for char in BRAHMIC if unicodedata.category(char)[0] == "M")
NUKTAS = "".join(sign for sign in SIGNS if unicodedata.combining(sign) == 7)
VIRAMAS = "".join(sign for sign in SIGNS if unicodedata.combining(sign) == 9)
# Candrabindu, anusvara and visarga, which stand last in a syllable.
CLOSING_SIGNS = "".join(sign for sign in SIGNS if ord(sign) % 128 <= 3)


def is_word_character(char: str) -> bool:
    """A letter, a mark or a digit."""
    return unicodedata.category(char)[0] in "LMN"


def without_curly_quotes(text: str) -> str:
    """The text without the quotation marks that a word processor has put round it."""
    if len(text) > 2 and text[0] + text[-1] in _CURLY_QUOTES:
        inner = text[1:-1].strip()
        return inner if inner and text[0] not in inner and text[-1] not in inner else text
    return text


def hidden_cause(line: str) -> str:
    """A clause for a syntax error's message, if the line has a character that only looks right."""
    kinds = {
        "a no-break or wide space": WIDE_AND_NO_BREAK_SPACES,
        "curly quotation marks": "“”‘’",
        "an invisible character": LAYOUT_MARKS,
    }
    found = ((kind, char) for kind, chars in kinds.items() for char in chars if char in line)
    return next((f"; note that the line has {kind} (U+{ord(char):04X})" for kind, char in found), "")
