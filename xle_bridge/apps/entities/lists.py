"""Names in a list: an unknown word among places is a place too."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from xle_bridge.apps.entities.clues import ORGANISATION, NameClues
from xle_bridge.apps.entities.names import Name, Phrase

_MOST_WORDS_OF_A_MEMBER = 2


def with_list_members(clues: NameClues, tokens: Phrase, names: list[Name]) -> list[Name]:
    """`names` and the unknown words that stand in a list with them, in order.

    Those words, and the names that rest only on their shape, get the commonest kind of the list's sure names.
    """
    members = {name.start: name for name in names} | {name.start: name for name in _unknown(tokens, names)}
    found: list[Name] = []
    for run in _lists(clues, tokens, [members[start] for start in sorted(members)]):
        kinds = Counter(name.kind for name in run if name.is_sure and name.kind != ORGANISATION)
        shared = kinds.most_common(1)[0][0] if kinds else ""
        found += (name if name.is_sure or not shared else name._replace(kind=shared) for name in run)
    return [name for name in found if name.kind]


def _unknown(tokens: Phrase, names: list[Name]) -> Iterator[Name]:
    """The short stretches of unknown words outside the names. They have no kind yet."""
    taken = {at for name in names for at in range(name.start, name.end)}
    free = [
        at not in taken and not token.is_initial and (token.word.is_name_like or token.word.best.kind == "")
        for at, token in enumerate(tokens)
    ]
    start = 0
    while start < len(tokens):
        end = start + 1
        while free[start] and end < len(tokens) and free[end] and tokens[end].follows:
            end += 1
        if free[start] and end - start <= _MOST_WORDS_OF_A_MEMBER:
            last = tokens[end - 1].word
            # Only the last member of a list has a case.
            goes_on = end < len(tokens) and tokens[end].after_comma
            yield Name(start, end, "", last.text if goes_on else last.best.lemma, is_sure=False)
        start = end


def _lists(clues: NameClues, tokens: Phrase, members: list[Name]) -> Iterator[list[Name]]:
    run: list[Name] = []
    for name in members:
        if run and not _are_joined(clues, tokens, run[-1].end, name.start):
            yield run
            run = []
        run.append(name)
    yield run


def _are_joined(clues: NameClues, tokens: Phrase, end: int, start: int) -> bool:
    if start == end:
        return tokens[start].after_comma
    return start == end + 1 and tokens[start].follows and tokens[end].word.text in clues.conjunctions
