"""How someone else's transducer writes analyses: on which side, with which tags, with morphs or not."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.morphology.readings import MORPH_SIGN, SEPARATOR
from xle_bridge.transducer.network import LOWER, SPECIAL_SYMBOLS, UPPER, Label, Network
from xle_bridge.transducer.operations import transduce, trim
from xle_bridge.transducer.sampling import Sample, is_silent, paths_with, samples

# Symbols that are tags as they stand: +Pl, Neg+, <n>, [Pl], {Pl}, ^DB, #cmp, PL.
_DECLARED_TAG = re.compile(
    r"\+[^+|=]+|[^+|=]+\+|<[^<>]+>|\[[^\[\]]+\]|\{.+\}|[\^#@%.:/~][A-Za-z]\S*|[A-Z][A-Z0-9_.]+"
)
# Where no bracket marks both ends of a tag, only these letters can be told from those of a stem.
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_/.-]*")
# A stem is taken to be in its word if so many of its first letters are.
_TELLING_LETTERS = 3


class Shape(NamedTuple):
    """The tags of a pattern such as `<*>`, `+*` or `*+`."""

    opening: str
    closing: str

    def has(self, symbol: str) -> bool:
        """Whether a whole symbol is a tag of this shape."""
        name = symbol[len(self.opening) : len(symbol) - len(self.closing)]
        marks = (
            self.opening + self.closing + ("" if self.opening and self.closing else SEPARATOR + MORPH_SIGN)
        )
        return symbol == self.opening + name + self.closing and name != "" and _lacks(name, marks)

    def spells(self, letters: str) -> bool:
        """Whether these letters are a whole tag."""
        return self.has(letters) and self.begins(letters.removesuffix(self.closing))

    def begins(self, letters: str) -> bool:
        """Whether a tag may start with these letters."""
        if not letters.startswith(self.opening) or letters == self.opening:
            return self.opening.startswith(letters)
        name = letters[len(self.opening) :]
        for length in range(len(self.closing), 0, -1):
            if len(name) > length and name.endswith(self.closing[:length]):
                name = name[:-length]
                break
        if self.opening and self.closing:
            return _lacks(name, self.opening + self.closing + " ")
        return _NAME.fullmatch(name) is not None and _lacks(name, self.opening + self.closing)


def _lacks(name: str, marks: str) -> bool:
    return not any(mark in name for mark in marks if not mark.isalnum())


PLUS_FIRST, PLUS_LAST = Shape("+", ""), Shape("", "+")
_BRACKETS = (Shape("<", ">"), Shape("[", "]"))


class TagConvention(NamedTuple):
    """What counts as a tag. With `guesses`, so does any symbol that looks like one."""

    listed: frozenset[str]
    shapes: tuple[Shape, ...]
    guesses: bool

    def is_declared(self, symbol: str) -> bool:
        """Whether a symbol of the network is a tag as it stands."""
        if len(symbol) < 2 or symbol in SPECIAL_SYMBOLS or is_silent(symbol):
            return False
        if symbol in self.listed or any(shape.has(symbol) for shape in self.shapes):
            return True
        return self.guesses and _DECLARED_TAG.fullmatch(symbol) is not None


def stated_convention(patterns: Collection[str], listed: Collection[str]) -> TagConvention:
    """What the user has said: patterns such as `<*>` or single tags, and the tags of a table."""
    # A table's pattern counts if a mark, not a letter, sets it off from a stem.
    parts = (
        tag.split("*") for tag in listed if re.fullmatch(r"[\W_][^*]*\*[^*]*|\*[\W_]", tag) and tag != "**"
    )
    shapes, tags = (
        [Shape(*each) for each in parts if len(each) == 2],
        {tag for tag in listed if "*" not in tag},
    )
    for pattern in patterns:
        opening, star, closing = pattern.partition("*")
        if "*" in closing or len(pattern) < 2:
            raise InputError(f"'{pattern}' is neither a tag nor a pattern with one *, such as '<*>' or '+*'")
        if star:
            shapes.append(Shape(opening, closing))
        else:
            tags.add(pattern)
    return TagConvention(frozenset(tags), tuple(shapes), guesses=not patterns)


def analysis_side(networks: Sequence[Network], stated: TagConvention) -> int | None:
    """The side that has the tags, or None if nothing tells."""
    shapes = [*stated.shapes, *(PLUS_FIRST, *_BRACKETS) * stated.guesses]
    spelled = [
        f"{re.escape(opening)}[A-Za-z0-9][^\\0+<>[\\]]{{0,30}}?{re.escape(closing)}"
        for opening, closing in shapes
    ]
    pattern = re.compile("|".join([*spelled, *map(re.escape, stated.listed)]))
    found: list[set[str]] = [set(), set()]
    for network in map(trim, networks):
        for tags, side in zip(found, (network, network.inverted()), strict=True):
            for symbols, other_side in samples(side):
                text = "".join("\0" if stated.is_declared(symbol) else symbol for symbol in symbols)
                own = [*filter(stated.is_declared, symbols), *pattern.findall(text)]
                tags.update(tag for tag in own if tag not in other_side)
    # Rules may leave boundaries and archiphonemes on the written side, but few kinds of them.
    upper, lower = map(len, found)
    return None if upper == lower else UPPER if upper > lower else LOWER


def guessed_convention(network: Network, stated: TagConvention) -> TagConvention:
    """The stated convention, with the shapes of tag that the network seems to spell letter by letter.

    The network's other symbols must be split already. A table rules out the shapes that none of its tags has.
    """
    if not stated.guesses:
        return stated
    unpaired = {upper for upper, lower in network.labels if upper != lower}
    shapes = [shape for shape in _BRACKETS if {*shape} <= unpaired]
    prefixes: set[str] = set()
    if not _joins_words_with_plus(network):
        shapes.append(PLUS_FIRST)
    if "+" in unpaired:
        found = list(map(_prefix_tags, samples(_starting_with_capital(network))))
        prefixes.update(*found)
        shapes += [PLUS_LAST] if found and all(found) else []
    if examples := [*stated.listed, *(f"{opening}x{closing}" for opening, closing in stated.shapes)]:
        shapes = [shape for shape in shapes if any(map(shape.has, examples))]
    return TagConvention(stated.listed | prefixes, (*stated.shapes, *shapes), guesses=True)


def _joins_words_with_plus(network: Network) -> bool:
    """True for Apertium's `can<vblex>+not<adv>`, where a plus stands between a tag and a stem with tags."""
    if "+" not in network.alphabet or any(map(PLUS_FIRST.has, network.alphabet)):
        return False
    with_plus = samples(paths_with(network, lambda _, upper, lower: upper == "+" != lower))
    joined = [re.search(r"[>\]]\+[^+<\[]+[<\[]", "".join(each.symbols)) is not None for each in with_plus]
    return 2 * sum(joined) > len(joined)


def _starting_with_capital(network: Network) -> Network:
    """The paths whose analysis starts with a capital that is not their word's letter."""

    def step(has_started: bool, upper: str, lower: str) -> list[tuple[list[Label], bool]]:
        if has_started or is_silent(upper):
            return [([(upper, lower)], has_started)]
        return [([(upper, lower)], True)] if re.fullmatch("[A-Z]", upper) and upper != lower.upper() else []

    return transduce(network, False, step, lambda has_started: [()] * has_started)


def _prefix_tags(sample: Sample) -> list[str]:
    """`Neg+` in `Neg+do+V`, told from `London+noun` by which of the pieces the word spells."""
    letters = "".join(symbol if len(symbol) == 1 else "\0" for symbol in sample.symbols).partition("\0")[0]
    pieces = re.split(r"[<\[]", letters)[0].split("+")
    for index, piece in enumerate(pieces):
        if piece and piece[:_TELLING_LETTERS].lower() in sample.word.lower():
            return [f"{tag}+" for tag in pieces[:index]]
        if not _NAME.fullmatch(piece) or not piece[0].isupper():
            break
    return []


def shows_morphs(network: Network) -> bool:
    """Whether what follows `=` after a tag is that tag's morph, as in `+Pl=s`, and not a clitic's stem."""
    if MORPH_SIGN not in network.alphabet:
        return True
    verdicts = []
    for sample in samples(paths_with(network, lambda after_tag, upper, _: after_tag and upper == MORPH_SIGN)):
        text = "".join(symbol if len(symbol) == 1 else "\0" for symbol in sample.symbols)
        # A morph's first letter often changes where it joins the stem.
        morphs = re.findall(rf"\0{MORPH_SIGN}([^\0]*)", text)
        verdicts.append(
            f"{SEPARATOR}\0" in text or any((morph[1:] or morph) in sample.word for morph in morphs)
        )
    return 3 * sum(verdicts) >= len(verdicts)
