"""Writing an abugida in Latin letters, by a table."""

from __future__ import annotations

import re
import unicodedata

from xle_bridge.files.settings_file import Section

KEYS = ("inherent_vowel", "separator", "consonants", "vowels", "vowel_signs", "signs", "word_final")


class Transliterator:
    """A consonant has the inherent vowel unless a vowel sign follows. The virama is a sign for no vowel."""

    def __init__(self, table: Section) -> None:
        self._inherent, self._separator = table.text("inherent_vowel"), table.text("separator", "")
        self._consonants, self._vowels, self._vowel_signs, signs, self._final = (
            _letters(table.section(name)) for name in KEYS[2:]
        )
        self._latin = self._consonants | self._vowels | self._vowel_signs | signs
        self._letters = {*self._consonants.values(), *self._vowels.values()}
        longest_first = sorted({*self._latin, *self._final}, key=len, reverse=True)
        self._unit = re.compile("|".join([*map(re.escape, longest_first), "."]), re.DOTALL)

    def reads(self, text: str) -> bool:
        """Whether the text has a letter of this table's script."""
        return any(char in self._consonants or char in self._vowels for char in text)

    def __call__(self, text: str) -> str:
        """Transliterate a text. What the table lacks stays as it is, and joiners are dropped."""
        found = self._unit.findall(unicodedata.normalize("NFC", text))
        units = [unit for unit in found if unicodedata.category(unit[0]) != "Cf"]
        written, last, is_bare = [], "", False
        for unit, following in zip(units, [*units[1:], " "], strict=False):
            is_final = unicodedata.category(following[0])[0] not in "LM"
            latin = self._final[unit] if is_final and unit in self._final else self._latin.get(unit, unit)
            # Two letters must not be read as one: a:i is not ai, nor k:h kh, nor k:a ka.
            is_letter = unit in self._vowels or unit in self._consonants
            is_hiatus = is_bare and unit in self._vowels
            if is_letter and last and (is_hiatus or last + latin[:1] in self._letters):
                written.append(self._separator)
            written.append(latin)
            is_bare = unit in self._vowel_signs and not latin
            last = latin or last if unit in self._latin else ""
            if unit in self._consonants and following not in self._vowel_signs:
                written.append(last := self._inherent)
        return unicodedata.normalize("NFC", "".join(written))


def _letters(section: Section) -> dict[str, str]:
    """A key is letters with spaces between them. Its value has as many, and `-` stands for nothing."""
    found: dict[str, str] = {}
    for key in section:
        letters, latin = unicodedata.normalize("NFC", key).split(), section.words(key)
        if len(letters) != len(latin):
            raise section.fault(
                key, f"the letters must pair up, but the left has {len(letters)} and the right {len(latin)}"
            )
        found |= {letter: each.replace("-", "") for letter, each in zip(letters, latin, strict=True)}
    return found
