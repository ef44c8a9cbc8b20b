"""The small letters for which a word's first letter may stand, as at the start of a sentence."""

from __future__ import annotations

from collections.abc import Collection, Mapping


def small_letters(
    alphabet: Collection[str], stated: Mapping[str, str], wanted: bool | None = None
) -> dict[str, tuple[str, ...]]:
    """For each capital, its small letters in the alphabet. `stated` ones outrank those of Unicode.

    Unless it is `wanted`, there are none for an alphabet whose letters mostly have no case.
    """
    letters = sorted(symbol for symbol in alphabet if len(symbol) == 1 and symbol.isalpha())
    small = [letter for letter in letters if letter.islower()]
    if wanted is None:
        wanted = bool(stated) or len(small) > sum(letter.lower() == letter.upper() for letter in letters)
    found: dict[str, tuple[str, ...]] = {}
    for letter in small if wanted else ():
        for capital in {letter.upper(), letter.title()} - {letter}:
            if len(capital) == 1:
                found[capital] = (*found.get(capital, ()), letter)
    # Unicode gives the dotted capital an i with a second dot, and no small letter has it for its capital.
    if "I" in found and "i" in small:
        found["İ"] = ("i",)
    return found | {capital: (letter,) for capital, letter in stated.items() if wanted}


def lowered(word: str, small: Mapping[str, tuple[str, ...]]) -> list[str]:
    """The word with each small letter in place of its first. Empty if that is no capital."""
    return [letter + word[1:] for letter in small.get(word[:1], ())]
