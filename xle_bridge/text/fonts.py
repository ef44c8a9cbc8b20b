"""Fonts for pictures and markup that go where our style sheets do not."""

from __future__ import annotations

import unicodedata


def font_family(text: str) -> str:
    """A CSS list with the Noto font of each script in the text.

    Left to itself, a browser may take a font that has a word's first letter and none of the rest.
    """
    letters = (char for char in set(text) if char.isalpha() and not char.isascii())
    scripts = {unicodedata.name(char, "LATIN").split()[0].title() for char in letters} - {"Latin"}
    return ", ".join([*(f"'Noto Sans {script}'" for script in sorted(scripts)), "sans-serif"])
