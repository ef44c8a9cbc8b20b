"""The facts of a solution that can tell it from others, each as a line of text about the sentence's words."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from enum import IntEnum

from xle_bridge.lfg.results import Solution
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm, reachable
from xle_bridge.lfg.words import Span, Words

PHRASE = re.compile(r"\[(\S+) \.\. (\S+)\]")
MORPHEME = re.compile(r"(\S+) has (\S.*)")
_ROOT = "^"
# ParGram's attribute for a grammar's own bookkeeping.
_BOOKKEEPING = "CHECK"


class Kind(IntEnum):
    """The kinds that outlast most changes to a grammar come first."""

    RELATION = 0  # bit SUBJ dog
    FEATURE = 1  # sheep NUM = pl
    MORPHEME = 2  # saw has +past
    PHRASE = 3  # [the .. telescope]
    BOOKKEEPING = 4

    @property
    def narrows_chart(self) -> bool:
        return self in (Kind.MORPHEME, Kind.PHRASE)


def kind_of(fact: str) -> Kind:
    if PHRASE.fullmatch(fact):
        return Kind.PHRASE
    if MORPHEME.fullmatch(fact):
        return Kind.MORPHEME
    if _BOOKKEEPING in fact.partition(" = ")[0].split():
        return Kind.BOOKKEEPING
    return Kind.FEATURE if " = " in fact else Kind.RELATION


def words_in(fact: str) -> list[str]:
    """Return the names of the words that a fact speaks of."""
    if phrase := PHRASE.fullmatch(fact):
        return list(phrase.groups())
    first, *rest = fact.split()
    is_relation = " = " not in fact and not MORPHEME.fullmatch(fact)
    return [name for name in (first, *rest[-1:] * is_relation) if name != _ROOT]


class Names:
    """A name for each token: itself, with `#2` and so on where the sentence has it more than once."""

    def __init__(self, words: Words) -> None:
        tokens = sorted({(token.word.position, token.word.token): token for token in words.tokens}.items())
        totals, seen = Counter(text for (_, text), _ in tokens), Counter[str]()
        self._names: dict[tuple[int, str], str] = {}
        self.tokens: dict[str, Span] = {}
        for (position, text), token in tokens:
            seen[text] += 1
            name = text.replace(" ", "_") + f"#{seen[text]}" * (totals[text] > 1)
            self._names[position, text], self.tokens[name] = name, token

    def of(self, solution: Solution) -> list[str]:
        """Return the names of a solution's tokens."""
        tokens = dict.fromkeys((word.position, word.token) for word in solution.tree.words())
        return [self._names.get(token, token[1]) for token in tokens]


def facts_of(solution: Solution, names: Names) -> frozenset[str]:
    """Return all that can be said of a solution."""
    named = names.of(solution)
    facts = set(_of_structures(solution, named))
    for name, token, morphemes in zip(named, solution.tokens, solution.morphemes, strict=True):
        facts.update(f"{name} has {morpheme}" for morpheme in morphemes if morphemes != [token])
    facts.update(f"[{named[first]} .. {named[last]}]" for first, last in _phrases(solution) if first < last)
    return frozenset(facts)


def _phrases(solution: Solution) -> set[tuple[int, int]]:
    """The first and last token of each constituent that does not hold them all."""
    positions = dict.fromkeys(word.position for word in solution.tree.words())
    numbers = {position: number for number, position in enumerate(positions)}
    spans: dict[int, tuple[int, int]] = {}
    for tree in reversed(list(solution.tree.walk())):
        below = [spans[id(each)] for each in tree.daughters if id(each) in spans]
        if tree.word:
            spans[id(tree)] = numbers[tree.word.position], numbers[tree.word.position]
        elif below:
            spans[id(tree)] = below[0][0], below[-1][1]
    return set(spans.values()) - {(0, len(numbers) - 1)}


def _of_structures(solution: Solution, named: list[str]) -> Iterator[str]:
    """A structure goes by the word that gave it its PRED. One without a word of its own goes by its path."""
    owners: dict[FStructure, str] = {}
    root = solution.fstructure
    # A rule's own PRED, such as 'pro', also counts as of a token. That token's word has the first claim.
    of_words = {solution.fstructure_of(tree) for tree in solution.tree.walk() if tree.word}
    for structure in sorted(reachable(root), key=lambda each: each not in of_words):
        form = structure.attributes.get("PRED")
        is_overt = isinstance(form, SemanticForm) and form.token < len(named)
        if isinstance(form, SemanticForm) and is_overt and named[form.token] not in owners.values():
            owners[structure] = named[form.token]
    for owner, name in ({root: _ROOT} | owners).items():
        if owner is root and root in owners:
            yield f"{_ROOT} {name}"
        waiting, seen = [(name, owner)], {owner: name}
        for path, structure in waiting:
            parts = [(f"{path} {attribute}", value) for attribute, value in structure.attributes.items()]
            for place, value in (*parts, *((path, member) for member in structure.members)):
                if not isinstance(value, FStructure):
                    yield f"{place} = {_text(value, structure)}"
                elif value in owners:
                    yield f"{place} {owners[value]}"
                elif value in seen:
                    yield f"{place} = ({seen[value]})"
                else:
                    seen[value] = place
                    waiting.append((place, value))


def _text(value: Content, holder: FStructure) -> str:
    """A predicate shows its arguments by their functions, as the lexicon does."""
    if not isinstance(value, SemanticForm):
        return str(value)
    functions = {id(content): attribute for attribute, content in reversed(holder.attributes.items())}
    inside, outside = (
        " ".join(functions.get(id(each), "_") for each in part)
        for part in (value.thematic, value.nonthematic)
    )
    return value.name + f"<{inside}>" * bool(inside) + outside
