"""One spelling for text that looks the same."""

from __future__ import annotations

import functools
import itertools
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping

from xle_bridge.characters import (
    BRAHMIC,
    CLOSING_SIGNS,
    HYPHENS,
    INVISIBLE,
    JOINERS,
    LAYOUT_MARKS,
    NUKTAS,
    SIGNS,
    VIRAMAS,
    WIDE_AND_NO_BREAK_SPACES,
)
from xle_bridge.limits import LONGEST_WORD

_PLAIN_FORMS = {
    **dict.fromkeys(LAYOUT_MARKS, ""),
    **dict.fromkeys(WIDE_AND_NO_BREAK_SPACES, " "),
    **dict.fromkeys(HYPHENS[1:], "-"),
}
_OPEN_SIGNS = "".join(sign for sign in SIGNS if sign not in CLOSING_SIGNS)
# Any two signs in a row, apart from the usual pairs: a nukta comes first and a closing sign last.
_ODD_SIGNS = f"[{SIGNS}](?:[{NUKTAS}]|(?<![{NUKTAS}])[{_OPEN_SIGNS}]|(?<=[{CLOSING_SIGNS}])[{SIGNS}])"
_RUN_OF_SIGNS = f"[{SIGNS}]{{2,}}"
_REPEATED_JOINER = f"([{JOINERS}])\\1+"
_MOST_PARTS_OF_A_SIGN = 3
# No word has so many marks in a row, and NFC takes the square of their number to sort them.
_ENDLESS_MARKS = rf"(?<![^\w\s])([^\w\s]{{{LONGEST_WORD},}})"


def composed(text: str) -> str:
    """Unicode NFC, which for a text of any length takes time in proportion."""
    if len(text) <= LONGEST_WORD:
        return unicodedata.normalize("NFC", text)
    parts = re.split(_ENDLESS_MARKS, text)
    return "".join(
        part if index % 2 else unicodedata.normalize("NFC", part) for index, part in enumerate(parts)
    )


class Normaliser:
    """Unicode NFC, the repair of slips in typing, and a pack's own replacements.

    A replacement outranks a repair, so a pack keeps a spelling by replacing it with itself.
    """

    def __init__(self, replacements: Mapping[str, str] | None = None) -> None:
        self.replacements = {composed(old): new for old, new in (replacements or {}).items() if old}
        self._dropped = {char for char in INVISIBLE if self.replacements.get(char) == ""}
        self._keys = [old for old in self.replacements if old not in self._dropped]
        spelled = set("".join(self._keys))
        plain = _PLAIN_FORMS | dict.fromkeys(self._dropped, "")
        self._plain_forms = {ord(old): new for old, new in plain.items() if old not in spelled}

    # Patterns are compiled on first use, since a run may never need them.

    @functools.cached_property
    def _needs_work(self) -> re.Pattern[str]:
        odd_characters = f"[{JOINERS}{''.join(_PLAIN_FORMS)}]"
        return re.compile("|".join([odd_characters, _ODD_SIGNS, *map(re.escape, self._keys)]))

    @functools.cached_property
    def _any_key(self) -> re.Pattern[str]:
        return re.compile(_any_of(self._keys))

    @functools.cached_property
    def _invisible(self) -> re.Pattern[str]:
        guarding = _any_of(key for key in self._keys if not set(key).isdisjoint(INVISIBLE))
        return re.compile(f"({guarding})|[{INVISIBLE}]")

    @functools.cached_property
    def _meant_runs(self) -> set[str]:
        return set(re.findall(_RUN_OF_SIGNS, composed(" ".join(self.replacements.values()))))

    def __repr__(self) -> str:
        return f"Normaliser({self.replacements!r})"

    def __call__(self, text: str) -> str:
        text = composed(text)
        if not self._needs_work.search(text):
            return text
        plain = re.sub(_REPEATED_JOINER, r"\1", text.translate(self._plain_forms))
        plain = self._invisible.sub(self._kept_if_meant, plain)
        # Replacements come before the repair of signs, since a pack may read a doubled sign as another one.
        replaced = self._replaced(text if plain == text else composed(plain.strip(" ")))
        repaired = re.sub(_RUN_OF_SIGNS, self._repaired, replaced)
        return replaced if repaired == replaced else self._replaced(composed(repaired))

    def for_alphabet(self, symbols: Collection[str]) -> Normaliser:
        """One that also drops each joiner that a morphology with these symbols never spells."""
        unused = {joiner: "" for joiner in JOINERS if not any(joiner in symbol for symbol in symbols)}
        return self if unused.keys() <= self.replacements.keys() else Normaliser(unused | self.replacements)

    def spellings_of(self, letters: Collection[str]) -> dict[str, str]:
        """What is done to words of these letters, as far as a list of replacements can say it."""
        # A byte-order mark is gone once the text is read.
        typed = [char for char in _PLAIN_FORMS if char != "\ufeff"]
        for letter in sorted(letters):
            parts = unicodedata.normalize("NFD", letter)
            typed += [parts, parts[::-1], letter * 2, letter + parts[-1]] if letter in SIGNS else [parts]
        # A repair must not take away the start of a replacement.
        typed += [old[:-1] + key for old in typed for key in self._keys if old[-1] == key[0]]
        found = {old: self(old) for old in typed if not old.isspace()}
        return {old: new for old, new in found.items() if old != new} | self.replacements

    def _replaced(self, text: str) -> str:
        replaced = self._any_key.sub(lambda match: self.replacements[match[0]], text)
        return text if replaced == text else composed(replaced)

    def _repaired(self, run: re.Match[str]) -> str:
        return run[0] if run[0] in self._meant_runs else _repaired_signs(run[0])

    def _kept_if_meant(self, match: re.Match[str]) -> str:
        if match[1]:
            return match[0]
        text, index = match.string, match.start()
        if match[0] not in JOINERS or match[0] in self._dropped or index == 0:
            return ""
        before, after = text[index - 1], text[index + 1 : index + 2]
        if before in BRAHMIC:
            # Only beside a virama does a joiner choose between letters' shapes.
            is_meant = before in VIRAMAS or (after != "" and after in VIRAMAS)
        else:
            is_meant = unicodedata.category(before)[0] in "LM" and after.isalpha()
        return match[0] if is_meant else ""


def _any_of(strings: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(strings, key=len, reverse=True))) or "(?!)"


@functools.lru_cache(1024)
def _repaired_signs(run: str) -> str:
    """The signs of one syllable, each once, in their order, and with the parts of a vowel sign joined."""
    parts = dict.fromkeys(unicodedata.normalize("NFD", run))
    nuktas = "".join(part for part in parts if part in NUKTAS)
    closing = "".join(part for part in parts if part in CLOSING_SIGNS)
    vowel = "".join(part for part in parts if part not in nuktas + closing)
    if len(vowel) <= _MOST_PARTS_OF_A_SIGN:
        orders = (composed("".join(order)) for order in itertools.permutations(vowel))
        vowel = next((order for order in orders if len(order) == 1), vowel)
    return nuktas + vowel + closing
