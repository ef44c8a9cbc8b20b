"""One spelling for text that looks the same."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping


class Normaliser:
    """Unicode NFC, with a pack's own replacements."""

    def __init__(self, replacements: Mapping[str, str] | None = None) -> None:
        self.replacements = {
            unicodedata.normalize("NFC", old): new for old, new in (replacements or {}).items() if old
        }
        longest_first = sorted(self.replacements, key=len, reverse=True)
        self._pattern = re.compile("|".join(map(re.escape, longest_first))) if longest_first else None

    def __repr__(self) -> str:
        return f"Normaliser({self.replacements!r})"

    def __call__(self, text: str) -> str:
        text = unicodedata.normalize("NFC", text)
        if self._pattern is None:
            return text
        replaced = self._pattern.sub(lambda match: self.replacements[match[0]], text)
        return text if replaced == text else unicodedata.normalize("NFC", replaced)
