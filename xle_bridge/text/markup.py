"""Telling files with tags or markup from running text."""

from __future__ import annotations

import re

_FEWEST_LINES = 3
_SAMPLE = 4000
# Each format, with what most of its lines have.
_LINES = {
    "text with a tag after each word": r"^(?:\s*[^\s/_]+[/_][A-Z][A-Z_.]+\b){2}|^\S+[/_\t][A-Z][A-Z_.]+\s*$",
    "HTML or XML": r"</?[A-Za-z][\w:-]*(?:\s[^<>]*)?/?>",
    "JSON": r'"[\w-]+"\s*:\s*["\[{\d]',
    "a table": r"\S\t+\S",
}


def markup_in(text: str) -> str | None:
    """What the start of a text looks like, if most of its lines have more than words and punctuation."""
    lines = [line for line in text[:_SAMPLE].split("\n") if line.strip() and not line.startswith("#")]
    for name, pattern in _LINES.items() if len(lines) >= _FEWEST_LINES else ():
        if 2 * sum(bool(re.search(pattern, line)) for line in lines) > len(lines):
            return name
    return None
