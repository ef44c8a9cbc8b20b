"""Integers in words, and back."""

from __future__ import annotations

import re
from itertools import pairwise

from xle_bridge.apps.numbers.grammar import (
    FILE_NAME,
    JOINED,
    JOINED_TO_ONE_WORD,
    VERSION,
    NumberGrammar,
)
from xle_bridge.apps.numbers.reading import Number, NumberReader, read_digits
from xle_bridge.apps.pack_data import read_pack_data
from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.morphology.analyser import Analyser

__all__ = ["Number", "Numbers"]

_NUMERAL, _ORDINAL, _UNMARKED = "+num", "+ord", ("+card", "+nom", "+obl", "+ord")
_SANDHI = "+sandhi"
# A bare stem waits for the rest of its number.
_UNFINISHED = (["+attr"], ["+obl"], ["+stem"])
_LONGEST_QUOTE = 80
# A word, and whether it is written as one with the word before it.
_Word = tuple[str, bool]


class Numbers:
    """Spells integers as words and reads them back, by the `numbers.toml` of the analyser's pack."""

    def __init__(self, analyser: Analyser) -> None:
        data = read_pack_data(analyser, FILE_NAME, VERSION)
        if data is None:
            raise InputError(f"the pack '{analyser.code}' has no {FILE_NAME}, so its numbers are not known")
        self._analyser = analyser
        self._grammar = NumberGrammar(data)
        self._reader = NumberReader(self._grammar)
        top = next((scale for scale in self._grammar.scales if scale.is_spelled), None)
        self.largest = top.value * (top.most + 1) - 1 if top else 99

    def forms(self, ordinal: bool = False) -> list[str]:
        """The names of the cases and other forms that `spell` takes."""
        return list(self._grammar.forms[ordinal])

    def spell(self, number: int, *, ordinal: bool = False, form: str | None = None) -> str:
        """Write an integer in words: as an ordinal if `ordinal`, and in one of the `forms()` if `form`."""
        if not isinstance(number, int) or isinstance(number, bool):
            raise InputError(f"only integers are spelled out, and {number!r} is none")
        if abs(number) > self.largest:
            raise InputError(f"the number is too large: the pack spells up to {self.largest}")
        if number < 0 and (ordinal or not self._grammar.minus):
            raise InputError(f"{number} has no {'ordinal' if ordinal else 'name in this pack'}")
        words = self._words(abs(number))
        last, is_joined = words[-1]
        if ordinal:
            changed = self._grammar.irregular_ordinals.get(number) or self._grammar.ordinal.of(last)
            if not changed:
                raise InputError(f"{FILE_NAME} gives no ordinal of {last}")
            last = changed[0]
            if number in self._grammar.irregular_ordinals:
                words = words[-1:]
        if form is not None:
            last = self._inflected(last, ordinal, form)
        text = self._written([*words[:-1], (last, is_joined)])
        return f"{self._grammar.minus[0]} {text}" if number < 0 else text

    def read(self, text: str) -> Number:
        """The number that these words or digits say. Anything else raises InputError."""
        plain = self._analyser.normalise(text).strip()
        if (value := read_digits(plain)) is not None:
            return Number(value)
        # A hyphen counts as a space between words, but a minus sign must not be lost.
        plain = re.sub(r"(?<=\S)[-‐–](?=\S)|(?<=\D),(?=\s)", " ", plain)
        plain = " ".join(plain.replace("\u200b", " ").split())
        number = self._reader.read(plain) or self._analysed(plain)
        # An ending may be written apart.
        before, _, last = plain.rpartition(" ")
        if number is None and before and not any(map(str.isdigit, last)) and not self._reader.read(last):
            number = self._analysed(before + last)
        if number is None:
            quoted = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
            raise InputError(f"'{quoted}' is not a well-formed whole number")
        return number

    def _inflected(self, word: str, ordinal: bool, form: str) -> str:
        forms = self._grammar.forms[ordinal]
        if form not in forms:
            kind = "ordinals" if ordinal else "cardinals"
            raise InputError(
                f"{kind} have no form '{form}', only: {', '.join(forms) or 'none'}{did_you_mean(form, forms)}"
            )
        if not (changed := forms[form].of(word)):
            raise InputError(f"{FILE_NAME} gives no form '{form}' of {word}")
        return changed[0]

    def _words(self, number: int, is_added: bool = False) -> list[_Word]:
        grammar = self._grammar
        scale = grammar.scale_of(number)
        is_counted = is_added and scale and scale.counts_one and number // scale.value == 1
        if number in grammar.words and not is_counted:
            return [(grammar.words[number][0], False)]
        rest = number % (scale.value if scale else 10)
        if number - rest in grammar.words and number > rest and not is_counted:
            head = self._words(number - rest)
        elif scale:
            times = number // scale.value
            *head, (last, is_joined) = self._words(times)
            shapes = (scale.one if times == 1 else []) or scale.multipliers.of(last) or [last]
            head += [(shapes[0], is_joined), (scale.words[0], _joins(scale.before, not head))]
        else:
            raise InputError(f"{FILE_NAME} has no word for {number - rest}")
        if not rest:
            return head
        last, is_joined = head.pop()
        if not (links := grammar.links.of(last)):
            raise InputError(f"{FILE_NAME} has no word for {number}, and [links] adds nothing to {last}")
        (first, _), *others = self._words(rest, is_added=True)
        joins = _joins(scale.after if scale else JOINED, not others)
        return [*head, (links[0], is_joined), (first, joins), *others]

    def _written(self, words: list[_Word]) -> str:
        text = ""
        for (word, _), (following, is_joined) in pairwise(words):
            for joint in self._grammar.joints:
                applies = joint.is_spelled and (is_joined or joint.apart)
                if applies and following.startswith(joint.before) and (changed := joint.ends.of(word)):
                    word = changed[0]
                    break
            text += word if is_joined else word + " "
        return self._grammar.script.fuse(text + words[-1][0])

    def _analysed(self, text: str) -> Number | None:
        """Leave the last word to the analyser, which knows more endings than `numbers.toml` lists."""
        before, _, last = text.rpartition(" ")
        for analysis in self._analyser.analyse(last, guess=False):
            head = max(index for index, each in enumerate(analysis.morphemes) if not each.is_tag)
            tags = [each.text for each in analysis.morphemes[head + 1 :] if _SANDHI not in each.text]
            if _ORDINAL not in tags and tags[-1:] in _UNFINISHED:
                continue
            if tags[:1] == [_NUMERAL] and (number := self._reader.read(f"{before} {analysis.lemma}".strip())):
                form = "".join(tag for tag in tags[1:] if tag not in _UNMARKED).removeprefix("+")
                return Number(number.value, number.ordinal or _ORDINAL in tags, form or None)
        return None


def _joins(spacing: str, is_one_word: bool) -> bool:
    return spacing == JOINED or (spacing == JOINED_TO_ONE_WORD and is_one_word)
