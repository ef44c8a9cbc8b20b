"""Why an f-structure has no sentence."""

from __future__ import annotations

import contextlib
import itertools
from collections.abc import Iterable, Iterator
from dataclasses import replace

from xle_bridge.lfg.generation.search import Search
from xle_bridge.lfg.generation.target import Target
from xle_bridge.lfg.solver.budget import Budget, LimitReached
from xle_bridge.xle.syntax.tree import Atom, ClosedSet, Path, Relation, Schemata, SemanticForm, walk

_MOST_FACTS_NAMED = 5
_MOST_NEAREST = 5
# With every attribute addable, a rich morphology has no end of words.
_MOST_SECONDS = 5.0


def reasons(search: Search) -> list[str]:
    """The first of these that applies: the grammar lacks a fact, the input lacks one, or two do not fit."""
    target = search.target
    if search.unconfirmed:
        return search.unconfirmed[:1]
    if missing := _never_defined(target, search.descriptions()):
        return [f"nothing supplies {fact}" for fact in target.described(missing)[:_MOST_FACTS_NAMED]]
    if nearest := list(_nearest(search)):
        return [*nearest, "add such facts to the input, or declare their attributes addable"]
    if unsupplied := search.unsupplied():
        named = target.described(unsupplied)[:_MOST_FACTS_NAMED]
        return [f"nothing supplies {fact} together with the other facts" for fact in named]
    built = [f"'{text}' was built, but does not parse to this f-structure" for text in search.rejected[:1]]
    return built or [f"no {search.language.category} has all these facts and no others"]


def _never_defined(target: Target, descriptions: Iterable[Schemata]) -> int:
    """The bits of the semantic forms and atoms that no equation could give, wherever it might stand."""
    forms: set[tuple[str | None, int]] = set()
    values: set[tuple[object, str]] = set()
    copied: set[object] = set()
    for node in walk(tuple(itertools.chain.from_iterable(descriptions))):
        if isinstance(node, SemanticForm):
            forms.add((str(node.name) if isinstance(node.name, Atom) else None, len(node.thematic)))
        elif isinstance(node, Relation) and node.operator in ("=", "$"):
            for path, other in ((node.left, node.right), (node.right, node.left)):
                if isinstance(path, Path):
                    name = path.steps[-1] if isinstance(path.steps[-1], str) else None
                    if isinstance(other, Atom | ClosedSet):
                        atoms = other.members if isinstance(other, ClosedSet) else [other]
                        values.update((name, str(atom)) for atom in atoms)
                    elif not isinstance(other, Path) or other.steps[-1] != name:
                        copied.add(name)
    bits = sum(
        form.bit
        for form in target.forms.values()
        if forms.isdisjoint((name, len(form.thematic)) for name in (form.name, None))
    )
    for name, (value, bit) in (fact for each in target.attributes for fact in each.items()):
        if (
            isinstance(value, str)
            and name not in copied
            and values.isdisjoint([(name, value), (None, value)])
        ):
            bits |= bit
    return bits


def _nearest(search: Search) -> Iterator[str]:
    """Searching again with every attribute addable finds the sentences that add the fewest facts."""
    budget = Budget(min(search.budget.left, _MOST_SECONDS))
    lenient = replace(search, is_addable=lambda _: True, fewest_additions=True, budget=budget)
    named = set()
    with contextlib.suppress(LimitReached):
        for text, added, _ in itertools.islice(lenient.sentences(), _MOST_NEAREST):
            lacking = [fact for fact in added if not any(map(search.is_addable, _path(fact).split()))]
            paths = frozenset(map(_path, lacking))
            if lacking and paths not in named:
                named.add(paths)
                more = ", …" * (len(lacking) > _MOST_FACTS_NAMED)
                yield f"'{text}' has more than the input: {', '.join(lacking[:_MOST_FACTS_NAMED])}{more}"


def _path(fact: str) -> str:
    return fact[1:].partition(")")[0]
