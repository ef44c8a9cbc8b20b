"""Other people's transducers, re-cut to one symbol for each tag and one for each other character.

Published analysers spell some tags letter by letter, and hold syllables and whole suffixes as single symbols.
"""

from __future__ import annotations

import contextlib
import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.limits import LimitError
from xle_bridge.morphology.foreign.conventions import PLUS_FIRST, TagConvention, guessed_convention
from xle_bridge.transducer.combining import matches_any_symbol
from xle_bridge.transducer.flags import eliminate_flags, has_one_sided_flags
from xle_bridge.transducer.network import EPSILON, IDENTITY, LOWER, SPECIAL_SYMBOLS, Label, Network
from xle_bridge.transducer.operations import minimise, transduce, trim
from xle_bridge.transducer.sampling import is_silent

_GUESS_TAG = re.compile(r"\W*guess(ed|er)?\W*", re.IGNORECASE)
_MOST_TAG_BEGINNINGS = 5000
_LONGEST_TAG = 60
# Lookup is faster without flags, but that is not worth a long wait or a much larger network.
_STATES_WORTH_LOSING_FLAGS = 100_000
_NOTHING_STATED = TagConvention(frozenset(), (), guesses=True)


def is_guess_tag(tag: str) -> bool:
    return _GUESS_TAG.fullmatch(tag) is not None


def recut(
    network: Network, name: str | os.PathLike[str] = "<network>", stated: TagConvention = _NOTHING_STATED
) -> Network:
    """The same pairs of strings, with each tag as one symbol.

    Flag diacritics are compiled away if that takes few states. Otherwise lookup obeys them.
    """
    if not has_one_sided_flags(network):
        with contextlib.suppress(LimitError):
            network = eliminate_flags(network, more_states=_STATES_WORTH_LOSING_FLAGS)
    network = trim(network)
    if not network.finals:
        raise InputError("this transducer accepts nothing", name)
    network = _split_symbols(network, stated)
    joiner = _TagJoiner(network, guessed_convention(network, stated), name)
    letters = (symbol for symbol in network.alphabet if len(symbol) == 1)
    return minimise(transduce(network, _Spelling(), joiner.step, joiner.finish, letters))


def always_guesses(network: Network) -> bool:
    """True if no path avoids a guess tag."""
    tags = set(filter(is_guess_tag, network.alphabet))
    return bool(tags) and not (
        transduce(network, 0, lambda _, upper, lower: [] if upper in tags else [([(upper, lower)], 0)]).finals
    )


def _split_symbols(network: Network, stated: TagConvention) -> Network:
    """Spell out every symbol that is not a tag."""
    is_open = matches_any_symbol(network)

    def pieces(symbol: str, may_be_tag: bool) -> Sequence[str]:
        is_whole = (
            symbol in SPECIAL_SYMBOLS or is_silent(symbol) or (may_be_tag and stated.is_declared(symbol))
        )
        return [symbol] if is_whole else symbol

    def split(upper: str, lower: str) -> list[Label]:
        # Foma's ? takes in the tags too, but a copied one is part of a stem.
        above = pieces(upper, not (is_open and upper == lower))
        return list(zip_longest(above, pieces(lower, False), fillvalue=EPSILON))

    symbols = network.alphabet.union(*(pair for label in network.labels for pair in split(*label)))
    long = [each for each in network.alphabet if is_open and len(pieces(each, True)) > 1]
    letters = {symbol for symbol in symbols if len(symbol) == 1}.union(*long)
    new_letters = sorted(letters - network.alphabet)

    # ? goes on matching the letters that join the alphabet, but must not match them where they spell one of
    # the network's symbols. A state is what would complete such a symbol.
    def step(barred: frozenset[str], upper: str, lower: str) -> Iterator[tuple[list[Label], frozenset[str]]]:
        if is_silent(lower):
            yield split(upper, lower), barred
            return
        for read in [lower, *new_letters] if lower in SPECIAL_SYMBOLS else [lower]:
            if read in SPECIAL_SYMBOLS or not read.startswith(tuple(barred)):
                rests = frozenset(each[len(read) :] for each in (*barred, *long) if each.startswith(read))
                yield split(read if upper == IDENTITY else upper, read), rests - {""}

    return transduce(network, frozenset[str](), step, alphabet=letters)


class _Spelling(NamedTuple):
    """The letters of what may become a tag, and whether only tags have come before them."""

    letters: str = ""
    is_before_stem: bool = True


class _TagJoiner:
    """A state machine that holds back the letters of a spelled tag, and writes the tag when it ends."""

    def __init__(self, network: Network, convention: TagConvention, name: str | os.PathLike[str]) -> None:
        self._listed, self._shapes, self._name = convention.listed, convention.shapes, name
        self._beginnings = {tag[:length] for tag in self._listed for length in range(1, len(tag) + 1)}
        # Declaring +3sg makes lexc cut +3sgm into +3sg and m. In Latin script that m may start a stem.
        self._declared_tags_go_on = PLUS_FIRST in self._shapes and not _is_written_in_latin(network)
        self._seen: set[str] = set()

    def step(self, state: _Spelling, upper: str, lower: str) -> list[tuple[list[Label], _Spelling]]:
        if is_silent(upper):
            return [([(upper, lower)], state)]
        written: list[Label] = []
        if state.letters and not self._goes_on(state, upper, lower):
            written = self._settled(state)
            state = _Spelling("", state.is_before_stem and all(len(tag) > 1 for tag, _ in written))
        if not state.letters and not self._opens(state, upper, lower):
            is_tag = len(upper) > 1 and upper not in SPECIAL_SYMBOLS
            return [([*written, (upper, lower)], _Spelling("", state.is_before_stem and is_tag))]
        state = state._replace(letters=state.letters + upper)
        self._seen.add(state.letters)
        if (
            len(self._seen) > _MOST_TAG_BEGINNINGS + len(self._beginnings)
            or len(state.letters) > _LONGEST_TAG
        ):
            advice = "declare the tags as Multichar_Symbols, or name them with --tags"
            raise InputError(f"cannot tell where the tag {state.letters[:20]}… ends; {advice}", self._name)
        return [([*written, (EPSILON, lower)], state)]

    def finish(self, state: _Spelling) -> list[list[Label]]:
        return [self._settled(state)]

    def _opens(self, state: _Spelling, upper: str, lower: str) -> bool:
        """A letter that is copied to the word starts no tag."""
        if len(upper) > 1:
            return self._declared_tags_go_on and PLUS_FIRST.spells(upper)
        return upper.lower() != lower.lower() and self._may_begin(state, upper)

    def _goes_on(self, state: _Spelling, upper: str, lower: str) -> bool:
        letters = state.letters + upper
        if len(upper) > 1 or letters in self._beginnings:
            return len(upper) == 1
        # After a listed tag, a copied letter starts a stem.
        if state.letters in self._listed and upper == lower:
            return False
        return self._may_begin(state, letters)

    def _may_begin(self, state: _Spelling, letters: str) -> bool:
        # Where a plus may both end a tag and start one, only a capital tells a prefix from a stem.
        may_be_prefix = state.is_before_stem and (letters[0].isupper() or PLUS_FIRST not in self._shapes)
        shapes = (shape for shape in self._shapes if shape.opening or may_be_prefix)
        return letters in self._beginnings or any(shape.begins(letters) for shape in shapes)

    def _settled(self, state: _Spelling) -> list[Label]:
        """The longest tag with which the held letters start, and then the other letters."""
        letters = state.letters
        for end in range(len(letters), 1, -1):
            if letters[:end] in self._listed or any(shape.spells(letters[:end]) for shape in self._shapes):
                return [(symbol, EPSILON) for symbol in (letters[:end], *letters[end:])]
        return [(letter, EPSILON) for letter in letters]


def _is_written_in_latin(network: Network) -> bool:
    letters = Counter[bool]()
    for number, count in Counter(network.arc_labels).items():
        if (letter := network.labels[number][LOWER]).isalpha():
            letters[letter.isascii()] += count
    return letters[True] >= letters[False]
