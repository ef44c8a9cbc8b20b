"""Why a sentence has no tree, in terms of its tokens and their categories."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable

from xle_bridge.lfg.chart import Chart, Edge
from xle_bridge.lfg.rules import Rules
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.words import Span, Words

_MOST_NAMED = 8


def dead_end(words: Words, rules: Rules, category: str, budget: Budget) -> str:
    """Name the first token that no rule can take."""
    chart = Chart(rules, words, category, looks_ahead=False)
    chart.fill(budget)

    def is_reached(vertex: int) -> bool:
        """By whole words: a sublexical rule that only begins with a token has not taken it."""
        is_complete = vertex < len(words.positions) - 1 and category in chart.completed(vertex)
        return is_complete or not all(map(_is_sublexical, chart.expected(vertex)))

    vertex = max(filter(is_reached, (token.end for token in words.tokens)), default=0)
    expected = _listed(name for name in chart.expected(vertex) if not _is_sublexical(name))
    stuck = [token for token in words.tokens if token.start == vertex]
    if not stuck:
        needs = f"; it could go on with {expected}" if expected else ""
        return f"no c-structure: the words end before the {category} is complete{needs}"
    token = max(stuck, key=lambda each: (bool(_categories(each, words, rules, category, budget)), each.end))
    own = _categories(token, words, rules, category, budget)
    if not own:
        parts = f"the stem and tags of '{token.word.text}'"
        return f"no c-structure: no rule under {category} makes a word of {parts}"
    before = next((each.word.text for each in words.tokens if each.end == vertex), None)
    place = f"after '{before}'" if before else "at the start"
    could = f"; it could go on with {expected}" if expected and before else ""
    return f"no c-structure: no rule under {category} goes on with '{token.word.text}' ({own}) {place}{could}"


def _is_sublexical(category: str) -> bool:
    return "_BASE" in category or "-UPTO-" in category


def _listed(names: Iterable[str]) -> str:
    names = list(dict.fromkeys(names))
    return ", ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED))


def _categories(token: Span, words: Words, rules: Rules, root: str, budget: Budget) -> str:
    """The lowest categories that it has as a whole word."""
    leaves = [leaf for leaf in words.leaves if leaf.word[1:] == token.word[1:] and leaf.end <= token.end]
    chart = Chart(rules, dataclasses.replace(words, leaves=leaves, tokens=[token]), root, anywhere=True)
    chart.fill(budget)
    edges = (chart.edge(*span, budget) for span in chart.spans() if span[1:] == token[:2])
    return _listed(edge.category for edge in edges if _is_word(edge))


def _is_word(edge: Edge) -> bool:
    daughters = (daughter.category for item in edge.items for _, _, daughter in item.derivations)
    return not _is_sublexical(edge.category) and (bool(edge.leaves) or any(map(_is_sublexical, daughters)))
